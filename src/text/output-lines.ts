import { Pen, PLAIN } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { applyEscape } from "../ansi/sgr.js";
import { invalid } from "../base/check.js";
import { clamp } from "../base/numbers.js";
import { measure, TAB_SIZE } from "./measure.js";
import { enclose, subColumns } from "./slice.js";
import type { Widths } from "./widths.js";

/** Where the lines are kept. `splice` has the meaning that it has for arrays. */
export interface LineStore {
  readonly length: number;
  at(index: number): string | undefined;
  splice(index: number, count: number, ...lines: string[]): unknown;
}

/** How far the cursor can go up, or right past the end of a line. No window is larger. */
const REACH = 1000;
/** A run of text or an unfinished sequence is held for the next chunk only up to this length. */
const LONGEST_HELD = 4096;
/** The window height that programs assume when their output is a pipe. */
const USUAL_HEIGHT = 24;
const CONTROLS = /[\x00-\x1f\x7f-\x9f]/g;
const UNFINISHED = /^\x1b(\[[ -?]*|[\]P_^X][^\x07\x1b]*\x1b?|[ -/]*)$/;

/**
 * Converts a program's raw output to lines, as a terminal of unlimited width would show it. The result does not depend
 * on how the output is split into chunks.
 */
export class OutputLines {
  readonly #lines: LineStore;
  readonly #widths: () => Widths;
  /** Returns the height of the window that absolute cursor positions refer to. */
  readonly #height: () => number;
  readonly #pen = new Pen();
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The cursor's row, counted back from the row after the last line, so that old lines may be dropped meanwhile. */
  #up = 0;
  #col = 0;
  /** How many rows belong to this output and have not been cleared. They are counted back from the end, like `#up`. */
  #rows = 0;
  /** Whether the last sequence moved the cursor to the top left. Erasing downwards from there clears the screen. */
  #wentHome = false;
  #saved = { up: 0, col: 0 };
  /**
   * The end of the last chunk, which the next chunk may continue, and the line as it was before that text was written.
   */
  #held: { text: string; line?: string; width?: number; col: number } = { text: "", col: 0 };

  /**
   * Caches the width of the last line that was appended to, so that a long line is not measured again for each piece.
   */
  #measured = { line: "", width: 0 };

  constructor(lines: LineStore, widths: () => Widths, height: () => number = () => 0) {
    this.#height = height;
    this.#lines = lines;
    this.#widths = widths;
  }

  write(chunk: string | Uint8Array): void {
    const held = this.#held;
    const text = held.text + this.#decode(chunk);
    if (held.line !== undefined) {
      this.#setLine(held.line);
      this.#measured = { line: held.line, width: held.width ?? 0 };
      this.#col = held.col;
    }
    this.#held = { text: "", col: 0 };
    for (let from = 0; from < text.length; ) {
      CONTROLS.lastIndex = from;
      const at = CONTROLS.exec(text)?.index ?? text.length;
      if (at === text.length && at - from < LONGEST_HELD)
        this.#held = { text: text.slice(from), line: this.#line, width: this.#width, col: this.#col };
      if (at > from) this.#put(text.slice(from, at));
      if (text[at] === "\x1b" && UNFINISHED.test(text.slice(at))) {
        // The middle of a very long sequence is dropped. The remaining sequence has no effect.
        this.#held.text =
          text.length - at < LONGEST_HELD ? text.slice(at) : `${text.slice(at, at + 2)}0;${text.at(-1)}`;
        return;
      }
      from = text[at] === "\x1b" ? escapeEnd(text, at) : at + 1;
      if (text[at] !== "\x1b") this.#control(text[at]);
      else if (!applyEscape(this.#pen, text, at, from)) this.#sequence(text.slice(at + 1, from));
    }
  }

  #decode(chunk: string | Uint8Array): string {
    if (typeof chunk === "string") return chunk;
    if (!(chunk instanceof Uint8Array)) throw invalid("chunk", chunk, "a string or bytes");
    this.#decoder ??= new TextDecoder();
    return this.#decoder.decode(chunk, { stream: true });
  }

  get #line(): string {
    return this.#up === 0 ? "" : (this.#lines.at(Math.max(0, this.#lines.length - this.#up)) ?? "");
  }

  get #width(): number {
    const line = this.#line;
    return line === this.#measured.line ? this.#measured.width : measure(line, this.#widths());
  }

  #setLine(line: string): void {
    const { length } = this.#lines;
    this.#up = Math.min(this.#up, length);
    this.#lines.splice(length - this.#up, Math.min(1, this.#up), line);
    if (this.#up > 0) return;
    this.#up = 1;
    this.#saved.up++;
    this.#rows = Math.min(REACH, this.#rows + 1);
  }

  /** Puts `middle` in place of the columns from `from` up to `to`, counted from 0. */
  #replace(from: number, to: number, middle: string): void {
    const widths = this.#widths();
    const line = this.#line;
    const length = this.#width;
    const before =
      from >= length ? line + " ".repeat(middle === "" ? 0 : from - length) : subColumns(line, 1, from, true, widths);
    this.#setLine(before + middle + (to < length ? subColumns(line, to + 1, length, true, widths) : ""));
  }

  #put(text: string): void {
    this.#wentHome = false;
    const end = this.#col + measure(text, this.#widths());
    const appends = this.#col >= this.#width;
    this.#replace(this.#col, end, enclose(text, this.#pen));
    if (appends) this.#measured = { line: this.#line, width: end };
    this.#col = end;
  }

  #moveDown(count: number): void {
    this.#up = clamp(this.#up - count, 0, Math.min(this.#rows, this.#lines.length));
  }

  #control(char: string | undefined): void {
    if (char === "\n") {
      if (this.#up === 0) this.#setLine("");
      this.#moveDown(1);
    }
    if (char === "\n" || char === "\r") this.#col = 0;
    else if (char === "\b") this.#col = Math.max(0, this.#col - 1);
    else if (char === "\t") this.#col += TAB_SIZE - (this.#col % TAB_SIZE);
  }

  #sequence(body: string): void {
    if (body === "7" || body === "[s") this.#saved = { up: this.#up, col: this.#col };
    else if (body === "8" || body === "[u") {
      this.#moveDown(this.#up - this.#saved.up);
      this.#col = this.#saved.col;
    } else if (body === "M") this.#moveDown(-1);
    else if (body === "c") {
      this.#up = this.#rows = this.#col = 0;
      this.#pen.copyFrom(PLAIN);
    }
    const [, first, second, final] = /^\[(\d{0,9})(?:;(\d{0,9}))?([@A-Za-z])$/.exec(body) ?? [];
    if (final !== undefined) this.#csi(final, Math.min(REACH, Number(first)), Math.min(REACH, Number(second ?? 0)));
    this.#wentHome = /^\[(1;1)?H$/.test(body);
  }

  #csi(final: string, first: number, second: number): void {
    const count = first || 1;
    const col = this.#col;
    if ("AF".includes(final)) this.#moveDown(-count);
    if ("BE".includes(final)) this.#moveDown(count);
    if ("Hf".includes(final)) {
      this.#rows = Math.min(this.#rows, Math.max(USUAL_HEIGHT, this.#height()));
      this.#moveDown(this.#up - this.#rows + count - 1);
    }
    if ("EFHf".includes(final)) this.#col = (second || 1) - 1;
    else if (final === "C") this.#col = Math.max(col, Math.min(col + count, this.#width + REACH));
    else if (final === "D") this.#col = Math.max(0, col - count);
    else if (final === "G") this.#col = count - 1;
    // Clearing the screen keeps the old lines as scrollback, and later output starts below them.
    else if (final === "J" && (first === 2 || (first === 0 && this.#wentHome))) this.#up = this.#rows = 0;
    else if (this.#up > 0) this.#edit(final, first);
  }

  #edit(final: string, first: number): void {
    const [col, count] = [this.#col, first || 1];
    if (final === "X") this.#replace(col, col + count, " ".repeat(count));
    else if (final === "@") this.#replace(col, col, col < this.#width ? " ".repeat(count) : "");
    else if (final === "L") this.#spliceRows(this.#up, 0, count);
    else if (final === "M") this.#spliceRows(this.#up, Math.min(count, this.#up), 0);
    else if (final === "P") this.#replace(col, col + count, "");
    else if (final === "K" && first === 1) this.#replace(0, col + 1, " ".repeat(col + 1));
    else if (final === "K") this.#replace(first === 0 ? col : 0, Infinity, "");
    else if (final === "J" && first === 0) {
      this.#replace(col, Infinity, "");
      const below = this.#up - (this.#line === "" ? 0 : 1);
      this.#spliceRows(below, below, 0);
    }
    if ("LM".includes(final)) this.#col = 0;
  }

  /** Removes rows and adds blank ones, `up` rows before the end. The cursor keeps its distance from the start. */
  #spliceRows(up: number, removed: number, added: number): void {
    this.#lines.splice(Math.max(0, this.#lines.length - up), removed, ...new Array<string>(added).fill(""));
    this.#up += added - removed;
    this.#rows = Math.min(REACH, this.#rows + added - removed);
    this.#saved.up += added - removed;
  }
}

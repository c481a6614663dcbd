import { Pen } from "../../ansi/pen.js";
import { BoundedCache } from "../../base/cache.js";
import { splitLines } from "../../text/wrap.js";

/** A display row: the index of a source line, and which of that line's rows. */
export interface Anchor {
  line: number;
  row: number;
}

export const isBefore = (a: Anchor, b: Anchor): boolean => a.line < b.line || (a.line === b.line && a.row < b.row);

/**
 * The lines of a TextPanel and the rows that they wrap to. Nothing here counts all rows unless asked to: positions are
 * anchors, and lines are wrapped as they come into view, so a frame costs the same for any number of them.
 */
export class TextLines {
  #lines: string[] = [];
  /** Lines before this index have been dropped. They are cut off only now and then, which keeps appending cheap. */
  #head = 0;
  /** A style left open at the end of one line goes on in the next, as on a terminal. */
  #pen = new Pen();
  #format: ((line: string) => string[]) | undefined;
  readonly #wrapped = new BoundedCache<number, string[]>(2048);

  get length(): number {
    return this.#lines.length - this.#head;
  }

  at(index: number): string {
    return this.#lines[this.#head + index];
  }

  append(text: string): void {
    if (this.#pen.isPlain && !/[\n\x1b]/.test(text)) this.#lines.push(text);
    else for (const line of splitLines(text, this.#pen)) this.#lines.push(line);
  }

  dropFirst(count: number): void {
    this.#head += count;
    if (this.#head < Math.max(1024, this.length)) return;
    this.#lines = this.#lines.slice(this.#head);
    this.#head = 0;
    this.#wrapped.clear();
  }

  /** Without a format, each line is one row. */
  setFormat(format: ((line: string) => string[]) | undefined): void {
    this.#format = format;
    this.#wrapped.clear();
  }

  rowsOf(index: number): string[] {
    if (this.#format === undefined) return [this.at(index)];
    const key = this.#head + index;
    const known = this.#wrapped.get(key);
    if (known) return known;
    const rows = this.#format(this.at(index));
    return this.#wrapped.remember(key, rows.length > 0 ? rows : [""]);
  }

  #rowCount(index: number): number {
    return this.#format ? this.rowsOf(index).length : 1;
  }

  /** The last row of a line. */
  endOf(line: number): Anchor {
    return line < 0 ? { line: 0, row: 0 } : { line, row: this.#rowCount(line) - 1 };
  }

  /** The row `count` rows further down, or up when negative, as far as there are rows. */
  move(from: Anchor, count: number): Anchor {
    const last = this.length - 1;
    if (last < 0) return { line: 0, row: 0 };
    if (this.#format === undefined) return { line: Math.max(0, Math.min(last, from.line + count)), row: 0 };
    let line = Math.min(from.line, last);
    let row = Math.min(from.row, this.#rowCount(line) - 1) + count;
    while (row < 0 && line > 0) row += this.#rowCount(--line);
    while (line < last && row >= this.#rowCount(line)) row -= this.#rowCount(line++);
    return { line, row: Math.max(0, Math.min(row, this.#rowCount(line) - 1)) };
  }

  /** How many lines lie above `anchor`, with a fraction for the rows of its own. */
  depthOf({ line, row }: Anchor): number {
    return row === 0 ? line : line + row / this.#rowCount(line);
  }

  atDepth(depth: number): Anchor {
    const line = Math.floor(depth);
    return line >= this.length
      ? this.endOf(this.length - 1)
      : this.move({ line, row: 0 }, Math.round((depth - line) * this.#rowCount(line)));
  }

  /** How many rows there are above `anchor`. With wrapping, this reads every line before it. */
  rowsAbove(anchor: Anchor): number {
    if (this.#format === undefined) return anchor.line;
    let rows = anchor.row;
    for (let line = 0; line < anchor.line; line++) rows += this.#rowCount(line);
    return rows;
  }
}

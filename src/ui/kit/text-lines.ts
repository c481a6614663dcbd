import { Pen } from "../../ansi/pen.js";
import { OutputLines } from "../../text/output-lines.js";
import type { WidthProfile } from "../../text/widths.js";
import { splitLines, wrap } from "../../text/wrap.js";
import type { Panel } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { widthsOf } from "./text-tools.js";
import { WrappedText } from "./wrapped-text.js";

/**
 * How to display a line that is too long: truncate it, wrap it at the edge, wrap it between words, or split it into
 * rows with your own function.
 */
export type LineFormatter = "truncate" | "wrap" | "wordWrap" | ((line: string, width: number) => string[]);

/** Styled lines of text, such as those of a `TextPanel` or a `Label`. */
export class TextLines extends WrappedText {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  #lines: string[] = [];
  /**
   * The lines before this index have been dropped. They are removed from the array only occasionally, which keeps
   * appending cheap.
   */
  #head = 0;
  /**
   * The current style. As on a terminal, a style that is still on at the end of one line continues in the next line.
   */
  readonly #pen = new Pen();
  #formatter: LineFormatter = "truncate";
  #shape: { width: number; profile?: WidthProfile } = { width: 1 };
  #output: OutputLines | undefined;

  /** Creates an empty text for `panel`. */
  constructor(panel: Panel, formatter: LineFormatter) {
    super();
    this.#panel = panel;
    this.#context = defineWidget(panel);
    this.#formatter = formatter;
  }

  /** The number of lines. */
  get length(): number {
    return this.#lines.length - this.#head;
  }

  /** Changes how long lines are truncated or wrapped. */
  setFormatter(formatter: LineFormatter): void {
    this.#formatter = formatter;
    this.#shape = { width: 1 };
    this.wraps = formatter !== "truncate";
    this.forgetFrom(0);
  }

  /** The line at an index. */
  at(index: number): string {
    return this.#lines[this.#head + index];
  }

  /** Whether this text starts with all the lines of another. */
  startsWith(other: TextLines): boolean {
    if (other.length > this.length) return false;
    for (let index = 0; index < other.length; index++) if (other.at(index) !== this.at(index)) return false;
    return true;
  }

  /** Adds a line. Text with line breaks becomes several lines. */
  append(text: string): void {
    this.#output = undefined;
    if (this.#pen.isPlain && !/[\n\x1b]/.test(text)) this.#lines.push(text);
    else for (const line of splitLines(text, this.#pen)) this.#lines.push(line);
  }

  /** Adds a program's raw output, as a terminal would show it. */
  write(chunk: string | Uint8Array): void {
    const panel = this.#panel;
    this.#output ??= new OutputLines(
      this,
      () => widthsOf(panel),
      () => panel.innerHeight,
    );
    this.#output.write(chunk);
  }

  /** Replaces lines, as `Array.prototype.splice` does. */
  splice(index: number, count: number, ...lines: string[]): void {
    this.#lines.splice(this.#head + index, count, ...lines);
    this.forgetFrom(index);
  }

  /** Removes the first lines. */
  dropFirst(count: number): void {
    this.#head += count;
    this.forgetFrom(0);
    if (this.#head < Math.max(1024, this.length)) return;
    this.#lines = this.#lines.slice(this.#head);
    this.#head = 0;
  }

  /** Sets the width to wrap to. A printout cannot be scrolled horizontally, so it always wraps. */
  prepare(width: number): void {
    const { profile } = widthsOf(this.#panel);
    const wraps = this.#formatter !== "truncate" || this.#context.isPrinted;
    if (this.#shape.width === width && this.#shape.profile === profile && this.wraps === wraps) return;
    this.#shape = { width, profile };
    this.wraps = wraps;
    this.forgetFrom(0);
  }

  /** The rows of a line. */
  override rowsOf(line: number): string[] {
    return this.wraps ? super.rowsOf(line) : [this.at(line)];
  }

  /** Splits a line into rows with the current formatter. */
  protected wrapLine(line: number): string[] {
    const formatter = this.#formatter;
    const { width } = this.#shape;
    if (typeof formatter === "function") return formatter(this.at(line), width);
    return wrap(this.at(line), width, widthsOf(this.#panel), { mode: formatter === "wordWrap" ? "word" : "hard" });
  }
}

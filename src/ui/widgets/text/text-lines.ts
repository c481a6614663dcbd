import { Pen } from "../../../ansi/pen.js";
import type { WidthProfile, Widths } from "../../../text/widths.js";
import { splitLines, wrap } from "../../../text/wrap.js";
import type { LineFormatter } from "./text-panel-options.js";
import { WrappedText } from "./wrapped-text.js";

/** The lines of a TextPanel or a Label. */
export class TextLines extends WrappedText {
  readonly #widths: () => Widths;
  /** What is printed cannot be scrolled sideways, so it wraps. */
  readonly #isPrinted: () => boolean;
  #lines: string[] = [];
  /** Lines before this index have been dropped. They are cut off only now and then, which keeps appending cheap. */
  #head = 0;
  /** A style left open at the end of one line goes on in the next, as on a terminal. */
  readonly #pen = new Pen();
  #formatter: LineFormatter = "truncate";
  #shape: { width: number; profile?: WidthProfile } = { width: 1 };

  constructor(widths: () => Widths, isPrinted: () => boolean = () => false) {
    super();
    this.#isPrinted = isPrinted;
    this.#widths = widths;
  }

  get length(): number {
    return this.#lines.length - this.#head;
  }

  set formatter(formatter: LineFormatter) {
    this.#formatter = formatter;
    this.#shape = { width: 1 };
    this.wraps = false;
    this.forgetFrom(0);
  }

  at(index: number): string {
    return this.#lines[this.#head + index];
  }

  append(text: string): void {
    if (this.#pen.isPlain && !/[\n\x1b]/.test(text)) this.#lines.push(text);
    else for (const line of splitLines(text, this.#pen)) this.#lines.push(line);
  }

  splice(index: number, count: number, ...lines: string[]): void {
    this.#lines.splice(this.#head + index, count, ...lines);
    this.forgetFrom(index);
  }

  dropFirst(count: number): void {
    this.#head += count;
    this.forgetFrom(0);
    if (this.#head < Math.max(1024, this.length)) return;
    this.#lines = this.#lines.slice(this.#head);
    this.#head = 0;
  }

  prepare(width: number): void {
    const { profile } = this.#widths();
    const wraps = this.#formatter !== "truncate" || this.#isPrinted();
    if (this.#shape.width === width && this.#shape.profile === profile && this.wraps === wraps) return;
    this.#shape = { width, profile };
    this.wraps = wraps;
    this.forgetFrom(0);
  }

  override rowsOf(line: number): string[] {
    return this.wraps ? super.rowsOf(line) : [this.at(line)];
  }

  protected wrapLine(line: number): string[] {
    const formatter = this.#formatter;
    const { width } = this.#shape;
    if (typeof formatter === "function") return formatter(this.at(line), width);
    return wrap(this.at(line), width, this.#widths(), { mode: formatter === "wordWrap" ? "word" : "hard" });
  }
}

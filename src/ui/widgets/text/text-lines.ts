import { Pen } from "../../../ansi/pen.js";
import { BoundedCache } from "../../../base/cache.js";
import { firstWhere } from "../../../base/numbers.js";
import { type Anchor, moveAnchor } from "../../../text/anchors.js";
import { splitLines } from "../../../text/wrap.js";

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

  /** For as many lines as have been counted, the rows down to the end of each. */
  #ends: number[] = [];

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
    this.#ends = [];
    if (this.#head < Math.max(1024, this.length)) return;
    this.#lines = this.#lines.slice(this.#head);
    this.#head = 0;
    this.#wrapped.clear();
  }

  /** Without a format, each line is one row. */
  setFormat(format: ((line: string) => string[]) | undefined): void {
    this.#format = format;
    this.#ends = [];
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

  rowsIn(index: number): number {
    return this.#format ? this.rowsOf(index).length : 1;
  }

  /** The rows of all lines, or some number that is at least `enough`. No line is counted twice. */
  rowCount(enough = Infinity): number {
    if (this.#format === undefined) return this.length;
    const ends = this.#ends;
    while (ends.length < this.length && (ends.at(-1) ?? 0) < enough)
      ends.push((ends.at(-1) ?? 0) + this.rowsIn(ends.length));
    return ends.at(-1) ?? 0;
  }

  /** The rows of all lines if that is known without wrapping any more, and otherwise `Infinity`. */
  get countedRows(): number {
    return this.#format === undefined || this.#ends.length === this.length ? this.rowCount() : Infinity;
  }

  widest(measure: (line: string) => number, enough: number): number {
    let widest = 0;
    for (let line = 0; line < this.length && widest < enough; line++) widest = Math.max(widest, measure(this.at(line)));
    return widest;
  }

  /** The row `count` rows further down, or up when negative, as far as there are rows. */
  move(from: Anchor, count: number): Anchor {
    const last = this.length - 1;
    if (last < 0) return { line: 0, row: 0 };
    if (this.#format === undefined) return { line: Math.max(0, Math.min(last, from.line + count)), row: 0 };
    const ends = this.#ends;
    if (from.line === 0 && from.row + count >= 0 && from.row + count < (ends.at(-1) ?? 0)) {
      const line = firstWhere(ends.length, (at) => ends[at] > from.row + count);
      return { line, row: from.row + count - (ends[line - 1] ?? 0) };
    }
    return moveAnchor(this, from, count);
  }

  /** How many rows there are above `anchor`. With wrapping, this reads every line before it. */
  rowsAbove(anchor: Anchor): number {
    if (this.#format === undefined) return anchor.line;
    let rows = anchor.row;
    for (let line = 0; line < anchor.line; line++) rows += this.rowsIn(line);
    return rows;
  }
}

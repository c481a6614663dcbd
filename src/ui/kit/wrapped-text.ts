import { BoundedCache } from "../../base/cache.js";
import { firstWhere } from "../../base/numbers.js";
import type { Attr } from "../../style/attr.js";
import { type Anchor, moveAnchor, START, type WrappedLines } from "../../text/anchors.js";
import { strip } from "../../text/measure.js";

/**
 * One of several texts that are drawn side by side. A selection that starts in a side selects whole lines of that side.
 */
export interface TextSide {
  /** The first column of this side's part of a line, from 0, and the column after the last. */
  columnsOf(line: number): [from: number, to: number];
  /** This side's part of a line, or `undefined` if the side has no part in the line. */
  copy(line: number): string | undefined;
}

/**
 * Lines of text and the display rows that they wrap to. Positions are anchors, and lines are wrapped only as they
 * become visible, so the cost of a frame does not depend on the number of lines. All rows are counted only on request.
 */
export abstract class WrappedText implements WrappedLines {
  /** Whether lines wrap. While this is false, each line is one row and can be scrolled horizontally. */
  wraps = false;
  /** Whether a row that goes on past the right edge ends in an ellipsis. */
  marksCuts = false;
  readonly #wrapped = new BoundedCache<number, string[]>(2048);
  /** For each line counted so far, the total number of rows up to the end of that line. */
  #ends: number[] = [];
  /** The rows of the first lines, frozen by `pin`. */
  #pinned: string[][] = [];
  /** No line from here on is in the cache. */
  #cachedUntil = 0;

  /** The number of lines. */
  abstract readonly length: number;

  /** Whether the last line is known to be unfinished. */
  get isGrowing(): boolean {
    return false;
  }

  /** A line's text, as it is searched and copied. */
  abstract at(line: number): string;

  /** Called before any rows are read. It must call `forgetFrom` if the rows have changed. */
  abstract prepare(width: number): void;

  /** The styled rows of a line, at the width that `prepare` was last given. */
  protected abstract wrapLine(line: number): string[];

  /**
   * Returns the gutter before a row, such as a line number. The gutter is not part of the text and does not scroll
   * horizontally.
   */
  leadOf(_line: number, _row: number): string {
    return "";
  }

  /** Returns the background attributes of a line's rows. */
  backgroundOf(_line: number): Attr | undefined {
    return undefined;
  }

  /** Returns true for a line that can only be selected as a whole, because its rows do not show its text in order. */
  isAtomic(_line: number): boolean {
    return false;
  }

  /** The side at column `x` of a line, from 0, if the line shows several texts beside each other. */
  sideAt(_line: number, _x: number): TextSide | undefined {
    return undefined;
  }

  /** Returns the prefix to copy when a selection includes the start of the line, such as a list marker. */
  markerOf(_line: number): string {
    return "";
  }

  /** The line that a link to `#name` leads to. */
  lineOfAnchor(_name: string): number | undefined {
    return undefined;
  }

  /**
   * Returns whether a printed row continues on the next row, so that the terminal's own selection copies both as one
   * line.
   */
  continuesRow(_line: number, _row: number): boolean {
    return false;
  }

  /** Returns the text to copy for a selection between two offsets in the line's unstyled text. */
  copy(line: number, from: number, to: number): string {
    return strip(this.at(line)).slice(from, to);
  }

  /** The styled rows of a line. They are cached. */
  rowsOf(line: number): string[] {
    const known = this.#pinned[line] ?? this.#wrapped.get(line);
    if (known) return known;
    const rows = this.wrapLine(line);
    this.#cachedUntil = Math.max(this.#cachedUntil, line + 1);
    return this.#wrapped.remember(line, rows.length > 0 ? rows : [""]);
  }

  /** The number of rows of a line. */
  rowsIn(line: number): number {
    return this.wraps ? this.rowsOf(line).length : 1;
  }

  /** Call when the rows of this line, and of those after it, may have changed. */
  protected forgetFrom(line: number): void {
    const from = Math.max(line, this.#pinned.length);
    if (this.#cachedUntil - from > this.#wrapped.size) this.#wrapped.clear();
    else for (let at = from; at < this.#cachedUntil; at++) this.#wrapped.delete(at);
    this.#cachedUntil = Math.min(this.#cachedUntil, from);
    if (this.#ends.length > from) this.#ends.length = from;
  }

  /**
   * Freezes the rows of the first `count` lines, so that they stay the same at any width. Returns the number of frozen
   * rows.
   */
  protected pin(count: number): number {
    while (this.#pinned.length < count) this.#pinned.push(this.rowsOf(this.#pinned.length));
    return this.rowsAbove({ line: this.#pinned.length, row: 0 });
  }

  /** The number of lines whose rows are kept by `pin`. */
  protected get pinnedLines(): number {
    return this.#pinned.length;
  }

  /** Undoes `pin`, so that all lines can be wrapped again. */
  protected unpin(): void {
    this.#pinned = [];
    this.forgetFrom(0);
  }

  /** Returns the total number of rows. Counting may stop once it reaches `enough`. No line is counted twice. */
  rowCount(enough = Infinity): number {
    return this.wraps ? this.#count(this.length, enough) : this.length;
  }

  /** The rows of all lines if that is known without wrapping any more, and otherwise `Infinity`. */
  get countedRows(): number {
    return !this.wraps || this.#ends.length === this.length ? this.rowCount() : Infinity;
  }

  /** How many rows there are above `anchor`. With wrapping, this reads every line before it. */
  rowsAbove({ line, row }: Anchor): number {
    if (!this.wraps) return line;
    this.#count(line, Infinity);
    return (this.#ends[line - 1] ?? 0) + row;
  }

  /**
   * Returns the row that is `count` rows below `from`, or above it if `count` is negative. Stops at the first or last
   * row.
   */
  move(from: Anchor, count: number): Anchor {
    if (this.length === 0) return START;
    if (!this.wraps) return { line: Math.max(0, Math.min(this.length - 1, from.line + count)), row: 0 };
    const ends = this.#ends;
    const row = from.row + count;
    if (from.line > 0 || from.row > 0 || row < 0 || row >= (ends.at(-1) ?? 0)) return moveAnchor(this, from, count);
    const line = firstWhere(ends.length, (at) => ends[at] > row);
    return { line, row: row - (ends[line - 1] ?? 0) };
  }

  #count(lines: number, enough: number): number {
    const ends = this.#ends;
    while (ends.length < lines && (ends.at(-1) ?? 0) < enough) ends.push((ends.at(-1) ?? 0) + this.rowsIn(ends.length));
    return ends.at(-1) ?? 0;
  }
}

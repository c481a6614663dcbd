import { ESC, escapeEnd } from "../ansi/scan.js";
import { FIRST_JOINER, INVISIBLE, joinsAt, kindOf } from "./code-points.js";
import type { Widths } from "./widths.js";

/** Steps through a string one grapheme cluster or escape sequence at a time, without allocating. */
export class Reader {
  readonly #text: string;
  readonly #widths: Widths;
  start = 0;
  /** The index at which reading continues. Set this field to go back. */
  end = 0;
  width = 0;
  /** The first code point of the piece. */
  first = 0;

  constructor(text: string, widths: Widths) {
    this.#text = text;
    this.#widths = widths;
  }

  get isEscape(): boolean {
    return this.first === ESC;
  }

  next(): boolean {
    const text = this.#text;
    const start = this.end;
    if (start >= text.length) return false;
    this.start = start;
    const unit = text.charCodeAt(start);
    // A fast path for an ASCII character that is followed by more ASCII, which needs no table lookup.
    if (unit >= 0x20 && unit < 0x7f && (start + 1 === text.length || text.charCodeAt(start + 1) < FIRST_JOINER)) {
      this.first = unit;
      this.end = start + 1;
      this.width = 1;
      return true;
    }
    const first = text.codePointAt(start) as number;
    this.first = first;
    this.end = start + (first > 0xffff ? 2 : 1);
    if (first < 0x20) {
      this.width = 0;
      if (first === ESC) this.end = escapeEnd(text, start);
      else if (first === 0x0d && text.charCodeAt(start + 1) === 0x0a) this.end++;
      return true;
    }
    const kind = kindOf(first);
    if (kind > INVISIBLE || joinsAt(text, this.end)) {
      const cluster = this.#widths.clusterAt(text, start);
      this.end = start + cluster.text.length;
      this.width = cluster.width;
    } else this.width = this.#widths.ofKind[kind];
    return true;
  }

  /** Like `next`, but passes over escape sequences. */
  nextCluster(): boolean {
    while (this.next()) if (!this.isEscape) return true;
    return false;
  }
}

import { Pen, PLAIN, transition } from "../ansi/pen.js";
import { applyEscapes } from "../ansi/sgr.js";
import { clean, isPrintableAscii, measure } from "./measure.js";
import { Reader } from "./reader.js";
import type { Widths } from "./widths.js";

/** Which end of a text is cut off when the text is too long. `"drop"` removes the whole text. */
export type Truncation = "right" | "left" | "drop";
export const TRUNCATIONS: readonly Truncation[] = ["right", "left", "drop"];

/**
 * The horizontal alignment of a text. When centred text leaves an odd number of columns, the extra column goes on the
 * right.
 */
export type Align = "left" | "center" | "right";
export const ALIGNS: readonly Align[] = ["left", "center", "right"];

/**
 * Makes `piece` self-contained: it starts with `pen`, and closes any style that is open at its end. Updates `pen` to
 * the style at that end.
 */
export function enclose(piece: string, pen: Pen): string {
  if (pen.isPlain && !piece.includes("\x1b")) return piece;
  const opening = transition(PLAIN, pen);
  return opening + piece + transition(applyEscapes(pen, piece), PLAIN);
}

/**
 * Slices `text`, and keeps the styles that apply to the slice. `before` and `after` are added in the style of the
 * adjacent end.
 */
function styledSlice(text: string, start: number, end: number, before = "", after = ""): string {
  const piece = before + text.slice(start, end) + after;
  return piece === "" ? "" : enclose(piece, applyEscapes(new Pen(), text.slice(0, start)));
}

/** Graphemes `first` to `last`, counted from 1 or, when negative, from the end. */
export function sub(text: string, first: number, last: number, widths: Widths): string {
  const reader = new Reader(text, widths);
  let count = 0;
  if (first < 0 || last < -1) while (reader.nextCluster()) count++;
  const from = Math.max(1, first < 0 ? count + first + 1 : first);
  const to = last === -1 ? Infinity : last < 0 ? count + last + 1 : last;
  let start = -1;
  let end = 0;
  reader.end = 0;
  for (let index = 1; index <= to && reader.nextCluster(); index++) {
    if (index === from) start = reader.start;
    end = reader.end;
  }
  return start < 0 ? "" : styledSlice(text, start, end);
}

/**
 * Returns columns `first` to `last`, counted from 1. If `padCut` is set, a wide glyph that is cut in half becomes a
 * space.
 */
export function subColumns(source: string, first: number, last: number, padCut: boolean, widths: Widths): string {
  if (last < first) return "";
  if (isPrintableAscii(source)) return source.slice(first - 1, last);
  const text = clean(source, widths);
  const reader = new Reader(text, widths);
  let start = -1;
  let end = 0;
  let cutBefore = 0;
  let cutAfter = 0;
  for (let used = 0; used < last && reader.nextCluster(); used += reader.width) {
    const right = used + reader.width;
    if (right < first) continue;
    if (used < first - 1) {
      cutBefore = Math.min(right, last) - first + 1;
      start = end = reader.end;
      continue;
    }
    if (start < 0) start = reader.start;
    if (right > last) cutAfter = last - used;
    end = right > last ? reader.start : reader.end;
  }
  if (start < 0) return "";
  return padCut
    ? styledSlice(text, start, end, " ".repeat(cutBefore), " ".repeat(cutAfter))
    : styledSlice(text, start, end);
}

/** Cuts `source` to `width` columns. `ellipsis` marks the cut, in the style of the text at that position. */
export function truncate(
  source: string,
  width: number,
  widths: Widths,
  type: Truncation = "right",
  ellipsis = widths.ellipsis,
): string {
  const text = clean(source, widths);
  const total = measure(text, widths);
  if (total <= width) return text;
  const room = width - measure(ellipsis, widths);
  if (type === "drop" || room <= 0) return "";
  const reader = new Reader(text, widths);
  if (type === "right") {
    let used = 0;
    while (reader.next() && used + reader.width <= room) used += reader.width;
    return styledSlice(text, 0, reader.start, "", ellipsis);
  }
  for (let rest = total; rest > room && reader.next(); ) rest -= reader.width;
  const start = reader.nextCluster() ? reader.start : text.length;
  return styledSlice(text, start, text.length, ellipsis);
}

/** Returns how many of the `spare` columns go before a text with this alignment. */
export function indentFor(spare: number, align: Align): number {
  return align === "left" || spare <= 0 ? 0 : align === "right" ? spare : spare >> 1;
}

export function pad(source: string, width: number, align: Align, widths: Widths): string {
  const text = clean(source, widths);
  const spare = Math.max(0, width - measure(text, widths));
  const before = indentFor(spare, align);
  return " ".repeat(before) + text + " ".repeat(spare - before);
}

/** `width` columns of `text` after the first `left`, with an ellipsis at each end that is cut. */
export function windowOn(text: string, left: number, width: number, widths: Widths): string {
  if (left === 0) return truncate(text, width, widths);
  const { ellipsis } = widths;
  const rest = subColumns(text, 1 + left + measure(ellipsis, widths), left + width + 2, true, widths);
  return text === "" ? "" : truncate(ellipsis + rest, width, widths);
}

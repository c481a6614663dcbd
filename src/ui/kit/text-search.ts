import { invalid } from "../../base/check.js";
import { modulo } from "../../base/numbers.js";
import type { Attr } from "../../style/attr.js";
import { convertTraceably, fold } from "../../text/fold.js";
import { clean, strip } from "../../text/measure.js";
import type { Widths } from "../../text/widths.js";
import type { View } from "../tree/panel.js";
import type { WrappedText } from "./wrapped-text.js";

/** Finds the ranges that match in an unstyled line. */
export type Pattern = (plain: string) => Iterable<readonly [from: number, to: number]>;

/**
 * A string query matches text in any Unicode normalization form. A query without capital letters also ignores case and
 * accents.
 */
export function searchPattern(query: string | RegExp): Pattern | undefined {
  if (query instanceof RegExp) {
    const pattern = new RegExp(query, `${query.flags.replace(/[gy]/g, "")}g`);
    return function* (plain) {
      for (const { 0: match, index } of plain.matchAll(pattern)) yield [index, index + match.length];
    };
  }
  if (typeof query !== "string") throw invalid("search", query, "a string or a regular expression");
  const convert = query === query.toLowerCase() ? fold : (text: string) => text.normalize("NFC");
  const wanted = convert(query);
  if (wanted === "") return undefined;
  return function* (plain) {
    if (!convert(plain).includes(wanted)) return;
    const { text, back } = convertTraceably(plain, convert);
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length))
      yield back(at, at + wanted.length);
  };
}

export const matches = (pattern: Pattern, text: string): boolean =>
  !pattern(strip(text))[Symbol.iterator]().next().done;

/**
 * Returns the first matching line, searching from `start` in the direction of `step`. The search wraps around at the
 * end.
 */
export function findLine(lines: WrappedText, pattern: Pattern, start: number, step: 1 | -1): number | undefined {
  const { length } = lines;
  for (let tried = 0; tried < length; tried++) {
    const index = modulo(start + tried * step, length);
    if (matches(pattern, lines.at(index))) return index;
  }
  return undefined;
}

/** Paints the matches in `text` again, in `attr`. `col` is where the text starts. */
export function markMatches(
  view: View,
  at: { row: number; col: number },
  text: string,
  pattern: Pattern,
  attr: Attr,
  widths: Widths,
): void {
  const plain = strip(clean(text, widths));
  let { col } = at;
  let from = 0;
  for (const [start, end] of pattern(plain)) {
    col += view.measure(plain.slice(from, start));
    from = start;
    if (col > view.width) return;
    view.text(at.row, col, plain.slice(start, end), attr);
  }
}

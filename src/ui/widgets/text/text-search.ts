import { invalid } from "../../../base/check.js";
import { modulo } from "../../../base/numbers.js";
import type { Attr } from "../../../style/attr.js";
import { clean, strip } from "../../../text/measure.js";
import type { Widths } from "../../../text/widths.js";
import type { View } from "../../tree/panel.js";
import type { TextLines } from "./text-lines.js";

/** A string matches as it is written, and in either case unless it has a capital. */
export function searchPattern(query: string | RegExp): RegExp | undefined {
  if (query instanceof RegExp) return new RegExp(query, `${query.flags.replace(/[gy]/g, "")}g`);
  if (typeof query !== "string") throw invalid("search", query, "a string or a regular expression");
  if (query === "") return undefined;
  return new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), query === query.toLowerCase() ? "gi" : "g");
}

/** The first line that matches, from `start` on in the direction of `step`, going round at the end. */
export function findLine(lines: TextLines, pattern: RegExp, start: number, step: 1 | -1): number | undefined {
  const { length } = lines;
  for (let tried = 0; tried < length; tried++) {
    const index = modulo(start + tried * step, length);
    if (strip(lines.at(index)).search(pattern) >= 0) return index;
  }
  return undefined;
}

/** Paints the matches in `text` again, in `attr`. `col` is where the text starts. */
export function markMatches(
  view: View,
  at: { row: number; col: number },
  text: string,
  pattern: RegExp,
  attr: Attr,
  widths: Widths,
): void {
  const plain = strip(clean(text, widths));
  let { col } = at;
  let from = 0;
  for (const match of plain.matchAll(pattern)) {
    col += view.measure(plain.slice(from, match.index));
    from = match.index;
    if (col > view.width) return;
    view.text(at.row, col, match[0], attr);
  }
}

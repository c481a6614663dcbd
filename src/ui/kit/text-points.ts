// Converts between offsets in a line's source and columns in its wrapped rows. Wrapping drops the spaces at breaks and
// turns tabs into spaces, so positions are matched by counting the other characters.
import { nextBoundary, wordAround } from "../../editing/boundaries.js";
import type { Anchor } from "../../text/anchors.js";
import { clean, measure, strip } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import type { Widths } from "../../text/widths.js";
import type { TextPoint, TextRange } from "../tree/behavior.js";
import type { WrappedText } from "./wrapped-text.js";

const BLANK = /[\s\x00-\x1f\x7f-\x9f]/;
const countGlyphs = (text: string): number => text.replace(/[\s\x00-\x1f\x7f-\x9f]/g, "").length;

export const shownRow = (text: WrappedText, { line, row }: Anchor, widths: Widths): string =>
  strip(clean(text.rowsOf(line)[row] ?? "", widths));

/** Returns the index in `text` after `glyphs` visible characters, followed by at most `blanks` blanks. */
function indexAfter(text: string, glyphs: number, blanks: number): number {
  let index = 0;
  for (let left = glyphs; left > 0 && index < text.length; index++) left -= Number(!BLANK.test(text[index]));
  for (let left = blanks; left > 0 && /\s/.test(text[index] ?? ""); left--) index++;
  return index;
}

function glyphsAbove(text: WrappedText, { line, row }: Anchor, widths: Widths): number {
  let glyphs = 0;
  for (let above = 0; above < row; above++) glyphs += countGlyphs(shownRow(text, { line, row: above }, widths));
  return glyphs;
}

/**
 * Returns the range of the character at column `x` of a row, from 0. For 2 clicks the range is the word there, and for
 * 3 clicks the whole line.
 */
export function rangeAt(text: WrappedText, place: Anchor, x: number, clicks: number, widths: Widths): TextRange {
  const { line } = place;
  const source = strip(text.at(line));
  const range = (from: number, to: number): TextRange => [
    { line, offset: from },
    { line, offset: to },
  ];
  if (clicks === 3 || text.isAtomic(line)) return range(0, source.length);
  const row = shownRow(text, place, widths);
  const before = x <= 0 ? "" : subColumns(row, 1, x, false, widths);
  const isPastEnd = before.length === row.length;
  if (isPastEnd && place.row === text.rowsIn(line) - 1) return range(source.length, source.length);
  const isOnGlyph = !isPastEnd && !BLANK.test(row[before.length]);
  const blanks = isOnGlyph ? Infinity : before.length - before.trimEnd().length;
  const glyphs = glyphsAbove(text, place, widths) + countGlyphs(before);
  let offset = indexAfter(source, glyphs, blanks);
  // A tab is one character of the source, however many of its columns lie before the pointer.
  if (!isOnGlyph && !isPastEnd && offset > 0 && !/\s/.test(source[offset] ?? " ") && /\s/.test(source[offset - 1]))
    offset--;
  if (isPastEnd) return range(offset, offset);
  return clicks === 2
    ? range(...wordAround(source, offset, widths))
    : range(offset, nextBoundary(source, offset, widths));
}

/**
 * Returns the row and the column at which a text position is displayed. The end of a selection stays on the row of the
 * character before it.
 */
export function columnOf(
  text: WrappedText,
  { line, offset }: TextPoint,
  isEnd: boolean,
  widths: Widths,
): { row: number; x: number } {
  const source = strip(text.at(line));
  const last = text.rowsIn(line) - 1;
  if (offset === 0 && !isEnd) return { row: 0, x: 0 };
  if (offset >= source.length && isEnd) return { row: last, x: Infinity };
  const before = source.slice(0, offset);
  const isBeforeGlyph = !BLANK.test(source[offset] ?? " ");
  const blanks = before.length - before.trimEnd().length;
  let [row, glyphs] = [0, countGlyphs(before)];
  for (; row < last; row++) {
    const count = countGlyphs(shownRow(text, { line, row }, widths));
    if (glyphs < count || (glyphs === count && (isEnd || !isBeforeGlyph))) break;
    glyphs -= count;
  }
  const shown = shownRow(text, { line, row }, widths);
  return {
    row,
    x: measure(
      shown.slice(0, indexAfter(shown, glyphs, isBeforeGlyph && (blanks > 0 || !isEnd) ? Infinity : blanks)),
      widths,
    ),
  };
}

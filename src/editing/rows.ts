import { measure } from "../text/measure.js";
import { Reader } from "../text/reader.js";
import type { Widths } from "../text/widths.js";

/** A display row, as offsets into the text. A line break at its end is not part of it. */
export interface Row {
  start: number;
  end: number;
}

export interface RowRules {
  width: number;
  firstWidth: number;
  /** The characters after which a row may break. If there are none, a row breaks wherever it is full. */
  delimiters: string;
  /** Whether an empty row is added for a cursor at the end of a full last row. */
  addsCursorRow: boolean;
  /** Default 1. */
  tabWidth?: number;
  /** Returns the width of a character that is displayed as something else, such as a chip. */
  widthOf?(codePoint: number): number | undefined;
}

/** While text is edited a tab or a line break takes one column, so that the cursor can stand on it. */
export const shownText = (text: string): string => text.replace(/[\t\n]/g, " ");

/**
 * Cuts text into rows. Unlike `wrap`, this keeps all spaces, because the cursor must be able to reach every character.
 */
export function rowsOf(text: string, rules: RowRules, widths: Widths): Row[] {
  const rows: Row[] = [];
  const reader = new Reader(text, widths);
  let start = 0;
  let used = 0;
  let wordEnd = 0;
  const room = () => (rows.length === 0 ? rules.firstWidth : rules.width);
  const endRow = (end: number, next: number) => {
    rows.push({ start, end });
    start = reader.end = wordEnd = next;
    used = 0;
  };
  while (reader.next()) {
    const width = reader.first === 0x09 ? (rules.tabWidth ?? 1) : (rules.widthOf?.(reader.first) ?? reader.width);
    const isDelimiter = rules.delimiters !== "" && rules.delimiters.includes(String.fromCodePoint(reader.first));
    if (reader.first === 0x0a) endRow(reader.start, reader.end);
    else if (used + width > room() && (used > 0 || room() < rules.width)) {
      const end = wordEnd > start && !isDelimiter ? wordEnd : reader.start;
      endRow(end, end);
    } else {
      used += width;
      if (isDelimiter) wordEnd = reader.end;
    }
  }
  if (rules.addsCursorRow && used >= room()) endRow(text.length, text.length);
  rows.push({ start, end: text.length });
  return rows;
}

/** The row, and the column in it, both from 0, of the cursor at `offset`. */
export function locate(text: string, rows: readonly Row[], offset: number, widths: Widths): { y: number; x: number } {
  const y = rows.findLastIndex(({ start }) => start <= offset);
  return { y, x: measure(shownText(text.slice(rows[y].start, offset)), widths) };
}

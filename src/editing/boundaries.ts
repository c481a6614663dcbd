import { joinsAt, kindOf, LEADS } from "../text/code-points.js";
import { Reader } from "../text/reader.js";
import type { Widths } from "../text/widths.js";

/** Where the grapheme that starts at `at` ends. */
export function nextBoundary(text: string, at: number, widths: Widths): number {
  const reader = new Reader(text, widths);
  reader.end = at;
  reader.next();
  return reader.end;
}

const codePointBefore = (text: string, at: number): number => at - ((text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1);

/** Where the grapheme that holds the code unit before `at` starts. */
export function previousBoundary(text: string, at: number, widths: Widths): number {
  if (at === 0) return 0;
  // Graphemes can only be read forwards, so this backs up to a place where one is certain to start.
  let start = codePointBefore(text, at);
  while (start > 0) {
    const before = codePointBefore(text, start);
    if (!joinsAt(text, start) && kindOf(text.codePointAt(before) as number) < LEADS) break;
    start = before;
  }
  const reader = new Reader(text, widths);
  reader.end = start;
  while (reader.next() && reader.end < at);
  return reader.start;
}

/** Where the first `count` graphemes end. */
export function boundaryAfter(text: string, count: number, widths: Widths): number {
  const reader = new Reader(text, widths);
  for (let passed = 0; passed < count && reader.next(); ) passed++;
  return reader.end;
}

export function graphemeCount(text: string, widths: Widths): number {
  const reader = new Reader(text, widths);
  let count = 0;
  while (reader.next()) count++;
  return count;
}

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
  // Graphemes can only be read forwards, so go back to a position that is certainly the start of a grapheme.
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

/** What separates words, and how text is measured. */
export interface WordRules {
  delimiters: string;
  widths: Widths;
}

const isDelimiter = (text: string, at: number, { delimiters }: WordRules): boolean =>
  delimiters.includes(String.fromCodePoint(text.codePointAt(at) as number));

/**
 * Skips a run of delimiters from `from`, or a run of non-delimiters if `delimiters` is false. Returns the end offset.
 */
function skip(text: string, from: number, delimiters: boolean, rules: WordRules): number {
  let at = from;
  while (at < text.length && isDelimiter(text, at, rules) === delimiters) at = nextBoundary(text, at, rules.widths);
  return at;
}

export const nextWordStart = (text: string, from: number, rules: WordRules): number =>
  skip(text, skip(text, from, false, rules), true, rules);

export const nextWordEnd = (text: string, from: number, rules: WordRules): number =>
  skip(text, skip(text, from, true, rules), false, rules);

export function previousWordStart(text: string, from: number, rules: WordRules): number {
  let at = from;
  for (const delimiters of [true, false]) while (at > 0 && isDelimiter(text, at - 1, rules) === delimiters) at--;
  return at < from ? previousBoundary(text, at + 1, rules.widths) : at;
}

const WORD = /[\p{L}\p{N}\p{M}_]+|\s+/gu;

/** Returns the range that a double click at `at` selects: a word, a run of spaces, or else one grapheme. */
export function wordAround(text: string, at: number, widths: Widths): [from: number, to: number] {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (index > at) break;
    if (at < index + word.length) return [index, index + word.length];
  }
  return [at, nextBoundary(text, at, widths)];
}

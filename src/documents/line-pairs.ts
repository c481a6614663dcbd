// Finds which added line replaces which removed line, and the words that differ between the two.
import { loadDiff } from "../base/lazy-widgets.cjs";
import { expandTabs } from "./document-text.js";
import type { Change, PatchLine } from "./patch.js";

/**
 * Two lines are treated as entirely different if they exceed these limits on tokens (both lines together) or on length.
 */
const [MOST_WORDS, LONGEST_LINE] = [1000, 2000];
/**
 * If a change has more possible pairs of a removed and an added line than this, its lines are simply paired in order.
 */
const MOST_COMPARISONS = 40_000;
const LEAST_SIMILARITY = 0.4;
const WORDS = /[\p{L}\p{N}_]+|\s+|./gsu;

/** A line's words and marks as sorted numbers. The low byte of each number is the length of its word. */
function fingerprint({ text }: PatchLine): Int32Array {
  const words = text.slice(0, LONGEST_LINE).match(/[\p{L}\p{N}_]+|\S/gu) ?? [" "];
  return Int32Array.from(words, (word) => {
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = (Math.imul(hash, 31) + word.charCodeAt(at)) | 0;
    return (hash << 8) | Math.min(255, word.length);
  }).sort();
}

/** The fraction of two lines' characters that belong to words which appear in both lines. */
function similarity(a: Int32Array, b: Int32Array): number {
  let [shared, own] = [0, 0];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (j === b.length || (i < a.length && a[i] < b[j])) own += a[i++] & 255;
    else if (i === a.length || b[j] < a[i]) own += b[j++] & 255;
    else shared += (a[i++] & 255) + (b[j++] & 255);
  }
  return shared / (shared + own);
}

/** The indexes of the pairs, in order, whose similarities have the highest sum. */
function similarPairs({ removed, added }: Change): [number, number][] {
  const comparisons = removed.length * added.length;
  if (comparisons <= 1 || comparisons > MOST_COMPARISONS) return [];
  const [older, newer] = [removed.map(fingerprint), added.map(fingerprint)];
  const best = Array.from({ length: older.length + 1 }, () => new Float64Array(newer.length + 1));
  for (let i = older.length - 1; i >= 0; i--)
    for (let j = newer.length - 1; j >= 0; j--) {
      const score = similarity(older[i], newer[j]);
      // Two blank lines count for little, so that they do not pull apart lines of code that belong together.
      const gain = score < LEAST_SIMILARITY ? 0 : removed[i].text === "" ? 0.1 : score;
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], gain && gain + best[i + 1][j + 1]);
    }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < older.length && j < newer.length; ) {
    if (best[i][j] === best[i + 1][j]) i++;
    else if (best[i][j] === best[i][j + 1]) j++;
    else pairs.push([i++, j++]);
  }
  return pairs;
}

/**
 * Sets the `partner` of the lines in a change, on the first call only. Returns one line for each row of the
 * side-by-side view.
 */
export function pairUp(change: Change): PatchLine[] {
  if (change.rows) return change.rows;
  const { removed, added } = change;
  const rows: PatchLine[] = [];
  const addRow = (older: PatchLine | undefined, newer: PatchLine | undefined, areRelated: boolean) => {
    if (older && newer) {
      [older.partner, newer.partner] = [newer, older];
      older.resemblesPartner = newer.resemblesPartner = areRelated;
    }
    rows.push((older ?? newer) as PatchLine);
  };
  let [i, j] = [0, 0];
  for (const [nextOld, nextNew] of [...similarPairs(change), [removed.length, added.length]]) {
    // The lines between two similar pairs share rows. They count as replacements only if both sides have the same
    // number of lines.
    const isEven = nextOld - i === nextNew - j;
    while (i < nextOld || j < nextNew)
      addRow(i < nextOld ? removed[i++] : undefined, j < nextNew ? added[j++] : undefined, isEven);
    if (i < removed.length) addRow(removed[i++], added[j++], true);
  }
  change.rows = rows;
  return rows;
}

/** A part of a line, with its tabs expanded. */
export interface Piece {
  text: string;
  isChanged: boolean;
}

/**
 * Splits a line into pieces, and marks those that its partner line lacks. Nothing is marked if that would cover most of
 * the line.
 */
export function changesIn(line: PatchLine): Piece[] {
  if (line.change) pairUp(line.change);
  const text = expandTabs(line.text);
  const whole = [{ text, isChanged: false }];
  if (!line.partner || !line.resemblesPartner || text.length + line.partner.text.length > 2 * LONGEST_LINE)
    return whole;
  const isOld = line.kind === "removed";
  const [own, other] = [text, expandTabs(line.partner.text)].map((source) => source.match(WORDS) ?? []);
  if (own.length + other.length > MOST_WORDS) return whole;
  const [older, newer] = isOld ? [own, other] : [other, own];
  const pieces: Piece[] = [];
  let done = 0;
  const takeUpTo = (end: number, isChanged: boolean) => {
    if (end > done) pieces.push({ text: own.slice(done, end).join(""), isChanged });
    done = end;
  };
  loadDiff()(
    older.length,
    newer.length,
    (a, b) => older[a] === newer[b],
    (count, a, b) => {
      takeUpTo(isOld ? a : b, true);
      takeUpTo(done + count, false);
    },
  );
  takeUpTo(own.length, true);
  const shared = pieces.reduce((sum, piece) => sum + (piece.isChanged ? 0 : piece.text.trim().length), 0);
  return pieces.length > 0 && 3 * shared >= Math.min(text.trim().length, line.partner.text.trim().length)
    ? pieces
    : whole;
}

/** Also marks the spaces between two changed words, so that a changed phrase gets one unbroken background. */
export const withGapsMarked = (pieces: readonly Piece[]): Piece[] =>
  pieces.map(({ text, isChanged }, at) => ({
    text,
    isChanged: isChanged || (text.trim() === "" && Boolean(pieces[at - 1]?.isChanged && pieces[at + 1]?.isChanged)),
  }));

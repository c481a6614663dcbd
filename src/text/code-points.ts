import { loadEastAsianWidth, loadSegmenter } from "../base/lazy.cjs";
import { unicodePattern } from "./pattern.js";

// The kinds of code point, for measuring width. The order matters, because loops test ranges of kinds.
const NARROW = 1;
const WIDE = 2;
const AMBIGUOUS = 3;
const BOX = 4;
/** Terminals disagree about these in ways that no calibration sample predicts. */
export const UNSURE_NARROW = 5;
const UNSURE_WIDE = 6;
/** Controls and format characters: they take no room and never reach a cell. */
export const INVISIBLE = 7;
/** May form one cluster with what follows: prepended marks, jamo and the halves of flags. */
export const LEADS = 8;
/** Joins the character before it. */
export const EXTENDS = 9;

/** No code point below this joins the one before it. */
export const FIRST_JOINER = 0x300;

const UNSEEN = unicodePattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Default_Ignorable_Code_Point}]");

// A cache of each code point's kind, filled on first use. Memory pages that are never touched cost nothing.
const kinds = new Uint8Array(0x110000);

function classify(codePoint: number): number {
  if (codePoint < 0xa0) return codePoint < 0x20 || codePoint >= 0x7f ? INVISIBLE : NARROW;
  // A shortcut for box-drawing characters. Nearly every first frame has a border, and should not wait for the Unicode
  // tables to load.
  if ((codePoint >= 0x2500 && codePoint <= 0x254b) || (codePoint >= 0x2550 && codePoint <= 0x2573)) return BOX;
  const char = String.fromCodePoint(codePoint);
  const { countGraphemes } = loadSegmenter();
  if (countGraphemes(`a${char}`) === 1) return EXTENDS;
  if (/[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{1f1e6}-\u{1f1ff}]/u.test(char) || countGraphemes(`${char}a`) === 1)
    return LEADS;
  if (UNSEEN().test(char)) return INVISIBLE;
  const type = loadEastAsianWidth().eastAsianWidthType(codePoint);
  if (type === "ambiguous") return codePoint >= 0x2500 && codePoint <= 0x259f ? BOX : AMBIGUOUS;
  if (type === "wide" || type === "fullwidth") {
    // Emoji newer than Unicode 9 live in the first ranges; the symbols in the last were widened by Unicode 16.
    const recent =
      /[\u{1f6d5}-\u{1f6df}\u{1f6f7}-\u{1faff}\u2630-\u2637\u268a-\u268f\u4dc0-\u4dff\u{1d300}-\u{1d376}]/u;
    return recent.test(char) ? UNSURE_WIDE : WIDE;
  }
  // Indic and South-East Asian scripts, and what may be an emoji that these tables do not know yet.
  return /[\u0900-\u109f\u1780-\u17ff\u{1f000}-\u{1ffff}]/u.test(char) ? UNSURE_NARROW : NARROW;
}

function learn(codePoint: number): number {
  kinds[codePoint] = classify(codePoint);
  return kinds[codePoint];
}

export function kindOf(codePoint: number): number {
  return kinds[codePoint] || learn(codePoint);
}

/** Whether the character at `index` may belong to the cluster before it. */
export function joinsAt(text: string, index: number): boolean {
  return (
    index < text.length && text.charCodeAt(index) >= FIRST_JOINER && kindOf(text.codePointAt(index) as number) >= LEADS
  );
}

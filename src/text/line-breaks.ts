// Finds where a line may break. Follows the rules of Unicode's annex 14 (UAX #14) that matter for monospaced text.
import { GLUE, NEVER_FIRST, NEVER_LAST, QUOTATION } from "./line-break-classes.js";
import { unicodePattern } from "./pattern.js";

const CLOSING = unicodePattern("[\\p{Pe}\\p{Pf}]");
const OPENING = unicodePattern("\\p{Pi}");
const LETTER = unicodePattern("[\\p{L}\\p{M}]");
/** Marks the ends of words in Thai and the other scripts that have no spaces. */
const ZERO_WIDTH_SPACE = 0x200b;
const EM_DASH = 0x2014;

/** Han, kana and their punctuation. Korean is left out: it has spaces, and breaks at them. */
function isIdeographic(codePoint: number): boolean {
  if (codePoint < 0x2e80) return false;
  return (
    codePoint <= 0x9fff ||
    (codePoint >= 0xf900 && codePoint <= 0xfaff) ||
    (codePoint >= 0xff01 && codePoint <= 0xff9f) ||
    (codePoint >= 0x20000 && codePoint <= 0x3ffff)
  );
}

/**
 * Whether a line may break before `after`. `before` is the last character that is not a space. `following` is the code
 * unit that follows `after`, if any.
 */
export function breaksBetween(before: number, hasSpace: boolean, after: number, following: number): boolean {
  if (before === ZERO_WIDTH_SPACE) return true;
  if (hasSpace) {
    if (before === 0x28 || before === 0x5b || before === 0x7b || before === 0xab) return false;
    // Punctuation that starts a word, as in ".gitignore", does not count as closing punctuation.
    const standsAlone = after < 0x80 ? !(following > 0x2f) : after === 0xbb && !(following > 0x2f);
    return (
      !(standsAlone && "!),.:;?]}»".includes(String.fromCharCode(after))) &&
      !(after > 0x2fff && CLOSING().test(String.fromCodePoint(after)))
    );
  }
  if (!isIdeographic(before) && !isIdeographic(after) && (before !== EM_DASH || after === EM_DASH)) return false;
  const [first, second] = [String.fromCodePoint(before), String.fromCodePoint(after)];
  if (GLUE().test(first + second) || (before === EM_DASH && after === EM_DASH)) return false;
  // Between ideographs, a quotation mark that is known to open may start a line, and one that is known to close may end
  // it.
  if (QUOTATION().test(second) && !OPENING().test(second)) return false;
  if (QUOTATION().test(first) && !CLOSING().test(first)) return false;
  return !NEVER_FIRST().test(second) && !NEVER_LAST().test(first);
}

/**
 * A line may break after a hyphen or an en dash between two words, but not after one that starts an option or a
 * negative number.
 */
export function hyphenBreaks(earlier: number, before: number, after: number): boolean {
  if (before !== 0x2d && before !== 0x2010 && before !== 0x2013) return false;
  const isLetter = (codePoint: number) => LETTER().test(String.fromCodePoint(codePoint));
  return (isLetter(earlier) || (earlier >= 0x30 && earlier <= 0x39)) && isLetter(after);
}

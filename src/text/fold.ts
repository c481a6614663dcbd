import { isPrintableAscii, strip } from "./measure.js";

/**
 * Normalizes text for every filter and search, by removing styles and differences of case, accents and character width.
 * Converting through upper case makes ı equal to i, and ß equal to ss.
 */
export function fold(text: string): string {
  if (isPrintableAscii(text)) return text.toLowerCase();
  const bare = strip(text)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "");
  return bare.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

/** A letter with its marks, or a Hangul syllable in parts. */
const UNIT = /[\u1100-\u115f][\u1160-\u11ff]+|\P{M}[\p{M}\uff9e\uff9f]*|\p{M}+/gu;

/**
 * Converts unstyled text with `convert`, and also returns a function that maps a range of the result back to the
 * original.
 */
export function convertTraceably(plain: string, convert: (text: string) => string = fold) {
  if (isPrintableAscii(plain)) return { text: convert(plain), back: (from: number, to: number) => [from, to] as const };
  const [starts, ends]: number[][] = [[], []];
  let text = "";
  for (const { 0: unit, index } of plain.matchAll(UNIT)) {
    text += convert(unit);
    while (starts.length < text.length) {
      starts.push(index);
      ends.push(index + unit.length);
    }
  }
  return { text, back: (from: number, to: number) => [starts[from], ends[to - 1]] as const };
}

import { loadDiff } from "../base/lazy-widgets.cjs";

/** Past this many comparisons the text has been replaced rather than edited. */
const MOST_COMPARISONS = 5_000_000;

/**
 * Joins the lines of an edited text. Those that are still as in `shown`, the lines of `original` without their controls,
 * get those back, and their own line ends.
 */
export function joinAsOriginal(
  lines: readonly string[],
  shown: readonly string[],
  original: string,
  lineEnd: string,
): string {
  const parts = original.split(/(\r\n?|\n)/);
  const result = lines.flatMap((line) => [line, lineEnd]);
  let comparisons = 0;
  const isCommon = (a: number, b: number) => {
    if (++comparisons > MOST_COMPARISONS) throw new RangeError("too many changes");
    return shown[a] === lines[b];
  };
  const restore = (count: number, a: number, b: number) => {
    for (let at = 0; at < 2 * count; at++) result[2 * b + at] = parts[2 * a + at] ?? lineEnd;
  };
  try {
    if (parts.length === 2 * shown.length - 1) loadDiff()(shown.length, lines.length, isCommon, restore);
  } catch {
    // The lines that have been matched so far stay restored.
  }
  return result.slice(0, -1).join("");
}

import { loadDiff } from "../base/lazy-widgets.cjs";

/** If matching needs more comparisons than this, the text is treated as replaced instead of edited. */
const MOST_COMPARISONS = 5_000_000;

/**
 * Returns a function that joins the lines of an edited text. `shown` is the lines of `original` without their control
 * characters. A line that still equals its entry in `shown` gets back its control characters and its original line
 * ending.
 */
export function originalJoiner(
  shown: readonly string[],
  original: string,
  lineEnd: string,
): (lines: string[]) => string {
  const [starts, ends]: number[][] = [[0], []];
  for (const { 0: found, index } of original.matchAll(/\r\n?|\n/g)) {
    ends.push(index);
    starts.push(index + found.length);
  }
  return (lines) => {
    let [text, done, comparisons] = ["", 0, 0];
    let endsInReturn = false;
    const add = (piece: string) => {
      // A lone CR and the LF of an empty line after it would be read as one line end.
      text += endsInReturn && piece[0] === "\n" ? `\n${piece}` : piece;
      endsInReturn = piece.endsWith("\r");
    };
    const isCommon = (a: number, b: number) => {
      if (++comparisons > MOST_COMPARISONS) throw new RangeError("too many changes");
      return shown[a] === lines[b];
    };
    const restore = (count: number, a: number, b: number) => {
      for (; done < b; done++) add(lines[done] + lineEnd);
      done += count;
      const isLast = done === lines.length;
      add(original.slice(starts[a], isLast ? ends[a + count - 1] : starts[a + count]));
      if (!isLast && a + count === shown.length) add(lineEnd);
    };
    try {
      if (starts.length === shown.length) loadDiff()(shown.length, lines.length, isCommon, restore);
    } catch {
      // The lines that have been matched so far stay restored.
    }
    add(lines.slice(done).join(lineEnd));
    return text;
  };
}

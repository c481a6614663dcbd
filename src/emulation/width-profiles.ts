import type { IUnicodeVersionProvider } from "@xterm/headless";
import { eastAsianWidth } from "get-east-asian-width";
import { countGraphemes } from "unicode-segmenter/grapheme";
import { loadStringWidth } from "../base/lazy.cjs";
import { LONGEST_CLUSTER } from "../text/widths.js";

/**
 * How a terminal measures text: by grapheme cluster, as newer ones do; by adding up code points, as most older ones
 * do; or like that but with ambiguous and box-drawing characters two columns wide, as in many East Asian set-ups.
 */
export type WidthBehavior = "graphemes" | "codePoints" | "ambiguousWide";

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

/**
 * Packs a result for xterm.js: a state that must not be 0, the cluster's width so far, and whether the character joins
 * the cluster.
 */
const pack = (width: number, joins: boolean): number => 8 | (width << 1) | Number(joins);

export function widthProvider(behavior: WidthBehavior): IUnicodeVersionProvider {
  const ambiguousAsWide = behavior === "ambiguousWide";
  const wcwidth = (codePoint: number) => {
    if (codePoint < 0x7f) return 1;
    return ZERO_WIDTH.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint, { ambiguousAsWide });
  };
  let cluster = "";
  return {
    version: behavior,
    wcwidth,
    charProperties(codePoint, preceding) {
      const char = String.fromCodePoint(codePoint);
      const widthSoFar = (preceding >> 1) & 3;
      const width = wcwidth(codePoint);
      if (behavior === "graphemes" && widthSoFar > 0 && codePoint >= 0xa9 && countGraphemes(cluster + char) === 1) {
        cluster += char;
        return pack(Math.max(widthSoFar, Math.min(2, loadStringWidth()(cluster, { ambiguousIsNarrow: true }))), true);
      }
      if (width === 0 && widthSoFar > 0) return pack(widthSoFar, true);
      cluster = char;
      return pack(width, false);
    },
  };
}

/**
 * Makes xterm.js give each cluster the width that `measure` returns. A row then has the same width in the outer
 * terminal.
 */
export function measuredWidthProvider(measure: (text: string) => number): IUnicodeVersionProvider {
  const wcwidth = (codePoint: number) =>
    (codePoint < 0x7f ? 1 : Math.min(2, measure(String.fromCodePoint(codePoint)))) as 0 | 1 | 2;
  let cluster = "";
  return {
    version: "measured",
    wcwidth,
    charProperties(codePoint, preceding) {
      const char = String.fromCodePoint(codePoint);
      const widthSoFar = (preceding >> 1) & 3;
      const width = wcwidth(codePoint);
      if (widthSoFar > 0 && codePoint >= 0xa9 && cluster.length < LONGEST_CLUSTER) {
        const joined = countGraphemes(cluster + char) === 1 ? measure(cluster + char) : Infinity;
        // A cell holds at most two columns, so a wider cluster continues in the next cell.
        if (joined <= 2) {
          cluster += char;
          return pack(Math.max(widthSoFar, joined), true);
        }
      }
      if (width === 0 && widthSoFar > 0) return pack(widthSoFar, true);
      cluster = char;
      return pack(width, false);
    },
  };
}

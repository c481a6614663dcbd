import type { IUnicodeVersionProvider } from "@xterm/headless";
import { eastAsianWidth } from "get-east-asian-width";
import { countGraphemes } from "unicode-segmenter/grapheme";
import { loadStringWidth } from "../base/lazy.cjs";

/**
 * How a terminal measures text: by grapheme cluster, as newer ones do; by adding up code points, as most older ones
 * do; or like that but with ambiguous and box-drawing characters two columns wide, as in many East Asian set-ups.
 */
export type WidthBehavior = "graphemes" | "codePoints" | "ambiguousWide";

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

/** xterm.js's packing: a state that must not be 0, the width of the cluster so far, and whether this joins it. */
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

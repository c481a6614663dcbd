import { aString, knownOptions, lookUp } from "../base/check.js";
import { inert } from "../text/measure.js";

/** The characters of a box. An edge that is `""` is left out and takes no room. */
export interface BoxFormat {
  /** The top edge. */
  t: string;
  /** The bottom edge. */
  b: string;
  /** The left edge. */
  l: string;
  /** The right edge. */
  r: string;
  /** The top left corner. */
  tl: string;
  /** The top right corner. */
  tr: string;
  /** The bottom left corner. */
  bl: string;
  /** The bottom right corner. */
  br: string;
  /** The text before the title. */
  pre: string;
  /** The text after the title. */
  post: string;
}

/** The built-in box formats. */
export type BoxFormatName = "single" | "rounded" | "double" | "heavy" | "ascii" | "singleTop" | "doubleTop" | "blank";

/** The name of a box format, or the characters of your own format. Omitted characters default to `""`. */
export type BoxStyle = BoxFormatName | Partial<BoxFormat>;

const NONE: BoxFormat = { t: "", b: "", l: "", r: "", tl: "", tr: "", bl: "", br: "", pre: "", post: "" };

function closed([t, l, tl, tr, bl, br, pre = "", post = ""]: Iterable<string>): BoxFormat {
  return Object.freeze({ t, b: t, l, r: l, tl, tr, bl, br, pre, post });
}

export const BOX_FORMATS: Readonly<Record<BoxFormatName, Readonly<BoxFormat>>> = Object.freeze({
  single: closed("─│┌┐└┘┤├"),
  rounded: closed("─│╭╮╰╯┤├"),
  double: closed("═║╔╗╚╝╡╞"),
  heavy: closed("━┃┏┓┗┛┫┣"),
  ascii: closed("-|++++[]"),
  singleTop: Object.freeze({ ...NONE, t: "─", pre: "┤", post: "├" }),
  doubleTop: Object.freeze({ ...NONE, t: "═", pre: "╡", post: "╞" }),
  blank: closed([" ", "  ", "  ", "  ", "  ", "  "]),
});

/** The built-in formats skip validation. That saves time, because a border's format is resolved on every paint. */
const BUILT_IN: ReadonlySet<BoxStyle> = new Set(Object.values(BOX_FORMATS));

export function boxFormat(style: BoxStyle | undefined, unicode = true): BoxFormat {
  if (style === undefined) return unicode ? BOX_FORMATS.single : BOX_FORMATS.ascii;
  if (typeof style !== "object") return lookUp("box format", style, BOX_FORMATS);
  if (BUILT_IN.has(style)) return style as BoxFormat;
  knownOptions("box format", style, Object.keys(NONE));
  const parts = Object.entries(style).map(([name, chars]) => [
    name,
    inert(aString(`box format part "${name}"`, chars ?? "")),
  ]);
  return { ...NONE, ...Object.fromEntries(parts) };
}

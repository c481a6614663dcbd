import { aString, invalid, knownOptions, oneOf } from "../base/check.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { ALIGNS, type Align, TRUNCATIONS, type Truncation } from "../text/slice.js";
import { type BoxStyle, boxFormat } from "./formats.js";

/** What a box or a panel's border looks like. */
export interface BorderOptions {
  /**
   * The characters of the border: a format name, or your own. Default `"single"`, or `"ascii"` if the locale is set and
   * is not UTF-8.
   */
  format?: BoxStyle | undefined;
  /** The attributes of the lines. */
  attr?: Attr | undefined;
  /** The attributes of individual sides, applied on top of `attr`. The corners belong to the top and bottom sides. */
  sideAttrs?: Partial<Record<"top" | "right" | "bottom" | "left", Attr | undefined>> | undefined;
  /** The text to show in the top edge. It may be styled. */
  title?: string | undefined;
  /** The attributes of the title, applied on top of `attr`. */
  titleAttr?: Attr | undefined;
  /** How a title that is too long is cut. Default `"right"`. */
  truncation?: Truncation | undefined;
  /** The alignment of the title. Default `"center"`. */
  align?: Align | undefined;
}

/** Validates `options` and returns a copy. `more` lists any additional option names that are allowed. */
export function checkedBorder<Options extends BorderOptions>(
  what: string,
  options: Options,
  more: string[] = [],
): Options {
  if (typeof options === "string") throw invalid(what, options, `an object, such as { format: "${options}" }`);
  knownOptions(what, options, ["format", "attr", "title", "titleAttr", "truncation", "align", "sideAttrs", ...more]);
  aString("title", options.title ?? "");
  oneOf("truncation", options.truncation ?? "right", TRUNCATIONS);
  oneOf("alignment", options.align ?? "center", ALIGNS);
  const format = options.format === undefined ? undefined : boxFormat(options.format);
  const checked = { ...options, format, attr: checkedAttr(options.attr), titleAttr: checkedAttr(options.titleAttr) };
  if (options.sideAttrs === undefined) return checked;
  knownOptions("sideAttrs", options.sideAttrs, ["top", "right", "bottom", "left"]);
  const sides = Object.entries(options.sideAttrs).map(([side, attr]) => [side, checkedAttr(attr)]);
  return { ...checked, sideAttrs: Object.fromEntries(sides) };
}

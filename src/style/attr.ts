import { BOLD, DIM, HIDDEN, type Pen, PLAIN, SWITCHES, UNDERLINE, UNDERLINE_SHIFT } from "../ansi/pen.js";
import { splitLink } from "../ansi/sequences.js";
import { aString, defined, invalid, lookUp, oneOf } from "../base/check.js";
import { type Color, packColor, unpackColor } from "../color/color.js";

/** The shape of an underline. A terminal that supports only one shape uses that shape. */
export type UnderlineStyle = "single" | "double" | "curly" | "dotted" | "dashed";

/** Hidden, dim, normal or bold, by number or by name. */
export type Brightness = 0 | "off" | "invisible" | 1 | "low" | "dim" | 2 | "normal" | 3 | "high" | "bright" | "bold";

/**
 * Text attributes: colours and styles. An omitted attribute is inherited from the surrounding text. `false` turns a
 * style off, and `"default"` resets a colour.
 */
export interface Attr {
  /** The colour of the text. */
  fg?: Color | undefined;
  /** The background colour. */
  bg?: Color | undefined;
  /** The colour of the underline; by default that of the text. */
  underlineColor?: Color | undefined;
  /** Heavier or brighter text. */
  bold?: boolean | undefined;
  /** Fainter text. */
  dim?: boolean | undefined;
  /** Slanted text. */
  italic?: boolean | undefined;
  /** Underlines the text. Use `true` for a single line, or name a shape. */
  underline?: boolean | UnderlineStyle | undefined;
  /** Blinking text. */
  blink?: boolean | undefined;
  /** Swaps the text colour and the background colour. */
  reverse?: boolean | undefined;
  /** The text takes up space but is not visible. */
  hidden?: boolean | undefined;
  /** A line through the text. */
  strikethrough?: boolean | undefined;
  /** A line above the text. */
  overline?: boolean | undefined;
  /** The address that the text links to; `""` for none. */
  link?: string | undefined;
  /** Shorthand that sets `hidden`, `dim` and `bold` together. */
  brightness?: Brightness | undefined;
}

const KEYS = ["fg", "bg", "underlineColor", ...SWITCHES.map(({ name }) => name), "underline", "link", "brightness"];
const UNDERLINES = [false, "single", "double", "curly", "dotted", "dashed", true] as const;
// biome-ignore format: one level a line
const BRIGHTNESS = {
  0: HIDDEN, off: HIDDEN, invisible: HIDDEN,
  1: DIM, low: DIM, dim: DIM,
  2: 0, normal: 0,
  3: BOLD, high: BOLD, bright: BOLD, bold: BOLD,
};

export function brightnessFlags(level: Brightness): number {
  return lookUp("brightness", String(level), BRIGHTNESS);
}

function underlineFlags(style: unknown): number {
  return (style === true ? 1 : UNDERLINES.indexOf(oneOf("underline", style, UNDERLINES))) << UNDERLINE_SHIFT;
}

const FLAGS = new Map<string, number>(SWITCHES.map(({ name, flag }) => [name, flag]));

function applyRare(pen: Pen, key: string, value: unknown, dark: boolean): void {
  const flag = FLAGS.get(key);
  if (flag !== undefined) {
    if (typeof value !== "boolean") throw invalid(key, value, "true or false");
    pen.flags = value ? pen.flags | flag : pen.flags & ~flag;
    return;
  }
  switch (key) {
    case "underline":
      pen.flags = (pen.flags & ~UNDERLINE) | underlineFlags(value);
      return;
    case "brightness":
      pen.flags = (pen.flags & ~(BOLD | DIM | HIDDEN)) | brightnessFlags(value as Brightness);
      return;
    case "underlineColor":
      pen.underlineColor = packColor(value as Color, dark);
      return;
    case "link":
      pen.link = aString("link", value);
      return;
    default:
      oneOf("attribute", key, KEYS);
  }
}

/**
 * Applies `attr` on top of `pen`, and throws if `attr` is invalid. This runs for every piece of text in a frame, so it
 * visits only the keys that are present, and stays small enough to be inlined.
 */
export function applyAttr(pen: Pen, attr: Attr, dark: boolean): Pen {
  if (typeof attr !== "object" || attr === null) throw invalid("attributes", attr, 'an object such as { fg: "red" }');
  for (const key in attr) {
    const value = attr[key as keyof Attr];
    if (value === undefined) continue;
    if (key === "fg") pen.fg = packColor(value as Color, dark);
    else if (key === "bg") pen.bg = packColor(value as Color, dark);
    else applyRare(pen, key, value, dark);
  }
  return pen;
}

export function penOf(attr: Attr | undefined, dark: boolean, base: Pen = PLAIN): Pen {
  return attr === undefined ? base.clone() : applyAttr(base.clone(), attr, dark);
}

/**
 * Validates and copies `attr`, so that an invalid attribute throws when it is passed in and not when it is first drawn.
 */
export function checkedAttr<T extends Attr | undefined>(attr: T): T {
  penOf(attr, true);
  return attr && defined(attr);
}

/** Returns the attributes in which `pen` differs from a plain pen. */
export function attrOf(pen: Pen): Attr {
  const attr: Attr = {};
  if (pen.fg) attr.fg = unpackColor(pen.fg);
  if (pen.bg) attr.bg = unpackColor(pen.bg);
  if (pen.underlineColor) attr.underlineColor = unpackColor(pen.underlineColor);
  for (const { name, flag } of SWITCHES) if (pen.flags & flag) attr[name] = true;
  const underline = (pen.flags & UNDERLINE) >> UNDERLINE_SHIFT;
  if (underline) attr.underline = underline === 1 || UNDERLINES[underline];
  if (pen.link) attr.link = splitLink(pen.link)[0];
  return attr;
}

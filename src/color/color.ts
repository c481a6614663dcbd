// Anything that uses culori's types is left out of the declaration files, because users do not have those types
// installed.
import type { Color as CuloriColor } from "culori";
import { COLOR_KIND, DEFAULT_COLOR, INDEXED, NAMED, type PackedColor, RGB } from "../ansi/pen.js";
import { BoundedCache } from "../base/cache.js";
import { invalid } from "../base/check.js";
import { loadCulori } from "../base/lazy.cjs";
import { clamp } from "../base/numbers.js";

/** @inline */
type BaseName = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";

/** One of the 16 colours that the terminal's theme defines. */
export type AnsiColor = BaseName | `bright${Capitalize<BaseName>}`;

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/**
 * A colour: an ANSI name, `"default"`, a palette index from 0 to 255, `[r, g, b]`, any CSS colour, or a pair of colours
 * for light and dark themes. A name that is both an ANSI and a CSS name means the ANSI colour.
 */
export type Color = AnsiColor | "default" | (string & {}) | number | Rgb | ThemedColor;

/** A colour that follows the terminal's theme. The theme counts as dark until the terminal says otherwise. */
export interface ThemedColor {
  /** The colour on a light background. */
  light: Color;
  /** The colour on a dark background. */
  dark: Color;
}

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;

export const capitalize = (word: string): string => word[0].toUpperCase() + word.slice(1);

export const ANSI_NAMES = [...BASE_NAMES, ...BASE_NAMES.map((name) => `bright${capitalize(name)}`)] as AnsiColor[];

const EXPECTED = `an ANSI name (${ANSI_NAMES.join(", ")}, default), an index from 0 to 255, [r, g, b], a CSS colour or { light, dark }`;

export const toRgb = (value: number): Rgb => [(value >> 16) & 255, (value >> 8) & 255, value & 255];
export const fromRgb = (rgb: Rgb): number => (rgb[0] << 16) | (rgb[1] << 8) | rgb[2];

/**
 * Brings a colour into sRGB as CSS Color 4 does: by reducing its chroma until clipping it is hardly noticeable.
 * @internal
 */
export function mapToSrgb(color: CuloriColor): { r: number; g: number; b: number } {
  const { converter, differenceEuclidean, inGamut, clampGamut } = loadCulori();
  const asRgb = converter("rgb");
  if (inGamut("rgb")(color)) return asRgb(color);
  const current = { ...converter("oklch")(color) };
  if (current.l >= 1) return { r: 1, g: 1, b: 1 };
  if (current.l <= 0) return { r: 0, g: 0, b: 0 };

  // culori's own toGamut searches on past the specification's stopping point, and so gives slightly other colours.
  const noticeable = 0.02;
  const precision = 0.0001;
  const distance = differenceEuclidean("oklab");
  const clip = () => asRgb(clampGamut("rgb")(current) as CuloriColor);
  let clipped = clip();
  if (distance(clipped, current) < noticeable) return clipped;
  let lowFits = true;
  for (let low = 0, high = current.c; high - low > precision; ) {
    current.c = (low + high) / 2;
    if (lowFits && inGamut("rgb")(current)) {
      low = current.c;
      continue;
    }
    clipped = clip();
    const error = distance(clipped, current);
    if (error >= noticeable) high = current.c;
    else if (noticeable - error < precision) break;
    else {
      lowFits = false;
      low = current.c;
    }
  }
  return clipped;
}

/** @internal */
export function fromCulori(color: CuloriColor): Rgb {
  const { r, g, b } = mapToSrgb(color);
  const byte = (channel: number) => clamp(Math.round((channel || 0) * 255), 0, 255);
  return [byte(r), byte(g), byte(b)];
}

/** @internal */
export function parseCss(text: string): CuloriColor | undefined {
  const css = text.trim().toLowerCase();
  // culori accepts hex digits without "#", so it would read strings such as "bad" and "208" as colours.
  if (/^[\da-f]+$/.test(css)) return undefined;
  try {
    return loadCulori().parse(css);
  } catch {
    return undefined;
  }
}

const NAMES = new Map<string, PackedColor>(ANSI_NAMES.map((name, index) => [name, NAMED | index]));
NAMES.set("default", DEFAULT_COLOR).set("transparent", DEFAULT_COLOR);
const parsed = new BoundedCache<string, PackedColor>(4096);

/** Reads `#rrggbb` with no cache, since gradients make new ones all the time. Returns -1 for anything else. */
function hexValue(text: string): number {
  if (text.length !== 7 || text.charCodeAt(0) !== 0x23) return -1;
  let value = 0;
  for (let at = 1; at < 7; at++) {
    const code = text.charCodeAt(at);
    const lower = code | 0x20;
    if (code >= 0x30 && code <= 0x39) value = (value << 4) | (code - 0x30);
    else if (lower >= 0x61 && lower <= 0x66) value = (value << 4) | (lower - 0x57);
    else return -1;
  }
  return value;
}

/** Parses a colour string. Returns `undefined` if the string is not a colour. */
export function packString(text: string): PackedColor | undefined {
  const hex = hexValue(text);
  if (hex >= 0) return RGB | hex;
  const known = NAMES.get(text) ?? parsed.get(text);
  if (known !== undefined) return known;
  const css = parseCss(text);
  return css && parsed.remember(text, RGB | fromRgb(fromCulori(css)));
}

const isByte = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 255;

export function isRgb(value: unknown): value is Rgb {
  return Array.isArray(value) && value.length === 3 && isByte(value[0]) && isByte(value[1]) && isByte(value[2]);
}

export function packColor(color: Color, dark: boolean): PackedColor {
  return typeof color === "number" && color >= 0 && color <= 255 ? INDEXED | color : packOther(color, dark);
}

/** This code is separate from `packColor`, so that `packColor` stays small enough for V8 to inline. */
function packOther(color: Color, dark: boolean): PackedColor {
  if (typeof color === "string") {
    const packed = packString(color);
    if (packed !== undefined) return packed;
  } else if (isRgb(color)) {
    return RGB | fromRgb(color);
  } else if (typeof color === "object" && color !== null && "light" in color && "dark" in color) {
    // Pack both colours, so that an invalid colour throws now and not when the theme changes.
    const onLight = packColor(color.light, dark);
    const onDark = packColor(color.dark, dark);
    return dark ? onDark : onLight;
  }
  throw invalid("colour", color, EXPECTED);
}

export function unpackColor(color: PackedColor): Color {
  const kind = color & COLOR_KIND;
  if (kind === DEFAULT_COLOR) return "default";
  if (kind === RGB) return toRgb(color);
  return kind === NAMED ? ANSI_NAMES[color & 15] : color & 255;
}

// Parses the colour notations that theme files use.
import { loadCulori } from "../base/lazy.cjs";
import { clamp } from "../base/numbers.js";
import { fromRgb, type Rgb, toRgb } from "../color/color.js";

export interface ColorValue {
  rgb: Rgb;
  /** From 0 (transparent) to 1 (opaque). */
  opacity: number;
}

/** The names to which X11 gives other colours than CSS does. */
const X11_NAMES = new Map([
  ["green", 0x00ff00],
  ["gray", 0xbebebe],
  ["grey", 0xbebebe],
  ["maroon", 0xb03060],
  ["purple", 0xa020f0],
]);
/** The channels that are on in each pure hue, and their level in the shades `red1` to `red4`. */
const X11_HUES: Record<string, number> = {
  red: 0x010000,
  green: 0x000100,
  blue: 0x000001,
  yellow: 0x010100,
  magenta: 0x010001,
  cyan: 0x000101,
};
const X11_SHADES = [0xff, 0xee, 0xcd, 0x8b];

function namedColor(name: string, hasX11Names: boolean): number | undefined {
  const percent = /^gr[ae]y(\d\d?|100)$/.exec(name)?.[1];
  if (percent) return Math.round(Number(percent) * 2.55) * 0x010101;
  const [, hue, shade] = /^(red|green|blue|yellow|magenta|cyan)([1-4])$/.exec(name) ?? [];
  if (hue) return X11_HUES[hue] * X11_SHADES[Number(shade) - 1];
  return hasX11Names ? X11_NAMES.get(name) : undefined;
}

const toLevel = (share: number): number => Math.round(clamp(share, 0, 1) * 255);
const fromShares = ([red, green, blue]: number[], opacity = 1): ColorValue => ({
  rgb: [toLevel(red), toLevel(green), toLevel(blue)],
  opacity,
});

export function parseColor(value: string, hasX11Names: boolean): ColorValue | undefined {
  const text = value.toLowerCase().replace(/(?<=[a-z]) (?=[a-z])/g, "");
  const [, hex, alpha = "ff"] = /^(?:#|0x)?([0-9a-f]{6})([0-9a-f]{2})?$/.exec(text) ?? [];
  const packed = hex ? Number.parseInt(hex, 16) : namedColor(text, hasX11Names);
  if (packed !== undefined) return { rgb: toRgb(packed), opacity: Number.parseInt(alpha, 16) / 255 };
  const parts =
    /^rgba?:([0-9a-f]{1,4})\/([0-9a-f]{1,4})\/([0-9a-f]{1,4})(?:\/[0-9a-f]{1,4})?$/.exec(text) ??
    /^#([0-9a-f]{4})([0-9a-f]{4})([0-9a-f]{4})$/.exec(text);
  if (parts) return fromShares(parts.slice(1).map((part) => Number.parseInt(part, 16) / (16 ** part.length - 1)));
  // A short number without "#" is more likely an index, or a colour with digits missing.
  const css = /^[0-9a-f]{4}$|^\d+$/.test(text)
    ? undefined
    : loadCulori().rgb(text.replace(/^hsl:(\S+) (\S+) (\S+)$/, "hsl($1 $2% $3%)"));
  return css && fromShares([css.r, css.g, css.b], css.alpha);
}

export const toHex = (rgb: Rgb): string => `#${fromRgb(rgb).toString(16).padStart(6, "0")}`;

/** What a translucent colour looks like on a background. */
export const blend = ({ rgb, opacity }: ColorValue, background: Rgb): Rgb =>
  fromShares(rgb.map((level, channel) => (level * opacity + background[channel] * (1 - opacity)) / 255)).rgb;

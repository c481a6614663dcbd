// The colour arithmetic that a look needs before the first frame. Loading the colour library for it would delay that
// frame.
import type { Rgb } from "./color.js";

export function mix(from: Rgb, to: Rgb, amount: number): Rgb {
  const channel = (at: number) => Math.round(from[at] + (to[at] - from[at]) * amount);
  return [channel(0), channel(1), channel(2)];
}

function luminance(color: Rgb): number {
  const [r, g, b] = color.map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export const isDark = (foreground: Rgb, background: Rgb): boolean => luminance(background) < luminance(foreground);

/** WCAG 2's ratio. */
export function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/**
 * Mixes `from` towards `to`, and returns the first colour whose contrast with `behind` is at least `ratio`. Falls back
 * to `to`. `shown` maps a colour to the colour that the terminal will really show.
 */
export function firstReadable(from: Rgb, to: Rgb, behind: Rgb, ratio: number, shown = (color: Rgb) => color): Rgb {
  for (let step = 0; step < 50; step++) {
    const color = shown(mix(from, to, step / 50));
    if (contrast(color, behind) >= ratio) return color;
  }
  return to;
}

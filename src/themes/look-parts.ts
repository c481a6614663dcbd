// What the bundled looks have in common.
import { ANSI_NAMES, type Color } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { contrast, mix } from "../color/tints.js";
import { BOX_FORMATS } from "../draw/formats.js";
import type { Look } from "../draw/look.js";
import type { Attr } from "../style/attr.js";

export const [RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN] = [1, 2, 3, 4, 5, 6];

export const SHAPE: Partial<Look> = {
  borderFormat: { ...BOX_FORMATS.rounded, pre: "─ ", post: " " },
  titleAlign: "left",
  borderPadding: 1,
};

export const huesBy = (colorOf: (index: number) => Color): Look["hues"] =>
  Object.fromEntries([RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN].map((index) => [ANSI_NAMES[index], colorOf(index)]));

/** Returns dim text, unless dim text would have too little contrast in this theme. */
export const faint = ({ foreground, background }: Theme): Attr => ({
  dim: contrast(mix(background, foreground, 2 / 3), background) >= 3.2,
});

/** A look for a terminal with 16 colours. It uses only the colours that are readable on the theme's background. */
export function named(theme: Theme, hue: number): Partial<Look> {
  const { background, ansi } = theme;
  const isReadable = (at: number) => contrast(ansi[at], background) >= 4.2;
  const index = [hue, hue + 8, CYAN, CYAN + 8].find(isReadable);
  const accent: Attr = index === undefined ? {} : { fg: ANSI_NAMES[index] };
  const muted = faint(theme);
  const bold = { ...accent, bold: true };
  return {
    border: muted,
    focusedBorder: bold,
    key: bold,
    header: bold,
    match: { ...bold, reverse: true },
    muted,
    accent,
    title: { bold: true, dim: false },
    hues: huesBy((at) => ANSI_NAMES[[at, at + 8].find(isReadable) ?? -1] ?? "default"),
  };
}

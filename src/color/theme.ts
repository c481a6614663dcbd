import { COLOR_KIND, DEFAULT_COLOR, type PackedColor, RGB } from "../ansi/pen.js";
import { invalid } from "../base/check.js";
import { isRgb, type Rgb, toRgb } from "./color.js";

/** The colours that a terminal is set to. */
export interface Theme {
  /** The default colour of text. */
  foreground: Rgb;
  /** The default colour behind text. */
  background: Rgb;
  /** The 16 ANSI colours, from black to bright white. */
  ansi: readonly Rgb[];
  /** Whether the background is darker than the text. */
  dark: boolean;
  /** The theme's name. */
  name?: string | undefined;
  /** The theme's author. */
  author?: string | undefined;
  /** The colour of the cursor. */
  cursor?: Rgb | undefined;
  /** The colour behind selected text. */
  selectionBackground?: Rgb | undefined;
  /** The colour of selected text. */
  selectionForeground?: Rgb | undefined;
}

export const VGA: Theme = {
  foreground: [170, 170, 170],
  background: [0, 0, 0],
  // biome-ignore format: one row of normal colours, one of bright
  ansi: [
    0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa,
    0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
  ].map(toRgb),
  dark: true,
};

/** Blue is too dark on most dark themes, and cyan too pale on most light ones. */
export const ACCENT = { light: "blue", dark: "cyan" } as const;

/**
 * The colours that mark a failure. With protanopia, red text on a dark background is almost invisible, but white on red
 * is readable.
 */
export const ALARM = { fg: 231, bg: "red" } as const;

export function checkedTheme(theme: Theme): Theme {
  if (Array.isArray(theme?.ansi) && theme.ansi.length === 16 && theme.ansi.every(isRgb)) return theme;
  throw invalid("theme", theme, "an object whose `ansi` holds 16 colours as [r, g, b]");
}

export function isFullTheme(theme: Theme | undefined): theme is Theme {
  return (
    Array.isArray(theme?.ansi) &&
    theme.ansi.length === 16 &&
    [theme.foreground, theme.background, ...theme.ansi].every(isRgb)
  );
}

export function checkedFullTheme(theme: Theme): Theme {
  if (isFullTheme(checkedTheme(theme))) return theme;
  throw invalid("theme", theme, "a foreground and a background as [r, g, b]");
}

/**
 * Holds a terminal's current theme. A theme change replaces the `current` object, so caches can detect it by identity.
 */
export interface ThemeSlot {
  current: Theme;
}

/**
 * The theme of the process's own terminal. It is kept here so that `style` can use it without loading the terminal
 * code.
 */
export const processTheme: ThemeSlot = { current: VGA };

/** The colour of a palette index: the theme's below 16, then the 6 x 6 x 6 cube, then 24 greys. */
export function indexedRgb(index: number, theme: Theme): Rgb {
  if (index < 16) return theme.ansi[index];
  if (index >= 232) {
    const grey = 8 + 10 * (index - 232);
    return [grey, grey, grey];
  }
  const level = (step: number) => (step % 6 === 0 ? 0 : 55 + 40 * (step % 6));
  const cube = index - 16;
  return [level(Math.floor(cube / 36)), level(Math.floor(cube / 6)), level(cube)];
}

/** Resolves a packed colour to its RGB value under `theme`. */
export function resolveRgb(color: PackedColor, theme: Theme, role: "foreground" | "background" = "foreground"): Rgb {
  if (color === DEFAULT_COLOR) return theme[role];
  return (color & COLOR_KIND) === RGB ? toRgb(color) : indexedRgb(color & 255, theme);
}

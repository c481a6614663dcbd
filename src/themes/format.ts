import { lookUp } from "../base/check.js";
import { checkedFullTheme, type Theme } from "../color/theme.js";
import { inert } from "../text/measure.js";
import { toHex } from "./color-values.js";
import { FORMATS, type Keys } from "./formats.js";
import { loadToml } from "./lazy-themes.cjs";

/** The formats that {@link formatTheme} writes. */
export type ThemeFormat = "kitty" | "wezterm" | "alacritty" | "ghostty";

type Pairs = [key: string, color: string][];

function toToml(pairs: Pairs): string {
  const root: Record<string, unknown> = {};
  for (const [key, color] of pairs) {
    const path = key.split(".");
    let table = root;
    for (const [at, name] of path.slice(0, -1).entries()) {
      table[name] ??= /^\d/.test(path[at + 1]) ? [] : {};
      table = table[name] as Record<string, unknown>;
    }
    table[path[path.length - 1]] = color;
  }
  return loadToml().stringify(root).trimEnd();
}

/**
 * WezTerm's `cursor_bg` colours only a focused block cursor. A bar, an underline and an outline use `cursor_border`.
 */
const withCursorBorder = ([key, color]: Pairs[number]): Pairs =>
  (key === "colors.cursor_bg" ? [key, "colors.cursor_border"] : [key]).map((name) => [name, color]);

const WRITERS: Record<ThemeFormat, [Keys, (pairs: Pairs) => string]> = {
  kitty: [FORMATS.kitty, (pairs) => pairs.map((pair) => pair.join(" ")).join("\n")],
  wezterm: [FORMATS.WezTerm, (pairs) => toToml(pairs.flatMap(withCursorBorder))],
  alacritty: [FORMATS.Alacritty, toToml],
  ghostty: [
    FORMATS.Ghostty,
    (pairs) =>
      pairs
        .map(([key, color]) =>
          key.startsWith("palette.") ? `palette = ${key.slice(8)}=${color}` : `${key} = ${color}`,
        )
        .join("\n"),
  ],
};

/** Formats a theme as the text of a terminal's theme file. The theme's name and author are written as comments. */
export function formatTheme(theme: Theme, format: ThemeFormat): string {
  const [keys, write] = lookUp("theme format", format, WRITERS);
  checkedFullTheme(theme);
  const parts = ["foreground", "background", "cursor", "selectionBackground", "selectionForeground"] as const;
  const colors = [
    ...parts.map((part) => [keys[part], theme[part]] as const),
    ...keys.ansi.map((names, at) => [names, theme.ansi[at]] as const),
  ];
  const credits = (["name", "author"] as const).flatMap((part) =>
    theme[part] ? `## ${part}: ${inert(theme[part])}\n` : [],
  );
  return `${credits.join("")}${write(colors.flatMap(([[key], rgb]): Pairs => (rgb ? [[key, toHex(rgb)]] : [])))}\n`;
}

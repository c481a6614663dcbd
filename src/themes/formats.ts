// The names that each format gives to the parts of a theme.
import { ANSI_NAMES } from "../color/color.js";

/**
 * For each part of a theme, the names of the settings that can define it. The first setting that is present is used.
 */
export interface Keys {
  foreground: string[];
  background: string[];
  ansi: string[][];
  cursor: string[];
  selectionBackground: string[];
  selectionForeground: string[];
  name: string[];
  author: string[];
  /** Whether `green` and a few other names mean X11's colours, and not those of CSS. */
  hasX11Names?: boolean | undefined;
  /** Whether the terminal rejects a colour with eight hexadecimal digits, whose opacity might be first or last. */
  rejectsAlpha?: boolean | undefined;
  /** The translucent colours that the terminal mixes with its background. It ignores the opacity of the others. */
  blends?: "selection" | "all" | undefined;
}

const NAMES = ANSI_NAMES.slice(0, 8);
const sixteen = (key: (index: number, name: string, isBright: boolean) => string[]) =>
  Array.from({ length: 16 }, (_, index) => key(index, NAMES[index % 8], index >= 8));
const BASE16 = [0, 8, 11, 10, 13, 14, 12, 5, 3, 8, 11, 10, 13, 14, 12, 7].map((index) => `base0${index.toString(16)}`);
/**
 * The base24 keys for bright red, green, yellow, blue, magenta and cyan. If one is missing, the base16 colour is the
 * fallback.
 */
const BASE24 = [undefined, "base12", "base14", "base13", "base16", "base17", "base15"];
const base = (name: string) => [name, `palette.${name}`];

function keys(prefix: string, ansi: string[][], cursor: string, selection: [string, string]): Keys {
  return {
    foreground: [`${prefix}foreground`],
    background: [`${prefix}background`],
    ansi,
    cursor: [cursor],
    selectionBackground: [selection[0]],
    selectionForeground: [selection[1]],
    name: ["name", "metadata.name", "scheme"],
    author: ["author", "metadata.author"],
  };
}

const BASE_KEYS: Keys = {
  ...keys("", BASE16.map(base), "", ["", ""]),
  foreground: base("base05"),
  background: base("base00"),
  cursor: base("base05"),
  selectionBackground: base("base02"),
};
const NUMBERED = sixteen((index) => [`color${index}`]);
const iterm = (name: string) => [`${name} color`, `${name} color (dark)`];

export const FORMATS = {
  kitty: {
    ...keys("", NUMBERED, "cursor", ["selection_background", "selection_foreground"]),
    hasX11Names: true,
    rejectsAlpha: true,
  },
  Ghostty: {
    ...keys(
      "",
      sixteen((index) => [`palette.${index}`]),
      "cursor-color",
      ["selection-background", "selection-foreground"],
    ),
    hasX11Names: true,
  },
  WezTerm: {
    ...keys(
      "colors.",
      sixteen((index, _, isBright) => [`colors.${isBright ? "brights" : "ansi"}.${index % 8}`]),
      "colors.cursor_bg",
      ["colors.selection_bg", "colors.selection_fg"],
    ),
    blends: "selection",
  },
  Alacritty: {
    ...keys(
      "colors.primary.",
      sixteen((_, name, isBright) => [`colors.${isBright ? "bright" : "normal"}.${name}`]),
      "",
      ["colors.selection.background", ""],
    ),
    cursor: ["colors.cursor.cursor", "colors.cursor.background"],
    selectionForeground: ["colors.selection.text", "colors.selection.foreground"],
  },
  litmus: keys(
    "colors.",
    sixteen((_, name, isBright) => [`colors.ansi.${isBright ? "bright_" : ""}${name}`]),
    "colors.cursor",
    ["colors.selection_background", "colors.selection_foreground"],
  ),
  "Windows Terminal": keys(
    "",
    sixteen((_, name, isBright) =>
      [name.replace("magenta", "purple"), name].map((word) => (isBright ? "bright" : "") + word),
    ),
    "cursorcolor",
    ["selectionbackground", "selectionforeground"],
  ),
  base16: BASE_KEYS,
  base24: {
    ...BASE_KEYS,
    ansi: BASE16.map((fallback, index) => [BASE24[index - 8] ?? fallback, fallback].flatMap(base)),
  },
  Rio: keys(
    "colors.",
    sixteen((_, name, isBright) => [`colors.${isBright ? "light-" : ""}${name}`]),
    "colors.cursor",
    ["colors.selection-background", "colors.selection-foreground"],
  ),
  foot: {
    ...keys(
      "",
      sixteen((index, _, isBright) => [`${isBright ? "bright" : "regular"}${index % 8}`]),
      "cursor",
      ["selection-background", "selection-foreground"],
    ),
    rejectsAlpha: true,
  },
  Xresources: {
    ...keys("", NUMBERED, "cursorcolor", ["highlightcolor", "highlighttextcolor"]),
    hasX11Names: true,
    rejectsAlpha: true,
  },
  iTerm2: {
    ...keys(
      "",
      sixteen((index) => iterm(`ansi ${index}`)),
      "",
      ["", ""],
    ),
    foreground: iterm("foreground"),
    background: iterm("background"),
    cursor: iterm("cursor"),
    selectionBackground: iterm("selection"),
    selectionForeground: iterm("selected text"),
  },
  "VS Code": {
    ...keys(
      "terminal.",
      sixteen((_, name, isBright) => [`terminal.ansi${isBright ? "bright" : ""}${name}`]),
      "terminalcursor.foreground",
      ["", "terminal.selectionforeground"],
    ),
    background: ["terminal.background", "panel.background", "editor.background"],
    selectionBackground: ["terminal.selectionbackground", "editor.selectionbackground"],
    blends: "all",
  },
} satisfies Record<string, Keys>;

export type FormatName = keyof typeof FORMATS;

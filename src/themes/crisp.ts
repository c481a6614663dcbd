import type { Rgb } from "../color/color.js";
import { nearestIndex } from "../color/nearest.js";
import { ACCENT, indexedRgb, type Theme } from "../color/theme.js";
import { contrast, firstReadable, mix } from "../color/tints.js";
import type { Look, LookContext } from "../draw/look.js";
import type { Attr } from "../style/attr.js";
import { BLUE, faint, GREEN, huesBy, named, RED, SHAPE, YELLOW } from "./look-parts.js";

const MARKS: Look["marks"] = {
  checked: ["[✓]", "[x]"],
  unchecked: "[ ]",
  on: ["●", "(*)"],
  off: ["○", "( )"],
  buttonStart: "[ ",
  buttonEnd: " ]",
  tabStart: " ",
  tabEnd: " ",
};

/** Without tinted backgrounds, brackets mark the buttons and underlines mark the fields. */
const UNTINTED: Partial<Look> = {
  ...SHAPE,
  marks: MARKS,
  compactKeys: true,
  diffSyntax: true,
  field: { underline: true },
  hover: { bold: true },
  selectedButton: { reverse: true, bold: true },
  inactiveSelection: { bold: true },
};

/**
 * Mixes every colour from the theme's colours. `shown` maps a colour to the colour that the terminal will really show.
 */
function tinted({ foreground, background, ansi, dark }: Theme, shown: (color: Rgb) => Rgb): Partial<Look> {
  const extreme: Rgb = dark ? [255, 255, 255] : [0, 0, 0];
  const grey = (amount: number) => shown(mix(background, extreme, amount));
  const blue = firstReadable(ansi[BLUE], extreme, background, 4.5);
  const [surface, field, raised] = [0.045, 0.1, 0.16].map(grey);
  const [selection, focusedField] = [0.28, 0.2].map((amount) => shown(mix(background, blue, amount)));
  // Selected rows and fields keep the colours of their text, so those colours must be readable on the strongest tint.
  const [strongest] = [selection, raised, focusedField].sort(
    (a, b) => contrast(b, background) - contrast(a, background),
  );
  const readable = (color: Rgb, ratio: number, behind = strongest) =>
    firstReadable(color, extreme, behind, ratio, shown);
  const [accent, text, quiet] = [readable(blue, 3.7), readable(foreground, 4.8), readable(background, 3.15, surface)];
  const on = (bg: Rgb): Attr => ({ bg, fg: text });
  const solid: Attr = { fg: shown(background), bg: accent, bold: true };
  const hue = (index: number) => readable(mix(ansi[index], foreground, 0.25), 3.7);
  return {
    ...UNTINTED,
    marks: { ...MARKS, buttonStart: "  ", buttonEnd: "  " },
    keepRowColors: true,
    border: { fg: quiet },
    focusedBorder: { fg: accent },
    title: { fg: text, bold: true },
    focusedTitle: { fg: accent, bold: true },
    bar: { ...on(field), bold: true },
    key: { fg: accent, bold: true },
    selection: { ...on(selection), bold: true },
    inactiveSelection: on(field),
    header: { fg: accent, bold: true },
    match: solid,
    muted: { fg: readable(background, 3.15) },
    accent: { fg: accent },
    surface: { bg: surface },
    hues: huesBy(hue),
    button: on(raised),
    selectedButton: solid,
    field: on(field),
    focusedField: on(focusedField),
    hover: on(raised),
    backdrop: { fg: readable(background, 3.15, background) },
    success: { fg: hue(GREEN) },
    warning: { fg: hue(YELLOW) },
    error: { fg: hue(RED) },
  };
}

function inNamedColors(theme: Theme): Partial<Look> {
  const look = named(theme, BLUE);
  const { red, green, yellow } = look.hues ?? {};
  return {
    ...UNTINTED,
    ...look,
    selectedButton: look.match,
    backdrop: faint(theme),
    success: { fg: green },
    warning: { fg: yellow },
    error: { fg: red },
  };
}

export function crisp({ theme, fidelity }: LookContext): Partial<Look> {
  if (fidelity === "plain")
    return { ...UNTINTED, borderFormat: undefined, marks: { ...MARKS, tabStart: "[", tabEnd: "]" } };
  const muted = theme ? faint(theme) : { dim: true };
  // Without colour, keep the default borders, because they become thicker to show the focus.
  if (fidelity === "noColor") return { ...UNTINTED, borderFormat: undefined, muted, backdrop: muted };
  if (theme === undefined)
    return {
      ...UNTINTED,
      border: muted,
      title: { bold: true, dim: false },
      focusedTitle: { fg: ACCENT, bold: true },
      selectedButton: { fg: ACCENT, reverse: true, bold: true },
      backdrop: muted,
    };
  if (fidelity === "ansi") return inNamedColors(theme);
  return tinted(theme, fidelity === "trueColor" ? (color) => color : (color) => indexedRgb(nearestIndex(color), theme));
}

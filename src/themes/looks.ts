import { ANSI_NAMES, type Color, type Rgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { BOX_FORMATS } from "../draw/formats.js";
import type { Look, LookContext, LookSource } from "../draw/look.js";
import type { Attr } from "../style/attr.js";
import { contrast, firstReadable, mix } from "./tints.js";

const [BLUE, MAGENTA, CYAN] = [4, 5, 6];
const SHAPE: Partial<Look> = {
  borderFormat: { ...BOX_FORMATS.rounded, pre: "─ ", post: " " },
  titleAlign: "left",
  borderPadding: 1,
};

const huesBy = (colorOf: (index: number) => Color): Look["hues"] =>
  Object.fromEntries([1, 2, 3, 4, 5, 6].map((index) => [ANSI_NAMES[index], colorOf(index)]));

/** Surfaces and a selection mixed from the theme's own colours. The ratios leave room for colour-vision deficiencies. */
function tinted({ foreground, background, ansi, dark }: Theme, hue: number, hasSolidBars: boolean): Partial<Look> {
  const extreme: Rgb = dark ? [255, 255, 255] : [0, 0, 0];
  const surface = mix(background, foreground, 0.07);
  const accent = firstReadable(ansi[hue], extreme, surface, 4.5);
  const quiet = firstReadable(background, foreground, surface, 3.35);
  const on = (bg: Rgb): Attr => ({ bg, fg: firstReadable(foreground, extreme, bg, 5) });
  const solid: Attr = { fg: background, bg: accent, bold: true };
  return {
    border: { fg: quiet },
    focusedBorder: { fg: accent },
    title: { fg: foreground, bold: true },
    focusedTitle: { fg: accent, bold: true },
    bar: hasSolidBars ? solid : { ...on(mix(background, accent, 0.16)), bold: true },
    key: { fg: accent, bold: true },
    selection: hasSolidBars ? solid : { ...on(mix(background, accent, 0.3)), bold: true },
    inactiveSelection: on(mix(background, foreground, 0.14)),
    header: { fg: accent, bold: true },
    match: solid,
    muted: { fg: firstReadable(background, foreground, surface, 3.7) },
    accent: { fg: accent },
    surface: { bg: surface },
    hues: huesBy((index) => firstReadable(ansi[index], extreme, surface, 4.5)),
  };
}

/** Dim, where that can still be read. */
const faint = ({ foreground, background }: Theme): Attr => ({
  dim: contrast(mix(background, foreground, 2 / 3), background) >= 3.2,
});

/** With 16 colours, those of them that can be read. */
function named(theme: Theme, hue: number): Partial<Look> {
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

function lookWith(hue: number, hasSolidBars: boolean): (context: LookContext) => Partial<Look> {
  return ({ theme, fidelity }) => {
    // Without colour, the default lines stay, since they thicken to show the focus.
    if (fidelity === "plain" || fidelity === "noColor")
      return { ...SHAPE, borderFormat: undefined, muted: theme && faint(theme) };
    if (theme === undefined) return SHAPE;
    return { ...SHAPE, ...(fidelity === "trueColor" ? tinted(theme, hue, hasSolidBars) : named(theme, hue)) };
  };
}

/** The looks that come with the package. */
export interface Looks {
  /** Quiet rounded borders with room inside, and surfaces and a selection tinted with the terminal's blue. */
  modern: LookSource;
  /** The same shapes, with solid bars and selections in the terminal's magenta. */
  vivid: LookSource;
}

/** Finished designs for the `look` of a Screen, a prompt, a task or `cli.intro`. They follow the terminal's theme. */
export const looks: Readonly<Looks> = { modern: lookWith(BLUE, false), vivid: lookWith(MAGENTA, true) };

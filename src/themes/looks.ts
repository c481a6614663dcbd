import type { Rgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { firstReadable, mix } from "../color/tints.js";
import type { Look, LookContext, LookSource } from "../draw/look.js";
import type { Attr } from "../style/attr.js";
import { crisp } from "./crisp.js";
import { BLUE, faint, huesBy, MAGENTA, named, SHAPE } from "./look-parts.js";

/**
 * Surfaces and a selection mixed from the theme's own colours. The ratios leave room for colour-vision deficiencies.
 */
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

function lookWith(hue: number, hasSolidBars: boolean): (context: LookContext) => Partial<Look> {
  return ({ theme, fidelity }) => {
    // Without colour, keep the default borders, because they become thicker to show the focus.
    if (fidelity === "plain" || fidelity === "noColor")
      return { ...SHAPE, borderFormat: undefined, muted: theme && faint(theme) };
    if (theme === undefined) return SHAPE;
    return { ...SHAPE, ...(fidelity === "trueColor" ? tinted(theme, hue, hasSolidBars) : named(theme, hue)) };
  };
}

/** The looks that come with the package. */
export interface Looks {
  /**
   * The look to choose for a new app: filled buttons and fields, ticked boxes, a faint selection that keeps each row's
   * colours, feedback under the mouse, a dimmed backdrop behind dialogs, and a compact key bar.
   */
  crisp: LookSource;
  /** Quiet rounded borders with room inside, and surfaces and a selection tinted with the terminal's blue. */
  modern: LookSource;
  /** The same shapes, with solid bars and selections in the terminal's magenta. */
  vivid: LookSource;
}

/**
 * Ready-made designs for the `look` option of a Screen, a prompt, a task or `cli.intro`. They adapt to the terminal's
 * theme.
 */
export const looks: Readonly<Looks> = { crisp, modern: lookWith(BLUE, false), vivid: lookWith(MAGENTA, true) };

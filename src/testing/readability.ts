import { aNumber, anArray, knownOptions } from "../base/check.js";
import { createColorScience } from "../color/science.js";
import { checkedFullTheme } from "../color/theme.js";
import type { Attr, Deficiency, Rgb, Span, Theme } from "../index.js";
import { processTerminal } from "../terminal/terminal.js";

/** Options of {@link checkReadability}. */
export interface ReadabilityOptions {
  /**
   * The lowest WCAG 2 contrast ratio that passes. Default 3, which is WCAG's minimum for any text. WCAG requires 4.5
   * for body text.
   */
  minContrast?: number | undefined;
  /** The colour-vision deficiencies to simulate as well. Default: all three. */
  deficiencies?: readonly Deficiency[] | undefined;
}

/** Text whose contrast is too low. */
export interface ReadabilityProblem {
  /** Its row, from 1. */
  row: number;
  /** Its first column, from 1. */
  col: number;
  /** The text. */
  text: string;
  /** The text's attributes. */
  attr: Attr;
  /** The WCAG 2 ratio, to two decimals. */
  contrast: number;
  /**
   * `"normal"` if the contrast is too low for everyone. Otherwise, the deficiency under which the contrast is worst.
   */
  vision: Deficiency | "normal";
}

/** Terminals differ on how faint dim text is. Dim text is assumed to keep this fraction of its colour. */
const DIM_STRENGTH = 2 / 3;

/** Lists the text in `screen`, from `screenSpans` or `parseAnsi`, that is hard to read under `theme`. */
export function checkReadability(
  screen: readonly (readonly Span[])[],
  theme: Theme,
  options: ReadabilityOptions = {},
): ReadabilityProblem[] {
  knownOptions("checkReadability", options, ["minContrast", "deficiencies"]);
  checkedFullTheme(theme);
  const minContrast = aNumber("minContrast", options.minContrast ?? 3, 1, 21);
  const deficiencies = anArray(
    "deficiencies",
    options.deficiencies ?? (["protanopia", "deuteranopia", "tritanopia"] as const),
  );
  const color = createColorScience({ current: theme });

  function worstOf({ fg = "default", bg = "default", reverse, dim }: Attr) {
    const pair = [color.parse(fg), bg === "default" ? theme.background : color.parse(bg)];
    const [ink, paper] = reverse ? pair.reverse() : pair;
    const shown: Rgb = dim ? color.interpolate([paper, ink], { space: "rgb" })(DIM_STRENGTH) : ink;
    const normal = { vision: "normal" as const, contrast: color.contrast(shown, paper) };
    const simulated = deficiencies.map((vision) => ({
      vision,
      contrast: color.contrast(color.simulate(shown, vision), color.simulate(paper, vision)),
    }));
    return normal.contrast < minContrast ? normal : [normal, ...simulated].sort((a, b) => a.contrast - b.contrast)[0];
  }

  const problems: ReadabilityProblem[] = [];
  for (const [y, spans] of anArray("screen", screen).entries()) {
    let col = 1;
    for (const span of anArray("row of spans", spans)) {
      const words = span.text.trim();
      const worst = words === "" || span.attr.hidden ? undefined : worstOf(span.attr);
      if (worst && worst.contrast < minContrast) {
        const contrast = Math.floor(worst.contrast * 100) / 100;
        problems.push({
          row: y + 1,
          col: col + span.text.indexOf(words),
          text: words,
          attr: span.attr,
          contrast,
          vision: worst.vision,
        });
      }
      col += processTerminal.text.width(span.text);
    }
  }
  return problems;
}

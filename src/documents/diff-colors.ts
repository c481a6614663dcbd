// The colours of a `Diff` that highlights syntax.
import { packColor, type Rgb } from "../color/color.js";
import type { Fidelity } from "../color/fidelity.js";
import { nearestIndex } from "../color/nearest.js";
import { indexedRgb, resolveRgb, type Theme, VGA } from "../color/theme.js";
import { firstReadable, mix } from "../color/tints.js";
import { hueOf, type Tone } from "../draw/look.js";
import type { Attr } from "../style/attr.js";
import type { Span } from "../style/parse.js";
import type { DocumentStyle } from "./document-text.js";
import type { Piece } from "./line-pairs.js";
import type { PatchLine } from "./patch.js";

type Kind = PatchLine["kind"];
type Tints = Partial<Record<Kind, readonly [row: Rgb, word: Rgb]>>;

/** The minimum contrast is above 3, so that text is also readable with a colour vision deficiency. */
const LEAST_CONTRAST = 4.2;

/** The colours that are assumed for a terminal that has not reported its own. */
const ASSUMED_DARK: Theme = { ...VGA, foreground: [220, 220, 220], background: [24, 24, 24] };
const ASSUMED_LIGHT: Theme = { ...VGA, foreground: [24, 24, 24], background: [255, 255, 255], dark: false };

export const colorOf = (kind: Kind, tone: Tone): Attr | undefined =>
  kind === "added" ? hueOf(tone, "green") : kind === "removed" ? hueOf(tone, "brightRed", "red") : undefined;

function tintsFor(theme: Theme, fidelity: Fidelity): Tints {
  const { dark, background } = theme;
  if (fidelity === "eightBit") {
    // With 256 colours, the nearest match for a faint tint is a grey. So fixed palette colours are used instead.
    const pair = (row: number, word: number) => [indexedRgb(row, theme), indexedRgb(word, theme)] as const;
    return dark ? { removed: pair(52, 88), added: pair(22, 28) } : { removed: pair(224, 217), added: pair(194, 157) };
  }
  const pair = (hue: Rgb) =>
    [mix(background, hue, dark ? 0.17 : 0.13), mix(background, hue, dark ? 0.42 : 0.34)] as const;
  return fidelity === "trueColor" ? { removed: pair([240, 50, 60]), added: pair([30, 175, 70]) } : {};
}

export class DiffColors {
  readonly docStyle: DocumentStyle;
  /** The theme that these colours were made for, if one is known. */
  readonly theme: Theme | undefined;
  readonly #assumed: Theme;
  readonly #tints: Tints;
  readonly #shown: (color: Rgb) => Rgb;
  readonly #readable = new Map<string, Rgb>();

  constructor(docStyle: DocumentStyle, theme: Theme | undefined, fidelity: Fidelity) {
    const assumed = theme ?? (docStyle.dark ? ASSUMED_DARK : ASSUMED_LIGHT);
    this.docStyle = docStyle;
    this.theme = theme;
    this.#assumed = assumed;
    this.#tints = tintsFor(assumed, fidelity);
    this.#shown = fidelity === "eightBit" ? (color) => indexedRgb(nearestIndex(color), assumed) : (color) => color;
  }

  isTinted(kind: Kind): boolean {
    return kind in this.#tints;
  }

  /** Without a background tint, a changed line needs its text colour to stand out, so it cannot show syntax colours. */
  showsSyntax(kind: Kind): boolean {
    return this.docStyle.hasColor && (kind === "context" || this.isTinted(kind));
  }

  /** `attr` on the background of a row, or of a changed word in the row. */
  onRow(kind: Kind, attr: Attr | undefined, isChanged = false): Attr | undefined {
    const bg = this.#tints[kind]?.[Number(isChanged)];
    if (bg === undefined) return isChanged ? { ...attr, bold: true, underline: true } : attr;
    const theme = this.#assumed;
    const given = resolveRgb(packColor(attr?.fg ?? "default", theme.dark), theme);
    // Terminals dim text by different amounts, so dim text gets an explicit colour whose contrast is known.
    const wanted = attr?.dim ? mix(given, bg, 0.45) : given;
    const key = `${wanted} ${bg}`;
    const extreme: Rgb = theme.dark ? [255, 255, 255] : [0, 0, 0];
    const fg = this.#readable.get(key) ?? firstReadable(wanted, extreme, bg, LEAST_CONTRAST, this.#shown);
    this.#readable.set(key, fg);
    return { ...attr, dim: false, fg, bg };
  }

  /**
   * Styles a line by combining two ways of splitting it: the changed and unchanged `pieces`, and the syntax `tokens`.
   */
  paint(kind: Kind, pieces: readonly Piece[], tokens: readonly Span[]): string {
    const plain = this.isTinted(kind) ? undefined : colorOf(kind, this.docStyle);
    let [styled, index, used] = ["", 0, 0];
    for (const { text, isChanged } of pieces)
      for (let from = 0; from < text.length; ) {
        const token: Span | undefined = tokens[index];
        const part = text.slice(from, token && from + token.text.length - used);
        styled += this.docStyle.paint(part, this.onRow(kind, token?.attr ?? plain, isChanged));
        from += part.length;
        used += part.length;
        if (used === token?.text.length) [index, used] = [index + 1, 0];
      }
    return styled;
  }
}

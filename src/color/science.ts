import type { Color as CuloriColor } from "culori";
import { NAMED } from "../ansi/pen.js";
import { aNumber, anArray, knownOptions, lookUp, oneOf } from "../base/check.js";
import { loadCulori } from "../base/lazy.cjs";
import { type Color, fromCulori, mapToSrgb, packColor, packString, parseCss, type Rgb, unpackColor } from "./color.js";
import { FIDELITIES, type Fidelity } from "./fidelity.js";
import { REVISED, revised, unrevised } from "./oklrab.js";
import { Palette } from "./palette.js";
import { checkedTheme, resolveRgb, type Theme, type ThemeSlot } from "./theme.js";

const SPACES = [
  "rgb",
  "lrgb",
  "hsl",
  "hsv",
  "hwb",
  "lab",
  "lch",
  "oklab",
  "oklch",
  "p3",
  "rec2020",
  "xyz65",
  "oklrab",
  "oklrch",
] as const;
/** The bounded colour spaces, and the gamut of each. The other spaces can represent every colour. */
const GAMUTS: Partial<Record<ColorSpace, "rgb" | "p3" | "rec2020">> = {
  rgb: "rgb",
  lrgb: "rgb",
  hsl: "rgb",
  hsv: "rgb",
  hwb: "rgb",
  p3: "p3",
  rec2020: "rec2020",
};
/** Rounding errors in a conversion may move a colour this far outside the gamut. */
const GAMUT_TOLERANCE = 1e-4;

/** A colour space: `"rgb"` is sRGB and `"lrgb"` its linear form, both from 0 to 1. */
export type ColorSpace =
  | "rgb"
  | "lrgb"
  | "hsl"
  | "hsv"
  | "hwb"
  | "lab"
  | "lch"
  | "oklab"
  | "oklch"
  | "p3"
  | "rec2020"
  | "xyz65"
  | "oklrab"
  | "oklrch";

/** A colour-vision deficiency: the lack of the cones for red, green or blue, in that order. */
export type Deficiency = "protanopia" | "deuteranopia" | "tritanopia";

/** How to measure contrast. */
export interface ContrastOptions {
  /** `"wcag"` (the default) is WCAG 2's ratio, from 1 to 21. `"apca"` is APCA's Lc, negative for light on dark. */
  method?: "wcag" | "apca" | undefined;
}

/**
 * Functions that convert and compare colours. ANSI names, `"default"` and `{ light, dark }` are resolved with the
 * terminal's theme. The VGA colours are used until the theme is known.
 */
export interface ColorScience {
  /** Any colour as `[r, g, b]`, gamut-mapped as CSS does. Throws when it is not a colour. */
  parse(color: Color): Rgb;
  /** A colour as `#rrggbb`. */
  toHex(color: Color): string;
  /** A colour's three coordinates in `space`, in CSS order. Only `"rgb"` is gamut-mapped. A missing hue is 0. */
  convert(color: Color, space: ColorSpace): [number, number, number];
  /**
   * Returns a gradient through `colors`, as a function from a position (0 to 1) to a colour. The default colour space
   * is Oklab.
   */
  interpolate(colors: readonly Color[], options?: { space?: ColorSpace | undefined }): (position: number) => Rgb;
  /** How different two colours look: their Euclidean distance in Oklrab. From black to white it is 1. */
  distance(a: Color, b: Color): number;
  /** Whether `space` can show a colour as it is. A space without bounds, such as `"oklab"`, holds every colour. */
  inGamut(color: Color, space: ColorSpace): boolean;
  /** The contrast of text against its background. */
  contrast(foreground: Color, background: Color, options?: ContrastOptions): number;
  /**
   * Returns `foreground`, lightened or darkened just enough to reach the `wanted` contrast. For APCA, `wanted` is the
   * absolute value of Lc. If no adjustment is enough, returns black or white, whichever has more contrast.
   */
  adjustContrast(foreground: Color, background: Color, wanted: number, options?: ContrastOptions): Rgb;
  /** A colour as someone with a colour-vision deficiency sees it. `severity` runs from 0 to 1, the default. */
  simulate(color: Color, deficiency: Deficiency, severity?: number): Rgb;
  /** The colour that is sent in place of `color` at a fidelity. `theme` defaults to the terminal's. */
  downgrade(color: Color, fidelity: Fidelity, theme?: Theme): Color;
}

const asCulori = ([r, g, b]: Rgb): CuloriColor => ({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 });

/** APCA 0.0.98G-4g. */
function apca(text: Rgb, background: Rgb): number {
  const luminance = ([r, g, b]: Rgb) => {
    const y = 0.2126729 * (r / 255) ** 2.4 + 0.7151522 * (g / 255) ** 2.4 + 0.072175 * (b / 255) ** 2.4;
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: APCA specifies 1.414, not the root of 2
    return y > 0.022 ? y : y + (0.022 - y) ** 1.414;
  };
  const front = luminance(text);
  const back = luminance(background);
  const raw = 1.14 * (back > front ? back ** 0.56 - front ** 0.57 : back ** 0.65 - front ** 0.62);
  return Math.abs(raw) < 0.1 ? 0 : (raw - Math.sign(raw) * 0.027) * 100;
}

function contrastMethod(options: ContrastOptions): (text: Rgb, background: Rgb) => number {
  knownOptions("contrast", options, ["method"]);
  const wcag = (text: Rgb, background: Rgb) => loadCulori().wcagContrast(asCulori(text), asCulori(background));
  return lookUp("contrast method", options.method ?? "wcag", { wcag, apca });
}

function reachContrast(start: Rgb, wanted: number, contrastOf: (color: Rgb) => number): Rgb {
  if (contrastOf(start) >= wanted) return start;
  const origin = loadCulori().converter("oklch")(asCulori(start));
  const at = (l: number) => fromCulori({ ...origin, l });
  const reachable = [0, 1].filter((end) => contrastOf(at(end)) >= wanted);
  if (reachable.length === 0) return contrastOf(at(0)) > contrastOf(at(1)) ? at(0) : at(1);
  const lightnesses = reachable.map((end) => {
    let tooNear = origin.l;
    let enough = end;
    while (Math.abs(enough - tooNear) > 0.001) {
      const middle = (enough + tooNear) / 2;
      if (contrastOf(at(middle)) >= wanted) enough = middle;
      else tooNear = middle;
    }
    return enough;
  });
  return at(lightnesses.sort((a, b) => Math.abs(a - origin.l) - Math.abs(b - origin.l))[0]);
}

export function createColorScience(slot: ThemeSlot): ColorScience {
  const resolve = (color: Color, role?: "background") =>
    resolveRgb(packColor(color, slot.current.dark), slot.current, role);
  /** CSS colours keep their full precision and gamut. */
  const precise = (color: Color): CuloriColor => {
    const isCss = typeof color === "string" && (packString(color) ?? 0) > (NAMED | 15);
    return (isCss && parseCss(color)) || asCulori(resolve(color));
  };
  const convert: ColorScience["convert"] = (color, space) => {
    const culori = loadCulori();
    const mode = oneOf("colour space", space, SPACES);
    let converted: CuloriColor;
    if (mode === "oklrab" || mode === "oklrch") converted = revised(precise(color), REVISED[mode]);
    else converted = mode === "rgb" ? { ...mapToSrgb(precise(color)), mode } : culori.converter(mode)(precise(color));
    const [first, second, third] = culori
      .getMode(converted.mode)
      .channels.map((name) => Reflect.get(converted, name) ?? 0);
    return [first, second, third];
  };
  // Palettes are cached, because they are costly to create and `downgrade` is often called for many colours.
  const palettes: Partial<Record<Fidelity, Palette>> = {};
  return {
    // Returns a copy, because the array may belong to the theme.
    parse: (color) => [...resolve(color)],
    toHex: (color) => `#${Buffer.from(resolve(color)).toString("hex")}`,
    convert,
    distance(a, b) {
      const [first, second] = [convert(a, "oklrab"), convert(b, "oklrab")];
      return Math.hypot(...first.map((value, at) => value - second[at]));
    },
    inGamut(color, space) {
      const [gamut, given] = [GAMUTS[oneOf("colour space", space, SPACES)], precise(color)];
      if (gamut === undefined) return true;
      const { r, g, b } = loadCulori().converter(gamut)(given);
      return [r, g, b].every((value) => value >= -GAMUT_TOLERANCE && value <= 1 + GAMUT_TOLERANCE);
    },
    interpolate(colors, options = {}) {
      knownOptions("interpolate", options, ["space"]);
      aNumber("number of colours", anArray("list of colours", colors).length, 1);
      const stops = (colors.length === 1 ? [colors[0], colors[0]] : colors).map(precise);
      const space = oneOf("colour space", options.space ?? "oklab", SPACES);
      const at = (position: number) => aNumber("gradient position", position, 0, 1);
      if (space === "oklrab" || space === "oklrch") {
        const blend = loadCulori().interpolate(
          stops.map((stop) => revised(stop, REVISED[space])),
          REVISED[space],
        );
        return (position) => fromCulori(unrevised(blend(at(position))));
      }
      const blend = loadCulori().interpolate(stops, space);
      return (position) => fromCulori(blend(at(position)));
    },
    contrast: (foreground, background, options = {}) =>
      contrastMethod(options)(resolve(foreground), resolve(background, "background")),
    adjustContrast(foreground, background, wanted, options = {}) {
      const measure = contrastMethod(options);
      const behind = resolve(background, "background");
      return reachContrast(resolve(foreground), aNumber("contrast", wanted, 0), (rgb) =>
        Math.abs(measure(rgb, behind)),
      );
    },
    simulate(color, deficiency, severity = 1) {
      const culori = loadCulori();
      const filter = lookUp("deficiency", deficiency, {
        protanopia: culori.filterDeficiencyProt,
        deuteranopia: culori.filterDeficiencyDeuter,
        tritanopia: culori.filterDeficiencyTrit,
      });
      // The matrices expect linear RGB, but culori applies them to any RGB values without converting.
      const linear = culori.lrgb(asCulori(resolve(color)));
      const { r, g, b } = filter(aNumber("severity", severity, 0, 1))({ ...linear, mode: "rgb" });
      return fromCulori(culori.clampRgb(culori.rgb({ mode: "lrgb", r, g, b })));
    },
    downgrade(color, fidelity, theme = slot.current) {
      oneOf("fidelity", fidelity, FIDELITIES);
      palettes[fidelity] ??= new Palette(fidelity, { current: theme });
      const palette = palettes[fidelity];
      palette.theme.current = checkedTheme(theme);
      return unpackColor(palette.reduce(packColor(color, theme.dark)));
    },
  };
}

import type { Rgb } from "./color.js";
import { toRevised } from "./oklrab.js";
import { indexedRgb, type Theme, VGA } from "./theme.js";

type Lab = readonly [lightness: number, a: number, b: number];

let linear: Float64Array | undefined;

/**
 * Converts to Björn Ottosson's Oklab. This runs for every new colour in a frame, so it avoids the cost of loading
 * culori and of creating culori's objects.
 */
export function toOklab(rgb: Rgb): Lab {
  linear ??= Float64Array.from({ length: 256 }, (_, byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  const red = linear[rgb[0]];
  const green = linear[rgb[1]];
  const blue = linear[rgb[2]];
  const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
  const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
  const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
  return [
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  ];
}

/** Finds the candidate that is nearest to a colour. `candidates` holds three Oklab coordinates for each candidate. */
function nearest(candidates: Float64Array, [lightness, a, b]: Lab): number {
  let best = 0;
  let least = Infinity;
  for (let at = 0; at < candidates.length; at += 3) {
    const distance = (candidates[at] - lightness) ** 2 + (candidates[at + 1] - a) ** 2 + (candidates[at + 2] - b) ** 2;
    if (distance < least) {
      least = distance;
      best = at;
    }
  }
  return best / 3;
}

let fixedColors: Float64Array | undefined;

/** The nearest palette index from 16 to 255. The first 16 are left out because themes change them. */
export function nearestIndex(rgb: Rgb): number {
  fixedColors ??= new Float64Array(Array.from({ length: 240 }, (_, i) => toOklab(indexedRgb(i + 16, VGA))).flat());
  return 16 + nearest(fixedColors, toOklab(rgb));
}

const GREY_CHROMA = 0.05;
const GREYS = [0, 7, 8, 15];
/** Red, yellow, green, cyan, blue, magenta: their order around the hue circle. */
const FAMILIES = [1, 3, 2, 6, 4, 5];
const CHROMATIC = FAMILIES.flatMap((index) => [index, index + 8]);

const hueOf = ([, a, b]: Lab): number => Math.atan2(b, a);
const isGrey = ([, a, b]: Lab): boolean => Math.hypot(a, b) < GREY_CHROMA;

/** Oklab's revised lightness, which spaces dark colours as a screen shows them. */
const lightnessOf = ([lightness]: Lab): number => toRevised(lightness);

function leastBy(indexes: readonly number[], cost: (index: number) => number): number {
  return indexes.reduce((best, index) => (cost(index) < cost(best) ? index : best));
}

function huesAreInOrder(colors: readonly Lab[]): boolean {
  if (CHROMATIC.some((index) => isGrey(colors[index]))) return false;
  const around = CHROMATIC.toSorted((a, b) => hueOf(colors[a]) - hueOf(colors[b])).map((i) => FAMILIES.indexOf(i & 7));
  const steps = around.map((family, at) => (around[(at + 1) % around.length] - family + 6) % 6);
  return steps.reduce((sum, step) => sum + step) === 6;
}

/**
 * Maps colours to a theme's 16 colours, by hue and then by lightness, because the nearest colour turns most pastels
 * grey. A theme whose hues are out of order gets the nearest colour instead. For example, Solarized keeps greys in its
 * bright slots.
 */
export function ansiMatcher(theme: Theme): (rgb: Rgb) => number {
  const colors = theme.ansi.map(toOklab);
  if (!huesAreInOrder(colors)) {
    const candidates = new Float64Array(colors.flat());
    return (rgb) => nearest(candidates, toOklab(rgb));
  }
  const hues = colors.map(hueOf);
  const lightnesses = colors.map(lightnessOf);
  return (rgb) => {
    const color = toOklab(rgb);
    const lightness = lightnessOf(color);
    const byLightness = (index: number) => Math.abs(lightnesses[index] - lightness);
    if (isGrey(color)) return leastBy(GREYS, byLightness);
    const hue = hueOf(color);
    const family = leastBy(CHROMATIC, (index) => Math.PI - Math.abs(Math.PI - Math.abs(hues[index] - hue))) & 7;
    return leastBy([family, family + 8], byLightness);
  };
}

// Oklab with Björn Ottosson's revised lightness, which matches CIELAB's more closely in dark colours.
import type { Color as CuloriColor } from "culori";
import { loadCulori } from "../base/lazy.cjs";

const [K1, K2] = [0.206, 0.03];
const K3 = (1 + K1) / (1 + K2);

export const toRevised = (l: number): number => (K3 * l - K1 + Math.sqrt((K3 * l - K1) ** 2 + 4 * K2 * K3 * l)) / 2;
const fromRevised = (lr: number): number => (lr * (lr + K1)) / (K3 * (lr + K2));

/** Maps each colour space with revised lightness to its original space. The two differ only in lightness. */
export const REVISED = { oklrab: "oklab", oklrch: "oklch" } as const;

/** Converts `color` to `mode`, and replaces the lightness with the revised lightness. */
export function revised(color: CuloriColor, mode: "oklab" | "oklch"): CuloriColor {
  const converted = loadCulori().converter(mode)(color);
  return { ...converted, l: toRevised(converted.l) };
}

export const unrevised = (color: CuloriColor): CuloriColor =>
  "l" in color ? { ...color, l: fromRevised(color.l) } : color;

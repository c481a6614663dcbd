import type { Rgb } from "../color/color.js";
import type { Surface } from "../render/view.js";
import type { View } from "../ui/tree/panel.js";
import type { Pixels } from "./pixels.js";

export interface BlockStyle {
  hasColor: boolean;
  hasHalfBlocks: boolean;
  dark: boolean;
}

const SHADES = " .:-=+*#%@";

function colorAt({ width, height, data }: Pixels, x: number, y: number): Rgb | undefined {
  const at = 4 * (y * width + x);
  return y < height && data[at + 3] >= 128 ? [data[at], data[at + 1], data[at + 2]] : undefined;
}

function paintCell(
  view: Surface,
  row: number,
  col: number,
  upper: Rgb | undefined,
  lower: Rgb | undefined,
  style: BlockStyle,
): void {
  const either = upper ?? lower;
  if (either === undefined) return;
  if (!style.hasColor) {
    const lightness = [either, lower ?? either].reduce(
      (sum, [r, g, b]) => sum + (0.3 * r + 0.59 * g + 0.11 * b) / 510,
      0,
    );
    view.text(row, col, SHADES[Math.round((style.dark ? lightness : 1 - lightness) * (SHADES.length - 1))]);
  } else if (!style.hasHalfBlocks) view.text(row, col, " ", { bg: either });
  else view.text(row, col, upper ? "▀" : "▄", { fg: either, bg: upper && lower });
}

/**
 * Paints two pixels in each cell, one above the other. Without colour, paints a character that matches their lightness.
 */
export function paintBlocks(view: View, pixels: Pixels, style: BlockStyle): void {
  for (let row = view.firstVisibleRow; row <= view.lastVisibleRow; row++)
    for (let x = 0; x < pixels.width; x++)
      paintCell(view, row, x + 1, colorAt(pixels, x, 2 * row - 2), colorAt(pixels, x, 2 * row - 1), style);
}

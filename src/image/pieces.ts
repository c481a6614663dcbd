// Sixel and iTerm2 images are sent in pieces, so that no sequence is too long and no frame is too slow.
import type { Rect } from "../render/view.js";
import { crop, type Pixels } from "./pixels.js";
import { drawInCells, type Support } from "./protocols.js";

/** iTerm2 and tmux drop a sequence of 1 MiB or more. */
const LONGEST_SEQUENCE = 1_000_000;
/** About as many pixels as can be encoded between two key presses. */
export const PIXELS_PER_FRAME = 120_000;
/**
 * The number of strips is limited, because tmux may keep only 9 sixel pictures and xterm 16. An overlay splits the
 * strips further.
 */
const MOST_SIXEL_STRIPS = 4;

/**
 * Cuts the visible parts of a picture into strips. The cuts are always at the same rows, so that an overlay changes
 * only a few strips.
 */
export function intoStrips(parts: Rect[], pixels: Pixels, { protocol, cell }: Support): Rect[] {
  const least = protocol === "sixel" ? Math.ceil(pixels.height / cell.height / MOST_SIXEL_STRIPS) : 1;
  const rows = Math.max(least, Math.floor(PIXELS_PER_FRAME / (pixels.width * cell.height)));
  return parts.flatMap((part) => {
    const strips: Rect[] = [];
    for (let row = part.row, end = row; row < part.row + part.height; row = end) {
      end = Math.min(part.row + part.height, row - (row % rows) + rows);
      strips.push({ ...part, row, height: end - row });
    }
    return strips;
  });
}

/** The sequences that draw some cells of a picture, each with the cells that it covers. */
export function encodePieces(pixels: Pixels, cells: Rect, support: Support): [cells: Rect, sequence: string][] {
  const { row, col, height, width } = cells;
  const { cell } = support;
  const part = crop(pixels, col * cell.width, row * cell.height, width * cell.width, height * cell.height);
  const sequence = drawInCells(support, part, cells);
  if (sequence.length <= LONGEST_SEQUENCE) return [[cells, sequence]];
  const halves =
    height > 1
      ? [{ height: height >> 1 }, { row: row + (height >> 1), height: height - (height >> 1) }]
      : [{ width: width >> 1 }, { col: col + (width >> 1), width: width - (width >> 1) }];
  return halves.flatMap((half) => encodePieces(pixels, { ...cells, ...half }, support));
}

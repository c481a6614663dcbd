import type { Core } from "../terminal/core.js";
import { RESIZES_INSTANTLY } from "../terminal/streams.js";
import { WIDTH_SHIFT, WORDS } from "./cells.js";
import type { Frames } from "./frames.js";

/** A resize may be reported this many milliseconds late. tmux delays the report by up to 250. */
const RESIZE_LAG = 400;

export const resizeLag = ({ connection }: Core): number =>
  RESIZES_INSTANTLY in connection.writer.stream ? 0 : RESIZE_LAG;

/** How many times the first `length` cells of shown row `y` wrap in a window `cols` wide. */
function wrapsOf({ grid }: Frames, y: number, length: number, cols: number): number {
  let wraps = 0;
  for (let x = 0, used = 0; x < length; ) {
    const width = Math.max(1, (grid.shown[y * grid.stride + x * WORDS] >> WIDTH_SHIFT) + 1);
    if (used + width > cols && used > 0) {
      wraps++;
      used = 0;
    }
    used += width;
    x += width;
  }
  return wraps;
}

/**
 * Returns how far the cursor is below the top of a live area of `height` rows, after the window may have become
 * narrower. `writtenAt` says when each row got its length. A row that may have been written after the resize counts as
 * cut, not wrapped.
 */
export function rowsAboveCursor(frames: Frames, height: number, writtenAt: readonly number[], core: Core): number {
  const { grid, encoder } = frames;
  const { cols } = core.info.size();
  const reflow = cols < grid.cols ? core.info.traits.reflow : "cuts";
  let rows = encoder.y;
  if (reflow === "cuts") return rows;
  const surelyBefore = performance.now() - resizeLag(core);
  for (let y = height - 1; y >= 0; y--) {
    if (writtenAt[y] > surelyBefore) continue;
    const length = encoder.contentEnd(grid.shown, y);
    // xterm.js rewraps from the bottom up and moves the cursor as it goes. It skips the row that the cursor is on at
    // that moment.
    if (reflow === "xterm.js") rows += y === rows ? 0 : wrapsOf(frames, y, length, cols);
    else if (y <= encoder.y) rows += wrapsOf(frames, y, y < encoder.y ? length : Math.min(length, encoder.x + 1), cols);
  }
  return rows;
}

import { isConsole, isXterm } from "../base/env.js";
import type { Core } from "../terminal/core.js";
import { WIDTH_SHIFT, WORDS } from "./cells.js";
import type { Frames } from "./frames.js";

/**
 * What a terminal does with lines that no longer fit. Most wrap them again; xterm and consoles cut them off; xterm.js
 * leaves the cursor's line alone, and moves the cursor down for lines that wrap below it too.
 */
function reflowOf({ env, facts }: Core): "wraps" | "cuts" | "xterm.js" {
  if (isXterm(env, facts.name)) return "cuts";
  if (facts.name !== undefined) return facts.name.startsWith("xterm.js") ? "xterm.js" : "wraps";
  if (env.TMUX || env.STY) return "wraps";
  if (isConsole(env)) return "cuts";
  // tmux and nearly all others tell their name; a terminal that answers without doing so is taken for xterm.js.
  return env.TERM_PROGRAM === "vscode" || (facts.probed && !env.VTE_VERSION && !env.WT_SESSION && !env.TERM_PROGRAM)
    ? "xterm.js"
    : "wraps";
}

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

/** How far the cursor is below the top of a live area of `height` rows, now that the window may have become narrower. */
export function rowsAboveCursor(frames: Frames, height: number, core: Core): number {
  const { grid, encoder } = frames;
  const { cols } = core.size();
  const reflow = cols < grid.cols ? reflowOf(core) : "cuts";
  let rows = encoder.y;
  if (reflow === "cuts") return rows;
  for (let y = 0; y < height; y++) {
    const length = encoder.inkEnd(grid.shown, y);
    if (y < encoder.y || (y > encoder.y && reflow === "xterm.js")) rows += wrapsOf(frames, y, length, cols);
    else if (y === encoder.y && reflow === "wraps") rows += wrapsOf(frames, y, Math.min(length, encoder.x + 1), cols);
  }
  return rows;
}

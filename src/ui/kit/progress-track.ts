import { ProgressBar, taskBarStyle } from "../../progress/bar.js";
import type { Panel } from "../tree/panel.js";
import { widthsOf } from "./text-tools.js";

/**
 * Renders the bar of `progress.task` as a styled string of `width` columns, in the look of `panel`. The bar is filled
 * from `start` to `end`, which are fractions from 0 to 1. Call this while the panel paints.
 */
export function progressTrack(panel: Panel, width: number, end: number, start = 0): string {
  const bar = new ProgressBar({ ...taskBarStyle(panel.look, widthsOf(panel)), terminal: panel.terminal });
  const before = Math.round(start * width);
  const rest = width - before;
  return (
    bar.renderBar(0, before) + bar.renderBar(rest > 0 ? Math.min(1, Math.max(0, end * width - before) / rest) : 0, rest)
  );
}

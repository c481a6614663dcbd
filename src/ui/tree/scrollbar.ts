import { clamp } from "../../base/numbers.js";
import type { Look } from "../../draw/look.js";
import type { Surface } from "../../render/view.js";
import { measure } from "../../text/measure.js";
import type { Widths } from "../../text/widths.js";
import type { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import type { ScrollExtent } from "./scroller.js";

const glyphsOf = (axis: Dimension, unicode: boolean): string =>
  axis === "height" ? (unicode ? "┃│" : "#|") : unicode ? "━─" : "#-";

/** The columns, or the row, that a split keeps for its scrollbar. */
export function scrollbarSize({ scroll, orientation, options }: PanelNode, { widths, isPrinted }: Metrics): number {
  if (!scroll || !options.scrollbar || isPrinted) return 0;
  return orientation === "horizontal" ? 1 : scrollbarWidth(widths);
}

export const scrollbarWidth = (widths: Widths): number => measure(glyphsOf("height", widths.unicode)[0], widths);

/** Draws a scrollbar along the right or the bottom of `view`, unless everything shows. */
export function paintScrollbar(
  view: Surface,
  axis: Dimension,
  { before, visible, after }: ScrollExtent,
  { look, unicode }: { look: Look; unicode: boolean },
): void {
  if (before <= 0 && after <= 0) return;
  const [thumb, track] = glyphsOf(axis, unicode);
  const step = view.measure(thumb);
  const cells = axis === "height" ? view.height : Math.floor(view.width / step);
  const length = clamp(Math.round((cells * visible) / (before + visible + after)), 1, cells - 1);
  const exact = ((cells - length) * before) / (before + after);
  // The thumb touches an end only when the content does.
  const start = before <= 0 ? 0 : after <= 0 ? cells - length : clamp(Math.round(exact), 1, cells - length - 1);
  // Each view resolves its attributes once, instead of once for each cell.
  const thumbView = view.sub(1, 1, view.height, view.width, look.accent);
  const trackView = view.sub(1, 1, view.height, view.width, look.muted);
  for (let at = 0; at < cells; at++) {
    const isThumb = at >= start && at < start + length;
    const part = isThumb ? thumbView : trackView;
    if (axis === "height") part.text(at + 1, view.width - step + 1, isThumb ? thumb : track);
    else part.text(view.height, at * step + 1, isThumb ? thumb : track);
  }
}

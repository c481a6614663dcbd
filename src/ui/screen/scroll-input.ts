// The keys and the mouse of a split that scrolls.
import { type MouseEvent, WHEEL_ROWS, wheelColumns, wheelRows } from "../../input/events.js";
import { AXES, axisOf, contains } from "../tree/geometry.js";
import type { PanelNode } from "../tree/node.js";
import { scrollBy, scrollSplit } from "../tree/scrolling.js";

/** Returns whether the key scrolled the split. Otherwise the key goes on to the enclosing panels. */
export function scrollByKey(split: PanelNode, name: string): boolean {
  if (split.scroll === undefined) return false;
  const axis = axisOf(split);
  const page = Math.max(1, split.place.viewport[axis] - 1);
  const steps: Record<string, number | undefined> =
    axis === "height" ? { up: -1, down: 1, pageup: -page, pagedown: page } : { left: -2, right: 2 };
  if (name !== "home" && name !== "end") return scrollBy(split, steps[name] ?? 0);
  if (!split.scroll.scroller.canScroll(name === "home" ? -1 : 1)) return false;
  scrollSplit(split, (scroller) => scroller.scrollToFraction(name === "home" ? 0 : 1));
  return true;
}

export function scrollByWheel(split: PanelNode, event: MouseEvent): boolean {
  if (split.scroll === undefined) return false;
  if (axisOf(split) === "height") return scrollBy(split, wheelRows(event));
  const isAlone = !split.lineage().some((node) => node.scroll && node.orientation === "vertical");
  return scrollBy(split, wheelColumns(event, 2 * WHEEL_ROWS) || (isAlone ? wheelRows(event, 2 * WHEEL_ROWS) : 0));
}

/**
 * If `press` is on a split's scrollbar, scrolls there, and returns the function that follows the mouse from then on.
 */
export function grabScrollbar(split: PanelNode, press: MouseEvent): ((event: MouseEvent) => void) | undefined {
  const { inner, viewport } = split.place;
  if (!split.scroll || !contains(inner, press.row, press.col) || contains(viewport, press.row, press.col))
    return undefined;
  const axis = axisOf(split);
  const { start } = AXES[axis];
  const follow = (event: MouseEvent) =>
    scrollSplit(split, (scroller) =>
      scroller.scrollToFraction((event[start] - inner[start]) / Math.max(1, inner[axis] - 1)),
    );
  follow(press);
  return follow;
}

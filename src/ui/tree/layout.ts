// Gives each panel its rectangle. A subtree that has neither changed nor moved is skipped.
import type { Rect } from "../../render/view.js";
import { flexSlots } from "./flex.js";
import { AXES, axisOf, isFlex, isSameRect, type Slot, shrink, wraps } from "./geometry.js";
import { measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";
import { type Metrics, NOWHERE } from "./node-parts.js";
import { NO_INSETS } from "./options.js";
import { scrollbarSize } from "./scrollbar.js";
import { offsetShowing } from "./scroller.js";
import { scrollBy, scrollSplit, slotsInView } from "./scrolling.js";
import { sizerFor } from "./sizes.js";
import { dividedSlots, wrappedSlots } from "./slots.js";

/** `onResize` handlers that keep changing each other's sizes are cut off after this many layouts in one frame. */
export const MOST_RESIZE_ROUNDS = 10;

function slotsOf(split: PanelNode, metrics: Metrics): Slot[] {
  if (isFlex(split) && !split.scroll) return flexSlots(split, sizerFor(metrics));
  if (split.orientation !== undefined && !split.scroll)
    return (wraps(split) ? wrappedSlots : dividedSlots)(split, metrics);
  split.place.skipped = undefined;
  return split.scroll ? slotsInView(split, metrics) : [];
}

function placeChildren(split: PanelNode, metrics: Metrics): void {
  const { place, paint } = split;
  const isVertical = split.orientation === "vertical";
  const bar = scrollbarSize(split, metrics);
  place.viewport =
    bar === 0 ? place.inner : shrink(place.inner, { ...NO_INSETS, [isVertical ? "right" : "bottom"]: bar });
  const { row, col } = place.viewport;
  const slots = slotsOf(split, metrics);
  const before = place.placed;
  const placed = slots.map(({ child }) => child);
  place.placed = placed;
  if (before.length !== placed.length || before.some((child, at) => child !== placed[at])) {
    const staying = new Set(placed);
    for (const child of before)
      if (!staying.has(child) && (child.parent ?? split) === split && !child.rootHost) unplace(child);
    paint.needsRepaint = true;
  }
  for (const { child, start, length, crossStart, crossLength, fitsContent } of slots) {
    const offer = isVertical
      ? { row: row + start, col: col + crossStart, height: length, width: crossLength }
      : { row: row + crossStart, col: col + start, height: crossLength, width: length };
    placeNode(child, offer, fitsContent ?? getsContentHeight(split, child, metrics), metrics);
  }
  const isEmpty = ({ place: { rect } }: PanelNode) => rect.height === 0 || rect.width === 0;
  const hides = (some: readonly PanelNode[]) => some.some((child) => child.focus.count > 0 && isEmpty(child));
  const { skipped } = place;
  const ends = skipped === undefined ? [] : [hides(placed.slice(0, skipped)), hides(placed.slice(skipped))];
  paint.needsRepaint ||= [0, 1].some((end) => !ends[end] !== !place.hidesFields[end]);
  place.hidesFields = ends;
  place.drawn = placed.filter((child) => !isEmpty(child));
}

function getsContentHeight(split: PanelNode, { options: { size } }: PanelNode, metrics: Metrics): boolean {
  const { fitsContent } = split.place;
  if (split.orientation === "horizontal")
    return fitsContent || wraps(split) || split.options.alignChildren !== "stretch";
  if (typeof size === "object") return split.scroll ? metrics.isPrinted : fitsContent;
  return typeof size !== "number" && (fitsContent || split.scroll !== undefined || size === "content");
}

function placeNode(node: PanelNode, offer: Rect, fitsContent: boolean, metrics: Metrics): void {
  measureLimits(node, metrics);
  const { place, sizes, options } = node;
  const outer = {
    row: offer.row,
    col: offer.col,
    height: Math.min(offer.height, sizes.max.height),
    width: Math.min(offer.width, sizes.max.width),
  };
  const rect = options.margin === NO_INSETS ? outer : shrink(outer, options.margin);
  const stays = place.isPlaced && isSameRect(rect, place.rect);
  if (stays && !place.needsLayout && place.fitsContent === fitsContent) return;
  const inner = shrink(rect, sizes.insets);
  if (!stays || !isSameRect(inner, place.inner)) node.paint.needsRepaint = true;
  if (!stays && node.parent) node.parent.paint.needsRepaint = true;
  place.rect = rect;
  place.inner = place.viewport = inner;
  place.isPlaced = true;
  place.fitsContent = fitsContent;
  place.needsLayout = false;
  if (options.onResize || node.behavior.onResize) node.host?.moved(node);
  if (node.orientation !== undefined || place.placed.length > 0) placeChildren(node, metrics);
}

function unplace(node: PanelNode): void {
  const { place } = node;
  for (const child of place.placed) if (child.parent === node) unplace(child);
  place.isPlaced = false;
  place.rect = place.inner = place.viewport = NOWHERE;
  place.placed = place.drawn = [];
  node.paint.caret = undefined;
}

/**
 * With `fitsContent`, the offered height is the content's height, so each inner panel also gets the height of its
 * content.
 */
export function layOut(root: PanelNode, offer: Rect, metrics: Metrics, fitsContent = false): void {
  if (root.isVisible) placeNode(root, offer, fitsContent, metrics);
  else unplace(root);
  root.place.needsLayout = false;
}

/**
 * Calls `onResize` and `onScroll` for each of `nodes` whose size or scroll position has changed since the last call.
 */
export function reportMoves(nodes: Iterable<PanelNode>): void {
  for (const node of nodes) {
    const { place, options, scroll, host } = node;
    if (!place.isPlaced || host === undefined) continue;
    const { height, width } = place.inner;
    const hasHandler = options.onResize || node.behavior.onResize;
    if (hasHandler && (place.reportedSize?.height !== height || place.reportedSize.width !== width)) {
      place.reportedSize = { height, width };
      host.watch(node.behavior.onResize?.(height, width));
      host.watch(options.onResize?.(height, width));
    }
    if (!scroll || !options.onScroll || place.needsLayout) continue;
    const { position } = scroll.scroller;
    if (position === scroll.reportedPosition) continue;
    scroll.reportedPosition = position;
    host.watch(options.onScroll(position));
  }
}

/** Scrolls the splits around `target` just far enough to show it. If `target` is too tall, shows its active row. */
export function scrollIntoView(target: PanelNode, layOutAgain: () => void): void {
  const lineage = target.lineage();
  const steps = lineage.flatMap((child) => (child.parent?.scroll ? [{ split: child.parent, child }] : []));
  for (const { split, child } of steps.toReversed()) {
    if (child.place.isPlaced || !split.place.isPlaced) continue;
    const line = child.index;
    const lastRow = split.place.viewport[axisOf(split)] - 1;
    scrollSplit(split, (scroller) => scroller.scrollTo({ line, row: 0 }, line > scroller.top.line ? -lastRow : 0));
    layOutAgain();
  }
  for (const { split } of target.place.isPlaced ? steps : []) {
    const axis = axisOf(split);
    const { start } = AXES[axis];
    const { viewport } = split.place;
    const room = viewport[axis];
    // A form field's label and message are scrolled into view with it, as far as they fit.
    const around = lineage.slice(0, lineage.indexOf(split));
    const whole = around.findLast(({ place }) => place.rect[axis] <= room)?.place.rect;
    const row = axis === "height" ? target.paint.activeRow : undefined;
    const { rect, inner } = target.place;
    const from = (whole?.[start] ?? (row === undefined ? rect[start] : inner.row + row)) - viewport[start];
    const length = whole?.[axis] ?? (row === undefined ? rect[axis] : 1);
    // If a panel is longer than the viewport, any part of it that fills the viewport is enough.
    const cells =
      length > room
        ? offsetShowing(0, from + length - room, from + room, room)
        : offsetShowing(0, from, from + length, room);
    if (scrollBy(split, cells)) layOutAgain();
  }
}

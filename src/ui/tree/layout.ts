// Gives each panel its rectangle. A part of the tree that has neither changed nor moved is not entered.
import { clamp } from "../../base/numbers.js";
import type { Rect } from "../../render/view.js";
import { AXES, axisOf, isSameRect, shrink, spacingIn, totalSpacing, visibleChildren } from "./geometry.js";
import { measureLimits } from "./limits.js";
import { type Metrics, NO_INSETS, NOWHERE, type PanelNode } from "./node.js";
import { scrollbarSize } from "./scrollbar.js";
import { type Slot, scrollBy, scrollTo, slotsInView } from "./scrolling.js";
import { divide } from "./sizes.js";

/** When the minimums do not fit, the last children are cut short, or the first are passed over to show the focus. */
function dividedSlots(split: PanelNode, metrics: Metrics): Slot[] {
  const children = visibleChildren(split);
  const axis = axisOf(split);
  const room = split.inner[axis];
  const between = spacingIn(split);
  const sizes = divide(split, children, split.inner, split.fitsContent && axis === "height", metrics);
  let excess = sizes.reduce((sum, size) => sum + size, totalSpacing(split, children)) - room;
  const yielding = split.yielding && excess > 0 ? children.indexOf(split.yielding) : -1;
  if (yielding >= 0) {
    const given = Math.min(excess, Math.max(0, sizes[yielding] - 1));
    sizes[yielding] -= given;
    excess -= given;
  }
  const starts = [0];
  for (let at = 1; at < children.length; at++)
    starts.push(starts[at - 1] + sizes[at - 1] + between(children[at - 1], children[at]));
  const focus = excess > 0 && split.focusChild && !metrics.isPrinted ? children.indexOf(split.focusChild) : -1;
  let first = Math.max(0, Math.min(split.skipped ?? 0, focus));
  while (first > 0 && starts[first - 1] >= excess) first--;
  while (first < focus && starts[focus] + sizes[focus] - starts[first] > room) first++;
  split.skipped = excess > 0 ? first : undefined;
  return children.map((child, at) => {
    const start = Math.max(0, Math.min(starts[at] - starts[first], room));
    return { child, start, length: at < first ? 0 : Math.min(sizes[at], room - start) };
  });
}

function placeChildren(split: PanelNode, metrics: Metrics): void {
  const isVertical = split.orientation === "vertical";
  const bar = scrollbarSize(split, metrics);
  split.viewport =
    bar === 0 ? split.inner : shrink(split.inner, { ...NO_INSETS, [isVertical ? "right" : "bottom"]: bar });
  const { row, col, height, width } = split.viewport;
  const slots = split.scroll ? slotsInView(split, metrics) : dividedSlots(split, metrics);
  const before = split.placed;
  split.placed = slots.map(({ child }) => child);
  if (before.length !== slots.length || before.some((child, at) => child !== split.placed[at])) {
    const staying = new Set(split.placed);
    for (const child of before) if (!staying.has(child) && child.parent === split) unplace(child);
    split.needsRepaint = true;
  }
  for (const { child, start, length } of slots) {
    const offer = isVertical
      ? { row: row + start, col, height: length, width }
      : { row, col: col + start, height, width: length };
    const fits = split.fitsContent || (isVertical && (split.scroll !== undefined || child.size === "content"));
    place(child, offer, fits && !(isVertical && typeof child.size === "number"), metrics);
  }
  const hides = (some: readonly PanelNode[]) =>
    some.some(({ rect, focusables }) => rect[axisOf(split)] === 0 && focusables > 0);
  const { skipped, placed } = split;
  const ends = skipped === undefined ? [false, false] : [hides(placed.slice(0, skipped)), hides(placed.slice(skipped))];
  split.needsRepaint ||= ends.some((end, at) => end !== split.hidesFields[at]);
  split.hidesFields = ends;
  split.drawn = split.placed.filter(({ rect }) => rect.height > 0 && rect.width > 0);
}

function place(node: PanelNode, offer: Rect, fitsContent: boolean, metrics: Metrics): void {
  measureLimits(node, metrics);
  const rect = {
    row: offer.row,
    col: offer.col,
    height: Math.min(offer.height, node.max.height),
    width: Math.min(offer.width, node.max.width),
  };
  const stays = node.isPlaced && isSameRect(rect, node.rect);
  if (stays && !node.needsLayout && node.fitsContent === fitsContent) return;
  const inner = shrink(rect, node.insets);
  if (!stays || !isSameRect(inner, node.inner)) (node.parent ?? node).needsRepaint = node.needsRepaint = true;
  node.rect = rect;
  node.inner = node.viewport = inner;
  node.isPlaced = true;
  node.fitsContent = fitsContent;
  node.needsLayout = false;
  if (node.orientation !== undefined) placeChildren(node, metrics);
}

function unplace(node: PanelNode): void {
  for (const child of node.placed) if (child.parent === node) unplace(child);
  node.isPlaced = false;
  node.rect = node.inner = node.viewport = NOWHERE;
  node.placed = node.drawn = [];
  node.caret = undefined;
}

/** With `fitsContent`, the height on offer is that of the content, so the panels inside get theirs. */
export function layOut(root: PanelNode, offer: Rect, metrics: Metrics, fitsContent = false): void {
  if (root.isVisible) place(root, offer, fitsContent, metrics);
  else unplace(root);
  root.needsLayout = false;
}

/** Scrolls the splits around `target` the least that shows it or, if it is too tall, its active row. */
export function scrollIntoView(target: PanelNode, layOutAgain: () => void): void {
  const lineage = target.lineage();
  const steps = lineage.flatMap((child) => (child.parent?.scroll ? [{ split: child.parent, child }] : []));
  for (const { split, child } of steps.toReversed()) {
    if (child.isPlaced || !split.isPlaced) continue;
    const isBelow = child.index > (split.scroll?.index ?? 0);
    scrollTo(split, child.index, isBelow ? 1 - split.viewport[axisOf(split)] : 0);
    layOutAgain();
  }
  for (const { split } of target.isPlaced ? steps : []) {
    const axis = axisOf(split);
    const { start } = AXES[axis];
    const room = split.viewport[axis];
    // A field brings its label and its message along, as far as they fit.
    const around = lineage.slice(0, lineage.indexOf(split));
    const whole = around.findLast(({ rect }) => rect[axis] <= room)?.rect;
    const row = axis === "height" ? target.activeRow : undefined;
    const from = whole?.[start] ?? (row === undefined ? target.rect[start] : target.inner.row + row);
    const length = whole?.[axis] ?? (row === undefined ? target.rect[axis] : 1);
    const [toStart, toEnd] = [from - split.viewport[start], from + length - split.viewport[start] - room];
    if (scrollBy(split, clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd)))) layOutAgain();
  }
}

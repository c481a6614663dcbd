// Where the children of a split go, once their sizes are known.
import { exactSpareBefore } from "./flex-lengths.js";
import { AXES, axisOf, type Slot, spacingIn, totalSpacing, visibleChildren } from "./geometry.js";
import type { PanelNode } from "./node.js";
import type { Metrics } from "./node-parts.js";
import type { CrossAlign, Justify } from "./options.js";
import { contentHeight, contentWidth, divide, rowsOfChildren } from "./sizes.js";

/** Returns the free space that goes before the child at `index`, out of `count` children. */
export function spareBefore(placing: Justify | CrossAlign, spare: number, index = 0, count = 1): number {
  if (placing === "between" || placing === "around" || placing === "evenly")
    return Math.round(exactSpareBefore(placing, spare, index, count));
  return placing === "center" ? spare >> 1 : placing === "end" ? spare : 0;
}

/** A child's slot, with its place across the axis in `room` cells. */
export function slotFor(
  split: PanelNode,
  child: PanelNode,
  start: number,
  length: number,
  room: number,
  metrics: Metrics,
): Slot {
  const { alignChildren } = split.options;
  if (alignChildren === "stretch") return { child, start, length, crossStart: 0, crossLength: room };
  const wanted =
    axisOf(split) === "height" ? contentWidth(child, room, metrics) : contentHeight(child, length, room, metrics);
  const crossLength = Math.min(room, wanted);
  return { child, start, length, crossStart: spareBefore(alignChildren, room - crossLength), crossLength };
}

/** Where each child starts along the axis, with the spare room placed as `justify` says. */
function startsOf(
  split: PanelNode,
  children: readonly PanelNode[],
  lengths: readonly number[],
  room: number,
): number[] {
  const { justify } = split.options;
  const between = spacingIn(split);
  const starts = [0];
  for (let at = 1; at < children.length; at++)
    starts.push(starts[at - 1] + lengths[at - 1] + between(children[at - 1], children[at]));
  const last = children.length - 1;
  const spare = justify === "start" ? 0 : room - starts[last] - lengths[last];
  if (!(spare > 0)) return starts;
  return starts.map((start, at) => start + spareBefore(justify, spare, at, children.length));
}

/** When the minimums do not fit, the last children are cut short, or the first are left out to show the focus. */
export function dividedSlots(split: PanelNode, metrics: Metrics): Slot[] {
  const { place } = split;
  const children = visibleChildren(split);
  const axis = axisOf(split);
  const room = place.inner[axis];
  const lengths = divide(split, children, place.inner, place.fitsContent && axis === "height", metrics);
  let excess = lengths.reduce((sum, length) => sum + length, totalSpacing(split, children)) - room;
  const yielding = split.yielding && excess > 0 ? children.indexOf(split.yielding) : -1;
  if (yielding >= 0) {
    const given = Math.min(excess, Math.max(0, lengths[yielding] - 1));
    lengths[yielding] -= given;
    excess -= given;
  }
  const starts = startsOf(split, children, lengths, room);
  const { lastChild } = split.focus;
  const focus = excess > 0 && lastChild && !metrics.isPrinted ? children.indexOf(lastChild) : -1;
  let first = Math.max(0, Math.min(place.skipped ?? 0, focus));
  while (first > 0 && starts[first - 1] >= excess) first--;
  while (first < focus && starts[focus] + lengths[focus] - starts[first] > room) first++;
  place.skipped = excess > 0 ? first : undefined;
  const across = place.inner[AXES[axis].across];
  return children.map((child, at) => {
    const start = Math.max(0, Math.min(starts[at] - (first > 0 ? starts[first] : 0), room));
    return slotFor(split, child, start, at < first ? 0 : Math.min(lengths[at], room - start), across, metrics);
  });
}

/**
 * Each row is as tall as its tallest child's content. When the rows do not fit, the first are left out to show the
 * focus.
 */
export function wrappedSlots(split: PanelNode, metrics: Metrics): Slot[] {
  const { place, options, focus } = split;
  const { height, width } = place.inner;
  const rows = rowsOfChildren(split, width, height, metrics);
  const tops = [0];
  for (const row of rows) tops.push(tops[tops.length - 1] + row.height + options.gap);
  const focused = metrics.isPrinted
    ? -1
    : rows.findIndex(({ children }) => children.includes(focus.lastChild as PanelNode));
  let first = 0;
  while (first < focused && tops[focused] + rows[focused].height - tops[first] > height) first++;
  const skipped = rows.slice(0, first).reduce((count, row) => count + row.children.length, 0);
  place.skipped = tops[rows.length] - options.gap > height ? skipped : undefined;
  return rows.flatMap(({ children, widths, height: wanted }, y) => {
    const top = Math.max(0, Math.min(tops[y] - tops[first], height));
    const room = y < first ? 0 : Math.min(wanted, height - top);
    return startsOf(split, children, widths, width).map((start, at) => {
      const slot = slotFor(split, children[at], start, Math.max(0, Math.min(widths[at], width - start)), room, metrics);
      return { ...slot, crossStart: slot.crossStart + top };
    });
  });
}

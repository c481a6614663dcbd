// The layout of a split with `flex`: children start at the size of their content, and then grow or shrink.

import { clamp } from "../../base/numbers.js";
import {
  alignOf,
  basisOf,
  cellsOf,
  crossGapOf,
  fittedWidth,
  givenBasis,
  growOf,
  heightAcross,
  type Item,
  isReversed,
  itemOf,
  leastLength,
  offsetAcross,
  type Room,
  type Sizer,
  showsStart,
  widthAcross,
  within,
  wrapsLines,
} from "./flex-items.js";
import { cellOf, exactSpareBefore, flexLengths, roundLine, TINY } from "./flex-lengths.js";
import { AXES, axisOf, frameOf, isFlex, type Slot, spanOf, visibleChildren } from "./geometry.js";
import { measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";

/**
 * A scrolling split measures only this many children on the cross axis, so that the cost does not grow with the number
 * of children.
 */
const MEASURED_ACROSS = 200;
/** In a row, a scrolling widget shrinks before its neighbours do, down to this many columns. */
const USABLE_WIDTH = 10;

/**
 * Returns the children of a column, except for the trailing children that stay out of view however much the others
 * shrink.
 */
function itemsThatMayShow(split: PanelNode, room: Room): Item[] {
  const { gap } = split.options;
  const items: Item[] = [];
  // Every focusable child is needed, because the split may have to shift that child into view.
  let focusables = split.focus.count - Number(split.focus.focusable !== false);
  let [wanted, least, counted] = [0, 0, 0];
  for (const child of visibleChildren(split)) {
    const item = itemOf(split, child, room);
    items.push(item);
    focusables -= child.focus.count;
    wanted += item.length + gap;
    if (wanted <= room.height + gap || focusables > 0) continue;
    for (; counted < items.length; counted++) least += leastLength(split, items[counted], room) + gap;
    if (least > room.height + gap) break;
  }
  return items;
}

/** Groups the children into flex lines. There is more than one line only with `wrapChildren`. */
function linesOf(split: PanelNode, room: Room): Item[][] {
  if (axisOf(split) === "height" && showsStart(split) && !wrapsLines(split)) return [itemsThatMayShow(split, room)];
  const items = visibleChildren(split).map((child) => itemOf(split, child, room));
  if (!wrapsLines(split)) return [items];
  const lines: Item[][] = [];
  let used = 0;
  for (const item of items) {
    used += split.options.gap + item.length;
    if (lines.length > 0 && used <= room[axisOf(split)] + TINY) lines[lines.length - 1].push(item);
    else {
      lines.push([item]);
      used = item.length;
    }
  }
  return lines;
}

function spareIn(split: PanelNode, line: readonly Item[], room: Room): number {
  let spare = room[axisOf(split)] - split.options.gap * (line.length - 1);
  for (const { length } of line) spare -= length;
  return spare;
}

/**
 * A narrower text wraps, but a shorter text loses rows. In a column, a child therefore shrinks only if the rows that it
 * loses stay reachable.
 */
function shrinkLine(split: PanelNode, line: readonly Item[], room: Room): void {
  if (axisOf(split) === "height") {
    for (const item of line) item.min = leastLength(split, item, room);
  } else {
    const scrolling = line.filter(({ child }) => child.sizes.scrolls);
    for (const item of scrolling) item.min = clamp(USABLE_WIDTH + frameOf(item.child, "width"), item.min, item.length);
    flexLengths(scrolling, spareIn(split, line, room));
    if (spareIn(split, line, room) > -TINY) return;
    for (const item of scrolling) [item.basis, item.min] = [item.length, item.child.sizes.min.width];
  }
  flexLengths(line, spareIn(split, line, room));
}

/** Computes the start and the length of each item in whole cells, and sorts the items by position. */
function settleLine(split: PanelNode, line: Item[], room: Room): void {
  const { gap, justify } = split.options;
  let spare = spareIn(split, line, room);
  if (spare > 0) flexLengths(line, spare);
  else if (spare < 0) shrinkLine(split, line, room);
  spare = spareIn(split, line, room);
  let edge = split.options.follow && justify === "start" ? Math.min(0, spare) : 0;
  for (let at = 0; at < line.length; at++) {
    const item = line[at];
    const start = edge + exactSpareBefore(justify, spare, at, line.length);
    item.start = isReversed(split) ? room[axisOf(split)] - start - item.length : start;
    edge += item.length + gap;
  }
  if (isReversed(split)) line.reverse();
  roundLine(line);
}

function crossOfLine(split: PanelNode, line: readonly Item[], room: Room): number {
  const isColumn = axisOf(split) === "height";
  let most = 0;
  for (const { child, length } of line)
    most = Math.max(most, isColumn ? widthAcross(split, child, room) : heightAcross(child, length, room));
  return most;
}

function crossOfLines(split: PanelNode, room: Room): number {
  let total = -crossGapOf(split);
  for (const line of linesOf(split, room)) {
    settleLine(split, line, room);
    total += crossOfLine(split, line, room) + crossGapOf(split);
  }
  return Math.max(0, total);
}

/** Returns the total length of the children and gaps along the axis. Measuring may stop at `enough`. */
function sumAlong(split: PanelNode, enough: number, lengthOf: (child: PanelNode) => number): number {
  const { children, options, behavior } = split;
  let total = -options.gap;
  for (let at = 0; at < children.length && total < enough; at++) {
    const child = children.at(at) as PanelNode;
    if (child.isVisible && (!behavior.shownChild || split.shows(child))) total += options.gap + lengthOf(child);
  }
  return Math.max(0, Math.ceil(total));
}

function mostAcross(split: PanelNode, sizer: Sizer, sizeOf: (child: PanelNode) => number): number {
  const count = split.scroll && !sizer.metrics.isPrinted ? MEASURED_ACROSS : Infinity;
  let most = 0;
  for (let at = 0; at < Math.min(count, split.children.length); at++) {
    const child = split.children.at(at) as PanelNode;
    if (!child.isVisible) continue;
    measureLimits(child, sizer.metrics);
    most = Math.max(most, sizeOf(child));
  }
  return most;
}

/** The inner rows that the children of a flex split take in `width` columns. */
export function flexHeight(split: PanelNode, width: number, enough: number, sizer: Sizer): number {
  const room: Room = { height: enough, width, fitsContent: true, sizer };
  if (axisOf(split) === "height")
    return sumAlong(split, enough, (child) => within(child, "height", basisOf(split, child, room, enough)));
  if (!split.scroll) return crossOfLines(split, room);
  return mostAcross(split, sizer, (child) => heightAcross(child, scrolledLength(split, child, room), room));
}

/** The inner columns that the children of a flex split take. A percentage counts as the content here. */
export function flexWidth(split: PanelNode, enough: number, sizer: Sizer): number {
  const room: Room = { height: Infinity, width: Infinity, fitsContent: true, sizer };
  if (axisOf(split) === "width")
    return sumAlong(split, enough, (child) => within(child, "width", basisOf(split, child, room, enough)));
  const { height, maxHeight } = split.options;
  const rows = Math.min(maxHeight, typeof height === "number" ? height : Infinity);
  if (wrapsLines(split) && rows < Infinity)
    return crossOfLines(split, { ...room, height: rows - spanOf(split.sizes.insets, "height"), width: enough });
  return mostAcross(split, sizer, (child) => {
    const given = cellsOf(child, child.options.width, "width", room);
    return given === undefined ? fittedWidth(child, enough, sizer) : within(child, "width", given);
  });
}

/** Returns the inner area that the layout has assigned to a split. */
export function roomIn({ place, scroll }: PanelNode, sizer: Sizer): Room {
  const { height, width } = place.viewport;
  return { height, width, fitsContent: scroll ? sizer.metrics.isPrinted : place.fitsContent, sizer };
}

/** A child's length in a flex split that scrolls, where nothing grows or shrinks. */
export function scrolledLength(split: PanelNode, child: PanelNode, room: Room): number {
  const basis = basisOf(split, child, room, Infinity);
  return within(child, axisOf(split), Math.floor(basis));
}

/** A child's slot, with its place across a line that is `across` cells thick. */
export function flexSlot(
  split: PanelNode,
  { child, start, length }: Pick<Slot, "child" | "start" | "length">,
  across: number,
  room: Room,
): Slot {
  const axis = axisOf(split);
  const cross = AXES[axis].across;
  const given = cellsOf(child, child.options[cross], cross, room);
  const stretches = given === undefined && alignOf(split, child) === "stretch";
  let crossLength: number;
  if (stretches) crossLength = within(child, cross, across);
  else crossLength = axis === "height" ? widthAcross(split, child, room) : heightAcross(child, length, room);
  const exact = given === undefined ? crossLength : within(child, cross, given);
  const offset = offsetAcross(split, child, exact, across);
  const crossStart = cellOf(offset, child.orientation === undefined && exact === crossLength);
  if (cross === "height" && exact !== crossLength) crossLength = cellOf(offset + exact, false) - crossStart;
  let fitsContent = given === undefined && !(stretches && isFlex(child));
  if (axis === "height")
    fitsContent = givenBasis(child, axis, room) === undefined && (room.fitsContent || growOf(child) === 0);
  return { child, start, length, crossStart, crossLength, fitsContent };
}

/** When the children do not fit, shifts them just far enough to show the focused one. */
function showFocus(split: PanelNode, slots: Slot[], room: Room): void {
  const { place, focus } = split;
  const axis = axisOf(split);
  const [startOf, lengthOf, size] = wrapsLines(split)
    ? (["crossStart", "crossLength", room[AXES[axis].across]] as const)
    : (["start", "length", room[axis]] as const);
  const overflows = slots.some((slot) => slot[startOf] < 0 || slot[startOf] + slot[lengthOf] > size);
  place.skipped = overflows ? 0 : undefined;
  const focused = overflows && !room.sizer.metrics.isPrinted && slots.find(({ child }) => child === focus.lastChild);
  if (!focused) return;
  const shift = Math.min(focused[startOf], Math.max(0, focused[startOf] + focused[lengthOf] - size));
  for (const slot of slots) slot[startOf] -= shift;
  place.skipped = slots.findIndex((slot) => slot[startOf] + slot[lengthOf] > 0);
}

/** Where the children of a flex split go. Those that reach past its edge are clipped there. */
export function flexSlots(split: PanelNode, sizer: Sizer): Slot[] {
  const room = roomIn(split, sizer);
  const axis = axisOf(split);
  const cross = AXES[axis].across;
  const slots: Slot[] = [];
  let lineStart = 0;
  for (const line of linesOf(split, room)) {
    settleLine(split, line, room);
    const across = wrapsLines(split) ? crossOfLine(split, line, room) : room[cross];
    for (const item of line) {
      const slot = flexSlot(split, item, across, room);
      slot.crossStart += lineStart;
      slots.push(slot);
    }
    lineStart += across + crossGapOf(split);
  }
  showFocus(split, slots, room);
  for (const slot of slots) {
    const { child, start, length, crossStart, crossLength } = slot;
    const isOutside = start >= room[axis] || start + length <= 0 || crossStart >= room[cross];
    if (isOutside || crossStart + crossLength <= 0) slot.start = slot.length = slot.crossStart = slot.crossLength = 0;
    // A nested split is given only its visible height. The nested split can then keep its own focus in view, and can
    // skip its hidden children.
    else if (axis === "height" && child.orientation !== undefined && child.options.shrink > 0 && start >= 0)
      slot.length = Math.min(length, room.height - start + child.options.margin.bottom);
  }
  return slots;
}

// The layout of a split with `flex`: children start at the size of their content, and then grow or shrink.
import { clamp } from "../../base/numbers.js";
import { cellOf, exactSpareBefore, type Flexible, flexLengths, roundLine } from "./flex-lengths.js";
import { AXES, axisOf, frameOf, isFlex, type Slot, spanOf, visibleChildren } from "./geometry.js";
import { measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import type { CrossAlign, Size } from "./options.js";
import { contentHeight, contentWidth } from "./sizes.js";

/** A split that scrolls measures only this many children across its axis, so that its cost stays flat. */
const MEASURED_ACROSS = 200;
/** In a row, a widget that scrolls gives way before its neighbours do, down to this many columns. */
const USABLE_WIDTH = 10;

/** The inner area that a split's children are measured for. */
interface Room {
  height: number;
  width: number;
  /** Whether the height comes from the content. It cannot then be the base of a percentage. */
  fitsContent: boolean;
  metrics: Metrics;
}

interface Item extends Flexible {
  child: PanelNode;
}

const alignOf = (split: PanelNode, child: PanelNode): CrossAlign =>
  child.options.alignSelf ?? split.options.alignChildren;

const wrapsLines = ({ options, scroll }: PanelNode): boolean => options.wrapChildren && !scroll;

const isReversed = ({ options, scroll }: PanelNode): boolean => options.reverseChildren && !scroll;

const growOf = ({ options, given }: PanelNode): number =>
  options.grow ?? (given.weight === undefined ? 0 : options.weight);

const crossGapOf = ({ options }: PanelNode): number => options.crossGap ?? options.gap;

const within = ({ sizes }: PanelNode, dimension: Dimension, length: number): number =>
  clamp(length, sizes.min[dimension], sizes.max[dimension]);

/** The cells that a size stands for, margin included, unless that depends on the content. */
function cellsOf(child: PanelNode, size: Size | undefined, dimension: Dimension, room: Room): number | undefined {
  if (size === undefined || size === "content") return undefined;
  const margin = spanOf(child.options.margin, dimension);
  if (typeof size === "number") return size + margin;
  const isKnown = room[dimension] < Infinity && !(dimension === "height" && room.fitsContent);
  return isKnown ? (room[dimension] * size.percent) / 100 + margin : undefined;
}

function givenBasis(child: PanelNode, axis: Dimension, room: Room): number | undefined {
  const { size } = child.options;
  // A child that starts at nothing in order to grow would vanish from a column that has no spare room.
  const needsContent = size === 0 && axis === "height" && room.fitsContent && growOf(child) > 0;
  return cellsOf(child, needsContent ? undefined : size, axis, room) ?? cellsOf(child, child.options[axis], axis, room);
}

const fittedWidth = (child: PanelNode, most: number, metrics: Metrics): number =>
  within(child, "width", Math.min(most, contentWidth(child, most, metrics)));

/** How far from the start of a line, which is `across` cells thick, a child of this size sits. */
function offsetAcross(split: PanelNode, child: PanelNode, size: number, across: number): number {
  const align = alignOf(split, child);
  return align === "stretch" ? 0 : exactSpareBefore(align, across - size, 0, 1);
}

/** A child's width in a column. */
function widthAcross(split: PanelNode, child: PanelNode, room: Room): number {
  const given = cellsOf(child, child.options.width, "width", room);
  if (given !== undefined) {
    const width = within(child, "width", given);
    const offset = offsetAcross(split, child, width, room.width);
    return Number.isInteger(width) ? width : cellOf(offset + width, false) - cellOf(offset, false);
  }
  const fills = alignOf(split, child) === "stretch" && !wrapsLines(split);
  return fills ? within(child, "width", room.width) : fittedWidth(child, room.width, room.metrics);
}

/** A child's height in a row, before it is stretched. */
function heightAcross(child: PanelNode, width: number, room: Room): number {
  const given = cellsOf(child, child.options.height, "height", room);
  const height = given ?? Math.min(room.height, contentHeight(child, width, room.height, room.metrics));
  return within(child, "height", Math.round(height));
}

/** What a child starts with along the axis. Its content is counted as far as `enough`. */
function basisOf(split: PanelNode, child: PanelNode, room: Room, enough: number): number {
  measureLimits(child, room.metrics);
  const axis = axisOf(split);
  const given = givenBasis(child, axis, room);
  if (given !== undefined) return Math.max(given, frameOf(child, axis));
  if (axis === "width") return fittedWidth(child, enough, room.metrics);
  return Math.min(enough, contentHeight(child, widthAcross(split, child, room), enough, room.metrics));
}

function itemOf(split: PanelNode, child: PanelNode, room: Room): Item {
  const axis = axisOf(split);
  // One row more than there is room for shows that a child is too tall. Which rows show may depend on all of them.
  const showsStart = split.options.justify === "start" && !isReversed(split);
  measureLimits(child, room.metrics);
  const enough = axis === "width" ? room.width : showsStart || child.sizes.scrolls ? room.height + 1 : Infinity;
  const basis = within(child, axis, basisOf(split, child, room, enough));
  const { options, sizes } = child;
  return {
    child,
    basis,
    min: sizes.min[axis],
    max: sizes.max[axis],
    grow: growOf(child),
    shrink: options.shrink * Math.max(0, basis - spanOf(options.margin, axis)),
    length: basis,
    start: 0,
    isLeaf: child.orientation === undefined,
  };
}

/** The children in lines. There are several only with `wrapChildren`. */
function linesOf(split: PanelNode, room: Room): Item[][] {
  const items = visibleChildren(split).map((child) => itemOf(split, child, room));
  if (!wrapsLines(split)) return [items];
  const lines: Item[][] = [];
  let used = 0;
  for (const item of items) {
    used += split.options.gap + item.length;
    if (lines.length > 0 && used <= room[axisOf(split)] + 1e-6) lines[lines.length - 1].push(item);
    else {
      lines.push([item]);
      used = item.length;
    }
  }
  return lines;
}

/** The fewest rows in which a panel loses nothing that the user cannot scroll to, or that its `minHeight` gives up. */
function leastHeight(node: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const { sizes, options } = node;
  if (options.minHeight !== undefined) return sizes.min.height;
  if (!sizes.givesRows) return contentHeight(node, width, enough, metrics);
  const frame = frameOf(node, "height");
  if (!isFlex(node) || node.scroll) return within(node, "height", frame + 1);
  const inner = Math.max(1, width - frameOf(node, "width"));
  const isColumn = node.orientation === "vertical";
  let rows = isColumn ? -options.gap : 0;
  for (const child of visibleChildren(node)) {
    const { height, margin, shrink } = child.options;
    const given = typeof height === "number" ? height + spanOf(margin, "height") : undefined;
    const keeps = given !== undefined && (shrink === 0 || !isColumn);
    const least = keeps ? given : Math.min(given ?? Infinity, leastHeight(child, inner, enough, metrics));
    rows = isColumn ? rows + options.gap + least : Math.max(rows, least);
    if (rows >= enough) break;
  }
  return within(node, "height", frame + Math.max(0, rows));
}

function spareIn(split: PanelNode, line: readonly Item[], room: Room): number {
  let spare = room[axisOf(split)] - split.options.gap * (line.length - 1);
  for (const { length } of line) spare -= length;
  return spare;
}

/** Text that loses columns wraps, but text that loses rows is gone. So in a column only what can spare rows shrinks. */
function shrinkLine(split: PanelNode, line: readonly Item[], room: Room): void {
  if (axisOf(split) === "height") {
    for (const item of line) {
      const least = leastHeight(item.child, widthAcross(split, item.child, room), item.length, room.metrics);
      item.min = clamp(least, item.min, item.length);
    }
  } else {
    const scrolling = line.filter(({ child }) => child.sizes.scrolls);
    for (const item of scrolling) item.min = clamp(USABLE_WIDTH + frameOf(item.child, "width"), item.min, item.length);
    flexLengths(scrolling, spareIn(split, line, room));
    const fits = spareIn(split, line, room) > -1e-6;
    if (fits) return;
    for (const item of scrolling) [item.basis, item.min] = [item.length, item.child.sizes.min.width];
  }
  flexLengths(line, spareIn(split, line, room));
}

/** Gives each item of a line its start and its length, in whole cells, and puts the line in the order of its cells. */
function settleLine(split: PanelNode, line: Item[], room: Room): void {
  const { gap, justify } = split.options;
  let spare = spareIn(split, line, room);
  if (spare > 0) flexLengths(line, spare);
  else if (spare < 0) shrinkLine(split, line, room);
  spare = spareIn(split, line, room);
  let edge = 0;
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

/** The lengths of the children along the axis, with the gaps, as far as `enough`. */
function sumAlong(split: PanelNode, enough: number, lengthOf: (child: PanelNode) => number): number {
  const { children, options, behavior } = split;
  let total = -options.gap;
  for (let at = 0; at < children.length && total < enough; at++) {
    const child = children.at(at) as PanelNode;
    if (child.isVisible && (!behavior.shownChild || split.shows(child))) total += options.gap + lengthOf(child);
  }
  return Math.max(0, Math.ceil(total));
}

function mostAcross(split: PanelNode, metrics: Metrics, sizeOf: (child: PanelNode) => number): number {
  const count = split.scroll && !metrics.isPrinted ? MEASURED_ACROSS : Infinity;
  let most = 0;
  for (let at = 0; at < Math.min(count, split.children.length); at++) {
    const child = split.children.at(at) as PanelNode;
    if (!child.isVisible) continue;
    measureLimits(child, metrics);
    most = Math.max(most, sizeOf(child));
  }
  return most;
}

/** The inner rows that the children of a flex split take in `width` columns. */
export function flexHeight(split: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const room: Room = { height: enough, width, fitsContent: true, metrics };
  if (axisOf(split) === "height")
    return sumAlong(split, enough, (child) => within(child, "height", basisOf(split, child, room, enough)));
  if (!split.scroll) return crossOfLines(split, room);
  return mostAcross(split, metrics, (child) => heightAcross(child, scrolledLength(split, child, room), room));
}

/** The inner columns that the children of a flex split take. A percentage counts as the content here. */
export function flexWidth(split: PanelNode, enough: number, metrics: Metrics): number {
  const room: Room = { height: Infinity, width: Infinity, fitsContent: true, metrics };
  if (axisOf(split) === "width")
    return sumAlong(split, enough, (child) => within(child, "width", basisOf(split, child, room, enough)));
  const { height, maxHeight } = split.options;
  const rows = Math.min(maxHeight, typeof height === "number" ? height : Infinity);
  if (wrapsLines(split) && rows < Infinity)
    return crossOfLines(split, { ...room, height: rows - spanOf(split.sizes.insets, "height"), width: enough });
  return mostAcross(split, metrics, (child) => {
    const given = cellsOf(child, child.options.width, "width", room);
    return given === undefined ? fittedWidth(child, enough, metrics) : within(child, "width", given);
  });
}

/** The room that a split has been given. */
export function roomIn({ place, scroll }: PanelNode, metrics: Metrics): Room {
  const { height, width } = place.viewport;
  return { height, width, fitsContent: scroll ? metrics.isPrinted : place.fitsContent, metrics };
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

/** When the children do not fit, moves them the least that shows the one with the focus. */
function showFocus(split: PanelNode, slots: Slot[], room: Room): void {
  const { place, focus } = split;
  const axis = axisOf(split);
  const [startOf, lengthOf, size] = wrapsLines(split)
    ? (["crossStart", "crossLength", room[AXES[axis].across]] as const)
    : (["start", "length", room[axis]] as const);
  const overflows = slots.some((slot) => slot[startOf] < 0 || slot[startOf] + slot[lengthOf] > size);
  place.skipped = overflows ? 0 : undefined;
  const focused = overflows && !room.metrics.isPrinted && slots.find(({ child }) => child === focus.lastChild);
  if (!focused) return;
  const shift = Math.min(focused[startOf], Math.max(0, focused[startOf] + focused[lengthOf] - size));
  for (const slot of slots) slot[startOf] -= shift;
  place.skipped = slots.findIndex((slot) => slot[startOf] + slot[lengthOf] > 0);
}

/** Where the children of a flex split go. Those that reach past its edge are clipped there. */
export function flexSlots(split: PanelNode, metrics: Metrics): Slot[] {
  const room = roomIn(split, metrics);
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
    // A split that is told how much of it shows can keep its own focus in view, and need not place the rest.
    else if (axis === "height" && child.orientation !== undefined && child.options.shrink > 0 && start >= 0)
      slot.length = Math.min(length, room.height - start + child.options.margin.bottom);
  }
  return slots;
}

// What each child of a flex split asks for, along the axis and across it. Sizes include the margin.
import { clamp } from "../../base/numbers.js";
import { cellOf, exactSpareBefore, type Flexible } from "./flex-lengths.js";
import { axisOf, frameOf, isFlex, spanOf, visibleChildren } from "./geometry.js";
import { measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import type { CrossAlign, Size } from "./options.js";

/**
 * Measures the content of a child. This is passed as an argument because importing `sizes.ts` would create an import
 * cycle.
 */
export interface Sizer {
  readonly metrics: Metrics;
  heightOf(node: PanelNode, width: number, enough: number): number;
  widthOf(node: PanelNode, enough: number): number;
}

/** The inner area that a split's children are measured for. */
export interface Room {
  height: number;
  width: number;
  /** Whether the height is derived from the content. Such a height cannot be the base of a percentage. */
  fitsContent: boolean;
  sizer: Sizer;
}

export interface Item extends Flexible {
  child: PanelNode;
}

export const alignOf = (split: PanelNode, child: PanelNode): CrossAlign =>
  child.options.alignSelf ?? split.options.alignChildren;

export const wrapsLines = ({ options, scroll }: PanelNode): boolean => options.wrapChildren && !scroll;

export const isReversed = ({ options, scroll }: PanelNode): boolean => options.reverseChildren && !scroll;

export const showsStart = (split: PanelNode): boolean =>
  split.options.justify === "start" && !isReversed(split) && !split.options.follow;

export const growOf = ({ options, given }: PanelNode): number =>
  options.grow ?? (given.weight === undefined ? 0 : options.weight);

export const crossGapOf = ({ options }: PanelNode): number => options.crossGap ?? options.gap;

export const within = ({ sizes }: PanelNode, dimension: Dimension, length: number): number =>
  clamp(length, sizes.min[dimension], sizes.max[dimension]);

/** Converts a size option to cells, including the margin. Returns `undefined` if the size depends on the content. */
export function cellsOf(
  child: PanelNode,
  size: Size | undefined,
  dimension: Dimension,
  room: Room,
): number | undefined {
  if (size === undefined || size === "content") return undefined;
  const margin = spanOf(child.options.margin, dimension);
  if (typeof size === "number") return size + margin;
  const isKnown = room[dimension] < Infinity && !(dimension === "height" && room.fitsContent);
  return isKnown ? (room[dimension] * size.percent) / 100 + margin : undefined;
}

export function givenBasis(child: PanelNode, axis: Dimension, room: Room): number | undefined {
  const { size } = child.options;
  // A growing child with a base size of 0 would disappear from a column that has no free space.
  const needsContent = size === 0 && axis === "height" && room.fitsContent && growOf(child) > 0;
  return cellsOf(child, needsContent ? undefined : size, axis, room) ?? cellsOf(child, child.options[axis], axis, room);
}

export const fittedWidth = (child: PanelNode, most: number, sizer: Sizer): number =>
  within(child, "width", Math.min(most, sizer.widthOf(child, most)));

/** Returns a child's offset on the cross axis, within a flex line that is `across` cells thick. */
export function offsetAcross(split: PanelNode, child: PanelNode, size: number, across: number): number {
  const align = alignOf(split, child);
  return align === "stretch" ? 0 : exactSpareBefore(align, across - size, 0, 1);
}

/** A child's width in a column. */
export function widthAcross(split: PanelNode, child: PanelNode, room: Room): number {
  const given = cellsOf(child, child.options.width, "width", room);
  if (given !== undefined) {
    const width = within(child, "width", given);
    const offset = offsetAcross(split, child, width, room.width);
    return Number.isInteger(width) ? width : cellOf(offset + width, false) - cellOf(offset, false);
  }
  const fills = alignOf(split, child) === "stretch" && !wrapsLines(split);
  return fills ? within(child, "width", room.width) : fittedWidth(child, room.width, room.sizer);
}

/** A child's height in a row, before it is stretched. */
export function heightAcross(child: PanelNode, width: number, room: Room): number {
  const given = cellsOf(child, child.options.height, "height", room);
  const height = given ?? Math.min(room.height, room.sizer.heightOf(child, width, room.height));
  return within(child, "height", Math.round(height));
}

/** Returns a child's base size along the axis, before growing or shrinking. Measuring may stop at `enough`. */
export function basisOf(split: PanelNode, child: PanelNode, room: Room, enough: number): number {
  measureLimits(child, room.sizer.metrics);
  const axis = axisOf(split);
  const given = givenBasis(child, axis, room);
  if (given !== undefined) return Math.max(given, frameOf(child, axis));
  if (axis === "width") return fittedWidth(child, enough, room.sizer);
  return Math.min(enough, room.sizer.heightOf(child, widthAcross(split, child, room), enough));
}

export function itemOf(split: PanelNode, child: PanelNode, room: Room): Item {
  const axis = axisOf(split);
  measureLimits(child, room.sizer.metrics);
  // Measuring one row more than fits is enough to detect that a child is too tall. If the visible rows depend on the
  // total height, all rows are measured.
  const enough = axis === "width" ? room.width : showsStart(split) || child.sizes.scrolls ? room.height + 1 : Infinity;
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

/**
 * The minimum height at which a panel hides only content that the user can scroll to, or that its `minHeight` allows it
 * to hide.
 */
function leastHeight(node: PanelNode, width: number, enough: number, sizer: Sizer): number {
  const { sizes, options } = node;
  if (options.minHeight !== undefined) return sizes.min.height;
  if (!sizes.canShrinkBelowContent) return sizer.heightOf(node, width, enough);
  const frame = frameOf(node, "height");
  if (!isFlex(node) || node.scroll) return within(node, "height", frame + (node.scrollable?.reservedRows() ?? 0) + 1);
  const inner = Math.max(1, width - frameOf(node, "width"));
  const isColumn = node.orientation === "vertical";
  let rows = isColumn ? -options.gap : 0;
  for (const child of visibleChildren(node)) {
    const { height, margin, shrink } = child.options;
    const given = typeof height === "number" ? height + spanOf(margin, "height") : undefined;
    const keeps = given !== undefined && (shrink === 0 || !isColumn);
    const least = keeps ? given : Math.min(given ?? Infinity, leastHeight(child, inner, enough, sizer));
    rows = isColumn ? rows + options.gap + least : Math.max(rows, least);
    if (rows >= enough) break;
  }
  return within(node, "height", frame + Math.max(0, rows));
}

/** The minimum height to which a child of a column can shrink. */
export function leastLength(split: PanelNode, { child, min, length, shrink }: Item, room: Room): number {
  if (shrink === 0) return length;
  return clamp(leastHeight(child, widthAcross(split, child, room), length, room.sizer), min, length);
}

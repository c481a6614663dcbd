import type { Insets } from "../../draw/geometry.js";
import type { Rect } from "../../render/view.js";
import type { PanelNode } from "./node.js";
import type { Dimension } from "./node-parts.js";

export const AXES = {
  height: { start: "row", before: "top", after: "bottom", across: "width" },
  width: { start: "col", before: "left", after: "right", across: "height" },
} as const;

/** A child's place in its split, margin included, counted from the top left of the split's viewport. */
export interface Slot {
  child: PanelNode;
  /** Along the split's axis. */
  start: number;
  length: number;
  /** Across the axis. */
  crossStart: number;
  crossLength: number;
  /** Whether the child's height is derived from its content. Only a flex split sets this field. */
  fitsContent?: boolean;
}

export const axisOf = (split: PanelNode): Dimension => (split.orientation === "horizontal" ? "width" : "height");

export const isFlex = (node: PanelNode): boolean => node.options.flex && node.orientation !== undefined;

export const wraps = (split: PanelNode): boolean =>
  split.options.wrapChildren && split.orientation === "horizontal" && !split.scroll;

export function visibleChildren(split: PanelNode): PanelNode[] {
  const only = split.behavior.shownChild?.();
  const children = only === undefined ? split.children.toArray() : [split.children.at(only)];
  return children.filter((child): child is PanelNode => child?.isVisible === true);
}

/** The rows or the columns that `insets` take. */
export const spanOf = (insets: Insets, dimension: Dimension): number =>
  dimension === "height" ? insets.top + insets.bottom : insets.left + insets.right;

/** The rows or columns that a panel's margin, border and padding take. */
export const frameOf = ({ sizes, options }: PanelNode, dimension: Dimension): number =>
  spanOf(sizes.insets, dimension) + spanOf(options.margin, dimension);

function sharesBorders(split: PanelNode | undefined): boolean {
  for (let node = split; node; node = node.parent) if (node.options.sharedBorders) return true;
  return false;
}

/**
 * Returns a function that computes the cells between two measured neighbours. The result is negative if the neighbours
 * share a border line.
 */
export function spacingIn(split: PanelNode): (first: PanelNode, second: PanelNode) => number {
  const { before, after } = AXES[axisOf(split)];
  const { gap } = split.options;
  if (gap > 0 || split.options.flex || !sharesBorders(split)) return () => gap;
  return (first, second) => -Math.min(first.sizes.edges[after], second.sizes.edges[before]);
}

export function totalSpacing(split: PanelNode, children: readonly PanelNode[]): number {
  const between = spacingIn(split);
  let total = 0;
  for (let at = 1; at < children.length; at++) total += between(children[at - 1], children[at]);
  return total;
}

export function contains(rect: Rect, row: number, col: number): boolean {
  return row >= rect.row && row < rect.row + rect.height && col >= rect.col && col < rect.col + rect.width;
}

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.row === b.row && a.col === b.col && a.height === b.height && a.width === b.width;
}

export function shrink({ row, col, height, width }: Rect, insets: Insets): Rect {
  return {
    row: row + Math.min(insets.top, height),
    col: col + Math.min(insets.left, width),
    height: Math.max(0, height - insets.top - insets.bottom),
    width: Math.max(0, width - insets.left - insets.right),
  };
}

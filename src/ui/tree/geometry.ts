import type { Insets } from "../../draw/geometry.js";
import type { Rect } from "../../render/view.js";
import type { Dimension, PanelNode } from "./node.js";

export const AXES = {
  height: { start: "row", before: "top", after: "bottom" },
  width: { start: "col", before: "left", after: "right" },
} as const;

export const axisOf = (split: PanelNode): Dimension => (split.orientation === "horizontal" ? "width" : "height");
export const visibleChildren = (split: PanelNode): PanelNode[] => split.candidates.filter((child) => child.isVisible);

/** The rows or columns that a panel's border and padding take. */
export const frameOf = ({ insets }: PanelNode, dimension: Dimension): number =>
  dimension === "height" ? insets.top + insets.bottom : insets.left + insets.right;

function sharesBorders(split: PanelNode | undefined): boolean {
  for (let node = split; node; node = node.parent) if (node.sharesBorders) return true;
  return false;
}

/** Returns what gives the cells between two measured neighbours: the gap, or less than none where they share a line. */
export function spacingIn(split: PanelNode): (first: PanelNode, second: PanelNode) => number {
  const { before, after } = AXES[axisOf(split)];
  if (split.gap > 0 || !sharesBorders(split)) return () => split.gap;
  return (first, second) => -Math.min(first.edges[after], second.edges[before]);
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

import { clamp } from "../base/numbers.js";
import { boxFormat } from "../draw/formats.js";
import { boxInsets, type Insets } from "../draw/geometry.js";
import type { Rect } from "../render/view.js";
import type { Widths } from "../text/widths.js";
import { type Dimension, NO_INSETS, NOWHERE, type PanelNode } from "./node.js";
import { type Claim, share } from "./share.js";

export const AXES = {
  height: { start: "row", before: "top", after: "bottom" },
  width: { start: "col", before: "left", after: "right" },
} as const;

export const axisOf = (split: PanelNode): Dimension => (split.orientation === "horizontal" ? "width" : "height");
export const visibleChildren = (split: PanelNode): PanelNode[] => split.candidates.filter((child) => child.isVisible);

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const most = (values: number[]): number => values.reduce((best, value) => Math.max(best, value), 0);
const least = (values: number[]): number => values.reduce((best, value) => Math.min(best, value), Infinity);
const insetsFrom = (side: (name: keyof Insets) => number): Insets => ({
  top: side("top"),
  right: side("right"),
  bottom: side("bottom"),
  left: side("left"),
});

export function sharesBorders(node: PanelNode | undefined): boolean {
  return node !== undefined && (node.sharesBorders || sharesBorders(node.parent));
}

/** How far each child reaches back over the one before it. */
function overlaps(split: PanelNode, children: PanelNode[]): number[] {
  const { before, after } = AXES[axisOf(split)];
  const shared = sharesBorders(split);
  return children.map((child, at) =>
    shared && at > 0 ? Math.min(children[at - 1].edges[after], child.edges[before]) : 0,
  );
}

/** A split without a border or padding has the edges that its children all have on that side. */
function edgesOfChildren(split: PanelNode, children: PanelNode[]): Insets {
  const { before, after } = AXES[axisOf(split)];
  return insetsFrom((side) => {
    const touching = side === before ? children.slice(0, 1) : side === after ? children.slice(-1) : children;
    return split.padding[side] > 0 || touching.length === 0 ? 0 : least(touching.map((child) => child.edges[side]));
  });
}

/** A child's limits along its parent's axis, where a fixed size narrows them to one value. */
function claimOf(child: PanelNode, axis: Dimension, upper: "max" | "snug", weight = child.weight): Claim {
  if (child.size === undefined) return { min: child.min[axis], max: child[upper][axis], weight };
  const size = clamp(child.size, child.min[axis], child.max[axis]);
  return { min: size, max: size, weight };
}

function measureDimension(node: PanelNode, children: PanelNode[], dimension: Dimension): void {
  const frame = node.insets[AXES[dimension].before] + node.insets[AXES[dimension].after];
  const own = node.limitsAreInner ? frame : 0;
  const fit = node.fit?.() ?? {};
  let min = (dimension === "height" ? fit.minHeight : fit.minWidth) ?? (node.limitsAreInner || frame === 0 ? 1 : 0);
  let max = (dimension === "height" ? fit.maxHeight : undefined) ?? Infinity;
  let snug = max;
  if (node.ownMin[dimension] === 0 && node.fit === undefined) min = 0;
  if (children.length > 0 && dimension === axisOf(node)) {
    const shared = sum(overlaps(node, children));
    min = sum(children.map((child) => claimOf(child, dimension, "max").min)) - shared;
    max = sum(children.map((child) => claimOf(child, dimension, "max").max)) - shared;
    snug = sum(children.map((child) => claimOf(child, dimension, "snug").max)) - shared;
  } else if (children.length > 0) {
    min = most(children.map((child) => child.min[dimension]));
    max = most(children.map((child) => child.max[dimension]));
    snug = least(children.map((child) => child.snug[dimension]));
  }
  node.min[dimension] = Math.max(min + frame, (node.ownMin[dimension] ?? 0) + own);
  node.max[dimension] = clamp(max + frame, node.min[dimension], (node.ownMax[dimension] ?? Infinity) + own);
  node.snug[dimension] = clamp(snug + frame, node.min[dimension], node.max[dimension]);
}

/** Works out, from the leaves up, how small and how large each panel can be. */
export function measureTree(node: PanelNode, widths: Widths): void {
  for (const child of node.children) measureTree(child, widths);
  const children = visibleChildren(node);
  const border = node.border && boxInsets(boxFormat(node.border.format, widths.unicode), widths);
  node.insets = insetsFrom((side) => (border?.[side] ?? 0) + node.padding[side]);
  node.edges = border ?? (children.length > 0 ? edgesOfChildren(node, children) : NO_INSETS);
  measureDimension(node, children, "height");
  measureDimension(node, children, "width");
}

function shrink({ row, col, height, width }: Rect, insets: Insets): Rect {
  return {
    row: row + Math.min(insets.top, height),
    col: col + Math.min(insets.left, width),
    height: Math.max(0, height - insets.top - insets.bottom),
    width: Math.max(0, width - insets.left - insets.right),
  };
}

function place(node: PanelNode, offer: Rect): void {
  node.rect = {
    ...offer,
    height: Math.min(offer.height, node.max.height),
    width: Math.min(offer.width, node.max.width),
  };
  node.inner = shrink(node.rect, node.insets);
  node.shows = true;
  const children = visibleChildren(node);
  if (children.length === 0) return;
  const axis = axisOf(node);
  const { start } = AXES[axis];
  const backs = overlaps(node, children);
  const total = node.inner[axis] + sum(backs);
  const weights = children.map((child) => node.weights?.[node.children.indexOf(child)] ?? child.weight);
  const claims = (upper: "max" | "snug") => children.map((child, at) => claimOf(child, axis, upper, weights[at]));
  // Children grow past what they can fill only when that is better than leaving the room unused.
  const snug = claims("snug");
  const fitsSnugly = sum(snug.map(({ max }) => max)) >= total;
  const sizes = share(total, fitsSnugly ? snug : claims("max").map((claim, at) => ({ ...claim, min: snug[at].max })));
  const end = node.inner[start] + node.inner[axis];
  let position = node.inner[start];
  children.forEach((child, at) => {
    // When the minimums do not fit, the last children are cut short.
    const from = Math.min(position - backs[at], end);
    place(child, { ...node.inner, [start]: from, [axis]: Math.min(sizes[at], end - from) });
    position += sizes[at] - backs[at];
  });
}

export function layOut(root: PanelNode, offer: Rect, widths: Widths): void {
  measureTree(root, widths);
  for (const node of root.walk()) {
    node.shows = false;
    node.rect = node.inner = NOWHERE;
  }
  if (root.isVisible) place(root, offer);
}

// How large a panel's content is, and how a split divides its room among its children.
import { limit } from "../../base/check.js";
import { clamp } from "../../base/numbers.js";
import type { Extent } from "../../render/view.js";
import { measure } from "../../text/measure.js";
import { axisOf, frameOf, spacingIn, totalSpacing, visibleChildren } from "./geometry.js";
import { fixedSize, measureLimits } from "./limits.js";
import type { Dimension, Metrics, PanelNode } from "./node.js";
import { scrollbarSize } from "./scrollbar.js";
import { type Claim, share } from "./share.js";

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** A count that stopped early is good only for a question that asks for no more. */
const answers = (known: { enough: number; value: number }, enough: number): boolean =>
  known.value < known.enough || enough <= known.enough;

/** The outer height that shows all of a panel's content at this outer width, within its limits. */
export function contentHeight(node: PanelNode, outerWidth: number, enough: number, metrics: Metrics): number {
  measureLimits(node, metrics);
  const width = Math.min(outerWidth, node.max.width);
  if (node.knownHeight?.width === width && answers(node.knownHeight, enough)) return node.knownHeight.value;
  const frame = frameOf(node, "height");
  const most = Math.max(0, Math.min(enough, node.max.height) - frame);
  const bar = scrollbarSize(node, metrics);
  const inner = Math.max(1, width - frameOf(node, "width") - (axisOf(node) === "height" ? bar : 0));
  let rows: number;
  if (node.behavior.contentHeight) rows = limit("contentHeight", node.behavior.contentHeight(inner, most));
  else if (node.orientation === "vertical") rows = lengthOfChildren(node, inner, most, metrics);
  else if (node.orientation === "horizontal") rows = tallestChild(node, inner, most, metrics) + bar;
  // A panel that only draws has no size of its own but its limits.
  else if (node.ownMin.height !== undefined && node.ownMin.height > 0) rows = 0;
  else rows = node.max.height < Infinity ? node.max.height : 1;
  const value = clamp(rows + frame, node.min.height, node.max.height);
  node.knownHeight = { width, enough, value };
  return value;
}

/** The outer width in which nothing of a panel is wrapped or cut, within its limits. */
export function contentWidth(node: PanelNode, enough: number, metrics: Metrics): number {
  measureLimits(node, metrics);
  // A widget may want less where there is less.
  const { knownWidth } = node;
  if (knownWidth && (node.behavior.contentWidth ? knownWidth.enough === enough : answers(knownWidth, enough)))
    return knownWidth.value;
  const frame = frameOf(node, "width");
  const most = Math.max(0, Math.min(enough, node.max.width) - frame);
  let cols = 0;
  if (node.behavior.contentWidth) cols = limit("contentWidth", node.behavior.contentWidth(most));
  else if (node.orientation === "horizontal") cols = lengthOfChildren(node, 0, most, metrics);
  else if (node.orientation === "vertical") {
    for (const child of visibleChildren(node)) cols = Math.max(cols, contentWidth(child, most, metrics));
    cols += scrollbarSize(node, metrics);
  } else if (!node.ownMin.width) cols = node.max.width < Infinity ? node.max.width : 1;
  // A title needs a corner and a tick on each side.
  const title = node.border?.title
    ? measure(node.border.title, metrics.widths) + (metrics.look.borderFormat ? 6 : 4)
    : 0;
  const value = clamp(Math.max(cols + frame, title), node.min.width, node.max.width);
  node.knownWidth = { enough, value };
  return value;
}

/** What a child wants along its parent's axis. `width` is the room across a vertical one. */
export function lengthOf(child: PanelNode, axis: Dimension, width: number, enough: number, metrics: Metrics): number {
  measureLimits(child, metrics);
  return (
    fixedSize(child, axis) ??
    (axis === "height" ? contentHeight(child, width, enough, metrics) : contentWidth(child, enough, metrics))
  );
}

function lengthOfChildren(split: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const between = spacingIn(split);
  let total = 0;
  let previous: PanelNode | undefined;
  for (const child of split.candidates) {
    if (total >= enough) break;
    if (!child.isVisible) continue;
    total += lengthOf(child, axisOf(split), width, enough, metrics) + (previous ? between(previous, child) : 0);
    previous = child;
  }
  return total;
}

function tallestChild(split: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const children = visibleChildren(split);
  const widths = split.scroll
    ? children.map((child) => lengthOf(child, "width", 0, Infinity, metrics))
    : divide(split, children, { height: 0, width }, false, metrics);
  return children.reduce((most, child, at) => Math.max(most, contentHeight(child, widths[at], enough, metrics)), 0);
}

/**
 * The children's sizes along a split's axis. Fixed sizes and minimums come first, then contents, which shrink evenly if
 * they must, and then weights. With `fitsContent`, every child asks for its content before the weights apply.
 */
export function divide(
  split: PanelNode,
  children: readonly PanelNode[],
  room: Extent,
  fitsContent: boolean,
  metrics: Metrics,
): number[] {
  const axis = axisOf(split);
  const total = room[axis] - totalSpacing(split, children);
  let least = children.map((child) => fixedSize(child, axis) ?? child.min[axis]);
  if (fitsContent || children.some(({ size }) => size === "content")) {
    const wishes = children.map((child, at): Claim => {
      const asks = fitsContent || child.size === "content";
      return {
        min: least[at],
        max: asks ? lengthOf(child, axis, room.width, room[axis], metrics) : least[at],
        weight: 1,
      };
    });
    const most = wishes.map(({ max }) => max);
    least = sum(most) <= total ? most : share(Math.max(0, total), wishes);
  }
  if (sum(least) >= total) return least;
  const claims = (upper: "max" | "snug") =>
    children.map((child, at): Claim => {
      const max = child.size === undefined ? Math.max(least[at], child[upper][axis]) : least[at];
      return { min: least[at], max, weight: split.weights?.[child.index] ?? child.weight };
    });
  // Children grow past what they can fill only when that is better than leaving the room unused.
  const snug = claims("snug");
  const fitsSnugly = sum(snug.map(({ max }) => max)) >= total;
  return share(total, fitsSnugly ? snug : claims("max").map((claim, at) => ({ ...claim, min: snug[at].max })));
}

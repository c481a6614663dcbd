// How large a panel's content is, and how a split divides its room among its children. Sizes include the margin.
import { limit } from "../../base/check.js";
import { clamp } from "../../base/numbers.js";
import type { Extent } from "../../render/view.js";
import { measure } from "../../text/measure.js";
import { flexHeight, flexWidth } from "./flex.js";
import type { Sizer } from "./flex-items.js";
import { axisOf, frameOf, isFlex, spacingIn, spanOf, totalSpacing, visibleChildren, wraps } from "./geometry.js";
import { fixedSize, hasSameLimits, measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";
import type { Dimension, Measurement, Metrics } from "./node-parts.js";
import { scrollbarSize } from "./scrollbar.js";
import { type Claim, share } from "./share.js";

const CACHED_MEASUREMENTS = 4;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** A cached size that was cut off at `enough` is valid only for a request with the same or a smaller limit. */
const isValidFor = (known: Measurement, enough: number): boolean =>
  known.value < known.enough || enough <= known.enough;

function remember({ sizes }: PanelNode, measurement: Measurement): number {
  sizes.hasEvictedMeasurement ||= sizes.measurements.length === CACHED_MEASUREMENTS;
  sizes.measurements = [...sizes.measurements.slice(1 - CACHED_MEASUREMENTS), measurement];
  return measurement.value;
}

export const sizerFor = (metrics: Metrics): Sizer => ({
  metrics,
  heightOf: (node, width, enough) => contentHeight(node, width, enough, metrics),
  widthOf: (node, enough) => contentWidth(node, enough, metrics),
});

/** The outer height that shows all of a panel's content at this outer width, within its limits. */
export function contentHeight(node: PanelNode, outerWidth: number, enough: number, metrics: Metrics): number {
  measureLimits(node, metrics);
  const { min, max, measurements } = node.sizes;
  const width = Math.min(outerWidth, max.width);
  for (const known of measurements)
    if (known.dimension === "height" && known.width === width && isValidFor(known, enough)) return known.value;
  const frame = frameOf(node, "height");
  const most = Math.max(0, Math.min(enough, max.height) - frame);
  const bar = scrollbarSize(node, metrics);
  const inner = Math.max(1, width - frameOf(node, "width") - (axisOf(node) === "height" ? bar : 0));
  let rows: number;
  if (node.behavior.contentHeight) rows = limit("contentHeight", node.behavior.contentHeight(inner, most));
  else if (isFlex(node)) rows = flexHeight(node, inner, most, sizerFor(metrics)) + (axisOf(node) === "width" ? bar : 0);
  else if (node.orientation === "vertical") rows = lengthOfChildren(node, inner, most, metrics);
  else if (node.orientation === "horizontal") rows = heightOfRows(node, inner, most, metrics) + bar;
  // A panel that only draws cannot report a content size, so its limits decide its size.
  else if (node.options.minHeight) rows = 0;
  else rows = max.height < Infinity ? max.height : 1;
  return remember(node, { dimension: "height", width, enough, value: clamp(rows + frame, min.height, max.height) });
}

/** The outer width in which nothing of a panel is wrapped or cut, within its limits. */
export function contentWidth(node: PanelNode, enough: number, metrics: Metrics): number {
  measureLimits(node, metrics);
  const { min, max, measurements } = node.sizes;
  for (const known of measurements) {
    // A widget may ask for a smaller width when less is available.
    const isValid = node.behavior.contentWidth ? known.enough === enough : isValidFor(known, enough);
    if (known.dimension === "width" && isValid) return known.value;
  }
  const frame = frameOf(node, "width");
  const most = Math.max(0, Math.min(enough, max.width) - frame);
  let cols = 0;
  if (node.behavior.contentWidth) cols = limit("contentWidth", node.behavior.contentWidth(most));
  else if (isFlex(node))
    cols = flexWidth(node, most, sizerFor(metrics)) + (axisOf(node) === "height" ? scrollbarSize(node, metrics) : 0);
  else if (node.orientation === "horizontal") cols = lengthOfChildren(node, 0, most, metrics);
  else if (node.orientation === "vertical") {
    for (const child of visibleChildren(node)) cols = Math.max(cols, contentWidth(child, most, metrics));
    cols += scrollbarSize(node, metrics);
  } else if (!node.options.minWidth) cols = max.width < Infinity ? max.width : 1;
  const { border, margin } = node.options;
  // A title needs a corner and a title delimiter on each side.
  const title = border?.title ? measure(border.title, metrics.widths) + (metrics.look.borderFormat ? 6 : 4) : 0;
  const value = clamp(Math.max(cols + frame, title + spanOf(margin, "width")), min.width, max.width);
  return remember(node, { dimension: "width", width: 0, enough, value });
}

/**
 * Measures a leaf again after its content has changed. The panels around it need a new layout only if one of its sizes
 * differs, so a change that keeps the size costs the same in a split of any length.
 */
export function measureAgain(leaf: PanelNode, metrics: Metrics): void {
  const { sizes, place } = leaf;
  const { min, max, measurements, hasEvictedMeasurement } = sizes;
  if (sizes.metrics !== metrics || (measurements.length === 0 && hasSameLimits(leaf))) return;
  const { needsLayout } = place;
  sizes.forget();
  measureLimits(leaf, metrics);
  const isSame = (a: Extent, b: Extent) => a.height === b.height && a.width === b.width;
  const holds = ({ dimension, width, enough, value }: Measurement) =>
    value ===
    (dimension === "height" ? contentHeight(leaf, width, enough, metrics) : contentWidth(leaf, enough, metrics));
  if (!hasEvictedMeasurement && isSame(min, sizes.min) && isSame(max, sizes.max) && measurements.every(holds))
    place.needsLayout = needsLayout;
  else (leaf.rootHost || leaf.parent === undefined ? leaf : leaf.parent).markStale();
}

/** Returns a child's preferred size along its parent's axis. `width` is the width that a vertical parent offers. */
export function lengthOf(child: PanelNode, axis: Dimension, width: number, enough: number, metrics: Metrics): number {
  measureLimits(child, metrics);
  return (
    fixedSize(child, axis) ??
    (axis === "height" ? contentHeight(child, width, enough, metrics) : contentWidth(child, enough, metrics))
  );
}

function lengthOfChildren(split: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const between = spacingIn(split);
  const only = split.behavior.shownChild?.();
  let total = 0;
  let previous: PanelNode | undefined;
  for (let at = only ?? 0; at < (only === undefined ? split.children.length : only + 1) && total < enough; at++) {
    const child = split.children.at(at);
    if (!child?.isVisible) continue;
    total += lengthOf(child, axisOf(split), width, enough, metrics) + (previous ? between(previous, child) : 0);
    previous = child;
  }
  return total;
}

/** One row of a horizontal split. There are several only with `wrapChildren`. */
export interface ChildRow {
  children: PanelNode[];
  widths: number[];
  height: number;
}

export function rowsOfChildren(split: PanelNode, width: number, enough: number, metrics: Metrics): ChildRow[] {
  const between = spacingIn(split);
  const wantedBy = (child: PanelNode, most: number) => {
    measureLimits(child, metrics);
    return fixedSize(child, "width", width) ?? contentWidth(child, most, metrics);
  };
  const rows: PanelNode[][] = wraps(split) ? [] : [visibleChildren(split)];
  let used = Infinity;
  for (const child of wraps(split) ? visibleChildren(split) : []) {
    const previous = rows.at(-1)?.at(-1);
    const wanted = wantedBy(child, width);
    used += wanted + (previous ? between(previous, child) : 0);
    if (used <= width) rows[rows.length - 1].push(child);
    else {
      rows.push([child]);
      used = wanted;
    }
  }
  return rows.map((children) => {
    const widths = split.scroll
      ? children.map((child) => wantedBy(child, Infinity))
      : divide(split, children, { height: 0, width }, wraps(split), metrics);
    const height = children.reduce(
      (most, child, at) => Math.max(most, contentHeight(child, widths[at], enough, metrics)),
      0,
    );
    return { children, widths, height };
  });
}

function heightOfRows(split: PanelNode, width: number, enough: number, metrics: Metrics): number {
  const rows = rowsOfChildren(split, width, enough, metrics);
  return sum(rows.map(({ height }) => height)) + split.options.gap * Math.max(0, rows.length - 1);
}

/** A child's share of the room that the fixed sizes leave. */
export function weightOf(split: PanelNode, child: PanelNode): number {
  const { splitRatio } = split.options;
  if (split.place.draggedWeights) return split.place.draggedWeights[child.index];
  if (splitRatio === undefined) return child.options.weight;
  return child.index === 0 ? splitRatio : 1 - splitRatio;
}

/**
 * Computes the children's sizes along a split's axis. Fixed and minimum sizes are assigned first. Content sizes come
 * next, and shrink evenly if needed. Weights divide the rest. With `fitsContent`, every child gets its content size
 * before the weights apply.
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
  // A percentage cannot refer to a height that itself comes from the content, so it falls back to the content size.
  const base = fitsContent && axis === "height" ? undefined : room[axis];
  const fixed = children.map((child) => fixedSize(child, axis, base));
  let least = children.map((child, at) => fixed[at] ?? child.sizes.min[axis]);
  if (fitsContent || children.some(({ options }) => options.size === "content")) {
    const wishes = children.map((child, at): Claim => {
      const asks = fixed[at] === undefined && (fitsContent || child.options.size === "content");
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
  const claims = (upper: "max" | "fillable") =>
    children.map((child, at): Claim => {
      const max = child.options.size === undefined ? Math.max(least[at], child.sizes[upper][axis]) : least[at];
      return { min: least[at], max, weight: weightOf(split, child) };
    });
  // A child grows beyond the size that it can fill only if the space would otherwise stay unused.
  const filling = claims("fillable");
  const fillsRoom = sum(filling.map(({ max }) => max)) >= total;
  return share(total, fillsRoom ? filling : claims("max").map((claim, at) => ({ ...claim, min: filling[at].max })));
}

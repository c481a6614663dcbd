// Computes the minimum and maximum size of each panel, from the leaves up. All sizes here include the margin.
import { clamp, floorExact } from "../../base/numbers.js";
import { boxInsets, type Insets } from "../../draw/geometry.js";
import type { WidgetLimits } from "./behavior.js";
import { formatOf } from "./borders.js";
import { AXES, axisOf, isFlex, spanOf, totalSpacing, visibleChildren, wraps } from "./geometry.js";
import type { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import { NO_INSETS } from "./options.js";

const insetsFrom = (side: (name: keyof Insets) => number): Insets => ({
  top: side("top"),
  right: side("right"),
  bottom: side("bottom"),
  left: side("left"),
});

/** A split without a border or padding has a border line on each side on which all of its children have one. */
function edgesOfChildren(split: PanelNode, children: PanelNode[]): Insets {
  const { before, after } = AXES[axisOf(split)];
  const { padding = NO_INSETS, justify, alignChildren } = split.options;
  if (justify !== "start" || alignChildren !== "stretch" || wraps(split) || isFlex(split)) return NO_INSETS;
  return insetsFrom((side) => {
    if (padding[side] > 0) return 0;
    const touching = side === before ? children.slice(0, 1) : side === after ? children.slice(-1) : children;
    return touching.reduce((least, child) => Math.min(least, child.sizes.edges[side]), Infinity);
  });
}

/** A child's fixed size along its parent's axis, if it has one. A percentage is fixed only when `room` is known. */
export function fixedSize({ options, sizes }: PanelNode, axis: Dimension, room?: number): number | undefined {
  const { size, margin } = options;
  const cells = typeof size === "object" && room !== undefined ? floorExact((room * size.percent) / 100) : size;
  return typeof cells === "number" ? clamp(cells + spanOf(margin, axis), sizes.min[axis], sizes.max[axis]) : undefined;
}

type Bounds = [min: number, max: number, fillable: number];

function boundsOfChildren(split: PanelNode, children: PanelNode[], dimension: Dimension): Bounds {
  const { justify, alignChildren } = split.options;
  const isAlong = dimension === axisOf(split);
  if (isAlong && !wraps(split)) {
    const spacing = totalSpacing(split, children);
    let [min, max, fillable] = [spacing, spacing, spacing];
    for (const child of children) {
      const fixed = fixedSize(child, dimension);
      min += fixed ?? child.sizes.min[dimension];
      max += fixed ?? child.sizes.max[dimension];
      fillable += fixed ?? child.sizes.fillable[dimension];
    }
    // A split must be able to take all the offered space if it aligns its children in that space, or if a child's size
    // is a percentage of it.
    const usesRoom = justify !== "start" || children.some(({ options }) => typeof options.size === "object");
    return usesRoom ? [min, Infinity, Infinity] : [min, max, fillable];
  }
  let [min, max, fillable] = [0, 0, Infinity];
  for (const { sizes } of children) {
    min = Math.max(min, sizes.min[dimension]);
    max = Math.max(max, sizes.max[dimension]);
    fillable = Math.min(fillable, sizes.fillable[dimension]);
  }
  return wraps(split) || alignChildren !== "stretch" ? [min, Infinity, Infinity] : [min, max, fillable];
}

function boundsOf(node: PanelNode, children: PanelNode[], own: WidgetLimits | undefined, dimension: Dimension): Bounds {
  const { options } = node;
  const isHeight = dimension === "height";
  const givenMin = isHeight ? options.minHeight : options.minWidth;
  const givenMax = isHeight ? options.maxHeight : options.maxWidth;
  const frame = spanOf(node.sizes.insets, dimension);
  const margin = spanOf(options.margin, dimension);
  const isInner = options.sizeMode === "inner";
  const most = (isHeight ? own?.maxHeight : undefined) ?? Infinity;
  const usualMin = givenMin !== 0 && !isFlex(node) && (isInner || frame === 0) ? 1 : 0;
  let [min, max, fillable] = [(isHeight ? own?.minHeight : own?.minWidth) ?? usualMin, most, most];
  // A flex split clips its children, so the children's limits do not constrain the split.
  if (children.length > 0 && !isFlex(node)) {
    [min, max, fillable] = boundsOfChildren(node, children, dimension);
    [min, max] = [Math.min(min, most), Math.min(max, most)];
  }
  min = Math.max(min + frame, (givenMin ?? 0) + (isInner ? frame : 0));
  max = clamp(max + frame, min, givenMax + (isInner ? frame : 0));
  return [min + margin, max + margin, clamp(fillable + frame, min, max) + margin];
}

/** Whether the widget's `limits` hook still returns the values that its sizes were computed from. */
export function hasSameLimits({ behavior, sizes }: PanelNode): boolean {
  const old = sizes.widgetLimits;
  const now = behavior.limits?.();
  return now?.minHeight === old?.minHeight && now?.maxHeight === old?.maxHeight && now?.minWidth === old?.minWidth;
}

/** Brings a panel's limits up to date. The limits of a split that scrolls do not depend on its children. */
export function measureLimits(node: PanelNode, metrics: Metrics): void {
  const { sizes, options } = node;
  if (sizes.metrics === metrics) return;
  sizes.forget();
  sizes.metrics = metrics;
  node.place.needsLayout = true;
  const { widths, look } = metrics;
  const children = node.orientation === undefined || node.scroll ? [] : visibleChildren(node);
  for (const child of children) measureLimits(child, metrics);
  const border = options.border && boxInsets(formatOf(options.border, look, widths.unicode), widths);
  const sides = border ? (look.borderPadding ?? 0) : 0;
  const padding = options.padding ?? (sides === 0 ? NO_INSETS : { ...NO_INSETS, left: sides, right: sides });
  sizes.insets = border ? insetsFrom((side) => border[side] + padding[side]) : padding;
  const edges = border ?? (children.length > 0 ? edgesOfChildren(node, children) : NO_INSETS);
  const { margin } = options;
  sizes.edges = margin === NO_INSETS ? edges : insetsFrom((side) => (margin[side] > 0 ? 0 : edges[side]));
  sizes.scrolls = Boolean(node.scroll ?? node.scrollable) || children.some((child) => child.sizes.scrolls);
  sizes.canShrinkBelowContent =
    sizes.scrolls || options.minHeight !== undefined || children.some((child) => child.sizes.canShrinkBelowContent);
  const own = node.behavior.limits?.();
  sizes.widgetLimits = own && { ...own };
  const heights = boundsOf(node, children, own, "height");
  const columns = boundsOf(node, children, own, "width");
  sizes.min = { height: heights[0], width: columns[0] };
  sizes.max = { height: heights[1], width: columns[1] };
  sizes.fillable = { height: heights[2], width: columns[2] };
}

// How small and how large a panel can be, from the leaves up.
import { clamp } from "../../base/numbers.js";
import { boxInsets, type Insets } from "../../draw/geometry.js";
import type { WidgetLimits } from "./behavior.js";
import { formatOf } from "./borders.js";
import { AXES, axisOf, frameOf, totalSpacing, visibleChildren } from "./geometry.js";
import { type Dimension, type Metrics, NO_INSETS, type PanelNode } from "./node.js";

const insetsFrom = (side: (name: keyof Insets) => number): Insets => ({
  top: side("top"),
  right: side("right"),
  bottom: side("bottom"),
  left: side("left"),
});

/** A split without a border or padding has the edges that its children all have on that side. */
function edgesOfChildren(split: PanelNode, children: PanelNode[]): Insets {
  const { before, after } = AXES[axisOf(split)];
  return insetsFrom((side) => {
    if (split.padding[side] > 0) return 0;
    const touching = side === before ? children.slice(0, 1) : side === after ? children.slice(-1) : children;
    return touching.reduce((least, child) => Math.min(least, child.edges[side]), Infinity);
  });
}

/** A child's fixed size along its parent's axis, if it has one. */
export function fixedSize({ size, min, max }: PanelNode, axis: Dimension): number | undefined {
  return typeof size === "number" ? clamp(size, min[axis], max[axis]) : undefined;
}

function limitDimension(node: PanelNode, children: PanelNode[], own: WidgetLimits | undefined, dimension: Dimension) {
  const frame = frameOf(node, dimension);
  const extra = node.limitsAreInner ? frame : 0;
  const usual = node.ownMin[dimension] !== 0 && (node.limitsAreInner || frame === 0) ? 1 : 0;
  let min = (dimension === "height" ? own?.minHeight : own?.minWidth) ?? usual;
  const most = (dimension === "height" ? own?.maxHeight : undefined) ?? Infinity;
  let [max, snug] = [most, most];
  if (children.length > 0 && dimension === axisOf(node)) {
    min = max = snug = totalSpacing(node, children);
    for (const child of children) {
      const fixed = fixedSize(child, dimension);
      min += fixed ?? child.min[dimension];
      max += fixed ?? child.max[dimension];
      snug += fixed ?? child.snug[dimension];
    }
  } else if (children.length > 0) {
    [min, max, snug] = [0, 0, Infinity];
    for (const child of children) {
      min = Math.max(min, child.min[dimension]);
      max = Math.max(max, child.max[dimension]);
      snug = Math.min(snug, child.snug[dimension]);
    }
  }
  if (children.length > 0) [min, max] = [Math.min(min, most), Math.min(max, most)];
  node.min[dimension] = Math.max(min + frame, (node.ownMin[dimension] ?? 0) + extra);
  node.max[dimension] = clamp(max + frame, node.min[dimension], (node.ownMax[dimension] ?? Infinity) + extra);
  node.snug[dimension] = clamp(snug + frame, node.min[dimension], node.max[dimension]);
}

/** Brings a panel's limits up to date. Those of a split that scrolls do not depend on its children. */
export function measureLimits(node: PanelNode, metrics: Metrics): void {
  if (node.measuredFor === metrics) return;
  node.measuredFor = metrics;
  node.knownHeight = node.knownWidth = undefined;
  node.needsLayout = true;
  const { widths } = metrics;
  const children = node.orientation === undefined || node.scroll ? [] : visibleChildren(node);
  for (const child of children) measureLimits(child, metrics);
  const border = node.border && boxInsets(formatOf(node.border, metrics.look, widths.unicode), widths);
  const { borderPadding = 0 } = metrics.look;
  const padding =
    node.padding === NO_INSETS ? { ...NO_INSETS, left: borderPadding, right: borderPadding } : node.padding;
  node.insets = border ? insetsFrom((side) => border[side] + padding[side]) : node.padding;
  node.edges = border ?? (children.length > 0 ? edgesOfChildren(node, children) : NO_INSETS);
  const own = node.behavior.limits?.();
  limitDimension(node, children, own, "height");
  limitDimension(node, children, own, "width");
}

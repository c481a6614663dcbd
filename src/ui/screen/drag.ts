import { clamp } from "../../base/numbers.js";
import type { MouseEvent } from "../../input/events.js";
import { AXES, axisOf, spanOf, visibleChildren, wraps } from "../tree/geometry.js";
import type { PanelNode } from "../tree/node.js";

/** If `press` is on the line between two children of a draggable split, returns the function that follows the mouse. */
export function grabDivider(split: PanelNode, press: MouseEvent): ((event: MouseEvent) => void) | undefined {
  if (!split.options.draggable || split.scroll || wraps(split)) return undefined;
  const axis = axisOf(split);
  const { start, before, after } = AXES[axis];
  const children = visibleChildren(split);
  const at = children.findIndex((second, index) => {
    if (index === 0) return false;
    const first = children[index - 1];
    const [firstEdge, secondEdge] = [first.sizes.edges[after], second.sizes.edges[before]];
    // Without any border, the last cell of the first child is the handle.
    const handle = firstEdge + secondEdge === 0 ? 1 : firstEdge;
    const { rect } = first.place;
    return press[start] >= rect[start] + rect[axis] - handle && press[start] < second.place.rect[start] + secondEdge;
  });
  if (at < 0) return undefined;
  const marginOf = (child: PanelNode) => spanOf(child.options.margin, axis);
  const lengthOf = (child: PanelNode) => child.place.rect[axis] + marginOf(child);
  const lengths = new Map(children.map((child) => [child, lengthOf(child)]));
  const [first, second] = [children[at - 1], children[at]];
  const [length, both] = [lengthOf(first), lengthOf(first) + lengthOf(second)];
  return (event) => {
    const least = Math.max(first.sizes.min[axis], both - second.sizes.max[axis]);
    const most = Math.min(first.sizes.max[axis], both - second.sizes.min[axis]);
    const wanted = clamp(length + event[start] - press[start], least, most);
    lengths.set(first, wanted).set(second, Math.max(0, both - wanted));
    for (const child of [first, second])
      if (child.options.size !== undefined)
        child.options.size = child.given.size = Math.max(0, (lengths.get(child) as number) - marginOf(child));
    // A hidden child comes back with an even share.
    const even = split.place.inner[axis] / children.length;
    split.place.draggedWeights = split.children.toArray().map((child) => lengths.get(child) ?? even);
    split.markStale();
  };
}

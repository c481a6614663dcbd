import { clamp } from "../../base/numbers.js";
import type { MouseEvent } from "../../input/events.js";
import { AXES, axisOf, visibleChildren } from "../tree/geometry.js";
import type { PanelNode } from "../tree/node.js";

/** If `press` is on the line between two children of a draggable split, returns what follows the mouse from there. */
export function grabDivider(split: PanelNode, press: MouseEvent): ((event: MouseEvent) => void) | undefined {
  if (!split.draggable || split.scroll) return undefined;
  const axis = axisOf(split);
  const { start, before, after } = AXES[axis];
  const children = visibleChildren(split);
  const at = children.findIndex((second, index) => {
    if (index === 0) return false;
    const first = children[index - 1];
    // Without any border, the last cell of the first child is the handle.
    const handle = first.edges[after] + second.edges[before] === 0 ? 1 : first.edges[after];
    return (
      press[start] >= first.rect[start] + first.rect[axis] - handle &&
      press[start] < second.rect[start] + second.edges[before]
    );
  });
  if (at < 0) return undefined;
  const lengths = split.children.map((child) => child.rect[axis]);
  const [first, second] = [children[at - 1], children[at]];
  const [length, both] = [first.rect[axis], first.rect[axis] + second.rect[axis]];
  return (event) => {
    const least = Math.max(first.min[axis], both - second.max[axis]);
    const wanted = clamp(
      length + event[start] - press[start],
      least,
      Math.min(first.max[axis], both - second.min[axis]),
    );
    for (const [child, size] of [
      [first, wanted],
      [second, Math.max(0, both - wanted)],
    ] as const) {
      lengths[split.children.indexOf(child)] = size;
      if (child.size !== undefined) child.size = size;
    }
    // A hidden child comes back with an even share.
    split.weights = lengths.map((size, index) =>
      split.children[index].isPlaced ? size : split.inner[axis] / children.length,
    );
    split.markStale();
  };
}

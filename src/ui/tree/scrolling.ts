// Which children of a scrolling split are in view. Only those, and the last page, are ever measured.
import { clamp } from "../../base/numbers.js";
import { AXES, axisOf, spacingIn } from "./geometry.js";
import { measureLimits } from "./limits.js";
import type { Metrics, PanelNode, ScrollState } from "./node.js";
import { lengthOf } from "./sizes.js";

/** A child's place along its parent's axis, counted from the start of the viewport. */
export interface Slot {
  child: PanelNode;
  start: number;
  length: number;
}

export function newScrollState(follows: boolean, hasBar: boolean): ScrollState {
  const extent = { before: 0, visible: 0, after: 0 };
  return {
    follows,
    hasBar,
    anchor: undefined,
    index: 0,
    offset: 0,
    isAtEnd: true,
    wantsEnd: false,
    isMoving: false,
    extent,
  };
}

/** Settles where a split is scrolled to, and gives the children in view. */
export function slotsInView(split: PanelNode, metrics: Metrics): Slot[] {
  const { children, viewport } = split;
  // A printout shows everything, and leaves the place that the user chose alone.
  const state = metrics.isPrinted ? newScrollState(false, false) : (split.scroll as ScrollState);
  const axis = axisOf(split);
  const room = viewport[axis];
  const between = spacingIn(split);
  const neighbour = (from: number, step: 1 | -1): PanelNode | undefined => {
    let at = from + step;
    while (children[at] && !children[at].isVisible) at += step;
    return children[at];
  };
  const length = (child: PanelNode) => lengthOf(child, axis, viewport.width, Infinity, metrics);
  /** From its start to the next one's. */
  const stride = (child: PanelNode) => {
    const next = neighbour(child.index, 1);
    if (next) measureLimits(next, metrics);
    return length(child) + (next ? between(child, next) : 0);
  };
  const normalized = (from: PanelNode, by: number) => {
    let [child, offset] = [from, by];
    for (let back = neighbour(child.index, -1); back && offset < 0; back = neighbour(child.index, -1))
      [child, offset] = [back, offset + stride(back)];
    for (let on = neighbour(child.index, 1); on && offset >= stride(child); on = neighbour(child.index, 1))
      [child, offset] = [on, offset - stride(child)];
    return { child, offset: Math.max(0, offset), depth: child.index + Math.max(0, offset) / (stride(child) || 1) };
  };

  const last = neighbour(children.length, -1);
  if (last === undefined || room === 0) {
    state.extent = { before: 0, visible: 0, after: 0 };
    return [];
  }
  const index = state.anchor?.parent === split ? state.anchor.index : Math.min(state.index, last.index);
  const end = normalized(last, length(last) - room);
  const wantsEnd = state.wantsEnd || (state.follows && state.isAtEnd);
  const wanted = wantsEnd ? end : normalized(neighbour(index - 1, 1) ?? last, state.offset);
  const top = wanted.depth < end.depth ? wanted : end;
  const isAtStart = top.depth <= normalized(neighbour(-1, 1) as PanelNode, 0).depth;
  state.anchor = isAtStart ? undefined : top.child;
  state.index = isAtStart ? 0 : top.child.index;
  state.offset = top.offset;
  state.isAtEnd = top === end;
  state.wantsEnd = state.isMoving = false;
  const visible = normalized(top.child, top.offset + room).depth - top.depth;
  state.extent = { before: isAtStart ? 0 : top.depth, visible, after: end.depth - top.depth };

  const slots: Slot[] = [];
  let child: PanelNode | undefined = top.child;
  for (let start = -top.offset; child && start < room; child = neighbour(child.index, 1)) {
    slots.push({ child, start, length: length(child) });
    start += stride(child);
  }
  return slots;
}

/** Whether the active row of `node` shows in the splits around it that scroll, and none of them is about to. */
export function restsInView(node: PanelNode): boolean {
  if (!node.isPlaced) return false;
  for (let split = node.parent; split; split = split.parent) {
    if (split.scroll === undefined) continue;
    const { isMoving, follows, isAtEnd } = split.scroll;
    const axis = axisOf(split);
    const { start } = AXES[axis];
    const offset = node.inner[start] + (axis === "height" ? (node.activeRow ?? 0) : 0) - split.viewport[start];
    if (isMoving || (follows && isAtEnd) || offset < 0 || offset >= split.viewport[axis]) return false;
  }
  return true;
}

/** Puts the start of the viewport `offset` cells into the child at `index`. */
export function scrollTo(split: PanelNode, index: number, offset = 0): void {
  const state = split.scroll as ScrollState;
  Object.assign(state, {
    anchor: split.children[index],
    index,
    offset,
    isAtEnd: false,
    wantsEnd: false,
    isMoving: true,
  });
  split.markStale();
}

/** Returns whether there was any way to go. The split must have been laid out. */
export function scrollBy(split: PanelNode, cells: number): boolean {
  const { index, offset, extent } = split.scroll as ScrollState;
  if (cells === 0 || (cells < 0 ? extent.before : extent.after) <= 0) return false;
  scrollTo(split, index, offset + cells);
  return true;
}

export function scrollToFraction(split: PanelNode, fraction: number): void {
  const state = split.scroll as ScrollState;
  const depth = clamp(fraction, 0, 1) * (state.extent.before + state.extent.after);
  const child = split.children[Math.floor(depth)];
  const metrics = split.measuredFor;
  const length = child && metrics ? lengthOf(child, axisOf(split), split.viewport.width, Infinity, metrics) : 0;
  scrollTo(split, Math.floor(depth), Math.round((depth % 1) * length));
  state.wantsEnd = fraction >= 1;
}

// Finds the children of a scrolling split that are in view. Only those children are measured. A scrollbar also needs
// the size of the last page.
import { START } from "../../text/anchors.js";
import { flexSlot, flexSlots, roomIn, scrolledLength } from "./flex.js";
import { AXES, axisOf, frameOf, type Slot, spacingIn } from "./geometry.js";
import { fixedSize, measureLimits } from "./limits.js";
import type { PanelNode } from "./node.js";
import { type Metrics, SplitScroll } from "./node-parts.js";
import { scrollbarSize } from "./scrollbar.js";
import type { Scroller } from "./scroller.js";
import { lengthOf, sizerFor } from "./sizes.js";
import { slotFor, spareBefore } from "./slots.js";

/** The children of a split as lines to scroll through. A child's rows include the gap after it. */
function contentOf(split: PanelNode, metrics: Metrics) {
  const axis = axisOf(split);
  const between = spacingIn(split);
  const { viewport } = split.place;
  const { children } = split;
  const flexRoom = split.options.flex ? roomIn(split, sizerFor(metrics)) : undefined;
  const lengthAt = (child: PanelNode) => {
    if (flexRoom) return scrolledLength(split, child, flexRoom);
    measureLimits(child, metrics);
    const room = metrics.isPrinted && axis === "height" ? undefined : viewport[axis];
    return fixedSize(child, axis, room) ?? lengthOf(child, axis, viewport.width, Infinity, metrics);
  };
  const rowsIn = (index: number) => {
    const child = children.at(index);
    if (!child?.isVisible) return 0;
    let next = children.at(index + 1);
    for (let at = index + 2; next && !next.isVisible; at++) next = children.at(at);
    if (next) measureLimits(next, metrics);
    return Math.max(0, lengthAt(child) + (next ? between(child, next) : 0));
  };
  return { length: children.length, rowsIn, lengthAt, flexRoom };
}

/**
 * Returns the row of `child` that shows the text that was at the top of the split before the split's width changed.
 * `length` is the child's new height. Only a widget with a scrolling view knows that row. For any other child, the
 * position keeps its proportion.
 */
function rowAfterRewrap(split: PanelNode, child: PanelNode, length: number): number {
  const { scroller, anchorLength } = split.scroll as SplitScroll<PanelNode>;
  const { row } = scroller.top;
  if (length === anchorLength || anchorLength === 0) return row;
  if (child.scrollable === undefined) return Math.floor((row * length) / anchorLength);
  const innerWidth = Math.min(split.place.viewport.width, child.sizes.max.width) - frameOf(child, "width");
  return Math.max(0, row + child.scrollable.shiftAtWidth(innerWidth));
}

/** Resolves a split's scroll position, and returns the slots of the children in view. */
export function slotsInView(split: PanelNode, metrics: Metrics): Slot[] {
  const { children, options } = split;
  const { viewport } = split.place;
  // A printout shows everything, and must not change the user's scroll position.
  const scroll = metrics.isPrinted ? new SplitScroll<PanelNode>() : (split.scroll as SplitScroll<PanelNode>);
  const { scroller, anchor } = scroll;
  const axis = axisOf(split);
  const room = viewport[axis];
  if (room === 0) return [];
  const content = contentOf(split, metrics);
  if (anchor?.parent === split) {
    const isRewrapped = axis === "height" && viewport.width !== scroll.width && scroller.top.row > 0;
    const row = isRewrapped ? rowAfterRewrap(split, anchor, content.lengthAt(anchor)) : scroller.top.row;
    scroller.top = { line: anchor.index, row };
  }
  // At the start, the view stays there when a child is inserted or shown before the first.
  else if (scroll.isAtStart && !scroller.hasRequest) scroller.top = START;
  scroller.follows = options.follow && !metrics.isPrinted;
  scroller.settle(content, room, { isHeld: split.focus.isHeld, page: Math.max(1, room - 1) });
  if (scrollbarSize(split, metrics) > 0) scroller.measureEnd();
  scroll.isAtStart = !scroller.canScroll(-1);
  scroll.anchor = scroll.isAtStart ? undefined : children.at(scroller.top.line);
  scroll.anchorLength = scroll.anchor?.isVisible ? content.lengthAt(scroll.anchor) : 0;
  scroll.width = viewport.width;
  if (options.onScroll && !metrics.isPrinted) split.host?.moved(split);

  const fits = !scroller.canScroll(-1) && !scroller.canScroll(1);
  const { flexRoom } = content;
  if (flexRoom && fits) return flexSlots(split, flexRoom.sizer);
  const across = viewport[AXES[axis].across];
  const slots: Slot[] = [];
  let start = -scroller.top.row;
  for (let at = scroller.top.line; at < children.length && start < room; start += content.rowsIn(at++)) {
    const child = children.at(at) as PanelNode;
    if (!child.isVisible) continue;
    const length = content.lengthAt(child);
    slots.push(
      flexRoom
        ? flexSlot(split, { child, start, length }, across, flexRoom)
        : slotFor(split, child, start, length, across, metrics),
    );
  }
  return fits ? justified(split, slots, room) : slots;
}

/** Applies `justify` to a scrolling split whose children all fit. */
function justified(split: PanelNode, slots: Slot[], room: number): Slot[] {
  const { justify } = split.options;
  const last = slots.at(-1);
  if (justify === "start" || last === undefined) return slots;
  const spare = room - last.start - last.length;
  return slots.map((slot, at) => ({ ...slot, start: slot.start + spareBefore(justify, spare, at, slots.length) }));
}

/** Whether the active row of `node` shows in the scrolling splits around it, and none of them is about to move. */
export function isStillInView(node: PanelNode): boolean {
  if (!node.place.isPlaced) return false;
  for (let split = node.parent; split; split = split.parent) {
    if (split.scroll === undefined) continue;
    const { hasRequest, isFollowing } = split.scroll.scroller;
    const axis = axisOf(split);
    const { start } = AXES[axis];
    const { viewport } = split.place;
    const offset = node.place.inner[start] + (axis === "height" ? (node.paint.activeRow ?? 0) : 0) - viewport[start];
    if (hasRequest || isFollowing || offset < 0 || offset >= viewport[axis]) return false;
  }
  return true;
}

/**
 * Passes a request to a split's scroller. The next layout carries the request out. Does nothing for a panel that does
 * not scroll.
 */
export function scrollSplit(split: PanelNode, request: (scroller: Scroller) => void): void {
  if (split.scroll === undefined) return;
  const { scroller } = split.scroll;
  const { top } = scroller;
  request(scroller);
  if (scroller.top !== top) split.scroll.anchor = undefined;
  split.markStale();
}

/** Returns whether the split could scroll in that direction. The split must have been laid out. */
export function scrollBy(split: PanelNode, cells: number): boolean {
  if (!split.scroll?.scroller.canScroll(cells)) return false;
  scrollSplit(split, (scroller) => scroller.scrollBy(cells));
  return true;
}

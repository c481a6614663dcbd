import { clamp, resolveIndex } from "../../base/numbers.js";
import type { Extent, Rect } from "../../render/view.js";
import { contains } from "../tree/geometry.js";
import type { PanelNode } from "../tree/node.js";
import { NOWHERE } from "../tree/node-parts.js";
import type { OverlayOptions } from "../tree/overlay.js";
import { fittedSize, nodeOf, Panel, panelOf } from "../tree/panel.js";

/** The Screen's own tree, or one that floats above it. */
export interface Layer {
  readonly root: PanelNode;
  readonly options: OverlayOptions;
  /** The widget that opened this overlay, if any. */
  readonly owner?: PanelNode;
  /** The panel that gets the focus back when this layer closes. */
  focusBeneath: PanelNode | undefined;
  close(): void;
}

/** The layers that keys and the mouse can reach: from the top modal one up. */
export function reachable(layers: readonly Layer[]): Layer[] {
  return layers.slice(
    Math.max(
      0,
      layers.findLastIndex(({ options }) => options.modal),
    ),
  );
}

/** The innermost panel at a cell. */
export function panelAt(layers: readonly Layer[], row: number, col: number): PanelNode | undefined {
  const isThere = (node: PanelNode) => node.place.isPlaced && contains(node.place.rect, row, col);
  let found = layers.findLast(({ root }) => isThere(root))?.root;
  for (
    let next = found;
    next;
    next = contains(next.place.viewport, row, col) ? next.place.drawn.findLast(isThere) : undefined
  )
    found = next;
  return found;
}

/** Whether an overlay takes the size of its content, and not what the panel prefers. */
export function fitsContent({ root, options }: Layer, isInline: boolean): boolean {
  if (panelOf(root).preferredSize !== Panel.prototype.preferredSize) return false;
  return (
    root.options.size === "content" || ((isInline || options.anchor !== undefined) && options.height === undefined)
  );
}

function overlaySize(layer: Layer, window: Extent, isInline: boolean): Extent {
  const { root, options } = layer;
  const preferred = fitsContent(layer, isInline)
    ? fittedSize(root, window.height, window.width, options.width)
    : panelOf(root).preferredSize(window.height, window.width);
  return {
    height: Math.min(window.height, options.height ?? preferred.height),
    width: Math.min(window.width, options.width ?? preferred.width),
  };
}

/** A negative position is that of the far edge, so -1 puts the overlay against the bottom or the right. */
function start(given: number | undefined, length: number, available: number): number {
  if (given === undefined) return 1 + ((available - length) >> 1);
  return clamp(resolveIndex(given, available) - (given < 0 ? length - 1 : 0), 1, available - length + 1);
}

function positioned({ height, width }: Extent, { row, col }: OverlayOptions, area: Extent): Rect {
  return { row: start(row, height, Math.max(height, area.height)), col: start(col, width, area.width), height, width };
}

function beside(size: Extent, anchor: Rect, side: OverlayOptions["side"], window: Extent): Rect {
  const within = (position: number, length: number, available: number) => clamp(position, 1, available - length + 1);
  const { width } = size;
  if (side === "right") {
    const fits = anchor.col + anchor.width + width - 1 <= window.width;
    const col = within(fits ? anchor.col + anchor.width : anchor.col - width, width, window.width);
    return { ...size, row: within(anchor.row, size.height, window.height), col };
  }
  const [above, below] = [anchor.row - 1, window.height - anchor.row - anchor.height + 1];
  const goesBelow = size.height <= below || below >= above;
  const room = goesBelow ? below : above;
  // If there is almost no room on either side, the overlay covers the anchor.
  const height = room >= Math.min(3, size.height) ? Math.min(room, size.height) : size.height;
  const row = within(goesBelow ? anchor.row + anchor.height : anchor.row - height, height, window.height);
  return { row, col: within(anchor.col, width, window.width), height, width };
}

/** The inputs that an overlay's position depends on. */
export interface Scene {
  window: Extent;
  /** The height of an inline Screen's own tree. */
  inlineHeight: number | undefined;
  focused: PanelNode | undefined;
}

export function overlayRect(layer: Layer, { window, inlineHeight, focused }: Scene): Rect {
  const size = overlaySize(layer, window, inlineHeight !== undefined);
  const { anchor, side } = layer.options;
  if (anchor === undefined)
    return positioned(size, layer.options, { ...window, height: inlineHeight ?? window.height });
  if (anchor !== "caret")
    return beside(size, typeof anchor === "function" ? anchor() : nodeOf(anchor).place.rect, side, window);
  const owner = layer.focusBeneath ?? focused;
  const caret = owner?.paint.caret;
  const rect = caret ? { row: caret.y + 1, col: caret.x + 1, height: 1, width: 1 } : owner?.place.rect;
  return beside(size, rect ?? NOWHERE, side, window);
}

/** The first cell of the focused row, from 0, where braille displays and magnifiers look for the cursor. */
export function restingCell(focused: PanelNode): { y: number; x: number } | undefined {
  const { inner, isPlaced } = focused.place;
  if (!isPlaced || inner.height === 0 || inner.width === 0) return undefined;
  const row = inner.row + clamp(focused.paint.activeRow ?? 0, 0, inner.height - 1);
  for (let around = focused.parent; around; around = around.parent)
    if (!contains(around.place.viewport, row, inner.col)) return undefined;
  return { y: row - 1, x: inner.col - 1 };
}

import { aFlag, checkHandlers, invalid, knownOptions, oneOf, whole } from "../../base/check.js";
import type { Rect } from "../../render/view.js";
import { Panel } from "./panel.js";

/** The position and behaviour of an overlay. By default, the overlay is centred and has the panel's preferred size. */
export interface OverlayOptions extends Partial<Rect> {
  /** Makes the overlay take the focus, and blocks key and mouse events from reaching anything beneath it. */
  modal?: boolean | undefined;
  /**
   * Keeps the overlay next to a panel, the caret or a rectangle of the screen. An anchored overlay has the size of its
   * content.
   */
  anchor?: Panel | "caret" | (() => Rect) | undefined;
  /**
   * The side of the anchor on which the overlay appears. If there is no room there, the opposite side is used. Default
   * `"below"`.
   */
  side?: "below" | "right" | undefined;
  /** Lets the user close the overlay with Escape or with a click outside it. */
  dismissable?: boolean | undefined;
  /** Called after the overlay has closed, for any reason. */
  onClose?: (() => void) | undefined;
}

/** A panel that floats above a Screen. */
export interface Overlay {
  /** Closes the overlay and restores the previous focus. It is safe to call this more than once. */
  close(): void;
}

export function checkedOverlay(options: OverlayOptions): OverlayOptions {
  knownOptions("overlay", options, [
    "modal",
    "row",
    "col",
    "height",
    "width",
    "anchor",
    "side",
    "dismissable",
    "onClose",
  ]);
  const { anchor = "caret" } = options;
  if (anchor !== "caret" && typeof anchor !== "function" && !(anchor instanceof Panel))
    throw invalid("anchor", anchor, 'a Panel, "caret" or a function that gives a rectangle');
  oneOf("side", options.side ?? "below", ["below", "right"]);
  aFlag("dismissable", options.dismissable);
  checkHandlers(options, ["onClose"]);
  const checked = { ...options };
  for (const name of ["row", "col"] as const) checked[name] &&= whole(name, options[name]);
  for (const name of ["height", "width"] as const) checked[name] &&= whole(name, options[name], 0);
  return checked;
}

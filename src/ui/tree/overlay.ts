import { aFlag, checkHandlers, invalid, knownOptions, oneOf, whole } from "../../base/check.js";
import type { Rect } from "../../render/view.js";
import { Panel } from "./panel.js";

/** Where an overlay floats. By default it is centred, at the size that the panel prefers. */
export interface OverlayOptions extends Partial<Rect> {
  /** Takes the focus, and keeps keys and the mouse from everything beneath it. */
  modal?: boolean | undefined;
  /** Puts it beside a panel, the caret or a rectangle of the screen, at the size of its content, and keeps it there. */
  anchor?: Panel | "caret" | (() => Rect) | undefined;
  /** Its side of the anchor; without room there, it takes the opposite one. Default `"below"`. */
  side?: "below" | "right" | undefined;
  /** Escape, or a click outside it, closes it. */
  dismissable?: boolean | undefined;
  /** Called once it has closed, for whatever reason. */
  onClose?: (() => void) | undefined;
}

/** A panel that floats above a Screen. */
export interface Overlay {
  /** Takes it away, and gives the focus back. Harmless to repeat. */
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

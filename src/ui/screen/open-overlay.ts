import { keyNamed } from "../../input/key-names.js";
import type { Core } from "../../terminal/core.js";
import type { PanelNode } from "../tree/node.js";
import { checkedOverlay, type Overlay, type OverlayOptions } from "../tree/overlay.js";
import { nodeOf, type Panel } from "../tree/panel.js";
import type { ScreenHost } from "../tree/widget.js";
import { takesAsText } from "./active-bindings.js";
import type { Focus } from "./focus.js";
import type { Layer } from "./layers.js";
import { TypingGuard } from "./typing-guard.js";

/** The parts of a stage that an overlay works with. */
interface OverlayHost extends ScreenHost {
  readonly core: Core;
  readonly layers: Layer[];
  readonly focusing: Focus;
  readonly isHandlingKey: boolean;
  requestLayout(): void;
}

/** Adds `panel` as the top layer of `stage`. Closing the overlay returns the focus to the panel that had it before. */
export function openOverlay(stage: OverlayHost, panel: Panel, given: OverlayOptions, owner?: PanelNode): Overlay {
  const options = checkedOverlay(given);
  const root = nodeOf(panel);
  if (root.parent || root.rootHost) throw new Error("This panel is on a screen already, and cannot be an overlay too");
  let disarm = () => {};
  const close = () => {
    if (!stage.layers.includes(layer)) return;
    disarm();
    stage.layers.splice(stage.layers.indexOf(layer), 1);
    root.rootHost = undefined;
    stage.departed(root);
    for (const above of stage.layers) if (above.focusBeneath?.root === root) above.focusBeneath = layer.focusBeneath;
    const { current } = stage.focusing;
    if (current === undefined || current.root === root) stage.focusing.current = layer.focusBeneath;
    stage.requestLayout();
    stage.watch(options.onClose?.());
  };
  const layer: Layer = { root, options, owner, focusBeneath: stage.findFocused(), close };
  root.rootHost = stage;
  stage.layers.push(layer);
  stage.arrived(root);
  stage.requestLayout();
  const focused = stage.findFocused();
  // If the last key opened this field, such as a picker after "@", the user intends the next keys for it.
  const isExpected = stage.isHandlingKey && focused !== undefined && takesAsText(focused, keyNamed("a"));
  if ((options.modal || focused?.root === root) && !isExpected) disarm = stage.core.attachments.get(TypingGuard).arm();
  return { close };
}

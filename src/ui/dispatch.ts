import { type InputEvent, isTyped, type KeyEvent, type MouseEvent, type PasteEvent } from "../input/events.js";
import type { KeyBinding } from "./bindings.js";
import { grabDivider } from "./drag.js";
import type { PanelNode } from "./node.js";
import type { Stage } from "./stage.js";

/** Finds who handles an event. */
export class Dispatcher {
  readonly #stage: Stage;
  /** Gets the mouse from a press until its release, wherever it goes. */
  #follower: ((event: MouseEvent) => unknown) | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Returns whether anything took the event. */
  dispatch(event: InputEvent): boolean {
    this.#stage.settle();
    if (event.type === "mouse") return this.#mouse(event);
    if (isTyped(event)) return this.#typed(event);
    return false;
  }

  /** To the focused panel, up through its parents, and then to the Screen. */
  #typed(event: KeyEvent | PasteEvent): boolean {
    const stage = this.#stage;
    const { focused, isModal } = stage;
    const chain = new Set((focused ?? stage.reachable[0].root).lineage());
    if (!isModal) chain.add(stage.layers[0].root);
    for (const node of chain) if (this.#offer(node, event)) return true;
    if (event.type !== "key") return false;
    if (!isModal && this.#run(stage.loop?.keys.get(event.name), event)) return true;
    const candidates = stage.focusable;
    if (candidates.length === 0) return false;
    if (event.name === "tab" || event.name === "shift+tab") {
      const step = event.name === "tab" ? 1 : -1;
      const at = focused ? candidates.indexOf(focused) + step : Math.min(0, step);
      stage.focus(candidates.at(at % candidates.length) as PanelNode);
      return true;
    }
    // With the focus nowhere, a lone TextPanel still scrolls.
    return focused === undefined && this.#offer(candidates[0], event);
  }

  #offer(node: PanelNode, event: KeyEvent | PasteEvent): boolean {
    if (node.takesText?.(event)) return node.hooks.handle(event);
    return (event.type === "key" && this.#run(node.keys.get(event.name), event)) || node.hooks.handle(event);
  }

  #run(binding: KeyBinding | undefined, event: KeyEvent): boolean {
    if (binding) this.#stage.watch(binding.run(event));
    return binding !== undefined;
  }

  #mouse(event: MouseEvent): boolean {
    const follower = this.#follower;
    if (follower && (event.action === "drag" || event.action === "release")) {
      if (event.action === "release") this.#follower = undefined;
      follower(event);
      return true;
    }
    const chain = [...(this.#stage.panelAt(event.row, event.col)?.lineage() ?? [])];
    const isPress = event.action === "press";
    if (isPress) {
      this.#follower =
        event.button === "left" ? chain.map((node) => grabDivider(node, event)).find(Boolean) : undefined;
      if (this.#follower) return true;
      const focusable = chain.find((node) => node.focusable);
      if (focusable) this.#stage.focus(focusable);
    }
    const taker = chain.find((node) => node.hooks.handle(event));
    if (isPress && taker) this.#follower = (next) => taker.hooks.handle(next);
    return taker !== undefined;
  }
}

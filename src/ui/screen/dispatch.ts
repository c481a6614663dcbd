import {
  DOUBLE_CLICK,
  type InputEvent,
  isTyped,
  type KeyEvent,
  type MouseEvent,
  type PasteEvent,
} from "../../input/events.js";
import type { KeyBinding } from "../tree/bindings.js";
import { contains } from "../tree/geometry.js";
import type { PanelNode } from "../tree/node.js";
import { grabDivider } from "./drag.js";
import { isTabStop } from "./focus.js";
import { panelAt, reachable } from "./layers.js";
import { grabScrollbar, scrollByKey, scrollByWheel } from "./scroll-input.js";
import type { Stage } from "./stage.js";

/** Finds who handles an event. */
export class Dispatcher {
  readonly #stage: Stage;
  /** Gets the mouse from a press until its release, wherever it goes. */
  #follower: ((event: MouseEvent) => unknown) | undefined;
  /** The last press that closed an overlay. If it was half of a double click, the other half is not for what lay beneath. */
  #closingPress: { row: number; col: number; time: number } | undefined;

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
    const { focused, isModal, focusing } = stage;
    const layers = reachable(stage.layers);
    const name = event.type === "key" ? event.name : "";
    const dismissed = name === "escape" ? layers.findLast(({ options }) => options.dismissable) : undefined;
    const chain = new Set((focused ?? layers[0].root).lineage());
    if (!isModal) chain.add(stage.layers[0].root);
    for (const node of chain) {
      if (dismissed && node.root !== dismissed.root) break;
      if (this.#offer(node, event)) return true;
    }
    dismissed?.close();
    if (dismissed) return true;
    if (event.type !== "key") return false;
    if (!isModal && this.#run(stage.screenBinding(name), event)) return true;
    if (name === "tab" || name === "shift+tab") {
      const next = focusing.next(name === "tab" ? 1 : -1);
      if (next) stage.focus(next);
      return next !== undefined;
    }
    if (focused?.behavior.onSpareKey?.(name)) stage.followFocus();
    // With the focus nowhere, a lone TextPanel still scrolls.
    const first = focused === undefined ? focusing.first() : undefined;
    const standIn = first?.lineage().findLast((node) => node.scroll) ?? first;
    return standIn !== undefined && this.#offer(standIn, event);
  }

  #offer(node: PanelNode, event: KeyEvent | PasteEvent): boolean {
    const stage = this.#stage;
    const wasFocused = node === stage.focusing.current;
    const offset = node.parent && scrollPlaceOf(node.parent);
    const isTaken = node.behavior.takesText?.(event)
      ? node.hooks.handle(event)
      : (event.type === "key" && this.#run(node.keys.get(event.name), event)) || node.hooks.handle(event);
    // Unless the key has itself scrolled what is around the panel.
    if (isTaken && wasFocused && offset === (node.parent && scrollPlaceOf(node.parent))) stage.followFocus();
    return isTaken || (event.type === "key" && scrollByKey(node, event.name));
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
    if (event.action !== "press")
      return this.#chainAt(event).some((node) => node.hooks.handle(event) || scrollByWheel(node, event));
    const { layers } = this.#stage;
    const { row, col } = event;
    const [last, time, count] = [this.#closingPress, performance.now(), layers.length];
    this.#closingPress = undefined;
    this.#follower = () => {};
    if (last?.row === row && last.col === col && time - last.time < DOUBLE_CLICK) return true;
    const isTaken = this.#dismissOutside(event) || this.#press(event);
    if (layers.length < count) this.#closingPress = { row, col, time };
    return isTaken;
  }

  /** Closes the overlays that the press is outside of. Returns whether one was modal, which uses the press up. */
  #dismissOutside({ row, col }: MouseEvent): boolean {
    let wasModal = false;
    for (const { root, options, close } of this.#stage.layers.toReversed()) {
      if (contains(root.rect, row, col) || (options.modal && !options.dismissable)) break;
      if (!options.dismissable) continue;
      wasModal ||= options.modal === true;
      close();
    }
    this.#stage.settle();
    return wasModal;
  }

  #press(event: MouseEvent): boolean {
    const chain = this.#chainAt(event);
    const grab = (node: PanelNode) => grabScrollbar(node, event) ?? grabDivider(node, event);
    this.#follower = event.button === "left" ? chain.map(grab).find(Boolean) : undefined;
    if (this.#follower) return true;
    const focusable = chain.find(isTabStop);
    // What was clicked is in view, and must not move from under the pointer.
    if (focusable) this.#stage.focus(focusable, false);
    const taker = chain.find((node) => node.hooks.handle(event));
    const stage = this.#stage;
    if (stage.pressed !== taker) stage.pressed?.behavior.clearSelection?.();
    stage.pressed = taker;
    if (taker === undefined) return false;
    this.#follower = (next) => {
      taker.hooks.handle(next);
      const selected = next.action === "release" && stage.isSelectable ? taker.behavior.selectedText?.() : undefined;
      if (selected) stage.terminal.desktop.copy(selected);
    };
    return true;
  }

  #chainAt({ row, col }: MouseEvent): PanelNode[] {
    return panelAt(reachable(this.#stage.layers), row, col)?.lineage() ?? [];
  }
}

function scrollPlaceOf(node: PanelNode): string {
  return node
    .lineage()
    .reduce((place, { scroll }) => (scroll ? `${place} ${scroll.index}:${scroll.offset}` : place), "");
}

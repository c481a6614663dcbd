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
import { scrollSplit } from "../tree/scrolling.js";
import { takesAsText } from "./active-bindings.js";
import { grabDivider } from "./drag.js";
import { isTabStop } from "./focus.js";
import { panelAt, reachable } from "./layers.js";
import { grabScrollbar, scrollByKey, scrollByWheel } from "./scroll-input.js";
import type { Stage } from "./stage.js";
import { TypingGuard } from "./typing-guard.js";

/** Finds the panel or the binding that handles an event. */
export class Dispatcher {
  readonly #stage: Stage;
  /** Receives all mouse events from a press until the release, wherever the pointer moves. */
  #follower: ((event: MouseEvent) => unknown) | undefined;
  /** The panels that the mouse button is down in, from the innermost outwards. */
  #held: PanelNode[] = [];
  #hovered: PanelNode | undefined;
  /**
   * The last press that closed an overlay. If it was the first half of a double click, the second half must not reach
   * the panel beneath.
   */
  #closingPress: { row: number; col: number; time: number } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Returns whether anything took the event. */
  dispatch(event: InputEvent): boolean {
    const stage = this.#stage;
    // A release that happens outside the window is never reported.
    if (event.type !== "mouse" || (event.action !== "drag" && event.action !== "release")) this.#hold([]);
    stage.settleFocus();
    if (event.type === "mouse" || isTyped(event)) this.#hover(event.type === "mouse" ? event : undefined);
    if (event.type === "mouse") return this.#mouse(event);
    if (!isTyped(event)) return false;
    stage.isHandlingKey = true;
    try {
      return this.#typed(event);
    } finally {
      stage.isHandlingKey = false;
    }
  }

  /** A key goes to the focused panel, up through its parents, and then to the Screen. */
  #typed(event: KeyEvent | PasteEvent): boolean {
    const stage = this.#stage;
    const { isModal, focusing } = stage;
    const focused = focusing.current;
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
    if (!isModal && this.#run(stage.bindings.ofScreen(name), event)) return true;
    if (name === "tab" || name === "shift+tab") {
      const next = focusing.next(name === "tab" ? 1 : -1);
      if (next) stage.focus(next);
      return next !== undefined;
    }
    if (focused?.behavior.onSpareKey?.(name)) stage.followFocus();
    // A TextPanel that is the only panel scrolls with the keys even if nothing has the focus.
    const first = focused === undefined ? focusing.first() : undefined;
    const standIn = first?.lineage().findLast((node) => node.scroll) ?? first;
    return standIn !== undefined && this.#offer(standIn, event);
  }

  #offer(node: PanelNode, event: KeyEvent | PasteEvent): boolean {
    const stage = this.#stage;
    const wasFocused = node === stage.focusing.current;
    const isText = event.type === "key" ? takesAsText(node, event) : Boolean(node.behavior.takesText);
    if (isText) stage.core.attachments.get(TypingGuard).noteTyping((late) => this.#forward(node, late));
    const runsBinding = () => event.type === "key" && this.#run(node.keys.all.get(event.name), event);
    const isSignal = event.type === "key" && (event.name === "ctrl+c" || event.name === "ctrl+z");
    // A widget that consumes every key as text would otherwise swallow the key that quits the app.
    const yields = isSignal && !isText && node.behavior.takesText?.(event) && stage.activeBindings().has(event.name);
    const isTaken =
      isText || node.behavior.capturesKeys
        ? node.hooks.handle(event) || runsBinding()
        : runsBinding() || (!yields && node.hooks.handle(event));
    const hasScrolledAround = node.parent?.lineage().some(({ scroll }) => scroll?.scroller.hasRequest);
    if (isTaken && wasFocused && !hasScrolledAround) stage.followFocus();
    return isTaken || (event.type === "key" && scrollByKey(node, event.name));
  }

  /** Forwards typed text to the field it was meant for, after a prompt or dialog has taken the focus. */
  #forward(field: PanelNode, event: KeyEvent | PasteEvent): void {
    const stage = this.#stage;
    if (field.host !== stage || !field.isShown || stage.signal?.aborted !== false) return;
    field.hooks.handle(event);
    stage.requestFrame();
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
      if (event.action === "release") this.#hold([]);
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

  /**
   * Closes the overlays that the press is outside of. Returns whether one of them was modal, which consumes the press.
   */
  #dismissOutside({ row, col }: MouseEvent): boolean {
    let wasModal = false;
    for (const { root, options, close } of this.#stage.layers.toReversed()) {
      if (contains(root.place.rect, row, col) || (options.modal && !options.dismissable)) break;
      if (!options.dismissable) continue;
      wasModal ||= options.modal === true;
      close();
    }
    this.#stage.settle();
    return wasModal;
  }

  #press(event: MouseEvent): boolean {
    const stage = this.#stage;
    const chain = this.#chainAt(event);
    this.#hold(chain);
    const grab = (node: PanelNode) => grabScrollbar(node, event) ?? grabDivider(node, event);
    const grabbed = event.button === "left" ? chain.map(grab).find(Boolean) : undefined;
    if (grabbed) this.#follower = grabbed;
    if (grabbed) return true;
    const focusable = chain.find(isTabStop);
    // The clicked panel is already in view. Scrolling would move the panel away from the pointer.
    if (focusable) stage.focus(focusable, false);
    const taker = this.#keepingPlace(() => chain.find((node) => node.hooks.handle(event)));
    if (stage.pressed !== taker) stage.pressed?.behavior.clearSelection?.();
    stage.pressed = taker;
    this.#follower = (next) => {
      if (taker === undefined) return;
      this.#keepingPlace(() => taker.hooks.handle(next));
      const selected = next.action === "release" && stage.isSelectable ? taker.behavior.selectedText?.() : undefined;
      if (selected) stage.terminal.desktop.copy(selected);
    };
    return taker !== undefined;
  }

  /**
   * If a click makes the content of a split with `follow` grow, the split stops following, so that the clicked content
   * does not move.
   */
  #keepingPlace<Result>(handle: () => Result): Result {
    const result = handle();
    const following = this.#held.filter(({ scroll }) => scroll?.scroller.isFollowing && !scroll.scroller.hasRequest);
    const couldScroll = following.map(({ scroll }) => scroll?.scroller.canScroll(1));
    if (following.length > 0) this.#stage.settle();
    for (const [at, split] of following.entries())
      if (!couldScroll[at] && split.scroll?.scroller.canScroll(1))
        scrollSplit(split, (scroller) => scroller.scrollTo(scroller.top));
    return result;
  }

  /** Pauses `follow` while a mouse button is held down in the panel. */
  #hold(chain: PanelNode[]): void {
    for (const node of this.#held) {
      node.focus.isHeld = false;
      if (node.scroll?.scroller.isFollowing) node.markStale();
      if (node.scrollable) node.invalidate();
    }
    this.#held = chain;
    for (const node of chain) {
      node.focus.isHeld = true;
      node.scroll?.scroller.keepPosition();
    }
  }

  /** A key hides the hover, since the terminal does not say when the pointer has left the window. */
  #hover(event: MouseEvent | undefined): void {
    const before = this.#hovered;
    this.#hovered = event && this.#stage.metrics.look.hover ? this.#chainAt(event)[0] : undefined;
    if (before) before.focus.pointer = undefined;
    if (this.#hovered) this.#hovered.focus.pointer = event;
    for (const node of [before, this.#hovered]) if (node?.paint.showsHover) node.paint.needsContent = true;
  }

  #chainAt({ row, col }: MouseEvent): PanelNode[] {
    return panelAt(reachable(this.#stage.layers), row, col)?.lineage() ?? [];
  }
}

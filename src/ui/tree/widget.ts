import { anArray, checkHandlers, knownOptions, oneOf } from "../../base/check.js";
import type { Fidelity } from "../../color/fidelity.js";
import { type Theme, VGA } from "../../color/theme.js";
import type { Insets } from "../../draw/geometry.js";
import type { Attr } from "../../style/attr.js";
import type { Position } from "../../terminal/info/queries.js";
import { coreOf } from "../../terminal/terminal.js";
import { addBehavior, HOOK_NAMES, type WidgetBehavior } from "./behavior.js";
import type { KeyBinding } from "./bindings.js";
import type { Host, PanelNode } from "./node.js";
import type { Overlay, OverlayOptions } from "./overlay.js";
import { metricsOf, nodeOf, type Panel, panelOf } from "./panel.js";
import { scrollBy } from "./scrolling.js";
import { contentHeight } from "./sizes.js";

/** The state and services that a widget gets from the Screen or printout that shows it. */
export interface WidgetContext {
  /** Whether the widget is being printed, and so should show all of its content, with no selection or scrollbar. */
  readonly isPrinted: boolean;
  /** Whether the widget is on a Screen, and neither the widget nor any ancestor is hidden. */
  readonly isShown: boolean;
  /** Whether its Screen lets the mouse select text. */
  readonly isSelectable: boolean;
  /** Whether its Screen is being read by a screen reader. */
  readonly isAccessible: boolean;
  /**
   * How much colour and styling the output supports. A widget can use characters in place of styles that would be lost.
   */
  readonly fidelity: Fidelity;
  /** Whether the widget is drawn on a dark theme. The theme is that of an enclosing panel, or else the terminal's. */
  readonly dark: boolean;
  /**
   * The colours of the theme that the widget is drawn on, or `undefined` if the terminal has not reported its colours.
   */
  readonly theme: Theme | undefined;
  /** Whether the output supports hyperlinks. */
  readonly hasLinks: boolean;
  /**
   * Whether Tab and a click can focus the widget. With `"onRequest"` they can, but the widget never gets the initial
   * focus.
   */
  focusable: boolean | "onRequest";
  /** The panel that has the focus on its Screen. */
  readonly focused: Panel | undefined;
  /** A signal that aborts when the widget's Screen stops. It is `undefined` while the Screen is not running. */
  readonly signal: AbortSignal | undefined;
  /** The widget's `attr` option. */
  readonly attr: Attr | undefined;
  /** Whether the widget has a border. */
  readonly hasBorder: boolean;
  /** The cell of the inner area under the mouse pointer, from 1, if the look has a `hover`. Read it in `paint`. */
  readonly pointer: Position | undefined;
  /** The cells that the border and the padding take, as of the last layout. */
  readonly insets: Readonly<Insets>;
  /** Performs any pending layout now, so that the widget's size is up to date. */
  layOut(): void;
  /** Redraws the screen when `result` resolves. If it rejects, `screen.run()` rejects with the same error. */
  watch(result: unknown): void;
  /** Returns the key bindings that are active for the current focus, keyed by key name. */
  activeBindings(): ReadonlyMap<string, KeyBinding>;
  /** Whether a key is bound on this panel itself. */
  isBound(name: string): boolean;
  /**
   * Shows a panel floating above the Screen, as `screen.overlay` does. The overlay closes when the widget leaves the
   * Screen. Returns `undefined` if the widget is not on a Screen.
   */
  overlay(panel: Panel, options?: OverlayOptions): Overlay | undefined;
  /** Scrolls the nearest enclosing split that can scroll in that direction. Returns false if there is no such split. */
  scrollParent(rows: number): boolean;
  /** Sets the widget's internal children, which code that uses the widget cannot remove. Other children are kept. */
  setParts(parts: readonly Panel[]): void;
  /** The rows that the content of another panel, such as a child, takes at this outer width. */
  measureHeight(panel: Panel, width: number): number;
  /** Whether the `size` of another panel is `"content"`. */
  fitsContent(panel: Panel): boolean;
  /** Focuses the panel inside `panel` that last had the focus, or else the first focusable one. */
  restoreFocus(panel: Panel): void;
  /** Reports that this widget, a form, has been submitted. This calls the `onSubmitInside` hook of its ancestors. */
  reportSubmit(): void;
}

/** What a Screen offers beyond a printout. */
export interface ScreenHost extends Host {
  readonly isSelectable: boolean;
  readonly isAccessible: boolean;
  readonly signal: AbortSignal | undefined;
  /** Focuses the panel that asked for the focus while it was hidden, if it shows now. Returns whether it does. */
  grantAwaitedFocus(): boolean;
  activeBindings(): Map<string, KeyBinding>;
  overlay(panel: Panel, options: OverlayOptions, owner?: PanelNode): Overlay;
}

class NodeContext implements WidgetContext {
  readonly #node: PanelNode;

  constructor(node: PanelNode) {
    this.#node = node;
  }

  get #screen(): ScreenHost | undefined {
    const { host } = this.#node;
    return host?.metrics.isPrinted ? undefined : (host as ScreenHost | undefined);
  }

  get isPrinted(): boolean {
    return this.#node.host?.metrics.isPrinted ?? false;
  }

  get isSelectable(): boolean {
    return this.#screen?.isSelectable ?? false;
  }

  get isAccessible(): boolean {
    return this.#screen?.isAccessible ?? false;
  }

  get fidelity(): Fidelity {
    return (this.#node.host ?? coreOf().info).palette.fidelity;
  }

  get dark(): boolean {
    return this.#theme.dark;
  }

  get theme(): Theme | undefined {
    const theme = this.#theme;
    return theme.background === VGA.background ? undefined : theme;
  }

  get #theme(): Theme {
    for (let node: PanelNode | undefined = this.#node; node; node = node.parent)
      if (node.options.theme) return node.options.theme;
    return (this.#node.host ?? coreOf().info).palette.theme.current;
  }

  get hasLinks(): boolean {
    return (this.#node.host ?? coreOf().info).palette.links;
  }

  get isShown(): boolean {
    return this.#screen !== undefined && this.#node.isShown;
  }

  get focusable(): boolean | "onRequest" {
    return this.#node.focus.focusable;
  }

  set focusable(focusable: boolean | "onRequest") {
    this.#node.setFocusable(oneOf("focusable", focusable, [true, false, "onRequest"]));
    this.#screen?.requestRepaint();
  }

  get focused(): Panel | undefined {
    const focused = this.#screen?.findFocused();
    return focused && panelOf(focused);
  }

  get signal(): AbortSignal | undefined {
    return this.#screen?.signal;
  }

  get attr(): Attr | undefined {
    return this.#node.options.attr;
  }

  get hasBorder(): boolean {
    return this.#node.options.border !== undefined;
  }

  get pointer(): Position | undefined {
    const { paint, focus, place } = this.#node;
    paint.showsHover = true;
    if (focus.pointer === undefined || this.isPrinted) return undefined;
    return { row: focus.pointer.row - place.inner.row + 1, col: focus.pointer.col - place.inner.col + 1 };
  }

  get insets(): Readonly<Insets> {
    return this.#node.sizes.insets;
  }

  layOut(): void {
    this.#node.host?.settle();
  }

  watch(result: unknown): void {
    this.#node.host?.watch(result);
  }

  activeBindings(): ReadonlyMap<string, KeyBinding> {
    return this.#screen?.activeBindings() ?? new Map();
  }

  isBound(name: string): boolean {
    return this.#node.keys.all.has(name);
  }

  overlay(panel: Panel, options: OverlayOptions = {}): Overlay | undefined {
    return this.#screen?.overlay(panel, options, this.#node);
  }

  scrollParent(rows: number): boolean {
    this.layOut();
    const splits = this.#node.lineage().slice(1);
    return splits.some((split) => split.orientation === "vertical" && scrollBy(split, rows));
  }

  setParts(panels: readonly Panel[]): void {
    const node = this.#node;
    if (node.orientation === undefined) throw new Error("Only a split has parts: give this widget an orientation");
    const parts = anArray("parts", panels).map((panel) => nodeOf(panel));
    const replaced = new Set([...(node.parts ?? []), ...parts]);
    const children = node.children.toArray();
    const first = Math.max(
      0,
      children.findIndex((child) => replaced.has(child)),
    );
    const others = children.filter((child) => !replaced.has(child));
    node.setChildren([...others.slice(0, first), ...parts, ...others.slice(first)]);
    node.parts = parts;
  }

  measureHeight(panel: Panel, width: number): number {
    return panel.visible() ? contentHeight(nodeOf(panel), width, Infinity, metricsOf(this.#node)) : 0;
  }

  fitsContent(panel: Panel): boolean {
    return nodeOf(panel).options.size === "content";
  }

  restoreFocus(panel: Panel): void {
    let node = nodeOf(panel);
    while (node.focus.lastChild?.isShown && node.focus.lastChild.focus.count > 0) node = node.focus.lastChild;
    if (!this.#screen?.grantAwaitedFocus()) panelOf(node).focus();
  }

  reportSubmit(): void {
    for (const { behavior } of this.#node.lineage().slice(1)) this.watch(behavior.onSubmitInside?.(this.#node.panel));
  }
}

/**
 * Registers a widget's hooks, and returns the widget's context. Call it in the constructor. Repeated calls add hooks,
 * so a subclass keeps the hooks of its base class. It is a function rather than a method so that it cannot clash with
 * the members of a subclass.
 */
export function defineWidget(panel: Panel, behavior: WidgetBehavior = {}): WidgetContext {
  const node = nodeOf(panel);
  knownOptions("defineWidget", behavior, HOOK_NAMES);
  const names = Object.keys(behavior);
  if (names.length > 0) {
    checkHandlers(behavior, names);
    addBehavior(node.behavior, behavior);
    node.keys.forget();
    node.markStale();
    node.host?.arrived(node);
  }
  return new NodeContext(node);
}

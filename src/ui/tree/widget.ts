import { knownOptions, oneOf } from "../../base/check.js";
import type { Fidelity } from "../../color/fidelity.js";
import type { Insets } from "../../draw/geometry.js";
import { coreOf } from "../../terminal/terminal.js";
import type { WidgetBehavior } from "./behavior.js";
import type { KeyBinding } from "./bindings.js";
import type { Host, PanelNode } from "./node.js";
import { checkHandlers } from "./options.js";
import type { Overlay, OverlayOptions } from "./overlay.js";
import { nodeOf, type Panel, panelOf } from "./panel.js";
import { scrollBy } from "./scrolling.js";

/** What a widget can ask of whatever shows it. */
export interface WidgetContext {
  /** Whether it is being printed, and so should show all of its content, with no selection or scrollbar. */
  readonly isPrinted: boolean;
  /** Whether it is on a Screen, and neither it nor anything around it is hidden. */
  readonly isShown: boolean;
  /** Whether its Screen lets the mouse select text. */
  readonly isSelectable: boolean;
  /** How much styling will show, so that it can say in characters what would otherwise be lost. */
  readonly fidelity: Fidelity;
  /** Whether it is drawn on a dark theme: a panel's around it, or else the terminal's. */
  readonly dark: boolean;
  /** Whether links will show as such. */
  readonly hasLinks: boolean;
  /** Whether Tab and a click give it the focus. With `"onRequest"` they do, but it is not given it at the start. */
  focusable: boolean | "onRequest";
  /** The panel that has the focus on its Screen. */
  readonly focused: Panel | undefined;
  /** Aborts when its Screen stops running; `undefined` while it is not running. */
  readonly signal: AbortSignal | undefined;
  /** What its border and padding take, as of the last layout. */
  readonly insets: Readonly<Insets>;
  /** Lays out now if that is due, so that its size is up to date. */
  layOut(): void;
  /** Has its Screen draw a frame when a handler's promise ends, and stop if that fails. */
  watch(result: unknown): void;
  /** The bindings that a key would reach now, by key name. */
  activeBindings(): ReadonlyMap<string, KeyBinding>;
  /** Whether a key is bound on this panel itself. */
  isBound(name: string): boolean;
  /** Floats a panel above its Screen, as `screen.overlay` does. Gives `undefined` when it is on no Screen. */
  overlay(panel: Panel, options?: OverlayOptions): Overlay | undefined;
  /** Scrolls the nearest split around it that can go that way. Returns whether there was one. */
  scrollParent(rows: number): boolean;
}

/** What a Screen offers beyond a printout. */
export interface ScreenHost extends Host {
  readonly isSelectable: boolean;
  readonly signal: AbortSignal | undefined;
  activeBindings(): Map<string, KeyBinding>;
  overlay(panel: Panel, options: OverlayOptions): Overlay;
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

  get fidelity(): Fidelity {
    return (this.#node.host ?? coreOf().info).palette.fidelity;
  }

  get dark(): boolean {
    const themed = this.#node.lineage().find(({ theme }) => theme);
    return (themed?.theme ?? (this.#node.host ?? coreOf().info).palette.theme.current).dark;
  }

  get hasLinks(): boolean {
    return (this.#node.host ?? coreOf().info).palette.links;
  }

  get isShown(): boolean {
    return this.#screen !== undefined && this.#node.isShown;
  }

  get focusable(): boolean | "onRequest" {
    return this.#node.focusable;
  }

  set focusable(focusable: boolean | "onRequest") {
    this.#node.focusable = oneOf("focusable", focusable, [true, false, "onRequest"]);
    this.#screen?.requestRepaint();
  }

  get focused(): Panel | undefined {
    const focused = this.#screen?.focused;
    return focused && panelOf(focused);
  }

  get signal(): AbortSignal | undefined {
    return this.#screen?.signal;
  }

  get insets(): Readonly<Insets> {
    return this.#node.insets;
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
    return this.#node.keys.has(name);
  }

  overlay(panel: Panel, options: OverlayOptions = {}): Overlay | undefined {
    return this.#screen?.overlay(panel, options);
  }

  scrollParent(rows: number): boolean {
    this.layOut();
    const splits = this.#node.lineage().slice(1);
    return splits.some((split) => split.scroll && split.orientation === "vertical" && scrollBy(split, rows));
  }
}

// biome-ignore format: a list
const BEHAVIORS = [
  "contentHeight", "contentWidth", "limits", "finishedRows", "takesText", "onSpareKey", "onMount", "shownChild",
  "selectedText", "clearSelection", "screenKeys",
];

/**
 * Says how large a panel's content is and how it takes text, and returns what it can ask in turn. Call it in a widget's
 * constructor; a later call replaces only what it names. It is a function so that no name is taken from a subclass.
 */
export function defineWidget(panel: Panel, behavior: WidgetBehavior = {}): WidgetContext {
  const node = nodeOf(panel);
  knownOptions("defineWidget", behavior, BEHAVIORS);
  checkHandlers(behavior, BEHAVIORS);
  node.behavior = { ...node.behavior, ...behavior };
  node.markStale();
  return new NodeContext(node);
}

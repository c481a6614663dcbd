import type { Palette } from "../../color/palette.js";
import type { Theme } from "../../color/theme.js";
import type { Insets } from "../../draw/geometry.js";
import type { Look } from "../../draw/look.js";
import type { BorderOptions } from "../../draw/options.js";
import type { InputEvent } from "../../input/events.js";
import type { Interpreter } from "../../render/interpreter.js";
import type { CellView, Extent, Rect } from "../../render/view.js";
import type { Attr } from "../../style/attr.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { Widths } from "../../text/widths.js";
import type { WidgetBehavior } from "./behavior.js";
import type { KeyBinding } from "./bindings.js";

export type Dimension = "height" | "width";

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
export const NOWHERE: Rect = { row: 1, col: 1, height: 0, width: 0 };
const NO_NODES: readonly PanelNode[] = [];

/** Layout recurses, and this keeps it well within the stack. */
const MAX_DEPTH = 1000;

/** What sizes depend on outside the tree. A new object makes every size stale. */
export interface Metrics {
  readonly widths: Widths;
  readonly look: Look;
  lookUnder(theme: Theme): Look;
  readonly isPrinted: boolean;
}

/** What a tree of panels needs from the Screen or the printout that shows it. */
export interface Host {
  readonly terminal: Terminal;
  /** What its cells are reduced to. */
  readonly palette: Palette;
  readonly metrics: Metrics;
  readonly focused: PanelNode | undefined;
  focus(node: PanelNode): void;
  requestFrame(): void;
  /** Asks for everything to be drawn again. */
  requestRepaint(): void;
  /** Lays out now if that is due, for a widget that has to know its size. */
  settle(): void;
  /** Watches what a handler returned: if it is a promise, its end brings a frame and its failure ends the run. */
  watch(result: unknown): void;
  /** Says that a part has joined the tree, or is no longer hidden. */
  arrived(node: PanelNode): void;
  /** Scrolls the splits around `node` until it shows. */
  reveal(node: PanelNode): void;
}

export interface Hooks {
  paint(view: CellView<unknown>): void;
  handle(event: InputEvent): boolean;
}

/** Where a scrolling split stands: by a child and an offset into it, so that the children out of view need no sizes. */
export interface ScrollState {
  readonly follows: boolean;
  readonly hasBar: boolean;
  anchor: PanelNode | undefined;
  /** Stands in for the anchor if that has left. */
  index: number;
  offset: number;
  isAtEnd: boolean;
  wantsEnd: boolean;
  /** Whether it has been told to scroll since it was laid out. */
  isMoving: boolean;
  /** For the scrollbar, in children: how many lie before the view, in it and after it. */
  extent: { before: number; visible: number; after: number };
}

/** The state of a panel, open to layout, painting and dispatch. `Panel` is its public face. */
export class PanelNode {
  parent: PanelNode | undefined;
  children: PanelNode[] = [];
  /** Its place among its parent's children. */
  index = 0;
  /** Set on a root that is being shown. */
  rootHost: Host | undefined;
  /** How many panels can take the focus, of this one and those below it. */
  focusables = 0;
  /** The levels from here down, this one included. */
  #levels = 1;
  #focusable: boolean | "onRequest" = false;

  /** Unset for a leaf. */
  orientation: "horizontal" | "vertical" | undefined;
  hidden = false;
  size: number | "content" | undefined;
  weight = 1;
  /** Overrides the weights of the children, once there is a ratio or a drag. */
  weights: number[] | undefined;
  gap = 0;
  scroll: ScrollState | undefined;
  /** The child that gives way when the minimums do not fit. */
  yielding: PanelNode | undefined;
  ownMin: Partial<Extent> = {};
  ownMax: Partial<Extent> = {};
  limitsAreInner = false;
  border: BorderOptions | undefined;
  /** It is `NO_INSETS` itself only if none was given. */
  padding = NO_INSETS;
  attr: Attr | undefined;
  theme: Theme | undefined;
  sharesBorders = false;
  draggable = false;
  cache = false;
  clearsContent = true;
  behavior: WidgetBehavior = {};
  isMounted = false;
  /** Set when `focus()` was called before there was a Screen to tell. */
  wantsFocus = false;
  keys = new Map<string, KeyBinding>();
  onFocus: (() => unknown) | undefined;
  onBlur: (() => unknown) | undefined;

  // Worked out by measuring, and kept until `markStale`.
  measuredFor: Metrics | undefined;
  min: Extent = { height: 0, width: 0 };
  max: Extent = { height: 0, width: 0 };
  /** The most that it can fill without leaving a hole. */
  snug: Extent = { height: 0, width: 0 };
  /** The border and the padding. */
  insets = NO_INSETS;
  /** The lines along its outer edges, which a neighbour may share. */
  edges = NO_INSETS;
  knownHeight: { width: number; enough: number; value: number } | undefined;
  knownWidth: { enough: number; value: number } | undefined;

  // Worked out by the layout.
  needsLayout = true;
  isPlaced = false;
  /** Whether its height came from its content, so that its children get theirs too. */
  fitsContent = false;
  rect = NOWHERE;
  inner = NOWHERE;
  /** The inner area, less a split's scrollbar. */
  viewport = NOWHERE;
  placed = NO_NODES;
  /** Those of `placed` that have any cells. */
  drawn = NO_NODES;
  /** The child that the focus was last in. */
  focusChild: PanelNode | undefined;
  /** Set while the children's minimums do not fit: how many of the first have been passed over to show the focus. */
  skipped: number | undefined;
  /** Whether panels that Tab reaches have no room: before those that show, and after them. */
  hidesFields = [false, false];

  // Kept by the painter.
  dirty = true;
  needsBorder = false;
  /** Set when all of its area has to be drawn again. */
  needsRepaint = true;
  outerView: CellView<unknown> | undefined;
  view: CellView<unknown> | undefined;
  interpreter: Interpreter | undefined;
  caret: { y: number; x: number } | undefined;
  /** The inner row, from 0, that has its caret or its selection. */
  activeRow: number | undefined;

  constructor(
    readonly panel: object,
    readonly hooks: Hooks,
  ) {}

  get host(): Host | undefined {
    let node: PanelNode = this;
    while (node.rootHost === undefined && node.parent) node = node.parent;
    return node.rootHost;
  }

  /** That of its Screen, for the nearest theme around it. */
  get look(): Look | undefined {
    let node: PanelNode = this;
    while (node.theme === undefined && node.rootHost === undefined && node.parent) node = node.parent;
    const metrics = node.host?.metrics;
    return node.theme ? metrics?.lookUnder(node.theme) : metrics?.look;
  }

  get root(): PanelNode {
    let node: PanelNode = this;
    while (node.parent) node = node.parent;
    return node;
  }

  /** `"onRequest"` takes the focus from Tab or a click, but is not given it at the start. */
  get focusable(): boolean | "onRequest" {
    return this.#focusable;
  }

  set focusable(focusable: boolean | "onRequest") {
    const change = Number(focusable !== false) - Number(this.#focusable !== false);
    this.#focusable = focusable;
    this.#countFocusables(change);
  }

  /** The children that are not hidden by this panel's choice. */
  get candidates(): readonly PanelNode[] {
    const only = this.behavior.shownChild?.();
    return only === undefined ? this.children : this.children.slice(only, only + 1);
  }

  get isVisible(): boolean {
    if (this.hidden) return false;
    // An empty split that scrolls keeps its room, or the layout would jump when its first child came.
    if (this.orientation === undefined || this.scroll) return true;
    for (const child of this.candidates) if (child.isVisible) return true;
    return false;
  }

  /** Whether it is visible, and nothing around it is hidden. It may be scrolled out of view. */
  get isShown(): boolean {
    for (let node: PanelNode = this; node.parent; node = node.parent)
      if (node.parent.hidden || (node.parent.behavior.shownChild?.() ?? node.index) !== node.index) return false;
    return this.isVisible;
  }

  /** Forgets the sizes of this panel and those around it, and asks for a frame. */
  markStale(): void {
    for (let node: PanelNode | undefined = this; node; node = node.parent) {
      node.measuredFor = node.knownHeight = node.knownWidth = undefined;
      node.needsLayout = true;
      node.rootHost?.requestFrame();
    }
  }

  /** Replaces the children from index `from` on. Each leaves its present split, since a panel has one place only. */
  setChildren(nodes: readonly PanelNode[], from = 0): void {
    const ancestors = this.lineage();
    const lineage = new Set(ancestors);
    if (nodes.some((node) => lineage.has(node)))
      throw new Error("A panel cannot be a child of itself, or of a panel inside it");
    const wanted = new Set(nodes);
    if (wanted.size < nodes.length) throw new Error("The same panel is in the children twice");
    if (nodes.some((node) => node.#levels + ancestors.length > MAX_DEPTH))
      throw new Error(`Panels cannot be nested more than ${MAX_DEPTH} deep: give one split many children instead`);
    const arrivals = nodes.filter((node) => node.parent !== this);
    for (const old of new Set(arrivals.map((node) => node.parent))) {
      old?.setChildren(old.children.filter((child) => !wanted.has(child)));
      if (old) old.weights = undefined;
    }
    let change = 0;
    for (const child of this.children.splice(from)) {
      change -= child.focusables;
      if (!wanted.has(child)) child.parent = undefined;
    }
    if (from === 0) this.#levels = 1;
    for (const child of nodes) {
      child.parent = this;
      child.index = this.children.push(child) - 1;
      change += child.focusables;
      this.#levels = Math.max(this.#levels, child.#levels + 1);
    }
    for (const [depth, node] of ancestors.entries()) node.#levels = Math.max(node.#levels, this.#levels + depth);
    this.#countFocusables(change);
    this.markStale();
    const { host } = this;
    for (const node of arrivals) host?.arrived(node);
  }

  /** This node and all below it, parents first. */
  *walk(): Generator<PanelNode> {
    for (const pending: PanelNode[] = [this]; pending.length > 0; ) {
      const node = pending.pop() as PanelNode;
      yield node;
      for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]);
    }
  }

  /** This node and its ancestors, upwards. */
  lineage(): PanelNode[] {
    const nodes: PanelNode[] = [];
    for (let node: PanelNode | undefined = this; node; node = node.parent) nodes.push(node);
    return nodes;
  }

  #countFocusables(change: number): void {
    for (let node: PanelNode | undefined = this; node && change !== 0; node = node.parent) node.focusables += change;
  }
}

import { ChunkedList } from "../../base/chunked-list.js";
import type { Palette } from "../../color/palette.js";
import type { Look } from "../../draw/look.js";
import type { InputEvent } from "../../input/events.js";
import type { CellView } from "../../render/view.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { ControlBehavior, TextRange, WidgetBehavior } from "./behavior.js";
import { PanelKeys } from "./bindings.js";
import type { OptionSet, Values } from "./declaration.js";
import { FocusState, type Metrics, PaintState, Placement, SizeCache, type SplitScroll } from "./node-parts.js";
import { defaultsOf, PANEL_RULES, type PanelValues } from "./options.js";

/** Layout is recursive. This limit on nesting keeps the recursion well within the call stack. */
const MAX_DEPTH = 1000;
const CHILDREN_PER_CHUNK = 64;
const NO_CHILDREN = new ChunkedList<never>();
const DEFAULTS = { ...defaultsOf(PANEL_RULES) };

/** What a tree of panels needs from the Screen or the printout that shows it. */
export interface Host {
  readonly terminal: Terminal;
  /** The palette to which the colours of the cells are reduced. */
  readonly palette: Palette;
  readonly metrics: Metrics;
  /** Returns the focused panel, taking recent changes to the tree into account. This runs no layout. */
  findFocused(): PanelNode | undefined;
  focus(node: PanelNode): void;
  /** Like `focus`, but a hidden panel still gets the focus if it is shown before the next event or frame. */
  requestFocus(node: PanelNode): void;
  requestFrame(): void;
  /** Asks for everything to be drawn again. */
  requestRepaint(): void;
  /** Performs any pending layout now, for a widget that needs its current size. */
  settle(): void;
  /** Redraws when `result` resolves, if it is a promise. If it rejects, `screen.run()` rejects with the same error. */
  watch(result: unknown): void;
  /** A panel has joined the tree, or is no longer hidden. */
  arrived(node: PanelNode): void;
  /** A panel has left its parent, or has been hidden. It may come back before the next frame. */
  departed(node: PanelNode): void;
  /** The content of a leaf has changed, so its size may have too. */
  contentChanged(node: PanelNode): void;
  /**
   * Called when layout has changed the size or scroll position of a panel that has an `onResize` or `onScroll` handler.
   */
  moved(node: PanelNode): void;
  /** Scrolls the splits around `node` until it shows. */
  reveal(node: PanelNode): void;
}

/** The protected methods of a `Panel`. */
export interface Hooks {
  paint(view: CellView<unknown>): void;
  handle(event: InputEvent): boolean;
}

/** The scrolling view that implements a widget's `getPosition`, `setPosition` and `scrollToEnd`. */
export interface Scrollable {
  getPosition(): number;
  setPosition(position: number): void;
  scrollToEnd(): void;
  /** The number of the widget's rows that do not scroll, such as a table's header. */
  reservedRows(): number;
  /** How many rows further down the first visible text of the last frame is, once it is wrapped to `innerWidth`. */
  shiftAtWidth(innerWidth: number): number;
}

/** The drag that has selected a part of a widget's text. */
export interface SelectionOwner {
  clear(): void;
  shift(node: PanelNode, lines: number): void;
}

/** The methods that a mouse drag calls on each widget whose text the selection crosses. */
export interface Selectable {
  /** The character, word or line at a cell of the screen, for 1, 2 or 3 clicks. */
  rangeAt(row: number, col: number, clicks: number): TextRange;
  /** Whether the widget has more text than it shows. */
  hasMore(): boolean;
  scrollBy(rows: number): boolean;
  select(range: TextRange | undefined, owner: SelectionOwner | undefined): void;
  selectedText(): string;
}

/** A panel's internal state and its position in the tree. `Panel` is the public wrapper. */
export class PanelNode {
  parent: PanelNode | undefined;
  children: ChunkedList<PanelNode> = NO_CHILDREN;
  /** The widget's internal children, which code that uses the widget cannot remove. */
  parts: readonly PanelNode[] | undefined;
  /** Set on a root that is being shown. */
  rootHost: Host | undefined;
  /** Set from `onMount` until `onUnmount`. */
  mountedOn: Host | undefined;
  /** Unset for a leaf. */
  orientation: "horizontal" | "vertical" | undefined;
  /** The child that shrinks first when the minimum sizes do not fit. */
  yielding: PanelNode | undefined;

  /** The options of `Panel` that are in force. */
  readonly options: PanelValues = { ...DEFAULTS };
  /** The options that the user has passed, except those that the widget declares itself. */
  readonly given: Values = {};
  optionSets: readonly OptionSet[] = [];
  readonly behavior: WidgetBehavior = {};
  control: ControlBehavior<unknown> | undefined;
  scrollable: Scrollable | undefined;
  selectable: Selectable | undefined;
  readonly keys = new PanelKeys(this);

  readonly sizes = new SizeCache();
  readonly place = new Placement<PanelNode>();
  readonly paint = new PaintState();
  readonly focus = new FocusState<PanelNode>();
  scroll: SplitScroll<PanelNode> | undefined;

  /** An upper bound on the depth of this subtree, including this node. */
  #levels = 1;

  constructor(
    readonly panel: object,
    readonly hooks: Hooks,
  ) {}

  get host(): Host | undefined {
    let node: PanelNode = this;
    while (node.rootHost === undefined && node.parent) node = node.parent;
    return node.rootHost;
  }

  /** The Screen's look, resolved for the nearest enclosing `theme`. */
  get look(): Look | undefined {
    let node: PanelNode = this;
    while (node.options.theme === undefined && node.rootHost === undefined && node.parent) node = node.parent;
    const metrics = node.host?.metrics;
    return node.options.theme ? metrics?.lookUnder(node.options.theme) : metrics?.look;
  }

  get root(): PanelNode {
    let node: PanelNode = this;
    while (node.parent) node = node.parent;
    return node;
  }

  /** The index of this node among its parent's children. */
  get index(): number {
    return this.parent?.children.indexOf(this) ?? 0;
  }

  get isVisible(): boolean {
    if (!this.options.visible) return false;
    // An empty scrolling split keeps its space. Otherwise the layout would jump when the first child was added.
    if (this.orientation === undefined || this.scroll || this.options.flex) return true;
    const only = this.behavior.shownChild?.();
    if (only !== undefined) return this.children.at(only)?.isVisible ?? false;
    for (let at = 0; at < this.children.length; at++) if (this.children.at(at)?.isVisible) return true;
    return false;
  }

  /** Whether this node and all of its ancestors are visible. The node may still be scrolled out of view. */
  get isShown(): boolean {
    for (let node: PanelNode = this; node.parent; node = node.parent)
      if (!node.parent.options.visible || !node.parent.shows(node)) return false;
    return this.isVisible;
  }

  /** Returns false if this split shows only one child at a time, and `child` is not that child. */
  shows(child: PanelNode): boolean {
    const only = this.behavior.shownChild?.();
    return only === undefined || this.children.at(only) === child;
  }

  setFocusable(focusable: boolean | "onRequest"): void {
    const change = Number(focusable !== false) - Number(this.focus.focusable !== false);
    this.focus.focusable = focusable;
    this.#countFocusables(change);
  }

  /** Clears the cached sizes of this panel and its ancestors, and requests a frame. */
  markStale(): void {
    for (let node: PanelNode | undefined = this; node; node = node.parent) {
      node.sizes.forget();
      node.place.needsLayout = true;
      node.rootHost?.requestFrame();
    }
  }

  /** Marks the content to be measured and drawn again. */
  invalidate(): void {
    this.paint.needsContent = true;
    this.paint.revision++;
    this.keys.forget();
    const { host } = this;
    const mayChangeSize = this.sizes.metrics && (this.sizes.measurements.length > 0 || this.behavior.limits);
    if (!mayChangeSize) host?.requestFrame();
    else if (host && this.place.isPlaced && this.orientation === undefined) host.contentChanged(this);
    else this.markStale();
  }

  /** Throws unless these can all be children of this panel. */
  checkChildren(nodes: readonly PanelNode[]): void {
    const ancestors = new Set(this.lineage());
    if (nodes.some((node) => ancestors.has(node)))
      throw new Error("A panel cannot be a child of itself, or of a panel inside it");
    if (new Set(nodes).size < nodes.length) throw new Error("The same panel is in the children twice");
    if (nodes.some((node) => node.#levels + ancestors.size > MAX_DEPTH))
      throw new Error(`Panels cannot be nested more than ${MAX_DEPTH} deep: give one split many children instead`);
  }

  /** Replaces the children. A panel has only one parent, so each new child is first removed from its current split. */
  setChildren(nodes: readonly PanelNode[]): void {
    this.checkChildren(nodes);
    const old = this.children.toArray();
    if (old.length === nodes.length && old.every((child, at) => child === nodes[at])) return;
    const { host } = this;
    const wanted = new Set(nodes);
    for (const child of old) if (!wanted.has(child)) this.#release(child, host);
    for (const child of nodes) if (child.parent !== this) child.parent?.remove(child);
    this.children = new ChunkedList(nodes, CHILDREN_PER_CHUNK);
    this.#levels = nodes.reduce((most, child) => Math.max(most, child.#levels + 1), 1);
    for (const child of nodes) if (child.parent !== this) this.#adopt(child, host);
    this.#childrenChanged(old.length);
  }

  /** Adds or moves a child. Without `before`, the child goes to the end. */
  insert(child: PanelNode, before?: PanelNode): void {
    this.checkChildren([child]);
    if (child === before) return;
    const count = this.children.length;
    const isMove = child.parent === this;
    if (isMove) this.#takeOut(child);
    else child.parent?.remove(child);
    if (this.children === NO_CHILDREN) this.children = new ChunkedList([], CHILDREN_PER_CHUNK);
    this.children.insert(before ? before.index : this.children.length, child);
    if (!isMove) this.#adopt(child, this.host);
    this.#childrenChanged(count);
  }

  remove(child: PanelNode): void {
    this.#takeOut(child);
    this.#release(child, this.host);
    this.#childrenChanged(this.children.length + 1);
  }

  /** This node and all below it, parents first. */
  walk(): PanelNode[] {
    const nodes: PanelNode[] = [];
    for (const pending: PanelNode[] = [this]; pending.length > 0; ) {
      const node = pending.pop() as PanelNode;
      nodes.push(node);
      for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children.at(at) as PanelNode);
    }
    return nodes;
  }

  /** This node and its ancestors, upwards. */
  lineage(): PanelNode[] {
    const nodes: PanelNode[] = [];
    for (let node: PanelNode | undefined = this; node; node = node.parent) nodes.push(node);
    return nodes;
  }

  #takeOut(child: PanelNode): void {
    const { index } = child;
    this.children.removeAt(index);
    if (this.scroll?.anchor === child) this.scroll.anchor = this.children.at(index);
  }

  #adopt(child: PanelNode, host: Host | undefined): void {
    child.parent = this;
    // The child may be placed on the same cells as before, but those have been erased since.
    child.paint.needsRepaint = true;
    let levels = child.#levels;
    for (let node: PanelNode | undefined = this; node; node = node.parent)
      node.#levels = levels = Math.max(node.#levels, levels + 1);
    this.#countFocusables(child.focus.count);
    host?.arrived(child);
  }

  #release(child: PanelNode, host: Host | undefined): void {
    child.parent = undefined;
    if (this.focus.lastChild === child) this.focus.lastChild = undefined;
    this.#countFocusables(-child.focus.count);
    host?.departed(child);
  }

  #childrenChanged(countBefore: number): void {
    if (this.children.length !== countBefore) {
      this.place.draggedWeights = this.options.splitRatio = undefined;
      if (this.given.splitRatio !== undefined) this.given.splitRatio = undefined;
    }
    this.scroll?.scroller.keepPosition();
    this.markStale();
  }

  #countFocusables(change: number): void {
    for (let node: PanelNode | undefined = this; node && change !== 0; node = node.parent) node.focus.count += change;
  }
}

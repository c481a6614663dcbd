import { aNumber, anArray, aString, invalid, knownOptions, whole } from "../base/check.js";
import type { InputEvent } from "../input/events.js";
import type { Extent } from "../render/view.js";
import { coreOf, processTerminal, type Terminal } from "../terminal/terminal.js";
import { checkedBindings, type KeyBindings } from "./bindings.js";
import { layOut, measureTree } from "./layout.js";
import { DEFAULT_LOOK, type Look } from "./look.js";
import { type Dimension, PanelNode } from "./node.js";
import { configure, type Orientation, PANEL_OPTIONS, type PanelOptions, type View } from "./panel-options.js";

/** The inner workings of a panel, for the rest of this layer. */
export let nodeOf: (panel: Panel) => PanelNode;

/**
 * A rectangle of the screen: a leaf that draws, or a split that divides itself among its children. To make a widget,
 * extend it and override `paint`.
 */
export class Panel {
  /** The name that `getPanel` finds it by. */
  readonly name: string | undefined;
  readonly #node: PanelNode;
  readonly #content: PanelOptions["content"];

  static {
    nodeOf = (panel) => {
      if (typeof panel === "object" && panel !== null && #node in panel) return panel.#node;
      throw invalid("panel", panel, "a Panel");
    };
  }

  constructor(options: PanelOptions = {}) {
    // A subclass may hand on options that hold its own as well.
    if (new.target === Panel) knownOptions("Panel", options, PANEL_OPTIONS);
    const { onEvent } = options;
    this.#node = new PanelNode(this, {
      paint: (view) => this.paint(view),
      handle: (event) => this.notify(onEvent, event) === true || this.handleEvent(event),
    });
    configure(this.#node, options);
    this.name = options.name;
    this.#content = options.content;
    if (options.splitRatio !== undefined)
      this.#node.weights = ratioWeights(options.splitRatio, options.children?.length ?? 0);
    if (options.children) this.#adopt(options.children);
  }

  /** The top row on the screen, as of the last layout. */
  get row(): number {
    return this.#node.rect.row;
  }

  /** The left column on the screen. */
  get col(): number {
    return this.#node.rect.col;
  }

  /** The rows, border included; 0 while hidden. */
  get height(): number {
    return this.#node.rect.height;
  }

  /** The columns, border included; 0 while hidden. */
  get width(): number {
    return this.#node.rect.width;
  }

  /** The top row inside the border and the padding. */
  get innerRow(): number {
    return this.#node.inner.row;
  }

  /** The left column inside the border and the padding. */
  get innerCol(): number {
    return this.#node.inner.col;
  }

  /** The rows inside the border and the padding. */
  get innerHeight(): number {
    return this.#node.inner.height;
  }

  /** The columns inside the border and the padding. */
  get innerWidth(): number {
    return this.#node.inner.width;
  }

  /** The split that holds this panel. */
  get parent(): Panel | undefined {
    return this.#node.parent?.panel;
  }

  /** The panels of this split. */
  get children(): readonly Panel[] {
    return this.#node.children.map((child) => child.panel);
  }

  /** The terminal of the Screen that shows this panel; until then, the process's own. */
  get terminal(): Terminal {
    return this.#node.host?.terminal ?? processTerminal;
  }

  /** The default looks of the Screen that shows this panel. */
  get look(): Readonly<Look> {
    return this.#node.host?.look ?? DEFAULT_LOOK;
  }

  /** Places this panel and all below it in a rectangle. A Screen does this by itself whenever it is needed. */
  calculateLayout(row: number, col: number, height: number, width: number): void {
    const offer = {
      row: whole("row", row),
      col: whole("column", col),
      height: whole("height", height, 0),
      width: whole("width", width, 0),
    };
    layOut(this.#node, offer, coreOf(this.terminal).widths);
  }

  /** The first panel with this name: this one, or one below it, hidden or not. */
  getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    for (const { panel } of this.#node.walk()) if (panel.name === name) return panel as Found;
    return undefined;
  }

  /** Replaces the panels of this split. With other than two, a split ratio no longer applies. */
  setChildren(children: readonly Panel[]): void {
    if (this.#node.orientation === undefined)
      throw new Error("Only a split has children: give this panel an orientation");
    this.#adopt(children);
    if (this.#node.weights?.length !== children.length) this.#node.weights = undefined;
    this.invalidateLayout();
  }

  /** Hides this panel, or with `false` shows it again. Its siblings share its room. */
  hide(hidden = true): void {
    if (this.#node.hidden === hidden) return;
    this.#node.hidden = hidden;
    this.invalidateLayout();
  }

  /** Whether it is not hidden and, if it is a split, has a child that is visible. */
  visible(): boolean {
    return this.#node.isVisible;
  }

  /** `"content"` for a leaf, or the split's orientation. */
  getType(): "content" | Orientation {
    return this.#node.orientation ?? "content";
  }

  /** The first child's share of a split. */
  getSplitRatio(): number {
    const weights = this.#node.weights ?? this.#node.children.map((child) => child.weight);
    return weights[0] / weights.reduce((sum, weight) => sum + weight, 0) || 0;
  }

  /** Sets the first child's share, from 0 to 1, of a split in two. */
  setSplitRatio(ratio: number): void {
    this.#node.weights = ratioWeights(ratio, this.#node.children.length);
    this.invalidateLayout();
  }

  /** The fewest rows that this panel needs, with its border and its children. */
  getMinHeight(): number {
    return this.#limit("min", "height");
  }

  /** The fewest columns that it needs. */
  getMinWidth(): number {
    return this.#limit("min", "width");
  }

  /** The most rows that it takes. */
  getMaxHeight(): number {
    return this.#limit("max", "height");
  }

  /** The most columns that it takes. */
  getMaxWidth(): number {
    return this.#limit("max", "width");
  }

  /** Changes the title, and adds the default border if there is none. */
  setTitle(title: string): void {
    if (this.#node.border?.title === aString("title", title)) return;
    this.#node.border = { ...this.#node.border, title };
    this.invalidateLayout();
  }

  /** Asks for this panel to be drawn again, in a frame of its own accord if its Screen is running. */
  invalidate(): void {
    this.#node.dirty = true;
    this.#node.host?.requestFrame();
  }

  /** Gives this panel the focus, or for a split the first panel in it that can take it. */
  focus(): void {
    const { host } = this.#node;
    if (host) host.focus(this.#node);
    else this.#node.wantsFocus = true;
  }

  /** Whether keys go to this panel first. */
  hasFocus(): boolean {
    return this.#node.host?.focused === this.#node;
  }

  /** The outer size that it would like as an overlay in a window of that size. By default half, within its limits. */
  preferredSize(rows: number, cols: number): Extent {
    const half = (available: number, dimension: Dimension) =>
      Math.min(Math.max(Math.ceil(available / 2), this.#limit("min", dimension)), this.#limit("max", dimension));
    return { height: half(rows, "height"), width: half(cols, "width") };
  }

  /** Draws the inner area, which has just been blanked. */
  protected paint(view: View): void {
    this.#content?.(view);
  }

  /** Handles a key that no binding took, a paste or a mouse event. Returns whether it did, or the parent gets it. */
  protected handleEvent(_event: InputEvent): boolean {
    return false;
  }

  /** Adds a widget's own keys. Those given in the `keys` option stay as they are. */
  protected bindKeys(keys: KeyBindings): void {
    for (const [name, binding] of checkedBindings(keys))
      if (!this.#node.keys.has(name)) this.#node.keys.set(name, binding);
  }

  /** Calls a handler that may be absent or async. If its promise fails, so does the Screen's `run`. */
  protected notify<Args extends unknown[]>(handler: ((...args: Args) => unknown) | undefined, ...args: Args): unknown {
    const result = handler?.(...args);
    this.#node.host?.watch(result);
    return result;
  }

  /** Asks for a new layout, and with it for everything to be drawn again. */
  protected invalidateLayout(): void {
    this.#node.host?.requestLayout();
  }

  #limit(bound: "min" | "max", dimension: Dimension): number {
    measureTree(this.#node, coreOf(this.terminal).widths);
    return this.#node[bound][dimension];
  }

  #adopt(children: readonly Panel[]): void {
    const own = this.#node;
    const nodes = anArray("children", children).map((child) => nodeOf(child));
    const ancestors = new Set(own.lineage());
    if (nodes.some((node) => ancestors.has(node)))
      throw new Error("A panel cannot be a child of itself, or of a panel inside it");
    if (new Set(nodes).size < nodes.length) throw new Error("The same panel is in the children twice");
    for (const child of own.children) child.parent = undefined;
    for (const child of nodes) child.moveTo(own);
    own.children = nodes;
  }
}

function ratioWeights(ratio: number, children: number): number[] {
  aNumber("splitRatio", ratio, 0, 1);
  if (children !== 2)
    throw invalid("number of children", children, "2 with a splitRatio; for more, give each a size or a weight");
  return [ratio, 1 - ratio];
}

import { aNumber, anArray, aString, invalid, limit, whole } from "../../base/check.js";
import { DEFAULT_LOOK, type Look } from "../../draw/look.js";
import type { InputEvent } from "../../input/events.js";
import type { Extent, Surface } from "../../render/view.js";
import { coreOf, processTerminal, type Terminal } from "../../terminal/terminal.js";
import { START } from "../../text/anchors.js";
import type { KeyBindings } from "./bindings.js";
import { checkSplitInTwo, configure } from "./configure.js";
import { spanOf } from "./geometry.js";
import { layOut } from "./layout.js";
import { hasSameLimits, measureLimits } from "./limits.js";
import { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import type { LayoutOptions, Orientation, WidgetOptions } from "./options.js";
import { scrollSplit } from "./scrolling.js";
import { contentHeight, contentWidth, measureAgain, weightOf } from "./sizes.js";

/** The inner area of a panel, to draw in. */
export interface View extends Surface {
  /** The panel that is being drawn. */
  readonly panel: Panel;
  /** The first visible row of the view. In a scrolling split, a tall widget can skip drawing the rows above it. */
  readonly firstVisibleRow: number;
  /** The last visible row of the view. */
  readonly lastVisibleRow: number;
  /**
   * Sets the row that an enclosing scrolling split keeps visible while this panel has the focus. `setCursor` does this
   * too.
   */
  keepInView(row: number): void;
  /**
   * Marks a row as continuing on the next row. If the panel is printed at the full width of the window, the terminal
   * then copies the two rows as one line.
   */
  continueRow(row: number): void;
}

/** Options of `Panel`: `content` for a leaf, or `children` for a split. */
export interface PanelOptions extends LayoutOptions {
  /**
   * Draws the panel's inner area. While this function runs, calls to `output`, `cursor`, `clear`, `text` and `draw`
   * also draw into that area.
   */
  content?: ((view: View) => void) | undefined;
  /** The child panels. A panel with children is called a split, and divides its area among them. */
  children?: readonly Panel[] | undefined;
}

/**
 * Some of a widget's options, for `setOptions`. `undefined` restores an option's default. The second member of the
 * union lets every widget be assigned to `Panel`, whatever its own options are.
 */
export type OptionChanges<Options> =
  { [Name in keyof Options]?: Options[Name] | undefined } | Pick<WidgetOptions, "name">;

/** Returns a panel's internal node, for the layout and the Screen. Widgets use `defineWidget` instead. */
export let nodeOf: (panel: Panel) => PanelNode;

export const panelOf = (node: PanelNode): Panel => node.panel as Panel;

export const metricsOf = (node: PanelNode): Metrics =>
  node.host?.metrics ?? {
    widths: coreOf().widths,
    look: DEFAULT_LOOK,
    lookUnder: () => DEFAULT_LOOK,
    isPrinted: false,
  };

/** The outer size of a panel's content, in a window of that size. */
export function fittedSize(node: PanelNode, rows: number, cols: number, width?: number): Extent {
  const metrics = metricsOf(node);
  const fitted = Math.min(cols, width ?? contentWidth(node, cols, metrics));
  return { height: Math.min(rows, contentHeight(node, fitted, rows, metrics)), width: fitted };
}

/**
 * Checks and applies options, as `panel.setOptions` does. A widget calls this at the end of its constructor, and in its
 * own setters. Unlike the method, this function cannot be overridden by a subclass.
 */
export function applyOptions(panel: Panel, changes: object): void {
  const isPlain = Object.getPrototypeOf(panel) === Panel.prototype;
  configure(nodeOf(panel), changes, { nodeOf, caller: "setOptions", isPlain });
}

/**
 * A rectangular area of the screen. A panel is either a leaf, which draws content, or a split, which divides its area
 * among its children. To make a widget, extend this class and override `paint`. `Options` is the type of the options
 * that `setOptions` accepts.
 */
export class Panel<Options = PanelOptions> {
  /** The name by which `getPanel` finds this panel. */
  readonly name: string | undefined;
  readonly #node: PanelNode;

  static {
    nodeOf = (panel) => {
      if (typeof panel === "object" && panel !== null && #node in panel) return panel.#node;
      throw invalid("panel", panel, "a Panel");
    };
  }

  constructor(options: PanelOptions = {}) {
    const node: PanelNode = new PanelNode(this, {
      paint: (view) => this.paint(view as View),
      handle: (event) => this.notify(node.options.onEvent, event) === true || this.handleEvent(event),
    });
    this.#node = node;
    const isPlain = new.target === Panel;
    configure(node, options, { nodeOf, caller: isPlain ? "constructor" : "subclass", isPlain });
  }

  /** The top row on the screen, as of the last layout. */
  get row(): number {
    return this.#node.place.rect.row;
  }

  /** The left column on the screen. */
  get col(): number {
    return this.#node.place.rect.col;
  }

  /** The height in rows, including the border. It is 0 while the panel is hidden. */
  get height(): number {
    return this.#node.place.rect.height;
  }

  /** The width in columns, including the border. It is 0 while the panel is hidden. */
  get width(): number {
    return this.#node.place.rect.width;
  }

  /** The top row inside the border and the padding. */
  get innerRow(): number {
    return this.#node.place.inner.row;
  }

  /** The left column inside the border and the padding. */
  get innerCol(): number {
    return this.#node.place.inner.col;
  }

  /** The rows inside the border and the padding. */
  get innerHeight(): number {
    return this.#node.place.inner.height;
  }

  /** The columns inside the border and the padding. */
  get innerWidth(): number {
    return this.#node.place.inner.width;
  }

  /** The split that holds this panel. */
  get parent(): Panel | undefined {
    return this.#node.parent && panelOf(this.#node.parent);
  }

  /** The panels of this split. */
  get children(): readonly Panel[] {
    return this.#node.children.toArray().map(panelOf);
  }

  /**
   * The terminal of the Screen that shows this panel. Until the panel is on a Screen, this is the process's terminal.
   */
  get terminal(): Terminal {
    return this.#node.host?.terminal ?? processTerminal;
  }

  /** The look of the Screen that shows this panel. The look sets the default appearance of widgets. */
  get look(): Readonly<Look> {
    return this.#node.look ?? DEFAULT_LOOK;
  }

  /** Lays out this panel and its descendants in a rectangle. A Screen does this automatically when needed. */
  calculateLayout(row: number, col: number, height: number, width: number): void {
    const offer = {
      row: whole("row", row),
      col: whole("column", col),
      height: whole("height", height, 0),
      width: whole("width", width, 0),
    };
    layOut(this.#node, offer, metricsOf(this.#node));
    this.#node.host?.requestRepaint();
  }

  /**
   * Returns the first panel with this name. The search covers this panel and its descendants, including hidden ones.
   */
  getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    for (const node of this.#node.walk()) if (panelOf(node).name === name) return node.panel as Found;
    return undefined;
  }

  /**
   * Changes any of the options that the constructor takes. `undefined` restores an option's default. If any value is
   * invalid, this throws and changes nothing. The widget keeps its focus, caret, selection and scroll position.
   * `onChange` is not called.
   */
  setOptions(changes: OptionChanges<Options>): void {
    applyOptions(this, changes);
  }

  /** Replaces the panels of this split. If their number changes, a split ratio no longer applies. */
  setChildren(children: readonly Panel[]): void {
    const nodes = anArray("children", children).map((child) => nodeOf(child));
    const split = this.#split();
    for (const part of split.parts ?? []) if (!nodes.includes(part)) refuseToRemove(split, part);
    split.setChildren(nodes);
  }

  /** Adds a panel at the end of this split. The cost does not depend on how many children the split has. */
  appendChild(child: Panel): void {
    this.#split().insert(nodeOf(child));
  }

  /**
   * Inserts `child` before the child `before`, or at the end if `before` is omitted. A child that is moved keeps its
   * state.
   */
  insertBefore(child: Panel, before?: Panel | null): void {
    this.#split().insert(nodeOf(child), before === undefined || before === null ? undefined : this.#childNode(before));
  }

  /** Takes a child out of this split. A split may be empty. */
  removeChild(child: Panel): void {
    const node = this.#childNode(child);
    if (this.#node.parts?.includes(node)) refuseToRemove(this.#node, node);
    this.#node.remove(node);
  }

  /**
   * Returns the number of the first visible row (from 1), or of the first visible column in a horizontal split. Returns
   * 1 for a panel that does not scroll.
   */
  getPosition(): number {
    const { scrollable, scroll, host, place } = this.#node;
    if (scrollable) return scrollable.getPosition();
    if (scroll) host?.settle();
    return scroll && place.isPlaced ? scroll.scroller.position : 1;
  }

  /** Scrolls so that row `position` (from 1) is at the top, or as near to the top as the content allows. */
  setPosition(position: number): void {
    const rows = limit("position", position, -Infinity) - 1;
    this.#node.scrollable?.setPosition(position);
    scrollSplit(this.#node, (scroller) => scroller.scrollTo(START, rows));
  }

  /** Scrolls to the end of the content. */
  scrollToEnd(): void {
    this.#node.scrollable?.scrollToEnd();
    scrollSplit(this.#node, (scroller) => scroller.scrollToEnd());
  }

  /** Scrolls the enclosing splits just far enough to show this panel. */
  scrollIntoView(): void {
    this.#node.host?.reveal(this.#node);
  }

  /** Hides this panel, or shows it again if `hidden` is false. The siblings of a hidden panel share its space. */
  hide(hidden = true): void {
    applyOptions(this, { visible: !hidden });
  }

  /**
   * Returns whether the panel is visible. A panel is visible if it is not hidden. A split must also have a visible
   * child.
   */
  visible(): boolean {
    return this.#node.isVisible;
  }

  /** `"content"` for a leaf, or the split's orientation. */
  getType(): "content" | Orientation {
    return this.#node.orientation ?? "content";
  }

  /** The first child's share of a split. */
  getSplitRatio(): number {
    const weights = this.#node.children.toArray().map((child) => weightOf(this.#node, child));
    return weights[0] / weights.reduce((sum, weight) => sum + weight, 0) || 0;
  }

  /** Sets the fraction of the space, from 0 to 1, that the first child gets in a split with two children. */
  setSplitRatio(ratio: number): void {
    const node = this.#node;
    aNumber("splitRatio", ratio, 0, 1);
    checkSplitInTwo(node.children.length);
    node.options.splitRatio = node.given.splitRatio = ratio;
    node.place.draggedWeights = undefined;
    node.markStale();
  }

  /** Returns the minimum height of this panel in rows, including its border and its children. */
  getMinHeight(): number {
    return this.#limit("min", "height");
  }

  /** Returns the minimum width of this panel in columns. */
  getMinWidth(): number {
    return this.#limit("min", "width");
  }

  /** Returns the maximum height of this panel in rows. */
  getMaxHeight(): number {
    return this.#limit("max", "height");
  }

  /** Returns the maximum width of this panel in columns. */
  getMaxWidth(): number {
    return this.#limit("max", "width");
  }

  /** Changes the title, and adds the default border if there is none. */
  setTitle(title: string): void {
    const node = this.#node;
    const { border } = node.options;
    if (border?.title === aString("title", title)) return;
    if (border === undefined || node.sizes.measurements.some(({ dimension }) => dimension === "width"))
      node.markStale();
    node.options.border = node.given.border = { ...border, title };
    node.paint.needsBorder = node.paint.needsContent = true;
    node.host?.requestFrame();
  }

  /** Marks this panel to be measured and drawn again. A running Screen then renders a frame automatically. */
  invalidate(): void {
    this.#node.invalidate();
  }

  /**
   * Focuses this panel. For a split, focuses the first focusable panel inside it. A hidden panel gets the focus only if
   * it is shown before the next frame.
   */
  focus(): void {
    const { host } = this.#node;
    if (host) host.requestFocus(this.#node);
    else this.#node.focus.isRequested = true;
  }

  /** Returns whether this panel has the focus, which means that it receives keys first. */
  hasFocus(): boolean {
    this.#node.paint.hasAskedForFocus = true;
    return this.#node.host?.findFocused() === this.#node;
  }

  /**
   * Returns the outer size that this panel prefers as an overlay in a window of `rows` by `cols`. The default is half
   * the window, within the panel's size limits.
   */
  preferredSize(rows: number, cols: number): Extent {
    if (this.#node.options.size === "content") return fittedSize(this.#node, rows, cols);
    const half = (available: number, dimension: Dimension) =>
      Math.min(Math.max(Math.ceil(available / 2), this.#limit("min", dimension)), this.#limit("max", dimension)) +
      spanOf(this.#node.options.margin, dimension);
    return { height: half(rows, "height"), width: half(cols, "width") };
  }

  /** Draws the inner area, which has just been blanked. */
  protected paint(view: View): void {
    this.#node.options.content?.(view as never);
  }

  /**
   * Handles a paste, a mouse event, or a key that no binding handled. Return true if the event was handled. Otherwise
   * the parent receives it.
   */
  protected handleEvent(_event: InputEvent): boolean {
    return false;
  }

  /**
   * Adds a widget's own key bindings. They override the base class's bindings for the same keys. Bindings from the
   * `keys` option are not affected.
   */
  protected bindKeys(keys: KeyBindings): void {
    this.#node.keys.bind(keys);
  }

  /**
   * Calls a handler, which may be `undefined` or async. If the handler's promise rejects, `screen.run()` rejects too.
   */
  protected notify<Args extends unknown[]>(handler: ((...args: Args) => unknown) | undefined, ...args: Args): unknown {
    const result = handler?.(...args);
    this.#node.host?.watch(result);
    return result;
  }

  /** Requests a new layout, which also redraws everything. */
  protected invalidateLayout(): void {
    this.#node.markStale();
    this.#node.host?.requestRepaint();
  }

  #limit(bound: "min" | "max", dimension: Dimension): number {
    const node = this.#node;
    const metrics = metricsOf(node);
    if (node.orientation === undefined && !hasSameLimits(node)) measureAgain(node, metrics);
    measureLimits(node, metrics);
    return node.sizes[bound][dimension] - spanOf(node.options.margin, dimension);
  }

  #split(): PanelNode {
    if (this.#node.orientation !== undefined) return this.#node;
    throw new Error("Only a split has children: give this panel an orientation");
  }

  #childNode(child: Panel): PanelNode {
    const node = nodeOf(child);
    if (node.parent !== this.#node) throw new Error("That panel is not a child of this split");
    return node;
  }
}

function refuseToRemove(widget: PanelNode, part: PanelNode): void {
  if (part.parent !== widget) return;
  const name = widget.optionSets.at(-1)?.declaration.name ?? "widget";
  throw new Error(`That would remove a part of this ${name}: change its parts with setOptions instead`);
}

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
import { measureLimits } from "./limits.js";
import { PanelNode } from "./node.js";
import type { Dimension, Metrics } from "./node-parts.js";
import type { LayoutOptions, Orientation, WidgetOptions } from "./options.js";
import { scrollSplit } from "./scrolling.js";
import { contentHeight, contentWidth, measureAgain, weightOf } from "./sizes.js";

/** The inner area of a panel, to draw in. */
export interface View extends Surface {
  /** The panel that is being drawn. */
  readonly panel: Panel;
  /** The first of its rows that shows. In a split that scrolls, a tall widget need draw only from here. */
  readonly firstVisibleRow: number;
  /** The last of its rows that shows. */
  readonly lastVisibleRow: number;
  /** Names the row that a split around it should keep in view while it has the focus. `setCursor` does so too. */
  keepInView(row: number): void;
  /** Says that a row goes on in the next. Printed across a whole window, the two are then copied as one line. */
  continueRow(row: number): void;
}

/** Options of `Panel`: `content` for a leaf, or `children` for a split. */
export interface PanelOptions extends LayoutOptions {
  /** Draws the inner area. While it runs, `output`, `cursor`, `clear`, `text` and `draw` land there too. */
  content?: ((view: View) => void) | undefined;
  /** The panels of a split. */
  children?: readonly Panel[] | undefined;
}

/**
 * Some of a widget's options, for `setOptions`. `undefined` restores an option's default. The second member of the
 * union lets every widget be assigned to `Panel`, whatever its own options are.
 */
export type OptionChanges<Options> =
  { [Name in keyof Options]?: Options[Name] | undefined } | Pick<WidgetOptions, "name">;

/** The inner workings of a panel, for layout and running. Widgets have `defineWidget` instead. */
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
 * A rectangle of the screen: a leaf that draws, or a split that divides itself among its children. To make a widget,
 * extend it and override `paint`. `Options` is the type of what `setOptions` takes.
 */
export class Panel<Options = PanelOptions> {
  /** The name that `getPanel` finds it by. */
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

  /** The rows, border included; 0 while hidden. */
  get height(): number {
    return this.#node.place.rect.height;
  }

  /** The columns, border included; 0 while hidden. */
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

  /** The terminal of the Screen that shows this panel; until then, the process's own. */
  get terminal(): Terminal {
    return this.#node.host?.terminal ?? processTerminal;
  }

  /** The default looks of the Screen that shows this panel. */
  get look(): Readonly<Look> {
    return this.#node.look ?? DEFAULT_LOOK;
  }

  /** Places this panel and all below it in a rectangle. A Screen does this by itself whenever it is needed. */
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

  /** The first panel with this name: this one, or one below it, hidden or not. */
  getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    for (const node of this.#node.walk()) if (panelOf(node).name === name) return node.panel as Found;
    return undefined;
  }

  /**
   * Changes any options that the constructor takes. `undefined` restores an option's default. If one value is wrong,
   * this throws and changes nothing. The widget keeps its focus, caret, selection and scroll position, and calls no
   * `onChange`.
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

  /** Puts `child` before another child of this split, or without `before` at the end. A child that moves keeps its state. */
  insertBefore(child: Panel, before?: Panel | null): void {
    this.#split().insert(nodeOf(child), before === undefined || before === null ? undefined : this.#childNode(before));
  }

  /** Takes a child out of this split. A split may be empty. */
  removeChild(child: Panel): void {
    const node = this.#childNode(child);
    if (this.#node.parts?.includes(node)) refuseToRemove(this.#node, node);
    this.#node.remove(node);
  }

  /** The first row in view, from 1, or the first column of a horizontal split. It is 1 for a panel that does not scroll. */
  getPosition(): number {
    const { scrollable, scroll, host, place } = this.#node;
    if (scrollable) return scrollable.getPosition();
    if (scroll) host?.settle();
    return scroll && place.isPlaced ? scroll.scroller.position : 1;
  }

  /** Scrolls that row, from 1, to the top, as far as the content goes. */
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

  /** Scrolls the splits around this panel the least that shows it. */
  scrollIntoView(): void {
    this.#node.host?.reveal(this.#node);
  }

  /** Hides this panel, or with `false` shows it again. Its siblings share its room. */
  hide(hidden = true): void {
    applyOptions(this, { visible: !hidden });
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
    const weights = this.#node.children.toArray().map((child) => weightOf(this.#node, child));
    return weights[0] / weights.reduce((sum, weight) => sum + weight, 0) || 0;
  }

  /** Sets the first child's share, from 0 to 1, of a split in two. */
  setSplitRatio(ratio: number): void {
    const node = this.#node;
    aNumber("splitRatio", ratio, 0, 1);
    checkSplitInTwo(node.children.length);
    node.options.splitRatio = node.given.splitRatio = ratio;
    node.place.draggedWeights = undefined;
    node.markStale();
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
    const node = this.#node;
    const { border } = node.options;
    if (border?.title === aString("title", title)) return;
    if (border === undefined || node.sizes.measurements.some(({ dimension }) => dimension === "width"))
      node.markStale();
    node.options.border = node.given.border = { ...border, title };
    node.paint.needsBorder = node.paint.needsContent = true;
    node.host?.requestFrame();
  }

  /** Asks for this panel to be measured and drawn again. A Screen that is running then draws a frame by itself. */
  invalidate(): void {
    this.#node.invalidate();
  }

  /** Gives this panel the focus, or for a split the first panel in it that can take it. */
  focus(): void {
    const { host } = this.#node;
    if (host) host.focus(this.#node);
    else this.#node.focus.isRequested = true;
  }

  /** Whether keys go to this panel first. */
  hasFocus(): boolean {
    this.#node.paint.hasAskedForFocus = true;
    return this.#node.host?.findFocused() === this.#node;
  }

  /** The outer size that it would like as an overlay in a window of that size. By default half, within its limits. */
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

  /** Handles a key that no binding took, a paste or a mouse event. Returns whether it did, or the parent gets it. */
  protected handleEvent(_event: InputEvent): boolean {
    return false;
  }

  /** Adds a widget's own keys, in place of its base class's. Those given in the `keys` option stay as they are. */
  protected bindKeys(keys: KeyBindings): void {
    this.#node.keys.bind(keys);
  }

  /** Calls a handler that may be absent or async. If its promise fails, so does the Screen's `run`. */
  protected notify<Args extends unknown[]>(handler: ((...args: Args) => unknown) | undefined, ...args: Args): unknown {
    const result = handler?.(...args);
    this.#node.host?.watch(result);
    return result;
  }

  /** Asks for a new layout, and with it for everything to be drawn again. */
  protected invalidateLayout(): void {
    this.#node.markStale();
    this.#node.host?.requestRepaint();
  }

  #limit(bound: "min" | "max", dimension: Dimension): number {
    const node = this.#node;
    const metrics = metricsOf(node);
    if (node.orientation === undefined) measureAgain(node, metrics);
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

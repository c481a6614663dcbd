import { aNumber, anArray, aString, invalid, whole } from "../../base/check.js";
import { DEFAULT_LOOK, type Look } from "../../draw/look.js";
import type { InputEvent } from "../../input/events.js";
import type { Extent, Surface } from "../../render/view.js";
import { coreOf, processTerminal, type Terminal } from "../../terminal/terminal.js";
import { checkedBindings, type KeyBindings } from "./bindings.js";
import { layOut } from "./layout.js";
import { measureLimits } from "./limits.js";
import { type Dimension, type Metrics, PanelNode } from "./node.js";
import { checkPanelOptions, configure, type LayoutOptions, type Orientation } from "./options.js";
import { contentHeight, contentWidth } from "./sizes.js";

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
}

/** Options of `Panel`: `content` for a leaf, or `children` for a split. */
export interface PanelOptions extends LayoutOptions {
  /** Draws the inner area. While it runs, `output`, `cursor`, `clear`, `text` and `draw` land there too. */
  content?: ((view: View) => void) | undefined;
  /** The panels of a split. */
  children?: readonly Panel[] | undefined;
}

/** The inner workings of a panel, for layout and running. Widgets have `defineWidget` instead. */
export let nodeOf: (panel: Panel) => PanelNode;

export const panelOf = (node: PanelNode): Panel => node.panel as Panel;

const metricsOf = (node: PanelNode): Metrics =>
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
 * A rectangle of the screen: a leaf that draws, or a split that divides itself among its children. To make a widget,
 * extend it and override `paint`.
 */
export class Panel {
  /** The name that `getPanel` finds it by. */
  readonly name: string | undefined;
  readonly #node: PanelNode;
  readonly #content: PanelOptions["content"];
  readonly #givenKeys: object;

  static {
    nodeOf = (panel) => {
      if (typeof panel === "object" && panel !== null && #node in panel) return panel.#node;
      throw invalid("panel", panel, "a Panel");
    };
  }

  constructor(options: PanelOptions = {}) {
    if (new.target === Panel) checkPanelOptions(options);
    const { onEvent } = options;
    this.#node = new PanelNode(this, {
      paint: (view) => this.paint(view as View),
      handle: (event) => this.notify(onEvent, event) === true || this.handleEvent(event),
    });
    configure(this.#node, options);
    this.name = options.name;
    this.#content = options.content;
    this.#givenKeys = options.keys ?? {};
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
    return this.#node.parent && panelOf(this.#node.parent);
  }

  /** The panels of this split. */
  get children(): readonly Panel[] {
    return this.#node.children.map(panelOf);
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

  /** Replaces the panels of this split. With other than two, a split ratio no longer applies. */
  setChildren(children: readonly Panel[]): void {
    this.#adopt(children);
  }

  /** Adds a panel at the end of this split, at a cost that does not depend on how many it has. */
  appendChild(child: Panel): void {
    const { children } = this.#node;
    if (nodeOf(child).parent !== this.#node) this.#adopt([child], children.length);
    else this.#adopt([...children.map(panelOf).filter((other) => other !== child), child]);
  }

  /** Scrolls the splits around this panel the least that shows it. */
  scrollIntoView(): void {
    this.#node.host?.reveal(this.#node);
  }

  /** Hides this panel, or with `false` shows it again. Its siblings share its room. */
  hide(hidden = true): void {
    if (this.#node.hidden === hidden) return;
    this.#node.hidden = hidden;
    this.#node.markStale();
    if (!hidden) this.#node.host?.arrived(this.#node);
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
    this.#node.markStale();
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
    if (node.border?.title === aString("title", title)) return;
    if (node.border === undefined || node.knownWidth) node.markStale();
    node.border = { ...node.border, title };
    node.needsBorder = node.dirty = true;
    node.host?.requestFrame();
  }

  /** Asks for this panel to be measured and drawn again, in a frame of its own accord if its Screen is running. */
  invalidate(): void {
    const node = this.#node;
    node.dirty = true;
    if (node.knownHeight || node.knownWidth) node.markStale();
    else node.host?.requestFrame();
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
    if (this.#node.size === "content") return fittedSize(this.#node, rows, cols);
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

  /** Adds a widget's own keys, in place of its base class's. Those given in the `keys` option stay as they are. */
  protected bindKeys(keys: KeyBindings): void {
    for (const [name, binding] of checkedBindings(keys))
      if (!Object.hasOwn(this.#givenKeys, name)) this.#node.keys.set(name, binding);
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
    measureLimits(this.#node, metricsOf(this.#node));
    return this.#node[bound][dimension];
  }

  #adopt(children: readonly Panel[], from = 0): void {
    const node = this.#node;
    if (node.orientation === undefined) throw new Error("Only a split has children: give this panel an orientation");
    node.setChildren(
      anArray("children", children).map((child) => nodeOf(child)),
      from,
    );
    if (node.weights?.length !== node.children.length) node.weights = undefined;
  }
}

function ratioWeights(ratio: number, children: number): number[] {
  aNumber("splitRatio", ratio, 0, 1);
  if (children !== 2)
    throw invalid("number of children", children, "2 with a splitRatio; for more, give each a size or a weight");
  return [ratio, 1 - ratio];
}

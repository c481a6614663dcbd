import { aFunction, aString, whole } from "../../base/check.js";
import { clamp } from "../../base/numbers.js";
import type { InputEvent } from "../../input/events.js";
import { type Attr, checkedAttr } from "../../style/attr.js";
import type { KeyBindings } from "../bindings.js";
import { nodeOf, type Panel } from "../panel.js";
import type { View, WidgetOptions } from "../panel-options.js";
import { ChunkedList } from "./chunked-list.js";
import { Scrollbar, wheelRows } from "./scrollbar.js";

/** What `List` and `Table` have in common. Their handlers may be async. */
export interface SelectionOptions<Item> extends WidgetOptions {
  /** The index of the row that starts selected. Default 0. */
  selected?: number;
  /** Called when it first shows, and whenever another item has become the selected one. Not while it is empty. */
  onSelect?: (item: Item, index: number) => void;
  /** Called on Enter or a double click. */
  onActivate?: (item: Item, index: number) => void;
  /** What tells an item from the others, so that the selection can follow it into new data. Default: the item itself. */
  identify?: (item: Item) => unknown;
  /** The look of the selected row. Default: the Screen's `selection`, or `inactiveSelection` without the focus. */
  selectedAttr?: Attr;
  /** Shown when there are no rows. */
  emptyText?: string;
  /** Keeps the last column for a scrollbar. */
  scrollbar?: boolean;
}

export const SELECTION_OPTIONS = [
  "selected",
  "onSelect",
  "onActivate",
  "identify",
  "selectedAttr",
  "emptyText",
  "scrollbar",
];
const DOUBLE_CLICK = 400;

/** The look of what is selected in `panel`. */
export function selectionLook(panel: Panel): Attr {
  return panel.hasFocus() || !nodeOf(panel).focusable ? panel.look.selection : panel.look.inactiveSelection;
}

/** The rows of a widget, the selected one and the window on them. Nothing that a frame does depends on their number. */
export class RowSelection<Item> {
  items: ChunkedList<Item>;
  readonly scrollbar: Scrollbar;
  readonly #panel: Panel;
  readonly #options: SelectionOptions<Item>;
  /** The rows of the panel above the first item. */
  readonly #headerRows: number;
  #index: number;
  #top = 0;
  /** The wheel may scroll the selection out of view; anything that moves the selection brings it back. */
  #reveals = true;
  #lastClick = { index: -1, time: 0 };

  constructor(panel: Panel, options: SelectionOptions<Item>, items: readonly Item[], headerRows = 0) {
    for (const name of ["onSelect", "onActivate", "identify"] as const)
      if (options[name] !== undefined) aFunction(name, options[name]);
    aString("emptyText", options.emptyText ?? "");
    this.#panel = panel;
    this.#options = { ...options, selectedAttr: checkedAttr(options.selectedAttr) };
    this.#headerRows = headerRows;
    this.items = new ChunkedList(items);
    this.scrollbar = new Scrollbar(panel, options.scrollbar);
    this.#index = clamp(whole("selected", options.selected ?? 0), 0, items.length - 1);
    nodeOf(panel).focusable = options.focusable ?? true;
    nodeOf(panel).onFirstLayout = () => this.#tell("onSelect");
  }

  get index(): number | undefined {
    return this.items.length > 0 ? this.#index : undefined;
  }

  get item(): Item | undefined {
    return this.items.at(this.#index);
  }

  get keys(): KeyBindings {
    const by = (rows: () => number) => () => this.select(this.#index + rows());
    return {
      up: by(() => -1),
      down: by(() => 1),
      pageup: by(() => -this.#height),
      pagedown: by(() => this.#height),
      home: () => this.select(0),
      end: () => this.select(this.items.length),
      ...(this.#options.onActivate && { enter: () => this.#tell("onActivate") }),
    };
  }

  select(index: number): void {
    const before = this.#index;
    this.#index = clamp(whole("index", index), 0, this.items.length - 1);
    this.#reveals = true;
    this.#panel.invalidate();
    if (this.#index !== before) this.#tell("onSelect");
  }

  /** The selection follows its item if that is still there, and otherwise keeps its place. */
  replace(items: readonly Item[], selected?: number): void {
    const { identify = (item: Item) => item } = this.#options;
    const hadItems = this.items.length > 0;
    const identity = hadItems ? identify(this.item as Item) : undefined;
    const isSame = (item: Item) => hadItems && Object.is(identify(item), identity);
    const stays = this.#index < items.length && isSame(items[this.#index]);
    const wanted = selected === undefined ? (stays ? this.#index : items.findIndex(isSame)) : whole("index", selected);
    const index = clamp(wanted < 0 && selected === undefined ? this.#index : wanted, 0, items.length - 1);
    this.#reveals ||= index !== this.#index || selected !== undefined;
    this.#index = index;
    this.items = new ChunkedList(items);
    this.#panel.invalidate();
    if (items.length > 0 && !isSame(items[index])) this.#tell("onSelect");
  }

  add(item: Item, comesLater?: (other: Item) => boolean): void {
    const index = this.items.add(item, comesLater);
    this.#reveals ||= this.#index >= this.#top && this.#index < this.#top + this.#height;
    this.#panel.invalidate();
    if (this.items.length === 1) this.#tell("onSelect");
    else if (index <= this.#index) this.#index++;
    if (index < this.#top) this.#top++;
  }

  /** Calls `paintRow` for each row in view, with a view of that row alone. */
  paint(panelView: View, paintRow: (row: View, item: Item, isSelected: boolean) => void): void {
    const view = panelView.sub(1 + this.#headerRows, 1, panelView.height - this.#headerRows, panelView.width);
    const { height } = view;
    const { length } = this.items;
    if (height === 0) return;
    if (this.#reveals) this.#top = clamp(this.#top, this.#index - height + 1, this.#index);
    this.#reveals = false;
    this.#top = clamp(this.#top, 0, length - height);
    const width = view.width - this.scrollbar.width;
    for (let index = this.#top; index < Math.min(length, this.#top + height); index++) {
      const attr = index === this.#index ? (this.#options.selectedAttr ?? selectionLook(this.#panel)) : undefined;
      const row = view.sub(index - this.#top + 1, 1, 1, width, attr);
      // An underline goes only below the text.
      if (attr) row.fill(" ", { underline: false });
      paintRow(row, this.items.at(index) as Item, attr !== undefined);
    }
    if (length === 0) view.label(1, this.#options.emptyText ?? "", { attr: this.#panel.look.muted });
    this.scrollbar.paint(view, this.#top, height, length);
  }

  handle(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    const fraction = this.scrollbar.follow(event, this.#headerRows);
    const rows = wheelRows(event);
    const lastTop = Math.max(0, this.items.length - this.#height);
    if (fraction !== undefined || rows !== 0) {
      this.#top = clamp(fraction === undefined ? this.#top + rows : Math.round(fraction * lastTop), 0, lastTop);
      this.#reveals = false;
      this.#panel.invalidate();
      return true;
    }
    const y = event.row - this.#panel.innerRow - this.#headerRows;
    const index = this.#top + y;
    if (event.action !== "press" || event.button !== "left" || y < 0 || y >= this.#height || index >= this.items.length)
      return false;
    const time = performance.now();
    const isDouble = index === this.#lastClick.index && time - this.#lastClick.time < DOUBLE_CLICK;
    this.#lastClick = { index: isDouble ? -1 : index, time };
    this.select(index);
    if (isDouble) this.#tell("onActivate");
    return true;
  }

  get #height(): number {
    return Math.max(1, this.#panel.innerHeight - this.#headerRows);
  }

  #tell(name: "onSelect" | "onActivate"): void {
    if (this.items.length === 0) return;
    nodeOf(this.#panel).onFirstLayout = undefined;
    const result = this.#options[name]?.(this.item as Item, this.#index);
    nodeOf(this.#panel).host?.watch(result);
  }
}

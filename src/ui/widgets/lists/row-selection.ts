import { aFlag, aString, whole } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import {
  DOUBLE_CLICK,
  type InputEvent,
  type MouseEvent,
  sidewaysStep,
  wheelColumns,
  wheelRows,
} from "../../../input/events.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import type { KeyBindings } from "../../tree/bindings.js";
import { checkHandlers, type WidgetOptions } from "../../tree/options.js";
import type { Panel, View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { selectionLook } from "../marks.js";
import { Scrollbar } from "../scrollbar.js";
import { ChunkedList } from "./chunked-list.js";

/** What `List`, `Table` and `Tree` have in common. Their handlers may be async. */
export interface SelectionOptions<Item> extends WidgetOptions {
  /** The index of the row that starts selected. Default 0. */
  selected?: number | undefined;
  /** Called when it first shows, and whenever another item has become the selected one. Not while it is empty. */
  onSelect?: ((item: Item, index: number) => void) | undefined;
  /** Called on Enter or a double click. */
  onActivate?: ((item: Item, index: number) => void) | undefined;
  /** What tells an item from the others, so that the selection can follow it into new data. Default: the item itself. */
  identify?: ((item: Item) => unknown) | undefined;
  /** The look of the selected row. Default: the Screen's `selection`, or `inactiveSelection` without the focus. */
  selectedAttr?: Attr | undefined;
  /** Shown when there are no rows. */
  emptyText?: string | undefined;
  /** Keeps the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
}

// biome-ignore format: a list
export const SELECTION_OPTIONS = ["selected", "onSelect", "onActivate", "identify", "selectedAttr", "emptyText", "scrollbar"];

/** What a widget's rows are like. */
export interface RowRules<Item> {
  /** The rows of the panel above the first item. */
  headerRows?: number;
  /** The selection passes over these. */
  isDisabled?(item: Item): boolean;
  /** Sees a click on a row, at a column from 0, once that is selected. `true` keeps it from being half a double click. */
  onClick?(event: MouseEvent, x: number, previous: number): boolean;
}

const SIDEWAYS_STEP = 8;

/** The rows of a widget, the selected one and the window on them. Nothing that a frame does depends on their number. */
export class RowSelection<Item> {
  items: ChunkedList<Item>;
  readonly scrollbar: Scrollbar;
  readonly context: WidgetContext;
  /** The rows of the panel below the last item. */
  footerRows = 0;
  readonly #panel: Panel;
  readonly #options: SelectionOptions<Item>;
  readonly #rules: RowRules<Item>;
  readonly #headerRows: number;
  #index: number;
  #top = 0;
  #left = 0;
  #overhang = 0;
  /** The wheel may scroll the selection out of view; anything that moves the selection brings it back. */
  #reveals = true;
  /** Whether anyone has chosen the selection, or it is merely on the first row. */
  #isChosen: boolean;
  #hasTold = false;
  #lastClick = { index: -1, time: 0 };

  constructor(panel: Panel, options: SelectionOptions<Item>, items: readonly Item[], rules: RowRules<Item> = {}) {
    checkHandlers(options, ["onSelect", "onActivate", "identify"]);
    aString("emptyText", options.emptyText ?? "");
    this.#panel = panel;
    this.#options = { ...options, selectedAttr: checkedAttr(options.selectedAttr) };
    this.#rules = rules;
    this.#headerRows = rules.headerRows ?? 0;
    this.items = new ChunkedList(items);
    this.scrollbar = new Scrollbar(panel, options.scrollbar);
    this.#index = this.#enabledNear(whole("selected", options.selected ?? 0), 1);
    this.#isChosen = options.selected !== undefined;
    this.context = defineWidget(panel, {
      contentHeight: () => this.#headerRows + Math.max(1, this.items.length),
      onMount: () => this.#hasTold || this.#tell("onSelect"),
      // Programs bind Left and Right for themselves, so these come last.
      onSpareKey: (name) => sidewaysStep(name) !== 0 && this.#shift(sidewaysStep(name)),
    });
    this.context.focusable = aFlag("focusable", options.focusable, true);
  }

  get index(): number | undefined {
    return this.items.length > 0 ? this.#index : undefined;
  }

  get item(): Item | undefined {
    return this.items.at(this.#index);
  }

  /** The selected row's place in the view, from 0. */
  get rowInView(): number {
    return this.#index - this.#top;
  }

  /** The columns that have been scrolled out at the left. */
  get left(): number {
    return this.context.isPrinted ? 0 : this.#left;
  }

  /** Says by how many columns the rows in view are too long. */
  set overhang(columns: number) {
    if (!this.context.isPrinted) this.#overhang = Math.max(0, columns);
  }

  /** The items in view, which are known once `paint` has begun. */
  get visibleItems(): Item[] {
    const count = this.context.isPrinted ? 0 : Math.min(this.#height, this.items.length - this.#top);
    return Array.from({ length: count }, (_, row) => this.items.at(this.#top + row) as Item);
  }

  get keys(): KeyBindings {
    const by = (rows: () => number) => () => this.move(rows());
    return {
      up: by(() => -1),
      down: by(() => 1),
      pageup: by(() => -this.#page),
      pagedown: by(() => this.#page),
      home: by(() => -this.items.length),
      end: by(() => this.items.length),
      ...(this.#options.onActivate && { enter: () => this.#tell("onActivate") }),
    };
  }

  move(rows: number): void {
    this.select(this.#enabledNear(this.#index + rows, rows < 0 ? -1 : 1));
  }

  select(index: number): void {
    const before = this.#index;
    this.#index = this.#enabledNear(whole("index", index), 1);
    this.#reveals = this.#isChosen = true;
    this.#panel.invalidate();
    if (this.#index !== before) this.#tell("onSelect");
  }

  /**
   * The selection follows its item if that is still there, and otherwise keeps its place. The view stays on the rows
   * that it was scrolled to, as far as that keeps a selection in view that was so.
   */
  replace(items: readonly Item[], selected?: number): void {
    const { identify = (item: Item) => item } = this.#options;
    const old = this.items;
    const find = (index: number) => {
      if (index >= old.length) return -1;
      const identity = identify(old.at(index) as Item);
      const isSame = (item: Item) => Object.is(identify(item), identity);
      return index < items.length && isSame(items[index]) ? index : items.findIndex(isSame);
    };
    const found = find(this.#index);
    // A selection that nobody has touched does not drag the view away from the top.
    const wouldDrag = !this.#isChosen && this.#top === 0 && this.#panel.innerHeight > 0 && found >= this.#height;
    const wanted = selected === undefined ? (found < 0 || wouldDrag ? this.#index : found) : whole("index", selected);
    this.#reveals ||= selected !== undefined || this.#isInView;
    this.#isChosen ||= selected !== undefined;
    const top = this.#top > 0 && this.#top !== this.#index ? find(this.#top) : this.#top > 0 ? found : 0;
    // Where the rows have been reordered, the first in view has gone its own way, and the place counts instead.
    if (top >= 0 && (found < 0 || top - this.#top === found - this.#index || find(this.#top + 1) === top + 1))
      this.#top = top;
    this.items = new ChunkedList(items);
    this.#index = this.#enabledNear(wanted, 1);
    this.#panel.invalidate();
    if (items.length > 0 && (found < 0 || !Object.is(identify(items[found]), identify(items[this.#index]))))
      this.#tell("onSelect");
  }

  /** Takes items that have nothing to do with those before. */
  restart(items: readonly Item[], index: number): void {
    this.items = new ChunkedList(items);
    this.#index = this.#enabledNear(index, 1);
    this.#top = 0;
    this.#reveals = true;
    this.#panel.invalidate();
  }

  add(item: Item, comesLater?: (other: Item) => boolean): void {
    const index = this.items.add(item, comesLater);
    this.#reveals ||= this.#isInView;
    this.#panel.invalidate();
    if (this.items.length === 1) this.#tell("onSelect");
    else if (index <= this.#index) this.#index++;
    if (index < this.#top) this.#top++;
  }

  /** Settles which rows are in view. `paint` does so too. */
  scrollIntoPlace(): void {
    if (this.context.isPrinted) return;
    const height = this.#height;
    if (this.#reveals) this.#top = clamp(this.#top, this.#index - height + 1, this.#index);
    this.#reveals = false;
    this.#top = clamp(this.#top, 0, this.items.length - height);
  }

  /** Calls `paintRow` for each row in view, with a view of that row alone. */
  paint(panelView: View, paintRow: (row: View, item: Item, isSelected: boolean, index: number) => void): void {
    const rows = panelView.height - this.#headerRows - this.footerRows;
    const view = panelView.sub(1 + this.#headerRows, 1, rows, panelView.width);
    const { length } = this.items;
    if (view.height === 0) return;
    this.scrollIntoPlace();
    const { isPrinted } = this.context;
    const top = isPrinted ? 0 : this.#top;
    const width = view.width - this.scrollbar.width;
    const look = isPrinted ? undefined : (this.#options.selectedAttr ?? selectionLook(this.#panel, this.context));
    for (let index = top + view.firstVisibleRow - 1; index < Math.min(length, top + view.lastVisibleRow); index++) {
      const item = this.items.at(index) as Item;
      const attr = index === this.#index && !this.#rules.isDisabled?.(item) ? look : undefined;
      const row = view.sub(index - top + 1, 1, 1, width, attr);
      // An underline goes only below the text.
      if (attr) row.fill(" ", { underline: false });
      paintRow(row, item, attr !== undefined, index);
    }
    if (length === 0) view.label(1, this.#options.emptyText ?? "", { attr: this.#panel.look.muted });
    view.keepInView(clamp(this.#index - top + 1, 1, view.height));
    this.scrollbar.paint(view, top, view.height, length);
  }

  handle(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    const fraction = this.scrollbar.follow(event, this.#headerRows);
    const rows = wheelRows(event);
    const lastTop = Math.max(0, this.items.length - this.#height);
    if (this.#shift(wheelColumns(event, 1))) return true;
    if (fraction !== undefined || (rows !== 0 && lastTop > 0)) {
      this.#top = clamp(fraction === undefined ? this.#top + rows : Math.round(fraction * lastTop), 0, lastTop);
      this.#reveals = false;
      this.#panel.invalidate();
      return true;
    }
    const y = event.row - this.#panel.innerRow - this.#headerRows;
    const index = this.#top + y;
    if (event.action !== "press" || event.button !== "left" || y < 0 || y >= this.#height || index >= this.items.length)
      return false;
    if (this.#rules.isDisabled?.(this.items.at(index) as Item)) return true;
    const [time, previous] = [performance.now(), this.#index];
    const isDouble = index === this.#lastClick.index && time - this.#lastClick.time < DOUBLE_CLICK;
    this.select(index);
    const isUsed = this.#rules.onClick?.(event, event.col - this.#panel.innerCol, previous);
    this.#lastClick = { index: isDouble || isUsed ? -1 : index, time };
    if (isDouble && !isUsed) this.#tell("onActivate");
    return true;
  }

  get #height(): number {
    return Math.max(1, this.#panel.innerHeight - this.#headerRows - this.footerRows);
  }

  /** Inside a split that scrolls, it may be far taller than the window. */
  get #page(): number {
    return Math.min(this.#height, this.#panel.terminal.size().rows);
  }

  get #isInView(): boolean {
    return this.#index >= this.#top && this.#index < this.#top + this.#height;
  }

  /** Returns whether it moved. */
  #shift(steps: number): boolean {
    const before = this.#left;
    const step = clamp(this.#panel.innerWidth >> 1, 1, SIDEWAYS_STEP);
    this.#left = clamp(before + steps * step, 0, Math.max(before, this.#overhang));
    if (this.#left !== before) this.#panel.invalidate();
    return this.#left !== before;
  }

  /** The nearest index whose item is not disabled: onwards in `direction` if there is one, and otherwise back. */
  #enabledNear(index: number, direction: 1 | -1): number {
    const { length } = this.items;
    const start = clamp(index, 0, length - 1);
    const { isDisabled } = this.#rules;
    for (const step of isDisabled ? [direction, -direction] : [])
      for (let at = start; at >= 0 && at < length; at += step) if (!isDisabled?.(this.items.at(at) as Item)) return at;
    return start;
  }

  #tell(name: "onSelect" | "onActivate"): void {
    if (this.items.length === 0) return;
    this.#hasTold = true;
    this.context.watch(this.#options[name]?.(this.item as Item, this.#index));
  }
}

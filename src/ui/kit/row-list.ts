import { anArray, whole } from "../../base/check.js";
import { ChunkedList } from "../../base/chunked-list.js";
import { clamp, firstWhere } from "../../base/numbers.js";
import { DOUBLE_CLICK, type InputEvent, type MouseEvent } from "../../input/events.js";
import type { Attr } from "../../style/attr.js";
import type { Anchor } from "../../text/anchors.js";
import { inert, strip } from "../../text/measure.js";
import type { KeyBindings } from "../tree/bindings.js";
import { type OptionRule, option } from "../tree/option-rules.js";
import type { Panel, View } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { RowChecks } from "./row-checks.js";
import type { RowListOptions } from "./row-options.js";
import { ScrollView } from "./scroll-view.js";
import { TextTools } from "./text-tools.js";

/** What a `RowList` asks its widget. */
export interface RowSource<Item> {
  /** The widget's present options. */
  options(): RowListOptions<Item>;
  /** An item's text, in one line. It is used to draw, measure and describe the row. */
  textOf(item: Item): string;
  /** The rows of the widget above the first item and below the last. */
  reservedRows?(): readonly [above: number, below: number];
  /** The selection skips the items for which this is true. */
  isDisabled?(item: Item): boolean;
  /** Called for a click on a row, at a column from 0, once the row is selected. `true` keeps the click from counting towards a double click. */
  onClick?(x: number): boolean;
  /** The columns by which the rows in view are too long. Default: worked out from `textOf`. */
  overhang?(): number;
  /** Called before the rows are measured or moved through, for a widget that lists its items only when they are needed. */
  refresh?(): void;
}

/** Draws one row. The view has the attributes of the selection if the row is selected. */
export type RowPainter<Item> = (row: View, item: Item, isSelected: boolean, index: number) => void;

/** The rules of the options that a `RowList` reads. */
export type RowRules<Item> = { [Name in keyof RowListOptions<Item>]-?: OptionRule<RowListOptions<Item>[Name]> };

/** A list with a current row: its items, its keys, the mouse, ticks and scrolling. No frame costs more than the rows in view. */
export class RowList<Item> {
  /** The view on the rows. */
  readonly scroll: ScrollView;
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #text: TextTools;
  readonly #source: RowSource<Item>;
  readonly #checks = new RowChecks((item: Item) => this.#identify(item));
  #items = new ChunkedList<Item>();
  #index = 0;
  /** Whether the user or a method has chosen the selection, rather than the options. */
  #isChosen = false;
  #hasReported = false;
  #lastClick = { index: -1, time: 0 };

  /** Makes `panel` a list. This gives the widget its content size, its description and its sideways keys. */
  constructor(panel: Panel, source: RowSource<Item>) {
    this.#panel = panel;
    this.#source = source;
    this.#text = new TextTools(panel);
    this.scroll = new ScrollView(panel, {
      options: () => source.options(),
      content: () => rowsOfOneLine(this.#freshLength()),
      activeRows: () => [
        { line: this.#index, row: 0 },
        { line: this.#index, row: 0 },
      ],
      reservedRows: source.reservedRows,
      overhang: () => source.overhang?.() ?? this.#text.widest(this.itemsInView().map(source.textOf)) - this.rowWidth,
    });
    this.scroll.revealActive();
    this.#context = defineWidget(panel, {
      contentHeight: () => (source.reservedRows?.()[0] ?? 0) + Math.max(1, this.#freshLength()),
      contentWidth: (enough) =>
        this.#text.widest(this.#texts(), enough) + this.boxWidth + this.scroll.scrollbarWidth(enough),
      describe: () => this.#describe(),
      onMount: () => this.#hasReported || this.#report("onSelect"),
      // Programs bind Left and Right for themselves, so these come last.
      onSpareKey: (name) => this.scroll.scrollSideways(ScrollView.sidewaysStep(name)),
    });
  }

  /** The rules of the options that a `RowList` reads, to spread into a widget's table. */
  static rules<Item>(): RowRules<Item> {
    return {
      selected: option.number(undefined, "state", { whole: true }),
      onSelect: option.handler(),
      onActivate: option.handler(),
      identify: option.handler(),
      selectedAttr: option.attr(),
      emptyText: option.string("", "layout"),
      scrollbar: option.flag(false, "layout"),
      onScroll: option.handler(),
      multiple: option.flag(false, "layout"),
      onCheck: option.handler(),
    };
  }

  /** The number of items. */
  get length(): number {
    return this.#items.length;
  }

  /** The index of the selected item, unless there are none. */
  get index(): number | undefined {
    return this.length > 0 ? this.#index : undefined;
  }

  /** The selected item. */
  get item(): Item | undefined {
    return this.#items.at(this.#index);
  }

  /** The columns that the box before each row takes. */
  get boxWidth(): number {
    return this.#source.options().multiple ? this.#text.width(this.#text.mark("checked")) + 1 : 0;
  }

  /** The columns between the box and the scrollbar. */
  get rowWidth(): number {
    return this.scroll.width - this.boxWidth;
  }

  /** The item at an index. */
  at(index: number): Item | undefined {
    return this.#items.at(index);
  }

  /** A copy of the items. */
  getItems(): Item[] {
    return this.#items.toArray();
  }

  /** The items in view. A printout has none, since it does not scroll. */
  itemsInView(): Item[] {
    const top = this.scroll.top.line;
    const count = this.#context.isPrinted ? 0 : Math.min(this.scroll.height, this.length - top);
    return Array.from({ length: count }, (_, row) => this.at(top + row) as Item);
  }

  /** The ticked items, in order. */
  getChecked(): Item[] {
    return this.#checks.isEmpty ? [] : this.getItems().filter((item) => this.#checks.has(item));
  }

  /** Ticks these items, and no others. */
  setChecked(items: readonly Item[]): void {
    this.#checks.setOnly(anArray("items", items));
    this.#panel.invalidate();
  }

  /** The keys that move, activate and tick, for the widget's `keys` hook. */
  keys(): KeyBindings {
    const { onActivate, multiple } = this.#source.options();
    const extend = (step: number) => () => {
      const from = this.#index;
      this.move(step);
      this.#tick(from, this.#index, true);
    };
    return {
      up: () => this.move(-1),
      down: () => this.move(1),
      pageup: () => this.move(-this.scroll.page),
      pagedown: () => this.move(this.scroll.page),
      home: () => this.move(-Infinity),
      end: () => this.move(Infinity),
      ...(onActivate && { enter: () => this.#report("onActivate") }),
      ...(multiple && {
        space: { desc: "Tick", run: () => this.#toggle() },
        "shift+up": extend(-1),
        "shift+down": extend(1),
        "ctrl+a": () => this.#tick(0, this.length - 1, this.getChecked().length < this.length),
      }),
    };
  }

  /** Moves the selection down by `rows`, or up, to the nearest item that is not disabled. */
  move(rows: number): void {
    this.#source.refresh?.();
    this.select(this.#enabledNear(this.#index + rows, rows < 0 ? -1 : 1));
  }

  /** Selects the item at `index`, or the nearest, and scrolls to it. */
  select(index: number): void {
    const before = this.#index;
    this.#index = this.#enabledNear(whole("index", index), 1);
    this.#isChosen = true;
    this.scroll.keepPosition();
    this.scroll.revealActive();
    if (this.#index !== before) this.#report("onSelect");
  }

  /**
   * Applies changed options. `items` are the widget's items, if they may have changed. A selection that the user made
   * follows its item, unless `selected` is among the changes.
   */
  applyOptions(changed: RowListOptions<Item>, items?: readonly Item[]): void {
    const isSame =
      items === undefined || (items.length === this.length && items.every((item, at) => item === this.at(at)));
    if ("selected" in changed) this.#isChosen = false;
    const wanted = this.#isChosen ? undefined : (this.#source.options().selected ?? 0);
    const movesSelection = wanted !== undefined && this.#enabledNear(wanted, 1) !== this.#index;
    if (isSame && !movesSelection) return;
    const reports = this.#hasReported || this.#context.isShown;
    this.#replace(isSame ? undefined : items, wanted, reports);
    if ("selected" in changed) this.scroll.revealActive();
  }

  /** Replaces the items. Unless `selected` is given, the selection follows its item, or else keeps its place. */
  setItems(items: readonly Item[], selected?: number): void {
    const wanted = selected === undefined ? undefined : whole("index", selected);
    this.scroll.keepPosition();
    this.#replace(anArray("items", items), wanted, true);
    if (selected === undefined) return;
    this.#isChosen = true;
    this.scroll.revealActive();
  }

  /** Replaces the items by some that have nothing to do with those before. This calls no handler. */
  restart(items: readonly Item[], selected: number): void {
    this.#items = new ChunkedList(items);
    this.#index = this.#enabledNear(selected, 1);
    this.scroll.restart();
    this.scroll.revealActive();
  }

  /** Adds an item at the end or, in a sorted list, before the first item for which `comesLater` is true. */
  add(item: Item, comesLater?: (other: Item) => boolean): void {
    const index = comesLater ? firstWhere(this.length, (at) => comesLater(this.at(at) as Item)) : this.length;
    this.scroll.keepPosition(Number(index < this.scroll.top.line));
    this.#items.insert(index, item);
    this.#panel.invalidate();
    if (this.length === 1) this.#report("onSelect");
    else if (index <= this.#index) this.#index++;
  }

  /** Draws the rows in view. By default a row is its text, scrolled sideways. */
  paint(
    view: View,
    paintRow: RowPainter<Item> = (row, item, isSelected) => this.paintText(row, item, isSelected),
  ): void {
    const { emptyText = "", multiple } = this.#source.options();
    const area = this.scroll.paint(view, (rows, y, { line: index }) => {
      const item = this.at(index) as Item;
      const attr = index === this.#index && !this.#source.isDisabled?.(item) ? this.#selectedAttr : undefined;
      let row = rows.sub(y, 1, 1, rows.width, attr);
      // An underline goes only below the text.
      if (attr) row.fill(" ", { underline: false });
      if (multiple) {
        const used = row.text(1, 1, `${this.#text.mark(this.#checks.has(item) ? "checked" : "unchecked")} `);
        row = row.sub(1, 1 + used, 1, row.width - used);
      }
      paintRow(row, item, attr !== undefined, index);
    });
    if (this.length === 0)
      view
        .sub(area.row - view.row + 1, 1, area.height, view.width)
        .label(1, emptyText, { attr: this.#panel.look.muted });
    area.keepInView(clamp(this.#index - this.scroll.top.line + 1, 1, area.height));
  }

  /** Draws an item's text in a row, and returns the columns used. */
  paintText(row: View, item: Item, isSelected: boolean, attr?: Attr): number {
    const text = this.#source.textOf(item);
    // Reversed, a label's own colours would break the bar into patches.
    return row.text(1, 1, this.#text.window(isSelected ? strip(text) : text, this.scroll.left, row.width), attr);
  }

  /** Handles the mouse. Returns whether the event was for the rows. */
  handle(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    if (this.scroll.handleMouse(event)) return true;
    if (event.action !== "press" || event.button !== "left" || !this.scroll.update()) return false;
    const y = event.row - this.#panel.innerRow - (this.#source.reservedRows?.()[0] ?? 0);
    const index = this.scroll.top.line + y;
    if (y < 0 || y >= this.scroll.height || index >= this.length) return false;
    if (!this.#source.isDisabled?.(this.at(index) as Item)) this.#click(event, index);
    return true;
  }

  #click(event: MouseEvent, index: number): void {
    const [time, previous, x] = [performance.now(), this.#index, event.col - this.#panel.innerCol];
    const isDouble = index === this.#lastClick.index && time - this.#lastClick.time < DOUBLE_CLICK;
    this.select(index);
    const ticks = this.boxWidth > 0 && (event.shift || event.ctrl || x < this.boxWidth);
    if (ticks && event.shift) this.#tick(previous, index, true);
    else if (ticks) this.#toggle();
    const isUsed = ticks || this.#source.onClick?.(x);
    this.#lastClick = { index: isDouble || isUsed ? -1 : index, time };
    if (isDouble && !isUsed) this.#report("onActivate");
  }

  get #selectedAttr(): Attr | undefined {
    if (this.#context.isPrinted) return undefined;
    const panel = this.#panel;
    const { selectedAttr } = this.#source.options();
    return (
      selectedAttr ??
      (panel.hasFocus() || !this.#context.focusable ? panel.look.selection : panel.look.inactiveSelection)
    );
  }

  #identify(item: Item): unknown {
    const { identify } = this.#source.options();
    return identify ? identify(item) : item;
  }

  /** The view stays on the rows that it was scrolled to. */
  #replace(items: readonly Item[] | undefined, selected: number | undefined, reports: boolean): void {
    const old = this.#items;
    const find = (index: number) => {
      if (index >= old.length || items === undefined) return index < old.length ? index : -1;
      const identity = this.#identify(old.at(index) as Item);
      const isSame = (item: Item) => Object.is(this.#identify(item), identity);
      return index < items.length && isSame(items[index]) ? index : items.findIndex(isSame);
    };
    const found = find(this.#index);
    const top = this.scroll.top.line;
    const isFree = !this.#isChosen && this.#source.options().selected === undefined;
    // A selection that nobody has touched does not drag the view away from the top.
    const wouldDrag = isFree && top === 0 && this.scroll.height > 0 && found >= this.scroll.height;
    const newTop = top === 0 ? 0 : top === this.#index ? found : find(top);
    // Where the rows have been reordered, the first in view has gone its own way, and the place counts instead.
    const keepsRows =
      newTop >= 0 && (found < 0 || newTop - top === found - this.#index || find(top + 1) === newTop + 1);
    if (keepsRows && newTop !== top) this.scroll.keepPosition(newTop - top);
    if (items) this.#items = new ChunkedList(items);
    if (items) this.#checks.setOnly(this.getChecked());
    this.#index = this.#enabledNear(selected ?? (found < 0 || wouldDrag ? this.#index : found), 1);
    this.#panel.invalidate();
    const isSameItem =
      found >= 0 && Object.is(this.#identify(this.at(found) as Item), this.#identify(this.item as Item));
    if (reports && !isSameItem) this.#report("onSelect");
  }

  #toggle(): void {
    if (this.length > 0) this.#tick(this.#index, this.#index, !this.#checks.has(this.item as Item));
  }

  #tick(from: number, to: number, isTicked: boolean): void {
    for (let at = Math.max(0, Math.min(from, to)); at <= Math.max(from, to) && at < this.length; at++)
      this.#checks.set(this.at(at) as Item, isTicked);
    this.#panel.invalidate();
    this.#context.watch(this.#source.options().onCheck?.(this.getChecked()));
  }

  #freshLength(): number {
    this.#source.refresh?.();
    return this.length;
  }

  *#texts(): Generator<string> {
    if (this.#freshLength() === 0) yield this.#source.options().emptyText ?? "";
    for (let at = 0; at < this.length; at++) yield this.#source.textOf(this.at(at) as Item);
  }

  #describe() {
    const { multiple, emptyText } = this.#source.options();
    if (this.length === 0) return { role: "list", value: emptyText, state: "empty" };
    const item = this.item as Item;
    return {
      role: "list",
      value: inert(this.#source.textOf(item)).trim(),
      state: multiple ? (this.#checks.has(item) ? "checked" : "not checked") : undefined,
      position: `${this.#index + 1} of ${this.length}`,
    };
  }

  /** The nearest index whose item is not disabled: onwards in `direction` if there is one, and otherwise back. */
  #enabledNear(index: number, direction: 1 | -1): number {
    const { length } = this;
    const start = clamp(index, 0, length - 1);
    const { isDisabled } = this.#source;
    for (const step of isDisabled ? [direction, -direction] : [])
      for (let at = start; at >= 0 && at < length; at += step) if (!isDisabled?.(this.at(at) as Item)) return at;
    return start;
  }

  #report(name: "onSelect" | "onActivate"): void {
    if (this.length === 0) return;
    this.#hasReported = true;
    this.#context.watch(this.#source.options()[name]?.(this.item as Item, this.#index));
  }
}

const rowsOfOneLine = (length: number) => ({
  length,
  countedRows: length,
  rowsIn: () => 1,
  rowsAbove: ({ line }: Anchor) => line,
  move: ({ line }: Anchor, count: number) => ({ line: clamp(line + count, 0, length - 1), row: 0 }),
});

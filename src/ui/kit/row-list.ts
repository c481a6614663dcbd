import { anArray, aString, whole } from "../../base/check.js";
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
import { Matcher } from "./matcher.js";
import { RowChecks } from "./row-checks.js";
import { FilteredRows } from "./row-filter.js";
import type { RowFilter, RowListOptions } from "./row-options.js";
import { ScrollView } from "./scroll-view.js";
import { TextTools } from "./text-tools.js";

/** The callbacks that a widget provides to its `RowList`. */
export interface RowSource<Item> {
  /** Returns the widget's current options. */
  options(): RowListOptions<Item>;
  /** An item's text, in one line. It is used to draw, measure and describe the row. */
  textOf(item: Item): string;
  /** The text that a query is matched against. A tab divides it into fields. Default: `textOf`. */
  labelOf?(item: Item): string;
  /**
   * Changes which items are shown. Receives the indexes of the items that match the filter, and must return indexes in
   * ascending order.
   */
  refineMatches?(matches: Int32Array): Int32Array;
  /** Returns how many of the widget's rows are reserved above the first item and below the last. */
  reservedRows?(): readonly [above: number, below: number];
  /** The selection skips the items for which this is true. */
  isDisabled?(item: Item): boolean;
  /**
   * Called for a click on a row, after the row is selected. `x` is the column, from 0. Return `true` so that the click
   * does not count towards a double click.
   */
  onClick?(x: number): boolean;
  /** Returns the number of columns by which the visible rows overflow the width. Default: computed from `textOf`. */
  overhang?(): number;
  /** Called before the rows are measured or navigated. Use it in a widget that builds its items lazily. */
  refresh?(): void;
}

/** Draws one row. The view has the attributes of the selection if the row is selected. */
export type RowPainter<Item> = (row: View, item: Item, isSelected: boolean, index: number) => void;

/** The rules of the options that a `RowList` reads. */
export type RowRules<Item> = { [Name in keyof RowListOptions<Item>]-?: OptionRule<RowListOptions<Item>[Name]> };

/**
 * The list behaviour for a widget: the items, the selected row, key and mouse handling, checkboxes and scrolling. The
 * cost of a frame depends only on the visible rows.
 */
export class RowList<Item> {
  /** The scroll position and scrollbar of the rows. */
  readonly scroll: ScrollView;
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #text: TextTools;
  readonly #source: RowSource<Item>;
  readonly #checks = new RowChecks((item: Item) => this.#identify(item));
  readonly #filter = new FilteredRows((item: Item) => (this.#source.labelOf ?? this.#source.textOf)(item));
  #items = new ChunkedList<Item>();
  /** The selected item's index. While the filter hides that item, another row is shown as selected. */
  #index = 0;
  /** Whether the user or a method has chosen the selection, rather than the options. */
  #isChosen = false;
  #hasReported = false;
  #lastClick = { index: -1, time: 0 };

  /**
   * Attaches list behaviour to `panel`. This registers the widget's content size, its description and its keys for
   * horizontal scrolling.
   */
  constructor(panel: Panel, source: RowSource<Item>) {
    this.#panel = panel;
    this.#source = source;
    this.#text = new TextTools(panel);
    this.scroll = new ScrollView(panel, {
      options: () => source.options(),
      content: () => rowsOfOneLine(this.#freshCount()),
      activeRows: () => {
        const row = { line: this.#position, row: 0 };
        return [row, row];
      },
      reservedRows: source.reservedRows,
      overhang: () => source.overhang?.() ?? this.#text.widest(this.itemsInView().map(source.textOf)) - this.rowWidth,
    });
    this.scroll.revealActive();
    this.#context = defineWidget(panel, {
      contentHeight: () => (source.reservedRows?.()[0] ?? 0) + Math.max(1, this.#freshCount()),
      contentWidth: (enough) =>
        this.#text.widest(this.#texts(), enough) + this.boxWidth + this.scroll.scrollbarWidth(enough),
      describe: () => this.#describe(),
      onMount: () => this.#hasReported || this.#report("onSelect"),
      // Apps often bind Left and Right themselves, so horizontal scrolling has the lowest priority.
      onSpareKey: (name) => this.scroll.scrollSideways(ScrollView.sidewaysStep(name)),
    });
  }

  /** The rules of the options that a `RowList` reads, to spread into a widget's table. */
  static rules<Item>(): RowRules<Item> {
    return {
      selected: option.number(undefined, "state", { whole: true }),
      onSelect: option.handler(),
      onSelectionEmpty: option.handler(),
      onActivate: option.handler(),
      identify: option.handler(),
      selectedAttr: option.attr(),
      filter: option.custom(undefined, "layout", (filter: RowFilter<Item>) =>
        typeof filter === "function" ? filter : aString("filter", filter),
      ),
      emptyText: option.string("", "layout"),
      scrollbar: option.flag(false, "layout"),
      onScroll: option.handler(),
      multiple: option.flag(false, "layout"),
      onCheck: option.handler(),
    };
  }

  /** The number of items, hidden ones included. */
  get length(): number {
    return this.#items.length;
  }

  /** The index of the selected item, or `undefined` if no row is shown. */
  get index(): number | undefined {
    return this.#count > 0 ? this.#filter.indexAt(this.#position) : undefined;
  }

  /** The selected item. */
  get item(): Item | undefined {
    return this.#items.at(this.index ?? -1);
  }

  /** The item that the user or a method has selected, even while the filter hides it. */
  get chosenItem(): Item | undefined {
    return this.#isChosen ? this.at(this.#index) : undefined;
  }

  /** The filter, if it is a query, and otherwise `""`. */
  get query(): string {
    const { filter } = this.#source.options();
    return typeof filter === "string" ? filter : "";
  }

  /** The width of the checkbox before each row, in columns. */
  get boxWidth(): number {
    return this.#source.options().multiple ? this.#text.width(this.#text.mark("checked")) + 1 : 0;
  }

  /** The width between the checkbox and the scrollbar, in columns. */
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

  /** Returns the items in the viewport. The result is empty in a printout, which has no viewport. */
  itemsInView(): Item[] {
    const top = this.scroll.top.line;
    const count = this.#context.isPrinted ? 0 : Math.min(this.scroll.height, this.#count - top);
    return Array.from({ length: count }, (_, row) => this.#shownAt(top + row));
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

  /**
   * Returns the bindings that move the selection, activate an item and tick rows. Use them in the widget's `keys` hook.
   */
  keys(): KeyBindings {
    const { onActivate, multiple } = this.#source.options();
    const extend = (step: number) => () => {
      const from = this.#position;
      this.move(step);
      this.#tick(from, this.#position, true);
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
        "ctrl+a": () => this.#tick(0, this.#count - 1, !this.#areAllTicked()),
      }),
    };
  }

  /** Moves the selection down by `rows`, or up if `rows` is negative, to the nearest item that is not disabled. */
  move(rows: number): void {
    this.#source.refresh?.();
    if (this.#count > 0) this.select(this.#filter.indexAt(this.#enabledNear(this.#position + rows, rows < 0 ? -1 : 1)));
  }

  /** Selects the item at `index`, or the nearest, and scrolls to it. */
  select(index: number): void {
    const before = this.index;
    this.#index =
      this.#filter.indexAt(this.#enabledNear(this.#filter.positionFrom(whole("index", index)), 1)) ??
      before ??
      this.#index;
    this.#isChosen = true;
    this.scroll.keepPosition();
    this.scroll.revealActive();
    if (this.index !== before) this.#report("onSelect");
  }

  /**
   * Applies changed options. Pass the widget's `items` if they may have changed. An item that the user selected stays
   * selected, unless `selected` is among the changes. Set `hasNewLabels` if the items' texts may have changed.
   */
  applyOptions(changed: RowListOptions<Item>, items?: readonly Item[], hasNewLabels = false): void {
    const isSame =
      items === undefined || (items.length === this.length && items.every((item, at) => item === this.at(at)));
    if ("selected" in changed) this.#isChosen = false;
    const wanted = this.#isChosen ? undefined : (this.#source.options().selected ?? 0);
    const refilters = "filter" in changed || (hasNewLabels && this.query !== "");
    if (hasNewLabels) this.#filter.forgetLabels();
    if (isSame && !refilters && (wanted === undefined || this.#nearestEnabled(wanted) === this.#index)) return;
    this.#replace(isSame ? undefined : items, wanted, this.#hasReported || this.#context.isShown);
    if ("selected" in changed || "filter" in changed) this.scroll.revealActive();
  }

  /**
   * Replaces the items. `selected` is the index to select. Without it, the selected item stays selected if it is still
   * in the list. Otherwise the selection stays at the same position.
   */
  setItems(items: readonly Item[], selected?: number): void {
    const wanted = selected === undefined ? undefined : whole("index", selected);
    this.scroll.keepPosition();
    this.#replace(anArray("items", items), wanted, true);
    if (selected === undefined) return;
    this.#isChosen = true;
    this.scroll.revealActive();
  }

  /** Replaces the items with unrelated items, and forgets the previous selection. This calls no handler. */
  restart(items: readonly Item[], selected: number): void {
    this.#items = new ChunkedList(items);
    this.#filter.forgetLabels();
    this.#refilter();
    this.#index = this.#nearestEnabled(selected);
    this.scroll.restart();
    this.scroll.revealActive();
  }

  /** Adds an item at the end or, in a sorted list, before the first item for which `comesLater` is true. */
  add(item: Item, comesLater?: (other: Item) => boolean): void {
    const index = comesLater ? firstWhere(this.length, (at) => comesLater(this.at(at) as Item)) : this.length;
    const [count, position] = [this.#count, this.#filter.positionFrom(index)];
    this.scroll.keepPosition();
    this.#items.insert(index, item);
    this.#filter.inserted(index, item, this.#source.options().filter);
    if (this.length > 1 && index <= this.#index) this.#index++;
    if (this.#count > count && position < this.scroll.top.line) this.scroll.keepPosition(1);
    this.#panel.invalidate();
    if (count === 0) this.#report("onSelect");
  }

  /** Draws the rows in view. By default a row is its text, scrolled sideways. */
  paint(
    view: View,
    paintRow: RowPainter<Item> = (row, item, isSelected) => this.paintText(row, item, isSelected),
  ): void {
    const { look } = this.#panel;
    const { pointer } = this.#context;
    const selected = this.#position;
    const area = this.scroll.paint(view, (rows, y, { line: position }) => {
      const item = this.#shownAt(position);
      const isEnabled = !this.#source.isDisabled?.(item);
      const attr = position === selected && isEnabled ? this.#selectedAttr : undefined;
      const isHovered = isEnabled && pointer?.row === rows.row + y - view.row && pointer.col <= rows.width;
      const shown = isHovered && attr === undefined ? look.hover : attr;
      let row = rows.sub(y, 1, 1, rows.width, shown);
      // An underline goes only below the text.
      if (shown) row.fill(" ", { underline: false });
      if (this.#source.options().multiple) {
        const used = row.text(1, 1, `${this.#text.mark(this.#checks.has(item) ? "checked" : "unchecked")} `);
        row = row.sub(1, 1 + used, 1, row.width - used);
      }
      paintRow(row, item, attr !== undefined, this.#filter.indexAt(position));
    });
    if (this.#count === 0)
      view.sub(area.row - view.row + 1, 1, area.height, view.width).label(1, this.#emptyText, { attr: look.muted });
    area.keepInView(clamp(this.#position - this.scroll.top.line + 1, 1, area.height));
  }

  /**
   * Styles an item's text for its row. The query's matches are marked. On a selection with a solid background, the
   * text's own colours are removed.
   */
  styled(text: string, isSelected: boolean): string {
    const keepsColors = this.#panel.look.keepRowColors && !this.#source.options().selectedAttr;
    // In reverse video, a label's own colours would break the selection bar into patches.
    return Matcher.mark(isSelected && !keepsColors ? strip(text) : text, this.query);
  }

  /** Draws an item's text in a row, and returns the columns used. */
  paintText(row: View, item: Item, isSelected: boolean, attr?: Attr): number {
    return row.text(
      1,
      1,
      this.#text.window(this.styled(this.#source.textOf(item), isSelected), this.scroll.left, row.width),
      attr,
    );
  }

  /** Handles the mouse. Returns whether the event was for the rows. */
  handle(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    if (this.scroll.handleMouse(event)) return true;
    if (event.action !== "press" || event.button !== "left" || !this.scroll.update()) return false;
    const y = event.row - this.#panel.innerRow - (this.#source.reservedRows?.()[0] ?? 0);
    const position = this.scroll.top.line + y;
    if (y < 0 || y >= this.scroll.height || position >= this.#count) return false;
    if (!this.#source.isDisabled?.(this.#shownAt(position))) this.#click(event, this.#filter.indexAt(position));
    return true;
  }

  #click(event: MouseEvent, index: number): void {
    const [time, previous, x] = [performance.now(), this.#position, event.col - this.#panel.innerCol];
    const isDouble = index === this.#lastClick.index && time - this.#lastClick.time < DOUBLE_CLICK;
    this.select(index);
    const ticks = this.boxWidth > 0 && (event.shift || event.ctrl || x < this.boxWidth);
    if (ticks && event.shift) this.#tick(previous, this.#position, true);
    else if (ticks) this.#toggle();
    const isUsed = ticks || this.#source.onClick?.(x);
    this.#lastClick = { index: isDouble || isUsed ? -1 : index, time };
    if (isDouble && !isUsed) this.#report("onActivate");
  }

  /** The number of rows that pass the filter. */
  get #count(): number {
    return this.#filter.shown?.length ?? this.length;
  }

  /** The position of the selected row among the rows that pass the filter. */
  get #position(): number {
    const position = this.#filter.positionOf(this.#index);
    return position < 0 ? this.#filter.fallback : position;
  }

  get #emptyText(): string {
    return this.#source.options().emptyText || (this.length > 0 ? "Nothing matches" : "");
  }

  #shownAt(position: number): Item {
    return this.at(this.#filter.indexAt(position)) as Item;
  }

  #refilter(): void {
    this.#filter.apply(this.#source.options().filter, () => this.getItems(), this.#source.refineMatches);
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

  /** Replaces the items, and keeps the same rows in view where possible. */
  #replace(items: readonly Item[] | undefined, selected: number | undefined, reports: boolean): void {
    const old = this.#items;
    const find = (index: number) => {
      if (index >= old.length || items === undefined) return index < old.length ? index : -1;
      const identity = this.#identify(old.at(index) as Item);
      const isSame = (item: Item) => Object.is(this.#identify(item), identity);
      return index < items.length && isSame(items[index]) ? index : items.findIndex(isSame);
    };
    const found = find(this.#index);
    const [before, wasFiltered] = [
      this.index === undefined ? [] : [this.#identify(this.item as Item)],
      this.#filter.shown,
    ];
    const top = wasFiltered ? 0 : this.scroll.top.line;
    const isFree = !this.#isChosen && this.#source.options().selected === undefined;
    // A selection that the user has not moved must not scroll the view away from the top.
    const wouldDrag = isFree && !wasFiltered && top === 0 && this.scroll.height > 0 && found >= this.scroll.height;
    const newTop = top === 0 ? 0 : top === this.#index ? found : find(top);
    // If the rows were reordered, the first visible row has moved elsewhere, so keep the scroll position instead of
    // following that row.
    const keepsRows =
      newTop >= 0 && (found < 0 || newTop - top === found - this.#index || find(top + 1) === newTop + 1);
    if (keepsRows && newTop !== top) this.scroll.keepPosition(newTop - top);
    if (items) {
      this.#items = new ChunkedList(items);
      this.#checks.setOnly(this.getChecked());
      this.#filter.forgetLabels();
    }
    this.#refilter();
    this.#index = this.#nearestEnabled(selected ?? (found < 0 || wouldDrag ? this.#index : found));
    this.#panel.invalidate();
    if (!reports) return;
    if (this.#count > 0 && !before.includes(this.#identify(this.item as Item))) this.#report("onSelect");
    else if (this.#count === 0 && before.length > 0) this.#context.watch(this.#source.options().onSelectionEmpty?.());
  }

  #toggle(): void {
    if (this.#count > 0) this.#tick(this.#position, this.#position, !this.#checks.has(this.item as Item));
  }

  #areAllTicked(): boolean {
    for (let position = 0; position < this.#count; position++)
      if (!this.#checks.has(this.#shownAt(position))) return false;
    return true;
  }

  /** Ticks or clears the rows between two positions. */
  #tick(from: number, to: number, isTicked: boolean): void {
    for (let at = Math.max(0, Math.min(from, to)); at <= Math.max(from, to) && at < this.#count; at++)
      this.#checks.set(this.#shownAt(at), isTicked);
    this.#panel.invalidate();
    this.#context.watch(this.#source.options().onCheck?.(this.getChecked()));
  }

  #freshCount(): number {
    this.#source.refresh?.();
    return this.#count;
  }

  *#texts(): Generator<string> {
    if (this.#freshCount() === 0) yield this.#emptyText;
    for (let at = 0; at < this.#count; at++) yield this.#source.textOf(this.#shownAt(at));
  }

  #describe() {
    if (this.#count === 0) return { role: "list", value: this.#emptyText, state: "empty" };
    const item = this.item as Item;
    return {
      role: "list",
      value: inert(this.#source.textOf(item)).trim(),
      state: this.#source.options().multiple ? (this.#checks.has(item) ? "checked" : "not checked") : undefined,
      position: `${this.#position + 1} of ${this.#count}`,
    };
  }

  /** The nearest index to `index` whose item is not disabled. With a filter, the item may be one that is hidden. */
  #nearestEnabled(index: number): number {
    return this.#filter.shown ? clamp(index, 0, this.length - 1) : this.#enabledNear(index, 1);
  }

  /**
   * Returns the nearest position whose item is not disabled. Searches in `direction` first, and then in the opposite
   * direction.
   */
  #enabledNear(position: number, direction: 1 | -1): number {
    const count = this.#count;
    const start = clamp(position, 0, count - 1);
    const { isDisabled } = this.#source;
    for (const step of isDisabled ? [direction, -direction] : [])
      for (let at = start; at >= 0 && at < count; at += step) if (!isDisabled?.(this.#shownAt(at))) return at;
    return start;
  }

  #report(name: "onSelect" | "onActivate"): void {
    const { index } = this;
    if (index === undefined) return;
    this.#hasReported = true;
    this.#context.watch(this.#source.options()[name]?.(this.item as Item, index));
  }
}

const rowsOfOneLine = (length: number) => ({
  length,
  countedRows: length,
  rowsIn: () => 1,
  rowsAbove: ({ line }: Anchor) => line,
  move: ({ line }: Anchor, count: number) => ({ line: clamp(line + count, 0, length - 1), row: 0 }),
});

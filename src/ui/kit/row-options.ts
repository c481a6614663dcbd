import type { Attr } from "../../style/attr.js";
import type { WidgetOptions } from "../tree/options.js";

/** Which rows show: those whose text matches a query, or those for which a function returns true. */
export type RowFilter<Item> = string | ((item: Item) => boolean);

/** What `List`, `Table` and `Tree` have in common. Their handlers may be async. */
export interface SelectionOptions<Item> extends WidgetOptions {
  /** The index of the selected row. Default 0. */
  selected?: number | undefined;
  /** Called when the widget first shows, and whenever another item becomes the selected one. Not called while it is empty. */
  onSelect?: ((item: Item, index: number) => void) | undefined;
  /** Called on Enter or a double click. */
  onActivate?: ((item: Item, index: number) => void) | undefined;
  /** Gives what tells an item from the others, so that the selection can follow it into new data. Default: the item itself. */
  identify?: ((item: Item) => unknown) | undefined;
  /** The attributes of the selected row. Default: the look's `selection`, or `inactiveSelection` without the focus. */
  selectedAttr?: Attr | undefined;
  /**
   * Hides the rows that do not match. The letters that a query matches are marked. The selection stays on its item while
   * that shows. Indexes count the hidden rows too.
   */
  filter?: RowFilter<Item> | undefined;
  /** Shown when there are no rows. */
  emptyText?: string | undefined;
  /** Keeps the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Called with the first row in view, from 1, whenever that changes. */
  onScroll?: ((position: number) => void) | undefined;
}

/** The options of `List` and `Table` for choosing several rows. */
export interface CheckOptions<Item> extends SelectionOptions<Item> {
  /** Puts a box before each row. Space or a click on the box ticks one row, Shift with an arrow or a click several, and Ctrl-A all. */
  multiple?: boolean | undefined;
  /** Called when the user has changed which rows are ticked. */
  onCheck?: ((items: Item[]) => void) | undefined;
}

/** The options that a `RowList` reads from its widget. */
export type RowListOptions<Item> = Omit<CheckOptions<Item>, keyof WidgetOptions>;

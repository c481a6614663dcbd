import type { Attr } from "../../style/attr.js";
import type { WidgetOptions } from "../tree/options.js";

/**
 * A filter for rows: a query to match against each row's text, or a function that returns true for the rows to show.
 */
export type RowFilter<Item> = string | ((item: Item) => boolean);

/** The options that `List`, `Table` and `Tree` share. The handlers may be async. */
export interface SelectionOptions<Item> extends WidgetOptions {
  /** The index of the selected row. Default 0. */
  selected?: number | undefined;
  /**
   * Called when the widget is first shown, and whenever a different item becomes selected. It is not called while the
   * widget is empty.
   */
  onSelect?: ((item: Item, index: number) => void) | undefined;
  /** Called when the selection is gone, because the widget has become empty or the filter hides every row. */
  onSelectionEmpty?: (() => void) | undefined;
  /** Called when the user activates the selected item with Enter or a double click. */
  onActivate?: ((item: Item, index: number) => void) | undefined;
  /**
   * Returns a unique key for an item, so that the item stays selected when the data is replaced. Default: the item
   * itself.
   */
  identify?: ((item: Item) => unknown) | undefined;
  /**
   * The attributes of the selected row. Default: the look's `selection`, or its `inactiveSelection` while the widget
   * does not have the focus.
   */
  selectedAttr?: Attr | undefined;
  /**
   * Hides the rows that do not match a query or a function. The letters that match a query are marked. The selected
   * item stays selected as long as it is shown. Indexes still count the hidden rows.
   */
  filter?: RowFilter<Item> | undefined;
  /** The text to show when there are no rows. */
  emptyText?: string | undefined;
  /** Reserves the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Called when the scroll position changes, with the number of the first visible row (from 1). */
  onScroll?: ((position: number) => void) | undefined;
}

/** The options of `List` and `Table` for choosing several rows. */
export interface CheckOptions<Item> extends SelectionOptions<Item> {
  /**
   * Shows a checkbox before each row. Space or a click on the checkbox ticks one row. Shift with an arrow key or a
   * click ticks a range. Ctrl-A ticks all rows.
   */
  multiple?: boolean | undefined;
  /** Called when the user has changed which rows are ticked. */
  onCheck?: ((items: Item[]) => void) | undefined;
}

/** The options that a `RowList` reads from its widget. */
export type RowListOptions<Item> = Omit<CheckOptions<Item>, keyof WidgetOptions>;

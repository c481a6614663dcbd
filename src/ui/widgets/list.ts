import { aFunction, anArray } from "../../base/check.js";
import type { InputEvent } from "../../input/events.js";
import { coreOf } from "../../terminal/terminal.js";
import { strip } from "../../text/measure.js";
import { truncate } from "../../text/slice.js";
import { Panel } from "../panel.js";
import { type View, widgetOptions } from "../panel-options.js";
import { RowSelection, SELECTION_OPTIONS, type SelectionOptions } from "./row-selection.js";

/** Options of {@link List}. */
export interface ListOptions<Item = string> extends SelectionOptions<Item> {
  /** Anything at all, one to a row. */
  items?: readonly Item[];
  /** An item's text, which may be styled. It is called only for the rows in view. Default: `String`. */
  label?: (item: Item) => string;
}

/** Items to choose from, with the arrows, Page Up and Down, Home, End, Enter and the mouse. */
export class List<Item = string> extends Panel {
  readonly #rows: RowSelection<Item>;
  readonly #label: (item: Item) => string;

  constructor(options: ListOptions<Item> = {}) {
    super(widgetOptions("List", options, ["items", "label", ...SELECTION_OPTIONS]));
    this.#label = aFunction("label", options.label ?? String);
    this.#rows = new RowSelection(this, options, anArray("items", options.items ?? []));
    this.bindKeys(this.#rows.keys);
  }

  /** A copy of the items. */
  getItems(): Item[] {
    return this.#rows.items.toArray();
  }

  /** Replaces the items. Unless an index is given, the selection follows its item, or else keeps its place. */
  setItems(items: readonly Item[], selected?: number): void {
    this.#rows.replace(anArray("items", items), selected);
  }

  /** Adds an item at the end. */
  addItem(item: Item): void {
    this.#rows.add(item);
  }

  /** The selected item, unless there are none. */
  getSelected(): Item | undefined {
    return this.#rows.item;
  }

  /** Its index. */
  getSelectedIndex(): number | undefined {
    return this.#rows.index;
  }

  /** Selects the item at `index`, or the nearest, and scrolls to it. */
  select(index: number): void {
    this.#rows.select(index);
  }

  protected override paint(view: View): void {
    const { widths } = coreOf(this.terminal);
    this.#rows.paint(view, (row, item, isSelected) => {
      const label = String(this.#label(item));
      // Reversed, a label's own colours would break the bar into patches.
      row.text(1, 1, truncate(isSelected ? strip(label) : label, row.width, widths));
    });
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }
}

import { aFunction, anArray } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import { oneLine, strip } from "../../../text/measure.js";
import { windowOn } from "../../../text/slice.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { CHECK_OPTIONS, type CheckOptions, Checks } from "./checks.js";
import { RowSelection, SELECTION_OPTIONS } from "./row-selection.js";

/** Options of {@link List}. */
export interface ListOptions<Item = string> extends CheckOptions<Item> {
  /** Anything at all, one to a row. */
  items?: readonly Item[] | undefined;
  /** An item's text, which may be styled. It is called only for the rows in view. Default: `String`. */
  label?: ((item: Item) => string) | undefined;
}

/** Items to choose from, with the arrows, Page Up and Down, Home, End, Enter and the mouse. */
export class List<Item = string> extends Panel {
  readonly #rows: RowSelection<Item>;
  readonly #checks: Checks<Item>;
  readonly #label: (item: Item) => string;

  constructor(options: ListOptions<Item> = {}) {
    super(widgetOptions("List", options, ["items", "label", ...SELECTION_OPTIONS, ...CHECK_OPTIONS]));
    this.#label = aFunction("label", options.label ?? String);
    this.#checks = new Checks(this, options, () => this.#rows);
    this.#rows = new RowSelection(this, options, anArray("items", options.items ?? []), {
      onClick: (...click) => this.#checks.click(...click),
    });
    this.bindKeys({ ...this.#rows.keys, ...this.#checks.keys });
    defineWidget(this, {
      contentWidth: (enough) => {
        const { items, scrollbar } = this.#rows;
        const { width } = this.terminal.text;
        let widest = items.length === 0 ? width(options.emptyText ?? "") : 0;
        for (let at = 0; at < items.length && widest < enough; at++)
          widest = Math.max(widest, width(this.#textOf(items.at(at) as Item)));
        return widest + this.#checks.width + scrollbar.widthIn(enough);
      },
    });
  }

  /** A copy of the items. */
  getItems(): Item[] {
    return this.#rows.items.toArray();
  }

  /** Replaces the items. Unless an index is given, the selection follows its item, or else keeps its place. */
  setItems(items: readonly Item[], selected?: number): void {
    this.#rows.replace(anArray("items", items), selected);
    this.#checks.prune();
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

  /** The ticked items, in the order in which they show. */
  getChecked(): Item[] {
    return this.#checks.items;
  }

  /** Ticks these, and no others. */
  setChecked(items: readonly Item[]): void {
    this.#checks.items = items;
  }

  protected override paint(view: View): void {
    const widths = widthsOf(this);
    const { left } = this.#rows;
    let overhang = 0;
    this.#rows.paint(view, (wholeRow, item, isSelected) => {
      const row = this.#checks.paint(wholeRow, item);
      const label = this.#textOf(item);
      overhang = Math.max(overhang, row.measure(label) - row.width);
      // Reversed, a label's own colours would break the bar into patches.
      row.text(1, 1, windowOn(isSelected ? strip(label) : label, left, row.width, widths));
    });
    this.#rows.overhang = overhang;
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }

  #textOf(item: Item): string {
    return oneLine(String(this.#label(item)));
  }
}

import { firstWhere } from "../../base/numbers.js";
import { Matcher } from "./matcher.js";
import type { RowFilter } from "./row-options.js";

/** Applies a list's filter. An "index" counts all items, and a "position" counts only the rows that pass the filter. */
export class FilteredRows<Item> {
  /** The indexes of the items that pass the filter, in order. Unset while there is no filter. */
  shown: ArrayLike<number> | undefined;
  /** The position to select while the selected item is filtered out. */
  fallback = 0;
  readonly #labelOf: (item: Item) => string;
  #matcher: Matcher | undefined;

  constructor(labelOf: (item: Item) => string) {
    this.#labelOf = labelOf;
  }

  /** Call when the items or their labels have changed. */
  forgetLabels(): void {
    this.#matcher = undefined;
  }

  /** `refine` may add indexes to the matches, or remove some. */
  apply(filter: RowFilter<Item> | undefined, items: () => Item[], refine?: (matches: Int32Array) => Int32Array): void {
    let matches: Int32Array | undefined;
    if (typeof filter === "function") {
      const all = items();
      matches = Matcher.allIndexes(all.length).filter((index) => filter(all[index]));
    } else if (filter !== undefined) {
      // An empty query means that the user is likely to type, so prepare the labels before the first key press.
      this.#matcher ??= new Matcher(items().map((item) => this.#labelOf(item)));
      if (filter.trim()) matches = this.#matcher.filter(filter);
    }
    this.shown = matches && (refine?.(matches) ?? matches);
    this.fallback = matches?.length ? Math.max(0, this.positionOf(matches[0])) : 0;
  }

  /** Call after an item has been inserted at `index`. */
  inserted(index: number, item: Item, filter: RowFilter<Item> | undefined): void {
    this.#matcher = undefined;
    if (this.shown === undefined || filter === undefined) return;
    const shown: number[] = Array.isArray(this.shown) ? this.shown : Array.from(this.shown);
    const position = firstWhere(shown.length, (at) => shown[at] >= index);
    for (let at = position; at < shown.length; at++) shown[at]++;
    const matches =
      typeof filter === "function" ? filter(item) : new Matcher([this.#labelOf(item)]).filter(filter).length > 0;
    if (matches) shown.splice(position, 0, index);
    this.shown = shown;
  }

  /** Returns the position of the item at `index`, or -1 if the filter hides that item. */
  positionOf(index: number): number {
    const { shown } = this;
    if (shown === undefined) return index;
    const position = this.positionFrom(index);
    return shown[position] === index ? position : -1;
  }

  /** Returns the position of the first item at or after `index` that passes the filter. */
  positionFrom(index: number): number {
    const { shown } = this;
    return shown ? firstWhere(shown.length, (at) => shown[at] >= index) : index;
  }

  indexAt(position: number): number {
    return this.shown ? this.shown[position] : position;
  }
}

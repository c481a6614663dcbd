import {
  applyOptions,
  type CheckOptions,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  RowList,
  TextTools,
  type View,
} from "../../kit/index.js";

/** Options of {@link List}. */
export interface ListOptions<Item = string> extends CheckOptions<Item> {
  /** The items, one per row. They can be of any type. */
  items?: readonly Item[] | undefined;
  /**
   * Returns an item's text, which may be styled. Without a `filter`, it is called only for the visible rows. Default:
   * `String`.
   */
  label?: ((item: Item) => string) | undefined;
}

const listOptions = <Item>() =>
  declareOptions(
    "List",
    {
      items: option.array<Item>("state"),
      label: option.callback<(item: Item) => string>(String, "layout"),
      ...RowList.rules<Item>(),
    },
    { panel: () => ({ focusable: true }) },
  );

/**
 * A scrolling list of items with one selected row. It handles the arrow keys, Page Up, Page Down, Home, End, Enter and
 * the mouse.
 */
export class List<Item = string> extends Panel<ListOptions<Item>> {
  readonly #options = defineOptions(this, listOptions<Item>, (changed) =>
    this.#rows.applyOptions(changed, changed.items, "label" in changed),
  );
  readonly #rows: RowList<Item> = new RowList(this, {
    options: () => this.#options,
    textOf: (item) => TextTools.oneLine(String(this.#options.label(item))),
  });

  constructor(options: ListOptions<Item> = {}) {
    super();
    defineWidget(this, { keys: () => this.#rows.keys() });
    applyOptions(this, options);
  }

  /** A copy of the items. */
  getItems(): Item[] {
    return this.#rows.getItems();
  }

  /**
   * Replaces the items. `selected` is the index to select. Without it, the selected item stays selected if it is still
   * in the list. Otherwise the selection stays at the same position.
   */
  setItems(items: readonly Item[], selected?: number): void {
    this.#rows.setItems(items, selected);
  }

  /** Adds an item at the end. */
  addItem(item: Item): void {
    this.#rows.add(item);
  }

  /** Returns the selected item, or `undefined` if there are no items. */
  getSelected(): Item | undefined {
    return this.#rows.item;
  }

  /** The index of the selected item. */
  getSelectedIndex(): number | undefined {
    return this.#rows.index;
  }

  /** Selects the item at `index` and scrolls to it. An index that is out of range selects the nearest item. */
  select(index: number): void {
    this.#rows.select(index);
  }

  /** Returns the ticked items, in display order. */
  getChecked(): Item[] {
    return this.#rows.getChecked();
  }

  /** Ticks these items, and no others. */
  setChecked(items: readonly Item[]): void {
    this.#rows.setChecked(items);
  }

  protected override paint(view: View): void {
    this.#rows.paint(view);
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }
}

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
  /** Anything at all, one to a row. */
  items?: readonly Item[] | undefined;
  /** An item's text, which may be styled. Without a `filter`, it is called only for the rows in view. Default: `String`. */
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

/** Items to choose from, with the arrows, Page Up and Down, Home, End, Enter and the mouse. */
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

  /** Replaces the items. Unless an index is given, the selection follows its item, or else keeps its place. */
  setItems(items: readonly Item[], selected?: number): void {
    this.#rows.setItems(items, selected);
  }

  /** Adds an item at the end. */
  addItem(item: Item): void {
    this.#rows.add(item);
  }

  /** The selected item, unless there are none. */
  getSelected(): Item | undefined {
    return this.#rows.item;
  }

  /** The index of the selected item. */
  getSelectedIndex(): number | undefined {
    return this.#rows.index;
  }

  /** Selects the item at `index`, or the nearest, and scrolls to it. */
  select(index: number): void {
    this.#rows.select(index);
  }

  /** The ticked items, in the order in which they show. */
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

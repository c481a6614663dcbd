import {
  type Attr,
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  share,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";
import { innerMargin, outerMargin, type RowOptions, rowRules } from "./bar.js";

/** A key, and what it does. */
export interface KeyBarItem {
  /** The text to show for the key. */
  key: string;
  /** A description of what the key does. */
  desc?: string | undefined;
}

/** Options of {@link KeyBar}. `padding` defaults to 2. */
export interface KeyBarOptions extends RowOptions {
  /**
   * The keys to list. By default, the bar lists the active key bindings that have a `desc`, so the list changes with
   * the focus.
   */
  items?: readonly KeyBarItem[] | undefined;
  /** The height of the bar: 1 or 2 rows. Default 1. */
  rows?: 1 | 2 | undefined;
  /**
   * A number sets the blank columns at each end, inside the bar. Default 1. An object sets the outer margin, as on any
   * other panel.
   */
  margin?: WidgetOptions["margin"] | undefined;
  /** The text between a key and its description. Default `" "`. */
  separator?: string | undefined;
  /** The attributes of the keys. */
  keyAttr?: Attr | undefined;
  /** The attributes of the descriptions. */
  descAttr?: Attr | undefined;
}

function checkedItems(items: readonly KeyBarItem[]): KeyBarItem[] {
  return check.array("items", items).map((item) => {
    check.properties("KeyBar item", item, ["key", "desc"]);
    return {
      key: TextTools.oneLine(check.string("key", item.key)),
      desc: TextTools.oneLine(check.string("desc", item.desc ?? "")),
    };
  });
}

const keyBarOptions = () =>
  declareOptions(
    "KeyBar",
    {
      items: option.custom(undefined, "layout", checkedItems),
      rows: option.oneOf(1, "layout", [1, 2]),
      separator: option.string(" ", "layout"),
      keyAttr: option.attr(),
      descAttr: option.attr(),
      ...rowRules(),
    },
    { panel: outerMargin },
  );

/**
 * One or two rows that list keys and what they do. The items are arranged in columns of equal width if they fit that
 * way.
 */
export class KeyBar extends Panel<KeyBarOptions> {
  readonly #options = defineOptions(this, keyBarOptions);
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: this.#options.rows, maxHeight: this.#options.rows }),
    contentWidth: () =>
      2 * innerMargin(this.#options) + this.#text.width(this.#joined(" ".repeat(this.#options.padding))),
    describe: () => ({ role: "keys", value: this.#joined(", ") }),
    beforeFrame: () => {
      const before = this.#shown;
      this.#shown = this.#options.items ? undefined : this.#joined("\n");
      if (this.#shown !== before) this.invalidate();
    },
  });
  /** The active bindings as of the last frame. The bar gets no notification when they change. */
  #shown: string | undefined;

  constructor(options: KeyBarOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the items. With `undefined`, the bar shows the active bindings. */
  setItems(items: readonly KeyBarItem[] | undefined): void {
    applyOptions(this, { items });
  }

  /** Changes the number of rows. */
  setRows(rows: 1 | 2): void {
    applyOptions(this, { rows: check.oneOf("rows", rows, [1, 2]) });
  }

  protected override paint(view: View): void {
    const margin = innerMargin(this.#options);
    if (this.look.compactKeys)
      this.#paintCompact(view.sub(1, 1 + margin, view.height, view.width - 2 * margin), this.#items());
    else this.#paintColumns(view, this.#items(), margin);
  }

  #paintColumns(view: View, items: readonly KeyBarItem[], margin: number): void {
    const { rows, padding: gap, separator, keyAttr, descAttr } = this.#options;
    const count = Math.ceil(items.length / rows);
    const room = Math.max(0, view.width - 2 * margin - gap * (count - 1));
    const lengthOf = (item?: KeyBarItem) => (item ? view.measure(item.key + (item.desc && separator + item.desc)) : 0);
    const needs = items.slice(0, count).map((item, at) => Math.max(lengthOf(item), lengthOf(items[at + count])));
    const allFit = needs.reduce((sum, need) => sum + need, 0) <= room;
    // The order is reversed, so that any leftover cells go to the leftmost columns.
    const claims = needs
      .map((need) => ({ min: allFit ? need : 0, max: allFit ? Infinity : need, weight: 1 }))
      .reverse();
    const sizes = share(room, claims).reverse();
    let col = 0;
    for (const [index, { key, desc = "" }] of items.entries()) {
      if (index % count === 0) col = 1 + margin;
      const cell = view.sub(1 + Math.floor(index / count), col, 1, sizes[index % count]);
      const used = cell.text(1, 1, this.#text.truncate(key, cell.width), keyAttr ?? this.look.key);
      const shown = this.#text.truncate(desc, cell.width - used - view.measure(separator));
      if (shown !== "") cell.text(1, 1 + used, separator + shown, descAttr);
      col += cell.width + gap;
    }
  }

  /** Draws the items one after another, without columns. An ellipsis replaces the items that do not fit. */
  #paintCompact(view: View, items: readonly KeyBarItem[]): void {
    const { padding: gap, separator, keyAttr = this.look.key, descAttr = this.look.muted } = this.#options;
    let [row, col] = [1, 1];
    for (const [index, { key, desc }] of items.entries()) {
      const rest = desc ? separator + desc : "";
      const end = () => col - 1 + view.measure(key + rest) + (row === view.height && index < items.length - 1 ? 2 : 0);
      if (end() > view.width && col > 1 && row < view.height) [row, col] = [row + 1, 1];
      if (end() > view.width && col > 1) {
        view.text(row, col - gap + 1, this.#text.ellipsis, descAttr);
        return;
      }
      col += view.text(row, col, key, keyAttr);
      col += view.text(row, col, this.#text.truncate(rest, Math.max(0, view.width - col + 1)), descAttr) + gap;
    }
  }

  /** Keys with the same description share an item. */
  #items(): KeyBarItem[] {
    if (this.#options.items) return this.#options.items;
    const keys = new Map<string | undefined, string>();
    for (const [name, { desc }] of this.#context.activeBindings())
      if (desc) keys.set(desc, keys.has(desc) ? `${keys.get(desc)}/${name}` : name);
    return [...keys].map(([desc, key]) => ({ key, desc: TextTools.oneLine(desc ?? "") }));
  }

  #joined(between: string): string {
    return this.#items()
      .map(({ key, desc }) => key + this.#options.separator + desc)
      .join(between);
  }
}

import { anArray, aString, knownOptions, oneOf, whole } from "../../../base/check.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { oneLine } from "../../../text/measure.js";
import { truncate } from "../../../text/slice.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { share } from "../../tree/share.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { fixedHeight, type RowOptions } from "./bar.js";

/** A key, and what it does. */
export interface KeyBarItem {
  /** The key as it is to be shown. */
  key: string;
  /** What it does. */
  desc?: string | undefined;
}

/** Options of {@link KeyBar}. `padding` defaults to 2. */
export interface KeyBarOptions extends RowOptions {
  /** Default: the bindings with a `desc` that a key would reach now, which change with the focus. */
  items?: readonly KeyBarItem[] | undefined;
  /** Default 1. */
  rows?: 1 | 2 | undefined;
  /** The blank columns at each end. Default 1. */
  margin?: number | undefined;
  /** Between a key and its description. Default `" "`. */
  separator?: string | undefined;
  /** The look of the keys. */
  keyAttr?: Attr | undefined;
  /** The look of the descriptions. */
  descAttr?: Attr | undefined;
}

/** A row or two that list keys, in columns of equal width where they fit in those. */
export class KeyBar extends Panel {
  readonly #margin: number;
  readonly #gap: number;
  readonly #separator: string;
  readonly #keyAttr: Attr | undefined;
  readonly #descAttr: Attr | undefined;
  #items: KeyBarItem[] | undefined;
  readonly #context: WidgetContext;
  #rows = 1;

  constructor(options: KeyBarOptions = {}) {
    super(widgetOptions("KeyBar", options, ["items", "rows", "margin", "padding", "separator", "keyAttr", "descAttr"]));
    this.#margin = whole("margin", options.margin ?? 1, 0);
    this.#gap = whole("padding", options.padding ?? 2, 0);
    this.#separator = aString("separator", options.separator ?? " ");
    this.#keyAttr = checkedAttr(options.keyAttr);
    this.#descAttr = checkedAttr(options.descAttr);
    this.setItems(options.items);
    this.setRows(options.rows ?? 1);
    this.#context = defineWidget(this, {
      limits: () => fixedHeight(this.#rows),
      contentWidth: () => {
        const texts = (this.#items ?? this.#activeItems()).map(({ key, desc }) => key + this.#separator + desc);
        return 2 * this.#margin + this.terminal.text.width(texts.join(" ".repeat(this.#gap)));
      },
    });
  }

  /** Replaces the items. With `undefined` it shows the active bindings. */
  setItems(items: readonly KeyBarItem[] | undefined): void {
    this.#items =
      items === undefined
        ? undefined
        : anArray("items", items).map((item) => {
            knownOptions("KeyBar item", item, ["key", "desc"]);
            return { key: oneLine(aString("key", item.key)), desc: oneLine(aString("desc", item.desc ?? "")) };
          });
    this.invalidate();
  }

  /** Changes the number of rows. */
  setRows(rows: 1 | 2): void {
    this.#rows = oneOf("rows", rows, [1, 2]);
    this.invalidateLayout();
  }

  protected override paint(view: View): void {
    const widths = widthsOf(this);
    const items = this.#items ?? this.#activeItems();
    const count = Math.ceil(items.length / this.#rows);
    const room = Math.max(0, view.width - 2 * this.#margin - this.#gap * (count - 1));
    const lengthOf = (item?: KeyBarItem) =>
      item ? view.measure(item.key + (item.desc && this.#separator + item.desc)) : 0;
    const needs = items.slice(0, count).map((item, at) => Math.max(lengthOf(item), lengthOf(items[at + count])));
    const allFit = needs.reduce((sum, need) => sum + need, 0) <= room;
    // Reversed, so that the columns left over go to the leftmost.
    const claims = needs
      .map((need) => ({ min: allFit ? need : 0, max: allFit ? Infinity : need, weight: 1 }))
      .reverse();
    const sizes = share(room, claims).reverse();
    let col = 0;
    for (const [index, { key, desc = "" }] of items.entries()) {
      if (index % count === 0) col = 1 + this.#margin;
      const cell = view.sub(1 + Math.floor(index / count), col, 1, sizes[index % count]);
      const used = cell.text(1, 1, truncate(key, cell.width, widths), this.#keyAttr ?? this.look.key);
      const shown = truncate(desc, cell.width - used - view.measure(this.#separator), widths);
      if (shown !== "") cell.text(1, 1 + used, this.#separator + shown, this.#descAttr);
      col += cell.width + this.#gap;
    }
  }

  /** Keys with the same description share an item. */
  #activeItems(): KeyBarItem[] {
    const keys = new Map<string | undefined, string>();
    for (const [name, { desc }] of this.#context.activeBindings())
      if (desc) keys.set(desc, keys.has(desc) ? `${keys.get(desc)}/${name}` : name);
    return [...keys].map(([desc, key]) => ({ key, desc: oneLine(desc ?? "") }));
  }
}

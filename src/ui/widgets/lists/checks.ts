import { aFlag, anArray } from "../../../base/check.js";
import type { MouseEvent } from "../../../input/events.js";
import type { KeyBindings } from "../../tree/bindings.js";
import { checkHandlers } from "../../tree/options.js";
import type { Panel, View } from "../../tree/panel.js";
import { markFor, widthsOf } from "../marks.js";
import type { RowSelection, SelectionOptions } from "./row-selection.js";

/** The options of `List` and `Table` for choosing several rows. */
export interface CheckOptions<Item> extends SelectionOptions<Item> {
  /** Puts a box before each row. Space or a click on it ticks one; Shift with an arrow or a click, several; Ctrl-A, all. */
  multiple?: boolean | undefined;
  /** Called when the user has changed which rows are ticked. */
  onCheck?: ((items: Item[]) => void) | undefined;
}

export const CHECK_OPTIONS = ["multiple", "onCheck"];

/** Which rows are ticked. They are known by their identity, so the ticks stay through sorting and new data. */
export class Checks<Item> {
  readonly #panel: Panel;
  readonly #rows: () => RowSelection<Item>;
  readonly #isOn: boolean;
  readonly #identify: (item: Item) => unknown;
  readonly #onCheck: CheckOptions<Item>["onCheck"];
  #ticked = new Set<unknown>();

  constructor(panel: Panel, options: CheckOptions<Item>, rows: () => RowSelection<Item>) {
    checkHandlers(options, ["onCheck"]);
    this.#panel = panel;
    this.#rows = rows;
    this.#isOn = aFlag("multiple", options.multiple);
    this.#identify = options.identify ?? ((item) => item);
    this.#onCheck = options.onCheck;
  }

  /** The columns before each row. */
  get width(): number {
    return this.#isOn ? this.#panel.terminal.text.width(markFor("checked", widthsOf(this.#panel))) + 1 : 0;
  }

  get items(): Item[] {
    return this.#ticked.size === 0
      ? []
      : this.#rows()
          .items.toArray()
          .filter((item) => this.#has(item));
  }

  set items(items: readonly Item[]) {
    this.#ticked = new Set(anArray("items", items).map((item) => this.#identify(item)));
    this.#panel.invalidate();
  }

  get keys(): KeyBindings {
    if (!this.#isOn) return {};
    const extend = (step: number) => () => {
      const from = this.#rows().index ?? 0;
      this.#rows().move(step);
      this.#set(from, this.#rows().index ?? 0, true);
    };
    return {
      space: { desc: "Tick", run: () => this.#toggle() },
      "shift+up": extend(-1),
      "shift+down": extend(1),
      "ctrl+a": () => this.#set(0, Infinity, this.items.length < this.#rows().items.length),
    };
  }

  /** Forgets the ticks of rows that have gone, so that they do not come back ticked. */
  prune(): void {
    if (this.#ticked.size > 0) this.#ticked = new Set(this.items.map((item) => this.#identify(item)));
  }

  click(event: MouseEvent, x: number, previous: number): boolean {
    if (!this.#isOn || !(event.shift || event.ctrl || x < this.width)) return false;
    if (event.shift) this.#set(previous, this.#rows().index ?? 0, true);
    else this.#toggle();
    return true;
  }

  /** Draws a row's box, and returns the rest of the row. */
  paint(row: View, item: Item): View {
    if (!this.#isOn) return row;
    const used = row.text(1, 1, `${markFor(this.#has(item) ? "checked" : "unchecked", widthsOf(this.#panel))} `);
    return row.sub(1, 1 + used, 1, row.width - used);
  }

  #has(item: Item): boolean {
    return this.#ticked.has(this.#identify(item));
  }

  #toggle(): void {
    const { index, item } = this.#rows();
    if (index !== undefined) this.#set(index, index, !this.#has(item as Item));
  }

  #set(from: number, to: number, isTicked: boolean): void {
    const { items, context } = this.#rows();
    for (let at = Math.min(from, to); at <= Math.max(from, to) && at < items.length; at++)
      this.#ticked[isTicked ? "add" : "delete"](this.#identify(items.at(at) as Item));
    this.#panel.invalidate();
    context.watch(this.#onCheck?.(this.items));
  }
}

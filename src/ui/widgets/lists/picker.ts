import type { WidgetOptions } from "../../tree/options.js";
import { Panel } from "../../tree/panel.js";
import { TextInput } from "../input/text-input.js";
import { markFor, widthsOf } from "../marks.js";
import { ChoiceList } from "./choice-list.js";
import type { Entry } from "./choices.js";
import { FuzzyFilter } from "./fuzzy.js";

export interface PickerOptions<Value> extends WidgetOptions {
  entries: readonly Entry<Value>[];
  index?: number;
  query?: string;
  alignsHints?: boolean;
  onPick(entry: Entry<Value>): unknown;
}

/** A popup with a field that filters a list: a `Select`'s dropdown, or the command palette. */
export class Picker<Value> extends Panel {
  constructor({ entries, index = 0, query = "", alignsHints, onPick, ...options }: PickerOptions<Value>) {
    super({ border: {}, padding: { left: 1, right: 1 }, size: "content", orientation: "vertical", ...options });
    const filter = new FuzzyFilter(entries);
    const list = new ChoiceList({
      entries,
      maxVisible: 10,
      focusable: false,
      scrollbar: entries.length > 10,
      alignsHints,
      onPick,
      matchesIn: (label) => filter.matchesIn(label),
    });
    const search = (typed: string) => list.setEntries(filter.find(typed), typed === "" ? index : 0);
    const moves = ["up", "down", "pageup", "pagedown", "ctrl+p", "ctrl+n"].map((name) => [
      name,
      () => list.navigate(name),
    ]);
    const pick = () => list.current && onPick(list.current);
    const field = new TextInput({
      value: query,
      placeholder: "Type to filter",
      prefix: () => `${markFor("pointer", widthsOf(this))} `,
      keys: { ...Object.fromEntries(moves), enter: pick, tab: pick },
      onChange: search,
    });
    search(query);
    this.setChildren([field, list]);
  }
}

import { Matcher, Panel, TextTools, type WidgetOptions } from "../../kit/index.js";
import { ChoiceList } from "./choice-list.js";
import type { Entry } from "./choices.js";
import { TextInput } from "./text-input.js";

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
    const matcher = new Matcher(entries.map(({ label }) => label));
    const list = new ChoiceList({
      entries,
      maxVisible: 10,
      scrollbar: entries.length > 10,
      alignsHints,
      onPick,
      query: () => field.getValue(),
    });
    const search = (typed: string) =>
      list.setEntries(typed === "" ? entries : Matcher.itemsAt(matcher.rank(typed), entries), typed === "" ? index : 0);
    const moves = ["up", "down", "pageup", "pagedown", "ctrl+p", "ctrl+n"].map((name) => [
      name,
      () => list.navigate(name),
    ]);
    const pick = () => list.current && onPick(list.current);
    const field: TextInput = new TextInput({
      value: query,
      placeholder: "Type to filter",
      prefix: () => `${new TextTools(this).mark("pointer")} `,
      keys: { ...Object.fromEntries(moves), enter: pick, tab: pick },
      onChange: search,
    });
    search(query);
    this.setChildren([field, list]);
  }
}

import { defineWidget, Matcher, Panel, TextTools, type WidgetOptions } from "../../kit/index.js";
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

/** With more entries than this, indexing the labels would noticeably delay the picker's first frame. */
const MANY_ENTRIES = 5000;
/** Milliseconds from mounting to indexing. The first frame has been drawn by then. */
const INDEX_DELAY = 20;

/** A popup with a field that filters a list: a `Select`'s dropdown, or the command palette. */
export class Picker<Value> extends Panel {
  constructor({ entries, index = 0, query = "", alignsHints, onPick, ...options }: PickerOptions<Value>) {
    super({ border: {}, padding: { left: 1, right: 1 }, size: "content", orientation: "vertical", ...options });
    let matcher: Matcher | undefined;
    const indexed = () => (matcher ??= new Matcher(entries.map(({ label }) => label)));
    let timer: NodeJS.Timeout | undefined;
    defineWidget(this, {
      onMount: () => {
        if (entries.length > MANY_ENTRIES) timer = setTimeout(indexed, INDEX_DELAY);
      },
      onUnmount: () => clearTimeout(timer),
    });
    const list = new ChoiceList({
      entries,
      maxVisible: 10,
      scrollbar: entries.length > 10,
      alignsHints,
      onPick,
      query: () => field.getValue(),
    });
    const search = (typed: string) =>
      list.setEntries(
        typed === "" ? entries : Matcher.itemsAt(indexed().rank(typed), entries),
        typed === "" ? index : 0,
      );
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

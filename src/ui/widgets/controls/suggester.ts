import { check, defineWidget, Latest, type Overlay, type Panel, type WidgetContext } from "../../kit/index.js";
import { ChoiceList } from "./choice-list.js";
import { checkedEntries, type Entry } from "./choices.js";
import type { Suggestions, TextInputOptions } from "./text-input-options.js";

/** The edit that accepting a suggestion makes. */
export interface Replacement {
  text: string;
  from: number;
  to: number;
}

function entriesFor(found: Suggestions, length: number, caret: number): Entry<Replacement>[] {
  return check.array("suggestions", found).map((given) => {
    const { from, to, ...choice } = typeof given === "object" && given !== null ? given : { label: given };
    const [entry] = checkedEntries<string>([choice]);
    const start = check.whole("from", from ?? 0, 0, length);
    const end = to ?? (from === undefined ? length : Math.max(start, caret));
    return { ...entry, value: { text: entry.value, from: start, to: check.whole("to", end, start, length) } };
  });
}

/**
 * The suggestion popup of a `TextInput`. No suggestion is selected until Up or Down is pressed, so Enter submits what
 * was typed.
 */
export class Suggester {
  readonly #field: Panel;
  readonly #context: WidgetContext;
  readonly #accept: (replacement: Replacement) => void;
  readonly #latest = new Latest();
  #open: { list: ChoiceList<Replacement>; overlay: Overlay | undefined } | undefined;
  /** Whether the suggestions replace a range at the caret, and not the whole text. */
  #isForRange = false;

  constructor(field: Panel, accept: (replacement: Replacement) => void) {
    this.#field = field;
    this.#context = defineWidget(field, { onBlur: () => this.close(), onUnmount: () => this.close() });
    this.#accept = accept;
  }

  update(suggest: NonNullable<TextInputOptions["suggest"]>, text: string, caret: number): void {
    this.close();
    const pending = this.#latest.run(
      (signal) => suggest(text, signal, caret),
      (found) => {
        const entries = entriesFor(found ?? [], text.length, caret);
        this.#isForRange = entries.some(({ value }) => value.to - value.from < text.length);
        if (entries.some(({ value }) => value.text !== text.slice(value.from, value.to)) && this.#field.hasFocus())
          this.#show(
            new ChoiceList({
              entries,
              maxVisible: 8,
              border: {},
              padding: { left: 1, right: 1 },
              onPick: ({ value }) => this.#take(value),
            }),
          );
      },
    );
    this.#context.watch(pending);
  }

  /** Call when the caret has moved without a change to the text. */
  caretMoved(): void {
    if (this.#isForRange && this.#open) this.close();
  }

  close(): void {
    this.#latest.cancel();
    this.#open?.overlay?.close();
  }

  takes(name: string): boolean {
    const list = this.#open?.list;
    return list !== undefined && (["up", "down", "tab"].includes(name) || (name === "enter" && list.showsCurrent));
  }

  handle(name: string): void {
    const list = this.#open?.list;
    if (list === undefined) return;
    if (name === "tab" || name === "enter") this.#take(list.current?.value);
    else if (list.showsCurrent) list.navigate(name);
    else list.navigate(name === "up" ? "end" : "home");
    list.showsCurrent = true;
  }

  #show(list: ChoiceList<Replacement>): void {
    list.showsCurrent = false;
    const onClose = () => {
      this.#open = undefined;
    };
    this.#open = { list, overlay: this.#context.overlay(list, { anchor: this.#field, dismissable: true, onClose }) };
  }

  #take(replacement: Replacement | undefined): void {
    this.close();
    if (replacement) this.#accept(replacement);
  }
}

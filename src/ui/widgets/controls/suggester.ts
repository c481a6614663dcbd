import { defineWidget, Latest, type Overlay, type Panel, type WidgetContext } from "../../kit/index.js";
import { ChoiceList } from "./choice-list.js";
import { checkedEntries } from "./choices.js";
import type { TextInputOptions } from "./text-input-options.js";

/** The popup of a `TextInput`. Nothing in it is current until Up or Down is pressed, so Enter submits what was typed. */
export class Suggester {
  readonly #field: Panel;
  readonly #context: WidgetContext;
  readonly #accept: (text: string) => void;
  readonly #latest = new Latest();
  #open: { list: ChoiceList<string>; overlay: Overlay | undefined } | undefined;

  constructor(field: Panel, accept: (text: string) => void) {
    this.#field = field;
    this.#context = defineWidget(field, { onBlur: () => this.close(), onUnmount: () => this.close() });
    this.#accept = accept;
  }

  update(suggest: NonNullable<TextInputOptions["suggest"]>, text: string): void {
    this.close();
    const pending = this.#latest.run(
      (signal) => suggest(text, signal),
      (found) => {
        const entries = checkedEntries<string>(found ?? []);
        if (entries.some(({ value }) => value !== text) && this.#field.hasFocus())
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

  #show(list: ChoiceList<string>): void {
    list.showsCurrent = false;
    const onClose = () => {
      this.#open = undefined;
    };
    this.#open = { list, overlay: this.#context.overlay(list, { anchor: this.#field, dismissable: true, onClose }) };
  }

  #take(text: string | undefined): void {
    this.close();
    if (text !== undefined) this.#accept(text);
  }
}

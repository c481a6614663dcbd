import type { KeyEvent, PasteEvent } from "../input/events.js";
import { fold } from "../text/fold.js";
import { measure } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import { Matcher } from "../ui/kit/matcher.js";
import type { Panel } from "../ui/tree/panel.js";
import { ChoiceList, type ChoiceListOptions } from "../ui/widgets/controls/choice-list.js";
import type { Entry } from "../ui/widgets/controls/choices.js";
import { TextInput } from "../ui/widgets/controls/text-input.js";
import type { Heading } from "./heading.js";
import { nameOf } from "./question.js";

export interface ChooserOptions<Value>
  extends Pick<ChoiceListOptions<Value>, "entries" | "maxVisible" | "markOf" | "query" | "emptyText"> {
  /** Returns a note to show after the typed text. */
  note?(): string;
  /** Called with the typed text, to find the choices. This callback replaces the built-in filter. */
  onQuery?(query: string): void;
}

/** The widgets of a prompt with choices: a text field after the message, and a list that the field filters. */
export class Chooser<Value> {
  readonly entries: readonly Entry<Value>[];
  /** The choices that match the filter. */
  matches: readonly Entry<Value>[];
  readonly list: ChoiceList<Value>;
  readonly field: TextInput;
  readonly panels: readonly Panel[];
  #matcher: Matcher | undefined;

  constructor(heading: Heading, options: ChooserOptions<Value>) {
    const { decor } = heading;
    const { widths } = decor.core;
    const { note, onQuery, maxVisible = 10, ...listOptions } = options;
    this.entries = this.matches = options.entries;
    this.field = new TextInput({
      // The message is shortened to make room for the typed text.
      prefix: (width) => {
        const [lead, typed] = [heading.lead(width), this.field.getValue()];
        return typed === "" || lead === ""
          ? lead
          : `${truncate(lead.slice(0, -1), width - measure(typed, widths) - 2, widths)} `;
      },
      suffix: () => {
        const place = this.list.overflows ? `${this.list.index + 1}/${this.list.count}` : "";
        const tip = place && this.field.getValue() === "" && !onQuery ? "type to filter" : "";
        const notes = [place, tip, note?.()].filter(Boolean).join(", ");
        return notes && ` ${notes}`;
      },
      onChange: onQuery ?? ((query) => this.#filter(query)),
    });
    this.list = new ChoiceList({
      markOf: (_, isCurrent) => `${decor.mark(isCurrent ? "on" : "off")} `,
      ...listOptions,
      maxVisible,
      railOf: (isLast) => `${decor.mark(isLast ? "railEnd" : "rail")}  `,
      onMove: () => this.field.invalidate(),
    });
    this.panels = [this.field, this.list];
  }

  show(matches: readonly Entry<Value>[], current?: Entry<Value>): void {
    this.matches = matches;
    this.list.setEntries(matches, current ? matches.indexOf(current) : 0);
    this.field.invalidate();
  }

  /** Moves the cursor, or edits the filter. */
  handle(event: KeyEvent | PasteEvent, pass: () => boolean): void {
    if (!this.list.navigate(nameOf(event))) pass();
  }

  /** Whether any choice that matches the filter has `text` in its label. */
  hasMatch(text: string): boolean {
    const wanted = fold(text);
    return this.matches.some(({ label }) => fold(label).includes(wanted));
  }

  /** The choices keep their order, and the cursor goes to the best match. */
  #filter(query: string): void {
    this.#matcher ??= new Matcher(this.entries.map(({ label }) => label));
    const best = query === "" ? this.matches[this.list.index] : this.entries[this.#matcher.first(query) ?? -1];
    this.show(Matcher.itemsAt(this.#matcher.filter(query), this.entries), best);
  }
}

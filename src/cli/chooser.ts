import type { KeyEvent, PasteEvent } from "../input/events.js";
import { fold } from "../text/fold.js";
import { measure } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import type { Panel } from "../ui/tree/panel.js";
import { TextInput } from "../ui/widgets/input/text-input.js";
import { ChoiceList, type ChoiceListOptions } from "../ui/widgets/lists/choice-list.js";
import type { Entry } from "../ui/widgets/lists/choices.js";
import type { Heading } from "./heading.js";
import { nameOf } from "./question.js";

export interface ChooserOptions<Value>
  extends Pick<ChoiceListOptions<Value>, "entries" | "maxVisible" | "markOf" | "matchesIn" | "emptyText"> {
  /** Goes after what is typed. */
  note?(): string;
  /** Finds the choices for what is typed, in place of the usual filter. */
  onQuery?(query: string): void;
}

/** The widgets of a prompt with choices: a field after the message, and the list that it filters. */
export class Chooser<Value> {
  readonly entries: readonly Entry<Value>[];
  /** Those that the filter lets through. */
  matches: readonly Entry<Value>[];
  readonly list: ChoiceList<Value>;
  readonly field: TextInput;
  readonly panels: readonly Panel[];
  #labels: string[] | undefined;

  constructor(heading: Heading, options: ChooserOptions<Value>) {
    const { decor } = heading;
    const { widths } = decor.core;
    const { note, onQuery, maxVisible = 10, ...listOptions } = options;
    this.entries = this.matches = options.entries;
    this.field = new TextInput({
      // The message gives way to what is typed.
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
      focusable: false,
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

  /** Whether anything would match this filter. */
  hasMatch(query: string): boolean {
    const wanted = fold(query);
    return this.#folded.some((label) => label.includes(wanted));
  }

  get #folded(): string[] {
    this.#labels ??= this.entries.map(({ label }) => fold(label));
    return this.#labels;
  }

  #filter(query: string): void {
    const [wanted, labels] = [fold(query), this.#folded];
    // The best match is one that is all that was typed, and the next best starts with it.
    const exact = labels.indexOf(wanted);
    const best = this.entries[exact < 0 ? labels.findIndex((label) => label.startsWith(wanted)) : exact];
    this.show(
      this.entries.filter((_, index) => labels[index].includes(wanted)),
      wanted === "" ? this.matches[this.list.index] : best,
    );
  }
}

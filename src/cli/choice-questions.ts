import { anArray, aString } from "../base/check.js";
import type { Verdict } from "../base/verdict.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import type { TextTools } from "../ui/kit/text-tools.js";
import type { Panel } from "../ui/tree/panel.js";
import { type ResponseItem, type ResponseSet, responsesOf } from "../ui/widgets/actions/responses.js";
import { TypeAhead } from "../ui/widgets/actions/type-ahead.js";
import {
  type Choice,
  type Entry,
  earlierEntry,
  entriesOf,
  entryWith,
  findEntry,
  menuOf,
  parseChoice,
} from "../ui/widgets/controls/choices.js";
import type { AskOptions, Validator } from "./asking.js";
import { Chooser } from "./chooser.js";
import type { Heading } from "./heading.js";
import { nameOf, type Question } from "./question.js";

/** Options of `cli.select`. */
export interface SelectOptions<Value = string> extends AskOptions {
  /** The choices. There must be at least one. A string is both the label and the value of a choice. */
  choices: readonly ((string & Value) | Choice<Value>)[];
  /** The value of the choice that is selected at first. It is also the answer when there is no user to ask. */
  default?: NoInfer<Value> | undefined;
  /** The maximum number of choices that are visible at once. Default 10. */
  maxVisible?: number | undefined;
}

/** Options of `cli.multiSelect`. Space toggles one choice. Ctrl-A toggles all the choices that match the filter. */
export interface MultiSelectOptions<Value = string> extends Omit<SelectOptions<Value>, "default"> {
  /** The values that are checked at first. They are also the answer when there is no user to ask. */
  default?: readonly NoInfer<Value>[] | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<NoInfer<Value>[]> | undefined;
  /** The text before a checked choice. Default: the look's `checked` mark and a space, usually `"■ "`. */
  checkedSym?: string | undefined;
  /** The text before an unchecked choice. Default: the look's `unchecked` mark and a space, usually `"□ "`. */
  uncheckedSym?: string | undefined;
}

/** Options of `cli.confirm`. */
export interface ConfirmOptions<Id = boolean> extends AskOptions {
  /**
   * The name of a predefined set of responses, or an array of your own. By default the responses are Yes and No, which
   * return `true` and `false`.
   */
  responses?: ResponseSet | readonly ((string & Id) | ResponseItem<Id>)[] | undefined;
  /** The id of the response that is selected at first. It is also the answer when there is no user to ask. */
  default?: NoInfer<Id> | undefined;
}

export class SelectQuestion<Value> implements Question<Value> {
  readonly hint: string;
  readonly fallback: { answer: Value } | undefined;
  readonly panels: readonly Panel[];
  protected readonly chooser: Chooser<Value>;
  readonly #text: TextTools;
  /** Two choices may have the same value, so the summary uses this entry instead of the value. */
  #chosen: Entry<Value> | undefined;

  constructor(heading: Heading, options: SelectOptions<Value>) {
    const entries = entriesOf<Value>(options.choices);
    this.#text = heading.decor.text;
    this.chooser = new Chooser(heading, { entries, maxVisible: options.maxVisible });
    this.panels = this.chooser.panels;
    const preferred = options.default === undefined ? undefined : entryWith("default", options.default, entries);
    if (preferred) this.chooser.show(entries, preferred);
    this.#chosen = preferred;
    this.fallback = preferred && !preferred.disabled ? { answer: preferred.value } : undefined;
    this.hint = `Number or name${preferred ? ` (${preferred.label})` : ""}:`;
  }

  get menu(): string[] {
    return menuOf(this.chooser.entries);
  }

  handle(event: KeyEvent | PasteEvent, pass: () => boolean): Verdict<Value> | undefined {
    this.#chosen = this.chooser.list.current;
    if (nameOf(event) === "enter") return this.#chosen && { answer: this.#chosen.value };
    this.chooser.handle(event, pass);
    return undefined;
  }

  offer(answer: Value, summary: string): void {
    const { entries } = this.chooser;
    const earlier = earlierEntry(answer, summary, entries);
    if (earlier) this.chooser.show(entries, earlier);
  }

  summary(): string {
    return this.#chosen?.label ?? "";
  }

  parse(line: string, sawMenu: boolean): Verdict<Value> {
    if (line.trim() === "" && this.fallback) return this.fallback;
    const verdict = parseChoice(this.chooser.entries, line, sawMenu, this.#text);
    if ("problem" in verdict) return verdict;
    this.#chosen = verdict.answer;
    return { answer: verdict.answer.value };
  }
}

/**
 * A letter selects its response but does not submit. Many users press Enter after the letter, and that Enter would
 * answer the next prompt.
 */
export class ConfirmQuestion<Id> extends SelectQuestion<Id> {
  readonly isConsent = true;
  readonly #typeAhead: TypeAhead;

  constructor(heading: Heading, options: ConfirmOptions<Id>) {
    const yesNo = [
      { label: "Yes", id: true as Id },
      { label: "No", id: false as Id },
    ];
    const choices = responsesOf<Id>(options.responses ?? yesNo).map(({ label, id }) => ({ label, value: id }));
    super(heading, { ...options, choices });
    this.#typeAhead = new TypeAhead(choices.map(({ label }) => label));
  }

  override handle(event: KeyEvent | PasteEvent, pass: () => boolean): Verdict<Id> | undefined {
    const { list } = this.chooser;
    if (event.text !== undefined) {
      const index = this.#typeAhead.type(event.text);
      if (index !== undefined) list.select(index);
      return undefined;
    }
    const { isUnmatched } = this.#typeAhead;
    const name = nameOf(event);
    this.#typeAhead.reset();
    if (name === "enter")
      return isUnmatched ? { problem: "What you typed is none of these" } : super.handle(event, pass);
    const sideways: Record<string, string | undefined> = { left: "up", right: "down", "shift+tab": "up", tab: "down" };
    list.navigate(sideways[name] ?? name);
    return undefined;
  }
}

const firstByValue = <Value>(entries: readonly Entry<Value>[]): Map<Value, Entry<Value>> =>
  new Map(entries.toReversed().map((entry) => [entry.value, entry]));

export class MultiSelectQuestion<Value> implements Question<Value[]> {
  readonly hint: string;
  readonly fallback: { answer: Value[] } | undefined;
  readonly panels: readonly Panel[];
  readonly #text: TextTools;
  readonly #chooser: Chooser<Value>;
  readonly #checked: Set<Entry<Value>>;
  /** The choices that made up the most recent answer. */
  #answered: Entry<Value>[] = [];
  #isTyping = false;

  constructor(heading: Heading, options: MultiSelectOptions<Value>) {
    const { decor } = heading;
    const entries = entriesOf<Value>(options.choices);
    const byValue = firstByValue(entries);
    const marks = [
      aString("uncheckedSym", options.uncheckedSym ?? `${decor.mark("unchecked")} `),
      aString("checkedSym", options.checkedSym ?? `${decor.mark("checked")} `),
    ];
    this.#text = decor.text;
    this.#checked = new Set(
      anArray("default", options.default ?? []).map(
        (value) => byValue.get(value) ?? entryWith("default", value, entries),
      ),
    );
    this.#chooser = new Chooser(heading, {
      entries,
      maxVisible: options.maxVisible,
      markOf: (entry, isCurrent) =>
        `${isCurrent ? decor.mark("pointer") : " "} ${marks[Number(this.#checked.has(entry))]}`,
      note: () => this.#note(),
    });
    this.panels = this.#chooser.panels;
    this.fallback = options.default && this.#answer();
    this.hint = `Numbers or names, with commas between, or 0 for none${this.#checked.size > 0 ? ` (${this.summary()})` : ""}:`;
  }

  get menu(): string[] {
    return menuOf(this.#chooser.entries);
  }

  handle(event: KeyEvent | PasteEvent, pass: () => boolean): Verdict<Value[]> | undefined {
    const chooser = this.#chooser;
    const name = nameOf(event);
    const { current } = chooser.list;
    // While the user is typing a label, Space is a character of the label and does not toggle a choice.
    const continuesLabel = name === "space" && this.#isTyping && chooser.hasMatch(`${chooser.field.getValue()} `);
    this.#isTyping = event.text !== undefined && name !== "space";
    if (name === "enter") return this.#answer();
    if (name === "space" && !continuesLabel) this.#toggle(current ? [current] : []);
    else if (name === "ctrl+a") this.#toggle(chooser.matches.filter(({ disabled }) => !disabled));
    else chooser.handle(event, pass);
    return undefined;
  }

  offer(answer: Value[]): void {
    const { entries } = this.#chooser;
    const byValue = firstByValue(entries);
    this.#checked.clear();
    for (const value of answer) {
      const earlier = byValue.get(value) ?? findEntry(value, entries);
      if (earlier) this.#checked.add(earlier);
    }
  }

  summary(): string {
    const { length } = this.#answered;
    if (length === 0 || length > 5) return `${length} selected (of ${this.#chooser.entries.length})`;
    return this.#answered.map(({ label }) => label).join(", ");
  }

  parse(line: string, sawMenu: boolean): Verdict<Value[]> {
    const parse = (word: string) => parseChoice(this.#chooser.entries, word, sawMenu, this.#text);
    // A label may itself contain a comma.
    const words =
      "answer" in parse(line)
        ? [line]
        : line.split(/^[\d\s,]+$/.test(line) ? /[\s,]+/ : ",").filter((word) => word.trim() !== "");
    if (words.length === 0) return this.#answer();
    const checked = new Set<Entry<Value>>();
    for (const word of words) {
      const verdict = parse(word);
      if ("answer" in verdict) checked.add(verdict.answer);
      else if (word !== "0") return verdict;
    }
    return this.#answer(checked);
  }

  #note(): string {
    const { field, matches } = this.#chooser;
    if (field.getValue() === "") return "space toggles";
    const hidden = this.#checked.size - matches.filter((entry) => this.#checked.has(entry)).length;
    return hidden > 0 ? `${hidden} more ticked` : "";
  }

  #toggle(entries: Entry<Value>[]): void {
    const allChecked = entries.every((entry) => this.#checked.has(entry));
    for (const entry of entries) this.#checked[allChecked ? "delete" : "add"](entry);
    for (const panel of this.panels) panel.invalidate();
  }

  #answer(checked = this.#checked): { answer: Value[] } {
    this.#answered = this.#chooser.entries.filter((entry) => checked.has(entry));
    return { answer: this.#answered.map(({ value }) => value) };
  }
}

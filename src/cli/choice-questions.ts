import { anArray, aString } from "../base/check.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import type { Picture } from "../render/live-area.js";
import type { AskOptions, Validator } from "./asking.js";
import { type Choice, Chooser, type Entry, entriesOf } from "./choices.js";
import type { Decor, Question, Verdict } from "./question.js";
import { type ResponseItem, type ResponseSet, responsesOf } from "./responses.js";
import { TypeAhead } from "./type-ahead.js";

/** Options of `cli.select`. */
export interface SelectOptions<Value = string> extends AskOptions {
  /** At least one. */
  choices: readonly ((string & Value) | Choice<Value>)[];
  /** The value that the cursor starts on, which is also the answer when nobody can be asked. */
  default?: NoInfer<Value>;
  /** The most choices that show at once. Default 10. */
  maxVisible?: number;
}

/** Options of `cli.multiSelect`. Space toggles a choice, and Ctrl-A all that the filter lets through. */
export interface MultiSelectOptions<Value = string> extends Omit<SelectOptions<Value>, "default"> {
  /** The values that start checked, which are also the answer when nobody can be asked. */
  default?: readonly NoInfer<Value>[];
  /** Keeps the prompt open until the answer is right. */
  validate?: Validator<NoInfer<Value>[]>;
  /** Default `"■ "`. */
  checkedSym?: string;
  /** Default `"□ "`. */
  uncheckedSym?: string;
}

/** Options of `cli.confirm`. */
export interface ConfirmOptions<Id = boolean> extends AskOptions {
  /** A set by name, or responses of your own. Without any it is Yes and No, for `true` and `false`. */
  responses?: ResponseSet | readonly ((string & Id) | ResponseItem<Id>)[];
  /** The id that the cursor starts on, which is also the answer when nobody can be asked. */
  default?: NoInfer<Id>;
}

const isKey = (event: KeyEvent | PasteEvent, name: string): boolean => event.type === "key" && event.name === name;

export class SelectQuestion<Value> implements Question<Value> {
  readonly hint: string;
  readonly fallback: { answer: Value } | undefined;
  protected readonly chooser: Chooser<Value>;
  readonly #decor: Decor;

  constructor(decor: Decor, options: SelectOptions<Value>) {
    this.#decor = decor;
    this.chooser = new Chooser<Value>(decor, entriesOf<Value>(options.choices), options.maxVisible);
    const preferred = options.default === undefined ? undefined : this.chooser.withValue(options.default);
    if (preferred) this.chooser.current = preferred;
    this.fallback = preferred && !preferred.disabled ? { answer: preferred.value } : undefined;
    this.hint = `Number or name${preferred ? ` (${preferred.label})` : ""}:`;
  }

  get menu(): string[] {
    return this.chooser.menu;
  }

  picture(heading: string, rows: number, cols: number): Picture {
    return this.chooser.picture(
      heading,
      rows,
      cols,
      (_, isCurrent) => `${this.#decor.mark(isCurrent ? "on" : "off")} `,
    );
  }

  handle(event: KeyEvent | PasteEvent): Verdict<Value> | undefined {
    const { current } = this.chooser;
    if (isKey(event, "enter")) return current && { answer: current.value };
    this.chooser.handle(event);
    return undefined;
  }

  summary(answer: Value): string {
    const { current } = this.chooser;
    return (current && current.value === answer ? current : this.chooser.withValue(answer)).label;
  }

  parse(line: string, sawMenu: boolean): Verdict<Value> {
    if (line.trim() === "" && this.fallback) return this.fallback;
    const verdict = this.chooser.parse(line, sawMenu);
    return "answer" in verdict ? { answer: verdict.answer.value } : verdict;
  }
}

/** A letter moves to its response and does not submit: the Enter that many type after it would answer the next prompt. */
export class ConfirmQuestion<Id> extends SelectQuestion<Id> {
  readonly isConsent = true;
  readonly #typeAhead: TypeAhead;

  constructor(decor: Decor, options: ConfirmOptions<Id>) {
    const yesNo = [
      { label: "Yes", id: true as Id },
      { label: "No", id: false as Id },
    ];
    const choices = responsesOf<Id>(options.responses ?? yesNo).map(({ label, id }) => ({ label, value: id }));
    super(decor, { ...options, choices });
    this.#typeAhead = new TypeAhead(choices.map(({ label }) => label));
  }

  override handle(event: KeyEvent | PasteEvent): Verdict<Id> | undefined {
    if (event.text !== undefined) {
      const index = this.#typeAhead.type(event.text);
      if (index !== undefined) this.chooser.current = this.chooser.entries[index];
      return undefined;
    }
    const { isLost } = this.#typeAhead;
    this.#typeAhead.reset();
    if (isKey(event, "enter")) return isLost ? { problem: "What you typed is none of these" } : super.handle(event);
    const sideways: Record<string, string | undefined> = { left: "up", right: "down", "shift+tab": "up", tab: "down" };
    if (event.type === "key") this.chooser.navigate(sideways[event.name] ?? event.name);
    return undefined;
  }
}

export class MultiSelectQuestion<Value> implements Question<Value[]> {
  readonly hint: string;
  readonly fallback: { answer: Value[] } | undefined;
  readonly #decor: Decor;
  readonly #chooser: Chooser<Value>;
  readonly #marks: [unchecked: string, checked: string];
  readonly #checked: Set<Entry<Value>>;

  constructor(decor: Decor, options: MultiSelectOptions<Value>) {
    this.#decor = decor;
    this.#chooser = new Chooser<Value>(decor, entriesOf<Value>(options.choices), options.maxVisible);
    const byValue = new Map(this.#chooser.entries.map((entry) => [entry.value, entry]));
    this.#checked = new Set(
      anArray("default", options.default ?? []).map((value) => byValue.get(value) ?? this.#chooser.withValue(value)),
    );
    this.#marks = [
      aString("uncheckedSym", options.uncheckedSym ?? `${decor.mark("unchecked")} `),
      aString("checkedSym", options.checkedSym ?? `${decor.mark("checked")} `),
    ];
    this.fallback = options.default && this.#answer();
    this.hint = `Numbers or names, with commas between, or 0 for none${this.#checked.size > 0 ? ` (${this.summary(this.#answer().answer)})` : ""}:`;
  }

  get menu(): string[] {
    return this.#chooser.menu;
  }

  picture(heading: string, rows: number, cols: number): Picture {
    const pointer = this.#decor.core.widths.unicode ? "›" : ">";
    const markOf = (entry: Entry<Value>, isCurrent: boolean) =>
      `${isCurrent ? pointer : " "} ${this.#marks[Number(this.#checked.has(entry))]}`;
    return this.#chooser.picture(heading, rows, cols, markOf, "space toggles");
  }

  handle(event: KeyEvent | PasteEvent): Verdict<Value[]> | undefined {
    const { current, matches } = this.#chooser;
    if (isKey(event, "enter")) return this.#answer();
    if (isKey(event, "space")) this.#toggle(current ? [current] : []);
    else if (isKey(event, "ctrl+a")) this.#toggle(matches.filter(({ disabled }) => !disabled));
    else this.#chooser.handle(event);
    return undefined;
  }

  summary(answer: Value[]): string {
    const { entries } = this.#chooser;
    if (answer.length === 0 || answer.length > 5) return `${answer.length} selected (of ${entries.length})`;
    return answer.map((value) => this.#chooser.withValue(value).label).join(", ");
  }

  parse(line: string, sawMenu: boolean): Verdict<Value[]> {
    // A label may have a comma of its own.
    const isOne = "answer" in this.#chooser.parse(line, sawMenu);
    const words = isOne
      ? [line]
      : line.split(/^[\d\s,]+$/.test(line) ? /[\s,]+/ : ",").filter((word) => word.trim() !== "");
    if (words.length === 0) return this.#answer();
    const checked = new Set<Entry<Value>>();
    for (const word of words) {
      const verdict = this.#chooser.parse(word, sawMenu);
      if ("answer" in verdict) checked.add(verdict.answer);
      else if (word !== "0") return verdict;
    }
    return this.#answer(checked);
  }

  #toggle(entries: Entry<Value>[]): void {
    const allChecked = entries.every((entry) => this.#checked.has(entry));
    for (const entry of entries) this.#checked[allChecked ? "delete" : "add"](entry);
  }

  #answer(checked = this.#checked): { answer: Value[] } {
    return { answer: this.#chooser.entries.filter((entry) => checked.has(entry)).map(({ value }) => value) };
  }
}

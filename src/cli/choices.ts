import { anArray, aString, invalid, knownOptions, whole } from "../base/check.js";
import { clamp } from "../base/numbers.js";
import { Editor } from "../editing/editor.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import type { Picture } from "../render/live-area.js";
import { inert, measure, strip } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import type { Decor, Verdict } from "./question.js";

/** Something to choose. A string stands for a choice with that label and value. */
export interface Choice<Value = string> {
  /** What is shown. */
  label: string;
  /** What the prompt gives for it. Default: the label. */
  value?: Value;
  /** Shown after the label. */
  hint?: string;
  /** Shows it, but does not let it be chosen. */
  disabled?: boolean;
}

export type Entry<Value> = Choice<Value> & { value: Value };

export function entriesOf<Value>(choices: readonly (string | Choice<Value>)[]): Entry<Value>[] {
  const entries = anArray("choices", choices).map((given) => {
    if (typeof given === "string") return { label: given, value: given as Value };
    if (typeof given !== "object") throw invalid("choice", given, "a string, or an object with a label");
    knownOptions("choice", given, ["label", "value", "hint", "disabled"]);
    aString("hint", given.hint ?? "");
    return {
      ...given,
      value: ("value" in given ? given.value : given.label) as Value,
      label: aString("label", given.label),
    };
  });
  if (entries.every(({ disabled }) => disabled)) throw invalid("choices", choices, "at least one that can be chosen");
  return entries;
}

/** So that "e" finds "É". */
const folded = (text: string): string =>
  /[^ -~]/.test(text)
    ? strip(text)
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .toLowerCase()
    : text.toLowerCase();

/** The choices of a prompt, with a cursor, a filter and the window that shows them. */
export class Chooser<Value> {
  readonly entries: readonly Entry<Value>[];
  /** Those that the filter lets through. */
  matches: readonly Entry<Value>[];
  readonly #decor: Decor;
  readonly #maxVisible: number;
  readonly #filter = new Editor({});
  #foldedLabels: string[] | undefined;
  #cursor = 0;
  #top = 0;
  #page = 1;

  constructor(decor: Decor, entries: readonly Entry<Value>[], maxVisible = 10) {
    this.#decor = decor;
    this.entries = this.matches = entries;
    this.#maxVisible = whole("maxVisible", maxVisible, 1);
    this.#moveTo(0, 1);
  }

  /** The choice under the cursor, if it can be chosen. */
  get current(): Entry<Value> | undefined {
    const entry = this.matches[this.#cursor];
    return entry?.disabled ? undefined : entry;
  }

  set current(entry: Entry<Value>) {
    this.#moveTo(this.matches.indexOf(entry), 1);
  }

  /** The choice with this value, which the program has given as a default. */
  withValue(value: Value): Entry<Value> {
    const entry = this.entries.find((candidate) => Object.is(candidate.value, value));
    if (entry === undefined) throw invalid("default", value, "the value of one of the choices");
    return entry;
  }

  /** Returns whether the key was one that moves. */
  navigate(name: string): boolean {
    const far = this.matches.length;
    const steps: Record<string, number | undefined> = {
      up: -1,
      "ctrl+p": -1,
      down: 1,
      "ctrl+n": 1,
      pageup: -this.#page,
      pagedown: this.#page,
      home: -far,
      end: far,
    };
    const step = steps[name];
    if (step !== undefined) this.#moveTo(this.#cursor + step, step > 0 ? 1 : -1);
    return step !== undefined;
  }

  /** Moves the cursor, or edits the filter. */
  handle(event: KeyEvent | PasteEvent): void {
    if (event.type === "key" && this.navigate(event.name)) return;
    const before = this.#filter.text;
    this.#filter.handle(event);
    if (this.#filter.text === before) return;
    const wanted = folded(this.#filter.text);
    const kept = this.matches[this.#cursor];
    this.#foldedLabels ??= this.entries.map(({ label }) => folded(label));
    const labels = this.#foldedLabels;
    this.matches = this.entries.filter((_, index) => labels[index].includes(wanted));
    // The best match is one that is all that was typed, and the next best starts with it.
    const exact = labels.indexOf(wanted);
    const best =
      wanted === "" ? kept : this.entries[exact < 0 ? labels.findIndex((label) => label.startsWith(wanted)) : exact];
    this.#moveTo(this.matches.indexOf(best), 1);
  }

  /** `markOf` gives what stands before a label. */
  picture(
    heading: string,
    rows: number,
    cols: number,
    markOf: (entry: Entry<Value>, isCurrent: boolean) => string,
    tip = "",
  ): Picture {
    const decor = this.#decor;
    const { widths } = decor.core;
    const { matches } = this;
    this.#page = clamp(rows - 1, 1, this.#maxVisible);
    this.#top = clamp(
      Math.min(this.#top, matches.length - this.#page),
      Math.max(0, this.#cursor - this.#page + 1),
      this.#cursor,
    );
    const list = matches.slice(this.#top, this.#top + this.#page).map((entry, at) => {
      const isCurrent = entry === this.current;
      const rail = decor.muted(decor.mark(this.#top + at === matches.length - 1 ? "railEnd" : "rail"));
      const text = `${markOf(entry, isCurrent)}${entry.label.replace(/\r?\n/g, " ")}`;
      const hint = entry.hint ?? (entry.disabled ? "not available" : "");
      const label = isCurrent ? decor.accent(text) : decor.paint(text, { dim: entry.disabled === true });
      return truncate(`${rail}  ${label}${hint && decor.muted(` (${inert(hint)})`)}`, cols, widths);
    });
    if (list.length === 0) list.push(decor.muted(`${decor.mark("railEnd")}  Nothing matches`));
    if (rows < 2) return { lines: list, caret: { y: 0, x: 0 } };
    const { lines, caret } = this.#filter.show(1, Infinity, Infinity, widths);
    // The message gives way to what is typed.
    const lead = `${lines[0] === "" ? heading : truncate(heading, cols - measure(lines[0], widths) - 2, widths)} `;
    const place = matches.length > this.#page ? `${this.#cursor + 1}/${matches.length}` : "";
    const notes = (lines[0] === "" ? [place, place && "type to filter", tip] : [place]).filter(Boolean).join(", ");
    const first = lead + lines[0] + decor.muted(notes && ` ${notes}`);
    return { lines: [truncate(first, cols, widths), ...list], caret: { y: 0, x: measure(lead, widths) + caret.x } };
  }

  get menu(): string[] {
    return this.entries.map(({ label, hint, disabled }, index) => {
      return `  ${index + 1}. ${label}${hint ? ` (${hint})` : ""}${disabled ? " (not available)" : ""}`;
    });
  }

  /** The choice that a typed or piped word means: by its label, its value, its number, or the start of one label alone. */
  parse(word: string, sawMenu: boolean): Verdict<Entry<Value>> {
    const wanted = folded(word.trim());
    const starting = wanted === "" ? [] : this.entries.filter(({ label }) => folded(label).startsWith(wanted));
    const numbered = /^\d+$/.test(wanted) ? this.entries[Number(wanted) - 1] : undefined;
    const entry =
      (sawMenu ? numbered : undefined) ??
      this.entries.find(({ label }) => label === word.trim()) ??
      starting.find(({ label }) => folded(label) === wanted) ??
      this.entries.find(({ value }) => value === word.trim()) ??
      numbered ??
      (starting.length === 1 && !/^\d+$/.test(wanted) ? starting[0] : undefined);
    if (entry?.disabled) return { problem: `"${inert(entry.label)}" is not available` };
    const typed = truncate(inert(word), 40, this.#decor.core.widths);
    return entry
      ? { answer: entry }
      : { problem: `"${typed}" is not a choice, nor a number from 1 to ${this.entries.length}` };
  }

  /** To the nearest choice that is not disabled: onwards in `direction` if there is one, and otherwise back. */
  #moveTo(index: number, direction: 1 | -1): void {
    const start = clamp(index, 0, this.matches.length - 1);
    this.#cursor = start;
    for (const step of [direction, -direction]) {
      let at = start;
      while (this.matches[at]?.disabled) at += step;
      if (this.matches[at] === undefined) continue;
      this.#cursor = at;
      return;
    }
  }
}

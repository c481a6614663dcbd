import { aFunction } from "../base/check.js";
import { Latest } from "../base/latest.js";
import type { Verdict } from "../base/verdict.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import { causeOf } from "../text/cause.js";
import { fold } from "../text/fold.js";
import { inert } from "../text/measure.js";
import type { Panel } from "../ui/tree/panel.js";
import { type Choice, checkedEntries, type Entry, earlierEntry } from "../ui/widgets/controls/choices.js";
import type { AskOptions, Validator } from "./asking.js";
import { Chooser } from "./chooser.js";
import type { Heading } from "./heading.js";
import { nameOf, type Question } from "./question.js";

/** Options of `cli.search`. */
export interface SearchOptions<Given, Value> extends AskOptions {
  /**
   * Returns the choices for the typed query. The first call gets `""`. It may be async. `signal` aborts when the result
   * is no longer needed.
   */
  source: (query: string, signal: AbortSignal) => readonly Given[] | Promise<readonly Given[]>;
  /** The answer to use when there is no user to ask. */
  default?: NoInfer<Value> | undefined;
  /** The maximum number of choices that are visible at once. Default 10. */
  maxVisible?: number | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<NoInfer<Value>> | undefined;
}

export class SearchQuestion<Value> implements Question<Value> {
  readonly menu = [];
  readonly hint = "";
  readonly fallback: { answer: Value } | undefined;
  readonly panels: readonly Panel[];
  readonly #options: SearchOptions<string | Choice<unknown>, Value>;
  readonly #chooser: Chooser<Value>;
  readonly #latest = new Latest();
  #status = "";
  #chosen: Entry<Value> | undefined;
  #earlier: { answer: Value; summary: string } | undefined;

  constructor(heading: Heading, options: SearchOptions<string | Choice<unknown>, Value>) {
    aFunction("source", options.source);
    this.#options = options;
    this.fallback = options.default === undefined ? undefined : { answer: options.default };
    this.#chooser = new Chooser<Value>(heading, {
      entries: [],
      maxVisible: options.maxVisible,
      emptyText: () => this.#status,
      query: () => this.#chooser.field.getValue(),
      onQuery: (query) => this.#search(query),
    });
    this.panels = this.#chooser.panels;
  }

  opened(): void {
    this.#search(this.#chooser.field.getValue());
  }

  closed(): void {
    this.#latest.cancel();
  }

  offer(answer: Value, summary: string): void {
    this.#earlier = { answer, summary };
    this.#chooser.field.setValue(summary);
  }

  handle(event: KeyEvent | PasteEvent, pass: () => boolean): Verdict<Value> | undefined {
    this.#chosen = this.#chooser.list.current;
    if (nameOf(event) === "enter") return this.#chosen && { answer: this.#chosen.value };
    this.#chooser.handle(event, pass);
    return undefined;
  }

  summary(answer: Value): string {
    return this.#chosen?.label ?? String(answer);
  }

  /** The line is used as a query. It must name one of the results, or have exactly one result. */
  async parse(line: string): Promise<Verdict<Value>> {
    const query = line.trim();
    if (query === "" && this.fallback) return this.fallback;
    let found: Entry<Value>[];
    try {
      found = this.#entries(
        await this.#options.source(query, this.#options.signal ?? new AbortController().signal),
      ).filter(({ disabled }) => !disabled);
    } catch (error) {
      return { problem: `The search failed: ${causeOf(error)}` };
    }
    this.#chosen =
      found.find(({ label }) => label === query) ??
      found.find(({ label, value }) => fold(label) === fold(query) || value === query) ??
      (found.length === 1 && query !== "" ? found[0] : undefined);
    if (this.#chosen) return { answer: this.#chosen.value };
    const names = found.slice(0, 10).map(({ label }) => inert(label));
    return {
      problem:
        found.length === 0
          ? "Nothing matches"
          : `${found.length} match, so name one: ${names.join(", ")}${found.length > 10 ? ", ..." : ""}`,
    };
  }

  #entries(choices: readonly (string | Choice<unknown>)[]): Entry<Value>[] {
    return checkedEntries(choices) as Entry<Value>[];
  }

  /** Clear the old results immediately, so that none is shown or chosen for a query that it does not match. */
  #search(query: string): void {
    const show = (entries: Entry<Value>[], status: string) => {
      this.#status = status;
      const earlier = this.#earlier;
      this.#chooser.show(entries, earlier && earlierEntry(earlier.answer, earlier.summary, entries));
    };
    show([], "Searching...");
    void this.#latest.run(
      (signal) => this.#options.source(query, signal),
      (choices) => show(this.#entries(choices), "Nothing matches"),
      (error) => show([], `The search failed: ${causeOf(error)}`),
    );
  }
}

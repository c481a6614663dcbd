import { aFunction, anArray, aString } from "../base/check.js";
import type { Verdict } from "../base/verdict.js";
import { graphemeCount } from "../editing/boundaries.js";
import { editable } from "../editing/editable.js";
import type { EditingOptions } from "../editing/editor.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import { keyNamed } from "../input/key-names.js";
import type { Attr } from "../style/attr.js";
import type { Panel } from "../ui/tree/panel.js";
import { TextInput } from "../ui/widgets/controls/text-input.js";
import { Label } from "../ui/widgets/text/label.js";
import type { AskOptions, Validator } from "./asking.js";
import type { Decor } from "./decor.js";
import type { Heading } from "./heading.js";
import { nameOf, type Question, type Step } from "./question.js";

/** Options of `cli.prompt`. With `multiline`, Shift+Enter or Alt+Enter inserts a line break. */
export interface PromptOptions extends AskOptions, EditingOptions {
  /** The answer to use when the user types nothing, or when there is no user to ask. It is shown as the placeholder. */
  default?: string | undefined;
  /** Earlier answers that the user can recall with Up and Down, oldest first. The array is not modified. */
  history?: readonly string[] | undefined;
  /** Returns the completions for Tab. Each completion replaces the whole of `text`. It may be async. */
  complete?: ((text: string) => readonly string[] | Promise<readonly string[]>) | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<string> | undefined;
  /** The attributes of the typed text. */
  textAttr?: Attr | undefined;
}

/** Options of `cli.password`. */
export interface PasswordOptions extends AskOptions {
  /** The text to show in place of each character. Default `"*"`. With `""`, nothing is shown. */
  mask?: string | undefined;
  /** The maximum length of the password, in graphemes. Default: no limit. */
  maxLength?: number | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<string> | undefined;
}

function commonStart(texts: readonly string[]): string {
  let common = [...texts[0]];
  for (const text of texts) while (!text.startsWith(common.join(""))) common = common.slice(0, -1);
  return common.join("");
}

/** Asks for a line of text, or for a secret if a mask is set. */
export class TextQuestion implements Question<string> {
  readonly menu = [];
  readonly hint: string;
  readonly isSecret: boolean;
  readonly fallback: { answer: string } | undefined;
  readonly panels: readonly Panel[];
  readonly #decor: Decor;
  readonly #options: PromptOptions;
  readonly #field: TextInput;
  readonly #footer = new Label({ maxHeight: 1 });
  #candidates: readonly string[] = [];
  readonly #labelOf: (completion: string) => string;
  #candidate = -1;
  #earlierSecret = "";

  constructor(heading: Heading, options: PromptOptions, mask?: string, labelOf = (completion: string) => completion) {
    this.#labelOf = labelOf;
    const { value, position, maxLength, wordDelimiters, multiline, wordWrap, textAttr, history } = options;
    this.#decor = heading.decor;
    this.#options = options;
    heading.sharesRow = !multiline;
    this.#field = new TextInput({
      ...{ value, position, maxLength, wordDelimiters, multiline, wordWrap, textAttr, history, mask },
      placeholder: options.placeholder ?? options.default,
      prefix: (width) => heading.lead(width),
      wrap: true,
      submitOn: "enter",
    });
    this.panels = [this.#field, this.#footer];
    if (options.complete !== undefined) aFunction("complete", options.complete);
    const answer = options.default ?? options.value;
    this.fallback = answer === undefined ? undefined : { answer: aString("default", answer) };
    this.hint = answer ? `(${answer})` : "";
    this.isSecret = mask !== undefined;
    this.#offer([]);
  }

  handle(event: KeyEvent | PasteEvent, pass: (event?: KeyEvent) => boolean): Step<string> {
    const name = nameOf(event);
    if ((name === "tab" || name === "shift+tab") && this.#options.complete)
      return this.#complete(name === "tab" ? 1 : -1);
    this.#offer([]);
    if (name === "enter")
      return { answer: this.#field.getValue() || this.#earlierSecret || (this.#options.default ?? "") };
    if (name === "ctrl+d" && this.#field.getValue() === "") return "cancel";
    if (name === "ctrl+p" || name === "ctrl+n") pass(keyNamed(name === "ctrl+p" ? "up" : "down"));
    else if (!pass() && !/^(up|down|ctrl\+[rx]|alt\+[aw_])$|shift\+/.test(name))
      this.#decor.core.connection.send("\x07");
    return undefined;
  }

  offer(answer: string): void {
    if (typeof answer !== "string") return;
    // A secret may be invisible, so prefilling it would make the user append to text that they cannot see.
    if (this.isSecret) this.#earlierSecret = answer;
    else this.#field.setValue(answer);
    this.#offer([]);
  }

  summary(answer: string): string {
    return this.isSecret ? "" : answer;
  }

  parse(line: string): Verdict<string> {
    const { maxLength } = this.#options;
    const answer = line || this.#earlierSecret || (this.fallback?.answer ?? "");
    if (maxLength === undefined || graphemeCount(answer, this.#decor.core.widths) <= maxLength) return { answer };
    return { problem: `It is longer than ${maxLength} characters` };
  }

  #offer(candidates: readonly string[], current = -1): void {
    const decor = this.#decor;
    this.#candidates = candidates;
    this.#candidate = current;
    const first = Math.max(0, current - 2);
    const shown = candidates
      .slice(first, first + 100)
      .map(
        (text, at) =>
          `  ${decor.paint(this.#labelOf(text), first + at === current ? { reverse: true } : decor.look.muted)}`,
      );
    const hint = this.#earlierSecret
      ? "Left empty, it stays as it was"
      : this.#options.multiline
        ? "Alt+Enter adds a line"
        : "";
    this.#footer.setText(shown.join("") || decor.muted(hint));
  }

  #put(text: string): void {
    this.#field.setCaret({ line: 0, index: 0 }, { line: Number.MAX_SAFE_INTEGER, index: Number.MAX_SAFE_INTEGER });
    this.#field.replaceSelection(text);
  }

  /** The first Tab inserts the common prefix of all the candidates. Further presses cycle through the candidates. */
  async #complete(step: 1 | -1): Promise<undefined> {
    const count = this.#candidates.length;
    if (count > 0) {
      this.#offer(this.#candidates, (Math.max(this.#candidate, step > 0 ? -1 : 0) + step + count) % count);
      this.#put(this.#candidates[this.#candidate]);
      return;
    }
    const typed = this.#field.getValue();
    const found = anArray("completions", (await this.#options.complete?.(typed)) ?? []).map((text) =>
      editable(aString("completion", text)),
    );
    const common = found.length > 0 ? commonStart(found) : "";
    if (found.length === 1 || common.length > typed.length) this.#put(common);
    this.#offer(found.length > 1 ? found : []);
  }
}

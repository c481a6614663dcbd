import { aNumber, invalid } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import type { Verdict } from "../../../base/verdict.js";
import { Editor } from "../../../editing/editor.js";
import { EDITS, MOTIONS } from "../../../editing/keymap.js";
import type { InputEvent } from "../../../input/events.js";
import type { View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { EditorView } from "../input/editor-view.js";
import { defineTextForm, inForms } from "./as-text.js";
import { BaseControl, type ControlOptions } from "./control.js";
import { checkedRules, type NumberRules, parseNumber, stepped } from "./parse-number.js";

/** Options of {@link NumberInput}. Without a `value` it starts empty. */
export interface NumberInputOptions extends ControlOptions<number>, NumberRules {
  /** How far Up and Down go. Default 1. */
  step?: number | undefined;
  /** Shown while it is empty. */
  placeholder?: string | undefined;
}

/** A field for a number. What is typed is never changed or guessed at: if it is no allowed number, it says so. */
export class NumberInput extends BaseControl<number> {
  readonly #rules: NumberRules;
  readonly #editor = new Editor({}, false);
  readonly #view: EditorView;

  constructor(options: NumberInputOptions = {}) {
    super("NumberInput", options, ["min", "max", "integer", "step", "placeholder"]);
    this.#rules = checkedRules(options);
    const step = aNumber("step", options.step ?? 1, Number.MIN_VALUE);
    const suffix = () => (this.#editor.text !== "" && this.#problem && !inForms.has(this) ? `  ${this.#problem}` : "");
    this.#view = new EditorView(this, this.#editor, { placeholder: options.placeholder, suffix });
    if (options.value !== undefined) this.setValue(options.value);
    defineWidget(this, {
      takesText: (event) =>
        event.type === "key" &&
        !this.context.isBound(event.name) &&
        (event.text !== undefined || EDITS.has(event.name) || MOTIONS.has(event.name)),
    });
    defineTextForm(this, {
      describe: () => this.#editor.text,
      parse: (line) => parseNumber(line, this.#rules),
      problem: () => this.#problem,
    });
    this.bindKeys({ up: () => this.#step(step), down: () => this.#step(-step) });
  }

  /** The number, or `NaN` while the text is not an allowed one. `onChange` is not called for that. */
  getValue(): number {
    const verdict = this.#verdict;
    return "answer" in verdict ? verdict.answer : Number.NaN;
  }

  /** Shows a number, or with `NaN` nothing. Throws for one that is not allowed. */
  setValue(value: number): void {
    const text = Number.isNaN(value) ? "" : String(aNumber("value", value, this.#rules.min, this.#rules.max));
    if (this.#rules.integer && text !== "" && !Number.isInteger(value)) throw invalid("value", value, "a whole number");
    this.#editor.reset(text);
    this.invalidate();
  }

  protected override paint(view: View): void {
    this.#view.paint(this.isDisabled() ? view.sub(1, 1, view.height, view.width, this.look.muted) : view);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (this.isDisabled()) return false;
    const before = this.getValue();
    const name = event.type === "key" ? event.name : "";
    const motion = MOTIONS.get(name);
    if (motion) this.#editor.move(motion);
    else if (EDITS.has(name)) EDITS.get(name)?.(this.#editor);
    else if ("text" in event && event.text !== undefined) this.#editor.insert(event.text);
    else if (event.type !== "mouse" || !this.#view.handleMouse(event)) return false;
    this.invalidate();
    if (this.#problem === undefined) this.tellIfChanged(before);
    return true;
  }

  get #verdict(): Verdict<number> {
    return parseNumber(this.#editor.text, this.#rules);
  }

  get #problem(): string | undefined {
    const verdict = this.#verdict;
    return "problem" in verdict ? verdict.problem : undefined;
  }

  #step(by: number): void {
    const { min = -Infinity, max = Infinity, integer } = this.#rules;
    const typed = parseNumber(this.#editor.text, {});
    const next = "answer" in typed ? stepped(typed.answer, by) : 0;
    this.change(
      integer ? clamp(Math[by > 0 ? "ceil" : "floor"](next), Math.ceil(min), Math.floor(max)) : clamp(next, min, max),
    );
  }
}

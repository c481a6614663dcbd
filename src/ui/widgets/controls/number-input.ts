import {
  applyOptions,
  check,
  clamp,
  declareOptions,
  defineControl,
  defineOptions,
  defineWidget,
  type InputEvent,
  type NumberRules,
  option,
  parseNumber,
  TextEditor,
  type View,
} from "../../kit/index.js";
import { BaseControl, type ControlOptions, fieldView, stateText } from "./control.js";
import { FieldRow } from "./form-field.js";
import { checkedRules, stepped } from "./numbers.js";

/** Options of {@link NumberInput}. Without a `value`, the field starts empty. */
export interface NumberInputOptions extends ControlOptions<number>, NumberRules {
  /** The amount that the Up and Down keys add or subtract. Default 1. */
  step?: number | undefined;
  /** The text to show while the field is empty. */
  placeholder?: string | undefined;
}

/** The text of a value that the rules allow. `NaN` stands for no value. */
function textOf(value: number, { min, max, integer }: NumberRules): string {
  if (Number.isNaN(value)) return "";
  check.number("value", value, min, max);
  if (integer && !Number.isInteger(value)) throw check.invalid("value", value, "a whole number");
  return String(value);
}

const numberInputOptions = () =>
  declareOptions(
    "NumberInput",
    {
      value: option.custom(Number.NaN, "state", (value: number) => value),
      min: option.number(undefined, "paint", { min: -Infinity, max: Infinity }),
      max: option.number(undefined, "paint", { min: -Infinity, max: Infinity }),
      integer: option.flag(false, "paint"),
      step: option.number(1, "nothing", { min: Number.MIN_VALUE }),
      placeholder: option.string("", "layout"),
    },
    { check: (values, { value }) => textOf(value ?? Number.NaN, checkedRules(values)) },
  );

/**
 * An input field for a number. The field never corrects or guesses at what the user types. If the text is not an
 * allowed number, the field reports the problem.
 */
export class NumberInput extends BaseControl<number, NumberInputOptions> {
  readonly #options = defineOptions(this, numberInputOptions, ({ value }) => {
    if (value === undefined || value === this.getValue()) return;
    this.#text = textOf(value, {});
    this.#editor.applyOptions({ value: this.#text });
  });
  readonly #editor: TextEditor = new TextEditor(this, {
    options: () => ({ value: this.#text, placeholder: this.#options.placeholder, suffix: () => this.#suffix() }),
    onChange: (textBefore) => {
      const before = parseNumber(textBefore(), this.#options);
      if (this.#problem === undefined) this.tellIfChanged("answer" in before ? before.answer : Number.NaN);
    },
  });
  /** The text that the `value` option stands for. */
  #text = "";

  constructor(options: NumberInputOptions = {}) {
    super();
    defineWidget(this, {
      describe: () => ({
        role: "number field",
        value: this.#editor.text,
        state: stateText({ disabled: this.isDisabled(), [this.#suffix().trim()]: this.#suffix() }),
      }),
      keys: () => ({ up: () => this.#step(this.#options.step), down: () => this.#step(-this.#options.step) }),
    });
    defineControl(this, {
      valueText: () => this.#editor.text,
      parseLine: (line) => parseNumber(line, this.#options),
      problem: () => this.#problem,
    });
    applyOptions(this, options);
  }

  /** Returns the number, or `NaN` while the text is not an allowed number. `onChange` is not called for such text. */
  getValue(): number {
    const verdict = parseNumber(this.#editor.text, this.#options);
    return "answer" in verdict ? verdict.answer : Number.NaN;
  }

  /** Sets the number. `NaN` empties the field. Throws for a number that is not allowed. */
  setValue(value: number): void {
    this.#editor.setText(textOf(value, this.#options));
  }

  protected override paint(view: View): void {
    this.#editor.paint(fieldView(view, { disabled: this.isDisabled() }));
  }

  protected override handleEvent(event: InputEvent): boolean {
    return !this.isDisabled() && this.#editor.handle(event);
  }

  get #problem(): string | undefined {
    const verdict = parseNumber(this.#editor.text, this.#options);
    return "problem" in verdict ? verdict.problem : undefined;
  }

  /** In a form, the problem shows below the field instead. */
  #suffix(): string {
    return this.#editor.text !== "" && this.#problem && !(this.parent?.parent instanceof FieldRow)
      ? `  ${this.#problem}`
      : "";
  }

  #step(by: number): void {
    const { min = -Infinity, max = Infinity, integer } = this.#options;
    const typed = parseNumber(this.#editor.text, {});
    const next = "answer" in typed ? stepped(typed.answer, by) : 0;
    this.change(
      integer ? clamp(Math[by > 0 ? "ceil" : "floor"](next), Math.ceil(min), Math.floor(max)) : clamp(next, min, max),
    );
  }
}

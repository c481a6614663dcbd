import type { Verdict } from "../base/verdict.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import { coreOf } from "../terminal/terminal.js";
import { inert } from "../text/measure.js";
import { type Control, controlOf } from "../ui/kit/control.js";
import type { ControlBehavior } from "../ui/tree/behavior.js";
import { Panel } from "../ui/tree/panel.js";
import { checkedFields, type Fields, Form } from "../ui/widgets/controls/form.js";
import { type Field, isInUse } from "../ui/widgets/controls/form-field.js";
import { type FormValidator, problemIn, problemsIn } from "../ui/widgets/controls/form-problems.js";
import { ask, modeOf } from "./ask.js";
import type { AskOptions, Validator } from "./asking.js";
import { isStale } from "./group.js";
import type { Heading } from "./heading.js";
import { nameOf, type Question, type Step } from "./question.js";

/** Options of `cli.custom`. */
export interface CustomOptions<Value> extends AskOptions {
  /**
   * The control to show below the message. Enter submits the control's value, unless the control handles Enter itself.
   * Alt+Enter always submits.
   */
  control: Control<Value>;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<NoInfer<Value>> | undefined;
  /**
   * Converts a piped or typed line to a value, and throws if the line is invalid. It is not needed for strings, numbers
   * and booleans.
   */
  parse?: ((line: string) => NoInfer<Value>) | undefined;
  /** Formats the answer as a short text for the summary. Default: the value as a string. */
  format?: ((value: NoInfer<Value>) => string) | undefined;
}

/** Options of `cli.form`. */
export interface FormPromptOptions<Values> extends AskOptions {
  /**
   * The fields, as for a `Form`. With piped input, each field reads one line, and an empty line keeps the field's
   * current value.
   */
  fields: Fields<Values>;
  /**
   * Validates the values together, after every field has passed its own validation. To reject the values, return one
   * message for the form, or messages keyed by field name.
   */
  validate?: FormValidator<NoInfer<Values>> | undefined;
}

export class ControlQuestion<Value> implements Question<Value> {
  readonly panels: readonly Panel[];
  readonly #options: CustomOptions<Value>;
  readonly #text: Required<ControlBehavior<Value>>;

  constructor(heading: Heading, options: CustomOptions<Value>) {
    heading.sharesRow = false;
    this.#options = options;
    this.#text = controlOf(options.control);
    this.panels = [new Panel({ children: [options.control], padding: { left: 2 } })];
  }

  get isSecret(): boolean {
    return this.#text.isSecret();
  }

  get menu(): string[] {
    return this.#text.menu();
  }

  get hint(): string {
    const now = this.summary(this.#options.control.getValue());
    return `${this.menu.length > 0 ? "Number or name " : ""}${now && `(${now})`}`.trim();
  }

  get fallback(): Verdict<Value> {
    const problem = this.#text.problem();
    return problem === undefined ? { answer: this.#options.control.getValue() } : { problem };
  }

  opened(): void {
    this.#options.control.focus();
  }

  offer(answer: Value): void {
    offerTo(this.#options.control, answer);
  }

  handle(event: KeyEvent | PasteEvent, pass: () => boolean): Step<Value> {
    const name = nameOf(event);
    // A Select would open its dropdown on an unbound Enter.
    const isAnswer =
      name === "alt+enter" || (name === "enter" && this.menu.length > 0) || (!pass() && name === "enter");
    return isAnswer ? this.fallback : undefined;
  }

  summary(answer: Value): string {
    return this.#options.format?.(answer) ?? this.#text.valueText();
  }

  parse(line: string, sawMenu: boolean): Verdict<Value> {
    const { control, parse } = this.#options;
    if (line === "" || (line.trim() === "" && typeof control.getValue() !== "string")) return this.fallback;
    try {
      const verdict = parse ? { answer: parse(line) } : this.#text.parseLine(line, sawMenu);
      if ("problem" in verdict) return verdict;
      control.setValue(verdict.answer);
      const isCut = typeof verdict.answer === "string" && control.getValue() !== verdict.answer && !parse;
      return isCut ? { problem: "It does not fit in this field" } : this.fallback;
    } catch (error) {
      return { problem: error instanceof Error ? error.message : String(error) };
    }
  }
}

function offerTo(control: Control<unknown>, answer: unknown): void {
  try {
    control.setValue(answer);
  } catch {
    // The earlier answer is no longer valid, because the choices have changed.
  }
}

/**
 * A Form that exposes the promise of `submit`, so that the prompt can wait for the validation that a key has started.
 */
class PromptForm<Values> extends Form<Values> {
  pending: Promise<boolean> | undefined;

  override submit(): Promise<boolean> {
    this.pending = super.submit();
    return this.pending;
  }
}

function formQuestion<Values>(heading: Heading, { fields, validate }: FormPromptOptions<Values>): Question<Values> {
  const form = new PromptForm({ fields, validate });
  const entries = checkedFields(fields);
  heading.sharesRow = false;
  return {
    panels: [form],
    menu: [],
    hint: "",
    fallback: undefined,
    parse: () => ({ problem: "A form is read field by field" }),
    initial: form.getValues(),
    offer(answer, _summary, oldInitial) {
      for (const [name, { control }] of entries) {
        const [value, oldDefault] = [answer, oldInitial].map((values) => Reflect.get(Object(values), name));
        if (!isStale(value, oldDefault, control.getValue())) offerTo(control, value);
      }
    },
    handle(_, pass) {
      form.pending = undefined;
      pass();
      return (form.pending as Promise<boolean> | undefined)?.then((isValid) =>
        isValid ? { answer: form.getValues() } : undefined,
      );
    },
    summary: () =>
      entries.flatMap(([, { control }]) => (isInUse(control) && controlOf(control).valueText()) || []).join(", "),
  };
}

/** Asks for one field by reading a line of text. Returns whether the user answered. */
async function askField(options: AskOptions, { label, control, hint, validate }: Field<unknown>): Promise<boolean> {
  const signal = options.signal ?? new AbortController().signal;
  const field = { ...options, control, message: `${options.message}: ${label}${hint ? ` (${hint})` : ""}` };
  // `undefined` is a valid value for some controls, so the result alone does not show that the prompt was cancelled.
  let isAnswered = false;
  const check = async (value: unknown) => {
    const problem = problemIn(await validate?.(value, signal));
    isAnswered = problem === undefined;
    return problem;
  };
  await ask(
    "cli.form",
    { ...field, validate: check },
    ["control", "validate"],
    (heading) => new ControlQuestion(heading, field),
  );
  return isAnswered && !signal.aborted;
}

export async function askForm<Values>(options: FormPromptOptions<Values>): Promise<Values | undefined> {
  const { mode, terminal } = modeOf("cli.form", options, ["fields", "validate"]);
  const { fields, validate, ...common } = options;
  if (mode === "live") return ask("cli.form", common, [], (heading) => formQuestion(heading, options));
  const entries = checkedFields(fields);
  // After a validation error, all fields are asked again, because the field to change may not be the one that the error
  // names.
  for (;;) {
    for (const [, field] of entries) if (isInUse(field.control) && !(await askField(common, field))) return undefined;
    const inUse = entries.filter(([, { control }]) => isInUse(control));
    const values = Object.fromEntries(entries.map(([name, { control }]) => [name, control.getValue()])) as Values;
    const objection = await validate?.(values, options.signal ?? new AbortController().signal);
    const problems = problemsIn(
      objection,
      entries.map(([name]) => name),
      inUse.map(([name]) => name),
    );
    if (problems.size === 0) return values;
    const messages = [...problems.values()].map(inert);
    if (mode === "piped" || inUse.length === 0)
      throw new Error(`"${inert(options.message)}" got a wrong answer: ${messages.join("; ")}`);
    coreOf(terminal).printer.print(messages.map((message) => `! ${message}\n`).join(""));
  }
}

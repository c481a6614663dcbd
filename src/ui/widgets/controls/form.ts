import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  Latest,
  option,
  Panel,
  TextTools,
  type WidgetOptions,
} from "../../kit/index.js";
import { checkedField, type Field, FieldRow, isInUse, isSameState } from "./form-field.js";
import { widthOfControls } from "./form-labels.js";
import { type FormValidator, Note, problemsIn } from "./form-problems.js";

/** The fields of a form, keyed by name, in order from top to bottom. */
export type Fields<Values> = { [Name in keyof Values]: Field<Values[Name]> };

/** Options of {@link Form}. */
export interface FormOptions<Values> extends WidgetOptions {
  /** The fields, keyed by name, in order from top to bottom. There must be at least one. */
  fields: Fields<Values>;
  /** The blank rows between fields. Default 0. */
  gap?: number | undefined;
  /**
   * Validates the values together, after every field has passed its own validation. To reject the values, return one
   * message for the form, or messages keyed by field name.
   */
  validate?: FormValidator<NoInfer<Values>> | undefined;
  /** Called with the values when the form is submitted and all values are valid. It may be async. */
  onSubmit?: ((values: NoInfer<Values>) => void) | undefined;
  /** Called when the scroll position changes, with the number of the first visible row (from 1). */
  onScroll?: ((position: number) => void) | undefined;
}

export function checkedFields<Values>(fields: Fields<Values>): [string, Field<unknown>][] {
  const entries = Object.entries(
    typeof fields === "object" && fields !== null && !Array.isArray(fields) ? fields : {},
  ) as [string, Field<unknown>][];
  if (entries.length === 0) throw check.invalid("fields", fields, "an object with at least one field by name");
  const checked = entries.map(([name, field]): [string, Field<unknown>] => [name, checkedField(name, field)]);
  if (new Set(entries.map(([, { control }]) => control)).size < entries.length)
    throw new Error("Two fields have the same control");
  return checked;
}

const formOptions = <Values>() =>
  declareOptions(
    "Form",
    {
      fields: option.required("layout", checkedFields<Values>),
      gap: option.number(0, "layout", { min: 0, whole: true }),
      validate: option.handler<FormValidator<Values>>(),
      onSubmit: option.handler<(values: Values) => void>(),
      onScroll: option.handler<FormOptions<Values>["onScroll"]>(),
    },
    { panel: ({ gap, onScroll }) => ({ orientation: "vertical", scroll: true, gap, onScroll }) },
  );

/**
 * A column of controls with aligned labels. The form scrolls when the fields do not fit. Tab or Enter moves to the next
 * field. Enter on the last field submits the form, and so does Alt+Enter on any field. Each field is validated when it
 * loses the focus, and all fields are validated on submit.
 */
export class Form<Values> extends Panel<FormOptions<Values>> {
  readonly #options = defineOptions(this, formOptions<Values>, ({ fields }) => fields && this.#showFields(fields));
  readonly #context = defineWidget(this, {
    describe: () => ({ role: "form", state: this.#problem && `invalid: ${TextTools.plain(this.#problem)}` }),
    onUnmount: () => this.#check.cancel(),
    // Every control, including a custom one, is redrawn when its value changes, so this hook sees every change.
    beforeFrame: () => {
      this.#revalidate();
      this.#realignLabels();
    },
    keys: () => ({
      enter: { desc: "Next", run: () => this.#step(1) || this.submit() },
      "alt+enter": { desc: "Submit", run: () => this.submit() },
      up: () => this.#step(-1),
      down: () => this.#step(1),
    }),
  });
  #rows = new Map<string, FieldRow>();
  /** The states of all the controls at the last frame, while a field shows a message. */
  #statesWithErrors: unknown[] | undefined;
  readonly #check = new Latest();
  /** The message that `validate` returned for the whole form. */
  #problem: string | undefined;
  readonly #note = new Note(() => ({ problem: this.#problem }));
  /** The states of all the controls when `validate` last rejected them. */
  #rejectedStates: unknown[] | undefined;
  #submitting: Promise<boolean> | undefined;
  #widthOfControls = 0;

  constructor(options: FormOptions<Values>) {
    super();
    applyOptions(this, options);
  }

  /** Returns the current values of the controls, without validating them. */
  getValues(): Values {
    return Object.fromEntries([...this.#rows].map(([name, { field }]) => [name, field.control.getValue()])) as Values;
  }

  /** Sets the values of the given fields. If a control rejects its value, this throws and changes no field. */
  setValues(values: Partial<Values>): void {
    const changes = Object.entries(values).map(
      ([name, value]) =>
        [this.#rows.get(check.oneOf("field", name, [...this.#rows.keys()])) as FieldRow, value] as const,
    );
    const undos: (() => void)[] = [];
    try {
      for (const [{ field }, value] of changes.filter(([, value]) => value !== undefined)) {
        const before = field.control.getValue();
        field.control.setValue(value);
        undos.push(() => field.control.setValue(before));
      }
    } catch (error) {
      for (const undo of undos) undo();
      throw error;
    }
  }

  /**
   * Validates every field. Calls `onSubmit` if all are valid, and otherwise focuses the first invalid field. Resolves
   * to true if the form was submitted.
   */
  submit(): Promise<boolean> {
    this.#submitting ??= this.#submit().finally(() => {
      this.#submitting = undefined;
    });
    return this.#submitting;
  }

  async #submit(): Promise<boolean> {
    const rows = [...this.#rows.values()].filter(({ field }) => isInUse(field.control));
    const done = Promise.all(rows.map(async (row) => row.validate(true)));
    const checks = rows.map((row) => row.lastCheck);
    await done;
    // Text that was typed while an async validator ran has been neither validated nor submitted.
    const isOutdated = () => rows.some((row, at) => row.isOutdated || row.lastCheck !== checks[at]);
    if (isOutdated()) return false;
    if (!rows.some(({ isInvalid }) => isInvalid) && (this.#options.validate || this.#rejectedStates))
      await this.#validateTogether();
    if (isOutdated()) return false;
    const fault = rows.find(({ problem }) => problem !== undefined);
    fault?.field.control.focus();
    if (fault || this.#problem !== undefined) {
      (fault ?? this.#note).scrollIntoView();
      return false;
    }
    await this.#options.onSubmit?.(this.getValues());
    this.#context.reportSubmit();
    return true;
  }

  #validateTogether(): Promise<void> | undefined {
    const rows = [...this.#rows];
    const states = rows.map(([, { state }]) => state);
    const inUse = rows.filter(([, { field }]) => isInUse(field.control)).map(([name]) => name);
    const show = (objection: unknown) => {
      const problems = problemsIn(objection, [...this.#rows.keys()], inUse);
      for (const [name, row] of rows) row.setFormProblem(problems.get(name));
      this.#rejectedStates = problems.size > 0 ? states : undefined;
      if (problems.get(undefined) === this.#problem) return;
      this.#problem = problems.get(undefined);
      this.#note.invalidate();
      this.#setParts();
    };
    this.#rejectedStates &&= states;
    return this.#check.run(
      (signal) => this.#options.validate?.(this.getValues(), signal),
      show,
      // Show the error instead of throwing. Stopping the Screen would lose everything that the user has typed.
      (error) => show(`The check failed: ${TextTools.errorText(error)}`),
    );
  }

  get #fields(): Field<unknown>[] {
    return this.#options.fields.map(([, field]) => field);
  }

  /** A change to one control's minimum width can move the labels of all the fields. */
  #realignLabels(): void {
    const width = widthOfControls(this.#fields);
    if (width !== this.#widthOfControls) for (const row of this.#rows.values()) row.invalidateLabel();
    this.#widthOfControls = width;
  }

  #setParts(): void {
    this.#context.setParts([...this.#rows.values(), ...(this.#problem === undefined ? [] : [this.#note])]);
  }

  /** A field keeps its row, including its error message, for as long as the field has the same control. */
  #showFields(fields: [string, Field<unknown>][]): void {
    const old = this.#rows;
    this.#rows = new Map();
    for (const [name, field] of fields) {
      const row = old.get(name);
      const stays = row !== undefined && field.control.parent?.parent?.parent === row;
      if (stays) row.setField(field);
      this.#rows.set(name, stays ? row : new FieldRow(field, () => this.#fields));
    }
    this.#setParts();
  }

  /**
   * A message may be about another field too, so every field with a message is validated again when any value changes.
   */
  #revalidate(): void {
    const rows = [...this.#rows.values()];
    if (
      this.#rejectedStates &&
      !isSameState(
        this.#rejectedStates,
        rows.map(({ state }) => state),
      )
    )
      this.#context.watch(this.#validateTogether());
    const before = this.#statesWithErrors;
    this.#statesWithErrors = rows.some(({ mayShowError }) => mayShowError) ? rows.map(({ state }) => state) : undefined;
    const hasChanged = before !== undefined && !isSameState(before, this.#statesWithErrors);
    for (const row of rows)
      if (row.mayShowError && (hasChanged || row.isOutdated)) this.#context.watch(row.validate(true));
  }

  /** Returns whether there was a field to go to. */
  #step(by: 1 | -1): boolean {
    const rows = [...this.#rows.values()];
    const from = rows.findIndex(({ hasFocusWithin }) => hasFocusWithin);
    for (let at = from + by; rows[at]; at += by) {
      rows[at].focus();
      if (rows[at].hasFocusWithin) return true;
    }
    return false;
  }
}

import type { Objection } from "../../../base/verdict.js";
import { type Control, check, controlOf, defineWidget, Latest, Panel, TextTools, type View } from "../../kit/index.js";
import { LABEL_GAP, labelColumnWidth, POINTER_WIDTH } from "./form-labels.js";
import { Note, problemIn } from "./form-problems.js";

/** One field of a `Form`. */
export interface Field<Value> {
  /** The text to the left of the control. */
  label: string;
  /** The control that holds the field's value: a `TextInput`, another built-in control, or one of your own. */
  control: Control<Value>;
  /** Help text that is shown below the control while the control has the focus. */
  hint?: string | undefined;
  /**
   * Validates the field's value. Return `false` or an error message to reject the value. It may be async. `signal`
   * aborts when the value changes.
   */
  validate?: ((value: Value, signal: AbortSignal) => Objection | Promise<Objection>) | undefined;
}

export function checkedField(name: string, field: Field<unknown>): Field<unknown> {
  check.properties(`"${name}" field`, field, ["label", "control", "hint", "validate"]);
  check.string(`label of the field "${name}"`, field.label);
  check.string("hint", field.hint ?? "");
  if (field.validate !== undefined) check.callback("validate", field.validate);
  controlOf(field.control);
  return { ...field };
}

/** Whether the user can change a control. Only such controls are asked for and validated. */
export const isInUse = (control: Control<unknown>): boolean => controlOf(control).isEditable();

export const isSameState = (a: unknown, b: unknown): boolean =>
  process.getBuiltinModule("node:util").isDeepStrictEqual(a, b);

/** One validation: the control's state that was checked, and the result. */
interface Check {
  state: unknown;
  problem?: string;
  done?: Promise<void>;
}

/** One row of a form: the field's label, its control, and below them its hint or error message. */
export class FieldRow extends Panel {
  field: Field<unknown>;
  hasFocusWithin = false;
  readonly #text = new TextTools(this);
  readonly #labels: Panel[];
  readonly #note: Panel;
  readonly #check = new Latest();
  #checked: Check | undefined;
  #formProblem: string | undefined;

  /** `fields` returns all the fields of the form, whose labels share one column. */
  constructor(field: Field<unknown>, fields: () => Field<unknown>[]) {
    const tell = (hasFocus: boolean) => () => {
      this.hasFocusWithin = hasFocus;
      this.#note.invalidate();
      return hasFocus ? undefined : this.validate();
    };
    super({ orientation: "vertical", onFocus: tell(true), onBlur: tell(false) });
    this.field = field;
    defineWidget(this, {
      shownChild: () => (field.control.visible() ? undefined : -1),
      describe: () => ({
        role: "field",
        name: TextTools.plain(this.field.label),
        value: this.field.hint,
        state: this.problem && `invalid: ${TextTools.plain(this.problem)}`,
      }),
      onUnmount: () => {
        if (this.#check.isPending) this.#checked = undefined;
        this.#check.cancel();
      },
    });
    const columnWidth = (rowWidth: number) => labelColumnWidth(fields(), rowWidth, this.#text);
    // Only one of the two labels takes any room. The form's width decides which one.
    const above = this.#label((width) => columnWidth(width) === 0);
    const beside = this.#label((width) => width > POINTER_WIDTH);
    defineWidget(beside, { contentWidth: columnWidth });
    this.#labels = [above, beside];
    this.#note = new Note(() => ({
      problem: this.problem,
      hint: this.#check.isPending ? "Checking..." : this.hasFocusWithin ? (this.field.hint ?? "") : "",
    }));
    const input = new Panel({ children: [field.control, this.#note] });
    this.setChildren([above, new Panel({ orientation: "horizontal", gap: LABEL_GAP, children: [beside, input] })]);
  }

  get problem(): string | undefined {
    return isInUse(this.field.control) ? (this.#checked?.problem ?? this.#formProblem) : undefined;
  }

  /** Shows the message that the form's validator returned for this field. */
  setFormProblem(problem: string | undefined): void {
    if (problem !== this.#formProblem) this.#note.invalidate();
    this.#formProblem = problem;
  }

  /** Whether the field's own check has failed. */
  get isInvalid(): boolean {
    return isInUse(this.field.control) && this.#checked?.problem !== undefined;
  }

  /** Whether the row shows a validation error, or may show one soon. */
  get mayShowError(): boolean {
    return this.problem !== undefined || this.#check.isPending;
  }

  get lastCheck(): unknown {
    return this.#checked;
  }

  /** Whether the value has changed since it was validated. */
  get isOutdated(): boolean {
    return !this.#checked || !isSameState(this.#checked.state, this.state);
  }

  /** Returns a promise only while an async validator runs. With `again`, a finished check is repeated. */
  validate(again = false): Promise<void> | undefined {
    const { control, validate } = this.field;
    if (!isInUse(control)) return undefined;
    if (!this.isOutdated && (this.#check.isPending || !again))
      return this.#check.isPending ? this.#checked?.done : undefined;
    const checked: Check = { state: this.state };
    this.#checked = checked;
    const show = (objection: Objection) => {
      checked.problem = problemIn(objection);
      this.#note.invalidate();
      if (this.hasFocusWithin) this.scrollIntoView();
    };
    checked.done = this.#check.run(
      (signal) => controlOf(control).problem() ?? validate?.(control.getValue(), signal),
      show,
      // Show the error instead of throwing. Stopping the Screen would lose what the user typed in the other fields.
      (error) => show(`The check failed: ${TextTools.errorText(error)}`),
    );
    this.#note.invalidate();
    return checked.done;
  }

  get state(): unknown {
    return [this.field.control.getValue(), controlOf(this.field.control).problem()];
  }

  setField(field: Field<unknown>): void {
    this.field = field;
    this.invalidateLabel();
    this.#note.invalidate();
  }

  invalidateLabel(): void {
    for (const label of this.#labels) label.invalidate();
  }

  #label(isUsedAt: (width: number) => boolean): Panel {
    const label = new Panel({
      size: "content",
      content: (view) => this.#paintLabel(view),
      onEvent: (event) => event.type === "mouse" && event.action === "press" && this.field.control.focus(),
    });
    defineWidget(label, {
      describe: () => ({}),
      limits: () => ({ minHeight: 0, minWidth: 0 }),
      contentHeight: (width) => (isUsedAt(width) ? this.#labelRows(width).length : 0),
    });
    return label;
  }

  #labelRows(width: number): string[] {
    return this.#text.wrap(this.field.label, width - POINTER_WIDTH);
  }

  #paintLabel(view: View): void {
    const { look } = this;
    const { control } = this.field;
    const rows = this.#labelRows(view.width);
    const top = Math.max(0, Math.min(control.innerRow - this.innerRow, view.height - rows.length));
    const attr =
      this.hasFocusWithin && control.hasFocus()
        ? { ...look.accent, bold: true }
        : isInUse(control)
          ? undefined
          : look.muted;
    if (this.hasFocusWithin) view.text(top + 1, 1, this.#text.mark("pointer"), look.accent);
    for (const [y, row] of rows.entries()) view.text(top + y + 1, POINTER_WIDTH + 1, row, attr);
  }
}

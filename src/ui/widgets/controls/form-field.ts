import { aString, invalid, knownOptions } from "../../../base/check.js";
import { Latest } from "../../../base/latest.js";
import { type Objection, problemIn } from "../../../base/verdict.js";
import { ALARM } from "../../../color/theme.js";
import { causeOf } from "../../../text/cause.js";
import { inert } from "../../../text/measure.js";
import { wrap } from "../../../text/wrap.js";
import { checkHandlers } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { markFor, widthsOf } from "../marks.js";
import { inForms, textFormOf } from "./as-text.js";
import { BaseControl, type Control } from "./control.js";

/** One field of a `Form`. */
export interface Field<Value> {
  /** Stands to the left of the control. */
  label: string;
  /** A `TextInput`, any other control, or one of your own. */
  control: Control<Value>;
  /** Shown below the control while it has the focus. */
  hint?: string | undefined;
  /** Gives `false` or a text for a wrong value. It may be async, and is aborted when the value changes. */
  validate?: ((value: Value, signal: AbortSignal) => Objection | Promise<Objection>) | undefined;
}

export function checkField(name: string, field: Field<unknown>): void {
  knownOptions(`"${name}" field`, field, ["label", "control", "hint", "validate"]);
  aString(`label of the field "${name}"`, field.label);
  aString("hint", field.hint ?? "");
  checkHandlers(field, ["validate"]);
  checkControl(field.control);
}

export function checkControl(control: Control<unknown>): void {
  if (!(control instanceof Panel) || typeof control.getValue !== "function" || typeof control.setValue !== "function")
    throw invalid("control", control, "a Panel with getValue and setValue, such as a TextInput");
}

/** Whether the user can change it, and so is asked for it and answers for its value. */
export const isInUse = (control: Control<unknown>): boolean =>
  control.visible() && !textFormOf(control).isReadOnly && !(control instanceof BaseControl && control.isDisabled());

/** The state of a control that was validated, and what came of it. */
interface Check {
  state: unknown;
  problem?: string;
  done?: Promise<void>;
}

/** A field's label, its control and below that its hint or what is wrong. */
export class FieldRow extends Panel {
  readonly field: Field<unknown>;
  hasFocusWithin = false;
  readonly #note: Panel;
  readonly #check = new Latest();
  #checked: Check | undefined;

  constructor(field: Field<unknown>, labelWidth: () => number) {
    const tell = (hasFocus: boolean) => () => {
      this.hasFocusWithin = hasFocus;
      this.#note.invalidate();
      return hasFocus ? undefined : this.validate();
    };
    super({ orientation: "horizontal", gap: 2, onFocus: tell(true), onBlur: tell(false) });
    this.field = field;
    inForms.add(field.control);
    defineWidget(this, { shownChild: () => (field.control.visible() ? undefined : -1) });
    const label = new Panel({
      size: "content",
      content: (view) => this.#paintLabel(view),
      onEvent: (event) => event.type === "mouse" && event.action === "press" && field.control.focus(),
    });
    defineWidget(label, {
      contentWidth: (enough) => Math.min(labelWidth() + 2, Math.max(6, enough * 0.4)),
      contentHeight: (width) => this.#labelRows(width).length,
    });
    this.#note = new Panel({ size: "content", cache: true, content: (view) => this.#paintNote(view) });
    defineWidget(this.#note, {
      limits: () => ({ minHeight: 0 }),
      contentHeight: (width) => this.#noteRows(width).length,
    });
    this.setChildren([label, new Panel({ children: [field.control, this.#note] })]);
  }

  get problem(): string | undefined {
    return isInUse(this.field.control) ? this.#checked?.problem : undefined;
  }

  get lastCheck(): unknown {
    return this.#checked;
  }

  /** Whether the value has changed since it was validated. */
  get isOutdated(): boolean {
    return !this.#checked || !process.getBuiltinModule("node:util").isDeepStrictEqual(this.#checked.state, this.#state);
  }

  /** Returns a promise only while an async validator runs. With `again`, a finished check is repeated. */
  validate(again = false): Promise<void> | undefined {
    const { control, validate } = this.field;
    if (!isInUse(control)) return undefined;
    if (!this.isOutdated && (this.#check.isPending || !again))
      return this.#check.isPending ? this.#checked?.done : undefined;
    const checked: Check = { state: this.#state };
    this.#checked = checked;
    const show = (objection: Objection) => {
      checked.problem = problemIn(objection);
      this.#note.invalidate();
      if (this.hasFocusWithin) this.scrollIntoView();
    };
    checked.done = this.#check.run(
      (signal) => textFormOf(control).problem() ?? validate?.(control.getValue(), signal),
      show,
      // Ending the Screen would cost the user all the other fields.
      (error) => show(`The check failed: ${causeOf(error)}`),
    );
    this.#note.invalidate();
    return checked.done;
  }

  get #state(): unknown {
    return [this.field.control.getValue(), textFormOf(this.field.control).problem()];
  }

  #labelRows(width: number): string[] {
    return wrap(this.field.label, Math.max(1, width - 2), widthsOf(this));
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
    if (this.hasFocusWithin) view.text(top + 1, 1, markFor("pointer", widthsOf(this)), look.accent);
    for (const [y, row] of rows.entries()) view.text(top + y + 1, 3, row, attr);
    // Any control, a user's too, has been drawn again when its value has changed. What was said of the old one must go.
    if ((this.problem !== undefined || this.#check.isPending) && this.isOutdated)
      queueMicrotask(() => this.notify(async () => this.validate()));
  }

  #noteRows(width: number): string[] {
    const hint = this.hasFocusWithin ? (this.field.hint ?? "") : "";
    const text =
      this.problem === undefined ? (this.#check.isPending ? "Checking..." : hint) : `! ${inert(this.problem)}`;
    return text === "" ? [] : wrap(text, width, widthsOf(this), { indent: this.problem === undefined ? 0 : 2 });
  }

  #paintNote(view: View): void {
    for (const [y, row] of this.#noteRows(view.width).entries())
      view.text(y + 1, 1, row, this.problem === undefined ? this.look.muted : undefined);
    if (this.problem !== undefined) view.text(1, 1, "!", ALARM);
  }
}

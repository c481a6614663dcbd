import { invalid, lookUp, whole } from "../../../base/check.js";
import { checkHandlers, type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel } from "../../tree/panel.js";
import { checkField, type Field, FieldRow, isInUse } from "./form-field.js";

/** The fields of a form by name, from the top down. */
export type Fields<Values> = { [Name in keyof Values]: Field<Values[Name]> };

/** Options of {@link Form}. */
export interface FormOptions<Values> extends WidgetOptions {
  /** At least one. */
  fields: Fields<Values>;
  /** The blank rows between fields. Default 0. */
  gap?: number | undefined;
  /** Called with the values once all of them are valid. It may be async. */
  onSubmit?: ((values: NoInfer<Values>) => void) | undefined;
}

export function checkedFields<Values>(fields: Fields<Values>): [string, Field<unknown>][] {
  const entries = Object.entries(
    typeof fields === "object" && fields !== null && !Array.isArray(fields) ? fields : {},
  ) as [string, Field<unknown>][];
  if (entries.length === 0) throw invalid("fields", fields, "an object with at least one field by name");
  for (const [name, field] of entries) checkField(name, field);
  if (new Set(entries.map(([, { control }]) => control)).size < entries.length)
    throw new Error("Two fields have the same control");
  return entries;
}

/**
 * Controls with aligned labels, which scroll when they do not fit. Tab or Enter goes to the next field; Enter on the
 * last, or Alt+Enter on any, submits. A field is validated when it is left, and all of them on submitting.
 */
export class Form<Values> extends Panel {
  readonly #rows: Map<string, FieldRow>;
  readonly #onSubmit: FormOptions<Values>["onSubmit"];
  #submitting: Promise<boolean> | undefined;

  constructor(options: FormOptions<Values>) {
    const own = widgetOptions("Form", options, ["fields", "gap", "onSubmit"]);
    super({ ...own, orientation: "vertical", scroll: true, gap: whole("gap", options.gap ?? 0, 0) });
    checkHandlers(options, ["onSubmit"]);
    const fields = checkedFields(options.fields);
    const labelWidth = () => fields.reduce((most, [, { label }]) => Math.max(most, this.terminal.text.width(label)), 0);
    this.#rows = new Map(fields.map(([name, field]) => [name, new FieldRow(field, labelWidth)]));
    this.#onSubmit = options.onSubmit;
    this.setChildren([...this.#rows.values()]);
    this.bindKeys({
      enter: { desc: "Next", run: () => this.#step(1) || this.submit() },
      "alt+enter": { desc: "Submit", run: () => this.submit() },
      up: () => this.#step(-1),
      down: () => this.#step(1),
    });
  }

  /** What the controls hold now, valid or not. */
  getValues(): Values {
    return Object.fromEntries([...this.#rows].map(([name, { field }]) => [name, field.control.getValue()])) as Values;
  }

  /** Sets some of the controls, or if one of the values is wrong throws and sets none. */
  setValues(values: Partial<Values>): void {
    const changes = Object.entries(values).map(
      ([name, value]) => [lookUp("field", name, Object.fromEntries(this.#rows)), value] as const,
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

  /** Validates every field, and then calls `onSubmit` or gives the first fault the focus. Resolves to whether it submitted. */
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
    // What was typed while a check ran has been neither checked nor submitted.
    if (rows.some((row, at) => row.isOutdated || row.lastCheck !== checks[at])) return false;
    const fault = rows.find(({ problem }) => problem !== undefined);
    fault?.field.control.focus();
    fault?.scrollIntoView();
    if (fault === undefined) await this.#onSubmit?.(this.getValues());
    return fault === undefined;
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

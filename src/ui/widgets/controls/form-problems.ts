import type { Objection } from "../../../base/verdict.js";
import { check, defineWidget, Panel, TextTools, type View } from "../../kit/index.js";

/** The result of a form's validator: one message for the whole form, or messages keyed by field name. */
export type FormObjection<Values> = Objection | { [Name in keyof Values]?: Objection };

/** Validates the values of a form together. It may be async. Its signal aborts when a value changes. */
export type FormValidator<Values> = (
  values: Values,
  signal: AbortSignal,
) => FormObjection<Values> | Promise<FormObjection<Values>>;

/** Converts a validator's result to an error message. Returns `undefined` if the validator accepted the value. */
export function problemIn(objection: unknown): string | undefined {
  if (objection === false) return "That is not a valid answer";
  return typeof objection === "string" && objection !== "" ? objection : undefined;
}

/** Returns the messages by field name. Messages that belong to no active field are under the key `undefined`. */
export function problemsIn(
  objection: unknown,
  names: readonly string[],
  inUse: readonly string[],
): Map<string | undefined, string> {
  const problems = new Map<string | undefined, string>();
  const isByName = typeof objection === "object" && objection !== null;
  for (const [name, given] of isByName ? Object.entries(objection) : [[undefined, objection] as const]) {
    if (name !== undefined) check.oneOf("field that validate names", name, names);
    const [key, problem] = [inUse.find((other) => other === name), problemIn(given)];
    if (problem !== undefined && !problems.has(key)) problems.set(key, problem);
  }
  return problems;
}

/** Wrapped text below a field or a form: an error message, or else a hint. Without either, the note takes no rows. */
export class Note extends Panel {
  readonly #text = new TextTools(this);
  readonly #content: () => { problem: string | undefined; hint?: string };

  constructor(content: () => { problem: string | undefined; hint?: string }) {
    super({ size: "content", cache: true });
    this.#content = content;
    defineWidget(this, {
      // The field or the form already announces this text.
      describe: () => ({}),
      limits: () => ({ minHeight: 0 }),
      contentHeight: (width) => this.#rows(width).length,
    });
  }

  protected override paint(view: View): void {
    const { muted, error } = this.look;
    const isProblem = this.#content().problem !== undefined;
    for (const [y, row] of this.#rows(view.width).entries()) view.text(y + 1, 1, row, isProblem ? error : muted);
    if (isProblem) view.text(1, 1, "!", error ? { ...error, bold: true } : TextTools.alarm);
  }

  #rows(width: number): string[] {
    const { problem, hint = "" } = this.#content();
    const text = problem === undefined ? hint : `! ${TextTools.plain(problem)}`;
    return text === "" ? [] : this.#text.wrap(text, width, { indent: problem === undefined ? 0 : 2 });
  }
}

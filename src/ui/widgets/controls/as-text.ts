// A control as a line of text: for a summary, a pipe or a screen reader.
import type { Verdict } from "../../../base/verdict.js";
import { fold } from "../../../text/fold.js";
import type { Control } from "./control.js";
import { parseNumber } from "./parse-number.js";

export interface TextForm<Value> {
  /** Its value as the user would say it. */
  describe(): string;
  /** `sawMenu` tells a typed line from a piped one, for which nobody was shown numbers. */
  parse(line: string, sawMenu: boolean): Verdict<Value>;
  /** What is wrong with what it holds, whatever a validator says. */
  problem(): string | undefined;
  menu(): string[];
  isSecret: boolean;
  isReadOnly: boolean;
}

const forms = new WeakMap<object, Partial<TextForm<unknown>>>();

export function defineTextForm<Value>(control: Control<Value>, form: Partial<TextForm<Value>>): void {
  forms.set(control, form);
}

function parseLike(value: unknown, line: string): Verdict<unknown> {
  if (typeof value === "string") return { answer: line };
  if (typeof value === "number") return parseNumber(line, {});
  if (typeof value !== "boolean") return { problem: "This cannot be answered with a line of text" };
  const word = fold(line.trim());
  const answer = /^(y|yes|true|on|1)$/.test(word);
  return answer || /^(n|no|false|off|0)$/.test(word) ? { answer } : { problem: "Answer yes or no" };
}

/** A control that has not said otherwise goes by the type of its value. */
export function textFormOf<Value>(control: Control<Value>): TextForm<Value> {
  return {
    describe() {
      const value = control.getValue();
      return typeof value === "boolean" ? (value ? "Yes" : "No") : String(value ?? "");
    },
    parse: (line) => parseLike(control.getValue(), line),
    problem: () => undefined,
    menu: () => [],
    isSecret: false,
    isReadOnly: false,
    ...forms.get(control),
  } as TextForm<Value>;
}

/** The controls whose problems a form tells, so that they need not. */
export const inForms = new WeakSet<object>();

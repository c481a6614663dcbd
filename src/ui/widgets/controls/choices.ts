import { check, Matcher, TextTools, type Verdict } from "../../kit/index.js";

/** One choice in a prompt or a control. A plain string can be used instead, as both the label and the value. */
export interface Choice<Value = string> {
  /** The text of the choice. */
  label: string;
  /** The value that is returned when the user picks this choice. Default: the label. */
  value?: Value | undefined;
  /** Extra text to show after the label. */
  hint?: string | undefined;
  /** Disables the choice. A disabled choice is shown but cannot be picked. */
  disabled?: boolean | undefined;
}

/** The type of a choice's value: its `value`, or its label if it has no `value`. */
export type ValueOf<Given> = Given extends string
  ? Given
  : Given extends Record<"value", infer Value>
    ? Value
    : "value" extends keyof Given
      ? [Given["value"]] extends [undefined]
        ? Given[keyof Given & "label"]
        : Exclude<Given["value"], undefined>
      : Given[keyof Given & "label"];

export type Entry<Value> = Choice<Value> & { value: Value };

export function checkedEntries<Value>(choices: readonly (string | Choice<Value>)[]): Entry<Value>[] {
  return check.array("choices", choices).map((given) => {
    if (typeof given === "string") return { label: given, value: given as Value };
    if (typeof given !== "object") throw check.invalid("choice", given, "a string, or an object with a label");
    check.properties("choice", given, ["label", "value", "hint", "disabled"]);
    check.string("hint", given.hint ?? "");
    return {
      ...given,
      value: ("value" in given ? given.value : given.label) as Value,
      label: check.string("label", given.label),
    };
  });
}

/** Checks and converts choices for a control in which one choice must be selected. */
export function entriesOf<Value>(choices: readonly (string | Choice<Value>)[]): Entry<Value>[] {
  const entries = checkedEntries(choices);
  if (entries.every(({ disabled }) => disabled))
    throw check.invalid("choices", choices, "at least one that can be chosen");
  return entries;
}

/** Finds the choice with this value. An object that was recreated matches an equal object. */
export function findEntry<Value>(value: Value, entries: readonly Entry<Value>[]): Entry<Value> | undefined {
  const same = entries.find((entry) => Object.is(entry.value, value));
  if (same || typeof value !== "object") return same;
  const { isDeepStrictEqual } = process.getBuiltinModule("node:util");
  return entries.find((entry) => isDeepStrictEqual(entry.value, value));
}

/**
 * Finds the choice that the user picked when the question was last asked. The value is compared first, and then the
 * label.
 */
export const earlierEntry = <Value>(
  value: Value,
  label: string,
  entries: readonly Entry<Value>[],
): Entry<Value> | undefined => findEntry(value, entries) ?? entries.find((entry) => entry.label === label);

/** Returns the choice with this value, or throws. `what` names the option in the error message. */
export function entryWith<Value>(what: string, value: Value, entries: readonly Entry<Value>[]): Entry<Value> {
  const entry = findEntry(value, entries);
  if (entry === undefined) throw check.invalid(what, value, "the value of one of the choices");
  return entry;
}

export function menuOf(entries: readonly Entry<unknown>[]): string[] {
  return entries.map(
    ({ label, hint, disabled }, index) =>
      `  ${index + 1}. ${label}${hint ? ` (${hint})` : ""}${disabled ? " (not available)" : ""}`,
  );
}

/**
 * Finds the choice that a typed or piped word refers to. The word may be a label, a value, a number, or a prefix of
 * exactly one label.
 */
export function parseChoice<Value>(
  entries: readonly Entry<Value>[],
  word: string,
  sawMenu: boolean,
  text: TextTools,
): Verdict<Entry<Value>> {
  const wanted = Matcher.fold(word.trim());
  const starting = wanted === "" ? [] : entries.filter(({ label }) => Matcher.fold(label).startsWith(wanted));
  const numbered = /^\d+$/.test(wanted) ? entries[Number(wanted) - 1] : undefined;
  const entry =
    (sawMenu ? numbered : undefined) ??
    entries.find(({ label }) => label === word.trim()) ??
    starting.find(({ label }) => Matcher.fold(label) === wanted) ??
    entries.find(({ value }) => value === word.trim()) ??
    numbered ??
    (starting.length === 1 && !/^\d+$/.test(wanted) ? starting[0] : undefined);
  if (entry?.disabled) return { problem: `"${TextTools.plain(entry.label)}" is not available` };
  const typed = text.truncate(TextTools.plain(word), 40);
  return entry
    ? { answer: entry }
    : { problem: `"${typed}" is not a choice, nor a number from 1 to ${entries.length}` };
}

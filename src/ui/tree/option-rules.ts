import { aFlag, aFunction, aNumber, anArray, aString, oneOf } from "../../base/check.js";
import { type Attr, checkedAttr } from "../../style/attr.js";

/**
 * What must be redone when an option changes. `"paint"` redraws the widget. `"layout"` also measures it again.
 * `"state"` is for an option that the user or a method can change too, such as a value or a selection. The widget is
 * notified each time a state option is set, and must call `invalidate()` itself if anything differs.
 */
export type Invalidation = "nothing" | "paint" | "layout" | "state";

/** How one option is checked, what its default is, and what a change of it invalidates. */
export interface OptionRule<Value> {
  /** Throws for a wrong value, and otherwise returns the value to keep. It is not called for `undefined`. */
  check(value: never, name: string): Value;
  /** The value while the option is absent or `undefined`. */
  readonly default: Value;
  /** What a change invalidates. */
  readonly invalidates: Invalidation;
  /** Makes `check` receive `undefined` too, so that it can reject a missing value. */
  readonly isRequired?: boolean | undefined;
  /** Treats `null` as an ordinary value. Otherwise `null` restores the default. */
  readonly acceptsNull?: boolean | undefined;
  /** How many levels of arrays and plain objects are compared to tell whether the value has changed. Default 8. */
  readonly depth?: number | undefined;
}

/** The allowed range of a number option. */
export interface NumberRange {
  /** The minimum value. By default there is no minimum, but the number must be finite. */
  min?: number | undefined;
  /** The maximum value, which may be `Infinity`. By default there is no maximum, but the number must be finite. */
  max?: number | undefined;
  /** Rounds the value down. */
  whole?: boolean | undefined;
}

/** Builds the rules of a table of options. Most builders take the default first, and then what a change invalidates. */
export interface OptionBuilders {
  /** `true` or `false`. */
  flag(fallback: boolean, invalidates: Invalidation): OptionRule<boolean>;
  /** A string. */
  string<Fallback extends string | undefined>(
    fallback: Fallback,
    invalidates: Invalidation,
  ): OptionRule<string | Fallback>;
  /** A number within a range. */
  number<Fallback extends number | undefined>(
    fallback: Fallback,
    invalidates: Invalidation,
    range?: NumberRange,
  ): OptionRule<number | Fallback>;
  /** One of a few values. */
  oneOf<const Value>(fallback: NoInfer<Value>, invalidates: Invalidation, values: readonly Value[]): OptionRule<Value>;
  /** An array, which is empty by default. Its items are compared by identity. */
  array<Item>(invalidates: Invalidation): OptionRule<readonly Item[]>;
  /** Text attributes, which are absent by default. A change draws the widget again. */
  attr(): OptionRule<Attr | undefined>;
  /** An event handler, which is absent by default. A change invalidates nothing. */
  handler<Handler>(): OptionRule<Handler | undefined>;
  /** A function that the widget calls to get a result, such as a label. */
  callback<Callback>(fallback: NoInfer<Callback>, invalidates: Invalidation): OptionRule<Callback>;
  /** Any other value, with a check of your own. */
  custom<Value, const Fallback = Value>(
    fallback: Fallback,
    invalidates: Invalidation,
    check: (value: never, name: string) => Value,
  ): OptionRule<Value | Fallback>;
  /** A value that has no default, so the constructor needs it. */
  required<Value>(invalidates: Invalidation, check: (value: never, name: string) => Value): OptionRule<Value>;
}

function rule<Value>(fallback: Value, invalidates: Invalidation, check: OptionRule<Value>["check"]): OptionRule<Value> {
  return { check, default: fallback, invalidates };
}

/** Builds the rules of a table of options, for `declareOptions`. */
export const option: OptionBuilders = {
  flag: (fallback, invalidates) => rule(fallback, invalidates, (value, name) => aFlag(name, value)),
  string: (fallback, invalidates) => option.custom(fallback, invalidates, (value, name) => aString(name, value)),
  number: (fallback, invalidates, { min, max, whole } = {}) =>
    option.custom(fallback, invalidates, (value, name) =>
      (whole ? Math.floor : Number)(aNumber(name, value, min, max)),
    ),
  oneOf: (fallback, invalidates, values) => rule(fallback, invalidates, (value, name) => oneOf(name, value, values)),
  array: (invalidates) => ({
    default: [],
    invalidates,
    depth: 1,
    // The array is copied, so that a later value is compared with the items as they were. For a state option, the
    // widget does the comparison itself.
    check: (value, name) => (invalidates === "state" ? anArray(name, value) : [...anArray<never>(name, value)]),
  }),
  attr: () => rule<Attr | undefined>(undefined, "paint", checkedAttr),
  handler: () => option.callback(undefined, "nothing"),
  callback: (fallback, invalidates) => rule(fallback, invalidates, (value, name) => aFunction(name, value)),
  custom: rule as OptionBuilders["custom"],
  required: (invalidates, check) => ({ check, default: undefined as never, invalidates, isRequired: true }),
};

/** Returns the value to store for an option: `given` after its check, or the default. */
export function checkedOption<Value>(rule: OptionRule<Value>, name: string, given: unknown): Value {
  const isAbsent = given === undefined || (given === null && !rule.acceptsNull);
  return isAbsent && !rule.isRequired ? rule.default : rule.check(given as never, name);
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Compares arrays and plain objects by their content, down to `depth` levels, and all else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isEqual(item, b[at], depth - 1));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  for (const name in a) if (!isEqual(a[name], b[name], depth - 1)) return false;
  for (const name in b) if (!(name in a) && b[name] !== undefined) return false;
  return true;
}

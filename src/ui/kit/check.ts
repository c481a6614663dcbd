import { aFlag, aFunction, aNumber, anArray, aString, invalid, knownOptions, oneOf, whole } from "../../base/check.js";
import { parseKeyName } from "../../input/key-names.js";
import { type Attr, checkedAttr } from "../../style/attr.js";

/**
 * Validators for single values. Each returns the value, or throws a `TypeError` that names `what` and the valid values.
 */
export interface Checks {
  /** Checks that `value` is a string. */
  string(what: string, value: unknown): string;
  /** Checks that `value` is a number within a range. By default, any finite number is valid. */
  number(what: string, value: unknown, min?: number, max?: number): number;
  /** Checks that `value` is a number within a range, and rounds it down. */
  whole(what: string, value: unknown, min?: number, max?: number): number;
  /** Checks that `value` is a boolean. For `undefined`, returns `fallback`, which defaults to `false`. */
  flag(what: string, value: unknown, fallback?: boolean): boolean;
  /** Checks that `value` is one of `valid`. */
  oneOf<const Value>(what: string, value: unknown, valid: readonly Value[]): Value;
  /** Checks that `value` is an array. */
  array<Item>(what: string, value: readonly Item[]): readonly Item[];
  /** Checks that `value` is a function. */
  callback<Callback>(what: string, value: Callback): Callback;
  /** Checks that `value` is an object whose property names are all in `valid`. */
  properties(what: string, value: object, valid: readonly string[]): void;
  /** Checks text attributes, and returns a copy. `undefined` is valid too. */
  attr(attr: Attr | undefined): Attr | undefined;
  /** Checks that `name` is a valid key name, such as `"ctrl+s"`. */
  keyName(name: string): string;
  /** Creates the error to throw when a check of your own fails. */
  invalid(what: string, value: unknown, expected: string): TypeError;
}

/** Checks of single values, for custom option rules and for the arguments of methods. */
export const check: Checks = {
  string: aString,
  number: aNumber,
  whole,
  flag: aFlag,
  oneOf,
  array: anArray,
  callback: aFunction,
  properties: knownOptions,
  attr: checkedAttr,
  keyName: (name) => parseKeyName(name) && name,
  invalid,
};

import { aFlag, aFunction, aNumber, anArray, aString, invalid, knownOptions, oneOf, whole } from "../../base/check.js";
import { parseKeyName } from "../../input/key-names.js";
import { type Attr, checkedAttr } from "../../style/attr.js";

/** Checks of single values. Each returns the value, or throws a `TypeError` that names `what` and the valid values. */
export interface Checks {
  /** A string. */
  string(what: string, value: unknown): string;
  /** A number within a range. By default, any finite number. */
  number(what: string, value: unknown, min?: number, max?: number): number;
  /** The same, rounded down. */
  whole(what: string, value: unknown, min?: number, max?: number): number;
  /** `true` or `false`. `undefined` gives `fallback`, which defaults to `false`. */
  flag(what: string, value: unknown, fallback?: boolean): boolean;
  /** One of `valid`. */
  oneOf<const Value>(what: string, value: unknown, valid: readonly Value[]): Value;
  /** An array. */
  array<Item>(what: string, value: readonly Item[]): readonly Item[];
  /** A function. */
  callback<Callback>(what: string, value: Callback): Callback;
  /** An object that has no other properties than `valid`. */
  properties(what: string, value: object, valid: readonly string[]): void;
  /** Text attributes, or `undefined`. The result is a copy. */
  attr(attr: Attr | undefined): Attr | undefined;
  /** The name of a key, such as `"ctrl+s"`. */
  keyName(name: string): string;
  /** The error to throw for any other wrong value. */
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

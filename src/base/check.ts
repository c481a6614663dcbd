/** A value as an error message should show it: quoted, escaped and short. */
export function show(value: unknown): string {
  let shown: string;
  try {
    shown = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    shown = Object.prototype.toString.call(value);
  }
  if (typeof value === "function") return "a function";
  return shown.length > 80 ? `${shown.slice(0, 77)}...` : shown;
}

export function invalid(what: string, value: unknown, expected: string): TypeError {
  return new TypeError(`Invalid ${what} ${show(value)}: expected ${expected}`);
}

export function oneOf<const T>(what: string, value: unknown, valid: readonly T[]): T {
  if (valid.includes(value as T)) return value as T;
  throw invalid(what, value, `one of ${valid.map(show).join(", ")}`);
}

/** The entry of `table` that `name` stands for. */
export function lookUp<T>(what: string, name: unknown, table: Readonly<Record<string, T>>): T {
  return table[oneOf(what, name, Object.keys(table))];
}

export function aNumber(what: string, value: unknown, min = -Number.MAX_VALUE, max = Number.MAX_VALUE): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  if (min === -Number.MAX_VALUE)
    throw invalid(what, value, max < Number.MAX_VALUE ? `a number of at most ${max}` : "a finite number");
  const range = max >= Number.MAX_VALUE ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalid(what, value, `a number ${range}`);
}

/** Fractions are floored, so that `cols / 2` is a valid coordinate. */
export function whole(what: string, value: unknown, min?: number, max?: number): number {
  return Math.floor(aNumber(what, value, min, max));
}

/** A count that may be `Infinity`. */
export function limit(what: string, value: unknown, min = 0): number {
  return whole(what, value, min, Infinity);
}

export function aFlag(what: string, value: unknown, fallback = false): boolean {
  return oneOf(what, value ?? fallback, [true, false]);
}

export function aString(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw invalid(what, value, "a string");
}

export function aFunction<T>(what: string, value: T): T {
  if (typeof value === "function") return value;
  throw invalid(what, value, "a function");
}

export function anArray<T>(what: string, value: readonly T[]): readonly T[] {
  if (Array.isArray(value)) return value;
  throw invalid(what, value, "an array");
}

/** Throws for a key that `valid` does not list: a misspelt option would otherwise be ignored in silence. */
export function knownOptions(what: string, options: object, valid: readonly string[]): void {
  if (typeof options !== "object" || options === null) throw invalid(`${what} options`, options, "an object");
  for (const key of Object.keys(options)) if (!valid.includes(key)) oneOf(`${what} option`, key, valid);
}

/** Copies `options` without the `undefined` values. Those values would overwrite the defaults in an object spread. */
export function defined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}

/** Throws unless each of these options is absent or a function. */
export function checkHandlers(options: object, names: readonly string[]): void {
  for (const name of names) if (Reflect.get(options, name) !== undefined) aFunction(name, Reflect.get(options, name));
}

import { TextTools } from "../../kit/index.js";

/**
 * A number as people write it: with a sign, a currency, commas between thousands, an exponent, a unit or more words.
 */
const WRITTEN =
  /^([-−+]?)\p{Sc}?([-−]?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?|\.\d+)(e[-+]?\d+)?\s?([%°/\p{Sc}\p{L}]*)(\s.*|(?<=[dhm])(?:[\d.]+[hms]+)+)?$/iu;
const CLOCK = /^(\d{1,9}(?::\d\d){1,2}(?:\.\d+)?)(?:\s?([ap])m)?$/i;
const SIZE = /^(?:([kKMGTP])|([kmgtp])(?=i?b))(i?)(?:[Bb]|bit|bps|Hz|W)?(?:\/s)?$/;
// biome-ignore format: a table
const SECONDS = new Map(Object.entries({
  ns: 1e-9, "\u00b5s": 1e-6, "\u03bcs": 1e-6, us: 1e-6, ms: 1e-3, s: 1, sec: 1, second: 1, m: 60, min: 60, minute: 60,
  h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400, w: 604_800, wk: 604_800, week: 604_800,
  mo: 2_629_746, month: 2_629_746, y: 31_556_952, yr: 31_556_952, year: 31_556_952,
}));
/** A column holds either durations or lengths, so lengths only need to be correct relative to `m`. */
const MEASURES = new Map(Object.entries({ mm: 60e-3, cm: 60e-2, km: 60e3, mg: 1e-3, kg: 1e3 }));

function secondsIn(unit: string): number | undefined {
  const name = unit.length > 1 ? unit.toLowerCase() : unit;
  return SECONDS.get(name) ?? SECONDS.get(name.replace(/s$/, ""));
}

/** Converts a time to the unit of its last field, so that 1:02:03 sorts after 59:00. */
function timeOn([, fields, half]: RegExpExecArray): number {
  const [first, ...others] = fields.split(":").map(Number);
  return others.reduce((sum, field) => 60 * sum + field, half ? (first % 12) + (/p/i.test(half) ? 12 : 0) : first);
}

/** `rest` may hold the remainder of a duration, such as the "30m" of "1h 30m". */
function sizeOf(number: number, unit: string, rest: string): number {
  const [, upper, lower, binary] = SIZE.exec(unit) ?? [];
  const prefix = (upper ?? lower)?.toUpperCase();
  if (prefix) return number * (binary ? 1024 : 1000) ** ("KMGTP".indexOf(prefix) + 1);
  const seconds = secondsIn(unit);
  if (seconds === undefined) return number * (MEASURES.get(unit) ?? 1);
  return [...rest.slice(0, 40).matchAll(/(\d+(?:\.\d+)?) ?([a-z]+)/g)].reduce(
    (sum, [, count, name]) => sum + Number(count) * (secondsIn(name) ?? 0),
    number * seconds,
  );
}

const MOST_CACHED = 4096;
const keys = new Map<string, number>();

/** Returns the sort key of a cell: the number that the cell shows, or else its text without styles. */
function keyOf(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const known = keys.get(value);
  if (known !== undefined) return known;
  const text = TextTools.unstyled(value).trim();
  const clock = CLOCK.exec(text);
  if (clock) return timeOn(clock);
  const [, sign, innerSign, digits, exponent = "", unit, rest = ""] = WRITTEN.exec(text) ?? [];
  if (digits === undefined) return text;
  const size = sizeOf(Number(digits.replaceAll(",", "") + exponent), unit, rest);
  const key = /[-−]/.test(sign + innerSign) ? -size : size;
  if (keys.size >= MOST_CACHED) keys.clear();
  keys.set(value, key);
  return key;
}

let collator: Intl.Collator | undefined;

function collate(a: string, b: string): number {
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return collator.compare(a, b);
}

/** Missing values sort first, then numbers and dates by value, and then text in dictionary order. */
export function compareValues(first: unknown, second: unknown): number {
  const [a, b] = [keyOf(first), keyOf(second)];
  const rank = (key: unknown) =>
    key === undefined || key === null || key === "" || Number.isNaN(key) ? 0 : typeof key === "string" ? 2 : 1;
  if (rank(a) !== rank(b) || rank(a) === 0) return rank(a) - rank(b);
  if (typeof a === "string") return collate(a, b as string);
  if ((a as number) < (b as number)) return -1;
  if ((a as number) > (b as number)) return 1;
  return typeof first === "string" && typeof second === "string" && first !== second
    ? collate(TextTools.unstyled(first), TextTools.unstyled(second))
    : 0;
}

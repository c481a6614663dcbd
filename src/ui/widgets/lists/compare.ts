import { BoundedCache } from "../../../base/cache.js";
import { strip } from "../../../text/measure.js";

/** A number as people write it: with a sign, a currency, commas between thousands, an exponent or a unit. */
const WRITTEN = /^([-−+]?)[$€£¥]?([-−]?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?|\.\d+)(e[-+]?\d+)? ?([%°a-zµ/]{0,5})$/i;
const SIZE = /^([kKMGTP])(i?)B?(?:\/s)?$/;
const TIMES = new Map(Object.entries({ ns: 1e-9, µs: 1e-6, us: 1e-6, ms: 1e-3, min: 60, h: 3600, d: 86_400 }));

function scaleOf(unit: string): number {
  const [, prefix, binary] = SIZE.exec(unit) ?? [];
  return prefix ? (binary ? 1024 : 1000) ** ("KMGTP".indexOf(prefix.toUpperCase()) + 1) : (TIMES.get(unit) ?? 1);
}

const keys = new BoundedCache<string, number | string>(4096);

/** What the user reads in a cell: a number, or text without its styles. */
function keyOf(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const known = keys.get(value);
  if (known !== undefined) return known;
  const text = strip(value).trim();
  const [, sign, innerSign, digits, exponent = "", unit] = WRITTEN.exec(text) ?? [];
  if (digits === undefined) return text;
  const size = Number(digits.replaceAll(",", "") + exponent) * scaleOf(unit);
  return keys.remember(value, /[-−]/.test(sign + innerSign) ? -size : size);
}

let collator: Intl.Collator | undefined;

/** Missing values come first, then numbers and dates by size, and then text as a dictionary has it. */
export function compareValues(first: unknown, second: unknown): number {
  const [a, b] = [keyOf(first), keyOf(second)];
  const rank = (key: unknown) =>
    key === undefined || key === null || key === "" || Number.isNaN(key) ? 0 : typeof key === "string" ? 2 : 1;
  if (rank(a) !== rank(b) || rank(a) === 0) return rank(a) - rank(b);
  if (typeof a !== "string") return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return collator.compare(a, b as string);
}

import { aFlag, aNumber } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import type { Verdict } from "../../../base/verdict.js";

/** Which numbers are allowed. */
export interface NumberRules {
  /** The least. */
  min?: number | undefined;
  /** The greatest. */
  max?: number | undefined;
  /** Allows only whole numbers. */
  integer?: boolean | undefined;
}

export function checkedRules({ min, max, integer }: NumberRules): NumberRules {
  if (min !== undefined) aNumber("min", min, -Infinity, Infinity);
  if (max !== undefined) aNumber("max", max, min ?? -Infinity, Infinity);
  return { min, max, integer: aFlag("integer", integer) };
}

/** Reads a number as it is typed. One with a comma or a space in it is refused, since countries read those differently. */
export function parseNumber(line: string, { min = -Infinity, max = Infinity, integer }: NumberRules): Verdict<number> {
  const text = line
    .replace(/[０-９．，＋－]/g, (char) => char.normalize("NFKC"))
    .replace("−", "-")
    .trim();
  if (/^[-+]?\d+,\d+$/.test(text))
    return { problem: `${text} can be read two ways: write ${text.replace(",", "")} or ${text.replace(",", ".")}` };
  if (integer && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text))
    return { problem: `${text} can be read two ways: write a whole number without a point` };
  if (/^[-+]?\d[\d\s,.'_]*$/.test(text) && /[\s,'_]|\..*\./.test(text))
    return { problem: "Write the number without separators" };
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return { problem: "Type a number" };
  const answer = Number(text) + 0;
  if (answer < min || answer > max) {
    const range = max === Infinity ? `at least ${min}` : min === -Infinity ? `at most ${max}` : `from ${min} to ${max}`;
    return { problem: `It must be ${range}` };
  }
  if (!Number.isFinite(answer) || (/^[-+]?\d+(\.0*)?$/.test(text) && BigInt(text.split(".")[0]) !== BigInt(answer)))
    return { problem: "It has too many digits to be kept exactly" };
  return integer && !Number.isInteger(answer) ? { problem: "It must be a whole number" } : { answer };
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** `start` plus `count` steps, without the error that fractions leave, as in 0.1 + 0.2. */
export const stepped = (start: number, step: number, count = 1): number =>
  Number((start + step * count).toFixed(clamp(Math.max(decimalsOf(start), decimalsOf(step)), 0, 100)));

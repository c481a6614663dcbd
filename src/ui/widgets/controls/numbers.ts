import { check, clamp, type NumberRules } from "../../kit/index.js";

export function checkedRules({ min, max, integer }: NumberRules): NumberRules {
  if (min !== undefined) check.number("min", min, -Infinity, Infinity);
  if (max !== undefined) check.number("max", max, min ?? -Infinity, Infinity);
  return { min, max, integer: check.flag("integer", integer) };
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** Returns `start` plus `count` steps, rounded to remove floating-point error such as that of 0.1 + 0.2. */
export const stepped = (start: number, step: number, count = 1): number =>
  Number((start + step * count).toFixed(clamp(Math.max(decimalsOf(start), decimalsOf(step)), 0, 100)));

import type { Verdict } from "../base/verdict.js";

/** Which numbers are allowed. */
export interface NumberRules {
  /** The minimum allowed value. */
  min?: number | undefined;
  /** The maximum allowed value. */
  max?: number | undefined;
  /** Allows only whole numbers. */
  integer?: boolean | undefined;
}

/**
 * Parses a typed number. A number that contains a comma or a space is rejected, because their meaning differs between
 * countries.
 */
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

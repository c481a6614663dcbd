import { invalid } from "./check.js";

const CONVERSION = /%(?:%|([-+0 ]*)(\d{0,2})(?:\.(\d{1,2}))?([difeEgs])|)/g;

function digitsOf(size: number, precision: number | undefined, kind: string): string {
  if (kind === "d" || kind === "i") return Math.trunc(size).toFixed(0);
  if (kind === "f") return size.toFixed(precision ?? 6);
  if (kind === "e") return size.toExponential(precision ?? 6);
  if (kind === "E") return size.toExponential(precision ?? 6).toUpperCase();
  return String(kind === "g" ? Number(size.toPrecision(precision || 6)) : size);
}

function printf(format: string, value: number): string {
  return format.replace(CONVERSION, (_, flags: string, width: string, precision?: string, kind?: string) => {
    if (kind === undefined) return "%";
    const digits = digitsOf(Math.abs(value), precision === undefined ? undefined : Number(precision), kind);
    const sign = value < 0 && /[1-9]/.test(digits) ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    if (flags.includes("-")) return (sign + digits).padEnd(Number(width));
    if (flags.includes("0")) return sign + digits.padStart(Number(width) - sign.length, "0");
    return (sign + digits).padStart(Number(width));
  });
}

/**
 * Returns a function that formats a number. `format` is a printf format such as `"%3d%%"`, or a formatting function.
 */
export function numberFormatter(what: string, format: string | ((value: number) => string)): (value: number) => string {
  if (typeof format === "function") return (value) => String(format(value));
  if (typeof format !== "string" || format.match(CONVERSION)?.includes("%"))
    throw invalid(what, format, "a function, or a printf format with %d, %f, %e, %g, %s or %%");
  return (value) => printf(format, value);
}

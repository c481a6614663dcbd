// What the props of Box and Text have in common: ink's colours, the aria props, and the check of names.
import { invalid } from "../base/check.js";

/** @inline */
type BaseName = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";

/**
 * A colour as ink writes it: a name such as `"redBright"` or `"gray"`, `"#f80"`, `"rgb(255, 128, 0)"` or
 * `"ansi256(208)"`.
 */
export type InkColor = BaseName | `${BaseName}Bright` | "gray" | "grey" | (string & {});

/**
 * A colour that can be turned into both an `Attr` and an escape sequence: a termstack colour name, a palette index, or
 * RGB values.
 */
export type ParsedColor = string | number | readonly [red: number, green: number, blue: number];

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const NAMES = new Map([
  ...BASE_NAMES.map((name) => [name, name] as const),
  ...BASE_NAMES.map((name) => [`${name}Bright`, `bright${name[0].toUpperCase()}${name.slice(1)}`] as const),
  ["gray", "brightBlack"],
  ["grey", "brightBlack"],
]);

/** Returns `undefined` for no colour. `false` and `""` also mean no colour, so that `isBad && "red"` works. */
export function parseColor(prop: string, color: unknown): ParsedColor | undefined {
  if (!color) return undefined;
  const text = typeof color === "string" ? color : "";
  const name = NAMES.get(text);
  if (name) return name;
  if (/^#([\da-f]{3}){1,2}$/i.test(text)) {
    const value = Number.parseInt(text.length === 4 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1), 16);
    return [value >> 16, (value >> 8) & 255, value & 255];
  }
  const match = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(text) ?? /^ansi256\(\s*(\d+)\s*\)$/.exec(text);
  const parts = match?.slice(1).map(Number);
  if (parts?.every((part) => part <= 255)) return parts.length === 1 ? parts[0] : [parts[0], parts[1], parts[2]];
  throw invalid(prop, color, 'a name such as "red", "redBright" or "gray", "#rrggbb", "rgb(r, g, b)" or "ansi256(n)"');
}

/** The parameters of the sequence that sets a colour. `base` is 30 for the text and 40 for the background. */
export function colorCode(color: ParsedColor, base: 30 | 40): string {
  if (typeof color === "number") return `${base + 8};5;${color}`;
  if (typeof color !== "string") return `${base + 8};2;${color.join(";")}`;
  const isBright = color.startsWith("bright");
  return String(base + (isBright ? 60 : 0) + BASE_NAMES.indexOf(isBright ? color.slice(6).toLowerCase() : color));
}

/** Throws for the first prop that has a value and is not among `known`. */
export function checkPropNames(component: string, props: object, known: ReadonlySet<string>): void {
  for (const name in props) {
    const value: unknown = props[name as keyof typeof props];
    if (!known.has(name) && value !== undefined && value !== null)
      throw new TypeError(`${component} does not support the prop "${name}": see "Box and Text props" in the manual`);
  }
}

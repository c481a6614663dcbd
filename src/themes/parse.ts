import { invalid, show } from "../base/check.js";
import type { Rgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { isDark } from "../color/tints.js";
import { blend, type ColorValue, parseColor } from "./color-values.js";
import { FORMATS, type FormatName, type Keys } from "./formats.js";
import { readSettings } from "./readers/read.js";
import type { Settings } from "./readers/settings.js";

const LARGEST_FILE = 4 * 1024 * 1024;
/** The values that mean that a cursor or a selection takes its colours from the text. */
const NO_COLOR = /^(none|auto|(cell-?)?(fore|back)ground)$/i;

function decode(source: string | Uint8Array): string {
  if (typeof source !== "string" && !(source instanceof Uint8Array))
    throw invalid("theme file", source, "a string or bytes");
  if (source.length > LARGEST_FILE) throw new Error("This is no theme: it is larger than 4 MiB");
  if (typeof source === "string") return source;
  const encoding =
    source[0] === 0xff || source[1] === 0 ? "utf-16le" : source[0] === 0xfe || source[0] === 0 ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(source);
}

/**
 * Returns the format for which the file defines the most colours. Many formats share the names of the foreground and
 * the background.
 */
function formatOf(settings: Settings): FormatName {
  const count = (name: FormatName) => new Set(FORMATS[name].ansi.flat().filter((key) => settings.has(key))).size;
  const names = Object.keys(FORMATS) as FormatName[];
  const [best] = names.toSorted((a, b) => count(b) - count(a));
  if (count(best) === 0) throw new Error(`No colours were found in the format of ${names.join(", ")}`);
  return best;
}

/** The line on which a setting has its value, from 1, or 0 if that is not found. */
function lineOf(text: string, key: string, value: string): number {
  const word = key.split(".").findLast((part) => !/^\d+$/.test(part)) ?? "";
  const lines = text.toLowerCase().split("\n");
  const holds = (line: string) => line.includes(value.toLowerCase()) && !/^\s*(#|!|\/\/|--)/.test(line);
  const section = key.split(".").at(-2);
  const from = section ? lines.findIndex((line) => new RegExp(`\\b${section}\\b`).test(line)) : 0;
  const named = lines.findIndex((line, at) => at >= from && holds(line) && line.includes(word));
  return 1 + (named < 0 ? lines.findIndex(holds) : named);
}

/**
 * Parses a theme file or a whole configuration file, in UTF-8 or UTF-16. The supported formats are kitty, WezTerm,
 * Alacritty, Ghostty, foot, Rio, iTerm2, Windows Terminal, VS Code, Xresources, base16, base24 and litmus. Throws if a
 * colour is invalid, or is missing and has no known default. The error message names the format and the cause.
 */
export function parseTheme(source: string | Uint8Array): Theme {
  const text = decode(source)
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  const { settings, format = formatOf(settings), elsewhere } = readSettings(text);
  const keys: Keys = FORMATS[format];
  const keyOf = (names: string[]) => names.find((name) => name !== "" && settings.has(name));
  const read = (names: string[]): ColorValue => {
    const key = keyOf(names);
    if (key === undefined)
      throw new Error(`The ${format} theme has no colour "${names[0]}"${elsewhere ? `: ${elsewhere}` : ""}`);
    const value = (settings.get(key) ?? "").trim();
    const parsed = parseColor(value, keys.hasX11Names ?? false);
    if (parsed && !(keys.rejectsAlpha && /^#?[0-9a-f]{8}$/i.test(value))) return parsed;
    const line = lineOf(text, key, value);
    const isShade = keys.hasX11Names && /^[a-z ]{3,}[1-4]$/i.test(value);
    const problem = isShade ? "is no colour, or an X11 shade that is not supported" : "is no colour";
    throw new Error(`The ${format} theme's "${key}"${line ? ` on line ${line}` : ""} ${problem}: ${show(value)}`);
  };
  const background = read(keys.background).rgb;
  const color = (names: string[]): Rgb => (keys.blends === "all" ? blend(read(names), background) : read(names).rgb);
  const foreground = color(keys.foreground);
  const theme: Theme = { foreground, background, ansi: keys.ansi.map(color), dark: isDark(foreground, background) };
  for (const part of ["cursor", "selectionBackground", "selectionForeground"] as const) {
    const value = settings.get(keyOf(keys[part]) ?? "\n");
    if (!value || NO_COLOR.test(value.trim())) continue;
    if (!keys.blends || part === "cursor") theme[part] = color(keys[part]);
    else if (read(keys[part]).opacity > 0) theme[part] = blend(read(keys[part]), background);
  }
  for (const part of ["name", "author"] as const) {
    const value = settings.get(keyOf(keys[part]) ?? "\n") ?? new RegExp(`^## ${part}: (.+)$`, "m").exec(text)?.[1];
    if (value) theme[part] = value.trim();
  }
  return theme;
}

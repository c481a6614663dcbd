import { invalid, show } from "../base/check.js";
import { loadCulori } from "../base/lazy.cjs";
import { clamp } from "../base/numbers.js";
import { type Rgb, toRgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { causeOf } from "../text/cause.js";
import { FORMATS, type Keys, readSettings, type Settings } from "./formats.js";
import { isDark } from "./tints.js";

const LARGEST_FILE = 4 * 1024 * 1024;
/** What formats write for a cursor or a selection that takes its colours from the text. */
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

function parseColor(value: string): Rgb | undefined {
  const hex = /^(?:#|0x)?([0-9a-f]{6})(?:[0-9a-f]{2})?$/i.exec(value)?.[1];
  if (hex) return toRgb(Number.parseInt(hex, 16));
  // X11's, which kitty takes.
  const percent = /^gr[ae]y(\d\d?|100)$/i.exec(value)?.[1];
  if (percent) return toRgb(Math.round(Number(percent) * 2.55) * 0x010101);
  const parts = /^rgb:([0-9a-f]{1,4})\/([0-9a-f]{1,4})\/([0-9a-f]{1,4})$/i.exec(value)?.slice(1);
  const css =
    parts || /^\d+$/.test(value)
      ? undefined
      : loadCulori().rgb(value.toLowerCase().replace(/(?<=[a-z]) (?=[a-z])/g, ""));
  const shares =
    parts?.map((part) => Number.parseInt(part, 16) / (16 ** part.length - 1)) ?? (css && [css.r, css.g, css.b]);
  return shares?.map((share) => Math.round(clamp(share, 0, 1) * 255)) as Rgb | undefined;
}

function formatOf(settings: Settings): [name: string, keys: Keys] {
  const count = (keys: Keys) =>
    [keys.foreground, keys.background, ...keys.ansi].filter((names) => names.some((name) => settings.has(name))).length;
  const [best] = Object.entries(FORMATS).sort(([, a], [, b]) => count(b) - count(a));
  if (count(best[1]) === 0)
    throw new Error(`No colours were found in the format of ${Object.keys(FORMATS).join(", ")}`);
  return best;
}

/**
 * Reads a theme or a whole configuration of kitty, WezTerm, Alacritty, Ghostty, Windows Terminal, base16 or litmus, in
 * UTF-8 or UTF-16. Throws for a colour that is missing or wrong, and names it.
 */
export function parseTheme(source: string | Uint8Array): Theme {
  const text = decode(source)
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  let settings: Settings;
  try {
    settings = readSettings(text);
  } catch (cause) {
    const line = Reflect.get(Object(cause), "line");
    throw new Error(`The theme cannot be read${line ? ` at line ${line}` : ""}: ${causeOf(cause)}`, { cause });
  }
  const [format, keys] = formatOf(settings);
  const keyOf = (names: string[]) => names.find((name) => name !== "" && settings.has(name));
  const color = (names: string[]): Rgb => {
    const key = keyOf(names);
    if (key === undefined) throw new Error(`The ${format} theme has no colour "${names[0]}"`);
    const value = (settings.get(key) ?? "").trim();
    const rgb = parseColor(value);
    if (rgb) return rgb;
    const word = key.split(".").findLast((part) => !/^\d+$/.test(part)) ?? "";
    const lines = text.toLowerCase().split("\n");
    const holds = (line: string) => line.includes(value.toLowerCase()) && !/^\s*(#|\/\/|--)/.test(line);
    const section = key.split(".").at(-2);
    const from = section ? lines.findIndex((line) => new RegExp(`\\b${section}\\b`).test(line)) : 0;
    const named = lines.findIndex((line, at) => at >= from && holds(line) && line.includes(word));
    const line = 1 + (named < 0 ? lines.findIndex(holds) : named);
    throw new Error(`The ${format} theme's "${key}"${line ? ` on line ${line}` : ""} is no colour: ${show(value)}`);
  };
  const [foreground, background] = [color(keys.foreground), color(keys.background)];
  const theme: Theme = { foreground, background, ansi: keys.ansi.map(color), dark: isDark(foreground, background) };
  for (const part of ["cursor", "selectionBackground", "selectionForeground"] as const) {
    const value = settings.get(keyOf(keys[part]) ?? "\n");
    if (value && !NO_COLOR.test(value.trim())) theme[part] = color(keys[part]);
  }
  for (const part of ["name", "author"] as const) {
    const value = settings.get(keyOf(keys[part]) ?? "\n") ?? new RegExp(`^## ${part}: (.+)$`, "m").exec(text)?.[1];
    if (value) theme[part] = value.trim();
  }
  return theme;
}

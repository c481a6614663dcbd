// Each format as a flat table of settings, and the names that it gives to the parts of a theme.
import { show } from "../base/check.js";
import { ANSI_NAMES } from "../color/color.js";
import { loadToml, loadYaml } from "./lazy-themes.cjs";

/** Values by their dotted paths, in lower case. */
export type Settings = Map<string, string>;

/** For each part, the settings that may give it. The first that is there counts. */
export interface Keys {
  foreground: string[];
  background: string[];
  ansi: string[][];
  cursor: string[];
  selectionBackground: string[];
  selectionForeground: string[];
  name: string[];
  author: string[];
}

const NAMES = ANSI_NAMES.slice(0, 8);
const sixteen = (key: (index: number, name: string, isBright: boolean) => string[]) =>
  Array.from({ length: 16 }, (_, index) => key(index, NAMES[index % 8], index >= 8));
const BASE16 = [0, 8, 11, 10, 13, 14, 12, 5, 3, 8, 11, 10, 13, 14, 12, 7].map((index) => `base0${index.toString(16)}`);
const base = (name: string) => [name, `palette.${name}`];

function keys(prefix: string, ansi: string[][], cursor: string, selection: [string, string]): Keys {
  return {
    foreground: [`${prefix}foreground`],
    background: [`${prefix}background`],
    ansi,
    cursor: [cursor],
    selectionBackground: [selection[0]],
    selectionForeground: [selection[1]],
    name: ["name", "metadata.name", "scheme"],
    author: ["author", "metadata.author"],
  };
}

export const FORMATS = {
  kitty: keys(
    "",
    sixteen((index) => [`color${index}`]),
    "cursor",
    ["selection_background", "selection_foreground"],
  ),
  Ghostty: keys(
    "",
    sixteen((index) => [`palette.${index}`]),
    "cursor-color",
    ["selection-background", "selection-foreground"],
  ),
  WezTerm: keys(
    "colors.",
    sixteen((index, _, isBright) => [`colors.${isBright ? "brights" : "ansi"}.${index % 8}`]),
    "colors.cursor_bg",
    ["colors.selection_bg", "colors.selection_fg"],
  ),
  Alacritty: keys(
    "colors.primary.",
    sixteen((_, name, isBright) => [`colors.${isBright ? "bright" : "normal"}.${name}`]),
    "colors.cursor.cursor",
    ["colors.selection.background", "colors.selection.text"],
  ),
  litmus: keys(
    "colors.",
    sixteen((_, name, isBright) => [`colors.ansi.${isBright ? "bright_" : ""}${name}`]),
    "colors.cursor",
    ["colors.selection_background", "colors.selection_foreground"],
  ),
  "Windows Terminal": keys(
    "",
    sixteen((_, name, isBright) =>
      [name.replace("magenta", "purple"), name].map((word) => (isBright ? "bright" : "") + word),
    ),
    "cursorcolor",
    ["selectionbackground", "selectionforeground"],
  ),
  base16: {
    ...keys("", BASE16.map(base), "", ["", ""]),
    foreground: base("base05"),
    background: base("base00"),
    cursor: base("base05"),
    selectionBackground: base("base02"),
  },
} satisfies Record<string, Keys>;

/** No theme is nested this deep, and YAML's aliases can make a circle. */
const MAX_DEPTH = 8;

function flatten(value: unknown, path = "", settings: Settings = new Map()): Settings {
  if (typeof value !== "object" || value === null) settings.set(path, String(value ?? ""));
  else if (path.split(".").length < MAX_DEPTH)
    for (const [name, inner] of Object.entries(value))
      flatten(inner, (path && `${path}.`) + name.toLowerCase(), settings);
  return settings;
}

/** Windows Terminal's settings have comments and trailing commas, and may hold several schemes. */
function readJson(text: string): Settings {
  const withoutComments = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g, (match) =>
    match[0] === '"' ? match : "",
  );
  const data = JSON.parse(
    withoutComments.replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[\]}])/g, (match) => (match === "," ? "" : match)),
  );
  const schemes = Array.isArray(data) ? data : data.schemes;
  if (!Array.isArray(schemes)) return flatten(data);
  const profiles = data.profiles?.list ?? data.profiles;
  const profile =
    Array.isArray(profiles) && profiles.find((one) => [one?.guid, one?.name].includes(data.defaultProfile ?? 0));
  const chosen = profile?.colorScheme ?? data.profiles?.defaults?.colorScheme;
  const name = chosen?.dark ?? chosen?.light ?? chosen;
  const scheme = name === undefined ? schemes[0] : schemes.find((one) => one?.name === name);
  if (name !== undefined && scheme === undefined) throw new Error(`its scheme ${show(name)} is not in the file`);
  return flatten(scheme);
}

/** kitty's `key value` and Ghostty's `key = value`. */
function readLines(text: string): Settings {
  const settings: Settings = new Map();
  for (const line of text.split("\n")) {
    const [, key, value] = /^(?:## *(?=(?:name|author):))?([\w-]+)(?: *[=:]\s*|\s+)(.*)$/i.exec(line.trim()) ?? [];
    if (key === undefined) continue;
    const bare = (/^(name|author)$/i.test(key) ? value : value.replace(/(?<=[^\s=])\s+#(\s.*|\D{3}.*)?$/, "")).replace(
      /^"(.*)"$/,
      "$1",
    );
    const [, index, color] = /^(\w+) *= *(.*)$/.exec(bare) ?? [];
    if (key.toLowerCase() === "palette") settings.set(`palette.${Number(index)}`, color);
    else settings.set(key.toLowerCase(), bare);
  }
  return settings;
}

/** The colours that a WezTerm configuration spells out. Nothing in it is run. */
function readLua(text: string): Settings {
  const code = text.replace(/--\[\[[\s\S]*?\]\]|--.*/g, "");
  const settings: Settings = new Map();
  for (const [, key, , value] of code.matchAll(/\b(\w+)\s*=\s*(["'])(.*?)\2/g))
    if (!settings.has(`colors.${key}`)) settings.set(`colors.${key}`, value);
  for (const [, key, list] of code.matchAll(/\b(ansi|brights)\s*=\s*\{([^}]*)\}/g))
    flatten(
      [...list.matchAll(/["'](.*?)["']/g)].map(([, color]) => color),
      `colors.${key}`,
      settings,
    );
  return settings;
}

export function readSettings(text: string): Settings {
  if (/^[ \t]*(color\d+[ \t]|palette *=)/im.test(text)) return readLines(text);
  if (/\b(ansi|brights)\s*=\s*\{\s*(["']|--)/.test(text)) return readLua(text);
  if (/^[ \t]*(\[+ *colors\b|colors(\.[\w.]+)? *=)/im.test(text)) return flatten(loadToml().parse(text));
  if (/"(schemes|brightBlack|black|base00)"\s*:/i.test(text)) return readJson(text);
  if (!/^[ \t]*(colors|base0[0-9a-f]) *:/im.test(text)) return readLines(text);
  // Without quotes, YAML would take "#1d1f21" for a comment, and but for this schema "001100" for a number.
  const quoted = text.replace(/^([ \t]*\w+:[ \t]+)(#[0-9a-f]{6})\b/gim, '$1"$2"');
  return flatten(loadYaml().parse(quoted, { schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "error" }));
}

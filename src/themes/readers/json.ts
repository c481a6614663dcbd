// The formats in JSON, which may have comments and trailing commas.
import { show } from "../../base/check.js";
import type { Theme } from "../../color/theme.js";
import { themes } from "../collection.js";
import { blend, parseColor, toHex } from "../color-values.js";
import { FORMATS } from "../formats.js";
import { readItermProfile } from "./iterm.js";
import { addDefaults } from "./lines.js";
import { flatten, type Reading, type Settings } from "./settings.js";

type Dictionary = Record<string, unknown>;

const dictionary = (value: unknown): Dictionary => Object(value);

/** Comments and trailing commas become spaces, so that the position in a syntax error still gives the line. */
function parse(text: string): unknown {
  const blank = (match: string) => (match[0] === '"' ? match : match.replace(/./g, " "));
  const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g, blank);
  // Theme galleries offer snippets to paste into the settings, without the enclosing braces.
  const whole = /^\s*"/.test(bare) ? `{${bare}}` : bare;
  const json = whole.replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*(?:[\]}]|$))/g, blank);
  try {
    return JSON.parse(json);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    if (position) Object.assign(error as Error, { line: json.slice(0, Number(position)).split("\n").length });
    throw error;
  }
}

/** Reads the scheme of the default profile. The profile's own colours override the colours of the scheme. */
function readWindowsTerminal(data: Dictionary, schemes: Dictionary[]): Reading {
  const { list = data.profiles, defaults } = dictionary(data.profiles);
  const wanted = String(data.defaultProfile).toLowerCase();
  const isDefault = (one: Dictionary) => [one?.guid, one?.name].some((id) => id && String(id).toLowerCase() === wanted);
  const profile: Dictionary = { ...dictionary(defaults), ...(Array.isArray(list) && list.find(isDefault)) };
  const { dark, light } = dictionary(profile.colorScheme);
  // In a complete settings file, a profile that names no scheme uses the Campbell scheme.
  const name = dark ?? light ?? profile.colorScheme ?? (data.defaultProfile === undefined ? undefined : "Campbell");
  if (name === undefined && schemes.length > 1)
    throw new Error(`it has ${schemes.length} schemes, and no default profile that chooses one. Pass one scheme`);
  const scheme = name === undefined ? schemes[0] : schemes.find((one) => one?.name === name);
  if (name !== undefined && scheme === undefined)
    throw new Error(
      `its scheme ${show(name)} is not in the file. Pass that scheme, from defaults.json if it is built in`,
    );
  const settings = flatten(scheme);
  for (const key of ["foreground", "background", "cursorColor", "selectionBackground"])
    if (typeof profile[key] === "string") settings.set(key.toLowerCase(), profile[key]);
  return { settings, format: "Windows Terminal" };
}

const VS_CODE_DEFAULTS = new Map<unknown, Theme>([
  ["dark", themes.vscodeDark],
  ["light", themes.vscodeLight],
]);
const EXPORT_ADVICE = 'Pass the result of VS Code\'s command "Generate Color Theme From Current Settings"';

/** A key such as "[Nord][Monokai*]" holds colours for those themes only. A name may start or end with a wildcard. */
function isScopeOf(key: string, theme: string): boolean {
  return [...key.matchAll(/\[(\*?)(.*?)(\*?)\]/g)].some(([, before, name, after]) => {
    if (before) return after ? theme.includes(name) : theme.endsWith(name);
    return after ? theme.startsWith(name) : theme === name;
  });
}

/**
 * Mixes a translucent background with the panel or the editor behind it. If the file is only a part of a theme
 * (`isPartial`), the editor's colours are no fallback, because the rest of the theme may set the terminal's own.
 */
function vsCodeColors(colors: Dictionary, isPartial: boolean): Settings {
  const settings = flatten(
    Object.fromEntries(Object.entries(colors).filter(([, value]) => value !== null && value !== "default")),
  );
  const { background, selectionBackground } = FORMATS["VS Code"];
  const layers = background.filter((key) => settings.has(key));
  if (!isPartial || layers[0] === background[0]) {
    const values = layers.map((key) => parseColor(settings.get(key) ?? "", false));
    const bottom = values.findIndex((value) => value === undefined || value.opacity === 1);
    if (bottom < 0 && layers.length > 0)
      throw new Error(`its "${layers[0]}" is translucent, and the file has no opaque colour behind it`);
    let mixed = values[bottom]?.rgb;
    for (const value of values.slice(0, bottom).reverse()) mixed = value && mixed && blend(value, mixed);
    if (bottom > 0) settings.set(layers[0], mixed ? toHex(mixed) : (settings.get(layers[bottom]) ?? ""));
  }
  if (isPartial) for (const key of [...background.slice(1), ...selectionBackground.slice(1)]) settings.delete(key);
  return settings;
}

function readVsCodeSettings(data: Dictionary): Reading {
  const colors = dictionary(data["workbench.colorCustomizations"] ?? data);
  const theme = data["workbench.colorTheme"];
  const scopes = Object.keys(colors).filter((key) => key.startsWith("["));
  const active =
    theme === undefined && scopes.length === 1 ? scopes : scopes.filter((key) => isScopeOf(key, String(theme ?? "")));
  const settings = vsCodeColors(Object.assign({}, colors, ...active.map((key) => colors[key])), true);
  const name = theme === undefined ? "the colour theme in use" : `the colour theme ${show(theme)}`;
  return { settings, format: "VS Code", elsewhere: `VS Code takes that from ${name}. ${EXPORT_ADVICE}` };
}

function readVsCodeTheme({ colors, name, type, include }: Dictionary): Reading {
  const isPartial = typeof include === "string";
  const defaults = isPartial ? undefined : VS_CODE_DEFAULTS.get(type);
  const editor = defaults && { "editor.background": toHex(defaults.background) };
  const settings = vsCodeColors({ ...editor, ...dictionary(colors), name }, isPartial);
  if (defaults) addDefaults(settings, FORMATS["VS Code"], defaults);
  const cause = isPartial
    ? `it includes "${include}", which is not read`
    : 'the default depends on a "type" of "dark" or "light", which the file lacks';
  return { settings, format: "VS Code", elsewhere: `${cause}. ${EXPORT_ADVICE}` };
}

export function readJson(text: string): Reading {
  const data = dictionary(parse(text));
  if (/"Ansi 0 Color/.test(text)) {
    const profiles: unknown[] = Array.isArray(data.Profiles) ? data.Profiles : [data];
    if (profiles.length !== 1) throw new Error("it has several profiles. Export the colours of one");
    return readItermProfile(dictionary(profiles[0]));
  }
  if (/"(terminal\.ansi\w+|editor\.background|workbench\.color\w+|tokenColors)"/.test(text))
    return data.colors || data.tokenColors ? readVsCodeTheme(data) : readVsCodeSettings(data);
  const schemes = Array.isArray(data) ? data : (data.schemes ?? (data.defaultProfile && []));
  return Array.isArray(schemes) ? readWindowsTerminal(data, schemes) : { settings: flatten(data) };
}

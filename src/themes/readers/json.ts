// The formats in JSON, which may have comments and trailing commas.
import { show } from "../../base/check.js";
import { themes } from "../collection.js";
import { FORMATS } from "../formats.js";
import { readItermProfile } from "./iterm.js";
import { addDefaults } from "./lines.js";
import { flatten, included, type Reading } from "./settings.js";

type Dictionary = Record<string, unknown>;

const dictionary = (value: unknown): Dictionary => Object(value);

function parse(text: string): unknown {
  const withoutComments = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g, (match) =>
    match[0] === '"' ? match : "",
  );
  const json = withoutComments.trim();
  // Galleries give a few lines to paste into the settings, without the braces around them.
  const whole = json.startsWith('"') ? `{${json}}` : json;
  return JSON.parse(whole.replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[\]}])/g, (match) => (match === "," ? "" : match)));
}

/** The scheme of the default profile. The profile's own colours outrank those of its scheme. */
function readWindowsTerminal(data: Dictionary, schemes: Dictionary[]): Reading {
  const { list = data.profiles, defaults } = dictionary(data.profiles);
  const isDefault = (one: Dictionary) => [one?.guid, one?.name].includes(data.defaultProfile ?? 0);
  const profile: Dictionary = { ...dictionary(defaults), ...(Array.isArray(list) && list.find(isDefault)) };
  const { dark, light } = dictionary(profile.colorScheme);
  const name = dark ?? light ?? profile.colorScheme;
  const scheme = name === undefined ? schemes[0] : schemes.find((one) => one?.name === name);
  if (name !== undefined && scheme === undefined) throw new Error(`its scheme ${show(name)} is not in the file`);
  const settings = flatten(scheme);
  for (const key of ["foreground", "background", "cursorColor", "selectionBackground"])
    if (typeof profile[key] === "string") settings.set(key.toLowerCase(), profile[key]);
  return { settings };
}

function readVsCodeSettings(data: Dictionary): Reading {
  const colors = dictionary(data["workbench.colorCustomizations"] ?? data);
  const theme = data["workbench.colorTheme"];
  // A key such as "[Nord][Monokai]" holds colours for those themes only.
  const scopes = Object.keys(colors).filter((key) => key.startsWith("["));
  const active =
    theme === undefined && scopes.length === 1 ? scopes : scopes.filter((key) => key.includes(`[${theme}]`));
  const settings = flatten(Object.assign({}, colors, ...active.map((key) => colors[key])));
  const name = theme === undefined ? "the colour theme in use" : `the colour theme ${show(theme)}`;
  return { settings, format: "VS Code", elsewhere: `VS Code takes that from ${name}. Pass that theme's own file` };
}

function readVsCodeTheme({ colors, name, type, include }: Dictionary): Reading {
  const given = Object.entries(dictionary(colors)).filter(([, value]) => value !== null);
  const settings = flatten({ ...Object.fromEntries(given), name });
  if (typeof include === "string") return { settings, format: "VS Code", elsewhere: included(include) };
  if (type === "dark" || type === "light")
    addDefaults(settings, FORMATS["VS Code"], type === "dark" ? themes.vscodeDark : themes.vscodeLight);
  return {
    settings,
    format: "VS Code",
    elsewhere: `VS Code's default for that depends on the "type", "dark" or "light"`,
  };
}

export function readJson(text: string): Reading {
  const data = dictionary(parse(text));
  if (/"Ansi 0 Color/.test(text)) {
    const profiles: unknown[] = Array.isArray(data.Profiles) ? data.Profiles : [data];
    if (profiles.length !== 1) throw new Error("it has several profiles. Export the colours of one");
    return readItermProfile(dictionary(profiles[0]));
  }
  if (/"(terminal\.ansi\w+|editor\.background|workbench\.color\w+)"/.test(text))
    return data.colors ? readVsCodeTheme(data) : readVsCodeSettings(data);
  const schemes = Array.isArray(data) ? data : data.schemes;
  return Array.isArray(schemes) ? readWindowsTerminal(data, schemes) : { settings: flatten(data) };
}

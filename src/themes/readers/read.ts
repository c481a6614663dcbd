// Recognises a file's syntax, and reads its settings.
import { causeOf } from "../../text/cause.js";
import { loadToml, loadYaml } from "../lazy-themes.cjs";
import { readItermColors } from "./iterm.js";
import { readJson } from "./json.js";
import { readFoot, readLines } from "./lines.js";
import { readLua } from "./lua.js";
import { flatten, included, type Reading, type Settings } from "./settings.js";
import { readXresources } from "./xresources.js";

function withImports(settings: Settings): Reading {
  const path = settings.get("general.import.0") ?? settings.get("import.0");
  return path === undefined ? { settings } : { settings, format: "Alacritty", elsewhere: included(path) };
}

function readToml(text: string): Reading {
  const settings = flatten(loadToml().parse(text));
  const theme = settings.get("adaptive-theme.dark") ?? settings.get("theme");
  if (theme && !settings.has("colors.ansi.0") && !settings.has("colors.ansi.black") && !/\bprimary\b/.test(text))
    throw new Error(`it names the theme "${theme}". Pass that theme's own file, from the "themes" folder beside it`);
  if (settings.has("colors.light_black") && !settings.has("colors.light-black"))
    return { settings, format: "Rio", elsewhere: 'Rio ignores "light_black" and the like. Write "-" in place of "_"' };
  return withImports(settings);
}

function readYaml(text: string): Reading {
  // Without quotes, YAML would read "#1d1f21" as a comment. Without this schema, it would read "001100" as a number.
  const quoted = text.replace(/^([ \t]*\w+:[ \t]+)(#[0-9a-f]{6})\b/gim, '$1"$2"');
  const options = { schema: "failsafe", merge: true, uniqueKeys: false, logLevel: "error" } as const;
  return withImports(flatten(loadYaml().parse(quoted, options)));
}

function refuseAppleTerminal(): never {
  throw new Error("its colours are archived objects, which are not supported");
}

const TOML = /^[ \t]*(\[+ *colors\b|colors(\.[\w.]+)? *=|(general\.)?import *= *\[)/im;

/** The first entry whose patterns all match is used. */
const SYNTAXES: [name: string, patterns: RegExp[], read: (text: string) => Reading][] = [
  ["Terminal.app", [/<key>ANSI\w+Color<\/key>/], refuseAppleTerminal],
  ["iTerm2", [/^bplist|<plist\b|<key>Ansi \d/], readItermColors],
  ["Xresources", [/^[ \t]*([\w.*?-]*[.*](color\d+|(fore|back)ground)[ \t]*:)/im], readXresources],
  ["kitty", [/^[ \t]*(color\d+[ \t]|include[ \t]+\S+\.conf$)/im], readLines],
  ["Ghostty", [/^[ \t]*palette *= *"?\w+ *=/im], readLines],
  ["foot", [/^[ \t]*((regular|bright)[0-7] *=|include *=.*\bfoot\b)/m], readFoot],
  ["foot", [/^\[colors(2|-dark|-light)?\]/m, /^(fore|back)ground *= *[0-9a-f]{6}\b/im], readFoot],
  [
    "WezTerm",
    [
      /\b(ansi|brights)["'\]]*\s*=\s*\{\s*(["']|--|[\w.]+\s*,)|\brequire[ (]*["']wezterm["']|^[ \t]*(config\.)?color_scheme *=/m,
    ],
    readLua,
  ],
  ["Alacritty", [TOML, /\b(primary|normal|import)\b/], readToml],
  ["WezTerm", [TOML, /^[ \t]*brights *=/m], readToml],
  ["Rio", [TOML, /^[ \t]*(light-\w+|theme) *=/m], readToml],
  ["Rio", [/^(\[adaptive-theme\]|adaptive-theme *= *\{)/m], readToml],
  ["Rio", [/^theme *= *["']/m, /^\[[\w.-]+\]/m], readToml],
  ["TOML", [TOML], readToml],
  ["VS Code", [/"(terminal\.ansi\w+|editor\.background|workbench\.color\w+|tokenColors)"\s*:/], readJson],
  ["iTerm2", [/"Ansi 0 Color/], readJson],
  ["Windows Terminal", [/"(schemes|defaultProfile|brightBlack|black)"\s*:/i], readJson],
  ["base16", [/"base00"\s*:/i], readJson],
  ["Alacritty", [/^[ \t]*(colors|import) *:/im, /^[ \t]*(primary|normal|import) *:/m], readYaml],
  ["base24", [/^[ \t]*base1[0-7] *:/im], readYaml],
  ["base16", [/^[ \t]*base0[0-9a-f] *:/im], readYaml],
  ["YAML", [/^[ \t]*colors *:/im], readYaml],
  ["Ghostty", [], readLines],
];

export function readSettings(text: string): Reading {
  const [name, , read] =
    SYNTAXES.find(([, patterns]) => patterns.every((pattern) => pattern.test(text))) ?? SYNTAXES[0];
  try {
    return read(text);
  } catch (cause) {
    const line = Reflect.get(Object(cause), "line");
    throw new Error(`The ${name} theme cannot be read${line ? ` at line ${line}` : ""}: ${causeOf(cause)}`, { cause });
  }
}

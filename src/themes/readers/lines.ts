// The formats with one setting on each line.
import type { Theme } from "../../color/theme.js";
import { themes } from "../collection.js";
import { toHex } from "../color-values.js";
import { FORMATS, type Keys } from "../formats.js";
import { included, mayHoldColors, type Reading, type Settings } from "./settings.js";

/** Fills in the foreground and any of the 16 colours that a file lacks, from `theme`, the terminal's built-in theme. */
export function addDefaults(settings: Settings, keys: Keys, theme: Theme): void {
  const colors = [theme.foreground, ...theme.ansi];
  for (const [index, [key]] of [keys.foreground, ...keys.ansi].entries())
    if (!settings.has(key)) settings.set(key, toHex(colors[index]));
}

/** kitty's `key value` and Ghostty's `key = value`. */
export function readLines(text: string): Reading {
  const settings: Settings = new Map();
  let include: string | undefined;
  let configFile: string | undefined;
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
    if (key === "config-file" && (bare === "" || mayHoldColors(bare))) configFile = bare || undefined;
    if (/^(glob|env|gen)?include$/.test(key) && mayHoldColors(bare)) {
      include = bare;
      settings.clear();
    }
  }
  // Ghostty reads included files last, wherever the `config-file` line is.
  if (configFile) return { settings: new Map(), format: "Ghostty", elsewhere: included(configFile) };
  const theme = settings.get("theme");
  if (theme && /^[ \t]*theme *=/m.test(text)) {
    const elsewhere = `it names the theme "${theme}". Pass that theme's own file, which "ghostty +list-themes --path" finds`;
    return { settings, format: "Ghostty", elsewhere };
  }
  const isKitty = /^[ \t]*(color\d+[ \t]+[^\s=:]|(fore|back)ground[ \t]+#|include[ \t]+\S+\.conf$)/m.test(text);
  if (isKitty && include === undefined) {
    addDefaults(settings, FORMATS.kitty, themes.kitty);
    if (!settings.has("background")) settings.set("background", toHex(themes.kitty.background));
  }
  if (isKitty || include !== undefined) return { settings, format: "kitty", elsewhere: included(include) };
  const isGhostty = /^(fore|back)ground *=/m.test(text) && !/^[ \t]*(\[|color\d|black\b)/m.test(text);
  return { settings, format: isGhostty ? "Ghostty" : undefined };
}

/** Reads foot's INI format. If a file has both dark and light colours, the set that foot starts with is used. */
export function readFoot(text: string): Reading {
  const sections = new Map<string, Settings>([["main", new Map()]]);
  let section = sections.get("main") as Settings;
  let include: string | undefined;
  for (const line of text.split("\n")) {
    const name = /^\s*\[([\w-]+)\]/.exec(line)?.[1];
    if (name) {
      section = sections.get(name) ?? new Map();
      sections.set(name, section);
    }
    const [, key, value] = /^\s*([\w-]+)\s*=\s*(\S.*)$/.exec(line) ?? [];
    if (key === undefined) continue;
    // The numbers 0 to 15 are other names for the regular and the bright colours.
    const index = /^\d+$/.test(key) ? Number(key) : -1;
    section.set(
      FORMATS.foot.ansi[index]?.[0] ?? key,
      value
        .replace(/\s#.*/, "")
        .trim()
        .replace(/^"(.*)"$/, "$1"),
    );
    if (key === "include" && mayHoldColors(value)) {
      include = value;
      for (const [title, earlier] of sections) if (title !== "main") earlier.clear();
    }
  }
  const main = sections.get("main");
  const [first, second] = [
    ["colors", "colors-dark"],
    ["colors2", "colors-light"],
  ].map((names): Settings => new Map(names.flatMap((name) => [...(sections.get(name) ?? [])])));
  const settings = first.size === 0 || /^(2|light)$/.test(main?.get("initial-color-theme") ?? "") ? second : first;
  // The colour of the text under the cursor comes first.
  const cursor = (settings.get("cursor") ?? sections.get("cursor")?.get("color"))?.split(/\s+/)[1];
  if (cursor) settings.set("cursor", cursor);
  return { settings, format: "foot", elsewhere: included(include) };
}

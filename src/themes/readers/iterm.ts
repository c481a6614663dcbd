// iTerm2's colours, each a dictionary of components, in a property list or in a profile that was saved as JSON.
import type { Reading, Settings } from "./settings.js";

type Dictionary = Record<string, unknown>;

function toCss(color: Dictionary): string {
  const components = ["Red", "Green", "Blue"].map((name) => Number.parseFloat(String(color[`${name} Component`])));
  const space = color["Color Space"] === "P3" ? "display-p3" : "srgb";
  return `color(${space} ${components.map((share) => share.toFixed(8)).join(" ")})`;
}

export function readItermProfile(profile: Dictionary): Reading {
  const settings: Settings = new Map();
  for (const [name, value] of Object.entries(profile))
    if (/ Color\b/.test(name) && typeof value === "object" && value !== null)
      settings.set(name.toLowerCase(), toCss(value as Dictionary));
  // A profile with separate light and dark colours ignores its ordinary set of colours.
  if (profile["Use Separate Colors for Light and Dark Mode"] === true)
    for (const name of [...settings.keys()]) if (settings.has(`${name} (dark)`)) settings.delete(name);
  return { settings, format: "iTerm2" };
}

export function readItermColors(text: string): Reading {
  if (text.startsWith("bplist"))
    throw new Error('it is a binary property list. Convert it with "plutil -convert xml1"');
  const xml = text.replace(/<!--[\s\S]*?(-->|$)/g, "");
  const colors = new Map<string, Dictionary>();
  const entry = /<key>([^<]*)<\/key>\s*<(?:real|integer|string)>([^<]*)<\/\w+>\s*/g;
  for (const [, name, body] of xml.matchAll(
    new RegExp(`<key>([^<]*)</key>\\s*<dict>\\s*((?:${entry.source})*)</dict>`, "g"),
  )) {
    if (name === "Ansi 0 Color" && colors.has(name))
      throw new Error("it has several sets of colours. Export one as an .itermcolors file");
    colors.set(name, Object.fromEntries([...body.matchAll(entry)].map(([, key, value]) => [key, value.trim()])));
  }
  return readItermProfile(Object.fromEntries(colors));
}

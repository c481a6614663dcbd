import type { FormatName } from "../formats.js";

/** Values by their dotted paths, in lower case. */
export type Settings = Map<string, string>;

/** What a reader found in a file. */
export interface Reading {
  settings: Settings;
  /** The format, if the syntax identifies it. Otherwise the format is detected from the names of the settings. */
  format?: FormatName | undefined;
  /** Text for the error message: where the missing colours are defined, and which file to pass instead. */
  elsewhere?: string | undefined;
}

/** No real theme is nested this deep. The limit is needed because YAML aliases can form a cycle. */
const MAX_DEPTH = 8;

export function flatten(value: unknown, path = "", settings: Settings = new Map()): Settings {
  if (typeof value !== "object" || value === null) settings.set(path, String(value ?? ""));
  else if (path.split(".").length < MAX_DEPTH)
    for (const [name, inner] of Object.entries(value))
      flatten(inner, (path && `${path}.`) + name.toLowerCase(), settings);
  return settings;
}

export const included = (path: string | undefined): string | undefined =>
  path === undefined
    ? undefined
    : `it includes "${path}", which may set that colour and is not read. Pass the file that has the colours`;

/** An included file may replace the colours before it, unless its name says that it holds key bindings or fonts. */
export const mayHoldColors = (path: string): boolean =>
  /theme|colou?r/i.test(path) || !/(^|[^a-z])(key(s|bind\w*|map\w*)?|bindings?|mappings?|fonts?)\b[^/]*$/i.test(path);

import { strip } from "../text/measure.js";

export const DEFAULT_DELIMITERS = " \t\n│!\"#$%&')*+,-./:;<=>?@\\]^|}~";

/** Returns `text` with no control characters other than tabs and line breaks. */
export const editable = (text: string): string =>
  strip(text)
    .replace(/\r\n?/g, "\n")
    .replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, "");

/** Like `editable`, but replaces line breaks with spaces. A trailing line break is dropped. */
export const editableLine = (text: string): string => editable(text).replace(/\n$/, "").replaceAll("\n", " ");

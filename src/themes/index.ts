/**
 * Terminals' colour themes, and finished looks.
 *
 * @module termstack/themes
 */
export { type PaletteName, themes } from "./collection.js";
export { formatTheme, type ThemeFormat } from "./format.js";
export { type Looks, looks } from "./looks.js";
export { parseTheme } from "./parse.js";

/**
 * The same `style`, `markup` and their factory functions as in the main entry point, but with fewer modules to load.
 */

export type { Attr } from "../style/attr.js";
export type { StyleOptions } from "../style/context.js";
export type { Style } from "../style/fluent.js";
export type { Markup } from "../style/markup.js";
export { createMarkup, createStyle, markup, style } from "../style/process-style.js";

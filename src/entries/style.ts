/** The root's `style`, `markup` and their makers, with less to load. */

export type { Attr } from "../style/attr.js";
export type { StyleOptions } from "../style/context.js";
export type { Style } from "../style/fluent.js";
export type { Markup } from "../style/markup.js";
export { createMarkup, createStyle, markup, style } from "../style/process-style.js";

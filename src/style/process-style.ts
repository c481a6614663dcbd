import { processTheme } from "../color/theme.js";
import { StyleContext, type StyleOptions } from "./context.js";
import { buildStyle, type Style } from "./fluent.js";
import { buildMarkup, type Markup } from "./markup.js";

/** A `style` for another stream or fidelity, with named styles of your own, or for a shell's prompt. */
export function createStyle<Name extends string = never>(options: StyleOptions<Name> = {}): Style<Name> {
  return buildStyle(new StyleContext(options, processTheme));
}

/** A `markup` with the same options as `createStyle`. Named styles become tags. */
export function createMarkup(options: StyleOptions<string> = {}): Markup {
  return buildMarkup(new StyleContext(options, processTheme));
}

/** Styles a string for stdout, as in `style.bold.red("x")`. */
export const style: Style = /* @__PURE__ */ createStyle();

/** Styles a string for stdout with tags, as in ``markup`[b]${name}[/b]` ``. */
export const markup: Markup = /* @__PURE__ */ createMarkup();

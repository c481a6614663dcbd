import type { Pen } from "../ansi/pen.js";
import { type Attr, applyAttr } from "./attr.js";

/**
 * Records how each pen that may have a `{ light, dark }` colour was made. Most pens have no such colour and are not
 * recorded.
 */
const origins = new WeakMap<Pen, { under: Pen; attr: Attr; dark: boolean }>();

const isThemed = (color: unknown): boolean => typeof color === "object" && !Array.isArray(color);

/**
 * Returns a new pen with `attr` applied on top of `under`. `followTheme` can rebuild that pen when the theme changes.
 */
export function layer(under: Pen, attr: Attr, dark: boolean): Pen {
  const pen = applyAttr(under.clone(), attr, dark);
  if (isThemed(attr.fg) || isThemed(attr.bg) || isThemed(attr.underlineColor) || origins.has(under))
    origins.set(pen, { under, attr: { ...attr }, dark });
  return pen;
}

/**
 * Returns `pen`, and updates it in place if the theme has switched between light and dark since `layer` made the pen.
 */
export function followTheme(pen: Pen, dark: boolean): Pen {
  const origin = origins.get(pen);
  if (origin === undefined || origin.dark === dark) return pen;
  origin.dark = dark;
  return applyAttr(pen.copyFrom(followTheme(origin.under, dark)), origin.attr, dark);
}

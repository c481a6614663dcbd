import type { Pen } from "../ansi/pen.js";
import { type Attr, applyAttr } from "./attr.js";

/** How each pen that may hold a `{ light, dark }` colour was made. The others, nearly all, are not recorded. */
const origins = new WeakMap<Pen, { under: Pen; attr: Attr; dark: boolean }>();

const isThemed = (color: unknown): boolean => typeof color === "object" && !Array.isArray(color);

/** A new pen with `attr` laid over `under`, which `followTheme` can make again for the other kind of theme. */
export function layer(under: Pen, attr: Attr, dark: boolean): Pen {
  const pen = applyAttr(under.clone(), attr, dark);
  if (isThemed(attr.fg) || isThemed(attr.bg) || isThemed(attr.underlineColor) || origins.has(under))
    origins.set(pen, { under, attr: { ...attr }, dark });
  return pen;
}

/** `pen`, changed in place if the theme has turned light or dark since `layer` made it. */
export function followTheme(pen: Pen, dark: boolean): Pen {
  const origin = origins.get(pen);
  if (origin === undefined || origin.dark === dark) return pen;
  origin.dark = dark;
  return applyAttr(pen.copyFrom(followTheme(origin.under, dark)), origin.attr, dark);
}

import { type Pen, PLAIN, transition } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { applyEscape } from "../ansi/sgr.js";
import type { Palette } from "../color/palette.js";

/**
 * Applies `base` to `text`, keeps the text's own styles on top, and reduces everything to `palette`. The result assumes
 * that the attributes `around` are active, and restores them at the end. Sequences that are not styles are dropped.
 */
export function restyle(text: string, palette: Palette, base: Pen = PLAIN, around: Pen = PLAIN): string {
  const wanted = base.clone();
  const outside = palette.adapt(around);
  let current = outside;
  let result = "";
  for (let from = 0; from < text.length; ) {
    const found = text.indexOf("\x1b", from);
    const at = found < 0 ? text.length : found;
    if (at > from) {
      const shown = palette.adapt(wanted);
      result += transition(current, shown) + text.slice(from, at);
      current = shown;
    }
    if (found < 0) break;
    from = escapeEnd(text, at);
    applyEscape(wanted, text, at, from, base);
  }
  return result + transition(current, outside);
}

import { Pen } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { applyEscape } from "../ansi/sgr.js";
import { aString } from "../base/check.js";
import { LINE_BREAK } from "../text/wrap.js";
import { type Attr, attrOf } from "./attr.js";

/** A run of text in one style. */
export interface Span {
  /** The text, with no escape sequences. */
  text: string;
  /** The attributes that differ from plain text. */
  attr: Attr;
}

const CONTROLS_BUT_TAB = /[\x00-\x08\x0a-\x1f\x7f-\x9f]/g;

/**
 * Turns a program's coloured output into lines of styled spans. Styles carry over from line to line. Tabs are kept;
 * other controls, and sequences that are neither a style nor a link, are dropped.
 */
export function parseAnsi(text: string): Span[][] {
  const pen = new Pen();
  const last = new Pen();
  return aString("text", text)
    .split(LINE_BREAK)
    .map((line) => {
      const spans: Span[] = [];
      for (let from = 0; from < line.length; ) {
        const found = line.indexOf("\x1b", from);
        const at = found < 0 ? line.length : found;
        const piece = line.slice(from, at).replace(CONTROLS_BUT_TAB, "");
        if (piece !== "") {
          if (spans.length > 0 && pen.equals(last)) spans[spans.length - 1].text += piece;
          else spans.push({ text: piece, attr: attrOf(last.copyFrom(pen)) });
        }
        if (found < 0) break;
        from = escapeEnd(line, at);
        applyEscape(pen, line, at, from);
      }
      return spans;
    });
}

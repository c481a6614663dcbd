import { ESC, escapeEnd, isSgr, linkTarget } from "../ansi/scan.js";
import { linkTo } from "../ansi/sequences.js";
import { loadStripAnsi } from "../base/lazy.cjs";
import { FIRST_JOINER, INVISIBLE, joinsAt, kindOf } from "./code-points.js";
import type { Widths } from "./widths.js";

export const TAB_SIZE = 8;

const NOT_PRINTABLE_ASCII = /[^\x20-\x7e]/;

/** Whether every character is one column and one code unit, so that `length` and `slice` work in columns. */
export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text);
}

/**
 * Returns the width of `text` in columns. The loop of `Reader` is inlined here, because all other text functions depend
 * on this one.
 */
export function measure(text: string, widths: Widths): number {
  const { length } = text;
  if (isPrintableAscii(text)) return length;
  const { ofKind } = widths;
  let width = 0;
  for (let at = 0; at < length; ) {
    const code = text.charCodeAt(at);
    if (code < 0x20) {
      if (code === 0x09) width += TAB_SIZE - (width % TAB_SIZE);
      at = code === ESC ? escapeEnd(text, at) : at + 1;
    } else if (code < 0x7f && (at + 1 === length || text.charCodeAt(at + 1) < FIRST_JOINER)) {
      width++;
      at++;
    } else {
      const codePoint = text.codePointAt(at) as number;
      const kind = kindOf(codePoint);
      const next = at + (codePoint > 0xffff ? 2 : 1);
      if (kind > INVISIBLE || joinsAt(text, next)) {
        const cluster = widths.clusterAt(text, at);
        width += cluster.width;
        at += cluster.text.length;
      } else {
        width += ofKind[kind];
        at = next;
      }
    }
  }
  return width;
}

const CONTROLS = /[\x00-\x1f\x7f-\x9f]/g;
const NOT_JUST_STYLED = /[\x00-\x1a\x1c-\x1f\x7f-\x9f]|\x1b(?!\[[\d;:]*m)/;

/**
 * Keeps the styles and links in `text`, expands tabs to spaces, and removes all other control characters and sequences.
 */
export function clean(text: string, widths: Widths): string {
  if (!NOT_JUST_STYLED.test(text)) return text;
  let result = "";
  let sinceTab = "";
  let from = 0;
  CONTROLS.lastIndex = 0;
  for (let match = CONTROLS.exec(text); match !== null; match = CONTROLS.exec(text)) {
    const at = match.index;
    sinceTab += text.slice(from, at);
    from = match[0] === "\x1b" ? escapeEnd(text, at) : at + 1;
    if (match[0] === "\t") {
      result += sinceTab + " ".repeat(TAB_SIZE - (measure(sinceTab, widths) % TAB_SIZE));
      sinceTab = "";
    } else if (match[0] === "\x1b") {
      const address = linkTarget(text, at, from);
      if (address !== undefined) sinceTab += linkTo(address);
      else if (isSgr(text, at, from)) sinceTab += text.slice(at, from);
    }
    CONTROLS.lastIndex = from;
  }
  return result + sinceTab + text.slice(from);
}

const NOT_COMMON_SGR = /\x1b(?!\[(?:\d{1,3}(?:;\d{1,3}){0,15})?m)/;

/** `text` without its escape sequences. */
export function strip(text: string): string {
  if (!/[\x1b\x9b]/.test(text)) return text;
  const stripAnsi = loadStripAnsi();
  if (!NOT_COMMON_SGR.test(text)) return stripAnsi(text);
  // strip-ansi mishandles sequences other than styles. It leaves the " q" of a cursor shape, and removes the letter
  // after `ESC 7`.
  let result = "";
  let from = 0;
  for (let at = text.indexOf("\x1b"); at >= 0; at = text.indexOf("\x1b", from)) {
    result += text.slice(from, at);
    from = escapeEnd(text, at);
  }
  // strip-ansi is still used for the one-byte form of CSI.
  return stripAnsi(result + text.slice(from));
}

/**
 * Makes `text` safe inside a control string, such as a window title, by removing everything that could end that string.
 */
export function inert(text: string): string {
  return strip(text)
    .replace(/\r\n|[\t\n\r]/g, " ")
    .replace(CONTROLS, "");
}

/** `text` with its line breaks as spaces, for wherever only one line is shown. */
export function oneLine(text: string): string {
  return /[\n\r]/.test(text) ? text.replace(/\r\n|[\n\r]/g, " ") : text;
}

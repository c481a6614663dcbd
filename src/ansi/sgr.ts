import {
  BLINK,
  INDEXED,
  NAMED,
  type PackedColor,
  type Pen,
  PLAIN,
  RGB,
  SWITCHES,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from "./pen.js";
import { escapeEnd, linkTarget } from "./scan.js";

const TURNS_ON = new Uint16Array(56);
const TURNS_OFF = new Uint16Array(56);
for (const { flag, on, off } of SWITCHES) {
  TURNS_ON[on] = flag;
  TURNS_OFF[off] |= flag;
}
TURNS_ON[6] = BLINK;
TURNS_OFF[24] = UNDERLINE;

/** xterm reads 30 parameters at most; this is room for every attribute at once. */
const MAX_PARAMETERS = 64;
// Shared scratch space, so that parsing allocates nothing.
const values = new Int32Array(MAX_PARAMETERS);
const followsColon = new Uint8Array(MAX_PARAMETERS + 1);

/** The colour that parameters `from` up to `to` give after a 38, 48 or 58, or -1 when they are malformed. */
function extendedColor(from: number, to: number): PackedColor {
  if (values[from] === 5 && to - from >= 2) return values[from + 1] < 256 ? INDEXED | values[from + 1] : -1;
  if (values[from] !== 2 || to - from < 4) return -1;
  // The full colon form has a colour space before the channels.
  const red = to - from > 4 ? from + 2 : from + 1;
  if ((values[red] | values[red + 1] | values[red + 2]) > 255) return -1;
  return RGB | (values[red] << 16) | (values[red + 1] << 8) | values[red + 2];
}

function applyCode(pen: Pen, code: number, base: Pen): void {
  if (code === 0) {
    const { link } = pen;
    pen.copyFrom(base).link = link;
  } else if (code >= 30 && code <= 37) pen.fg = NAMED | (code - 30);
  else if (code === 39) pen.fg = base.fg;
  else if (code >= 40 && code <= 47) pen.bg = NAMED | (code - 40);
  else if (code === 49) pen.bg = base.bg;
  else if (code === 59) pen.underlineColor = base.underlineColor;
  else if (code >= 90 && code <= 97) pen.fg = NAMED | (code - 82);
  else if (code >= 100 && code <= 107) pen.bg = NAMED | (code - 92);
  else if (code < 56) pen.flags = (pen.flags & ~TURNS_OFF[code]) | (base.flags & TURNS_OFF[code]) | TURNS_ON[code];
}

function applySgr(pen: Pen, count: number, base: Pen): void {
  for (let at = 0, next = 0; at < count; at = next) {
    const code = values[at];
    next = at + 1;
    while (next < count && followsColon[next]) next++;
    if (code === 38 || code === 48 || code === 58) {
      if (next === at + 1) next = Math.min(count, at + (values[at + 1] === 2 ? 5 : 3));
      const color = extendedColor(at + 1, next);
      if (color < 0) continue;
      if (code === 38) pen.fg = color;
      else if (code === 48) pen.bg = color;
      else pen.underlineColor = color;
    } else if (code === 4 || code === 21) {
      const style = code === 21 ? 2 : next > at + 1 ? values[at + 1] : 1;
      if (style === 0) applyCode(pen, 24, base);
      else pen.flags = (pen.flags & ~UNDERLINE) | ((style > 5 ? 1 : style) << UNDERLINE_SHIFT);
    } else applyCode(pen, code, base);
  }
}

/**
 * If an SGR sequence starts at `start`, applies the sequence to `pen` and returns the index after the sequence.
 * Otherwise returns -1. Finds the end and reads the numbers in one pass, because styled strings are parsed inside the
 * painting loop.
 */
export function applySgrAt(pen: Pen, text: string, start: number, base: Pen): number {
  if (text.charCodeAt(start + 1) !== 0x5b) return -1;
  let count = 0;
  let value = 0;
  for (let at = start + 2; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) {
      if (value < 10_000) value = value * 10 + code - 0x30;
      continue;
    }
    if (code !== 0x3a && code !== 0x3b && code !== 0x6d) break;
    if (count < MAX_PARAMETERS) {
      values[count++] = value;
      followsColon[count] = code === 0x3a ? 1 : 0;
    }
    value = 0;
    if (code !== 0x6d) continue;
    applySgr(pen, count, base);
    return at + 1;
  }
  return -1;
}

/**
 * Applies the sequence from `start` to `end` to `pen`. Returns whether the sequence was a style or a link. An attribute
 * that the sequence turns off gets its value from `base`, so styled text can be nested inside another style.
 */
export function applyEscape(pen: Pen, text: string, start: number, end: number, base: Pen = PLAIN): boolean {
  if (applySgrAt(pen, text, start, base) >= 0) return true;
  const address = linkTarget(text, start, end);
  if (address === undefined) return false;
  pen.link = address || base.link;
  return true;
}

/** Applies every style and link sequence in `text` to `pen`. */
export function applyEscapes(pen: Pen, text: string): Pen {
  for (let at = text.indexOf("\x1b"); at >= 0; ) {
    const end = escapeEnd(text, at);
    applyEscape(pen, text, at, end);
    at = text.indexOf("\x1b", end);
  }
  return pen;
}

import { CSI, linkTo } from "./sequences.js";

/**
 * A colour packed into 26 bits. The top two bits hold the kind of colour, and the low 24 bits hold an index or
 * 0xRRGGBB. Zero is the terminal's default. Named and indexed colours are different kinds, because some terminals show
 * `31` and `38;5;1` differently.
 */
export type PackedColor = number;
export const DEFAULT_COLOR = 0;
export const NAMED = 1 << 24;
export const INDEXED = 2 << 24;
export const RGB = 3 << 24;
export const COLOR_KIND = 3 << 24;

export const BOLD = 1;
export const DIM = 2;
const ITALIC = 4;
export const BLINK = 8;
export const HIDDEN = 16;
export const REVERSE = 32;
const STRIKETHROUGH = 64;
const OVERLINE = 128;
/** Three bits hold the underline's style, numbered as in SGR `4:n`. */
export const UNDERLINE_SHIFT = 8;
export const UNDERLINE = 7 << UNDERLINE_SHIFT;
export const SINGLE_UNDERLINE = 1 << UNDERLINE_SHIFT;

/** The flags that one SGR code turns on and another off. Code 22 ends both bold and dim. */
export const SWITCHES = [
  { name: "bold", flag: BOLD, on: 1, off: 22 },
  { name: "dim", flag: DIM, on: 2, off: 22 },
  { name: "italic", flag: ITALIC, on: 3, off: 23 },
  { name: "blink", flag: BLINK, on: 5, off: 25 },
  { name: "reverse", flag: REVERSE, on: 7, off: 27 },
  { name: "hidden", flag: HIDDEN, on: 8, off: 28 },
  { name: "strikethrough", flag: STRIKETHROUGH, on: 9, off: 29 },
  { name: "overline", flag: OVERLINE, on: 53, off: 55 },
] as const;

/** The full set of attributes that a terminal writes text with. */
export class Pen {
  fg: PackedColor = DEFAULT_COLOR;
  bg: PackedColor = DEFAULT_COLOR;
  underlineColor: PackedColor = DEFAULT_COLOR;
  flags = 0;
  link = "";

  copyFrom(other: Pen): this {
    this.fg = other.fg;
    this.bg = other.bg;
    this.underlineColor = other.underlineColor;
    this.flags = other.flags;
    this.link = other.link;
    return this;
  }

  clone(): Pen {
    return new Pen().copyFrom(this);
  }

  equals(other: Pen): boolean {
    const sameColors = this.fg === other.fg && this.bg === other.bg && this.underlineColor === other.underlineColor;
    return sameColors && this.flags === other.flags && this.link === other.link;
  }

  get isPlain(): boolean {
    return (this.fg | this.bg | this.underlineColor | this.flags) === 0 && this.link === "";
  }
}

/**
 * Must never be modified. It is not frozen, because freezing would give it a different V8 object shape and slow the
 * painting loops.
 */
export const PLAIN: Readonly<Pen> = new Pen();

/** The SGR parameters for a colour. `base` is 30 for the foreground, and 40 for the background. */
export function colorParameters(color: PackedColor, base: 30 | 40): string {
  const kind = color & COLOR_KIND;
  const value = color & 0xffffff;
  if (kind === DEFAULT_COLOR) return `${base + 9}`;
  if (kind === RGB) return `${base + 8};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
  if (kind === INDEXED) return `${base + 8};5;${value}`;
  return `${value < 8 ? base + value : base + 52 + value}`;
}

/** Uses the colon form. A terminal that does not know SGR 58 would read `;2;0;255;0` as dim and two resets. */
function underlineColorParameters(color: PackedColor): string {
  const value = color & 0xffffff;
  if (color === DEFAULT_COLOR) return "59";
  return (color & COLOR_KIND) === RGB ? `58:2::${value >> 16}:${(value >> 8) & 255}:${value & 255}` : `58:5:${value}`;
}

function flagParameters(from: number, to: number): string {
  let codes = "";
  let current = from;
  if (current & ~to & (BOLD | DIM)) {
    codes += ";22";
    current &= ~(BOLD | DIM);
  }
  for (const { flag, on, off } of SWITCHES) {
    if ((current ^ to) & flag) codes += `;${to & flag ? on : off}`;
  }
  if ((current ^ to) & UNDERLINE) codes += to & UNDERLINE ? ";4" : ";24";
  return codes;
}

/** The sequences that turn one pen into another, naming only what differs. */
export function transition(from: Pen, to: Pen): string {
  let codes = from.flags === to.flags ? "" : flagParameters(from.flags, to.flags);
  if (from.fg !== to.fg) codes += `;${colorParameters(to.fg, 30)}`;
  if (from.bg !== to.bg) codes += `;${colorParameters(to.bg, 40)}`;
  let sgr = codes === "" ? "" : `${CSI}${codes.slice(1)}m`;
  // Each optional attribute gets its own SGR sequence. A terminal that ignores that sequence still shows the other
  // attributes and a plain underline.
  const shape = (to.flags & UNDERLINE) >> UNDERLINE_SHIFT;
  if (shape > 1 && (from.flags ^ to.flags) & UNDERLINE) sgr += `${CSI}4:${shape}m`;
  if (from.underlineColor !== to.underlineColor) sgr += `${CSI}${underlineColorParameters(to.underlineColor)}m`;
  return from.link === to.link ? sgr : sgr + linkTo(to.link);
}

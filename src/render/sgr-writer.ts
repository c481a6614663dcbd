import { COLOR_KIND, DEFAULT_COLOR, NAMED, type PackedColor, Pen, PLAIN, RGB, transition } from "../ansi/pen.js";
import { CSI } from "../ansi/sequences.js";
import type { Palette } from "../color/palette.js";
import { type Bytes, putByte } from "./bytes.js";
import { COLOR, EXTRA } from "./cells.js";
import type { Grid } from "./grid.js";
import { readPen } from "./row-text.js";

const SEMICOLON = 0x3b;
const RESET = `${CSI}m`;

/** Like `colorParameters`, but writes bytes. Building strings here would cost more than all the rest of a frame. */
function putColor(buffer: Buffer, start: number, color: PackedColor, base: 30 | 40): number {
  const kind = color & COLOR_KIND;
  const index = color & 255;
  if (kind === DEFAULT_COLOR) return putByte(buffer, start, base + 9);
  if (kind === NAMED) return putByte(buffer, start, index < 8 ? base + index : base + 52 + index);
  let at = start;
  buffer[at++] = base === 30 ? 0x33 : 0x34;
  buffer[at++] = 0x38;
  buffer[at++] = SEMICOLON;
  buffer[at++] = kind === RGB ? 0x32 : 0x35;
  buffer[at++] = SEMICOLON;
  if (kind === RGB) {
    at = putByte(buffer, at, (color >> 16) & 255);
    buffer[at++] = SEMICOLON;
    at = putByte(buffer, at, (color >> 8) & 255);
    buffer[at++] = SEMICOLON;
  }
  return putByte(buffer, at, index);
}

/**
 * Tracks the terminal's current attributes, and sends the shortest sequence that changes them to a cell's attributes.
 */
export class SgrWriter {
  /** The ink and paper words of the terminal's current style. */
  ink = 0;
  paper = 0;
  readonly #bytes: Bytes;
  readonly #grid: Grid;
  readonly #palette: Palette;
  /** The same style, as it was sent: reduced to the palette. */
  readonly #sent = new Pen();
  readonly #wanted = new Pen();

  constructor(bytes: Bytes, grid: Grid, palette: Palette) {
    this.#bytes = bytes;
    this.#grid = grid;
    this.#palette = palette;
  }

  /** `spare` is the room that the caller has reserved and must still have afterwards. */
  change(ink: number, paper: number, spare: number): void {
    const onlyColorsDiffer = (((ink ^ this.ink) | (paper ^ this.paper)) & ~COLOR) === 0 && (paper & EXTRA) === 0;
    if (!onlyColorsDiffer) this.#changeAnything(ink, paper, spare);
    else if ((ink | paper) === 0) this.#dropColors(spare);
    else this.#changeColors(ink & COLOR, paper & COLOR);
    this.ink = ink;
    this.paper = paper;
  }

  /** If only colours are active, a reset is the shortest way to turn them off. This happens for every plain border. */
  #dropColors(spare: number): void {
    const sent = this.#sent;
    if ((sent.fg | sent.bg) === DEFAULT_COLOR) return;
    this.#bytes.text(RESET, spare);
    sent.fg = sent.bg = DEFAULT_COLOR;
  }

  #changeColors(foreground: PackedColor, background: PackedColor): void {
    const sent = this.#sent;
    const fg = this.#palette.reduce(foreground);
    const bg = this.#palette.reduce(background);
    if (fg === sent.fg && bg === sent.bg) return;
    const { buffer } = this.#bytes;
    let at = this.#bytes.length;
    buffer[at++] = 0x1b;
    buffer[at++] = 0x5b;
    if (fg !== sent.fg) at = putColor(buffer, at, fg, 30);
    if (bg !== sent.bg) {
      if (fg !== sent.fg) buffer[at++] = SEMICOLON;
      at = putColor(buffer, at, bg, 40);
    }
    buffer[at++] = 0x6d;
    this.#bytes.length = at;
    sent.fg = fg;
    sent.bg = bg;
  }

  #changeAnything(ink: number, paper: number, spare: number): void {
    const wanted = readPen(this.#grid, ink, paper, this.#wanted);
    this.#palette.adapt(wanted, wanted);
    const resets = wanted.isPlain && this.#sent.link === "" && !this.#sent.equals(PLAIN);
    this.#bytes.text(resets ? RESET : transition(this.#sent, wanted), spare);
    this.#sent.copyFrom(wanted);
  }
}

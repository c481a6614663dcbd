import { invalid, whole } from "../base/check.js";
import { type Color, packColor, unpackColor } from "../color/color.js";

const MAX_SIDE = 10_000;
const MAX_CELLS = 4_000_000;
const BRAILLE = 0x2800;
/** The bit of each dot, row by row. Braille had six dots first, so the bottom row is out of order. */
const DOTS = [1, 8, 2, 16, 4, 32, 64, 128];
/** Each cell takes three words: its dots, its colour on a light theme and its colour on a dark theme. */
const WORDS = 3;
const NO_COLOR = -1;

/**
 * How a pixel is drawn. The theme is not known until the cell is shown, so the colours for both light and dark are
 * kept.
 */
export interface DotStyle {
  readonly erase: boolean;
  readonly light: number;
  readonly dark: number;
}

export const PLAIN_DOTS: DotStyle = { erase: false, light: NO_COLOR, dark: NO_COLOR };
export const ERASER: DotStyle = { ...PLAIN_DOTS, erase: true };

export function dotStyleFor(color: Color | undefined): DotStyle {
  if (color === undefined) return PLAIN_DOTS;
  return { erase: false, light: packColor(color, false), dark: packColor(color, true) };
}

/** Neighbouring cells of one colour. */
export interface Run {
  readonly text: string;
  readonly color: Color | undefined;
}

function colorOf(light: number, dark: number): Color | undefined {
  if (light === NO_COLOR) return undefined;
  return light === dark ? unpackColor(light) : { light: unpackColor(light), dark: unpackColor(dark) };
}

/** Braille cells and their colours. Coordinates are whole and start at 0; pixels outside are ignored. */
export class Bitmap {
  readonly rows: number;
  readonly cols: number;
  /** In pixels. */
  readonly height: number;
  readonly width: number;
  readonly invert: boolean;
  readonly #cells: Int32Array;

  constructor(rows: number, cols: number, invert = false) {
    this.rows = whole("height", rows, 0, MAX_SIDE);
    this.cols = whole("width", cols, 0, MAX_SIDE);
    if (this.rows * this.cols > MAX_CELLS) throw invalid("canvas size", { rows, cols }, `at most ${MAX_CELLS} cells`);
    this.height = this.rows * 4;
    this.width = this.cols * 2;
    this.invert = invert;
    this.#cells = new Int32Array(this.rows * this.cols * WORDS);
    this.clear();
  }

  clear(): void {
    const cells = this.#cells.fill(NO_COLOR);
    for (let at = 0; at < cells.length; at += WORDS) cells[at] = this.invert ? 0xff : 0;
  }

  dot(x: number, y: number, dotStyle: DotStyle): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const cells = this.#cells;
    const at = ((y >> 2) * this.cols + (x >> 1)) * WORDS;
    const bit = DOTS[(y & 3) * 2 + (x & 1)];
    if (dotStyle.erase) cells[at] &= ~bit;
    else {
      cells[at] |= bit;
      cells[at + 1] = dotStyle.light;
      cells[at + 2] = dotStyle.dark;
    }
  }

  /** The pixels of row `y` from `first` to `last`, inclusive. */
  span(first: number, last: number, y: number, dotStyle: DotStyle): void {
    const end = Math.min(last, this.width - 1);
    for (let x = Math.max(first, 0); x <= end; x++) this.dot(x, y, dotStyle);
  }

  /** A blank bitmap like this one, by default of the same size. */
  blank(rows = this.rows, cols = this.cols): Bitmap {
    return new Bitmap(rows, cols, this.invert);
  }

  /** Copies in the cells of `source`, moved `down` and `right`, as far as they fit. */
  paste(source: Bitmap, down = 0, right = 0): this {
    const first = Math.max(0, right);
    const count = Math.min(this.cols, source.cols + right) - first;
    const end = count > 0 ? Math.min(this.rows, source.rows + down) : 0;
    for (let row = Math.max(0, down); row < end; row++) {
      const from = ((row - down) * source.cols + first - right) * WORDS;
      this.#cells.set(source.#cells.subarray(from, from + count * WORDS), (row * this.cols + first) * WORDS);
    }
    return this;
  }

  /** `count` cells of `row` from `col` on, with `empty` for a cell that has no dots. */
  runs(row: number, col: number, count: number, empty = String.fromCharCode(BRAILLE)): Run[] {
    const cells = this.#cells;
    const runs: Run[] = [];
    let text = "";
    let light = NO_COLOR;
    let dark = NO_COLOR;
    const start = (row * this.cols + col) * WORDS;
    for (let at = start; at < start + count * WORDS; at += WORDS) {
      const dots = cells[at];
      // An erased cell must have no colour, because reverse video would show it.
      const nextLight = dots === 0 ? NO_COLOR : cells[at + 1];
      const nextDark = dots === 0 ? NO_COLOR : cells[at + 2];
      if (nextLight !== light || nextDark !== dark) {
        if (text !== "") runs.push({ text, color: colorOf(light, dark) });
        text = "";
        light = nextLight;
        dark = nextDark;
      }
      text += dots === 0 ? empty : String.fromCharCode(BRAILLE + dots);
    }
    if (text !== "") runs.push({ text, color: colorOf(light, dark) });
    return runs;
  }
}

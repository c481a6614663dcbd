import { type PackedColor, type Pen, REVERSE } from "../ansi/pen.js";

/**
 * A cell is three 32-bit words: glyph, ink (foreground and flags) and paper (background and flags). All three are zero
 * in a blank cell, so clearing is one `fill`. Styles are stored in the cell itself, so a frame with many new colours
 * needs no lookup table.
 */
export const WORDS = 3;

/** The glyph word holds a code point minus 0x20, or the number of an interned cluster, plus the flags below. */
export const SPACE = 0x20;
/** The glyph words below this are printable ASCII. */
export const ASCII_GLYPHS = 0x7f - SPACE;
export const GLYPH_VALUE = (1 << 21) - 1;
export const CLUSTER = 1 << 21;
/** The terminal may give this glyph another width than we do. */
export const UNSURE = 1 << 22;
/** The bits from this position up hold the glyph's width minus one. */
export const WIDTH_SHIFT = 23;
/** The glyph word of each cell of a wide glyph after the first cell. */
export const TAIL = -1;

/** The ink word holds the foreground and six flags. The paper word holds the background and the other five flags. */
const COLOR_BITS = 26;
export const COLOR = (1 << COLOR_BITS) - 1;
const INK_FLAGS = 6;
/**
 * A flag in the paper word. If it is set, the colour bits hold the number of an interned `Extra` instead of a colour.
 */
export const EXTRA = 1 << 31;

/**
 * The attributes that are too rare to have bits in every cell. The background is stored here too, because the `Extra`'s
 * number replaces it in the cell.
 */
export interface Extra {
  bg: PackedColor;
  underlineColor: PackedColor;
  link: string;
}

export const inkOf = (pen: Pen): number => pen.fg | (pen.flags << COLOR_BITS);
export const paperFlagsOf = (pen: Pen): number => (pen.flags >> INK_FLAGS) << COLOR_BITS;
export const flagsOf = (ink: number, paper: number): number =>
  (ink >>> COLOR_BITS) | (((paper & ~EXTRA) >>> COLOR_BITS) << INK_FLAGS);

const REVERSED_INK = REVERSE << COLOR_BITS;

/**
 * Whether the ink is visible on a space, as in reverse video or with a line. If it is not, the space is stored with ink
 * 0.
 */
export const inkShowsOnSpace = (ink: number, paper: number): boolean => ((ink & REVERSED_INK) | (paper & ~COLOR)) !== 0;

/** Assigns numbers to values that do not fit in a cell. A number is reused once no cell refers to it. */
export class InternTable<Value> {
  readonly values: (Value | undefined)[] = [];
  readonly #ids = new Map<string, number>();
  readonly #free: number[] = [];

  get size(): number {
    return this.#ids.size;
  }

  find(key: string): number | undefined {
    return this.#ids.get(key);
  }

  add(key: string, value: Value): number {
    const id = this.#free.pop() ?? this.values.length;
    this.values[id] = value;
    this.#ids.set(key, id);
    return id;
  }

  keepOnly(used: Uint8Array): void {
    for (const [key, id] of this.#ids) {
      if (used[id]) continue;
      this.#ids.delete(key);
      this.values[id] = undefined;
      this.#free.push(id);
    }
  }
}

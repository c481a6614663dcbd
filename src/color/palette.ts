import {
  COLOR_KIND,
  DEFAULT_COLOR,
  INDEXED,
  NAMED,
  type PackedColor,
  Pen,
  RGB,
  SINGLE_UNDERLINE,
  UNDERLINE,
} from "../ansi/pen.js";
import type { Traits } from "../quirks/traits.js";
import { UNKNOWN } from "../quirks/traits.js";
import { fromRgb, type Rgb } from "./color.js";
import type { Fidelity } from "./fidelity.js";
import { ansiMatcher, nearestIndex } from "./nearest.js";
import { resolveRgb, type Theme, type ThemeSlot } from "./theme.js";

const CACHE_BITS = 16;

type Extras = Pick<Traits, "links" | "shapedUnderlines" | "underlineColors">;

/** Reduces colours and attributes to what one output can show. */
export class Palette {
  readonly fidelity: Fidelity;
  readonly theme: ThemeSlot;
  /** Whether links may be sent. */
  readonly links: boolean;
  readonly #extras: Extras;
  /**
   * Packed colours below this value need no conversion, because the kinds of colour are numbered from simplest to
   * richest.
   */
  readonly #unchangedBelow: number;
  /**
   * A direct-mapped cache, so it never grows. Each slot packs a 24-bit colour above the palette index that it maps to.
   */
  #cache: Int32Array | undefined;
  #cachedTheme: Theme | undefined;
  #match: (rgb: Rgb) => number = nearestIndex;

  constructor(fidelity: Fidelity, theme: ThemeSlot, extras: Extras = UNKNOWN) {
    this.fidelity = fidelity;
    this.theme = theme;
    this.#extras = extras;
    this.links = extras.links && fidelity !== "plain";
    this.#unchangedBelow = { plain: NAMED, noColor: NAMED, ansi: INDEXED, eightBit: RGB, trueColor: RGB * 2 }[fidelity];
  }

  reduce(color: PackedColor): PackedColor {
    return color < this.#unchangedBelow ? color : this.#downgrade(color);
  }

  /** Returns `pen` reduced to the colours and attributes that this output supports. */
  adapt(pen: Pen, into: Pen = new Pen()): Pen {
    into.flags = this.fidelity === "plain" ? 0 : pen.flags;
    if (!this.#extras.shapedUnderlines && into.flags & UNDERLINE)
      into.flags = (into.flags & ~UNDERLINE) | SINGLE_UNDERLINE;
    into.fg = this.reduce(pen.fg);
    into.bg = this.reduce(pen.bg);
    // SGR has no 16-colour form for the underline colour.
    into.underlineColor =
      this.#extras.underlineColors && this.#unchangedBelow > INDEXED ? this.reduce(pen.underlineColor) : DEFAULT_COLOR;
    into.link = this.links ? pen.link : "";
    return into;
  }

  #downgrade(color: PackedColor): PackedColor {
    if (this.#unchangedBelow === NAMED) return DEFAULT_COLOR;
    const theme = this.theme.current;
    const toAnsi = this.fidelity === "ansi";
    if (this.#cache === undefined || (toAnsi && theme !== this.#cachedTheme)) {
      this.#cache = new Int32Array(1 << CACHE_BITS);
      this.#cachedTheme = theme;
      if (toAnsi) this.#match = ansiMatcher(theme);
    }
    if ((color & COLOR_KIND) === INDEXED) {
      return (color & 255) < 16 ? NAMED | (color & 255) : this.#downgrade(RGB | fromRgb(resolveRgb(color, theme)));
    }
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS);
    let entry = this.#cache[slot];
    if (entry === 0 || entry >>> 8 !== (color & 0xffffff)) {
      entry = (color << 8) | this.#match(resolveRgb(color, theme));
      this.#cache[slot] = entry;
    }
    return (toAnsi ? NAMED : INDEXED) | (entry & 255);
  }
}

import { WRAP_OFF, WRAP_ON } from "../ansi/sequences.js";
import type { Palette } from "../color/palette.js";
import { Bytes, putCodePoint, putNumber } from "./bytes.js";
import {
  ASCII_GLYPHS,
  CLUSTER,
  GLYPH_VALUE,
  inkShowsOnSpace,
  SPACE,
  TAIL,
  UNSURE,
  WIDTH_SHIFT,
  WORDS,
} from "./cells.js";
import type { Grid } from "./grid.js";
import { SgrWriter } from "./sgr-writer.js";

const final = (char: string): number => char.charCodeAt(0);
const [UP, RIGHT, COLUMN, POSITION, ERASE_CELLS] = [..."ACGHX"].map(final);

/**
 * The maximum bytes for one cell without clusters, links or flags: a cursor move, two 24-bit colours and a code point.
 */
const BYTES_PER_CELL = 64;
/** Moving right takes at least 4 bytes for a gap of 2, so up to this many unchanged cells are simply written again. */
const SHORT_GAP = 3;
/** Erasing and then moving the cursor takes up to 10 bytes, so shorter blank runs are written as spaces. */
const LONG_BLANK = 10;
/** The native comparison covers a multiple of this many columns. For fewer columns, a loop is faster. */
const NATIVE_COMPARE_COLUMNS = 32;
const UNKNOWN = -1;

const isShown = (cells: Int32Array, shown: Int32Array, at: number): boolean =>
  ((cells[at] ^ shown[at]) | (cells[at + 1] ^ shown[at + 1]) | (cells[at + 2] ^ shown[at + 2])) === 0;

/** Returns the column of the first glyph at or after `from` that differs from what the terminal shows, or `end`. */
function nextChange(cells: Int32Array, shown: Int32Array, rowStart: number, from: number, end: number): number {
  let x = from;
  for (let at = rowStart + x * WORDS; x < end && isShown(cells, shown, at); at += WORDS) x++;
  while (cells[rowStart + x * WORDS] === TAIL) x--;
  return x;
}

/** Writes the bytes that update the rows on the terminal to match the new frame. */
export class Encoder {
  readonly bytes = new Bytes();
  /** Where the terminal's cursor is. */
  y = UNKNOWN;
  x = UNKNOWN;
  readonly #grid: Grid;
  readonly #sgr: SgrWriter;
  /** An inline area does not know its screen row, so it uses relative cursor moves. It also keeps wrapping off. */
  readonly #inline: boolean;
  readonly #rowBytes: number;
  /** The column of the first change in the last row that was sent. */
  #lastChange = 0;

  constructor(grid: Grid, palette: Palette, inline: boolean) {
    this.#grid = grid;
    this.#sgr = new SgrWriter(this.bytes, grid, palette);
    this.#inline = inline;
    this.#rowBytes = (grid.cols + 1) * BYTES_PER_CELL;
  }

  /** Writes a sequence as it is. */
  send(sequence: string): void {
    this.bytes.text(sequence, this.#rowBytes);
  }

  forgetCursor(): void {
    this.y = this.x = UNKNOWN;
  }

  forgetColumn(): void {
    this.x = UNKNOWN;
  }

  resetStyle(): void {
    const sgr = this.#sgr;
    if ((sgr.ink | sgr.paper) !== 0) sgr.change(0, 0, this.#rowBytes);
  }

  moveTo(y: number, x: number): void {
    const { bytes } = this;
    bytes.reserve(BYTES_PER_CELL);
    if (y !== this.y) {
      if (x === 0 && y === this.y + 1 && this.y !== UNKNOWN) this.send("\r\n");
      else if (!this.#inline) this.#jump(y, x);
      else {
        if (y < this.y) bytes.csi(this.y - y, UP);
        else {
          // Line feeds also work if the rows below are gone, after the window has shrunk or another process has printed
          // a line.
          this.send(`\r${"\n".repeat(y - this.y)}`);
          this.x = 0;
        }
        this.y = y;
        this.moveTo(y, x);
      }
    } else if (x !== this.x) {
      if (x === 0) this.send("\r");
      else if (x > this.x && this.x !== UNKNOWN) bytes.csi(x - this.x, RIGHT);
      else bytes.csi(x + 1, COLUMN);
    }
    this.y = y;
    this.x = x;
  }

  /** The column after the last cell of row `y` that is not blank. */
  contentEnd(words: Int32Array, y: number): number {
    const start = y * this.#grid.stride;
    let at = start + this.#grid.stride - WORDS;
    while (at >= start && (words[at] | words[at + 2] | words[at + 1]) === 0) at -= WORDS;
    return (at - start) / WORDS + 1;
  }

  /** Sends the cells of row `y` that differ from what is shown. */
  row(y: number): void {
    const grid = this.#grid;
    const { cells, shown } = grid;
    const { bytes } = this;
    const sgr = this.#sgr;
    const start = y * grid.stride;
    const end = this.contentEnd(cells, y);
    /** A glyph of uncertain width may have overwritten the cells up to this column. */
    let damagedUntil = 0;
    bytes.reserve(2 * this.#rowBytes);
    for (let x = this.#firstChange(y, end); x < end; ) {
      const at = start + x * WORDS;
      const glyph = cells[at];
      const ink = cells[at + 1];
      const paper = cells[at + 2];
      const width = (glyph >> WIDTH_SHIFT) + 1;
      if (glyph === shown[at] && ink === shown[at + 1] && paper === shown[at + 2] && x >= damagedUntil) {
        x = nextChange(cells, shown, start, x + width, end);
        continue;
      }
      if (x !== this.x || y !== this.y) this.#reach(y, x);
      if ((glyph | ink | paper) === 0) {
        x = this.#blankRun(start, x, damagedUntil);
        continue;
      }
      if (glyph === 0) {
        // If the ink is not visible on a space, the space can be written with the current ink.
        if (paper !== sgr.paper || (ink !== sgr.ink && inkShowsOnSpace(ink | sgr.ink, paper)))
          sgr.change(ink, paper, this.#rowBytes);
      } else if (ink !== sgr.ink || paper !== sgr.paper) sgr.change(ink, paper, this.#rowBytes);
      if (glyph >>> 0 < ASCII_GLYPHS && x >= damagedUntil) {
        x = this.#asciiRun(start, x, end);
        continue;
      }
      x += width;
      if ((glyph & (CLUSTER | UNSURE)) === 0) {
        bytes.length = putCodePoint(bytes.buffer, bytes.length, (glyph & GLYPH_VALUE) + SPACE);
        this.x = x;
      } else damagedUntil = Math.max(damagedUntil, this.#writeComplexGlyph(glyph, x - width, width));
    }
    // After a glyph in the last column, terminals differ on where the cursor is.
    if (this.x >= grid.cols) this.x = UNKNOWN;
    if (end < grid.cols && (damagedUntil > end || !grid.matchesBetween(y, end, grid.cols))) {
      this.#reach(y, end);
      this.#dropBackground();
      this.send("\x1b[K");
    }
    grid.markShown(y);
  }

  /**
   * The column of the first glyph that differs, or `end`. Next to a static panel, all rows start to differ at about the
   * same column.
   */
  #firstChange(y: number, end: number): number {
    const grid = this.#grid;
    const likely = Math.min(this.#lastChange, end) & -NATIVE_COMPARE_COLUMNS;
    const from = likely > 0 && grid.matchesBetween(y, 0, likely) ? likely : 0;
    this.#lastChange = nextChange(grid.cells, grid.shown, y * grid.stride, from, end);
    return this.#lastChange;
  }

  /**
   * Writes the cell in column `from`, and the following ASCII cells in the same style. Returns the next column to
   * process. Whether a cell already matches is unpredictable, so every cell is written and the unchanged cells at the
   * end are then removed. Every fourth cell is checked to detect a gap that is worth a cursor move.
   */
  #asciiRun(rowStart: number, from: number, end: number): number {
    const { cells, shown } = this.#grid;
    const { ink, paper } = this.#sgr;
    const keepsInk = inkShowsOnSpace(ink, paper) ? -1 : 0;
    const { buffer, length } = this.bytes;
    const first = rowStart + from * WORDS;
    let at = first;
    let before = cells[at];
    buffer[length] = before + SPACE;
    let count = 1;
    for (const room = end - from; count < room; count++) {
      at = (at + WORDS) | 0; // Spares V8 a check for overflow.
      const glyph = cells[at];
      const cellInk = ink & (keepsInk | (-glyph >> 31));
      if (glyph >>> 0 >= ASCII_GLYPHS || ((cells[at + 1] ^ cellInk) | (cells[at + 2] ^ paper)) !== 0) break;
      // Two spaces may be the start of a stretch that is cheaper to erase.
      if ((glyph | before) === 0) break;
      const mayBeGap = (count & 3) === 0 && ((glyph ^ shown[at]) | (before ^ shown[at - WORDS])) === 0;
      if (mayBeGap && isShown(cells, shown, at)) break;
      buffer[length + count] = glyph + SPACE;
      before = glyph;
    }
    let sent = count;
    while (sent > 1 && isShown(cells, shown, first + (sent - 1) * WORDS)) sent--;
    this.bytes.length = length + sent;
    this.x = from + sent;
    return from + count;
  }

  #jump(y: number, x: number): void {
    const { buffer } = this.bytes;
    let at = this.bytes.length;
    buffer[at++] = 0x1b;
    buffer[at++] = 0x5b;
    at = putNumber(buffer, at, y + 1);
    if (x > 0) {
      buffer[at++] = 0x3b;
      at = putNumber(buffer, at, x + 1);
    }
    buffer[at++] = POSITION;
    this.bytes.length = at;
  }

  /** Advances to a cell by moving the cursor or by rewriting the cells in between, whichever is shorter. */
  #reach(y: number, x: number): void {
    if (y === this.y && this.x !== UNKNOWN && x > this.x && x - this.x <= SHORT_GAP) {
      const { cells, stride } = this.#grid;
      const { ink, paper } = this.#sgr;
      const spaceInk = inkShowsOnSpace(ink, paper) ? ink : 0;
      const { buffer } = this.bytes;
      const end = y * stride + x * WORDS;
      let { length } = this.bytes;
      let at = y * stride + this.x * WORDS;
      for (
        ;
        at < end &&
        cells[at] >>> 0 < ASCII_GLYPHS &&
        cells[at + 1] === (cells[at] ? ink : spaceInk) &&
        cells[at + 2] === paper;
        at += WORDS
      ) {
        buffer[length++] = cells[at] + SPACE;
      }
      if (at === end) {
        this.bytes.length = length;
        this.x = x;
        return;
      }
    }
    this.moveTo(y, x);
  }

  /**
   * Clears the blank cells from column `from` on, by erasing or with spaces, whichever is shorter. Returns the next
   * column to process. The row must have a non-blank cell further right.
   */
  #blankRun(rowStart: number, from: number, damagedUntil: number): number {
    const { cells, shown } = this.#grid;
    const { bytes } = this;
    let count = 0;
    let toClear = 0;
    for (let at = rowStart + from * WORDS; (cells[at] | cells[at + 1] | cells[at + 2]) === 0; at += WORDS) {
      count++;
      if ((shown[at] | shown[at + 1] | shown[at + 2]) !== 0 || from + count <= damagedUntil) toClear = count;
      else if (count - toClear > SHORT_GAP && toClear < LONG_BLANK) break;
    }
    this.#dropBackground();
    if (toClear >= LONG_BLANK) bytes.csi(count, ERASE_CELLS);
    else {
      for (let left = toClear; left > 0; left--) bytes.buffer[bytes.length++] = SPACE;
      this.x = from + toClear;
    }
    return from + count;
  }

  /**
   * Resets the background before erasing, because terminals differ on whether erasing paints the current background.
   */
  #dropBackground(): void {
    if (this.#sgr.paper !== 0 || inkShowsOnSpace(this.#sgr.ink, 0)) this.resetStyle();
  }

  /**
   * Writes a cluster, or a glyph of uncertain width. Returns the column up to which the glyph may have overwritten the
   * row.
   */
  #writeComplexGlyph(glyph: number, x: number, width: number): number {
    const text = this.#grid.textOf(glyph);
    if ((glyph & UNSURE) === 0) {
      this.send(text);
      this.x = x + width;
      return 0;
    }
    // If the terminal draws the glyph narrower, no old content may remain after it. If wider, the glyph must not wrap.
    const reach = x + Math.max(2, text.length + 1);
    const mayWrap = reach > this.#grid.cols && !this.#inline;
    this.bytes.csi(width, ERASE_CELLS);
    this.send(mayWrap ? WRAP_OFF + text + WRAP_ON : text);
    this.x = UNKNOWN;
    return reach;
  }
}

import type { Pen } from "../ansi/pen.js";
import { detach } from "../base/cache.js";
import { type Cluster, LONGEST_CLUSTER } from "../text/widths.js";
import {
  CLUSTER,
  COLOR,
  EXTRA,
  type Extra,
  GLYPH_VALUE,
  InternTable,
  inkShowsOnSpace,
  paperFlagsOf,
  SPACE,
  TAIL,
  UNSURE,
  WIDTH_SHIFT,
  WORDS,
} from "./cells.js";

/** VTE's limit on the length of a link address. No terminal accepts a longer address. */
const LONGEST_LINK = 2083;

/**
 * Cells that have moved up by `lines`, or down if `lines` is negative. `top` and `bottom` are inclusive, and `right` is
 * exclusive.
 */
export interface Move {
  top: number;
  bottom: number;
  left: number;
  right: number;
  lines: number;
}

/** Two buffers of cells: the frame to show, and what the terminal shows now. Coordinates in this layer count from 0. */
export class Grid {
  readonly rows: number;
  readonly cols: number;
  /** The words in one row. */
  readonly stride: number;
  readonly cells: Int32Array;
  readonly shown: Int32Array;
  /** The rows that were painted on since they were last sent. */
  readonly dirty: Uint8Array;
  readonly clusters = new InternTable<string>();
  readonly extras = new InternTable<Extra>();
  /** Where the cursor is to show, if anywhere. */
  caret: { y: number; x: number } | undefined;
  /** Where the hidden cursor is parked while there is no caret. */
  rest: { y: number; x: number } | undefined;
  /** The rows that continue on the next row. A printout lets the terminal wrap these rows. */
  readonly continuedRows = new Set<number>();
  /** The row of the last caret or selection, even if it was out of sight. */
  activeRow: number | undefined;
  /** The regions that panels have scrolled in this frame. The terminal may be able to scroll them too. */
  moves: Move[] = [];
  /** Whether the grid covers the whole window, so that pictures can be drawn over its cells. */
  takesGraphics = false;
  readonly #cellRows: Buffer[];
  readonly #shownRows: Buffer[];
  #sweepAt: number;

  constructor(rows: number, cols: number) {
    this.rows = rows;
    this.cols = cols;
    this.stride = cols * WORDS;
    this.cells = new Int32Array(rows * this.stride);
    this.shown = new Int32Array(rows * this.stride);
    this.dirty = new Uint8Array(rows);
    const rowsOf = ({ buffer }: Int32Array) =>
      Array.from({ length: rows }, (_, y) => Buffer.from(buffer, y * this.stride * 4, this.stride * 4));
    this.#cellRows = rowsOf(this.cells);
    this.#shownRows = rowsOf(this.shown);
    this.#sweepAt = this.#sweepStep;
  }

  /**
   * Whether row `y` of the new frame equals row `shownY` on the terminal. The native comparison is faster than any
   * loop.
   */
  matches(y: number, shownY: number): boolean {
    const { cells, shown, stride } = this;
    // The native call costs as much as comparing fifty words, and a few words near the start are enough to tell most
    // rows apart.
    for (let at = 4 * WORDS; at < 16 * WORDS && at < stride; at += 3 * WORDS)
      if (cells[y * stride + at] !== shown[shownY * stride + at]) return false;
    return this.#cellRows[y].equals(this.#shownRows[shownY]);
  }

  /** Whether the terminal already shows the new frame's columns `from` up to `to` of row `y`. */
  matchesBetween(y: number, from: number, to: number): boolean {
    const [start, end] = [from * WORDS * 4, to * WORDS * 4];
    return this.#cellRows[y].compare(this.#shownRows[y], start, end, start, end) === 0;
  }

  markShown(y: number): void {
    this.#shownRows[y].set(this.#cellRows[y]);
  }

  /** Records that the terminal's rows from `y` down are now blank. */
  forgetShown(y = 0): void {
    this.shown.fill(0, y * this.stride);
    this.dirty.fill(1, y);
  }

  clear(): void {
    this.cells.fill(0);
    this.dirty.fill(1);
  }

  paperOf(pen: Pen): number {
    return (pen.underlineColor === 0 && pen.link === "" ? pen.bg : this.#extraOf(pen)) | paperFlagsOf(pen);
  }

  /** This code is separate from `paperOf`, so that `paperOf` stays small enough for V8 to inline. */
  #extraOf(pen: Pen): number {
    const { bg, underlineColor } = pen;
    const key = `${bg} ${underlineColor} ${pen.link.length > LONGEST_LINK ? "" : pen.link}`;
    const id =
      this.extras.find(key) ??
      this.extras.add(key, { bg, underlineColor, link: key.slice(key.indexOf(" ", key.indexOf(" ") + 1) + 1) });
    return EXTRA | id;
  }

  glyphOf(cluster: Cluster): number {
    let { text } = cluster;
    if (text.length > LONGEST_CLUSTER) text = detach(text.slice(0, LONGEST_CLUSTER).replace(/[\ud800-\udbff]$/, ""));
    const id = this.clusters.find(text) ?? this.clusters.add(text, text);
    return CLUSTER | id | (cluster.sure ? 0 : UNSURE) | ((cluster.width - 1) << WIDTH_SHIFT);
  }

  textOf(glyph: number): string {
    const value = glyph & GLYPH_VALUE;
    return glyph & CLUSTER ? (this.clusters.values[value] as string) : String.fromCodePoint(value + SPACE);
  }

  /** Call before writing from the cell at word `at`. If that would split a wide glyph, blanks the glyph's left part. */
  cutBefore(at: number): void {
    if (this.cells[at] !== TAIL) return;
    let word = at;
    for (let wasTail = true; wasTail; ) {
      word -= WORDS;
      wasTail = this.cells[word] === TAIL;
      this.#blank(word);
    }
  }

  /**
   * Call after writing up to the cell at word `at`. Blanks the remaining cells of a wide glyph that was partly
   * overwritten.
   */
  cutAfter(at: number): void {
    // A row never starts with a `TAIL` cell, so this loop cannot run into the next row.
    for (let word = at; word < this.cells.length && this.cells[word] === TAIL; word += WORDS) this.#blank(word);
  }

  /** Fills columns `from` up to `to` of row `y` with spaces. */
  erase(y: number, from: number, to: number, ink: number, paper: number): void {
    const { cells } = this;
    const start = y * this.stride + from * WORDS;
    const end = y * this.stride + to * WORDS;
    const spaceInk = inkShowsOnSpace(ink, paper) ? ink : 0;
    this.cutBefore(start);
    if ((spaceInk | paper) === 0) cells.fill(0, start, end);
    else {
      for (let at = start; at < end; at += WORDS) {
        cells[at] = 0;
        cells[at + 1] = spaceInk;
        cells[at + 2] = paper;
      }
    }
    this.cutAfter(end);
    this.dirty[y] = 1;
  }

  /** Copies columns `from` up to `to` of row `source` onto row `y`. */
  copy(y: number, source: number, from: number, to: number): void {
    const start = y * this.stride + from * WORDS;
    this.cutBefore(start);
    this.cells.copyWithin(start, source * this.stride + from * WORDS, source * this.stride + to * WORDS);
    this.cutAfter(start + (to - from) * WORDS);
    this.dirty[y] = 1;
  }

  /**
   * Frees the interned values that no cell uses. Runs only after enough new values have been added to justify the
   * search.
   */
  sweep(): void {
    if (this.clusters.size + this.extras.size < this.#sweepAt) return;
    const clusters = new Uint8Array(this.clusters.values.length);
    const extras = new Uint8Array(this.extras.values.length);
    for (const words of [this.cells, this.shown]) {
      for (let at = 0; at < words.length; at += WORDS) {
        if (words[at] !== TAIL && words[at] & CLUSTER) clusters[words[at] & GLYPH_VALUE] = 1;
        if (words[at + 2] & EXTRA) extras[words[at + 2] & COLOR] = 1;
      }
    }
    this.clusters.keepOnly(clusters);
    this.extras.keepOnly(extras);
    this.#sweepAt = 2 * (this.clusters.size + this.extras.size) + this.#sweepStep;
  }

  get #sweepStep(): number {
    return 256 + ((this.rows * this.cols) >> 4);
  }

  #blank(at: number): void {
    const { cells } = this;
    cells[at] = 0;
    if (!inkShowsOnSpace(cells[at + 1], cells[at + 2])) cells[at + 1] = 0;
  }
}

import { Pen, PLAIN } from "../ansi/pen.js";
import { aString, invalid, knownOptions, oneOf, whole } from "../base/check.js";
import { type BoxFormat, boxFormat } from "../draw/formats.js";
import { bottomEdge, boxInsets, type Insets, rule, topEdge } from "../draw/geometry.js";
import { type BorderOptions, checkedBorder } from "../draw/options.js";
import { type Attr, applyAttr, penOf } from "../style/attr.js";
import { measure, oneLine } from "../text/measure.js";
import { ALIGNS, type Align, indentFor, TRUNCATIONS, type Truncation, truncate } from "../text/slice.js";
import type { Widths } from "../text/widths.js";
import { inkOf } from "./cells.js";
import type { Grid } from "./grid.js";
import type { PaintLog } from "./paint-log.js";
import { type Clip, paintText } from "./paint-text.js";

/** How large something is. */
export interface Extent {
  /** The height, from top to bottom. */
  height: number;
  /** The width, from left to right. */
  width: number;
}

/** A rectangle of cells. */
export interface Rect extends Extent {
  /** The top row, from 1. */
  row: number;
  /** The left column, from 1. */
  col: number;
}

/** Options of `view.label`. */
export interface LabelOptions {
  /** The attributes of the whole row. */
  attr?: Attr | undefined;
  /** The horizontal alignment of the text. Default `"left"`. */
  align?: Align | undefined;
  /** How text that is too long is cut. Default `"right"`. */
  truncation?: Truncation | undefined;
}

/**
 * A rectangle of the screen to draw in. Coordinates are relative to the rectangle and start at 1. Anything outside is
 * clipped, so a row or column below 1 is allowed but not visible. Text may contain styles and links. Other control
 * sequences have no effect.
 */
export interface Surface extends Readonly<Rect> {
  /** Draws one line of text, and returns the columns used up to the right edge. */
  text(row: number, col: number, text: string, attr?: Attr): number;
  /** Fills a row with `text`: aligned, or cut with an ellipsis. */
  label(row: number, text: string, options?: LabelOptions): void;
  /** Fills the whole area with `char`, by default a space. For a part of it, use `sub`. */
  fill(char?: string, attr?: Attr): void;
  /** Draws a box around the edge of the area, and returns the area inside it. */
  box(options?: BorderOptions): this;
  /** Returns a part of this area. `attr` gives the base attributes for everything that is drawn in that part. */
  sub(row: number, col: number, height: number, width: number, attr?: Attr): this;
  /** Shows the terminal's cursor at this position. */
  setCursor(row: number, col: number): void;
  /** The columns that `text` takes on this terminal. */
  measure(text: string): number;
}

/** What all the views on one grid share. */
export interface Sheet {
  readonly grid: Grid;
  readonly widths: Widths;
  readonly dark: boolean;
}

const scratch = new Pen();

export class CellView<Owner = undefined> implements Surface, Clip {
  readonly row: number;
  readonly col: number;
  readonly height: number;
  readonly width: number;
  readonly panel: Owner;
  readonly grid: Grid;
  readonly widths: Widths;
  readonly dark: boolean;
  /** The base style for everything that is drawn in this view. */
  readonly pen: Pen;
  // The clip, in the grid's coordinates. The bottom and the right are exclusive.
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
  /** The paint log of the panel that this view belongs to. It exists once the panel has been painted more than once. */
  log: PaintLog | undefined;

  constructor(within: Sheet | CellView<unknown>, rect: Rect, panel: Owner, pen: Pen = PLAIN, dark = within.dark) {
    const outer =
      within instanceof CellView ? within : { top: 0, left: 0, bottom: within.grid.rows, right: within.grid.cols };
    this.row = rect.row;
    this.col = rect.col;
    this.height = Math.max(0, rect.height);
    this.width = Math.max(0, rect.width);
    this.panel = panel;
    this.grid = within.grid;
    this.widths = within.widths;
    this.dark = dark;
    this.pen = pen;
    this.log = within instanceof CellView ? within.log : undefined;
    this.left = Math.max(outer.left, rect.col - 1);
    this.right = Math.min(outer.right, rect.col - 1 + this.width);
    this.top = Math.max(outer.top, rect.row - 1);
    this.bottom = this.left < this.right ? Math.min(outer.bottom, rect.row - 1 + this.height) : this.top;
  }

  text(row: number, col: number, text: string, attr?: Attr): number {
    const pen = attr === undefined ? this.pen : applyAttr(scratch.copyFrom(this.pen), attr, this.dark);
    if (typeof text !== "string") throw invalid("text", text, "a string");
    // A fast path for whole numbers, which are by far the most common and need no further check.
    if ((row | 0) === row && (col | 0) === col) return this.write(row, col, text, pen);
    return this.write(whole("row", row), whole("column", col), text, pen);
  }

  write(row: number, col: number, text: string, pen: Pen): number {
    const y = this.row + row - 2;
    const x = this.col + col - 2;
    if (y < this.top || y >= this.bottom) return 0;
    return (this.log?.takesCalls() ? this.log.paint(this, y, x, text, pen) : paintText(this, y, x, text, pen)) - x;
  }

  label(row: number, text: string, options: LabelOptions = {}): void {
    knownOptions("label", options, ["attr", "align", "truncation"]);
    const { attr, align = "left", truncation = "right" } = options;
    const shown = truncate(
      oneLine(aString("text", text)),
      this.width,
      this.widths,
      oneOf("truncation", truncation, TRUNCATIONS),
    );
    const line = this.sub(row, 1, 1, this.width, attr);
    line.erase();
    line.text(1, 1 + indentFor(this.width - this.measure(shown), oneOf("alignment", align, ALIGNS)), shown);
  }

  fill(char = " ", attr?: Attr): void {
    const pen = penOf(attr, this.dark, this.pen);
    if (aString("character", char) === " ") {
      this.erase(pen);
      return;
    }
    const line = rule(char, Math.min(this.width, this.right - this.col + 1 + this.measure(char)), this.widths);
    for (let y = this.top; y < this.bottom; y++) this.write(y - this.row + 2, 1, line, pen);
  }

  erase(pen: Pen = this.pen): void {
    const { grid, left, right, log } = this;
    if (log?.takesCalls()) {
      for (let y = this.top; y < this.bottom; y++) log.paint(this, y, left, undefined, pen);
      return;
    }
    const ink = inkOf(pen);
    const paper = grid.paperOf(pen);
    for (let y = this.top; y < this.bottom; y++) grid.erase(y, left, right, ink, paper);
  }

  box(options: BorderOptions = {}): this {
    const format = boxFormat(checkedBorder("box", options).format, this.widths.unicode);
    const { top, right, bottom, left } = this.drawBorder(format, options);
    return this.sub(1 + top, 1 + left, this.height - top - bottom, this.width - left - right);
  }

  /** Draws a border whose options have been checked already. Returns the thickness of its sides. */
  drawBorder(format: BoxFormat, options: BorderOptions): Insets {
    const { height, width, widths } = this;
    const insets = boxInsets(format, widths);
    const pen = penOf(options.attr, this.dark, this.pen);
    const [top, right, bottom, left] = (["top", "right", "bottom", "left"] as const).map((side) =>
      options.sideAttrs?.[side] ? penOf(options.sideAttrs[side], this.dark, pen) : pen,
    );
    const last = Math.min(height, this.bottom - this.row + 1);
    for (let row = Math.max(1, this.top - this.row + 2); row <= last; row++) {
      this.write(row, width - insets.right + 1, format.r, right);
      this.write(row, 1, format.l, left);
    }
    if (format.b) this.write(height, 1, bottomEdge(width, format, widths), bottom);
    if (format.t) {
      const { before, title, after } = topEdge(width, format, options, widths);
      let col = 1 + this.write(1, 1, before, top);
      col += this.write(1, col, title, penOf(options.titleAttr, this.dark, top));
      this.write(1, col, after, top);
    }
    return insets;
  }

  sub(row: number, col: number, height: number, width: number, attr?: Attr): this {
    const rect = {
      row: this.row + whole("row", row) - 1,
      col: this.col + whole("column", col) - 1,
      height: whole("height", height),
      width: whole("width", width),
    };
    return new CellView(
      this,
      rect,
      this.panel,
      attr === undefined ? this.pen : penOf(attr, this.dark, this.pen),
    ) as this;
  }

  setCursor(row: number, col: number): void {
    const y = this.row + whole("row", row) - 2;
    const x = this.col + whole("column", col) - 2;
    this.grid.activeRow = y;
    this.grid.caret = y >= this.top && y < this.bottom && x >= this.left && x < this.right ? { y, x } : undefined;
  }

  keepInView(row: number): void {
    this.grid.activeRow = this.row + whole("row", row) - 2;
  }

  continueRow(row: number): void {
    if (this.left === 0 && this.right === this.grid.cols) this.grid.continuedRows.add(this.row + whole("row", row) - 2);
  }

  get firstVisibleRow(): number {
    return this.top - this.row + 2;
  }

  get lastVisibleRow(): number {
    return this.bottom - this.row + 1;
  }

  measure(text: string): number {
    return measure(aString("text", text), this.widths);
  }
}

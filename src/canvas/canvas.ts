import { aFlag, invalid, knownOptions, whole } from "../base/check.js";
import { modulo } from "../base/numbers.js";
import type { Extent, Surface } from "../render/view.js";
import type { Size } from "../terminal/info/info.js";
import { coreOf } from "../terminal/terminal.js";
import { Bitmap } from "./bitmap.js";
import { Drawing, type Mapping } from "./drawing.js";
import { aSurface, joinRows, paintBitmap, type StringOptions, styledRuns } from "./show.js";

/** Options of {@link Canvas}. A canvas has at most 10,000 cells per side, and at most 4 million cells in total. */
export interface CanvasOptions {
  /** The width in cells. Each cell is 2 pixels wide. */
  width: number;
  /** The height in cells. Each cell is 4 pixels high. */
  height: number;
  /** Starts blank cells with all their pixels on. Draw on them with `unset` and `erase`. */
  invert?: boolean | undefined;
}

/** Options of `canvas.render`. The region that they describe must lie within the canvas. */
export interface CanvasRenderOptions extends StringOptions {
  /** The first row of cells. Default 1. */
  row?: number | undefined;
  /** The first column of cells. Default 1. */
  col?: number | undefined;
  /** The number of rows to render. Default: all rows down to the bottom. */
  rows?: number | undefined;
  /** The number of columns to render. Default: all columns up to the right edge. */
  cols?: number | undefined;
}

/** Returns the bitmap of a Canvas, for the classes that draw on canvases. Throws if the argument is not a Canvas. */
export let bitmapOf: (canvas: Canvas) => Bitmap;

/**
 * A pixel canvas that is drawn with braille characters. Each cell has 2 x 4 pixels and one colour, which is the colour
 * that was drawn last.
 */
export class Canvas extends Drawing {
  #bitmap: Bitmap;

  static {
    bitmapOf = (canvas) => {
      if (canvas instanceof Canvas) return canvas.#bitmap;
      throw invalid("canvas", canvas, "a Canvas");
    };
  }

  constructor(options: CanvasOptions) {
    super();
    knownOptions("Canvas", options, ["width", "height", "invert"]);
    this.#bitmap = new Bitmap(options.height, options.width, aFlag("invert", options.invert));
  }

  /** The size in cells. */
  getSize(): Size {
    return { rows: this.#bitmap.rows, cols: this.#bitmap.cols };
  }

  /** The size in pixels. */
  getPixels(): Extent {
    return { height: this.#bitmap.height, width: this.#bitmap.width };
  }

  /** Makes every cell blank. */
  clear(): void {
    this.#bitmap.clear();
  }

  /** A copy that shares nothing with this canvas. */
  clone(): Canvas {
    const copy = new Canvas({ width: 0, height: 0 });
    copy.#bitmap = this.#bitmap.blank().paste(this.#bitmap);
    return copy;
  }

  /** Changes the size in cells, and keeps the picture at the top left. An omitted dimension is unchanged. */
  resize(rows?: number, cols?: number): void {
    this.#bitmap = this.#bitmap.blank(rows, cols).paste(this.#bitmap);
  }

  /**
   * Moves the picture down and to the right by whole cells. Negative values move it up and to the left. The uncovered
   * cells are blank.
   */
  scroll(rows = 0, cols = 0): void {
    this.#bitmap = this.#bitmap.blank().paste(this.#bitmap, whole("rows", rows), whole("cols", cols));
  }

  /** Like `scroll`, but cells that leave at one edge come back at the opposite edge. */
  roll(rows = 0, cols = 0): void {
    const old = this.#bitmap;
    const wrap = (offset: number, size: number) => (size === 0 ? 0 : modulo(offset, size));
    const down = wrap(whole("rows", rows), old.rows);
    const right = wrap(whole("cols", cols), old.cols);
    this.#bitmap = old.blank();
    for (const row of [down, down - old.rows])
      for (const col of [right, right - old.cols]) this.#bitmap.paste(old, row, col);
  }

  /** Draws the canvas in the top left of `view`, as much of it as fits. */
  paint(view: Surface): void {
    paintBitmap(aSurface(view), this.#bitmap);
  }

  /** Renders the canvas, or a region of it, as a string with the colours that the terminal supports. */
  render(options: CanvasRenderOptions = {}): string {
    knownOptions("render", options, ["print", "terminal", "row", "col", "rows", "cols"]);
    const bitmap = this.#bitmap;
    const core = coreOf(options.terminal);
    const top = whole("row", options.row ?? 1, 1, Math.max(1, bitmap.rows)) - 1;
    const left = whole("col", options.col ?? 1, 1, Math.max(1, bitmap.cols)) - 1;
    const rows = whole("rows", options.rows ?? bitmap.rows - top, 0, bitmap.rows - top);
    const cols = whole("cols", options.cols ?? bitmap.cols - left, 0, bitmap.cols - left);
    const lines = Array.from({ length: rows }, (_, row) => styledRuns(core, bitmap.runs(top + row, left, cols)));
    return joinRows(lines, cols, aFlag("print", options.print));
  }

  /** @internal */
  protected override mapping(): Mapping {
    return { bitmap: this.#bitmap, sx: 1, sy: 1, left: 0, top: 0 };
  }
}

import type { Palette } from "../../color/palette.js";
import type { Picture } from "../../render/blocks.js";
import { Grid } from "../../render/grid.js";
import { rowText } from "../../render/row-text.js";
import type { Sheet } from "../../render/view.js";
import { Printout } from "../print/printout.js";
import { contentHeight } from "../tree/sizes.js";
import type { Stage } from "./stage.js";

/** For a frame that is taller than this, only the visible part is printed. */
const MOST_ROWS = 100_000;

/** Paints an inline Screen into a separate grid, and returns the frame as lines of text. */
export class Offscreen {
  readonly #stage: Stage;
  #sheet: Sheet | undefined;
  #lines: string[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether the window or its theme has changed since the last frame. */
  get isStale(): boolean {
    const { info } = this.#stage.core;
    const { rows, cols } = info.size();
    const sheet = this.#sheet;
    return sheet?.grid.rows !== rows || sheet.grid.cols !== cols || sheet.dark !== info.theme.current.dark;
  }

  /** The cells of the last frame. */
  get grid(): Grid {
    return (this.#sheet as Sheet).grid;
  }

  paint(): Picture {
    const { info, widths } = this.#stage.core;
    if (this.isStale) {
      const { rows, cols } = info.size();
      this.#sheet = { grid: new Grid(rows, cols), widths, dark: info.theme.current.dark };
      this.#lines = [];
      this.#stage.requestRepaint();
    }
    const sheet = this.#sheet as Sheet;
    const { grid } = sheet;
    this.#stage.paint(sheet);
    this.#lines = this.#readLines(grid, this.#stage.height);
    grid.dirty.fill(0);
    grid.sweep();
    return { lines: this.#lines, caret: grid.caret, rest: grid.rest };
  }

  /**
   * The last frame as text to print. If the window was too short for the frame, the text includes the rows that were
   * cut off.
   */
  print(palette: Palette): string {
    const grid = this.#sheet?.grid;
    if (grid === undefined) return "";
    const lines = this.#wholeFrame(grid.cols, palette) ?? this.#lines.map((_, y) => rowText(grid, y, palette));
    return lines.map((line) => `${line}\n`).join("");
  }

  /**
   * A change of height repaints every row, mostly as it was before. The grid's `shown` cells hold the rows that `#lines`
   * was made from, so such a row keeps its string.
   */
  #readLines(grid: Grid, height: number): string[] {
    const lines = this.#lines.slice(0, height);
    for (let y = 0; y < height; y++) {
      if (y < lines.length && (grid.dirty[y] === 0 || grid.matches(y, y))) continue;
      lines[y] = rowText(grid, y);
      grid.markShown(y);
    }
    return lines;
  }

  #wholeFrame(cols: number, palette: Palette): string[] | undefined {
    const { layers, metrics, terminal, look, core } = this.#stage;
    const { root } = layers[0];
    let printout: Printout | undefined;
    try {
      const height = core.printer.redirect ? 0 : contentHeight(root, cols, MOST_ROWS + 1, metrics);
      if (height <= this.#lines.length || height > MOST_ROWS) return undefined;
      printout = new Printout(root, terminal, look, palette);
      return printout.lines(0, printout.layOut(cols), palette);
    } catch {
      // A widget that throws must not prevent the terminal from being restored. The run reports its first error.
      return undefined;
    } finally {
      printout?.release();
    }
  }
}

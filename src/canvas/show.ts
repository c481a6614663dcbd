import { down, left, up } from "../ansi/sequences.js";
import { invalid } from "../base/check.js";
import type { Surface } from "../render/view.js";
import type { Attr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import type { Terminal } from "../terminal/terminal.js";
import type { Bitmap, Run } from "./bitmap.js";

/** The options of every `render`. */
export interface StringOptions {
  /**
   * Joins the rows with line feeds. By default, the rows are joined with cursor moves, and the cursor returns to the
   * first cell. The default works anywhere on the screen, unless the picture ends in the last column and does not start
   * in the first.
   */
  print?: boolean | undefined;
  /** The terminal whose colour support and theme are used. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

const lookOf = ({ color }: Run, attr: Attr | undefined): Attr | undefined =>
  color === undefined ? attr : { ...attr, fg: color };

export function aSurface(view: Surface): Surface {
  if (typeof view?.text === "function") return view;
  throw invalid("view", view, "the view that a panel's content is given");
}

/** Paints as much of `bitmap` as fits. Empty cells are spaces, since some fonts outline the dots that are off. */
export function paintBitmap(view: Surface, bitmap: Bitmap, attr?: Attr): void {
  const cols = Math.min(bitmap.cols, view.width);
  for (let row = 0; row < Math.min(bitmap.rows, view.height); row++) {
    let col = 1;
    for (const run of bitmap.runs(row, 0, cols, " ")) {
      view.text(row + 1, col, run.text, lookOf(run, attr));
      col += run.text.length;
    }
  }
}

export function styledRuns(core: Core, runs: readonly Run[], attr?: Attr): string {
  return runs.map((run) => styledOnStack(core, run.text, lookOf(run, attr))).join("");
}

/** Joins rows into one string. Every row must be `cols` wide. */
export function joinRows(rows: readonly string[], cols: number, print: boolean): string {
  if (cols === 0 || rows.length === 0) return "";
  return print ? rows.join("\n") : rows.join(down(1) + left(cols)) + left(cols) + up(rows.length - 1);
}

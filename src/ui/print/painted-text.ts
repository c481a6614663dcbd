import { HIDDEN, Pen } from "../../ansi/pen.js";
import { TAIL, WORDS } from "../../render/cells.js";
import type { Grid } from "../../render/grid.js";
import { readPen } from "../../render/row-text.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import type { PanelNode } from "../tree/node.js";
import { Printout } from "./printout.js";

const MAX_WIDTH = 4096;
const pen = new Pen();

/** The text in the leaves of `node`, read back from the grid: without borders, styles, concealed text or blank rows. */
export function textOnGrid(node: PanelNode, grid: Grid, offset = 0): string[] {
  if (node.orientation !== undefined) return node.place.drawn.flatMap((child) => textOnGrid(child, grid, offset));
  const { row, col, height, width } = node.place.inner;
  const lines: string[] = [];
  for (let y = Math.max(0, row - 1 - offset); y < Math.min(grid.rows, row - 1 - offset + height); y++) {
    let line = "";
    for (let x = Math.max(0, col - 1); x < Math.min(grid.cols, col - 1 + width); x++) {
      const at = y * grid.stride + x * WORDS;
      if (grid.cells[at] === TAIL) continue;
      line +=
        readPen(grid, grid.cells[at + 1], grid.cells[at + 2], pen).flags & HIDDEN ? " " : grid.textOf(grid.cells[at]);
    }
    if (line.trim() !== "") lines.push(line.trim());
  }
  return lines;
}

/** The text that a panel paints when it is printed in `width` columns. */
export function paintedText(node: PanelNode, terminal: Terminal, width: number): string {
  const printout = new Printout(node, terminal, undefined, coreOf(terminal).info.palette);
  try {
    const lines: string[] = [];
    printout.paint(0, printout.layOut(Math.min(MAX_WIDTH, width)), (grid, offset) => {
      for (const line of textOnGrid(node, grid, offset)) lines.push(line);
    });
    return lines.join("\n");
  } finally {
    printout.release();
  }
}

import { HIDDEN, Pen } from "../../ansi/pen.js";
import { TAIL, WORDS } from "../../render/cells.js";
import type { Grid } from "../../render/grid.js";
import { readPen } from "../../render/row-text.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import { inert } from "../../text/measure.js";
import type { PanelNode } from "../tree/node.js";
import { Printout } from "./printout.js";

const MAX_WIDTH = 4096;
const pen = new Pen();

/** Box drawing, blocks and braille patterns, which a reader would spell out one by one. */
const DRAWING = /[\u2500-\u259f\u2800-\u28ff]/g;

/** One line of text without styles, drawing characters or runs of spaces. */
export const spoken = (text: string): string =>
  inert(text.replace(/\s/g, " ")).replace(DRAWING, " ").replace(/ +/g, " ").trim();

/**
 * The text in the leaves of `node`, read back from the grid: without borders, styles, concealed text or blank rows.
 * `offset` is the number of rows above the grid. With `onlyRow`, from 0, just that row of the grid is read.
 */
export function textOnGrid(node: PanelNode, grid: Grid, offset = 0, onlyRow?: number): string[] {
  if (node.orientation !== undefined)
    return node.place.drawn.flatMap((child) => textOnGrid(child, grid, offset, onlyRow));
  const { row, col, height, width } = node.place.inner;
  const lines: string[] = [];
  let [top, bottom] = [row - 1 - offset, row - 1 - offset + height];
  // A panel in a split that scrolls may reach beyond the split.
  for (let around = node.parent; around && !node.rootHost; around = around.rootHost ? undefined : around.parent) {
    const { viewport } = around.place;
    [top, bottom] = [
      Math.max(top, viewport.row - 1 - offset),
      Math.min(bottom, viewport.row - 1 - offset + viewport.height),
    ];
  }
  for (let y = Math.max(0, top, onlyRow ?? 0); y < Math.min(grid.rows, bottom, (onlyRow ?? Infinity) + 1); y++) {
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

/** The text in rows `from` up to `to` of a printout that has been laid out. */
export function printedText(printout: Printout, from: number, to: number): string[] {
  const lines: string[] = [];
  printout.paint(from, to, (grid, offset) => {
    for (const line of textOnGrid(printout.node, grid, offset)) lines.push(line);
  });
  return lines;
}

/** The text that a panel paints when it is printed in `width` columns. */
export function paintedText(node: PanelNode, terminal: Terminal, width: number): string {
  const printout = new Printout(node, terminal, undefined, coreOf(terminal).info.palette);
  try {
    return printedText(printout, 0, printout.layOut(Math.min(MAX_WIDTH, width))).join("\n");
  } finally {
    printout.release();
  }
}

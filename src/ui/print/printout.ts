import type { Palette } from "../../color/palette.js";
import { type LookSource, lookResolver, themedLooks } from "../../draw/look.js";
import { TAIL, WORDS } from "../../render/cells.js";
import { Grid } from "../../render/grid.js";
import { rowText } from "../../render/row-text.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import { measure } from "../../text/measure.js";
import { layOut, MOST_RESIZE_ROUNDS, reportMoves } from "../tree/layout.js";
import type { Host, PanelNode } from "../tree/node.js";
import type { Metrics } from "../tree/node-parts.js";
import { Painter } from "../tree/painter.js";
import { contentWidth, lengthOf } from "../tree/sizes.js";

/** A tall panel is painted this many rows at a time, so that memory does not grow with it. */
const STRIP = 1024;

/**
 * Renders a panel as lines of text, at the height of its content and without the focus. The printout hosts the panel
 * until `release` is called.
 */
export class Printout implements Host {
  readonly terminal: Terminal;
  readonly palette: Palette;
  readonly metrics: Metrics;
  /** Called when the panel has changed. */
  onChange: (() => void) | undefined;
  readonly node: PanelNode;
  readonly #ownHost: Host | undefined;
  #moved = new Set<PanelNode>();
  #grid: Grid | undefined;
  #growing: { node: PanelNode; row: number } | undefined;

  constructor(node: PanelNode, terminal: Terminal, look: LookSource | undefined, palette: Palette) {
    this.palette = palette;
    this.terminal = terminal;
    this.metrics = {
      widths: coreOf(terminal).widths,
      look: lookResolver(look)(palette),
      lookUnder: themedLooks(look, palette.fidelity),
      isPrinted: true,
    };
    this.node = node;
    this.#ownHost = node.rootHost;
    node.rootHost = this;
  }

  /** Whether the panel is not shown anywhere else, so the printout can keep it while it grows. */
  get canKeep(): boolean {
    return this.#ownHost === undefined && this.node.parent === undefined;
  }

  /** Lays out the panel, and returns its height. */
  layOut(cols: number): number {
    for (let round = 0; ; round++) {
      const height = this.#layOutOnce(cols);
      const moved = this.#moved;
      if (moved.size === 0 || round === MOST_RESIZE_ROUNDS) return height;
      this.#moved = new Set();
      reportMoves(moved);
    }
  }

  #layOutOnce(cols: number): number {
    const node = this.node;
    const width = node.options.size === "content" ? Math.min(cols, contentWidth(node, cols, this.metrics)) : cols;
    const height = node.isVisible ? lengthOf(node, "height", width, Infinity, this.metrics) : 0;
    if (height === Infinity) throw new Error("A panel cannot be printed when its contentHeight is Infinity");
    layOut(node, { row: 1, col: 1, height, width }, this.metrics, typeof node.options.size !== "number");
    return height;
  }

  /**
   * Returns how many rows at the top are final, or `undefined` if nothing in the panel is growing. Call `layOut` first.
   */
  finishedRows(): number | undefined {
    let least: number | undefined;
    this.#growing = undefined;
    for (const pending = [this.node]; pending.length > 0; ) {
      const node = pending.pop() as PanelNode;
      for (const child of node.place.placed) pending.push(child);
      const own = node.behavior.finishedRows?.(Math.max(1, node.place.inner.width));
      const count = own === undefined ? Infinity : node.place.inner.row - 1 + Math.min(own, node.place.inner.height);
      if (count >= (least ?? Infinity)) continue;
      least = count;
      this.#growing = { node, row: node.place.inner.row };
    }
    return least;
  }

  /** How many rows the growing part has moved since `finishedRows`, because the content above it changed height. */
  get drift(): number {
    return this.#growing?.node.place.isPlaced ? this.#growing.node.place.inner.row - this.#growing.row : 0;
  }

  /** Returns the panel's rows from index `from` up to `to`. */
  lines(from: number, to: number, palette?: Palette): string[] {
    const lines: string[] = [];
    this.paint(from, to, (grid) => {
      for (let y = 0; y < grid.rows; y++) lines.push(rowText(grid, y, palette));
    });
    return lines;
  }

  /**
   * Like `lines`, but as one string with line endings. A row that continues on the next has no line ending, so the
   * terminal wraps it.
   */
  text(from: number, to: number, palette: Palette): string {
    const { widths } = this.metrics;
    let text = "";
    this.paint(from, to, (grid) => {
      for (let y = 0; y < grid.rows; y++) {
        const row = rowText(grid, y, palette);
        if (!grid.continuedRows.has(y)) text += `${row}\n`;
        else {
          const missing = grid.cols - measure(row, widths);
          // A wide character that did not fit at the end of a row leaves an empty cell, which is not a space.
          const isGap = missing === 1 && grid.cells[(y + 1) * grid.stride + WORDS] === TAIL;
          text += row + " ".repeat(isGap ? 0 : missing);
        }
      }
    });
    return text;
  }

  /** Paints those rows, a strip at a time. `offset` is the index of the strip's first row. */
  paint(from: number, to: number, read: (grid: Grid, offset: number) => void): void {
    const core = coreOf(this.terminal);
    const { col, width } = this.node.place.rect;
    for (let offset = from; offset < to; offset += STRIP) {
      const [rows, cols] = [Math.min(STRIP, to - offset), Math.max(1, col - 1 + width)];
      if (this.#grid?.rows !== rows || this.#grid.cols !== cols) this.#grid = new Grid(rows, cols);
      const sheet = { grid: this.#grid, widths: core.widths, dark: core.info.theme.current.dark };
      sheet.grid.continuedRows.clear();
      new Painter(this.node, { sheet, core, look: this.metrics.look, offset }, true);
      read(sheet.grid, offset);
      sheet.grid.sweep();
    }
  }

  /** Returns the panel to its previous host. */
  release(): void {
    this.node.rootHost = this.#ownHost;
    this.node.markStale();
    this.node.host?.requestRepaint();
  }

  requestFrame(): void {
    this.onChange?.();
  }

  requestRepaint(): void {
    this.onChange?.();
  }

  contentChanged(leaf: PanelNode): void {
    leaf.markStale();
  }

  moved(node: PanelNode): void {
    this.#moved.add(node);
  }

  findFocused(): undefined {}
  focus(): void {}
  requestFocus(): void {}
  departed(): void {}
  settle(): void {}
  watch(): void {}
  arrived(): void {}
  reveal(): void {}
}

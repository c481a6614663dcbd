import { measure } from "../../text/measure.js";
import { type Align, pad } from "../../text/slice.js";
import { wrap } from "../../text/wrap.js";
import { share } from "../../ui/tree/share.js";
import type { DocumentStyle } from "../document-text.js";
import type { Block } from "./block.js";

/** Styles a cell's Markdown. */
export type CellStyler = (content: string, isHeader: boolean) => string;

/** If there is less room than this per column, each row is shown as ordinary wrapped text. */
const NARROWEST = 3;

/** The rows of a table, and the widths of its columns. Cells wrap where the table is too wide. */
export class Table {
  /** Set once rows have been printed: a wider cell then wraps, instead of moving the columns. */
  isFrozen = false;
  /** The index of the table's first line in the document. */
  readonly start: number;
  readonly #aligns: readonly Align[];
  readonly #rows: (readonly string[])[] = [];
  #widest: number[] = [];
  #widestBeforeLastRow: number[] = [];
  #changedRow = Infinity;
  #measured = 0;
  #measuredFor: unknown;

  constructor(aligns: readonly Align[], start: number) {
    this.#aligns = aligns;
    this.start = start;
  }

  put(index: number, { cells = [] }: Block): void {
    // An HTML row can arrive over several lines, so it may have been measured before it was complete.
    if (index < this.#measured && cells.join("\n") !== this.#rows[index].join("\n"))
      this.#changedRow = Math.min(index, this.#changedRow);
    this.#rows[index] = cells;
  }

  /** Measures the new rows, or all rows if `version` has changed. Returns whether a column has changed. */
  measure(styler: CellStyler, docStyle: DocumentStyle, version: unknown): boolean {
    if (this.isFrozen) return false;
    const before = this.#widest.join();
    if (version === this.#measuredFor && this.#changedRow === this.#measured - 1)
      [this.#widest, this.#measured] = [this.#widestBeforeLastRow, this.#changedRow];
    else if (version !== this.#measuredFor || this.#changedRow < this.#measured)
      [this.#widest, this.#measured, this.#measuredFor] = [this.#aligns.map(() => 1), 0, version];
    this.#changedRow = Infinity;
    for (; this.#measured < this.#rows.length; this.#measured++) {
      this.#widestBeforeLastRow = [...this.#widest];
      for (const [at, cell] of this.#rows[this.#measured].entries())
        for (const line of styler(cell, false).split("\n"))
          this.#widest[at] = Math.max(this.#widest[at] ?? 1, measure(line, docStyle.widths));
    }
    return this.#widest.join() !== before;
  }

  /** The table must have been measured first. */
  rowsOf(index: number, width: number, styler: CellStyler, docStyle: DocumentStyle): string[] {
    const { widths, look } = docStyle;
    const divider = docStyle.paint(docStyle.mark(" │ ", " | "), look.muted);
    const own = this.#rows[index];
    // The rows of an HTML table may differ in length.
    const cells = Array.from({ length: Math.max(own.length, this.#widest.length) }, (_, at) =>
      styler(own[at] ?? "", index === 0),
    );
    const room = width - (cells.length - 1) * measure(divider, widths);
    if (room < NARROWEST * cells.length) return wrap(cells.join(divider), width, widths);
    const sizes = share(
      room,
      cells.map((_, at) => ({ min: 2, max: Math.max(2, this.#widest[at] ?? width), weight: 1 })),
    );
    const columns = cells.map((cell, at) => wrap(cell, sizes[at], widths));
    const height = columns.reduce((most, { length }) => Math.max(most, length), 1);
    const rows = Array.from({ length: height }, (_, row) =>
      columns
        .map((column, at) => pad(column[row] ?? "", sizes[at], this.#aligns[at] ?? "left", widths))
        .join(divider)
        .trimEnd(),
    );
    if (index > 0) return rows;
    const [line, cross] = measure("─", widths) === 1 ? docStyle.mark("─┼", "-+") : "-┼";
    return [...rows, docStyle.paint(sizes.map((size) => line.repeat(size)).join(line + cross + line), look.muted)];
  }
}

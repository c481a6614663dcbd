import { aFlag, aFunction, anArray, knownOptions, whole } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import { measure, oneLine, strip } from "../../../text/measure.js";
import { indentFor, pad, truncate, windowOn } from "../../../text/slice.js";
import type { WidthProfile, Widths } from "../../../text/widths.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { markFor, widthsOf } from "../marks.js";
import { CHECK_OPTIONS, type CheckOptions, Checks } from "./checks.js";
import { RowSelection, SELECTION_OPTIONS } from "./row-selection.js";
import { type Column, checkedColumns, columnWidths, type FullColumn } from "./table-columns.js";

/** The order of a table's rows. */
export interface Sort {
  /** The index of the column to sort by. */
  column: number;
  /** The largest first. */
  descending?: boolean | undefined;
}

/** Options of {@link Table}. An index counts rows in the order in which they show. */
export interface TableOptions<Row> extends CheckOptions<Row> {
  /** From left to right. */
  columns: readonly Column<Row>[];
  /** Anything that the columns can read. */
  rows?: readonly Row[] | undefined;
  /** Default: the order in which the rows were given. */
  sort?: Sort | undefined;
  /** Called when the user has changed the order. */
  onSort?: ((sort: Sort) => void) | undefined;
  /** The blank columns between two columns. Default 2. */
  gap?: number | undefined;
}

const cellOf = <Row>(format: (row: Row) => string, row: Row): string => oneLine(String(format(row)));

/**
 * Rows in columns, below a header that stays in view. It has the keys of a `List`. A click on a header sorts by it, as
 * `<` and `>` do by the previous and the next; a second click, or `I`, inverts the order. When it is cut,
 * Left and Right scroll it sideways.
 */
export class Table<Row> extends Panel {
  readonly #columns: FullColumn<Row>[];
  readonly #rows: RowSelection<Row>;
  readonly #checks: Checks<Row>;
  readonly #gap: number;
  readonly #onSort: TableOptions<Row>["onSort"];
  #sort: Required<Sort> | undefined;
  /** The widest cell of each fitted column. Unset until the rows have been measured. */
  #fitted: { profile: WidthProfile; widths: number[] } | undefined;

  constructor(options: TableOptions<Row>) {
    super(
      widgetOptions("Table", options, [
        "columns",
        "rows",
        "sort",
        "onSort",
        "gap",
        ...SELECTION_OPTIONS,
        ...CHECK_OPTIONS,
      ]),
    );
    this.#columns = checkedColumns(options.columns);
    this.#gap = whole("gap", options.gap ?? 2, 0);
    this.#onSort = options.onSort && aFunction("onSort", options.onSort);
    this.#sort = options.sort && this.#checked(options.sort);
    this.#checks = new Checks(this, options, () => this.#rows);
    this.#rows = new RowSelection(this, options, this.#sorted(options.rows ?? []), {
      headerRows: 1,
      onClick: (...click) => this.#checks.click(...click),
    });
    this.bindKeys({ ...this.#rows.keys, ...this.#checks.keys });
    defineWidget(this, {
      contentWidth: (enough) =>
        this.#span(this.#fullSizes(this.getRows())) + this.#checks.width + this.#rows.scrollbar.widthIn(enough),
    });
    if (!this.#columns.some(({ sortable }) => sortable)) return;
    this.bindKeys({
      "<": { desc: "Sort", run: () => this.#sortByNeighbour(-1) },
      ">": { desc: "Sort", run: () => this.#sortByNeighbour(1) },
      I: () => this.#sort && this.#userSorts(this.#sort.column),
    });
  }

  /** A copy of the rows, in the order in which they show. */
  getRows(): Row[] {
    return this.#rows.items.toArray();
  }

  /** Replaces the rows. Unless an index is given, the selection follows its row, or else keeps its place. */
  setRows(rows: readonly Row[], selected?: number): void {
    const sorted = this.#sorted(rows);
    this.#fitted = undefined;
    this.#rows.replace(sorted, selected);
    this.#checks.prune();
  }

  /** Adds a row where the order puts it, or at the end. */
  addRow(row: Row): void {
    const compare = this.#compare;
    if (this.#fitted) this.#fit(row, this.#fitted.widths, widthsOf(this));
    this.#rows.add(row, compare && ((other) => compare(other, row) > 0));
  }

  /** The selected row, unless there are none. */
  getSelected(): Row | undefined {
    return this.#rows.item;
  }

  /** Its index. */
  getSelectedIndex(): number | undefined {
    return this.#rows.index;
  }

  /** Selects the row at `index`, or the nearest, and scrolls to it. */
  select(index: number): void {
    this.#rows.select(index);
  }

  /** The present order, if there is one. */
  getSort(): Sort | undefined {
    return this.#sort && { ...this.#sort };
  }

  /** Sorts the rows, and those to come. Rows that are equal keep their order, and the selection stays with its row. */
  setSort(sort: Sort): void {
    this.#sort = this.#checked(sort);
    const { item, index } = this.#rows;
    const sorted = this.#sorted(this.getRows());
    this.#rows.replace(sorted, index === undefined || sorted[index] === item ? index : sorted.indexOf(item as Row));
  }

  /** The ticked rows, in the order in which they show. */
  getChecked(): Row[] {
    return this.#checks.items;
  }

  /** Ticks these, and no others. */
  setChecked(rows: readonly Row[]): void {
    this.#checks.items = rows;
  }

  protected override paint(view: View): void {
    const widths = widthsOf(this);
    const columns = this.#columns;
    const rows = this.#rows;
    const { left } = rows;
    rows.scrollIntoPlace();
    const full = this.#fullSizes(rows.visibleItems);
    rows.overhang = this.#span(full) - this.#room;
    // Once it is scrolled sideways, no column has to be squeezed.
    const sizes = left > 0 ? full : this.#sizes();
    const paintCells = (row: View, textOf: (column: FullColumn<Row>, at: number) => string) => {
      if (left > 0) {
        const cells = columns.map((column, at) =>
          pad(truncate(textOf(column, at), sizes[at], widths), sizes[at], column.align, widths),
        );
        row.text(1, 1, windowOn(cells.join(" ".repeat(this.#gap)).trimEnd(), left, row.width, widths));
        return;
      }
      for (let at = 0, col = 1; at < columns.length && col <= row.width; col += sizes[at++] + this.#gap) {
        const { align } = columns[at];
        const size = Math.min(sizes[at], row.width - col + 1);
        const whole = textOf(columns[at], at);
        const text = truncate(whole, size, widths) || (whole && size > 0 ? widths.ellipsis.slice(0, size) : "");
        row.text(1, align === "left" ? col : col + indentFor(size - measure(text, widths), align), text);
      }
    };
    const arrow = (widths.unicode ? "▲▼" : "^v")[Number(this.#sort?.descending)];
    const header = view.sub(1, 1 + this.#checks.width, 1, this.#room, this.look.header);
    paintCells(header, ({ title }, at) =>
      at === this.#sort?.column ? truncate(title, sizes[at] - measure(arrow, widths), widths) + arrow : title,
    );
    const more = markFor("pointer", widths);
    if (left === 0 && this.#span(sizes) > this.#room) header.text(1, header.width - measure(more, widths) + 1, more);
    rows.paint(view, (row, item, isSelected) =>
      paintCells(this.#checks.paint(row, item), ({ format }) =>
        isSelected ? strip(cellOf(format, item)) : cellOf(format, item),
      ),
    );
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (this.#rows.handle(event)) return true;
    if (event.type !== "mouse" || event.action !== "press" || event.row !== this.innerRow) return false;
    let right = this.innerCol + this.#checks.width - this.#rows.left;
    const column = (this.#rows.left > 0 ? this.#fullSizes(this.#rows.visibleItems) : this.#sizes()).findIndex(
      (size) => {
        right += size + this.#gap;
        return event.col < right;
      },
    );
    if (this.#columns[column]?.sortable) this.#userSorts(column);
    return true;
  }

  get #compare(): ((a: Row, b: Row) => number) | undefined {
    if (this.#sort === undefined) return undefined;
    const { compare } = this.#columns[this.#sort.column];
    return this.#sort.descending ? (a, b) => compare(b, a) : compare;
  }

  #checked(sort: Sort): Required<Sort> {
    knownOptions("sort", sort, ["column", "descending"]);
    const column = whole("column to sort by", sort.column, 0, this.#columns.length - 1);
    return { column, descending: aFlag("descending", sort.descending) };
  }

  #sorted(rows: readonly Row[]): readonly Row[] {
    const compare = this.#compare;
    return compare ? anArray("rows", rows).toSorted(compare) : anArray("rows", rows);
  }

  #userSorts(column: number): void {
    const sort = { column, descending: column === this.#sort?.column && !this.#sort.descending };
    this.setSort(sort);
    this.notify(this.#onSort, sort);
  }

  #sortByNeighbour(step: 1 | -1): void {
    const sortable = [...this.#columns.keys()].filter((at) => this.#columns[at].sortable);
    const now = sortable.indexOf(this.#sort?.column ?? -1);
    this.#userSorts(sortable.at((now < 0 ? Math.min(0, step) : now + step) % sortable.length) as number);
  }

  #fit(row: Row, fitted: number[], widths: Widths): void {
    for (const [at, { width, weight, format }] of this.#columns.entries())
      if (width === undefined && weight === undefined)
        fitted[at] = Math.max(fitted[at], measure(cellOf(format, row), widths));
  }

  get #room(): number {
    return this.innerWidth - this.#rows.scrollbar.width - this.#checks.width;
  }

  #span(sizes: readonly number[]): number {
    return sizes.reduce((sum, size) => sum + size, this.#gap * Math.max(0, sizes.length - 1));
  }

  /** The widths at which nothing of `rows` is cut, but by a column's own `width`. */
  #fullSizes(rows: readonly Row[]): number[] {
    const widths = widthsOf(this);
    const fitted = this.#fittedWidths();
    return this.#columns.map(({ width, weight, format }, at) =>
      weight === undefined
        ? (width ?? fitted[at])
        : rows.reduce((most, row) => Math.max(most, measure(cellOf(format, row), widths)), fitted[at]),
    );
  }

  #sizes(): number[] {
    return columnWidths(this.#columns, this.#fittedWidths(), this.#room - this.#gap * (this.#columns.length - 1));
  }

  #fittedWidths(): number[] {
    const widths = widthsOf(this);
    if (this.#fitted?.profile !== widths.profile) {
      const arrow = measure("▲", widths);
      const fitted = this.#columns.map(({ title, sortable }) => measure(title, widths) + (sortable ? arrow : 0));
      for (const row of this.getRows()) this.#fit(row, fitted, widths);
      this.#fitted = { profile: widths.profile, widths: fitted };
    }
    return this.#fitted.widths;
  }
}

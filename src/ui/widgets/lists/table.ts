import {
  applyOptions,
  type CheckOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  RowList,
  TextTools,
  type View,
} from "../../kit/index.js";
import { type Column, checkedColumns, columnWidths, type FullColumn, shownColumns } from "./table-columns.js";

/** The order of a table's rows. */
export interface Sort {
  /** The index of the column to sort by. */
  column: number;
  /** Sorts in descending order, with the largest value first. */
  descending?: boolean | undefined;
}

/** Options of {@link Table}. Row indexes refer to the display order, after sorting. */
export interface TableOptions<Row> extends CheckOptions<Row> {
  /** The columns, from left to right. */
  columns: readonly Column<Row>[];
  /** The data, one item per row. The items can be of any type that the columns can read. */
  rows?: readonly Row[] | undefined;
  /** The column and direction to sort by. By default, the rows keep the order in which they were given. */
  sort?: Sort | undefined;
  /** Called when the user has changed the sort order. */
  onSort?: ((sort: Sort) => void) | undefined;
  /** The blank columns between two columns. Default 2. */
  gap?: number | undefined;
}

const cellOf = <Row>(format: (row: Row) => string, row: Row): string => TextTools.oneLine(String(format(row)));

function checkedSort(sort: Sort, columns = Infinity): Required<Sort> {
  check.properties("sort", sort, ["column", "descending"]);
  return {
    column: check.whole("column to sort by", sort.column, 0, columns - 1),
    descending: check.flag("descending", sort.descending),
  };
}

const tableOptions = <Row>() =>
  declareOptions(
    "Table",
    {
      // The columns are stored as they were given, so that old and new values can be compared.
      columns: option.required(
        "layout",
        (columns: readonly Column<Row>[]) => checkedColumns(columns) && columns.map((column) => ({ ...column })),
      ),
      rows: option.array<Row>("state"),
      sort: option.custom(undefined, "paint", (sort: Sort) => checkedSort(sort)),
      onSort: option.handler<TableOptions<Row>["onSort"]>(),
      gap: option.number(2, "layout", { min: 0, whole: true }),
      ...RowList.rules<Row>(),
    },
    { panel: () => ({ focusable: true }), check: ({ columns }, { sort }) => sort && checkedSort(sort, columns.length) },
  );

/**
 * A table with a fixed header and scrolling rows. It handles the same keys as a `List`. Clicking a header sorts by that
 * column, and `<` and `>` sort by the previous and the next column. A second click, or `I`, reverses the order. If the
 * table is too wide, Left and Right scroll it horizontally.
 */
export class Table<Row> extends Panel<TableOptions<Row>> {
  readonly #options = defineOptions(this, tableOptions<Row>, (changed) => this.#apply(changed));
  readonly #text = new TextTools(this);
  readonly #rows: RowList<Row> = new RowList(this, {
    options: () => this.#options,
    textOf: (row) => this.#columns.map(({ title, format }) => `${title} ${cellOf(format, row)}`).join(", "),
    labelOf: (row) => {
      const columns = this.#columns;
      let label = "";
      for (let at = 0; at < columns.length; at++) label += `${columns[at].format(row)}\t`;
      return label;
    },
    reservedRows: () => [1, 0],
    overhang: () => this.#span(this.#fullSizes(this.#rows.itemsInView())) - this.#rows.rowWidth,
  });
  #columns: FullColumn<Row>[] = [];
  /** The rows in the order in which they were given. */
  #unsorted: Row[] = [];
  /** The widest cell of each fitted column. Unset until the rows have been measured. */
  #fitted: { profile: object; widths: number[] } | undefined;

  constructor(options: TableOptions<Row>) {
    super();
    const sortKeys = {
      "<": { desc: "Sort", run: () => this.#sortByNeighbour(-1) },
      ">": { desc: "Sort", run: () => this.#sortByNeighbour(1) },
      I: () => this.#options.sort && this.#userSorts(this.#options.sort.column),
    };
    defineWidget(this, {
      contentWidth: (enough) =>
        this.#span(this.#fullSizes(this.#unsorted)) + this.#rows.boxWidth + this.#rows.scroll.scrollbarWidth(enough),
      describe: () => ({ role: "table" }),
      keys: () => ({ ...this.#rows.keys(), ...(this.#columns.some(({ sortable }) => sortable) && sortKeys) }),
    });
    applyOptions(this, options);
  }

  /** Returns a copy of the rows, in display order. */
  getRows(): Row[] {
    return this.#rows.getItems();
  }

  /**
   * Replaces the rows. `selected` is the index to select. Without it, the selected row stays selected if it is still in
   * the table. Otherwise the selection stays at the same position.
   */
  setRows(rows: readonly Row[], selected?: number): void {
    const sorted = this.#sorted(check.array("rows", rows));
    [this.#unsorted, this.#fitted] = [[...rows], undefined];
    this.#rows.setItems(sorted, selected);
  }

  /** Inserts a row at its sorted position, or at the end if the table is not sorted. */
  addRow(row: Row): void {
    const compare = this.#compare;
    if (this.#fitted) this.#fit(row, this.#fitted.widths);
    this.#unsorted.push(row);
    this.#rows.add(row, compare && ((other) => compare(other, row) > 0));
  }

  /** Returns the selected row, or `undefined` if there are no rows. */
  getSelected(): Row | undefined {
    return this.#rows.item;
  }

  /** The index of the selected row. */
  getSelectedIndex(): number | undefined {
    return this.#rows.index;
  }

  /** Selects the row at `index` and scrolls to it. An index that is out of range selects the nearest row. */
  select(index: number): void {
    this.#rows.select(index);
  }

  /** Returns the current sort order, or `undefined` if the table is not sorted. */
  getSort(): Sort | undefined {
    return this.#options.sort && { ...this.#options.sort };
  }

  /**
   * Sorts the rows. Rows that are added later are sorted too. Equal rows keep their order, and the selected row stays
   * selected.
   */
  setSort(sort: Sort): void {
    this.#options.sort = checkedSort(sort, this.#columns.length);
    const { item, index } = this.#rows;
    const sorted = this.#sorted(this.getRows());
    this.#rows.setItems(sorted, index === undefined || sorted[index] === item ? index : sorted.indexOf(item as Row));
  }

  /** Returns the ticked rows, in display order. */
  getChecked(): Row[] {
    return this.#rows.getChecked();
  }

  /** Ticks these rows, and no others. */
  setChecked(rows: readonly Row[]): void {
    this.#rows.setChecked(rows);
  }

  protected override paint(view: View): void {
    const [text, rows] = [this.#text, this.#rows];
    const { gap, sort } = this.#options;
    rows.scroll.update();
    const { left } = rows.scroll;
    const { shown, sizes } = this.#layOutColumns();
    const columns = shown.map((at) => this.#columns[at]);
    const paintCells = (row: View, textOf: (column: FullColumn<Row>, at: number) => string) => {
      if (left > 0) {
        const cells = columns.map((column, at) =>
          text.pad(text.truncate(textOf(column, at), sizes[at]), sizes[at], column.align),
        );
        row.text(1, 1, text.window(cells.join(" ".repeat(gap)).trimEnd(), left, row.width));
        return;
      }
      for (let at = 0, col = 1; at < columns.length && col <= row.width; col += sizes[at++] + gap) {
        const size = Math.min(sizes[at], row.width - col + 1);
        const whole = textOf(columns[at], at);
        const cell = text.truncate(whole, size) || (whole && size > 0 ? text.ellipsis.slice(0, size) : "");
        row.text(1, col + text.indent(cell, size, columns[at].align), cell);
      }
    };
    const arrow = (text.unicode ? "▲▼" : "^v")[Number(sort?.descending)];
    const header = view.sub(1, 1 + rows.boxWidth, 1, rows.rowWidth, this.look.header);
    paintCells(header, ({ title }, at) =>
      shown[at] === sort?.column ? text.truncate(title, sizes[at] - text.width(arrow)) + arrow : title,
    );
    const more = text.mark("pointer");
    if (left === 0 && this.#span(sizes) > rows.rowWidth) header.text(1, header.width - text.width(more) + 1, more);
    rows.paint(view, (row, item, isSelected) =>
      paintCells(row, ({ format }) => rows.styled(cellOf(format, item), isSelected)),
    );
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (this.#rows.handle(event)) return true;
    if (event.type !== "mouse" || event.action !== "press" || event.row !== this.innerRow) return false;
    let right = this.innerCol + this.#rows.boxWidth - this.#rows.scroll.left;
    const { shown, sizes } = this.#layOutColumns();
    const column = shown.find((_, at) => {
      right += sizes[at] + this.#options.gap;
      return event.col < right;
    });
    if (column !== undefined && this.#columns[column].sortable) this.#userSorts(column);
    return true;
  }

  #apply(changed: Partial<TableOptions<Row>>): void {
    const { rows = this.#unsorted, columns } = changed;
    const hasNewRows = rows.length !== this.#unsorted.length || rows.some((row, at) => row !== this.#unsorted[at]);
    if (columns) this.#columns = checkedColumns(columns);
    if ((this.#options.sort?.column ?? 0) >= this.#columns.length) this.#options.sort = undefined;
    const sorted = hasNewRows || columns || "sort" in changed ? this.#sorted(rows) : undefined;
    if (hasNewRows || columns) [this.#unsorted, this.#fitted] = [[...rows], undefined];
    this.#rows.applyOptions(changed, sorted, columns !== undefined);
  }

  get #compare(): ((a: Row, b: Row) => number) | undefined {
    const { sort } = this.#options;
    if (sort === undefined) return undefined;
    const { compare } = this.#columns[sort.column];
    return sort.descending ? (a, b) => compare(b, a) : compare;
  }

  #sorted(rows: readonly Row[]): readonly Row[] {
    const compare = this.#compare;
    return compare ? rows.toSorted(compare) : rows;
  }

  #userSorts(column: number): void {
    const sort = { column, descending: column === this.#options.sort?.column && !this.#options.sort.descending };
    this.setSort(sort);
    this.notify(this.#options.onSort, sort);
  }

  #sortByNeighbour(step: 1 | -1): void {
    const sortable = [...this.#columns.keys()].filter((at) => this.#columns[at].sortable);
    const now = sortable.indexOf(this.#options.sort?.column ?? -1);
    this.#userSorts(sortable.at((now < 0 ? Math.min(0, step) : now + step) % sortable.length) as number);
  }

  #fit(row: Row, fitted: number[]): void {
    for (const [at, { width, weight, format }] of this.#columns.entries())
      if (width === undefined && weight === undefined)
        fitted[at] = Math.max(fitted[at], this.#text.width(cellOf(format, row)));
  }

  #span(sizes: readonly number[]): number {
    return sizes.reduce((sum, size) => sum + size, this.#options.gap * Math.max(0, sizes.length - 1));
  }

  /** The widths at which nothing of `rows` is cut, except by a column's own `width`. */
  #fullSizes(rows: readonly Row[]): number[] {
    const fitted = this.#fittedWidths();
    return this.#columns.map(({ width, weight, format }, at) =>
      weight === undefined
        ? (width ?? fitted[at])
        : Math.max(fitted[at], this.#text.widest(rows.map((row) => cellOf(format, row)))),
    );
  }

  /**
   * Returns the indexes and widths of the visible columns. While the table is scrolled horizontally, no column is
   * hidden or narrowed.
   */
  #layOutColumns(): { shown: number[]; sizes: number[] } {
    const [columns, fitted, room, { gap }] = [this.#columns, this.#fittedWidths(), this.#rows.rowWidth, this.#options];
    if (this.#rows.scroll.left > 0)
      return { shown: [...columns.keys()], sizes: this.#fullSizes(this.#rows.itemsInView()) };
    const shown = shownColumns(columns, fitted, room, gap);
    const pick = <Value>(all: readonly Value[]) => shown.map((at) => all[at]);
    return { shown, sizes: columnWidths(pick(columns), pick(fitted), room - gap * (shown.length - 1)) };
  }

  #fittedWidths(): number[] {
    const text = this.#text;
    if (this.#fitted?.profile !== text.profile) {
      const fitted = this.#columns.map(({ title, sortable }) => text.width(sortable ? `${title}▲` : title));
      for (const row of this.#unsorted) this.#fit(row, fitted);
      this.#fitted = { profile: text.profile, widths: fitted };
    }
    return this.#fitted.widths;
  }
}

import type { Align } from "../../../text/slice.js";
import { check, clamp, share, TextTools } from "../../kit/index.js";
import { compareValues } from "./compare.js";

/** A column of a {@link Table}. A column with neither `width` nor `weight` is as wide as its widest cell. */
export interface Column<Row> {
  /** The text of the column's header. */
  title: string;
  /**
   * The value that the column shows and sorts by: the name of a row property, or a function that returns the value.
   * Default: the text that `format` returns.
   */
  value?: keyof Row | ((row: Row) => unknown) | undefined;
  /** Returns the cell's text, which may be styled. Default: the value as a string. */
  format?: ((row: Row) => string) | undefined;
  /** A fixed width, in terminal columns. */
  width?: number | undefined;
  /** The column's share of the width that the other columns leave. */
  weight?: number | undefined;
  /** The alignment of the text in the column. Default `"left"`. */
  align?: Align | undefined;
  /**
   * Compares two rows for sorting. By default, numbers, numeric strings and dates sort by value, and other text sorts
   * in dictionary order. Missing values come first.
   */
  compare?: ((a: Row, b: Row) => number) | undefined;
  /** Whether the user can sort by this column. Default true. */
  sortable?: boolean | undefined;
  /**
   * Decides which columns are hidden when the table is too narrow. Only columns with a negative priority are hidden,
   * the lowest first. Default 0.
   */
  priority?: number | undefined;
}

/** A weighted column gets at least this width before the fitted columns get their full width. */
const NARROWEST = 8;
/** A weighted column is meant to be truncated, so no other column is hidden to make it wider than this. */
const COMFORTABLE = 24;

export type FullColumn<Row> = Column<Row> &
  Required<Pick<Column<Row>, "format" | "align" | "compare" | "sortable" | "priority">>;

export function checkedColumns<Row>(columns: readonly Column<Row>[]): FullColumn<Row>[] {
  return check.array("columns", columns).map((column) => {
    check.properties("column", column, [
      "title",
      "value",
      "format",
      "width",
      "weight",
      "align",
      "compare",
      "sortable",
      "priority",
    ]);
    const { format, width, weight } = column;
    const value = column.value ?? (format && ((row: Row) => TextTools.unstyled(String(format(row)))));
    if (!["string", "number", "symbol", "function"].includes(typeof value))
      throw check.invalid("column value", value, "a property's name or a function");
    const read = typeof value === "function" ? value : (row: Row) => row[value as keyof Row];
    return {
      title: TextTools.oneLine(check.string("column title", column.title)),
      value,
      width: width === undefined ? undefined : check.whole("column width", width, 0),
      weight: weight === undefined || width !== undefined ? undefined : check.number("column weight", weight, 0, 1e9),
      format: check.callback("column format", column.format ?? ((row) => String(read(row) ?? ""))),
      align: check.oneOf("alignment", column.align ?? "left", ["left", "center", "right"]),
      compare: check.callback("column compare", column.compare ?? ((a, b) => compareValues(read(a), read(b)))),
      priority: check.number("column priority", column.priority ?? 0),
      sortable: check.flag("sortable", column.sortable, true),
    };
  });
}

/** Returns the indexes of the visible columns. Among columns with the same priority, the rightmost is hidden first. */
export function shownColumns<Row>(
  columns: readonly FullColumn<Row>[],
  fitted: readonly number[],
  room: number,
  gap: number,
): number[] {
  const needOf = (at: number) =>
    gap +
    (columns[at].width ?? (columns[at].weight === undefined ? fitted[at] : clamp(fitted[at], NARROWEST, COMFORTABLE)));
  const shown = new Set(columns.keys());
  let excess = [...shown].reduce((sum, at) => sum + needOf(at), -gap) - room;
  const optional = [...shown]
    .filter((at) => columns[at].priority < 0)
    .sort((a, b) => columns[a].priority - columns[b].priority || b - a);
  for (const at of optional) {
    if (excess <= 0 || shown.size === 1) break;
    shown.delete(at);
    excess -= needOf(at);
  }
  return [...shown];
}

/**
 * Fixed columns get their width. Fitted columns get the width of their content, as far as there is room. Weighted
 * columns share the rest.
 */
export function columnWidths<Row>(columns: readonly Column<Row>[], fitted: readonly number[], room: number): number[] {
  const first = share(
    Math.max(0, room),
    columns.map(({ width, weight }, at) => {
      const max = width ?? (weight === undefined ? fitted[at] : NARROWEST);
      return { min: width ?? 0, max, weight: 1 };
    }),
  );
  return share(
    Math.max(0, room),
    columns.map(({ weight }, at) => ({
      min: first[at],
      max: weight === undefined ? first[at] : Infinity,
      weight: weight ?? 0,
    })),
  );
}

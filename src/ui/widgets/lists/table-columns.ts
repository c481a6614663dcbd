import type { Align } from "../../../text/slice.js";
import { check, clamp, share, TextTools } from "../../kit/index.js";
import { compareValues } from "./compare.js";

/** A column of a {@link Table}. With neither `width` nor `weight` it is fitted to its widest cell. */
export interface Column<Row> {
  /** Its header. */
  title: string;
  /** The property of a row that it shows and sorts by, or a function that gives that. Default: the text of `format`. */
  value?: keyof Row | ((row: Row) => unknown) | undefined;
  /** The cell's text, which may be styled. Default: the value as a string. */
  format?: ((row: Row) => string) | undefined;
  /** A fixed number of columns. */
  width?: number | undefined;
  /** Its share of the room that the other columns leave. */
  weight?: number | undefined;
  /** Default `"left"`. */
  align?: Align | undefined;
  /** How two rows sort. By default numbers, written or not, and dates go by size, text as a dictionary has it, and missing values first. */
  compare?: ((a: Row, b: Row) => number) | undefined;
  /** Whether the user can sort by it. Default true. */
  sortable?: boolean | undefined;
  /** When the columns do not fit, those with a priority below 0 are hidden, the lowest first. Default 0. */
  priority?: number | undefined;
}

/** A weighted column keeps this much before fitted ones get all that they want. */
const NARROWEST = 8;
/** A weighted column is made to be cut, so no other column is hidden to make it wider than this. */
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

/** The indexes of the columns that show. Of those with the same priority, the one on the right is hidden first. */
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

/** Fixed columns get their width, fitted ones what they need as far as it goes, and weighted ones the rest. */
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

import { measure, oneLine } from "../text/measure.js";
import { type Align, indentFor, subColumns, type Truncation, truncate } from "../text/slice.js";
import type { Widths } from "../text/widths.js";
import type { BoxFormat } from "./formats.js";

/** As many whole copies of `pattern` as fit in `width`. */
export function repeatToFit(pattern: string, width: number, widths: Widths): string {
  const each = measure(pattern, widths);
  return each === 0 || width <= 0 ? "" : pattern.repeat(Math.floor(width / each));
}

/**
 * Repeats `pattern` to exactly `width` columns. If a wide pattern leaves a gap, the gap is filled with spaces, so that
 * the next corner stays in place.
 */
export function rule(pattern: string, width: number, widths: Widths): string {
  const line = repeatToFit(pattern, width, widths);
  // Measuring a whole line is slow. It is needed only if one copy of the pattern joins the next in a cluster.
  const each = measure(pattern, widths);
  const joins = line === "" || measure(pattern + pattern, widths) !== 2 * each;
  return line + " ".repeat(Math.max(0, joins ? width - measure(line, widths) : width % each));
}

export interface Title {
  title?: string;
  truncation?: Truncation;
  align?: Align;
}

/** A line of exactly the requested width. The title is a separate string, because it has its own style. */
export interface TitledLine {
  before: string;
  title: string;
  after: string;
}

export function titledLine(
  width: number,
  format: Pick<BoxFormat, "t" | "pre" | "post">,
  options: Title,
  widths: Widths,
): TitledLine {
  const { t: pattern, pre, post } = format;
  const room = width - measure(pre, widths) - measure(post, widths);
  const title = room > 0 ? truncate(oneLine(options.title ?? ""), room, widths, options.truncation) : "";
  const spare = room - measure(title, widths);
  if (spare === room) return { before: rule(pattern, width, widths), title: "", after: "" };
  let before = indentFor(spare, options.align ?? "center");
  // With a wide line character, an odd number of columns on both sides would leave two gaps where none is needed.
  if (before % 2 === 1 && spare % 2 === 0 && measure(pattern, widths) === 2) before--;
  return { before: rule(pattern, before, widths) + pre, title, after: post + rule(pattern, spare - before, widths) };
}

/** The rows and columns that something takes on each side of an area. */
export interface Insets {
  /** Rows above. */
  top: number;
  /** Columns to the right. */
  right: number;
  /** Rows below. */
  bottom: number;
  /** Columns to the left. */
  left: number;
}

export function boxInsets(format: BoxFormat, widths: Widths): Insets {
  return {
    top: format.t ? 1 : 0,
    bottom: format.b ? 1 : 0,
    left: measure(format.l, widths),
    right: measure(format.r, widths),
  };
}

function edge(
  width: number,
  start: string,
  end: string,
  widths: Widths,
  middle: (width: number) => TitledLine,
): TitledLine {
  const room = width - measure(start, widths) - measure(end, widths);
  if (room < 0) return { before: subColumns(start + end, 1, width, true, widths), title: "", after: "" };
  const { before, title, after } = middle(room);
  return { before: start + before, title, after: after + end };
}

export function topEdge(width: number, format: BoxFormat, title: Title, widths: Widths): TitledLine {
  return edge(width, format.tl, format.tr, widths, (room) => titledLine(room, format, title, widths));
}

export function bottomEdge(width: number, format: BoxFormat, widths: Widths): string {
  const { before, after } = edge(width, format.bl, format.br, widths, (room) => ({
    before: rule(format.b, room, widths),
    title: "",
    after: "",
  }));
  return before + after;
}

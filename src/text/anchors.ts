/** A display row, given as the index of a line and the index of one of that line's rows. */
export interface Anchor {
  /** The index of the line, or of the item. */
  line: number;
  /** The index of the row within the line. */
  row: number;
}

/**
 * Lines that each wrap to some number of rows. Positions are anchors, so only the lines in the viewport have to be
 * measured.
 */
export interface WrappedLines {
  /** The number of lines. */
  readonly length: number;
  /** The number of rows that the line at this index takes. */
  rowsIn(line: number): number;
}

export const START: Anchor = { line: 0, row: 0 };

export const isBefore = (a: Anchor, b: Anchor): boolean => a.line < b.line || (a.line === b.line && a.row < b.row);

/** The last row of a line, by default of the last line. */
export function endOf(lines: WrappedLines, line = lines.length - 1): Anchor {
  return line < 0 ? START : { line, row: lines.rowsIn(line) - 1 };
}

/**
 * Returns the row that is `count` rows below `from`, or above if `count` is negative. Stops at the first or last row. A
 * line may have no rows.
 */
export function moveAnchor(lines: WrappedLines, from: Anchor, count: number): Anchor {
  const last = lines.length - 1;
  if (last < 0) return START;
  let line = Math.min(from.line, last);
  let row = Math.min(from.row, Math.max(0, lines.rowsIn(line) - 1)) + count;
  while (row < 0 && line > 0) row += lines.rowsIn(--line);
  row = Math.max(0, row);
  let rows = lines.rowsIn(line);
  while (line < last && row >= rows) {
    row -= rows;
    rows = lines.rowsIn(++line);
  }
  return { line, row: Math.max(0, Math.min(row, rows - 1)) };
}

/** How many lines lie above `anchor`, with a fraction for the rows of its own line. */
export function depthOf(lines: WrappedLines, { line, row }: Anchor): number {
  return row === 0 ? line : line + row / lines.rowsIn(line);
}

/** The inverse of `depthOf`. */
export function atDepth(lines: WrappedLines, depth: number): Anchor {
  const line = Math.floor(depth);
  if (line >= lines.length) return endOf(lines);
  return moveAnchor(lines, { line, row: 0 }, Math.round((depth - line) * lines.rowsIn(line)));
}

/** A display row: the index of a source line, and which of that line's rows. */
export interface Anchor {
  line: number;
  row: number;
}

/** Lines that wrap to rows. Positions in them are anchors, so that only the lines in view have to be wrapped. */
export interface WrappedLines {
  readonly length: number;
  rowsIn(line: number): number;
}

export const START: Anchor = { line: 0, row: 0 };

export const isBefore = (a: Anchor, b: Anchor): boolean => a.line < b.line || (a.line === b.line && a.row < b.row);

/** The last row of a line, by default of the last. */
export function endOf(lines: WrappedLines, line = lines.length - 1): Anchor {
  return line < 0 ? START : { line, row: lines.rowsIn(line) - 1 };
}

/** The row `count` rows further down, or up when negative, as far as there are rows. */
export function moveAnchor(lines: WrappedLines, from: Anchor, count: number): Anchor {
  const last = lines.length - 1;
  if (last < 0) return START;
  let line = Math.min(from.line, last);
  let row = Math.min(from.row, lines.rowsIn(line) - 1) + count;
  while (row < 0 && line > 0) row += lines.rowsIn(--line);
  while (line < last && row >= lines.rowsIn(line)) row -= lines.rowsIn(line++);
  return { line, row: Math.max(0, Math.min(row, lines.rowsIn(line) - 1)) };
}

/** How many lines lie above `anchor`, with a fraction for the rows of its own. */
export function depthOf(lines: WrappedLines, { line, row }: Anchor): number {
  return row === 0 ? line : line + row / lines.rowsIn(line);
}

export function atDepth(lines: WrappedLines, depth: number): Anchor {
  const line = Math.floor(depth);
  if (line >= lines.length) return endOf(lines);
  return moveAnchor(lines, { line, row: 0 }, Math.round((depth - line) * lines.rowsIn(line)));
}

/** For a scrollbar, in lines. It goes by how far there is left to scroll, so the thumb touches an end when the text does. */
export function scrollExtent(
  lines: WrappedLines,
  top: Anchor,
  height: number,
): [first: number, visible: number, total: number] {
  const first = depthOf(lines, top);
  const rest = depthOf(lines, moveAnchor(lines, endOf(lines), 1 - height)) - first;
  const visible = (rest > 0 ? depthOf(lines, moveAnchor(lines, top, height)) : lines.length) - first;
  return [first, visible, first + visible + Math.max(0, rest)];
}

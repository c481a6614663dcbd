import type { Grid } from "./grid.js";

/** Rows `top` to `bottom`, inclusive, move up by `lines`, or down when that is negative. */
export interface Scroll {
  top: number;
  bottom: number;
  lines: number;
  /** For each row, 1 if the scroll gives the row its wanted content. */
  arrives: Uint8Array;
}

/** Scrolling costs about 16 bytes, so it must save redrawing at least this many rows. */
const LEAST_GAIN = 2;
/** How many words are compared in a loop before the native comparison is used on the whole row. */
const PRECHECK_WORDS = 48;

/**
 * Returns the distance to the nearest other row on the terminal that shows the new content of row `y`, or 0 if there is
 * none.
 */
function distanceToMatch(grid: Grid, y: number, first: number, last: number): number {
  const { cells, shown, stride } = grid;
  // If a panel has scrolled this row, the distance is known and no search is needed.
  const move = grid.moves.find(({ top, bottom }) => y >= top && y <= bottom);
  if (move) {
    const source = y + move.lines;
    return source >= first && source <= last && grid.matches(y, source) ? move.lines : 0;
  }
  const start = y * stride;
  // Borders and blanks are the same in many rows. A mismatch is found fastest by starting where this row changed.
  let from = 0;
  while (cells[start + from] === shown[start + from]) from++;
  const to = Math.min(stride, from + PRECHECK_WORDS);
  for (let step = 1; step <= 2 * (last - first); step++) {
    const distance = step % 2 ? (step + 1) >> 1 : -(step >> 1);
    if (y + distance < first || y + distance > last) continue;
    const other = (y + distance) * stride;
    let at = from;
    while (at < to && cells[start + at] === shown[other + at]) at++;
    if (at === to && grid.matches(y, y + distance)) return distance;
  }
  return 0;
}

/**
 * Finds the range of rows in which scrolling by `lines` saves the most. This is a maximum-subarray search over each
 * row's gain or loss.
 */
function bestStretch(grid: Grid, lines: number, first: number, last: number): (Scroll & { gain: number }) | undefined {
  const { dirty } = grid;
  let best: (Scroll & { gain: number }) | undefined;
  const arrives = new Uint8Array(grid.rows);
  let start = 0;
  let gain = 0;
  for (let y = Math.max(first, first - lines); y <= Math.min(last, last - lines); y++) {
    if (gain <= 0) {
      start = y;
      gain = 0;
    }
    arrives[y] = grid.matches(y, y + lines) ? 1 : 0;
    gain += arrives[y] - (dirty[y] ? 0 : 1);
    if (gain <= (best?.gain ?? 0)) continue;
    best ??= { top: 0, bottom: 0, lines, arrives, gain };
    best.top = start + Math.min(0, lines);
    best.bottom = y + Math.max(0, lines);
    best.gain = gain;
  }
  if (best === undefined) return undefined;
  // The rows that the scroll uncovers are blank, so they must be written even if they were correct before.
  const opened = lines > 0 ? best.bottom - lines + 1 : best.top;
  for (let y = opened; y < opened + Math.abs(lines); y++) if (!dirty[y]) best.gain--;
  return best;
}

/** Finds rows that have moved up or down together. `grid.dirty` must mark exactly the rows that differ. */
export function findScroll(grid: Grid): Scroll | undefined {
  const first = grid.dirty.indexOf(1);
  const last = grid.dirty.lastIndexOf(1);
  if (last - first < LEAST_GAIN) return undefined;
  let tried = 0;
  // A few sample rows are enough to guess the distance. The samples near the ends detect long jumps.
  for (const probe of [(first + last) >> 1, first + 1, last - 1, first, last]) {
    const lines = grid.dirty[probe] ? distanceToMatch(grid, probe, first, last) : 0;
    if (lines === 0 || lines === tried) continue;
    tried = lines;
    const stretch = bestStretch(grid, lines, first, last);
    if (stretch !== undefined && stretch.gain >= LEAST_GAIN) return stretch;
  }
  return undefined;
}

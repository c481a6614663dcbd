import { Pen } from "../ansi/pen.js";
import { inkOf } from "./cells.js";
import { type Clip, paintText } from "./paint-text.js";

/** The rectangle that a log is kept for. The bottom and the right are exclusive. */
interface Area extends Clip {
  readonly top: number;
  readonly bottom: number;
  readonly pen: Pen;
}

/** One piece of text that was painted on a row. Without `text`, the call erased the row. */
interface Call {
  clip: Clip;
  x: number;
  text: string | undefined;
  pen: Pen;
  /** The column after the painted text. */
  end: number;
}

/** A row with more calls is painted every time. */
const MOST_CALLS = 32;
/**
 * How many rows in one paint may search all the old rows for a match. One notch of the mouse wheel brings in three new
 * rows.
 */
const MAX_SEARCHES = 6;
/** After a paint that could reuse no row, this many paints skip the log, because it would only add cost. */
const PAUSE = 15;
/** Scrolling fewer rows than this in the terminal is not worth the cost. */
const LEAST_MOVED = 4;
/** A value in `#sources`, for a row that has been repainted instead of reused. */
const PAINTED = -1;
const NO_CALLS: Call[] = [];

const isCall = (call: Call | undefined, clip: Clip, x: number, text: string | undefined, pen: Pen): boolean =>
  call !== undefined &&
  call.text === text &&
  call.x === x &&
  call.pen.equals(pen) &&
  call.clip.left === clip.left &&
  call.clip.right === clip.right;

/**
 * Records the paint calls on each row of a panel. If a row gets the same calls as some row did in the last frame,
 * nothing is painted, and the cells are kept or copied from that row. A panel can therefore draw everything and pay
 * only for what changed.
 */
export class PaintLog {
  readonly #area: Area;
  /** The calls that gave each row its cells, if they are known. */
  #rows: (Call[] | undefined)[];
  #painted: (Call[] | undefined)[];
  /** For each row, the old row whose calls it has matched so far, and the number of matched calls. */
  readonly #sources: Int32Array;
  readonly #counts: Int32Array;
  #isOpen = false;
  #isKnown = false;
  #mayMove = false;
  #shift = 0;
  #searches = 0;
  #pause = 0;

  constructor(area: Area) {
    const height = area.bottom - area.top;
    this.#area = area;
    this.#rows = new Array(height).fill(undefined);
    this.#painted = new Array(height).fill(undefined);
    this.#sources = new Int32Array(height);
    this.#counts = new Int32Array(height);
  }

  /**
   * Starts a paint, for which the area counts as blank. Set `mayMove` only if nothing else has been drawn over the
   * rows.
   */
  open(mayMove: boolean): void {
    const area = this.#area;
    if (this.#pause > 0) {
      this.#pause--;
      for (let y = area.top; y < area.bottom; y++) erase(area, y, area.pen);
      return;
    }
    if (!this.#isKnown) this.#rows.fill(undefined);
    for (let row = 0; row < this.#sources.length; row++) this.#sources[row] = row;
    this.#counts.fill(0);
    this.#isOpen = true;
    this.#mayMove = mayMove && this.#isKnown;
    this.#searches = MAX_SEARCHES;
  }

  /**
   * Whether paint calls should go through `paint`. If not, the caller paints directly, and the recorded rows become
   * invalid.
   */
  takesCalls(): boolean {
    this.#isKnown &&= this.#isOpen;
    return this.#isOpen;
  }

  /** Paints `text`, or erases row `y` of `clip`. Returns the column after the text. */
  paint(clip: Clip, y: number, x: number, text: string | undefined, pen: Pen): number {
    const row = y - this.#area.top;
    if (this.#sources[row] !== PAINTED) {
      const count = this.#counts[row];
      let call = this.#rows[this.#sources[row]]?.[count];
      if (!isCall(call, clip, x, text, pen)) call = this.#findOther(row, clip, x, text, pen);
      if (call) {
        this.#counts[row] = count + 1;
        return call.end;
      }
      this.#repaint(row);
    }
    const end = text === undefined ? erase(clip, y, pen) : paintText(clip, y, x, text, pen);
    const calls = this.#painted[row];
    if (calls && calls.push({ clip, x, text, pen: new Pen().copyFrom(pen), end }) > MOST_CALLS)
      this.#painted[row] = undefined;
    return end;
  }

  /** Ends the paint, and brings the cells up to date. */
  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const { grid, top, left, right } = this.#area;
    const [sources, rows, painted] = [this.#sources, this.#rows, this.#painted];
    const height = sources.length;
    const shift = this.#shift;
    let [kept, moved, first, last] = [0, 0, height, 0];
    // This order ensures that each row is moved before it is overwritten.
    for (let step = 0; step < height; step++) {
      const row = shift < 0 ? height - 1 - step : step;
      const source = sources[row];
      if (source === PAINTED) continue;
      if (shift !== 0 && source === row + shift) {
        moved++;
        first = Math.min(first, row, source);
        last = Math.max(last, row, source);
      }
      if (sources[source] === PAINTED || rows[source]?.length !== this.#counts[row]) {
        this.#repaint(row);
        continue;
      }
      painted[row] = rows[source];
      kept++;
      if (source === row) continue;
      grid.copy(top + row, top + source, left, right);
      sources[row] = PAINTED;
    }
    if (moved >= LEAST_MOVED) grid.moves.push({ top: top + first, bottom: top + last, left, right, lines: shift });
    if (kept === 0 && this.#isKnown) this.#pause = PAUSE;
    this.#isKnown = this.#pause === 0;
    [this.#rows, this.#painted] = [painted, rows];
  }

  /** Call before writing to the cells directly. */
  abandon(): void {
    this.close();
    this.#isKnown = false;
  }

  /** Searches for another old row whose calls match this row's calls so far, followed by the given call. */
  #findOther(row: number, clip: Clip, x: number, text: string | undefined, pen: Pen): Call | undefined {
    if (!this.#mayMove) return undefined;
    const rows = this.#rows;
    const count = this.#counts[row];
    const begun = rows[this.#sources[row]] ?? NO_CALLS;
    const isLike = (calls: Call[] | undefined): boolean => {
      if (calls === undefined || !isCall(calls[count], clip, x, text, pen)) return false;
      for (let at = 0; at < count; at++)
        if (!isCall(calls[at], begun[at].clip, begun[at].x, begun[at].text, begun[at].pen)) return false;
      return true;
    };
    let source = row + this.#shift;
    if (source < 0 || source >= rows.length || !isLike(rows[source])) {
      source = this.#searches-- > 0 ? rows.findIndex(isLike) : -1;
      if (source < 0) return undefined;
      this.#shift = source - row;
    }
    this.#sources[row] = source;
    return rows[source]?.[count];
  }

  /** Erases a row, and replays the calls that the row has received so far. */
  #repaint(row: number): void {
    const y = this.#area.top + row;
    const calls = (this.#rows[this.#sources[row]] ?? NO_CALLS).slice(0, this.#counts[row]);
    erase(this.#area, y, this.#area.pen);
    for (const { clip, x, text, pen } of calls) {
      if (text === undefined) erase(clip, y, pen);
      else paintText(clip, y, x, text, pen);
    }
    this.#painted[row] = calls;
    this.#sources[row] = PAINTED;
  }
}

function erase({ grid, left, right }: Clip, y: number, pen: Pen): number {
  grid.erase(y, left, right, inkOf(pen), grid.paperOf(pen));
  return right;
}

import type { IBuffer, IBufferLine, IMarker, Terminal } from "@xterm/headless";
import { type Pen, PLAIN, transition } from "../ansi/pen.js";
import { firstWhere } from "../base/numbers.js";
import { penOfCell } from "../emulation/xterm.js";
import { type Anchor, WrappedText } from "../ui/kit/index.js";

/**
 * A line is always styled as a whole. Output without line breaks is split after this many rows, to keep frames cheap.
 */
const MOST_ROWS_IN_LINE = 64;

function styledRow(row: IBufferLine, buffer: IBuffer, cols: number): string {
  const cell = buffer.getNullCell();
  let end = cols;
  while (end > 0 && row.getCell(end - 1, cell)?.getCode() === 0 && cell.isAttributeDefault()) end--;
  let text = "";
  let pen: Pen = PLAIN;
  for (let x = 0; x < end; x++) {
    if (!row.getCell(x, cell)?.getWidth()) continue;
    const next = cell.isAttributeDefault() ? PLAIN : penOfCell(cell);
    if (next !== pen) text += transition(pen, next);
    text += cell.getChars() || " ";
    pen = next;
  }
  return text + transition(pen, PLAIN);
}

/**
 * One of the emulator's screens as a text. The rows that the emulator has wrapped form one line, for searching and
 * copying.
 */
export class BufferText extends WrappedText {
  override wraps = true;
  /** The number of lines that have left the scrollback. */
  dropped = 0;
  readonly #xterm: Terminal;
  readonly #type: IBuffer["type"];
  /**
   * The first row of each line. Rows are numbered from the first row that the buffer ever had, including dropped rows.
   */
  #starts: number[] = [];
  #droppedRows = 0;
  /** The rows of scrollback at the last update. Output cannot change those rows. */
  #settledRows = 0;
  /** xterm.js does not report how many rows it drops, but it moves this marker up by that number. */
  #marker: IMarker | undefined;
  #markedRow = 0;
  #scrollsPastMarker = 0;

  constructor(xterm: Terminal, type: IBuffer["type"]) {
    super();
    this.#xterm = xterm;
    this.#type = type;
    xterm.onScroll(() => {
      if (this.#marker?.isDisposed) this.#scrollsPastMarker++;
    });
    this.update(true);
  }

  get length(): number {
    return this.#starts.length;
  }

  /** Where the cursor is. */
  get cursor(): Anchor {
    const row = this.#buffer.baseY + this.#buffer.cursorY;
    const line = this.#lineOf(row);
    return { line, row: row - this.#rowOf(line) };
  }

  /** Reads the emulator's changes since the last update. Returns the number of lines that have left the scrollback. */
  update(isReflowed: boolean): number {
    const dropped = isReflowed ? this.#findLinesAgain() : this.#findNewLines();
    this.dropped += dropped;
    this.forgetFrom(0);
    this.#settledRows = this.#buffer.baseY;
    this.#mark();
    return dropped;
  }

  /** Call when the emulator is about to replace its buffer. */
  forgetAll(): void {
    this.#marker?.dispose();
    this.#marker = undefined;
    this.#settledRows = 0;
  }

  at(line: number): string {
    return this.#rowsOfLine(line)
      .map((row) => row.translateToString(true, 0, this.#xterm.cols))
      .join("")
      .trimEnd();
  }

  /** The pane resizes the emulator, which does the wrapping. */
  prepare(): void {}

  override rowsIn(line: number): number {
    return this.#rowOf(line + 1) - this.#rowOf(line);
  }

  override rowCount(): number {
    return this.#buffer.baseY + this.#xterm.rows;
  }

  override get countedRows(): number {
    return this.rowCount();
  }

  override rowsAbove({ line, row }: Anchor): number {
    return this.#rowOf(line) + row;
  }

  protected wrapLine(line: number): string[] {
    return this.#rowsOfLine(line).map((row) => styledRow(row, this.#buffer, this.#xterm.cols));
  }

  get #buffer(): IBuffer {
    return this.#xterm.buffer[this.#type];
  }

  #rowOf(line: number): number {
    return line < this.length ? Math.max(0, this.#starts[line] - this.#droppedRows) : this.rowCount();
  }

  #lineOf(row: number): number {
    return Math.max(0, firstWhere(this.length, (line) => this.#starts[line] - this.#droppedRows > row) - 1);
  }

  #rowsOfLine(line: number): IBufferLine[] {
    const first = this.#rowOf(line);
    return Array.from({ length: this.rowsIn(line) }, (_, row) => this.#buffer.getLine(first + row) ?? []).flat();
  }

  #findNewLines(): number {
    const lostRows = this.#countLostRows();
    const firstChanged = Math.max(0, this.#settledRows - lostRows);
    const dropped = this.#lineOf(lostRows);
    this.#droppedRows += lostRows;
    this.#starts.splice(0, dropped);
    this.#scanFrom(firstChanged);
    return dropped;
  }

  /** A resize moves the rows, but the marker stays in its line. */
  #findLinesAgain(): number {
    const markedLine = this.#lineOf(this.#markedRow);
    this.#scanFrom(0);
    const marker = this.#marker;
    return marker && !marker.isDisposed ? Math.max(0, markedLine - this.#lineOf(marker.line)) : 0;
  }

  #scanFrom(first: number): void {
    const [starts, buffer, offset, count] = [this.#starts, this.#buffer, this.#droppedRows, this.rowCount()];
    starts.length = first === 0 ? 0 : this.#lineOf(first - 1) + 1;
    for (let row = first; row < count; row++) {
      const mayJoin = row > 0 && row + offset - starts[starts.length - 1] < MOST_ROWS_IN_LINE;
      if (!mayJoin || !buffer.getLine(row)?.isWrapped) starts.push(row + offset);
    }
  }

  #countLostRows(): number {
    const marker = this.#marker;
    if (marker === undefined) return 0;
    if (!marker.isDisposed) return Math.max(0, this.#markedRow - marker.line);
    // Without scrollback the marker is on the screen, where erasing the row removes the marker too.
    const isErased =
      this.#settledRows === 0 &&
      (this.#scrollsPastMarker === 0 || this.#buffer.baseY < (this.#xterm.options.scrollback ?? 0));
    return isErased ? 0 : this.#markedRow + Math.max(1, this.#scrollsPastMarker);
  }

  #mark(): void {
    const { baseY, cursorY } = this.#buffer;
    // xterm.js can add a marker only to the normal screen, and only while that screen is active.
    if (this.#type === "alternate" || this.#xterm.buffer.active.type === "alternate") {
      if (this.#marker?.isDisposed) this.#marker = undefined;
      this.#markedRow = this.#marker?.line ?? 0;
      return;
    }
    this.#marker?.dispose();
    this.#markedRow = Math.max(0, baseY - 1);
    this.#marker = this.#xterm.registerMarker(this.#markedRow - baseY - cursorY);
    this.#scrollsPastMarker = 0;
  }
}

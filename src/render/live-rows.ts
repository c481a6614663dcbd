import { PLAIN } from "../ansi/pen.js";
import { CSI, ERASE_BELOW, ERASE_LINE, up, WRAP_OFF, WRAP_ON } from "../ansi/sequences.js";
import type { Core } from "../terminal/core.js";
import type { Picture } from "./blocks.js";
import { Frames } from "./frames.js";
import { paintText } from "./paint-text.js";
import { rowsAboveCursor } from "./reflow.js";

/**
 * tmux copies the screen into its scrollback when all of it is erased from the top left, so this starts one cell in.
 */
export const ERASE_FROM_LINE_DOWN = `\r${ERASE_LINE}${CSI}C${ERASE_BELOW}\r`;
/**
 * Without a caret or a focused row, the cursor is parked here. No rows above it then need counting. Counting is
 * unreliable during a resize, or after another writer has used the terminal.
 */
const TOP = { y: 0, x: 0 };

const hasChildProcess = (): boolean => process.getActiveResourcesInfo?.().includes("ProcessWrap") ?? false;

/** The live area's rows on the screen. Their absolute position is unknown, so all cursor moves are relative. */
export class LiveRows {
  /** Whether the cursor is known to be at the start of a line. */
  isOnFreshLine = false;
  readonly #core: Core;
  #frames: Frames | undefined;
  /** The lines that are currently painted in the grid of `#frames`. */
  #lines: string[] = [];
  /**
   * The number of rows on the screen, including the row that the cursor is parked on. It is 0 when nothing is drawn.
   */
  #height = 0;
  readonly #writtenAt: number[] = [];

  constructor(core: Core) {
    this.#core = core;
  }

  /** The row that the cursor rests on, counted from the top one; `undefined` when nothing is drawn. */
  get cursor(): { y: number; x: number } | undefined {
    return this.#height > 0 && this.#frames ? { y: this.#frames.encoder.y, x: this.#frames.encoder.x } : undefined;
  }

  get hasOldWidth(): boolean {
    return this.#frames?.grid.cols !== this.#core.info.size().cols;
  }

  /**
   * Returns the `Frames` to pass to `show`. If the window has changed, erases the rows and creates new `Frames` first.
   */
  prepare(): Frames {
    if (this.#frames === undefined || this.#frames.isStale) {
      this.erase();
      this.#frames = new Frames(this.#core, true);
      this.#lines = [];
    }
    return this.#frames;
  }

  /** Draws a picture. If `showsCaret` is false, the cursor ends up below the picture. */
  show(frames: Frames, { lines, caret, rest: focusedCell, childMayWrite }: Picture, showsCaret: boolean): void {
    const { grid, encoder } = frames;
    const below = { y: Math.min(lines.length, grid.rows - 1), x: 0 };
    const rest = showsCaret ? (caret ?? focusedCell ?? TOP) : below;
    const height = Math.max(lines.length, rest.y + 1);
    this.#paint(frames, lines);
    let changed: number[] = [];
    for (let y = 0; y < height && y <= lines.length; y++) {
      if (grid.dirty[y] && !grid.matches(y, y)) changed.push(y);
      grid.dirty[y] = 0;
    }
    // A line from another writer, such as a child process, has moved the cursor down. The area is redrawn from there.
    const isAtTop = changed.length > 0 && rest === TOP && encoder.y === 0;
    const hasChild = isAtTop && hasChildProcess();
    const startsOver = hasChild || (isAtTop && childMayWrite === true);
    // A line from a child process leaves fewer of our rows below the cursor, so no row may be counted after a resize.
    if (hasChild) this.#writtenAt.fill(performance.now());
    if (startsOver) changed = [...lines.keys()];
    if (changed.length > 0 || height !== this.#height || rest.y !== encoder.y || rest.x !== encoder.x) {
      frames.begin();
      // The echo of a key may have moved the cursor along its row.
      encoder.forgetColumn();
      this.#resize(frames, height);
      // The window may already be narrower than its last reported size.
      encoder.send(WRAP_OFF);
      for (const y of changed) this.#sendRow(frames, y, startsOver);
      encoder.send(WRAP_ON);
      encoder.moveTo(rest.y, rest.x);
      frames.end();
    }
  }

  erase(): void {
    if (this.#core.session.isInBackground) this.abandon();
    if (this.#height === 0 || this.#frames === undefined) return;
    const above = rowsAboveCursor(this.#frames, this.#height, this.#writtenAt, this.#core);
    this.#core.connection.send(up(above) + ERASE_FROM_LINE_DOWN);
    this.abandon();
    this.isOnFreshLine = true;
  }

  /** Forgets the rows without erasing them, for example after the shell has moved the cursor away from them. */
  abandon(): void {
    this.#frames?.grid.forgetShown();
    this.#height = 0;
    this.isOnFreshLine = false;
  }

  #paint({ grid, widths }: Frames, lines: string[]): void {
    for (let y = 0; y < Math.max(lines.length, this.#lines.length); y++) {
      if (lines[y] === this.#lines[y]) continue;
      grid.erase(y, 0, grid.cols, 0, 0);
      paintText({ grid, widths, left: 0, right: grid.cols }, y, 0, lines[y] ?? "", PLAIN);
    }
    this.#lines = lines;
  }

  #resize({ grid, encoder }: Frames, height: number): void {
    if (this.#height === 0) {
      // A full row of spaces wraps only if the line already has text. That moves the cursor off text that must be kept.
      encoder.send(`${this.isOnFreshLine ? "" : " ".repeat(grid.cols)}\r${ERASE_LINE}`);
      encoder.y = encoder.x = 0;
      this.#height = 1;
    }
    if (height > this.#height) {
      encoder.moveTo(this.#height - 1, 0);
      encoder.send(`\r\n${ERASE_LINE}`.repeat(height - this.#height));
      encoder.y = height - 1;
    } else if (height < this.#height) {
      encoder.moveTo(height, 0);
      encoder.send(ERASE_BELOW);
      grid.forgetShown(height);
    }
    this.#height = height;
  }

  /** A row that gets shorter is erased completely, because tmux still counts erased cells when it rewraps a line. */
  #sendRow({ grid, encoder }: Frames, y: number, whole: boolean): void {
    const growth = encoder.contentEnd(grid.cells, y) - encoder.contentEnd(grid.shown, y);
    if (growth !== 0) this.#writtenAt[y] = performance.now();
    if (whole || growth < 0) {
      encoder.moveTo(y, 0);
      encoder.resetStyle();
      encoder.send(ERASE_LINE);
      grid.shown.fill(0, y * grid.stride, (y + 1) * grid.stride);
    }
    encoder.row(y);
  }
}

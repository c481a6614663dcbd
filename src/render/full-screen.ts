import { CSI, HIDE_CURSOR, SHOW_CURSOR } from "../ansi/sequences.js";
import { Palette } from "../color/palette.js";
import type { Core } from "../terminal/core.js";
import { TAIL, WORDS } from "./cells.js";
import { Frames } from "./frames.js";
import type { Grid, Move } from "./grid.js";
import { rowText } from "./row-text.js";
import { findScroll, type Scroll } from "./scrolling.js";

const DELETE_LINES = 0x4d;
const INSERT_LINES = 0x4c;
/** The limit on scroll operations in a frame. Stacked panels that scroll independently need one operation each. */
const MOST_SCROLLS = 3;

const isSameCell = (a: Grid["caret"], b: Grid["caret"]): boolean => a?.y === b?.y && a?.x === b?.x;

/** The layer that draws pictures over a terminal's cells. It is created when an `Image` is first drawn. */
export interface GraphicsLayer {
  /** Whether any picture is on the screen or about to be. Scrolling rows would move the picture too. */
  readonly isInUse: boolean;
  /** Whether some of a picture is still to be sent, so that a frame is needed although no cell has changed. */
  readonly isBehind: boolean;
  /** Called once the cells of a frame have been encoded. */
  present(frames: Frames): void;
}

/** Holds a terminal's graphics layer, so that the renderer does not have to load the code for images. */
export class GraphicsSlot {
  layer: GraphicsLayer | undefined;
}

/** Sends a grid that covers the whole window. */
export class FullScreen extends Frames {
  #needsClearing = true;
  #caret: { y: number; x: number } | undefined;
  #rest: { y: number; x: number } | undefined;

  constructor(core: Core) {
    super(core, false);
    this.grid.takesGraphics = core.printer.isCovered;
  }

  present(): void {
    const { grid, encoder } = this;
    const { dirty } = grid;
    let changed = this.#keepChangedRows();
    if (!this.core.connection.sendsEscapes) {
      if (changed > 0) this.#printPlain();
      return;
    }
    const { caret, rest } = grid;
    const caretMoved = !isSameCell(caret, this.#caret) || (!caret && !isSameCell(rest, this.#rest));
    const graphics = this.core.attachments.get(GraphicsSlot).layer;
    if (changed === 0 && !caretMoved && !this.#needsClearing && !graphics?.isBehind) return;
    this.begin();
    // Anything may have moved the cursor since the last frame.
    encoder.forgetCursor();
    const ownsCursor = this.core.modes.isOn("hiddenCursor");
    if (ownsCursor && (this.#caret || this.#needsClearing) && (changed > 1 || !caret)) encoder.send(HIDE_CURSOR);
    // CSI 2J is avoided, because it makes some terminals push the screen into the scrollback.
    if (this.#needsClearing) encoder.send(`${CSI}H${CSI}J`);
    for (let round = 0; round < MOST_SCROLLS && changed > 2 && !this.#needsClearing && !graphics?.isInUse; round++) {
      const scroll = findScroll(grid);
      const move = scroll || !this.core.info.facts.margins ? undefined : grid.moves.pop();
      if (scroll) this.#scroll(scroll);
      else if (move) this.#scrollBetweenMargins(move);
      else break;
      changed = 0;
      for (let y = 0; y < grid.rows; y++) changed += dirty[y];
    }
    for (let y = 0; y < grid.rows; y++) if (dirty[y]) encoder.row(y);
    dirty.fill(0);
    graphics?.present(this);
    if (caret) {
      encoder.moveTo(caret.y, caret.x);
      if (ownsCursor) encoder.send(SHOW_CURSOR);
    } else if (rest) encoder.moveTo(rest.y, rest.x);
    this.#caret = caret;
    this.#rest = rest;
    this.#needsClearing = false;
    this.end();
  }

  /** Clears the dirty flag of each row that the terminal already shows. Returns how many dirty rows are left. */
  #keepChangedRows(): number {
    const { grid } = this;
    const { dirty } = grid;
    let changed = 0;
    for (let y = 0; y < grid.rows; y++) {
      if (dirty[y] === 0) continue;
      if (grid.matches(y, y)) dirty[y] = 0;
      else changed++;
    }
    return changed;
  }

  /**
   * Scrolls by deleting lines at one end and inserting lines at the other. Every terminal supports this, and there is
   * no scroll region to reset afterwards.
   */
  #sendScroll(top: number, bottom: number, lines: number, x: number): void {
    const { grid, encoder } = this;
    const count = Math.abs(lines);
    const lower = bottom - count + 1;
    const edit = (y: number, final: number) => {
      if (y === lower && bottom === grid.rows - 1) return;
      encoder.moveTo(y, x);
      encoder.bytes.csi(count, final);
      // With left and right margins set, terminals differ on where the cursor ends up.
      if (x > 0) encoder.forgetCursor();
    };
    edit(lines > 0 ? top : lower, DELETE_LINES);
    edit(lines > 0 ? lower : top, INSERT_LINES);
  }

  #scroll({ top, bottom, lines, arrives }: Scroll): void {
    this.#sendScroll(top, bottom, lines, 0);
    const { grid } = this;
    const { shown, stride } = grid;
    const count = Math.abs(lines);
    const lower = bottom - count + 1;
    const opened = lines > 0 ? lower : top;
    if (lines > 0) shown.copyWithin(top * stride, (top + count) * stride, (bottom + 1) * stride);
    else shown.copyWithin((top + count) * stride, top * stride, lower * stride);
    shown.fill(0, opened * stride, (opened + count) * stride);
    for (let y = top; y <= bottom; y++) grid.dirty[y] = 1 - arrives[y];
    for (let y = opened; y < opened + count; y++) grid.dirty[y] = grid.matches(y, y) ? 0 : 1;
    grid.moves = grid.moves.filter((move) => move.bottom < top || move.top > bottom);
  }

  /** The margins are set and reset within one frame, so they never need cleaning up at exit. */
  #scrollBetweenMargins({ top, bottom, left, right, lines }: Move): void {
    const { grid, encoder } = this;
    const { shown, stride } = grid;
    const [from, to] = [left * WORDS, right * WORDS];
    // The rows further down also move temporarily, and a margin would split a wide glyph in one of those rows.
    for (let at = top * stride; at < shown.length; at += stride)
      if (shown[at + from] === TAIL || shown[at + to] === TAIL) return;
    if (right - left < 2) return;
    encoder.send(`${CSI}?69h${CSI}${left + 1};${right}s`);
    encoder.forgetCursor();
    this.#sendScroll(top, bottom, lines, left);
    encoder.send(`${CSI}1;${grid.cols}s${CSI}?69l`);
    encoder.forgetCursor();
    for (let step = 0; step <= bottom - top; step++) {
      const y = lines > 0 ? top + step : bottom - step;
      const source = (y + lines) * stride;
      if (y + lines < top || y + lines > bottom) shown.fill(0, y * stride + from, y * stride + to);
      else shown.copyWithin(y * stride + from, source + from, source + to);
      grid.dirty[y] = grid.matches(y, y) ? 0 : 1;
    }
  }

  /** Prints the whole frame as lines of text, for an output that cannot move the cursor. */
  #printPlain(): void {
    const { grid } = this;
    const plain = new Palette("plain", this.core.info.theme);
    let text = "";
    for (let y = 0; y < grid.rows; y++) {
      text += `${rowText(grid, y, plain)}\n`;
      grid.markShown(y);
    }
    grid.dirty.fill(0);
    grid.sweep();
    this.core.connection.writer.write(text);
  }
}

import { HIDE_CURSOR, SHOW_CURSOR, up, WRAP_ON } from "../ansi/sequences.js";
import { oneOf } from "../base/check.js";
import { isOn } from "../base/env.js";
import type { Core } from "../terminal/core.js";
import type { Hold, Mode } from "../terminal/modes/ledger.js";
import { RANK } from "../terminal/modes/ledger.js";
import { type Block, compose, topDown } from "./blocks.js";
import { ERASE_FROM_LINE_DOWN, LiveRows } from "./live-rows.js";
import { resizeLag } from "./reflow.js";

/** The handle of a block that has been added to the live area. */
export interface Place {
  readonly hold: Omit<Hold, "release">;
  /** Takes the block away, and prints `finalText` where it was. */
  remove(finalText?: string): void;
}

/** Shares the terminal with a thread that also draws in the area. */
export interface Sharer {
  /** Runs `draw` while the other thread does not write. */
  exclusively(draw: () => void): void;
}

/**
 * Only this many characters at the end of an unfinished line are shown, so that writes do not slow down as the line
 * grows.
 */
const MAX_PARTIAL_LENGTH = 4096;
/** More than `FLOOD_LINES` lines within `FLOOD_TIME` milliseconds count as a flood. */
const [FLOOD_LINES, FLOOD_TIME] = [10, 50];

/**
 * The rows at the bottom of the normal screen that are redrawn in place. The program's own output goes above these
 * rows. The area is never taller than the window, because rows that have scrolled away cannot be redrawn.
 */
export class LiveArea {
  sharer: Sharer | undefined;
  readonly #core: Core;
  #blocks: { block: Block; hold: Hold }[] = [];
  readonly #mode: Mode;
  readonly #rows: LiveRows;
  /**
   * The text that the program has printed since its last line ending. The text stays in the area until the line is
   * complete.
   */
  #partial = "";
  #partialTail = "";
  #hasRevealed = false;
  #isFrozen = false;
  #flood = { since: 0, lines: 0 };
  #catchUp: NodeJS.Timeout | undefined;
  #resizedAt = -Infinity;
  /** Set while the area is hidden during a window resize, until the size stops changing. */
  #dragging: NodeJS.Timeout | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.#rows = new LiveRows(core);
    let undos: (() => void)[] = [];
    this.#mode = {
      rank: RANK.painter,
      harmless: true,
      on: () => {
        undos = [
          core.printer.intercept((text) => this.#printAbove(text), "inline"),
          core.info.watch(() => this.#followWindow()),
        ];
        this.#rows.isOnFreshLine = false;
        if (this.#blocks.length > 0) this.update();
      },
      off: (reason) => {
        for (const undo of undos) undo();
        if (reason === "interrupted") this.#rows.abandon();
        this.#exclusively(() => this.#close(reason === "ended"));
        if (reason === "suspended" || reason === "interrupted") for (const { block } of this.#blocks) block.paused?.();
      },
    };
  }

  /** The row that the cursor rests on, counted from the area's top; `undefined` when nothing is drawn. */
  get cursor(): { y: number; x: number } | undefined {
    return this.#rows.cursor;
  }

  /** Shows `block` until it is removed, or the terminal is shut down. */
  add(block: Block): Place {
    const { writer } = this.#core.connection;
    const hold = this.#core.modes.hold(this.#mode);
    // A new block must be shown immediately, because it may be a prompt.
    this.#endDrag();
    this.#resizedAt = -Infinity;
    this.#blocks.push({ block, hold });
    this.#blocks.sort((a, b) => topDown(a.block, b.block));
    this.update();
    return {
      hold,
      remove: (finalText = "") =>
        writer.batch(() => {
          this.#blocks = this.#blocks.filter((entry) => entry.hold !== hold);
          if (finalText !== "") this.printLines(finalText);
          hold.release();
          this.update();
        }),
    };
  }

  /** Prints whole lines above the area, and above any line that the program has not finished. */
  printLines(lines: string): void {
    if (!this.#isShowing) this.#core.printer.log(lines);
    else this.#redrawAfter(lines);
  }

  update(): void {
    clearTimeout(this.#catchUp);
    this.#catchUp = undefined;
    if (this.#isShowing) this.#exclusively(() => this.#draw());
  }

  /** Takes the area off the screen until the next `update`. */
  erase(): void {
    this.#exclusively(() => this.#rows.erase());
  }

  /**
   * Replaces the last `count` rows that were printed by `lines`. The caller must be sure that it printed all of them
   * itself.
   */
  replaceAbove(count: number, lines: string): void {
    this.#exclusively(() => {
      this.#rows.erase();
      this.#core.connection.send(`\r${up(count)}${ERASE_FROM_LINE_DOWN}`);
      this.#core.printer.deliver(lines);
    });
    this.update();
  }

  get #isShowing(): boolean {
    return this.#core.modes.isOn(this.#mode) && !this.#core.printer.isCovered && !this.#core.session.isInBackground;
  }

  /**
   * Handles a resize. While the user drags the window's edge, the area is hidden if it has rows above the cursor.
   * Otherwise each step would leave stale rows, because recently drawn rows cannot be counted safely.
   */
  #followWindow(): void {
    const [now, lag] = [performance.now(), resizeLag(this.#core)];
    if (this.#dragging || (this.cursor?.y && this.#rows.hasOldWidth)) {
      const rest = () => {
        this.#endDrag();
        this.update();
      };
      if (this.#endDrag() || now - this.#resizedAt < lag) this.#dragging = setTimeout(rest, lag).unref();
      this.#resizedAt = now;
    }
    this.update();
  }

  /** Stops waiting for the end of a window drag. Returns whether a drag was in progress. */
  #endDrag(): boolean {
    const timer = this.#dragging;
    clearTimeout(timer);
    this.#dragging = undefined;
    return timer !== undefined;
  }

  #exclusively(draw: () => void): void {
    const { writer } = this.#core.connection;
    if (this.sharer) {
      this.sharer.exclusively(() => {
        writer.batch(draw);
        writer.sendBatch();
      });
    } else writer.batch(draw);
  }

  #printAbove(text: string): void {
    if (this.#core.session.isInBackground) {
      this.#rows.abandon();
      this.#core.printer.deliver(this.#partial + text);
      this.#partial = this.#partialTail = "";
      return;
    }
    const end = text.lastIndexOf("\n") + 1;
    const lines = end > 0 ? this.#partial + text.slice(0, end) : "";
    const rest = text.slice(end);
    this.#partial = end > 0 ? rest : this.#partial + rest;
    this.#partialTail = (end > 0 ? rest : this.#partialTail + rest).slice(-MAX_PARTIAL_LENGTH);
    if (end > 0) this.#redrawAfter(lines);
    else this.update();
  }

  #redrawAfter(lines: string): void {
    if (this.#blocks.some(({ block, hold }) => hold.active && block.holdsBack?.(lines))) return;
    this.#exclusively(() => {
      this.#rows.erase();
      this.#core.printer.deliver(lines);
      this.#rows.isOnFreshLine = true;
      if (this.#isFlooded()) this.#catchUp ??= setTimeout(() => this.update(), FLOOD_TIME).unref();
      else this.#draw();
    });
  }

  /** During a flood of printed lines, the area stays hidden instead of being redrawn after each line. */
  #isFlooded(): boolean {
    const now = performance.now();
    if (now - this.#flood.since > FLOOD_TIME) this.#flood = { since: now, lines: 0 };
    return ++this.#flood.lines > FLOOD_LINES && !this.#isFrozen;
  }

  /** If the program dies, the last picture stays on the screen, so that the user can see what was running. */
  #close(hasEnded: boolean): void {
    const partial = this.#partial;
    this.#partial = this.#partialTail = "";
    const isUp = this.#endDrag() || this.cursor !== undefined || this.#catchUp !== undefined;
    const staysUp = isUp && this.#core.connection.writer.isExiting;
    // On Ctrl-C the terminal driver discards unsent output, which may include the sequence that turns wrapping back on.
    if (staysUp) this.#core.connection.send(WRAP_ON);
    this.#rows.erase();
    this.#revealCursor(false);
    const { printer } = this.#core;
    for (const { block } of hasEnded ? this.#blocks : [])
      printer[printer.isCovered ? "hold" : "deliver"](block.takeHeldLines?.() ?? "");
    this.#core.printer.deliver(partial);
    if (staysUp) {
      this.#rows.isOnFreshLine = partial === "";
      this.#draw(false);
      this.#rows.abandon();
    }
  }

  #draw(showsCaret = true): void {
    const frames = this.#rows.prepare();
    if (this.#dragging) return;
    // Skip the blocks that are inactive because the terminal is suspended or was shut down. At exit, draw all blocks.
    const blocks = this.#blocks
      .filter(({ hold }) => hold.active || this.#core.connection.writer.isExiting)
      .map(({ block }) => block);
    const picture = compose(blocks, this.#partialTail, frames.grid, frames.widths);
    this.#isFrozen = picture.isFrozen === true;
    this.#rows.show(frames, picture, showsCaret);
    this.#revealCursor(showsCaret && picture.caret !== undefined);
    for (const [block, top] of picture.tops) block.drawn?.(top);
  }

  /** Shows the cursor for a caret, even while something else, such as a task, has hidden the cursor. */
  #revealCursor(reveals: boolean): void {
    if (this.#core.modes.isOn("hiddenCursor") && (reveals || this.#hasRevealed))
      this.#core.connection.send(reveals ? SHOW_CURSOR : HIDE_CURSOR);
    this.#hasRevealed = reveals;
  }
}

/** Counts the Screens that are running for a screen reader. */
export class ScreenReaders {
  count = 0;
}

export const hasScreenReader = (core: Core): boolean =>
  isOn(core.connection.env.ACCESSIBLE) || core.attachments.get(ScreenReaders).count > 0;

/** Whether output can only be appended: in a pipe, a log or CI, on a dumb terminal, or for a screen reader. */
export function isAppendOnly(core: Core, accessible = hasScreenReader(core)): boolean {
  return (
    oneOf("accessible", accessible, [true, false]) || !core.connection.sendsEscapes || isOn(core.connection.env.CI)
  );
}

export const liveAreaOf = (core: Core): LiveArea => core.attachments.get(LiveArea);

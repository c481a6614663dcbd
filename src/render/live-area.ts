import { PLAIN } from "../ansi/pen.js";
import { CSI, ERASE_BELOW, ERASE_LINE, HIDE_CURSOR, SHOW_CURSOR, up, WRAP_OFF, WRAP_ON } from "../ansi/sequences.js";
import { oneOf } from "../base/check.js";
import { isOn } from "../base/env.js";
import type { Core } from "../terminal/core.js";
import type { Hold, Mode } from "../terminal/modes/ledger.js";
import { RANK } from "../terminal/modes/ledger.js";
import { wrap } from "../text/wrap.js";
import { Frames } from "./frames.js";
import { paintText } from "./paint-text.js";
import { resizeLag, rowsAboveCursor } from "./reflow.js";

/** What a block shows. Lines may be styled, and are cut at the window's edge. */
export interface Picture {
  lines: string[];
  /** Where the cursor belongs, from 0. */
  caret?: { y: number; x: number };
  /** Set while the area cannot be drawn again, whatever happens to the window. */
  isFrozen?: boolean;
}

/** The kinds of block from the top down, and in the order in which they are given room and the caret. */
const TOP_DOWN = ["printed", "tasks", "prompt", "screen"] as const;
const BY_NEED = ["prompt", "screen", "tasks", "printed"];

/** Something in the live area, such as the running tasks or a prompt. */
export interface Block {
  readonly kind: (typeof TOP_DOWN)[number];
  picture(rows: number, cols: number): Picture;
  /** Called with the row that the block starts on, each time it has been drawn. */
  drawn?(top: number): void;
  /** Called when the terminal is given up for a while. */
  paused?(): void;
  /** Returns whether it keeps these lines, to print them after what it is still printing. */
  holdsBack?(lines: string): boolean;
  /** The lines that it has held back, for when the program ends before it does. */
  takeHeldLines?(): string;
}

/** A block's place in the area. */
export interface Place {
  readonly hold: Omit<Hold, "release">;
  /** Takes the block away, and prints its last words where it was. */
  remove(lastWords?: string): void;
}

/** Shares the terminal with a thread that also draws in the area. */
export interface Sharer {
  /** Runs `draw` while the other thread does not write. */
  exclusively(draw: () => void): void;
}

/** tmux copies the screen into its scrollback when all of it is erased from the top left, so this starts one cell in. */
const ERASE_FROM_LINE_DOWN = `\r${ERASE_LINE}${CSI}C${ERASE_BELOW}\r`;
/**
 * Without a caret the cursor rests here. Then no row above it has to be counted, which cannot be done safely while the
 * window changes, or when something has written to the terminal past us.
 */
const TOP = { y: 0, x: 0 };
/** An unfinished line is shown by its end only, so that a long one does not cost more with every write. */
const SHOWN_OF_PARTIAL = 4096;
/** More lines than this in so many milliseconds are a flood. */
const [FLOOD_LINES, FLOOD_TIME] = [10, 50];

/**
 * The rows at the bottom of the normal screen that are drawn again and again. What the program prints goes above them.
 * The area is never taller than the window, since rows that have scrolled away cannot be drawn again.
 */
export class LiveArea {
  sharer: Sharer | undefined;
  readonly #core: Core;
  #blocks: { block: Block; hold: Hold }[] = [];
  readonly #mode: Mode;
  #frames: Frames | undefined;
  /** What the cells of the frames hold. */
  #lines: string[] = [];
  /** The rows on the screen, the one that the cursor is parked on included; 0 when nothing is drawn. */
  #height = 0;
  /** Whether the cursor is known to be at the start of a line. */
  #onFreshLine = false;
  /** What the program has printed since its last line end. It stays in the area until the line is whole. */
  #partial = "";
  #partialTail = "";
  #hasRevealed = false;
  #isFrozen = false;
  #flood = { since: 0, lines: 0 };
  #catchUp: NodeJS.Timeout | undefined;
  readonly #writtenAt: number[] = [];
  #resizedAt = -Infinity;
  /** Set while the area is left off, until the window has come to rest. */
  #dragging: NodeJS.Timeout | undefined;

  constructor(core: Core) {
    this.#core = core;
    let undos: (() => void)[] = [];
    this.#mode = {
      rank: RANK.painter,
      harmless: true,
      on: () => {
        undos = [
          core.printer.intercept((text) => this.#printAbove(text), "inline"),
          core.info.watch(() => this.#followWindow()),
        ];
        this.#onFreshLine = false;
        if (this.#blocks.length > 0) this.update();
      },
      off: (reason) => {
        for (const undo of undos) undo();
        if (reason === "interrupted") this.#abandon();
        this.#exclusively(() => this.#close(reason === "ended"));
        if (reason === "suspended" || reason === "interrupted") for (const { block } of this.#blocks) block.paused?.();
      },
    };
  }

  /** The row that the cursor rests on, counted from the area's top; `undefined` when nothing is drawn. */
  get cursor(): { y: number; x: number } | undefined {
    return this.#height > 0 && this.#frames ? { y: this.#frames.encoder.y, x: this.#frames.encoder.x } : undefined;
  }

  /** Shows `block` until it is removed, or the terminal is shut down. */
  add(block: Block): Place {
    const { writer } = this.#core.connection;
    const hold = this.#core.modes.hold(this.#mode);
    this.#blocks.push({ block, hold });
    this.#blocks.sort((a, b) => TOP_DOWN.indexOf(a.block.kind) - TOP_DOWN.indexOf(b.block.kind));
    this.update();
    return {
      hold,
      remove: (lastWords = "") =>
        writer.batch(() => {
          this.#blocks = this.#blocks.filter((entry) => entry.hold !== hold);
          if (lastWords !== "") this.printLines(lastWords);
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
    this.#exclusively(() => this.#erase());
  }

  get #isShowing(): boolean {
    return this.#core.modes.isOn(this.#mode) && !this.#core.printer.isCovered && !this.#core.session.isInBackground;
  }

  /** Above a caret, each step of a drag would leave stale rows, since they are too new to be counted safely. */
  #followWindow(): void {
    const [now, lag] = [performance.now(), resizeLag(this.#core)];
    if (this.#dragging || (this.cursor?.y && this.#frames?.grid.cols !== this.#core.info.size().cols)) {
      clearTimeout(this.#dragging);
      const rest = () => {
        this.#dragging = undefined;
        this.update();
      };
      if (this.#dragging || now - this.#resizedAt < lag) this.#dragging = setTimeout(rest, lag).unref();
      this.#resizedAt = now;
    }
    this.update();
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
      this.#abandon();
      this.#core.printer.deliver(this.#partial + text);
      this.#partial = this.#partialTail = "";
      return;
    }
    const end = text.lastIndexOf("\n") + 1;
    const lines = end > 0 ? this.#partial + text.slice(0, end) : "";
    const rest = text.slice(end);
    this.#partial = end > 0 ? rest : this.#partial + rest;
    this.#partialTail = (end > 0 ? rest : this.#partialTail + rest).slice(-SHOWN_OF_PARTIAL);
    if (end > 0) this.#redrawAfter(lines);
    else this.update();
  }

  #redrawAfter(lines: string): void {
    if (this.#blocks.some(({ block, hold }) => hold.active && block.holdsBack?.(lines))) return;
    this.#exclusively(() => {
      this.#erase();
      this.#core.printer.deliver(lines);
      this.#onFreshLine = true;
      if (this.#isFlooded()) this.#catchUp ??= setTimeout(() => this.update(), FLOOD_TIME).unref();
      else this.#draw();
    });
  }

  /** Under a flood of lines the area is left off until that ebbs, instead of being drawn again for each. */
  #isFlooded(): boolean {
    const now = performance.now();
    if (now - this.#flood.since > FLOOD_TIME) this.#flood = { since: now, lines: 0 };
    return ++this.#flood.lines > FLOOD_LINES && !this.#isFrozen;
  }

  /** When the program dies, the last picture stays, so that it is plain what was going on. */
  #close(hasEnded: boolean): void {
    const partial = this.#partial;
    this.#partial = this.#partialTail = "";
    const staysUp = this.#core.connection.writer.isExiting && (this.#height > 0 || this.#catchUp !== undefined);
    this.#erase();
    this.#revealCursor(false);
    const { printer } = this.#core;
    for (const { block } of hasEnded ? this.#blocks : [])
      printer[printer.isCovered ? "hold" : "deliver"](block.takeHeldLines?.() ?? "");
    this.#core.printer.deliver(partial);
    if (staysUp) {
      this.#onFreshLine = partial === "";
      this.#draw(false);
      this.#height = 0;
    }
  }

  /** Leaves the rows where they are, since the shell has moved the cursor away from them. */
  #abandon(): void {
    this.#frames?.grid.forgetShown();
    this.#height = 0;
    this.#onFreshLine = false;
  }

  #erase(): void {
    if (this.#core.session.isInBackground) this.#abandon();
    if (this.#height === 0 || this.#frames === undefined) return;
    this.#core.connection.send(
      up(rowsAboveCursor(this.#frames, this.#height, this.#writtenAt, this.#core)) + ERASE_FROM_LINE_DOWN,
    );
    this.#frames.grid.forgetShown();
    this.#height = 0;
    this.#onFreshLine = true;
  }

  #compose(rows: number, cols: number): Picture & { tops: Map<Block, number> } {
    // One row is for the cursor to rest on.
    let room = Math.max(1, rows - 1);
    const pictures = new Map<Block, Picture>();
    // What waits for a terminal that is lent out, or was ended with it, does not show. At exit all of it does.
    const blocks = this.#blocks
      .filter(({ hold }) => hold.active || this.#core.connection.writer.isExiting)
      .map(({ block }) => block);
    const byNeed = blocks.toReversed().sort((a, b) => BY_NEED.indexOf(a.kind) - BY_NEED.indexOf(b.kind));
    for (const block of byNeed) {
      const picture = room > 0 ? block.picture(room, cols) : { lines: [] };
      pictures.set(block, { ...picture, lines: picture.lines.slice(0, room) });
      room -= Math.min(room, picture.lines.length);
    }
    const unfinished = this.#partialTail.replace(/\r+$/, "").replace(/^.*(\r|\x1b\[1?G)/s, "");
    const lines =
      unfinished !== "" && room > 0 ? wrap(unfinished, cols, this.#core.widths, { mode: "hard" }).slice(-room) : [];
    if (lines.length === 1 && lines[0] === "") lines.pop();
    const tops = new Map<Block, number>();
    let caret: Picture["caret"];
    for (const block of blocks) {
      const picture = pictures.get(block) as Picture;
      if (block === byNeed[0] && picture.caret && picture.caret.y < picture.lines.length)
        caret = { y: lines.length + picture.caret.y, x: Math.min(cols - 1, picture.caret.x) };
      tops.set(block, lines.length);
      lines.push(...picture.lines);
    }
    return { lines, caret, tops, isFrozen: [...pictures.values()].some(({ isFrozen }) => isFrozen) };
  }

  #draw(showsCaret = true): void {
    if (this.#frames === undefined || this.#frames.isStale) {
      this.#erase();
      this.#frames = new Frames(this.#core, true);
      this.#lines = [];
    }
    if (this.#dragging && showsCaret) return;
    const frames = this.#frames;
    const { grid, encoder } = frames;
    const { lines, caret, tops, isFrozen = false } = this.#compose(grid.rows, grid.cols);
    this.#isFrozen = isFrozen;
    const below = { y: Math.min(lines.length, grid.rows - 1), x: 0 };
    const rest = showsCaret ? (caret ?? TOP) : below;
    const height = Math.max(lines.length, rest.y + 1);
    this.#paint(frames, lines);
    let changed = [...lines.keys(), lines.length].filter((y) => y < height && !grid.matches(y, y));
    // A line that passed us by, such as a child's, has moved the cursor down, and the area is drawn anew from there.
    const startsOver = changed.length > 0 && rest === TOP && encoder.y === 0;
    if (startsOver) changed = [...lines.keys()];
    if (changed.length > 0 || height !== this.#height || rest.y !== encoder.y || rest.x !== encoder.x) {
      frames.begin();
      // The echo of a key may have moved the cursor along its row.
      encoder.forgetColumn();
      this.#resize(frames, height);
      // The window may be narrower already than we have been told.
      encoder.send(WRAP_OFF);
      for (const y of changed) this.#sendRow(frames, y, startsOver);
      encoder.send(WRAP_ON);
      encoder.moveTo(rest.y, rest.x);
      frames.end();
    }
    this.#revealCursor(showsCaret && caret !== undefined);
    for (const [block, top] of tops) block.drawn?.(top);
  }

  #paint({ grid, widths }: Frames, lines: string[]): void {
    for (let y = 0; y < Math.max(lines.length, this.#lines.length); y++) {
      if (lines[y] === this.#lines[y]) continue;
      grid.erase(y, 0, grid.cols, 0, 0);
      paintText({ grid, widths, left: 0, right: grid.cols }, y, 0, lines[y] ?? "", PLAIN);
    }
    this.#lines = lines;
  }

  /** A caret shows the cursor even while something else, such as a task, has it hidden. */
  #revealCursor(reveals: boolean): void {
    if (this.#core.modes.isOn("hiddenCursor") && (reveals || this.#hasRevealed))
      this.#core.connection.send(reveals ? SHOW_CURSOR : HIDE_CURSOR);
    this.#hasRevealed = reveals;
  }

  #resize({ grid, encoder }: Frames, height: number): void {
    if (this.#height === 0) {
      // A row's worth of spaces wraps only if there is text on the line already, which must not be overwritten.
      encoder.send(`${this.#onFreshLine ? "" : " ".repeat(grid.cols)}\r${ERASE_LINE}`);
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

  /** A row that gets shorter is erased whole: tmux goes on counting erased cells when it rewraps a line. */
  #sendRow({ grid, encoder }: Frames, y: number, whole: boolean): void {
    const growth = encoder.inkEnd(grid.cells, y) - encoder.inkEnd(grid.shown, y);
    if (whole || growth !== 0) this.#writtenAt[y] = performance.now();
    if (whole || growth < 0) {
      encoder.moveTo(y, 0);
      encoder.resetStyle();
      encoder.send(ERASE_LINE);
      grid.shown.fill(0, y * grid.stride, (y + 1) * grid.stride);
    }
    encoder.row(y);
  }
}

const areas = new WeakMap<Core, LiveArea>();

/** Whether output is only ever added to: in a pipe, a log or CI, on a dumb terminal, or for a screen reader. */
export function isAppendOnly(core: Core, accessible = isOn(core.connection.env.ACCESSIBLE)): boolean {
  return (
    oneOf("accessible", accessible, [true, false]) || !core.connection.sendsEscapes || isOn(core.connection.env.CI)
  );
}

export function liveAreaOf(core: Core): LiveArea {
  const area = areas.get(core) ?? new LiveArea(core);
  areas.set(core, area);
  return area;
}

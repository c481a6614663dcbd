import type { Block, Picture } from "../../render/blocks.js";
import { FrameTimer } from "../../render/frame-timer.js";
import { isAppendOnly, liveAreaOf, type Place, ScreenReaders } from "../../render/live-area.js";
import type { Core } from "../../terminal/core.js";
import { wrap } from "../../text/wrap.js";
import { printedText, spoken } from "./painted-text.js";
import type { Printout } from "./printout.js";

/** A panel that is still growing, and how many of its rows have been printed. */
interface Growing {
  printout: Printout;
  printed: number;
}

const asText = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");

/**
 * Prints lines and panels once each, in order. While a panel grows, its finished rows go to the scrollback. Its
 * unfinished rows, and the items queued after it, are shown in the live area.
 */
export class PrintQueue implements Block {
  readonly kind = "printed";
  readonly #core: Core;
  readonly #timer: FrameTimer;
  #entries: (Growing | string)[] = [];
  #place: Place | undefined;
  #tail: { lines: string[]; cols: number } = { lines: [], cols: 0 };
  #isPrinting = false;
  readonly #onExit = () => this.#print(this.takeHeldLines());

  constructor(core: Core) {
    this.#core = core;
    this.#timer = new FrameTimer(core, () => this.flush());
  }

  addLines(lines: string): void {
    if (!this.holdsBack(lines)) this.#print(lines);
  }

  addPanel(printout: Printout): void {
    const { info } = this.#core;
    let isGrowing = false;
    try {
      const height = printout.layOut(info.size().cols);
      isGrowing = printout.canKeep && printout.finishedRows() !== undefined;
      if (!isGrowing) this.addLines(this.#textOf(printout, 0, height));
    } finally {
      if (!isGrowing) printout.release();
    }
    if (!isGrowing) return;
    if (this.#entries.push({ printout, printed: 0 }) === 1) process.prependListener("exit", this.#onExit);
    printout.onChange = () => this.#timer.request();
    this.flush();
  }

  /** Prints what has become final, and shows the rest. */
  flush(): void {
    if (this.#entries.length === 0) return;
    const core = this.#core;
    const text = this.#takeFinished(false);
    const isLive = this.#entries.length > 0 && !isAppendOnly(core);
    this.#tail = { lines: isLive ? this.#lastLines() : [], cols: core.info.size().cols };
    core.connection.writer.batch(() => {
      this.#print(text);
      if (!isLive || this.#place?.hold.ended) {
        this.#place?.remove();
        this.#place = undefined;
      }
      if (this.#place) liveAreaOf(core).update();
      else if (isLive) this.#place = liveAreaOf(core).add(this);
    });
  }

  picture(rows: number, cols: number): Picture {
    if (cols !== this.#tail.cols) this.#timer.request();
    return { lines: this.#tail.lines.slice(-rows) };
  }

  holdsBack(lines: string): boolean {
    if (this.#isPrinting || this.#entries.length === 0 || this.#core.printer.isReplaying) return false;
    this.#entries.push(lines);
    this.#timer.request();
    return true;
  }

  takeHeldLines(): string {
    this.#tail.lines = [];
    return this.#takeFinished(true);
  }

  /** While a Screen is in screen reader mode, a panel is printed without borders or styles. */
  #textOf(printout: Printout, from: number, to: number): string {
    const { attachments, info } = this.#core;
    if (attachments.get(ScreenReaders).count === 0) return printout.text(from, to, info.palette);
    return asText(printedText(printout, from, to).map(spoken).filter(Boolean));
  }

  #print(text: string): void {
    if (text === "") return;
    this.#isPrinting = true;
    try {
      liveAreaOf(this.#core).printLines(text);
    } finally {
      this.#isPrinting = false;
    }
  }

  /** If `all` is true, panels that are still growing are taken in their current state. */
  #takeFinished(all: boolean): string {
    const { info } = this.#core;
    let text = "";
    let taken = 0;
    for (const entry of this.#entries) {
      if (typeof entry === "string") text += entry;
      else {
        const { printout } = entry;
        const height = printout.layOut(info.size().cols);
        const printed = entry.printed > 0 ? entry.printed + printout.drift : 0;
        const finished = all ? undefined : printout.finishedRows();
        entry.printed = Math.max(printed, finished ?? height);
        text += this.#textOf(printout, printed, entry.printed);
        if (finished !== undefined) break;
        printout.release();
      }
      taken++;
    }
    if (taken > 0) this.#entries = this.#entries.slice(taken);
    if (this.#entries.length === 0) process.off("exit", this.#onExit);
    return text;
  }

  /** The last lines of the queued output, up to the height of the window. */
  #lastLines(): string[] {
    const { rows, cols } = this.#core.info.size();
    let lines: string[] = [];
    for (let at = this.#entries.length - 1; at >= 0 && lines.length < rows; at--) {
      const entry = this.#entries[at];
      if (typeof entry === "string") {
        const end = entry.slice(-rows * cols * 4, -1).replace(/\r$/, "");
        lines = wrap(end, cols, this.#core.widths, { mode: "hard" }).concat(lines);
      } else {
        const height = entry.printout.layOut(cols);
        lines = entry.printout.lines(Math.max(entry.printed, height - rows), height).concat(lines);
      }
    }
    return lines;
  }
}

export const printQueueOf = (core: Core): PrintQueue => core.attachments.get(PrintQueue);

import { liveAreaOf } from "../render/live-area.js";
import type { Core } from "../terminal/core.js";

/**
 * A child process can write to the terminal without our knowledge. Starting one and waiting for it takes longer than
 * this many milliseconds, so a step that returns sooner cannot have run one.
 */
const TOO_SHORT_FOR_A_CHILD = 2;

/**
 * Tracks the rows that the prompts of a `cli.group` have printed. When an answer is changed, the rows of the abandoned
 * steps are erased, because they would mislead. Rows are kept if other output may have been printed below them.
 */
export class AnswerRows {
  /** One entry for each prompt that has ended. */
  readonly #entries: { text: string; isAbandoned: boolean }[] = [];
  /** The index of the first entry that can be erased. No other output has been printed below that entry. */
  #firstErasable = 0;
  #last: { core: Core; deliveries: number; at: number } | undefined;
  #stopWatching: (() => void) | undefined;

  get count(): number {
    return this.#entries.length;
  }

  /** Call when the program gets control back from a prompt. */
  startStep(): void {
    if (this.#last) this.#last.at = performance.now();
  }

  /** Call when the program hands control to the next prompt. */
  endStep(): void {
    const last = this.#last;
    if (last?.core.connection.writer.isDevice && performance.now() - last.at > TOO_SHORT_FOR_A_CHILD)
      this.#firstErasable = this.count;
  }

  /** Call right before a prompt prints its last rows. */
  checkForOtherOutput(core: Core): void {
    if (this.#last?.core !== core || this.#last.deliveries !== core.printer.deliveries)
      this.#firstErasable = this.count;
  }

  /** Call right after a prompt has printed its last rows. */
  add(core: Core, text: string): void {
    this.#entries.push({ text, isAbandoned: false });
    this.#stopWatching ??= core.printer.watch();
    this.#last = { core, deliveries: core.printer.deliveries, at: performance.now() };
  }

  abandonFrom(index: number): void {
    for (const entry of this.#entries.slice(index)) entry.isAbandoned = true;
  }

  eraseAbandoned(): void {
    const last = this.#last;
    if (last === undefined) return;
    const { core } = last;
    this.checkForOtherOutput(core);
    const erasable = this.#entries.slice(this.#firstErasable);
    const first = erasable.findIndex(({ isAbandoned }) => isAbandoned);
    const erased = first < 0 ? [] : erasable.slice(first);
    const rows = erased.reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);
    if (rows === 0) return;
    for (const entry of erased) if (entry.isAbandoned) entry.text = "";
    liveAreaOf(core).replaceAbove(rows, erased.map(({ text }) => text).join(""));
    last.deliveries = core.printer.deliveries;
  }

  close(): void {
    this.#stopWatching?.();
  }
}

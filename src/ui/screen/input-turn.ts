import type { InputEvent } from "../../input/events.js";
import type { Core } from "../../terminal/core.js";
import { TypingGuard } from "./typing-guard.js";

class TurnStack {
  readonly turns: InputTurn[] = [];
}

/**
 * The exclusive right to read a terminal's events. The most recently started Screen or prompt has it, and the earlier
 * ones wait.
 */
export class InputTurn {
  readonly #core: Core;
  readonly #stack: InputTurn[];
  readonly #signal: AbortSignal | undefined;
  #change = new AbortController();
  #isPassive = false;
  readonly #wake = () => this.#change.abort();

  constructor(core: Core, signal: AbortSignal | undefined) {
    this.#core = core;
    this.#signal = signal;
    this.#stack = core.attachments.get(TurnStack).turns;
    this.#wakeTop();
    this.#stack.push(this);
    signal?.addEventListener("abort", this.#wake);
  }

  /** A passive turn does not keep the process alive, so it does not read from a pipe. */
  setPassive(isPassive: boolean): void {
    if (isPassive === this.#isPassive) return;
    this.#isPassive = isPassive;
    this.#wake();
  }

  /** The next event, or `undefined` at the end of input or on abort. */
  async read(): Promise<InputEvent | undefined> {
    while (!this.#signal?.aborted) {
      if (this.#change.signal.aborted) this.#change = new AbortController();
      const { signal } = this.#change;
      const mayRead = this.#stack.at(-1) === this && (!this.#isPassive || this.#core.reader.isInteractive);
      if (!mayRead) await new Promise((resolve) => signal.addEventListener("abort", resolve));
      else {
        const event = await this.#core.reader.read({ signal }, this.#isPassive);
        if (event && this.#core.attachments.get(TypingGuard).intercepts(event)) continue;
        if (event !== undefined || !signal.aborted) return event;
      }
    }
    return undefined;
  }

  release(): void {
    this.#signal?.removeEventListener("abort", this.#wake);
    if (this.#stack.includes(this)) this.#stack.splice(this.#stack.indexOf(this), 1);
    this.#wakeTop();
  }

  #wakeTop(): void {
    const top = this.#stack.at(-1);
    if (top) top.#wake();
  }
}

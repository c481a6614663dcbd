import { loadSignalExit } from "../base/lazy.cjs";

export type Protection = "none" | "exit" | "signals";

/** Watches for the ways that the process can end or stop, for as long as there is something to undo. */
export class Guard {
  readonly #onEnd: () => void;
  readonly #onStop: () => void;
  #level: Protection = "none";
  #remove: (() => void) | undefined;

  constructor(onEnd: () => void, onStop: () => void) {
    this.#onEnd = onEnd;
    this.#onStop = onStop;
  }

  set(level: Protection): void {
    if (level === this.#level) return;
    this.#level = level;
    this.#remove?.();
    this.#remove = level === "none" ? undefined : level === "exit" ? this.#watchExit() : this.#watchSignals();
  }

  #watchExit(): () => void {
    // First, so that what the application prints as it exits lands on the restored screen.
    process.prependListener("exit", this.#onEnd);
    return () => process.off("exit", this.#onEnd);
  }

  #watchSignals(): () => void {
    const { onExit, signals } = loadSignalExit();
    const before = new Set(signals.flatMap((signal) => process.listeners(signal)));
    const removeSignals = onExit(this.#onEnd);
    // signal-exit stands back when the application listens too, but only if it runs while a `once` listener is still there.
    for (const signal of signals) {
      for (const listener of process.listeners(signal)) {
        if (!before.has(listener) && process.listenerCount(signal) > 1)
          process.off(signal, listener).prependListener(signal, listener);
      }
    }
    const removeExit = this.#watchExit();
    // signal-exit fills in an exit code of 0, which would hide Node's 13 for a top-level await that never settled.
    const keepStatus = () => {
      if (process.exitCode === 0) process.exitCode = undefined;
    };
    process.prependListener("exit", keepStatus);
    const onStop = () => process.listenerCount("SIGTSTP") === 1 && this.#onStop();
    if (process.platform !== "win32") process.on("SIGTSTP", onStop);
    return () => {
      removeSignals();
      removeExit();
      process.off("exit", keepStatus).off("SIGTSTP", onStop);
    };
  }
}

/** Acts as if `signal` had arrived. Listeners are called directly: on Windows, a signal sent to oneself always kills. */
export function raise(signal: NodeJS.Signals): void {
  if (!process.emit(signal, signal)) process.kill(process.pid, signal);
}

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** A signal that came during synchronous work is delivered on the next turn but one, and lost if its listener goes first. */
export const letSignalsThrough = (): Promise<void> => nextTurn().then(nextTurn);

import { loadSignalExit } from "../../base/lazy.cjs";

export type Protection = "none" | "exit" | "signals";

/** The status of a program that Ctrl+Break has ended: 128 and the signal's number. */
const BREAK_STATUS = 149;

export interface GuardListener {
  /** The process is ending. */
  onEnd(): void;
  /** The process has been asked to stop. */
  onStop(): void;
  /** The process has resumed after a stop that it could not intercept. */
  onContinue(): void;
}

/** Watches for the process's exit and for stop signals, as long as the terminal has modes to restore. */
export class Guard {
  readonly #listener: GuardListener;
  readonly #onEnd = () => this.#listener.onEnd();
  #level: Protection = "none";
  #remove: (() => void) | undefined;

  constructor(listener: GuardListener) {
    this.#listener = listener;
  }

  set(level: Protection): void {
    if (level === this.#level) return;
    this.#level = level;
    this.#remove?.();
    this.#remove = level === "none" ? undefined : level === "exit" ? this.#watchExit() : this.#watchSignals();
  }

  /**
   * Acts as if this process had received `signal`. On Windows, really sending the signal would always kill the process.
   */
  raise(signal: NodeJS.Signals): void {
    if (!process.emit(signal, signal)) process.kill(process.pid, signal);
  }

  /** Sends `signal` to every process of the job, as the terminal's driver does outside raw mode. */
  raiseInJob(signal: NodeJS.Signals): void {
    if (this.#level === "signals" && process.listenerCount(signal) === 1) {
      // The listener is ours, and will end the process. The terminal must be restored before a parent process returns
      // control to the shell.
      const cancel = loadSignalExit().onExit(() => void process.kill(0, signal), { alwaysLast: true });
      process.emit(signal, signal);
      cancel();
    } else process.kill(0, signal);
  }

  #watchExit(): () => void {
    // This listener runs first, so that anything the application prints at exit appears on the restored screen.
    process.prependListener("exit", this.#onEnd);
    return () => process.off("exit", this.#onEnd);
  }

  #watchSignals(): () => void {
    const { onExit, signals } = loadSignalExit();
    const before = new Set(signals.flatMap((signal) => process.listeners(signal)));
    const removeSignals = onExit(this.#onEnd);
    // signal-exit defers to the application's own listeners, but only if it runs before a `once` listener is removed.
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
    const others = Object.entries(
      process.platform === "win32"
        ? { SIGBREAK: () => process.listenerCount("SIGBREAK") === 1 && process.exit(BREAK_STATUS) }
        : {
            SIGTSTP: () => process.listenerCount("SIGTSTP") === 1 && this.#listener.onStop(),
            SIGCONT: () => this.#listener.onContinue(),
          },
    );
    for (const [signal, listener] of others) process.prependListener(signal as NodeJS.Signals, listener);
    return () => {
      removeSignals();
      removeExit();
      process.off("exit", keepStatus);
      for (const [signal, listener] of others) process.off(signal, listener);
    };
  }
}

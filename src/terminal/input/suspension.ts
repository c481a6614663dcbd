import type { AsyncLocalStorage } from "node:async_hooks";

/**
 * A period during which the terminal is lent to a callback. The callback may read keys, as a prompt does. Reads from
 * anywhere else, such as a Screen's event loop, must wait, because they would steal keys from an editor.
 */
export class Suspension {
  readonly #inside: AsyncLocalStorage<true> = new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  readonly #waiting = new Set<(resumes: boolean) => void>();
  readonly #onEnd: (resumes: boolean) => void;

  constructor(onEnd: (resumes: boolean) => void) {
    this.#onEnd = onEnd;
  }

  get excludesCaller(): boolean {
    return this.#inside.getStore() === undefined;
  }

  run<T>(work: () => T): T {
    return this.#inside.run(true, work);
  }

  /** Resolves to true when the terminal is resumed, or to false if `signal` aborts or a shutdown happens first. */
  wait(signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const giveUp = () => settle(false);
      const settle = (resumes: boolean) => {
        this.#waiting.delete(settle);
        signal?.removeEventListener("abort", giveUp);
        resolve(resumes);
      };
      this.#waiting.add(settle);
      signal?.addEventListener("abort", giveUp);
    });
  }

  end(resumes: boolean): void {
    // An enabled AsyncLocalStorage slows down every promise in the process.
    this.#inside.disable();
    this.#onEnd(resumes);
    for (const settle of this.#waiting) settle(resumes);
  }
}

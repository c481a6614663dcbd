/** A queue that runs the prompts of one terminal one at a time. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  /** How many prompts have started and not ended. This exceeds 1 only during `lend`. */
  active = 0;

  /**
   * Runs `work` after all earlier work has ended. Resolves to `undefined` immediately if `signal` aborts during the
   * wait.
   */
  take<Result>(work: () => Promise<Result>, signal: AbortSignal | undefined): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = () => resolve(undefined);
      signal?.addEventListener("abort", giveUp);
      this.#last = this.#last.then(async () => {
        signal?.removeEventListener("abort", giveUp);
        if (signal?.aborted) return giveUp();
        this.active++;
        await work().then(resolve, reject);
        this.active--;
      });
    });
  }

  /**
   * Lets prompts that start during `work` run first, because `work` may be waiting for them. An example is a
   * confirmation inside `validate`.
   */
  async lend<Result>(work: () => Promise<Result>): Promise<Result> {
    const waiting = this.#last;
    this.#last = Promise.resolve();
    try {
      return await work();
    } finally {
      const borrowed = this.#last;
      this.#last = waiting;
      await borrowed;
    }
  }
}

/** Runs async calls of which only the latest matters. Starting a call aborts the previous call and drops its result. */
export class Latest {
  #running: AbortController | undefined;

  /** Whether a call is running. */
  get isPending(): boolean {
    return this.#running !== undefined;
  }

  /**
   * Starts a call. A result that is not a promise is used immediately. Without `onError`, an error is thrown or rejects
   * the returned promise.
   */
  run<Result>(
    work: (signal: AbortSignal) => Result | PromiseLike<Result>,
    use: (result: Result) => void,
    onError: (error: unknown) => void = (error) => {
      throw error;
    },
  ): Promise<void> | undefined {
    this.cancel();
    const own = new AbortController();
    this.#running = own;
    const ifLatest =
      <Value>(next: (value: Value) => void) =>
      (value: Value) => {
        if (own.signal.aborted) return;
        this.#running = undefined;
        next(value);
      };
    try {
      const result = work(own.signal);
      if (isThenable(result)) return Promise.resolve(result).then(ifLatest(use)).catch(ifLatest(onError));
      ifLatest(use)(result);
    } catch (error) {
      ifLatest(onError)(error);
    }
    return undefined;
  }

  /** Aborts the running call, and drops its result. */
  cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
  }
}

export const isThenable = <Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> =>
  typeof (value as PromiseLike<Value> | undefined)?.then === "function";

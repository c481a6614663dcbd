import { aNumber, defined, knownOptions } from "../../base/check.js";

/** The options of the functions that wait for the terminal. */
export interface WaitOptions {
  /** Gives up after this many milliseconds. */
  timeout?: number | undefined;
  /** Gives up when aborted. */
  signal?: AbortSignal | undefined;
}

/** The default timeout of a query. The full time passes only if the terminal answers nothing at all. */
const QUERY_TIMEOUT = 1000;
/** Node fires a timer immediately if its delay is longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function checkedWait(what: string, options: WaitOptions = {}): WaitOptions {
  knownOptions(what, options, ["timeout", "signal"]);
  return options;
}

/** Checks the wait options of a query. Unlike other waits, a query has a timeout by default. */
export function queryWait(what: string, options?: WaitOptions): WaitOptions {
  return { timeout: QUERY_TIMEOUT, ...defined(checkedWait(what, options)) };
}

/**
 * Waits until `begin` settles, the timeout passes or the signal aborts. The function that `begin` returns is called
 * when the wait ends.
 */
export function waitFor<T>(
  { timeout = Infinity, signal }: WaitOptions,
  fallback: () => T,
  begin: (settle: (value: T) => void, fail: (error: unknown) => void) => () => void,
): Promise<T> {
  aNumber("timeout", timeout, 0, Infinity);
  if (signal?.aborted) return Promise.resolve(fallback());
  return new Promise<T>((resolve, reject) => {
    let over = false;
    let cleanUp: (() => void) | undefined;
    const finishWith =
      <Value>(settle: (value: Value) => void) =>
      (value: Value) => {
        if (over) return;
        over = true;
        clearTimeout(timer);
        signal?.removeEventListener("abort", giveUp);
        cleanUp?.();
        settle(value);
      };
    const giveUp = () => finishWith(resolve)(fallback());
    // Timers run before input is polled, so allow one more turn of the event loop for input that arrived in time.
    const timer = timeout > LONGEST_TIMER ? undefined : setTimeout(() => setImmediate(giveUp), timeout);
    signal?.addEventListener("abort", giveUp);
    cleanUp = begin(finishWith(resolve), finishWith(reject));
    if (over) cleanUp();
  });
}

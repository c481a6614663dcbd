import { aNumber, defined, knownOptions } from "../base/check.js";
import type { InputEvent } from "../input/events.js";
import type { Core } from "./core.js";
import type { Query } from "./queries.js";

/** Options of whatever waits on the terminal. */
export interface WaitOptions {
  /** Gives up after this many milliseconds. */
  timeout?: number;
  /** Gives up when aborted. */
  signal?: AbortSignal;
}

/** How long a query waits unless told otherwise. Only a terminal that answers nothing at all makes it wait so long. */
const QUERY_TIMEOUT = 1000;

export function checkedWait(what: string, options: WaitOptions = {}): WaitOptions {
  knownOptions(what, options, ["timeout", "signal"]);
  return options;
}

/** The same for a query, which does not wait for ever by default. */
export function queryWait(what: string, options?: WaitOptions): WaitOptions {
  return { timeout: QUERY_TIMEOUT, ...defined(checkedWait(what, options)) };
}

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Waits for `begin` to settle, or for the time or the signal. Input is read, and the process kept alive, meanwhile. */
function waitFor<T>(
  core: Core,
  { timeout = Infinity, signal }: WaitOptions,
  fallback: () => T,
  begin: (settle: (value: T) => void, fail: (error: unknown) => void) => (() => void) | undefined,
): Promise<T> {
  aNumber("timeout", timeout, 0, Infinity);
  if (signal?.aborted) return Promise.resolve(fallback());
  return new Promise<T>((resolve, reject) => {
    const listening = core.ledger.hold(core.modes.input);
    const stopWaiting = core.keyboard.wait();
    let over = false;
    let cancel: (() => void) | undefined;
    const finishWith =
      <Value>(settle: (value: Value) => void) =>
      (value: Value) => {
        if (over) return;
        over = true;
        clearTimeout(timer);
        signal?.removeEventListener("abort", giveUp);
        cancel?.();
        stopWaiting();
        listening.release();
        settle(value);
      };
    const giveUp = () => finishWith(resolve)(fallback());
    // Timers run before input is polled, so what has arrived in time gets one more turn.
    const timer = timeout > LONGEST_TIMER ? undefined : setTimeout(() => setImmediate(giveUp), timeout);
    signal?.addEventListener("abort", giveUp);
    cancel = begin(finishWith(resolve), finishWith(reject));
  });
}

export function readEvent(core: Core, options: WaitOptions = {}): Promise<InputEvent | undefined> {
  const { inbox, absence } = core;
  if (absence?.excludesCaller && !options.signal?.aborted) {
    return absence.wait(options.signal).then((resumes) => (resumes ? readEvent(core, options) : undefined));
  }
  if (inbox.size > 0 && !options.signal?.aborted) return Promise.resolve(inbox.take());
  return waitFor<InputEvent | undefined>(
    core,
    options,
    () => undefined,
    (settle) => {
      if (core.keyboard.ended) {
        // Not at once: a loop that reads for ever must still let signals and timers through.
        setImmediate(settle, undefined);
        return undefined;
      }
      const { waiters } = inbox;
      waiters.push(settle);
      return () => {
        if (waiters.includes(settle)) waiters.splice(waiters.indexOf(settle), 1);
      };
    },
  );
}

export interface AskOptions extends WaitOptions {
  /** Called with the answers once they are in, however late that is. */
  use?(answers: unknown[]): void;
  /** Sent after the queries, to undo what they did to the screen. */
  epilogue?: string;
}

/** Sends `queries` as one batch. A query that gets no reply in time has `undefined` for its answer. */
export function ask(core: Core, queries: readonly Query<unknown>[], options: AskOptions): Promise<unknown[]> {
  let answers: unknown[] = queries.map(() => undefined);
  if (!core.canAsk) return Promise.resolve(answers);
  const { queries: pending } = core;
  return waitFor(
    core,
    options,
    () => [...answers],
    (settle, fail) => {
      // Waiting for the fence too keeps it from reaching the shell when nobody else is listening.
      const onFence = (final: unknown[]) => {
        options.use?.(final);
        settle(final);
      };
      const batch = pending.start(queries, { onAnswered: options.use, onFence, onError: fail }, options.epilogue);
      answers = batch.answers;
      core.send(batch.request);
      return undefined;
    },
  );
}

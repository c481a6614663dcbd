/** A long computation as a generator. It yields wherever it may be paused, and returns its result. */
export type Steps<Result> = Generator<void, Result, void>;

/** The milliseconds of work between two turns of the event loop. */
const SLICE = 8;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` on this thread in short slices, so that input is handled between the slices. */
export async function runInSlices<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    await new Promise((resolve) => setImmediate(resolve));
    signal.throwIfAborted();
    for (const end = performance.now() + SLICE; performance.now() < end; ) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}

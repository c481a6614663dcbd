// Decodes pictures without blocking the event loop.
import { fs } from "../base/system.js";
import { decode, type Job } from "./decode.js";
import { workerPath } from "./lazy-image.cjs";
import type { Pixels } from "./pixels.js";
import { streamPng } from "./png-stream.js";
import { runInSlices } from "./steps.js";

/** The worker's reply. */
export type Outcome = { pixels: Pixels } | { error: unknown };

/**
 * Runs a job in a worker thread. Resolves to `undefined` if the worker does not reply. Threads may be forbidden, and a
 * bundled app has no worker file.
 */
async function askWorker(job: Job, signal: AbortSignal): Promise<Outcome | undefined> {
  try {
    const path = workerPath();
    if (!fs().existsSync(path)) return undefined;
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    // If the worker inherited the process's flags and environment, it would load the same hooks and start too slowly.
    const worker = new Worker(path, { workerData: job, execArgv: [], env: {}, stdout: true, stderr: true });
    const stop = () => void worker.terminate();
    signal.addEventListener("abort", stop);
    return await new Promise<Outcome | undefined>((resolve) => {
      worker.on("message", resolve).on("error", () => {});
      worker.on("exit", () => resolve(undefined));
    }).finally(() => signal.removeEventListener("abort", stop));
  } catch {
    return undefined;
  }
}

async function run(job: Job, signal: AbortSignal): Promise<Pixels> {
  signal.throwIfAborted();
  const outcome = await askWorker(job, signal);
  if (outcome === undefined) return (await streamPng(job, signal)) ?? runInSlices(decode(job), signal);
  if ("error" in outcome) throw outcome.error;
  return outcome.pixels;
}

let lastJob: Promise<unknown> | undefined;

/** Jobs run one after another, so that a gallery needs no more memory than its largest picture. */
export function decodeInBackground(job: Job, signal: AbortSignal): Promise<Pixels> {
  const start = () => run(job, signal);
  const result = Promise.resolve(lastJob).then(start);
  lastJob = result.then(
    () => {},
    () => {},
  );
  return result;
}

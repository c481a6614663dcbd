// The entry point of the worker thread that decodes one picture. The build emits this module as a separate file.
import { parentPort, workerData } from "node:worker_threads";
import type { Outcome } from "./background.js";
import { decode, type Job } from "./decode.js";
import { runAtOnce } from "./steps.js";

try {
  const pixels = runAtOnce(decode(workerData as Job));
  parentPort?.postMessage({ pixels } satisfies Outcome, [pixels.data.buffer as ArrayBuffer]);
} catch (error) {
  parentPort?.postMessage({ error } satisfies Outcome);
}

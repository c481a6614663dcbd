// The entry point of the worker thread that decodes one picture. The build emits this module as a separate file.
import { parentPort, workerData } from "node:worker_threads";
import type { Outcome } from "./background.js";
import { decode, type Job } from "./decode.js";
import { streamPng } from "./png-stream.js";
import { runAtOnce } from "./steps.js";

const job = workerData as Job;
try {
  const pixels = (await streamPng(job, new AbortController().signal)) ?? runAtOnce(decode(job));
  parentPort?.postMessage({ pixels } satisfies Outcome, [pixels.data.buffer as ArrayBuffer]);
} catch (error) {
  parentPort?.postMessage({ error } satisfies Outcome);
}

import type { Sharer } from "../render/live-area.js";

// The indexes of the words in the memory that both threads share. The frames are stored after these words, as JSON.
const LOCK = 0;
const LENGTH = 1;
const HEADER_BYTES = 8;
const CAPACITY = 256 * 1024;

/**
 * The worker's source code. A string works with any bundler, and needs no extra file beside the bundle. A Windows
 * console decodes plain bytes with its code page, so on Windows the frames go through a stream, which sends UTF-16. The
 * stream also writes immediately, but needs a turn of the event loop to clean up.
 */
const PROGRAM = `
const { writeSync } = require("node:fs");
const { memory, descriptor, step, isConsole } = require("node:worker_threads").workerData;
const stream = isConsole ? new (require("node:tty").WriteStream)(descriptor) : undefined;
const write = (text) => (stream ? stream.write(text) : writeSync(descriptor, text));
const words = new Int32Array(memory, 0, 2);
const nothing = new Int32Array(new SharedArrayBuffer(4));
(function turn() {
  setImmediate(turn);
  Atomics.wait(words, ${LENGTH}, 0);
  Atomics.wait(nothing, 0, 0, step - (Date.now() % step));
  if (Atomics.compareExchange(words, ${LOCK}, 0, 1) !== 0) return;
  try {
    const length = Atomics.load(words, ${LENGTH});
    const spinners = length === 0 ? [] : JSON.parse(Buffer.from(memory, ${HEADER_BYTES}, length).toString());
    const tick = Math.floor(Date.now() / step);
    write(spinners.map((frames) => frames[tick % frames.length]).join(""));
  } catch {
  } finally {
    Atomics.store(words, ${LOCK}, 0);
    Atomics.notify(words, ${LOCK});
  }
})();`;

/**
 * A worker thread that animates spinners while the main thread is busy. The worker knows nothing about the screen. It
 * writes prepared frames, each of which leaves the cursor where it was. It sleeps while there are no frames.
 */
export class Animator implements Sharer {
  readonly #memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY);
  readonly #words = new Int32Array(this.#memory, 0, 2);
  #isLocked = false;

  constructor(descriptor: number, step: number) {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const workerData = { memory: this.#memory, descriptor, step, isConsole: process.platform === "win32" };
    try {
      // If the worker inherited the process's flags and environment, it would load the same hooks and start too slowly.
      new Worker(PROGRAM, { eval: true, workerData, execArgv: [], env: {}, stdout: true, stderr: true })
        .on("error", () => {})
        .unref();
    } catch {
      // If threads are not allowed, the spinner does not move, but the work continues.
    }
  }

  /** `draw` makes the prepared frames stale, so they are discarded until `show` is called again. */
  exclusively(draw: () => void): void {
    if (this.#isLocked) {
      draw();
      return;
    }
    const words = this.#words;
    while (Atomics.compareExchange(words, LOCK, 0, 1) !== 0) Atomics.wait(words, LOCK, 1);
    this.#isLocked = true;
    Atomics.store(words, LENGTH, 0);
    try {
      draw();
    } finally {
      this.#isLocked = false;
      Atomics.store(words, LOCK, 0);
    }
  }

  /** Passes the frames of each spinner to the worker. Call this method inside `exclusively`. */
  show(spinners: string[][]): void {
    const json = Buffer.from(JSON.stringify(spinners));
    if (json.length > CAPACITY) return;
    json.copy(Buffer.from(this.#memory, HEADER_BYTES));
    Atomics.store(this.#words, LENGTH, json.length);
    Atomics.notify(this.#words, LENGTH);
  }
}

import type { Writable } from "node:stream";
import { errorCode, nextTurn } from "../../base/system.js";
import { descriptorOf, isDevice, type OutputStream } from "../streams.js";

/** The status that a shell reports for a program ended by SIGPIPE, which Node ignores. */
const BROKEN_PIPE_STATUS = 141;

/**
 * Resolves once `stream` has flushed its buffer or has closed. An empty write detects the flush, and `around` wraps
 * that write.
 */
export function flushStream(stream: OutputStream, around = (write: () => void): void => write()): Promise<void> {
  return new Promise((resolve) => {
    if (stream.writable === false || !((stream as Writable).writableLength > 0)) return resolve();
    const done = () => {
      stream.off("close", done);
      resolve();
    };
    stream.on("close", done);
    around(() => stream.write("", done));
  });
}

/** Writes to one stream in order, and keeps working if that stream fails. */
export class Writer {
  readonly stream: OutputStream;
  readonly isTerminal: boolean;
  readonly isDevice: boolean;
  readonly #onLost: () => void;
  readonly #addsReturns: boolean;
  #batch: (string | Buffer)[] | undefined;
  #endsInReturn = false;
  #failed = false;
  #isWriting = false;
  #isExiting = false;

  constructor(stream: OutputStream, isTerminal: boolean, onLost: () => void) {
    this.stream = stream;
    this.isTerminal = isTerminal;
    this.isDevice = isDevice(stream);
    this.#addsReturns = isTerminal && !this.isDevice;
    this.#onLost = onLost;
    stream.on?.("error", (error) => this.#fail(error));
  }

  /**
   * True during this writer's own calls of `stream.write`, so that a wrapper of that method can let those calls
   * through.
   */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Whether the process is ending, so that nothing asynchronous will run any more. */
  get isExiting(): boolean {
    return this.#isExiting;
  }

  /** Whether the stream holds output that it has not yet passed on. */
  get isBehind(): boolean {
    return this.#isOpen && (this.stream as Writable).writableLength > 0;
  }

  get #isOpen(): boolean {
    return !this.#failed && this.stream.writable !== false;
  }

  /** A buffer is written without being copied, and must never be modified afterwards. */
  write(data: string | Buffer): void {
    if (data.length === 0) return;
    const chunk = this.#addsReturns && typeof data === "string" ? this.#withReturns(data) : data;
    if (this.#batch) this.#batch.push(chunk);
    else this.#send(chunk);
  }

  /** Combines everything that `work` writes into one write. */
  batch<T>(work: () => T): T {
    if (this.#batch) return work();
    this.#batch = [];
    try {
      return work();
    } finally {
      this.#endBatch();
    }
  }

  /** Call when the process starts to exit. Sends any batch that the exit has interrupted. */
  beginExit(): void {
    this.#isExiting = true;
    this.#endBatch();
  }

  #endBatch(): void {
    const chunks = this.#batch ?? [];
    this.#batch = undefined;
    this.#sendAll(chunks);
  }

  /** Sends what the current batch holds so far. */
  sendBatch(): void {
    this.#sendAll(this.#batch?.splice(0) ?? []);
  }

  #sendAll(chunks: (string | Buffer)[]): void {
    if (chunks.length === 0) return;
    const allText = chunks.every((chunk) => typeof chunk === "string");
    this.#send(allText ? chunks.join("") : Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))));
  }

  /** Resolves once the stream has passed on everything written so far, or has closed. */
  async flush(): Promise<void> {
    // A batch is synchronous, so it has ended by the time this function resumes.
    if (this.#batch) await undefined;
    // Yield to the event loop, so that a loop that only prints and flushes still receives the stream's error event.
    if (!this.#isOpen) await nextTurn();
    else if (this.isBehind) await flushStream(this.stream, (write) => this.#call(write));
  }

  /** Converts LF to CRLF. Without a line discipline, a line feed alone would leave the cursor in its column. */
  #withReturns(text: string): string {
    const translated = text.replace(this.#endsInReturn ? /(?<!^|\r)\n/g : /(?<!\r)\n/g, "\r\n");
    this.#endsInReturn = text.endsWith("\r");
    return translated;
  }

  #send(chunk: string | Buffer): void {
    if (this.#isOpen) this.#call(() => this.stream.write(chunk));
  }

  #call(write: () => unknown): void {
    this.#isWriting = true;
    try {
      write();
    } catch (error) {
      // Files and closed terminals throw immediately, whereas other streams emit an error event.
      if (errorCode(error) !== "EIO" && errorCode(error) !== "EPIPE") throw error;
      this.stream.emit("error", error);
    } finally {
      this.#isWriting = false;
    }
    // The error event is emitted on a later tick, which a busy loop never reaches.
    const { errored } = this.stream as Writable;
    if (errored) this.#exitIfPipeBroke(errored);
  }

  #fail(error: unknown): void {
    this.#failed = true;
    this.#exitIfPipeBroke(error);
    this.#onLost();
  }

  #exitIfPipeBroke(error: unknown): void {
    const descriptor = descriptorOf(this.stream);
    const isOwnPipe = errorCode(error) === "EPIPE" && (descriptor === 1 || descriptor === 2);
    if (isOwnPipe && this.stream.listenerCount("error") === 1 && !this.#isExiting) process.exit(BROKEN_PIPE_STATUS);
  }
}

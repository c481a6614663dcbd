import type { Writable } from "node:stream";
import { descriptorOf, errorCode, fs, isDevice, type OutputStream, sleepSync } from "./streams.js";

/** The status that a shell reports for a program ended by SIGPIPE, which Node ignores. */
const BROKEN_PIPE_STATUS = 141;

/** Writes to one stream, in order, and outlives that stream's failure. */
export class Writer {
  readonly stream: OutputStream;
  readonly isTerminal: boolean;
  readonly isDevice: boolean;
  /** True during this writer's own calls of `stream.write`, so that whoever has wrapped that can let them through. */
  isWriting = false;
  /** Set as the process ends, when nothing asynchronous will run any more. */
  isExiting = false;
  readonly #addsReturns: boolean;
  #batch: (string | Buffer)[] | undefined;
  #endsInReturn = false;
  #failed = false;

  constructor(stream: OutputStream, isTerminal: boolean, onLost: () => void) {
    this.stream = stream;
    this.isTerminal = isTerminal;
    this.isDevice = isDevice(stream);
    this.#addsReturns = isTerminal && !this.isDevice;
    stream.on?.("error", (error) => {
      this.#failed = true;
      const ownPipe = errorCode(error) === "EPIPE" && (descriptorOf(stream) === 1 || descriptorOf(stream) === 2);
      if (ownPipe && stream.listenerCount("error") === 1) process.exit(BROKEN_PIPE_STATUS);
      onLost();
    });
  }

  /** Whether the stream holds output that it has not yet passed on. */
  get isBehind(): boolean {
    return this.#isOpen && (this.stream as Writable).writableLength > 0;
  }

  get #isOpen(): boolean {
    return !this.#failed && this.stream.writable !== false;
  }

  /** A buffer goes out as it is, and is never touched again. */
  write(data: string | Buffer): void {
    if (data.length === 0) return;
    const chunk = this.#addsReturns && typeof data === "string" ? this.#withReturns(data) : data;
    if (this.#batch) this.#batch.push(chunk);
    else this.#send(chunk);
  }

  /** Makes one write of everything that `work` writes. */
  batch<T>(work: () => T): T {
    if (this.#batch) return work();
    this.#batch = [];
    try {
      return work();
    } finally {
      this.endBatch();
    }
  }

  endBatch(): void {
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
    // A batch is synchronous, so it has ended by the time this goes on.
    if (this.#batch) await undefined;
    if (!this.isBehind) return;
    await new Promise<void>((resolve) => {
      const done = () => {
        this.stream.off("close", done);
        resolve();
      };
      this.stream.on("close", done);
      this.#call(() => this.stream.write("", done));
    });
  }

  /** With no line discipline to do it, a line feed alone would leave the cursor in its column. */
  #withReturns(text: string): string {
    const translated = text.replace(this.#endsInReturn ? /(?<!^|\r)\n/g : /(?<!\r)\n/g, "\r\n");
    this.#endsInReturn = text.endsWith("\r");
    return translated;
  }

  #send(chunk: string | Buffer): void {
    if (!this.#isOpen) return;
    const descriptor = this.isExiting && this.isDevice ? descriptorOf(this.stream) : undefined;
    if (descriptor === undefined) this.#call(() => this.stream.write(chunk));
    else writeAll(descriptor, Buffer.from(chunk));
  }

  #call(write: () => unknown): void {
    this.isWriting = true;
    try {
      write();
    } catch (error) {
      // Files, and terminals that are gone, fail at once where other streams emit an event.
      if (errorCode(error) !== "EIO" && errorCode(error) !== "EPIPE") throw error;
      this.stream.emit("error", error);
    } finally {
      this.isWriting = false;
    }
  }
}

/** Terminals are asynchronous on Windows, so the last words of a process go straight to the descriptor. */
function writeAll(descriptor: number, bytes: Buffer): void {
  for (let at = 0, stalls = 0; at < bytes.length && stalls < 200; ) {
    try {
      at += fs().writeSync(descriptor, bytes, at);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return;
      stalls++;
      sleepSync(5);
    }
  }
}

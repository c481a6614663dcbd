import type { Readable } from "node:stream";
import { isOn } from "../../base/env.js";
import { fs } from "../../base/system.js";
import type { Scanner, Token } from "../../input/scanner.js";
import type { Connection } from "../connection.js";
import { descriptorOf, type InputStream, isDevice, openControllingTerminal } from "../streams.js";
import { Lease, type Source } from "./lease.js";

/**
 * How many milliseconds to wait for the rest of a sequence or a paste that has clearly begun, as on a slow connection.
 */
const STALL_TIMEOUTS = { sequence: 1000, paste: 5000 };
/** The maximum milliseconds between the two bytes of one line ending. */
const LINE_END_GAP = 250;

export interface KeyboardListener {
  /** `isShared` is set when another reader of the stream gets the same bytes. */
  onToken(token: Token, isShared: boolean): void;
  onEnd(): void;
  /** How many milliseconds to wait for more bytes after a lone ESC. */
  escapeTimeout(): number;
}

/** Whether keys can be read from the process's controlling terminal when stdin is a pipe. */
function hasAttendedTerminal({ env }: Pick<Connection, "env">): boolean {
  // CI may run in a pty, or on Windows in a hidden console, with no user present.
  if (isOn(env.CI) || (process.platform === "win32" && !process.stdout.isTTY && !process.stderr.isTTY)) return false;
  const descriptor = openControllingTerminal();
  if (descriptor !== undefined) fs().closeSync(descriptor);
  return descriptor !== undefined;
}

function readControllingTerminal(): Source | undefined {
  const descriptor = openControllingTerminal();
  if (descriptor === undefined) return undefined;
  const stream = new (process.getBuiltinModule("node:tty").ReadStream)(descriptor);
  // libuv opens the terminal again, and will close only its own descriptor.
  const used = descriptorOf(Reflect.get(stream, "_handle") ?? {});
  if (used !== undefined && used >= 0 && used !== descriptor) fs().closeSync(descriptor);
  return stream;
}

/** Reads the input stream, and turns its bytes into tokens. Restores the stream's original state afterwards. */
export class Keyboard {
  readonly #connection: Pick<Connection, "env" | "options" | "writer">;
  readonly #listener: KeyboardListener;
  readonly #scanner: Scanner;
  #users = 0;
  #waits = 0;
  #claims = 0;
  #lease: Lease | undefined;
  #detach: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #readAt = 0;
  #hasEnded = false;
  #hasAttendedTerminal: boolean | undefined;

  constructor(connection: Connection, scanner: Scanner, listener: KeyboardListener) {
    this.#connection = connection;
    this.#scanner = scanner;
    this.#listener = listener;
  }

  /** The stream that the program was given. If it is a pipe, keys may come from elsewhere. */
  get stream(): InputStream {
    return this.#connection.options.input ?? process.stdin;
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Whether keys come from this process's own terminal, where Ctrl-C stands for a signal. */
  get isDevice(): boolean {
    return this.#usesControllingTerminal || isDevice(this.stream);
  }

  /** Whether a person is typing. A custom stream that claims to be a terminal is trusted. */
  get isInteractive(): boolean {
    const { writer, options } = this.#connection;
    if (this.stream.isTTY || this.#usesControllingTerminal) return true;
    return (
      options.input !== undefined && descriptorOf(options.input) === undefined && writer.isTerminal && !writer.isDevice
    );
  }

  get isListening(): boolean {
    return this.#users > 0;
  }

  get #usesControllingTerminal(): boolean {
    if (this.#connection.options.input !== undefined || process.stdin.isTTY) return false;
    this.#hasAttendedTerminal ??= hasAttendedTerminal(this.#connection);
    return this.#hasAttendedTerminal;
  }

  start(): void {
    if (this.#users++ > 0) return;
    const own = this.#usesControllingTerminal ? readControllingTerminal() : undefined;
    const stream = (own ?? this.stream) as Source & Readable;
    const onEnd = () => this.end();
    if (stream.readableEnded || stream.destroyed) this.#hasEnded = true;
    stream.on("error", onEnd).on("end", onEnd).on("close", onEnd);
    const lease = new Lease(stream, (chunk, isShared) =>
      this.#read(
        typeof chunk === "string" ? Buffer.from(chunk, stream.readableEncoding ?? "utf8") : Buffer.from(chunk),
        isShared,
      ),
    );
    this.#lease = lease;
    this.#updateLease();
    this.#detach = () => {
      lease.end();
      stream.off("error", onEnd).off("end", onEnd).off("close", onEnd);
      if (own) stream.destroy();
      else if (isDevice(stream)) stream.ref?.();
    };
  }

  stop(): void {
    if (--this.#users <= 0) this.stopReading();
  }

  /** Stops reading even if there are still listeners, such as a drain that is interrupted by the process's exit. */
  stopReading(): void {
    this.#users = 0;
    this.#detach?.();
    this.#detach = this.#lease = undefined;
  }

  /**
   * Claims the input exclusively until the returned function is called. Unless `isPassive` is set, this also keeps the
   * process alive.
   */
  wait(isPassive = false): () => void {
    const count = (change: number) => {
      if (isPassive) this.#claims += change;
      else this.#waits += change;
      this.#updateLease();
    };
    count(1);
    return () => count(-1);
  }

  /** Turns on or off the exclusive claim on the input between waits. */
  claim(isClaimed: boolean): void {
    this.#claims += isClaimed ? 1 : -1;
    this.#updateLease();
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#deliver(this.#scanner.flush(), false);
    this.#listener.onEnd();
  }

  #updateLease(): void {
    const lease = this.#lease;
    lease?.setClaimed(this.#waits + this.#claims > 0);
    if (lease && isDevice(lease.stream)) lease.stream[this.#waits > 0 ? "ref" : "unref"]?.();
  }

  #read(bytes: Buffer, isShared: boolean): void {
    const now = performance.now();
    if (now - this.#readAt > LINE_END_GAP && this.isInteractive) this.#scanner.endLine();
    this.#readAt = now;
    this.#deliver(this.#scanner.push(bytes), isShared);
  }

  #deliver(tokens: Token[], isShared: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const token of tokens) this.#listener.onToken(token, isShared);
    const { unfinished } = this.#scanner;
    if (unfinished === undefined) return;
    // Timers run before input is polled. After a busy period the remaining bytes may already be waiting, so allow one
    // more turn of the event loop.
    const timer = setTimeout(
      () => setImmediate(() => this.#timer === timer && this.#deliver(this.#scanner.flush(), isShared)),
      unfinished === "key" ? this.#listener.escapeTimeout() : STALL_TIMEOUTS[unfinished],
    );
    this.#timer = timer;
    if (this.isDevice) timer.unref();
  }
}

import type { Readable } from "node:stream";
import type { ReadStream } from "node:tty";
import { Scanner, type Token } from "../input/scanner.js";
import type { Core } from "./core.js";
import { descriptorOf, fs, type InputStream, isDevice, openControllingTerminal } from "./streams.js";

/** How long a sequence or a paste that has clearly begun may stall, as on a slow link, before it is given up. */
const PATIENCE = { sequence: 1000, paste: 5000 };
/** The least wait after a lone ESC while a reply is on its way, since the ESC is then probably its start. */
const ESCAPE_WAIT_FOR_REPLY = 250;

type Source = InputStream & Partial<Pick<ReadStream, "isRaw" | "ref" | "unref">>;

/** The one reader of the input stream. It leaves the stream as it found it. */
export class Keyboard {
  /** Whether the input has ended. */
  ended = false;
  readonly #core: Core;
  readonly #given: InputStream | undefined;
  readonly #scanner: Scanner;
  #users = 0;
  #waits = 0;
  #stream: Source | undefined;
  #detach: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #hasControllingTerminal: boolean | undefined;

  constructor(core: Core, input: InputStream | undefined) {
    this.#core = core;
    this.#given = input;
    this.#scanner = new Scanner(core.env.TERM);
  }

  /** The stream that the program was given, which keys may not come from when it is a pipe. */
  get input(): InputStream {
    return this.#given ?? process.stdin;
  }

  /** Whether keys come from this process's own terminal, where Ctrl-C stands for a signal. */
  get isDevice(): boolean {
    return this.#usesControllingTerminal || isDevice(this.input);
  }

  /** Whether a person is typing. A stream that stands in for a terminal is taken at its word. */
  get isInteractive(): boolean {
    const { writer } = this.#core;
    if (this.input.isTTY || this.#usesControllingTerminal) return true;
    return (
      this.#given !== undefined && descriptorOf(this.#given) === undefined && writer.isTerminal && !writer.isDevice
    );
  }

  get #usesControllingTerminal(): boolean {
    if (this.#given !== undefined || process.stdin.isTTY) return false;
    if (this.#hasControllingTerminal === undefined) {
      const descriptor = openControllingTerminal();
      this.#hasControllingTerminal = descriptor !== undefined;
      if (descriptor !== undefined) fs().closeSync(descriptor);
    }
    return this.#hasControllingTerminal;
  }

  get isListening(): boolean {
    return this.#users > 0;
  }

  start(): void {
    if (this.#users++ > 0) return;
    const own = this.#usesControllingTerminal ? openControllingTerminal() : undefined;
    const stream: Source = own === undefined ? this.input : new (process.getBuiltinModule("node:tty").ReadStream)(own);
    const { isRaw = false, readableFlowing, readableEnded, destroyed } = stream as Source & Readable;
    const onData = (chunk: Uint8Array | string) =>
      this.#receive(
        this.#scanner.push(
          typeof chunk === "string"
            ? Buffer.from(chunk, (stream as Readable).readableEncoding ?? "utf8")
            : Buffer.from(chunk),
        ),
      );
    const onEnd = () => this.end();
    if (readableEnded || destroyed) this.ended = true;
    stream.on("error", onEnd).on("end", onEnd).on("close", onEnd);
    setRaw(stream, true);
    stream.on("data", onData).resume();
    this.#stream = stream;
    this.#holdProcess();
    this.#detach = () => {
      setRaw(stream, isRaw);
      stream.off("data", onData).off("error", onEnd).off("end", onEnd).off("close", onEnd);
      if (own !== undefined) (stream as ReadStream).destroy();
      else if (!readableFlowing) {
        stream.pause();
        // After pause(), a later "data" listener would not start the stream again by itself.
        Reflect.set(stream, "readableFlowing", readableFlowing);
      }
      if (isDevice(stream)) stream.ref?.();
    };
  }

  stop(): void {
    if (--this.#users <= 0) this.letGo();
  }

  /** Stops whoever still has a claim, such as a drain that the end of the process cuts short. */
  letGo(): void {
    this.#users = 0;
    this.#detach?.();
    this.#detach = this.#stream = undefined;
  }

  /** Keeps the process alive until the returned function is called. Merely listening does not. */
  wait(): () => void {
    this.#waits++;
    this.#holdProcess();
    return () => {
      this.#waits--;
      this.#holdProcess();
    };
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.#receive(this.#scanner.flush());
    this.#core.inputEnded();
  }

  #holdProcess(): void {
    if (this.#stream && isDevice(this.#stream)) this.#stream[this.#waits > 0 ? "ref" : "unref"]?.();
  }

  #receive(tokens: Token[]): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const token of tokens) this.#core.receive(token);
    const { unfinished } = this.#scanner;
    if (unfinished === undefined) return;
    const { queries, settings } = this.#core;
    const replyIsDue = queries.hasAnswered && queries.owed > 0;
    const delay =
      unfinished === "key"
        ? Math.max(settings.escapeTimeout, replyIsDue ? ESCAPE_WAIT_FOR_REPLY : 0)
        : PATIENCE[unfinished];
    // Timers run before input is polled. After a busy spell the rest may be waiting already, so it gets one more turn.
    const timer = setTimeout(
      () => setImmediate(() => this.#timer === timer && this.#receive(this.#scanner.flush())),
      delay,
    );
    this.#timer = timer;
    if (this.isDevice) timer.unref();
  }
}

function setRaw(stream: Source, raw: boolean): void {
  try {
    stream.setRawMode?.(raw);
  } catch {
    // The terminal is gone, and its settings with it.
  }
}

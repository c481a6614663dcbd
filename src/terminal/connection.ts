import { defined } from "../base/check.js";
import type { Env } from "../base/env.js";
import type { Fidelity } from "../color/fidelity.js";
import { Writer } from "./output/writer.js";
import type { InputStream, OutputStream } from "./streams.js";

/** Options of `createTerminal`. */
export interface TerminalOptions {
  /** The stream to read input from. Default: `process.stdin`, or the controlling terminal if stdin is a pipe. */
  input?: InputStream | undefined;
  /** The stream to write to. Default: `process.stderr`, so that stdout stays free for the program's results. */
  output?: OutputStream | undefined;
  /**
   * The environment variables that describe the terminal. Default: `process.env`. For a remote client, pass the
   * client's `TERM`.
   */
  env?: Env | undefined;
  /** Whether a terminal is at the other end. Default: `output.isTTY`. Pass `true` for a socket. */
  tty?: boolean | undefined;
  /** Overrides the level of colour and styling that is detected from the stream and the environment. */
  fidelity?: Fidelity | undefined;
}

const DEFAULT_SETTINGS = {
  disableSigint: false,
  keyReleases: false,
  calibrateWidth: true,
  escapeTimeout: 50,
  queryTimeout: 250,
};

export type Settings = typeof DEFAULT_SETTINGS;

export interface ConnectionListener {
  /** Called when the streams have been replaced, so that what was known about the terminal is no longer valid. */
  onRebind(): void;
  /** Called when the output has failed permanently. */
  onLost(): void;
}

/** The streams, the environment and the settings of one terminal. The streams are first touched when they are used. */
export class Connection {
  readonly env: Env;
  readonly #listener: ConnectionListener;
  readonly #writers = new WeakMap<OutputStream, Writer>();
  #options: TerminalOptions;
  #settings = DEFAULT_SETTINGS;
  #writer: Writer | undefined;
  #sendsEscapes: boolean | undefined;

  constructor(options: TerminalOptions, listener: ConnectionListener) {
    this.env = options.env ?? process.env;
    this.#options = options;
    this.#listener = listener;
  }

  get options(): Readonly<TerminalOptions> {
    return this.#options;
  }

  get settings(): Readonly<Settings> {
    return this.#settings;
  }

  get writer(): Writer {
    if (this.#writer === undefined) {
      const { output = process.stderr, tty = output.isTTY === true } = this.#options;
      this.#writer = this.#writers.get(output) ?? new Writer(output, tty, this.#listener.onLost);
      this.#writers.set(output, this.#writer);
    }
    return this.#writer;
  }

  /** Whether the output takes sequences that move the cursor or switch modes. */
  get sendsEscapes(): boolean {
    this.#sendsEscapes ??= this.writer.isTerminal && this.env.TERM !== "dumb";
    return this.#sendsEscapes;
  }

  /** Writes one of the library's own sequences, if the output accepts escape sequences. */
  send(sequence: string): void {
    if (this.sendsEscapes) this.writer.write(sequence);
  }

  /**
   * Applies the streams and settings that `initialize` was given. Returns a function that restores the previous ones.
   */
  configure(given: Pick<TerminalOptions, "input" | "output"> & Partial<Settings>): () => void {
    const before = this.#options;
    const { input = before.input, output = before.output } = given;
    const settings = Object.entries(defined(given)).filter(([name]) => name in DEFAULT_SETTINGS);
    this.#settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(settings) };
    this.#bind({ ...before, input, output });
    return () => {
      this.#settings = DEFAULT_SETTINGS;
      this.#bind(before);
    };
  }

  #bind(options: TerminalOptions): void {
    if (options.input === this.#options.input && options.output === this.#options.output) return;
    this.#options = options;
    this.#writer = this.#sendsEscapes = undefined;
    this.#listener.onRebind();
  }
}

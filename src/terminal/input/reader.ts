import type { Readable } from "node:stream";
import { type InputEvent, isTyped, type KeyEvent } from "../../input/events.js";
import { Scanner, type Token } from "../../input/scanner.js";
import { nodeReadsReports } from "../../quirks/identify.js";
import type { Connection } from "../connection.js";
import type { TerminalInfo } from "../info/info.js";
import { type Hold, type Ledger, type Mode, RANK } from "../modes/ledger.js";
import type { InputStream } from "../streams.js";
import { Inbox } from "./inbox.js";
import { Keyboard } from "./keyboard.js";
import { Queries, type Query } from "./queries.js";
import { Suspension } from "./suspension.js";
import { type WaitOptions, waitFor } from "./wait.js";

/**
 * The minimum wait after a lone ESC while a reply is expected, because the ESC is then probably the start of the reply.
 */
const ESCAPE_WAIT_FOR_REPLY = 250;

const SIGNAL_KEYS: Readonly<Record<string, NodeJS.Signals | undefined>> =
  process.platform === "win32"
    ? { "ctrl+c": "SIGINT" }
    : { "ctrl+c": "SIGINT", "ctrl+\\": "SIGQUIT", "ctrl+z": "SIGTSTP" };

export interface AskOptions extends WaitOptions {
  /** Called with the answers when they arrive, even after the timeout. */
  use?(answers: unknown[]): void;
  /** Sent after the queries, to undo what they did to the screen. */
  epilogue?: string;
  /**
   * Set if a multiplexer answers all of these queries itself, so that their replies arrive before the fence's reply.
   */
  answeredByFence?: boolean;
}

export interface ReaderListener {
  onSignalKey(signal: NodeJS.Signals): void;
  onThemeReport(dark: boolean): void;
  /** The terminal device is gone. */
  onHangUp(): void;
}

/** Receives all input from the terminal. Routes replies to their queries, and events to the readers. */
export class Reader {
  readonly #connection: Connection;
  readonly #info: Pick<TerminalInfo, "traits" | "learn" | "changed">;
  readonly #ledger: Pick<Ledger, "hold" | "isOn">;
  readonly #listener: ReaderListener;
  readonly #inbox = new Inbox();
  readonly #listening: Mode = { rank: RANK.input, on: () => this.keyboard.start(), off: () => this.keyboard.stop() };
  readonly #claimed: Mode = {
    rank: RANK.input,
    on: () => this.keyboard.claim(true),
    off: () => this.keyboard.claim(false),
  };
  readonly #keyClaims = new Set<(name: string) => boolean>();
  readonly #filters: ((event: InputEvent) => boolean)[] = [];
  readonly #pushed = new WeakSet<InputEvent>();
  readonly #suspensions: Suspension[] = [];
  #queries = new Queries();
  #keyboard: Keyboard | undefined;

  constructor(connection: Connection, info: TerminalInfo, ledger: Ledger, listener: ReaderListener) {
    this.#connection = connection;
    this.#info = info;
    this.#ledger = ledger;
    this.#listener = listener;
  }

  get keyboard(): Keyboard {
    this.#keyboard ??= new Keyboard(this.#connection, new Scanner(this.#info.traits.keys), {
      onToken: (token, isShared) => this.#receive(token, isShared),
      onEnd: () => this.#inputEnded(),
      escapeTimeout: () =>
        Math.max(
          this.#connection.settings.escapeTimeout,
          this.hasAnswered && this.owed > 0 ? ESCAPE_WAIT_FOR_REPLY : 0,
        ),
    });
    return this.#keyboard;
  }

  /** The stream that the program was given. If it is a pipe, keys may come from elsewhere. */
  get stream(): InputStream {
    return this.keyboard.stream;
  }

  /** Whether a person is typing. */
  get isInteractive(): boolean {
    return this.keyboard.isInteractive;
  }

  /** Whether keys come from this process's own terminal. */
  get isDevice(): boolean {
    return this.keyboard.isDevice;
  }

  get isListening(): boolean {
    return this.#ledger.isOn(this.#listening);
  }

  /** Whether queries can be sent to a terminal and its replies can be read. */
  get canAsk(): boolean {
    return this.#connection.sendsEscapes && this.keyboard.isInteractive && !this.keyboard.hasEnded;
  }

  /** Whether reports of the mouse, the focus and pastes would reach us. */
  get getsReports(): boolean {
    return this.canAsk && (!this.isDevice || nodeReadsReports(process.platform, process.versions.node));
  }

  /** Whether the terminal has ever replied. */
  get hasAnswered(): boolean {
    return this.#queries.hasAnswered;
  }

  /** The number of fence replies that are still outstanding. */
  get owed(): number {
    return this.#queries.owed;
  }

  /** Whether there is input that nobody has read yet. */
  get hasUnread(): boolean {
    return this.#inbox.size > 0 || (!this.isListening && (this.stream as Readable).readableLength > 0);
  }

  /** Reads keys, and queues them, until the hold is released. */
  listen(): Hold {
    return this.#ledger.hold(this.#listening);
  }

  /**
   * Hides keys from every other reader of the stream until the hold is released. This also applies between two reads.
   */
  claim(): Hold {
    return this.#ledger.hold(this.#claimed);
  }

  /** Keys for which `isBound` returns true do not raise signals, until the returned function is called. */
  bindKeys(isBound: (name: string) => boolean): () => void {
    this.#keyClaims.add(isBound);
    return () => this.#keyClaims.delete(isBound);
  }

  /**
   * Passes each event to `takes` first, until the returned function is called. `takes` consumes an event by returning
   * true.
   */
  intercept(takes: (event: InputEvent) => boolean): () => void {
    this.#filters.push(takes);
    return () => this.#filters.splice(this.#filters.lastIndexOf(takes), 1);
  }

  /** Adds an event on the program's behalf. */
  push(event: InputEvent): void {
    this.#pushed.add(event);
    this.post(event);
  }

  post(event: InputEvent): void {
    if (event.type === "resize" && !this.#connection.writer.isDevice) {
      this.#info.learn({ size: { rows: event.rows, cols: event.cols } });
      this.#info.changed();
    }
    this.announce(event);
  }

  /** Queues an event whose side effects have already been applied. */
  announce(event: InputEvent): void {
    if (!this.#filters.at(-1)?.(event)) this.#inbox.offer(event);
  }

  /**
   * Drops the unread events for which `keeps` returns false. `wasPushed` is true for events that the program pushed
   * itself.
   */
  keepUnread(keeps: (event: InputEvent, wasPushed: boolean) => boolean): void {
    this.#inbox.keep((event) => keeps(event, this.#pushed.has(event)));
  }

  /**
   * The next event, or `undefined` on timeout, abort, shutdown or the end of input. A passive read lets the process
   * end.
   */
  read(options: WaitOptions = {}, isPassive = false): Promise<InputEvent | undefined> {
    const inbox = this.#inbox;
    const suspension = this.#suspensions.at(-1);
    if (suspension?.excludesCaller && !options.signal?.aborted)
      return suspension.wait(options.signal).then((resumes) => (resumes ? this.read(options, isPassive) : undefined));
    if (inbox.size > 0 && !options.signal?.aborted) return Promise.resolve(inbox.take());
    return this.#waitFor<InputEvent | undefined>(
      options,
      () => undefined,
      (settle) => {
        if (!this.keyboard.hasEnded) return inbox.wait(settle);
        // Settle on a later turn, so that an endless read loop still lets signals and timers run.
        setImmediate(settle, undefined);
        return () => {};
      },
      isPassive,
    );
  }

  /** Sends `queries` as one batch. A query that gets no reply in time has `undefined` for its answer. */
  ask(queries: readonly Query<unknown>[], options: AskOptions): Promise<unknown[]> {
    let answers: unknown[] = queries.map(() => undefined);
    if (!this.canAsk) return Promise.resolve(answers);
    const outlivesFence = this.#info.traits.relaysQueries && !options.answeredByFence;
    return this.#waitFor(
      options,
      () => [...answers],
      (settle, onError) => {
        // Wait for the fence's reply too. Otherwise that reply could reach the shell when nothing else is listening.
        const onEnd = (final: unknown[]) => {
          options.use?.(final);
          settle(final);
        };
        const batch = this.#queries.start(
          queries,
          { onAnswered: options.use, onEnd, onError, outlivesFence },
          options.epilogue,
        );
        answers = batch.answers;
        this.#connection.send(batch.request);
        return () => {};
      },
    );
  }

  /** Blocks all reads until the suspension ends, except the reads of the callback that the suspension runs. */
  suspend(): Suspension {
    const unpark = this.#inbox.park();
    const suspension: Suspension = new Suspension((resumes) => {
      this.#suspensions.splice(this.#suspensions.indexOf(suspension), 1);
      unpark();
      if (!resumes) this.endReads();
    });
    this.#suspensions.push(suspension);
    return suspension;
  }

  endReads(): void {
    this.#inbox.endReads();
  }

  /** Call when listening has stopped. No more replies will arrive, and queued clicks refer to a screen that is gone. */
  forgetPending(): void {
    if (!this.isListening) this.#queries.forget();
    this.#inbox.keep(isTyped);
  }

  /** Call when the streams have been replaced. */
  reset(): void {
    this.#keyboard = undefined;
    this.#queries = new Queries();
  }

  /** Call when the terminal is gone. */
  close(): void {
    this.#keyboard?.end();
  }

  /** Input is read during the wait. Unless the wait is passive, the process is kept alive too. */
  #waitFor<T>(...[options, fallback, begin, isPassive]: [...Parameters<typeof waitFor<T>>, boolean?]): Promise<T> {
    return waitFor(options, fallback, (settle, fail) => {
      const listening = this.listen();
      const stopWaiting = this.keyboard.wait(isPassive);
      const cancel = begin(settle, fail);
      return () => {
        cancel();
        stopWaiting();
        listening.release();
      };
    });
  }

  #receive(token: Token, isShared: boolean): void {
    if ("raw" in token && token.raw.startsWith("\x1b") && this.#queries.accept(token.raw)) return;
    if (token.type === "reply") return;
    const signal = token.type === "key" ? this.#signalOf(token) : undefined;
    if (signal !== undefined) this.#listener.onSignalKey(signal);
    else if (token.type === "theme") this.#listener.onThemeReport(token.dark);
    // Input that another reader has received must not appear again in our next prompt.
    else if (isShared && isTyped(token)) return;
    // A pipe is read only on demand, which bounds the queue without dropping anything.
    else if (!this.isInteractive) this.#inbox.add(token);
    else this.post(token);
  }

  #signalOf({ name, action }: KeyEvent): NodeJS.Signals | undefined {
    const signal = action === "release" ? undefined : SIGNAL_KEYS[name];
    if (signal === undefined || !this.isDevice || this.#connection.settings.disableSigint) return undefined;
    return [...this.#keyClaims].some((isBound) => isBound(name)) ? undefined : signal;
  }

  #inputEnded(): void {
    this.#inbox.endReads();
    // A terminal in raw mode never sends end of input, so this means that the terminal is gone.
    if (this.isDevice && this.#connection.writer.isDevice) this.#listener.onHangUp();
  }
}

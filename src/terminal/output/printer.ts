import type { Pen } from "../../ansi/pen.js";
import type { Connection } from "../connection.js";
import type { Position } from "../info/queries.js";
import type { Modes } from "../modes/modes.js";
import { descriptorOf, sharesScreen } from "../streams.js";
import { Stacks } from "./stacks.js";
import { tapOutput } from "./taps.js";
import { Tracker } from "./tracker.js";

/** Takes the terminal's place while a panel's content is drawn. */
export interface Redirect {
  write(text: string): void;
  readonly position: Position;
}

export type Interceptor = (text: string) => void;

/**
 * Routes the program's output through whatever is drawing on the terminal, so that the two do not overwrite each other.
 */
export class Printer {
  /** How many times the program's text has been written. */
  deliveries = 0;
  readonly #connection: Pick<Connection, "writer" | "sendsEscapes">;
  readonly #tracker: Tracker;
  readonly #interceptors: Interceptor[] = [];
  #untap: (() => void) | undefined;
  #tapUsers = 0;
  readonly #held: string[] = [];
  #fullScreenCount = 0;
  #isReplaying = false;
  #redirect: Redirect | undefined;
  /** Created on first use. Each panel's content gets its own stacks, but few panels use them. */
  #stacks: Stacks | undefined;

  constructor(connection: Connection, modes: Modes) {
    this.#connection = connection;
    this.#tracker = new Tracker(connection, modes);
  }

  /** The attributes that the program's output has left on. */
  get pen(): Readonly<Pen> {
    return this.#tracker.pen;
  }

  get stacks(): Stacks {
    this.#stacks ??= new Stacks();
    return this.#stacks;
  }

  get redirect(): Redirect | undefined {
    return this.#redirect;
  }

  /** Whether a full-window Screen is active. Nothing may draw inline during that time. */
  get isCovered(): boolean {
    return this.#fullScreenCount > 0;
  }

  /** Whether held text is being printed. That text is older than any text that is queued elsewhere. */
  get isReplaying(): boolean {
    return this.#isReplaying;
  }

  /** Writes the program's output: into a panel, above a live area, or straight to the stream. */
  print(text: string): void {
    if (text === "") return;
    if (this.#redirect) this.#redirect.write(text);
    else this.log(text);
  }

  /** Like `print`, but never writes into a panel. */
  log(text: string): void {
    const interceptor = this.#interceptors.at(-1);
    if (interceptor) interceptor(text);
    else this.deliver(text);
  }

  /** Writes the program's text directly, and bypasses all interceptors. */
  deliver(text: string): void {
    if (text !== "") this.deliveries++;
    if (this.#connection.sendsEscapes) this.#tracker.observe(text);
    this.#connection.writer.write(text);
  }

  /** Returns `sequence`, or an empty string if the output would display it as garbage. */
  control(sequence: string): string {
    return this.#redirect || this.#connection.sendsEscapes ? sequence : "";
  }

  /** Runs `work` with fresh stacks, and sends everything that `work` prints to `redirect`. */
  redirected(redirect: Redirect, work: () => void): void {
    const outer = this.#redirect;
    const stacks = this.#stacks;
    this.#redirect = redirect;
    this.#stacks = undefined;
    try {
      work();
    } finally {
      this.#redirect = outer;
      this.#stacks = stacks;
    }
  }

  /** Ends the current redirect. This is needed if the process exits while a panel's content is being drawn. */
  endRedirect(): void {
    this.#redirect = undefined;
  }

  /** Starts with fresh stacks. Returns a function that brings back the old ones. */
  resetStacks(): () => void {
    const stacks = this.#stacks;
    this.#stacks = undefined;
    return () => {
      this.#stacks = stacks;
    };
  }

  /**
   * Sends all output to `interceptor` until the returned function is called. A full-window Screen has priority over a
   * live area, whichever started first.
   */
  intercept(interceptor: Interceptor, kind: "inline" | "fullScreen"): () => void {
    const covers = kind === "fullScreen" ? 1 : 0;
    this.#fullScreenCount += covers;
    this.#interceptors[covers ? "push" : "unshift"](interceptor);
    const stopWatching = this.watch();
    return () => {
      this.#fullScreenCount -= covers;
      this.#interceptors.splice(this.#interceptors.lastIndexOf(interceptor), 1);
      stopWatching();
    };
  }

  /** Routes the program's direct writes through `log` until the returned function is called. */
  watch(): () => void {
    this.#tapUsers++;
    this.#untap ??= this.#tap();
    return () => {
      if (--this.#tapUsers > 0) return;
      this.#untap?.();
      this.#untap = undefined;
    };
  }

  /** Keeps text until the normal screen is back. */
  hold(text: string): void {
    this.#held.push(text);
  }

  replay(): void {
    this.#isReplaying = true;
    try {
      for (const text of this.#held.splice(0)) this.log(text);
    } finally {
      this.#isReplaying = false;
    }
  }

  #tap(): (() => void) | undefined {
    const { writer } = this.#connection;
    if (!writer.isDevice) return undefined;
    const own = descriptorOf(writer.stream);
    const isShared = (descriptor: number | undefined) => sharesScreen(descriptor, own);
    const decoder = new (process.getBuiltinModule("node:string_decoder").StringDecoder)("utf8");
    const take = (bytes: Buffer) => {
      this.log(decoder.write(bytes));
      return true;
    };
    const streams = [process.stdout, process.stderr].filter((stream) => isShared(descriptorOf(stream)));
    return tapOutput(streams, isShared, take, () => writer.isWriting);
  }
}

import { type Env, speaksUtf8, takesExtras } from "../base/env.js";
import { detectFidelity, type Fidelity } from "../color/fidelity.js";
import { Palette } from "../color/palette.js";
import { type ThemeSlot, VGA } from "../color/theme.js";
import type { InputEvent, KeyEvent } from "../input/events.js";
import type { Token } from "../input/scanner.js";
import { Widths } from "../text/widths.js";
import type { Absence } from "./absence.js";
import { Capture } from "./capture.js";
import { Guard, raise } from "./guard.js";
import { Inbox } from "./inbox.js";
import { Keyboard } from "./keyboard.js";
import { Ledger } from "./ledger.js";
import { createModes, type Modes } from "./modes.js";
import { type Position, Queries } from "./queries.js";
import { Stacks } from "./stacks.js";
import type { InputStream, OutputStream } from "./streams.js";
import { Tracker } from "./tracker.js";
import { Writer } from "./writer.js";

/** Options of `createTerminal`. */
export interface TerminalOptions {
  /** Default: `process.stdin`, or the controlling terminal when that is a pipe. */
  input?: InputStream;
  /** Default: `process.stderr`, which leaves stdout to the program's results. */
  output?: OutputStream;
  /** Default: `process.env`. For a remote client, pass its own `TERM`. */
  env?: Env;
  /** Whether a terminal is at the other end. Default: `output.isTTY`. Pass `true` for a socket. */
  tty?: boolean;
  /** Overrides the fidelity that the stream and the environment suggest. */
  fidelity?: Fidelity;
}

/** The size of a window, in cells. */
export interface Size {
  /** Its height. */
  rows: number;
  /** Its width. */
  cols: number;
}

/** What the terminal has said about itself. */
export interface Facts {
  /** Whether it has answered the opening questions. */
  probed?: boolean;
  name?: string;
  kittyKeys?: boolean;
  synchronized?: boolean;
  /** The state in which mode 2027 was found, where it exists. */
  graphemes?: "on" | "off";
  themeReports?: boolean;
  resizeReports?: boolean;
  scaledText?: boolean;
  size?: Size;
}

export const DEFAULT_SETTINGS = {
  disableSigint: false,
  keyReleases: false,
  calibrateWidth: true,
  escapeTimeout: 50,
  queryTimeout: 250,
};

/** Takes the terminal's place while a panel's content is drawn. */
export interface Redirect {
  write(text: string): void;
  readonly position: Position;
}

/** What the layer above does when the process is stopped or ends, or the theme changes. */
export interface Handlers {
  onExit(): void;
  onStop(wholeJob: boolean): void;
  onThemeReport(dark: boolean): void;
}

const SIGNAL_KEYS = new Map<string, NodeJS.Signals>(
  process.platform === "win32"
    ? [["ctrl+c", "SIGINT"]]
    : [
        ["ctrl+c", "SIGINT"],
        ["ctrl+\\", "SIGQUIT"],
        ["ctrl+z", "SIGTSTP"],
      ],
);
/** No window is this large, and a remote client that says so must not make us allocate a grid for it. */
const MAX_SIDE = 4096;

const side = (value: unknown): number | undefined =>
  Number(value) >= 1 ? Math.min(MAX_SIDE, Math.floor(Number(value))) : undefined;

/** All the state of one terminal. Making one does no I/O: its streams are first touched when they are used. */
export class Core {
  readonly env: Env;
  readonly widths: Widths;
  readonly theme: ThemeSlot = { current: VGA };
  readonly ledger: Ledger = new Ledger(() => this.#updateGuard());
  readonly modes: Modes = createModes(this);
  readonly tracker: Tracker = new Tracker(this);
  readonly capture: Capture = new Capture(this);
  readonly inbox = new Inbox();
  /** Called when the size, the widths or the theme have changed, so that what is drawn has to be drawn again. */
  readonly watchers = new Set<() => void>();
  queries = new Queries();
  facts: Facts = {};
  settings = DEFAULT_SETTINGS;
  redirect: Redirect | undefined;
  /** Says whether a running Screen has a binding for a key, which then is no signal. */
  bindsKey: ((name: string) => boolean) | undefined;
  /** Set while the terminal is lent out. */
  absence: Absence | undefined;
  /** Unset until it is needed: every panel's content starts with stacks of its own, and few use them. */
  currentStacks: Stacks | undefined;
  #options: TerminalOptions;
  readonly #handlers: Handlers;
  readonly #guard: Guard;
  readonly #writers = new WeakMap<OutputStream, Writer>();
  #writer: Writer | undefined;
  #keyboard: Keyboard | undefined;
  #palette: Palette | undefined;
  /** The terminal's name when the palette was made. */
  #paletteFor: string | undefined;
  #sendsEscapes: boolean | undefined;
  #stopWatchingSize: (() => void) | undefined;

  constructor(options: TerminalOptions, handlers: Handlers) {
    this.#options = options;
    this.#handlers = handlers;
    this.#guard = new Guard(
      () => handlers.onExit(),
      () => handlers.onStop(false),
    );
    this.env = options.env ?? process.env;
    this.widths = new Widths(speaksUtf8(this.env));
  }

  /** Moves to other streams. Returns a function that moves back. */
  rebind({ input = this.#options.input, output = this.#options.output }: TerminalOptions): () => void {
    const before = this.#options;
    const bind = (options: TerminalOptions) => {
      if (options.input === this.#options.input && options.output === this.#options.output) return;
      this.#options = options;
      this.#writer = this.#keyboard = this.#palette = this.#sendsEscapes = undefined;
      this.queries = new Queries();
      this.facts = {};
    };
    bind({ ...before, input, output });
    return () => bind(before);
  }

  get writer(): Writer {
    if (this.#writer === undefined) {
      const { output = process.stderr, tty = output.isTTY === true } = this.#options;
      this.#writer = this.#writers.get(output) ?? new Writer(output, tty, () => this.#keyboard?.end());
      this.#writers.set(output, this.#writer);
    }
    return this.#writer;
  }

  get keyboard(): Keyboard {
    this.#keyboard ??= new Keyboard(this, this.#options.input);
    return this.#keyboard;
  }

  get palette(): Palette {
    if (this.#paletteFor !== this.facts.name) this.#palette = undefined;
    this.#paletteFor = this.facts.name;
    this.#palette ??= new Palette(
      this.#options.fidelity ?? detectFidelity(this.writer.isTerminal, this.env),
      this.theme,
      takesExtras(this.env, this.facts.name),
    );
    return this.#palette;
  }

  get stacks(): Stacks {
    this.currentStacks ??= new Stacks();
    return this.currentStacks;
  }

  /** Whether the output takes sequences that move the cursor or switch modes. */
  get sendsEscapes(): boolean {
    this.#sendsEscapes ??= this.writer.isTerminal && this.env.TERM !== "dumb";
    return this.#sendsEscapes;
  }

  /** Whether a question would reach a terminal, and its reply reach us. */
  get canAsk(): boolean {
    return this.sendsEscapes && this.keyboard.isInteractive && !this.keyboard.ended;
  }

  size(): Size {
    const { stream } = this.writer;
    return {
      rows: side(this.facts.size?.rows) ?? side(stream.rows) ?? side(this.env.LINES) ?? 24,
      cols: side(this.facts.size?.cols) ?? side(stream.columns) ?? side(this.env.COLUMNS) ?? 80,
    };
  }

  /** SIGWINCH reaches only the foreground job, and waits for synchronous work. Node has no public way to ask again. */
  refreshSize(): void {
    if (!this.writer.isDevice) return;
    for (const stream of [process.stdout, this.writer.stream]) Reflect.get(stream, "_refreshSize")?.call(stream);
  }

  /** Writes a sequence of our own, where sequences may be sent. */
  send(sequence: string): void {
    if (this.sendsEscapes) this.writer.write(sequence);
  }

  /** Writes the program's output: into a panel, above a live area, or straight to the stream. */
  print(text: string): void {
    if (text === "") return;
    if (this.redirect) this.redirect.write(text);
    else this.capture.print(text);
  }

  /** `sequence`, or nothing where it would only show as junk. */
  control(sequence: string): string {
    return this.redirect || this.sendsEscapes ? sequence : "";
  }

  receive(token: Token): void {
    if ("raw" in token && token.raw.startsWith("\x1b") && this.queries.accept(token.raw)) return;
    if (token.type === "reply") return;
    const signal = token.type === "key" && token.action !== "release" ? SIGNAL_KEYS.get(token.name) : undefined;
    if (
      signal !== undefined &&
      this.keyboard.isDevice &&
      !this.settings.disableSigint &&
      !this.bindsKey?.((token as KeyEvent).name)
    ) {
      if (signal === "SIGTSTP") this.#handlers.onStop(true);
      else raise(signal);
    } else if (token.type === "theme") this.#handlers.onThemeReport(token.dark);
    // A pipe is read only on demand, which bounds the queue without dropping anything.
    else if (!this.keyboard.isInteractive) this.inbox.add(token);
    else this.post(token);
  }

  post(event: InputEvent): void {
    if (event.type === "resize" && !this.writer.isDevice) {
      this.facts.size = { rows: event.rows, cols: event.cols };
      this.changed();
    }
    this.inbox.offer(event);
  }

  changed(): void {
    for (const watcher of [...this.watchers]) watcher();
  }

  inputEnded(): void {
    this.inbox.endReads();
    // A terminal in raw mode has no end of input: it is gone. The kernel tells only a session's leader.
    if (this.keyboard.isDevice && this.writer.isDevice && process.listenerCount("SIGHUP") === 1) raise("SIGHUP");
  }

  #updateGuard(): void {
    const modes = [...this.ledger.modes];
    const inUse = modes.length > 0;
    const outlivesUs =
      inUse && (this.writer.isDevice || (this.ledger.isOn(this.modes.input) && this.keyboard.isDevice));
    this.#guard.set(!outlivesUs ? "none" : modes.every((mode) => mode.harmless) ? "exit" : "signals");
    if (inUse) this.#stopWatchingSize ??= this.#watchSize();
    else {
      this.#stopWatchingSize?.();
      this.#stopWatchingSize = undefined;
    }
  }

  #watchSize(): () => void {
    const { stream } = this.writer;
    const onResize = () => {
      this.facts.size = undefined;
      this.changed();
      if (this.ledger.isOn(this.modes.input)) this.inbox.offer({ type: "resize", ...this.size() });
    };
    stream.on?.("resize", onResize);
    return () => stream.off?.("resize", onResize);
  }
}

import { aFlag, aFunction, aNumber, knownOptions, oneOf } from "../../base/check.js";
import { afterPolling } from "../../base/system.js";
import type { Core } from "../core.js";
import type { MouseMode } from "../modes/modes.js";
import { checkStreams, type InputStream, type OutputStream } from "../streams.js";

/** Options of `initialize` and `initwrap`. */
export interface InitializeOptions {
  /** Draws on the alternate screen, so that the shell's screen comes back afterwards. */
  altScreen?: boolean | undefined;
  /** Turns on mouse events, and chooses which ones are reported. */
  mouse?: MouseMode | undefined;
  /** Enables events for when the terminal window gains or loses the focus. */
  focus?: boolean | undefined;
  /** Reports key repeats and releases, where the terminal has kitty's keyboard protocol. */
  keyReleases?: boolean | undefined;
  /** Ctrl-C, Ctrl-Z and Ctrl-\ arrive as keys instead of acting as signals. */
  disableSigint?: boolean | undefined;
  /** Measures how wide the terminal draws each class of character. Default true. */
  calibrateWidth?: boolean | undefined;
  /**
   * How long to wait for the terminal's answers, in milliseconds. Answers that arrive later are still used. Default
   * 250.
   */
  queryTimeout?: number | undefined;
  /**
   * How long to wait after an ESC byte, in milliseconds, to see whether it starts an escape sequence or an Alt
   * combination. Default 50.
   */
  escapeTimeout?: number | undefined;
  /** Reads from this stream until shutdown. */
  input?: InputStream | undefined;
  /** Writes to this stream until shutdown. */
  output?: OutputStream | undefined;
  /** Stops waiting for the terminal's answers when aborted. */
  signal?: AbortSignal | undefined;
}

/** The functions that take over the terminal and restore it. */
export interface Lifecycle {
  /**
   * Switches to raw input, measures the terminal in one round trip, and sets the modes. Throws if the terminal is
   * already initialized.
   */
  initialize(options?: InitializeOptions): Promise<void>;
  /**
   * Restores the terminal. Waits until all output is written and no reply to a query can reach the shell. It is safe to
   * call this more than once.
   */
  shutdown(): Promise<void>;
  /** Whether the terminal is initialized. */
  ready(): boolean;
  /**
   * Wraps `main` so that `initialize` runs before it and `shutdown` after it. If `main` throws, the error is rethrown
   * after the terminal is restored.
   */
  initwrap<Args extends unknown[], Result>(
    main: (...args: Args) => Result,
    options?: InitializeOptions,
  ): (...args: Args) => Promise<Awaited<Result>>;
  /**
   * Restores the terminal while `work` runs, for an editor or a pager. Afterwards, takes over the terminal again and
   * repaints.
   */
  suspend<Result>(work: () => Result | Promise<Result>): Promise<Result>;
}

const SWITCHES = ["altScreen", "focus", "keyReleases", "disableSigint", "calibrateWidth"] as const;
const TIMEOUTS = ["queryTimeout", "escapeTimeout"] as const;

export function checkMouse(mouse: MouseMode | undefined): MouseMode {
  return oneOf("mouse mode", mouse ?? false, [true, false, "drag", "move"]);
}

function check(options: InitializeOptions): void {
  knownOptions("initialize", options, [...SWITCHES, ...TIMEOUTS, "mouse", "input", "output", "signal"]);
  for (const name of SWITCHES) aFlag(name, options[name]);
  for (const name of TIMEOUTS) aNumber(name, options[name] ?? 0, 0, 60_000);
  checkMouse(options.mouse);
  checkStreams(options);
}

export function createLifecycle({ connection, session }: Core): Lifecycle {
  let unbind: (() => void) | undefined;
  let closing: Promise<void> | undefined;

  async function initialize(options: InitializeOptions = {}): Promise<void> {
    check(options);
    if (closing) await closing;
    if (unbind) throw new Error("The terminal is already initialized: call shutdown() first");
    unbind = connection.configure(options);
    await session.borrow({ ...options, modes: ["baseline"], sharesKeys: true, probeAgain: true }).ready;
  }

  function shutdown(): Promise<void> {
    const restoreStreams = unbind;
    unbind = undefined;
    closing ??= session.end().finally(() => {
      restoreStreams?.();
      closing = undefined;
    });
    return closing;
  }

  return {
    initialize,
    shutdown,
    ready: () => unbind !== undefined,
    initwrap<Args extends unknown[], Result>(main: (...args: Args) => Result, options: InitializeOptions = {}) {
      aFunction("main", main);
      check(options);
      return async (...args: Args): Promise<Awaited<Result>> => {
        await initialize(options);
        try {
          return await main(...args);
        } finally {
          if (connection.writer.isDevice) await afterPolling();
          await shutdown();
        }
      };
    },
    suspend: (work) => session.suspend(aFunction("suspend", work)),
  };
}

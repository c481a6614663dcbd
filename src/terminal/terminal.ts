import { invalid, knownOptions, oneOf } from "../base/check.js";
import { FIDELITIES } from "../color/fidelity.js";
import { type ColorScience, createColorScience } from "../color/science.js";
import { processTheme, type Theme, VGA } from "../color/theme.js";
import { type Capabilities, createCapabilities } from "./api/capabilities.js";
import { type ClearCalls, createClear } from "./api/clear.js";
import { type Cursor, createCursor } from "./api/cursor.js";
import { createDesktop, type DesktopCalls } from "./api/desktop.js";
import { createDraw, type Draw } from "./api/draw.js";
import { createInput, type Input } from "./api/input.js";
import { createLifecycle, type Lifecycle } from "./api/lifecycle.js";
import { createOutput, type Output } from "./api/output.js";
import { createScroll, type ScrollCalls } from "./api/scroll.js";
import { createText, type Text } from "./api/text.js";
import type { WithSeq } from "./api/twins.js";
import type { TerminalOptions } from "./connection.js";
import type { Core } from "./core.js";
import { createCore } from "./core.js";
import type { Size } from "./info/info.js";
import { queryWait, type WaitOptions } from "./input/wait.js";
import { checkStreams } from "./streams.js";

/** Colour science, and the terminal's theme. */
export interface Colors extends ColorScience {
  /**
   * Queries the foreground, the background and the 16 ANSI colours in one batch. Resolves to `undefined` if the
   * terminal does not report them.
   */
  queryTheme(options?: WaitOptions): Promise<Theme | undefined>;
}

/**
 * One terminal, with its streams, modes, stacks, character widths and capabilities. Its functions do not use `this`, so
 * you can destructure them.
 */
export interface Terminal extends Lifecycle {
  /**
   * Returns the window's size. If the size is unknown, falls back to the `LINES` and `COLUMNS` variables, and then to
   * 24 rows by 80 columns.
   */
  size(): Size;
  /** Rings the bell. */
  bell(): void;
  /** The string that rings the bell. */
  bellSeq(): string;
  /** What the terminal can do. */
  readonly capabilities: Capabilities;
  /** Functions that write to the terminal. */
  readonly output: Output;
  /** Functions that read input events and query the terminal. */
  readonly input: Input;
  /** The cursor's position, shape and visibility. */
  readonly cursor: Cursor;
  /** Functions that erase parts of the screen. */
  readonly clear: WithSeq<ClearCalls>;
  /** Functions that scroll the screen and set the scroll region. */
  readonly scroll: WithSeq<ScrollCalls>;
  /** Functions that set text attributes, and that measure, truncate and wrap text. */
  readonly text: Text;
  /** Functions that draw boxes and lines. */
  readonly draw: Draw;
  /** Functions that convert and compare colours, and that query the terminal's theme. */
  readonly color: Colors;
  /** The window title, notifications, the taskbar and the clipboard. */
  readonly desktop: WithSeq<DesktopCalls>;
}

/** The key of a terminal's hidden property that holds its core. */
const CORE = Symbol("core");

/** Makes a terminal on any pair of streams, such as an SSH channel. Terminals share nothing. */
export function createTerminal(options: TerminalOptions = {}): Terminal {
  knownOptions("createTerminal", options, ["input", "output", "env", "tty", "fidelity"]);
  oneOf("fidelity", options.fidelity ?? "plain", FIDELITIES);
  checkStreams(options);
  return terminalOn(createCore({ ...options }, { current: VGA }));
}

function terminalOn(core: Core): Terminal {
  const lifecycle = createLifecycle(core);
  const bellSeq = () => (core.connection.writer.isTerminal ? "\x07" : "");
  const terminal: Terminal = {
    ...lifecycle,
    size: () => core.info.size(),
    bell: () => core.connection.writer.write(bellSeq()),
    bellSeq,
    capabilities: createCapabilities(core),
    output: createOutput(core),
    input: createInput(core),
    cursor: createCursor(core),
    clear: createClear(core),
    scroll: createScroll(core),
    text: createText(core),
    draw: createDraw(core),
    color: {
      ...createColorScience(core.info.theme),
      queryTheme: (wait) => core.session.probe.theme(queryWait("color.queryTheme", wait)),
    },
    desktop: createDesktop(core, lifecycle.ready),
  };
  return Object.defineProperty(terminal, CORE, { value: core });
}

/** The process's own terminal: stdin and stderr. */
export const processTerminal: Terminal = terminalOn(createCore({}, processTheme));

/** Returns a terminal's internal `Core`, for the higher layers. */
export function coreOf(terminal: Terminal = processTerminal): Core {
  const core = (terminal as { [CORE]?: Core } | null)?.[CORE];
  if (core === undefined) throw invalid("terminal", terminal, "one made by createTerminal()");
  return core;
}

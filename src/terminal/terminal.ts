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
  /** Asks for the foreground, the background and the 16 colours in one batch. `undefined` when the terminal does not say. */
  queryTheme(options?: WaitOptions): Promise<Theme | undefined>;
}

/** One terminal: its streams, modes, stacks, widths and capabilities. Its members need no `this`. */
export interface Terminal extends Lifecycle {
  /** The window's size; failing that `LINES` and `COLUMNS`, and then 24 by 80. */
  size(): Size;
  /** Rings the bell. */
  bell(): void;
  /** The string that rings the bell. */
  bellSeq(): string;
  /** What the terminal can do. */
  readonly capabilities: Capabilities;
  /** Writing. */
  readonly output: Output;
  /** Events and queries. */
  readonly input: Input;
  /** The cursor's position, shape and visibility. */
  readonly cursor: Cursor;
  /** Erasing. */
  readonly clear: WithSeq<ClearCalls>;
  /** Scrolling. */
  readonly scroll: WithSeq<ScrollCalls>;
  /** Attributes, measuring and cutting. */
  readonly text: Text;
  /** Boxes and lines. */
  readonly draw: Draw;
  /** Colour science and the theme. */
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

/** The inner workings of a terminal, for the layers above. */
export function coreOf(terminal: Terminal = processTerminal): Core {
  const core = (terminal as { [CORE]?: Core } | null)?.[CORE];
  if (core === undefined) throw invalid("terminal", terminal, "one made by createTerminal()");
  return core;
}

import { PassThrough, Writable } from "node:stream";
import type { Terminal as Xterm } from "@xterm/headless";
import { CSI } from "../ansi/sequences.js";
import { aNumber, aString, knownOptions, lookUp, oneOf, whole } from "../base/check.js";
import { encodeKey } from "../emulation/encode-key.js";
import type { Env, Fidelity, Position, Span, Theme } from "../index.js";
import { RESIZES_INSTANTLY } from "../terminal/streams.js";
import { createTerminal, type Terminal } from "../terminal/terminal.js";
import { Emulator, type TerminalProfile } from "./emulator.js";

/** Options of `createVirtualTerminal`. */
export interface VirtualTerminalOptions extends TerminalProfile {
  /**
   * How much colour and styling the terminal supports. Default `"trueColor"`. If `env` is given, the default is
   * detected from `env`.
   */
  fidelity?: Fidelity | undefined;
  /** Variables to add to the virtual terminal's own small environment. The real environment is never read. */
  env?: Env | undefined;
  /** With `false`, the virtual terminal acts as a pipe, as in a log or a script. */
  tty?: boolean | undefined;
}

/** A terminal to pass to any Screen, prompt or task. Each action resolves once the program has reacted. */
export interface VirtualTerminal extends Terminal {
  /** Presses keys, by name, one after the other. */
  press(...keys: string[]): Promise<void>;
  /** Types text, or sends any bytes. */
  type(text: string | Uint8Array): Promise<void>;
  /** Pastes text. */
  paste(text: string): Promise<void>;
  /**
   * Clicks a cell. Like the other mouse actions, this does nothing unless the program has turned on mouse reporting.
   */
  click(row: number, col: number, button?: "left" | "middle" | "right"): Promise<void>;
  /** Turns the wheel over a cell: down, or up when `notches` is negative. */
  wheel(row: number, col: number, notches: number): Promise<void>;
  /** Drags with the left button. */
  drag(from: Position, to: Position): Promise<void>;
  /** Resizes the window. */
  resize(rows: number, cols: number): Promise<void>;
  /** Changes the theme. The program is notified if it has turned on theme reports. */
  setTheme(theme: Theme): Promise<void>;
  /** Ends the input, as when a connection closes. */
  endInput(): Promise<void>;
  /**
   * Waits until the screen's text contains or satisfies `wanted`. After `timeout` (default 5000 ms), throws an error
   * that includes the screen.
   */
  waitFor(
    wanted: string | RegExp | ((screen: string) => boolean),
    options?: { timeout?: number | undefined },
  ): Promise<void>;
  /** Returns the screen's rows, without trailing spaces and without the blank rows at the bottom. */
  screenLines(options?: { scrollback?: boolean | undefined }): Promise<string[]>;
  /** Returns the rows of `screenLines` as one string. */
  screenText(options?: { scrollback?: boolean | undefined }): Promise<string>;
  /** Every row of the screen as styled spans. A link, and any kind of underline, reads as `underline: true`. */
  screenSpans(): Promise<Span[][]>;
  /** Where the cursor is, and whether it shows. */
  screenCursor(): Promise<
    Position & {
      /** False while the cursor is hidden. */
      visible: boolean;
    }
  >;
  /** Returns the names of the modes that are on, such as `"altScreen"`. A restored terminal has none. */
  activeModes(): Promise<string[]>;
  /** Everything that was written since the last call, escape sequences included. */
  takeOutput(): string;
  /** The underlying xterm.js emulator, for anything that the other methods do not cover. */
  readonly emulator: Xterm;
}

/** Longer than a running Screen ever holds back a frame. */
const IDLE_TIME = 12;

/** Makes a terminal that exists only in memory. It needs the package `@xterm/headless`. */
export function createVirtualTerminal(options: VirtualTerminalOptions = {}): VirtualTerminal {
  knownOptions("createVirtualTerminal", options, [
    "rows",
    "cols",
    "widths",
    "theme",
    "kittyKeys",
    "replyDelay",
    "quirks",
    "fidelity",
    "env",
    "tty",
  ]);
  oneOf("widths", options.widths ?? "graphemes", ["graphemes", "codePoints", "ambiguousWide"]);
  aNumber("replyDelay", options.replyDelay ?? 0, 0, Infinity);
  const { tty = true, env, fidelity = env || !tty ? undefined : "trueColor" } = options;
  const size = { rows: whole("rows", options.rows ?? 24, 1), columns: whole("cols", options.cols ?? 80, 1) };
  const input = Object.assign(new PassThrough(), { isTTY: tty });
  const send = (bytes: string | Uint8Array) => input.writable && input.write(bytes);
  const emulator = new Emulator(options, send);
  const { xterm } = emulator;
  xterm.options.convertEol = !tty;
  let written: Buffer[] = [];
  let writes = 0;
  const write = (chunk: Buffer, _encoding: string, done: () => void) => {
    written.push(chunk);
    writes++;
    void emulator.write(chunk);
    done();
  };
  const output = Object.assign(new Writable({ write }), { isTTY: tty, [RESIZES_INSTANTLY]: true }, size);
  const terminal = createTerminal({
    input,
    output,
    fidelity,
    env: { TERM: "xterm-256color", LANG: "C.UTF-8", ...env },
  });

  /** Waits until the program has stopped writing, or is clearly running an animation. */
  async function settle(): Promise<void> {
    for (let round = 0, before = -1; round < 10 && before !== writes; round++) {
      before = writes;
      await new Promise((resolve) => setTimeout(resolve, IDLE_TIME));
      await new Promise((resolve) => setImmediate(resolve));
      await emulator.write();
    }
  }
  const settled = async <T>(read: () => T): Promise<T> => settle().then(read);
  /** The bytes to send may depend on the modes, so first give the program time to set the modes. */
  const act = (bytes: () => string | Uint8Array) => settled(() => send(bytes())).then(settle);
  const mouse = (...reports: (readonly [code: number, at: Position, final: string])[]) =>
    act(() =>
      emulator.modes.includes("mouse")
        ? reports.map(([code, { row, col }, final]) => `${CSI}<${code};${col};${row}${final}`).join("")
        : "",
    );
  const screenLines: VirtualTerminal["screenLines"] = (read) => settled(() => emulator.lines(read?.scrollback));
  const screenText: VirtualTerminal["screenText"] = async (read) => (await screenLines(read)).join("\n");

  const controls: Omit<VirtualTerminal, keyof Terminal> = {
    async press(...keys) {
      for (const bytes of keys.map(encodeKey)) {
        send(bytes);
        await settle();
      }
    },
    type: (text) => act(() => text),
    paste: (text) =>
      act(() => (emulator.modes.includes("paste") ? `${CSI}200~${aString("text", text)}${CSI}201~` : text)),
    click(row, col, button = "left") {
      const code = lookUp("button", button, { left: 0, middle: 1, right: 2 });
      return mouse([code, { row, col }, "M"], [code, { row, col }, "m"]);
    },
    wheel: (row, col, notches) =>
      mouse(...Array.from({ length: Math.abs(notches) }, () => [notches < 0 ? 64 : 65, { row, col }, "M"] as const)),
    drag: (from, to) => mouse([0, from, "M"], [32, to, "M"], [0, to, "m"]),
    async resize(rows, cols) {
      await settle();
      xterm.resize(Math.max(1, whole("cols", cols, 0)), Math.max(1, whole("rows", rows, 0)));
      Object.assign(output, { rows, columns: cols }).emit("resize");
      await settle();
    },
    setTheme(theme) {
      emulator.theme = theme;
      return act(() => (emulator.modes.includes("themeReports") ? `${CSI}?997;${theme.dark ? 1 : 2}n` : ""));
    },
    endInput: () => settled(() => input.end()).then(settle),
    async waitFor(wanted, { timeout = 5000 } = {}) {
      const holds = (screen: string) =>
        typeof wanted === "function"
          ? wanted(screen)
          : typeof wanted === "string"
            ? screen.includes(wanted)
            : screen.search(wanted) >= 0;
      const deadline = performance.now() + timeout;
      for (let screen = await screenText(); !holds(screen); screen = await screenText()) {
        if (performance.now() > deadline)
          throw new Error(`Waited ${timeout} ms for ${wanted}, but the screen is:\n${screen}`);
      }
    },
    screenLines,
    screenText,
    screenSpans: () => settled(() => emulator.spans()),
    screenCursor: () =>
      settled(() => {
        const { cursorY, cursorX } = xterm.buffer.active;
        return {
          row: cursorY + 1,
          col: Math.min(cursorX + 1, xterm.cols),
          visible: !emulator.modes.includes("hiddenCursor"),
        };
      }),
    activeModes: () => settled(() => emulator.modes),
    takeOutput() {
      const text = Buffer.concat(written).toString();
      written = [];
      return text;
    },
    emulator: xterm,
  };
  return Object.assign(terminal, controls);
}

import { constants } from "node:os";
import { CSI } from "../ansi/sequences.js";
import type { ReportedColors } from "../emulation/xterm.js";
import {
  applyOptions,
  check,
  clamp,
  defineOptions,
  defineWidget,
  type InputEvent,
  type KeyEvent,
  type MouseEvent,
  ScrollingText,
  TextTools,
  textViewOf,
  type View,
  type WidgetContext,
  type WidgetDescription,
} from "../ui/kit/index.js";
import { encodeKeyEvent, encodeMouse, encodePaste } from "./encode-input.js";
import { InnerTerminal } from "./inner-terminal.js";
import { type PaneExit, paneOptions, type TerminalPaneOptions } from "./options.js";
import { Program } from "./program.js";

/** After the prefix key, one of these keys starts browsing the scrollback. */
const BROWSING_KEYS = new Set(["up", "down", "pageup", "pagedown", "home", "end", "/", "n", "N"]);
const LAUNCH_OPTIONS = ["command", "args", "cwd", "env"];
/** The milliseconds to wait for the end of a frame that the program has marked as unfinished. */
const LONGEST_FRAME = 100;

/**
 * Runs a program in a terminal of its own, or shows what `write` is given. While the pane has the focus, every key goes
 * to the program. After `prefixKey`, the next key goes to the app.
 */
export class TerminalPane extends ScrollingText<TerminalPaneOptions> {
  readonly #view = textViewOf(this);
  readonly #tools = new TextTools(this);
  readonly #options = defineOptions(this, paneOptions, (changed) => {
    this.#inner.configure(this.#options);
    if (this.#isMounted && LAUNCH_OPTIONS.some((name) => name in changed)) this.restart();
  });
  readonly #context: WidgetContext = defineWidget(this, {
    capturesKeys: ({ name }) => this.#takesInput && this.#keyMode !== "prefixed" && name !== this.#options.prefixKey,
    keys: () =>
      this.#takesInput && this.#keyMode !== "prefixed"
        ? { [this.#options.prefixKey]: { desc: "App keys", run: () => this.#setKeyMode("prefixed") } }
        : {},
    cursorShape: () => (this.#takesInput ? this.#inner.cursorShape : undefined),
    onMount: () => this.#mount(),
    onUnmount: () => this.#unmount(),
    onResize: () => this.#fit(),
    // The scrollbar can appear or disappear without a change of the inner size.
    beforeFrame: () => this.#fit(),
    onFocus: () => this.#focusChanged(true),
    onBlur: () => this.#focusChanged(false),
    describe: () => this.#describe(),
  });
  #inner: InnerTerminal = this.#createInner();
  #program: Program | undefined;
  #exit: PaneExit | undefined;
  #hasRun = false;
  #isMounted = false;
  #keyMode: "program" | "prefixed" | "browsing" = "program";
  #frameTimer: NodeJS.Timeout | undefined;
  /** The line that the user is typing in, as it was before the first key. */
  #prompt: { line: number; text: string } | undefined;

  /** Makes a pane. Its program starts when a Screen has laid the pane out. */
  constructor(options: TerminalPaneOptions = {}) {
    super();
    applyOptions(this, options);
    applyOptions(this, { follow: true });
    this.#view.setText(this.#inner.text, true);
  }

  /** The id of the program's process, or `undefined` while no program is running. */
  get pid(): number | undefined {
    return this.#program?.pid;
  }

  /** Shows output as if the program had written it. Await the result to keep a fast source from filling memory. */
  write(chunk: string | Uint8Array): Promise<void> {
    if (typeof chunk === "string") return this.#inner.write(chunk);
    // The emulator reads the bytes later, when the caller may have reused its buffer.
    if (chunk instanceof Uint8Array) return this.#inner.write(new Uint8Array(chunk));
    throw check.invalid("chunk", chunk, "a string or a Uint8Array");
  }

  /** Sends input to the program and to `onData`, as if it had been typed. Enter is `"\r"`. */
  send(data: string): void {
    if (check.string("data", data) === "") return;
    this.#program?.send(data);
    this.notify(this.#options.onData, data);
  }

  /** Ends the program if it is running, empties the pane, and starts the command again. */
  restart(): void {
    this.#abandon();
    const { rows, cols } = this.#inner.xterm;
    this.#inner = this.#createInner();
    this.#inner.configure(this.#options);
    this.#inner.resize(rows, cols);
    this.#hasRun = false;
    this.#exit = this.#prompt = undefined;
    this.#keyMode = "program";
    this.#changed(0);
    if (this.#isMounted) this.#start();
  }

  /** Sends a signal to the program's process group. By default that is SIGHUP, and SIGKILL a second later. */
  kill(signal?: NodeJS.Signals): void {
    if (signal !== undefined) check.oneOf("signal", signal, Object.keys(constants.signals));
    this.#program?.kill(signal);
  }

  /** The scrollback and the screen as plain text. A line that the pane has wrapped is one line here. */
  getText(): string {
    const { text } = this.#inner;
    return Array.from({ length: text.length }, (_, line) => text.at(line))
      .join("\n")
      .trimEnd();
  }

  protected override paint(view: View): void {
    const { text, xterm, showsCursor } = this.#inner;
    super.paint(view);
    if (!this.#takesInput || !showsCursor || this.#keyMode !== "program" || !this.hasFocus()) return;
    const row = text.rowsAbove(text.cursor) - text.rowsAbove(this.#view.scroll.top);
    view.setCursor(row + 1, Math.min(xterm.buffer.active.cursorX + 1, xterm.cols));
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type === "mouse") return this.#handleMouse(event) || super.handleEvent(event);
    // An open search field gets the event first.
    if (super.handleEvent(event)) return true;
    if (!this.#takesInput) return false;
    if (event.type === "paste") this.#type(encodePaste(event.text, this.#inner));
    return event.type === "key" ? this.#handleKey(event) : event.type === "paste";
  }

  get #takesInput(): boolean {
    const { command, onData } = this.#options;
    return command === undefined ? onData !== undefined : this.#program !== undefined;
  }

  /** Returns false if the key should be passed on to the app's key bindings. */
  #handleKey(event: KeyEvent): boolean {
    const { name } = event;
    const mode = this.#keyMode;
    const isPrefix = name === this.#options.prefixKey;
    if (isPrefix && mode !== "prefixed") return false;
    if (!isPrefix && mode !== "program" && BROWSING_KEYS.has(name)) {
      this.#setKeyMode("browsing");
      return false;
    }
    if (!isPrefix && mode === "prefixed") {
      this.#setKeyMode("program");
      return false;
    }
    const onlyLeaves = mode === "browsing" && (name === "escape" || name === "q");
    this.#type(onlyLeaves ? "" : encodeKeyEvent(event, this.#inner));
    return true;
  }

  #handleMouse(event: MouseEvent): boolean {
    const { rows, cols } = this.#inner.xterm;
    const [row, col] = [event.row - this.innerRow + 1, event.col - this.innerCol + 1];
    const inside = { ...event, row: clamp(row, 1, rows), col: clamp(col, 1, cols) };
    const followsPress = event.action === "drag" || event.action === "release";
    if (!this.#takesInput || event.shift || (!followsPress && (inside.row !== row || inside.col !== col))) return false;
    const report = encodeMouse(inside, this.#inner);
    if (report !== undefined) this.send(report);
    return report !== undefined;
  }

  /** Typing brings the program's screen back into view. */
  #type(data: string): void {
    if (this.#keyMode !== "program" || this.#view.highlight !== undefined) this.search("");
    this.#setKeyMode("program");
    this.scrollToEnd();
    const { normal } = this.#inner;
    const line = normal.dropped + normal.cursor.line;
    if (this.#prompt?.line !== line) this.#prompt = { line, text: normal.at(normal.cursor.line) };
    this.send(data);
  }

  #setKeyMode(mode: "program" | "prefixed" | "browsing"): void {
    this.#keyMode = mode;
    this.invalidate();
  }

  #createInner(): InnerTerminal {
    const inner: InnerTerminal = new InnerTerminal({
      measure: (text) => this.#tools.width(text),
      colors: () => this.#colors(),
      // After a restart, the old terminal may still be processing output. Its replies are ignored.
      onReply: (data) => inner === this.#inner && this.#report(() => this.send(data)),
      onChange: (dropped) => inner === this.#inner && this.#changed(dropped),
    });
    return inner;
  }

  /** Programs ask for the colours to learn whether the theme is dark. */
  #colors(): ReportedColors {
    const { color } = this.terminal;
    const [foreground, background] = (
      this.#context.dark ? (["#fff", "#000"] as const) : (["#000", "#fff"] as const)
    ).map((hex) => color.parse(hex));
    return { foreground, background, ansi: Array.from({ length: 16 }, (_, index) => color.parse(index)) };
  }

  #changed(dropped: number): void {
    const { text, xterm } = this.#inner;
    if (text !== this.#view.text) this.#view.setText(text, true);
    else if (dropped > 0) this.#view.dropped(dropped);
    if (xterm.modes.synchronizedOutputMode) this.#frameTimer ??= setTimeout(() => this.#show(), LONGEST_FRAME).unref();
    else this.#show();
  }

  #show(): void {
    clearTimeout(this.#frameTimer);
    this.#frameTimer = undefined;
    this.invalidate();
  }

  #focusChanged(isFocused: boolean): void {
    this.#setKeyMode("program");
    if (this.#inner.xterm.modes.sendFocusMode) this.send(CSI + (isFocused ? "I" : "O"));
  }

  /** A pane that is hidden or has no room keeps its last size. */
  #fit(): void {
    if (this.innerHeight > 0 && this.innerWidth > 0) this.#resize(this.innerHeight, this.#view.scroll.width);
  }

  #resize(rows: number, width: number): void {
    // A wide character needs two columns.
    const cols = Math.max(2, width);
    if (this.#inner.resize(rows, cols)) this.#program?.resize(rows, cols);
  }

  #mount(): void {
    this.#isMounted = true;
    let around = this.parent;
    while (around && around.innerHeight === 0) around = around.parent;
    // A hidden pane has no size yet. Assume that it will fill the enclosing panel, as it does in tabs.
    if (around && this.innerHeight === 0) {
      // This call is made for its side effect: it measures the border and the padding.
      this.getMinWidth();
      const { top, right, bottom, left } = this.#context.insets;
      const width = around.innerWidth - left - right;
      this.#resize(Math.max(1, around.innerHeight - top - bottom), width - this.#view.scroll.scrollbarWidth(width));
    }
    this.#fit();
    if (this.#hasRun) this.restart();
    else this.#start();
  }

  #unmount(): void {
    this.#isMounted = false;
    this.#abandon();
    this.#show();
  }

  #abandon(): void {
    this.#program?.abandon();
    this.#program = undefined;
  }

  #start(): void {
    const { command, args, cwd, env } = this.#options;
    if (command === undefined) return;
    const inner = this.#inner;
    const { rows, cols } = inner.xterm;
    this.#hasRun = true;
    try {
      this.#program = new Program(
        { command, args, cwd, env, rows, cols },
        { onOutput: (chunk) => inner.write(chunk), onExit: (exit) => this.#exited(exit) },
      );
    } catch (error) {
      const { onError } = this.#options;
      void inner.write(`${TextTools.errorText(error)}\r\n`);
      // A handler must not run in the middle of a layout.
      this.#context.watch(onError ? Promise.resolve(error as Error).then(onError) : Promise.reject(error));
    }
    this.invalidate();
  }

  #exited(exit: PaneExit): void {
    this.#program = undefined;
    this.#exit = exit;
    this.#keyMode = "program";
    this.#show();
    this.#report(() => this.#options.onExit?.(exit));
  }

  /** Calls a handler from outside the Screen's loop. If the handler throws, `screen.run()` rejects. */
  #report(handler: () => unknown): void {
    this.#context.watch(new Promise((resolve) => resolve(handler())));
  }

  #describe(): WidgetDescription {
    const { text, normal } = this.#inner;
    const { line } = text.cursor;
    const prompt = text === normal && this.#prompt?.line === text.dropped + line ? this.#prompt : undefined;
    // The echo of a typed key is not new output, so a screen reader reads the line again only after the cursor leaves
    // it.
    const at = (index: number) => (prompt && index === line && this.#takesInput ? prompt.text : text.at(index));
    const isReading = this.#keyMode === "browsing" || !this.#takesInput;
    return {
      role: "terminal",
      state: this.#exit && `exited with ${this.#exit.signal ?? this.#exit.code}`,
      text: { length: text.length, dropped: text.dropped, at },
      ...(isReading ? {} : { value: text.at(line), position: undefined }),
    };
  }
}

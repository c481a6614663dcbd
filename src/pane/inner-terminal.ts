import type { Terminal } from "@xterm/headless";
import { measuredWidthProvider } from "../emulation/width-profiles.js";
import { answerColorQueries, loadXterm, type ReportedColors } from "../emulation/xterm.js";
import type { CursorShape } from "../terminal/api/cursor.js";
import { BufferText } from "./buffer-text.js";

/** In the order of their codes. Code 0 is the terminal's own shape. */
const SHAPES = [undefined, "blockBlink", "block", "underlineBlink", "underline", "barBlink", "bar"] as const;
/** The emulator lets other work run only between two writes, so a large chunk is divided. */
const LARGEST_WRITE = 4096;

export interface InnerTerminalHost {
  /** The columns that the outer terminal gives to a text. */
  measure(text: string): number;
  colors(): ReportedColors;
  /** Called with the emulator's reply to a query. */
  onReply(data: string): void;
  /** Called after output or a resize, with the number of lines that have left the scrollback. */
  onChange(dropped: number): void;
}

/**
 * The terminal that the program sees. Only its cells and its cursor are rendered, so the program's escape sequences
 * never reach the outer terminal.
 */
export class InnerTerminal {
  readonly xterm: Terminal;
  readonly normal: BufferText;
  readonly alternate: BufferText;
  showsCursor = true;
  cursorShape: CursorShape | undefined;
  hasSgrMouse = false;
  readonly #host: InnerTerminalHost;

  constructor(host: InnerTerminalHost) {
    const Xterm = loadXterm("termstack/pane", "npm install");
    const xterm = new Xterm({ allowProposedApi: true, logLevel: "off", windowOptions: { getWinSizeChars: true } });
    const widths = measuredWidthProvider(host.measure);
    xterm.unicode.register(widths);
    xterm.unicode.activeVersion = widths.version;
    xterm.onData(host.onReply);
    answerColorQueries(xterm, host.colors);
    this.xterm = xterm;
    this.#host = host;
    this.normal = new BufferText(xterm, "normal");
    this.alternate = new BufferText(xterm, "alternate");
    this.#followModes();
  }

  /** The text of the screen that the program is using. */
  get text(): BufferText {
    return this[this.xterm.buffer.active.type];
  }

  write(chunk: string | Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      for (let at = 0; at === 0 || at < chunk.length; at += LARGEST_WRITE)
        this.xterm.write(chunk.slice(at, at + LARGEST_WRITE), () => {
          if (at + LARGEST_WRITE >= chunk.length) resolve();
          this.#update(false);
        });
    });
  }

  /** Returns whether the size has changed. */
  resize(rows: number, cols: number): boolean {
    if (rows === this.xterm.rows && cols === this.xterm.cols) return false;
    this.xterm.resize(cols, rows);
    this.#update(true);
    return true;
  }

  configure({ scrollback, convertEol }: { scrollback: number; convertEol: boolean }): void {
    const { options } = this.xterm;
    options.convertEol = convertEol;
    if (options.scrollback === scrollback) return;
    options.scrollback = scrollback;
    this.#update(true);
  }

  #update(isReflowed: boolean): void {
    const dropped = this.normal.update(isReflowed);
    const isAlternate = this.text === this.alternate;
    if (isAlternate) this.alternate.update(true);
    this.#host.onChange(isAlternate ? 0 : dropped);
  }

  /**
   * Tracks the modes that xterm.js does not expose. The handlers return false, so that xterm.js still handles each
   * sequence.
   */
  #followModes(): void {
    const { parser } = this.xterm;
    for (const final of ["h", "l"])
      parser.registerCsiHandler({ prefix: "?", final }, (codes) => {
        if (codes.includes(25)) this.showsCursor = final === "h";
        if (codes.includes(1006)) this.hasSgrMouse = final === "h";
        return false;
      });
    parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([code]) => {
      this.cursorShape = SHAPES[Number(code)];
      return false;
    });
    const resetCursor = () => {
      [this.showsCursor, this.cursorShape] = [true, undefined];
      return false;
    };
    parser.registerCsiHandler({ intermediates: "!", final: "p" }, resetCursor);
    parser.registerEscHandler({ final: "c" }, () => {
      this.hasSgrMouse = false;
      this.normal.forgetAll();
      return resetCursor();
    });
  }
}

import type { IBufferLine, Terminal } from "@xterm/headless";
import { CSI } from "../ansi/sequences.js";
import { anArray, lookUp } from "../base/check.js";
import type { Theme } from "../color/theme.js";
import { type WidthBehavior, widthProvider } from "../emulation/width-profiles.js";
import { answerColorQueries, loadXterm } from "../emulation/xterm.js";
import type { Span } from "../style/parse.js";
import { createRewriter, QUIRKS, type Quirk } from "./quirks.js";
import { spansOf } from "./spans.js";

/** The kind of terminal to imitate. */
export interface TerminalProfile {
  /** The height of the window, in rows. Default 24. */
  rows?: number | undefined;
  /** The width of the window, in columns. Default 80. */
  cols?: number | undefined;
  /** How the terminal measures the width of text. Default `"graphemes"`. */
  widths?: WidthBehavior | undefined;
  /** The colours that the terminal reports. Without a theme, it does not answer colour queries. */
  theme?: Theme | undefined;
  /** Whether the terminal supports kitty's keyboard protocol. */
  kittyKeys?: boolean | undefined;
  /** How long the terminal takes to answer a query, in milliseconds. Default 0. With `Infinity`, it never answers. */
  replyDelay?: number | undefined;
  /**
   * The faults of real terminals to imitate. If this option is set, even to an empty array, the terminal does not
   * identify itself as xterm.js.
   */
  quirks?: readonly Quirk[] | undefined;
}

/** The private modes that are reported by name, and the state in which each counts as switched on. */
const MODE_NAMES = new Map<unknown, [name: string, whenSet: boolean]>([
  [7, ["noWrap", false]],
  [25, ["hiddenCursor", false]],
  [1000, ["mouse", true]],
  [1002, ["mouse", true]],
  [1003, ["mouse", true]],
  [1004, ["focus", true]],
  [1006, ["sgrMouse", true]],
  [1049, ["altScreen", true]],
  [2004, ["paste", true]],
  [2026, ["synchronizedOutput", true]],
  [2027, ["graphemes", true]],
  [2031, ["themeReports", true]],
]);

/** xterm.js, with the behaviour of a profile and a record of the modes that are on. */
export class Emulator {
  readonly xterm: Terminal;
  theme: Theme | undefined;
  readonly #modes = new Set<string>();
  readonly #kittyStacks = { normal: 0, alternate: 0 };
  readonly #rewrite: ((chunk: string | Uint8Array) => string) | undefined;

  constructor(
    { rows = 24, cols = 80, widths = "graphemes", theme, kittyKeys, replyDelay = 0, quirks }: TerminalProfile,
    send: (reply: string) => void,
  ) {
    this.theme = theme;
    const imitations = anArray("quirks", quirks ?? []).map((quirk) => lookUp("quirk", quirk, QUIRKS));
    this.#rewrite = quirks && createRewriter(imitations);
    const Xterm = loadXterm("termstack/testing", "npm install --save-dev");
    this.xterm = new Xterm({ rows, cols, allowProposedApi: true, scrollback: 10_000, logLevel: "off" });
    for (const { options } of imitations) Object.assign(this.xterm.options, options);
    if (quirks) this.xterm.parser.registerCsiHandler({ prefix: ">", final: "c" }, () => true);
    this.xterm.unicode.register(widthProvider(widths));
    this.xterm.unicode.activeVersion = widths;
    this.xterm.onData((reply) => {
      const delay = imitations.reduce((sum, quirk) => sum + (quirk.delay?.(reply) ?? 0), replyDelay);
      if (delay === 0) send(reply);
      else if (delay < Infinity) setTimeout(send, delay, reply);
    });
    this.#recordModes();
    this.#answerThemeQueries();
    if (kittyKeys) this.#offerKittyKeys();
  }

  /** Resolves once everything written so far has been shown. */
  write(data: string | Uint8Array = ""): Promise<void> {
    return new Promise((resolve) => this.xterm.write(this.#rewrite?.(data) ?? data, resolve));
  }

  get modes(): string[] {
    const kitty = this.#kittyStacks.normal + this.#kittyStacks.alternate > 0 ? ["kittyKeys"] : [];
    return [...this.#modes, ...kitty].sort();
  }

  /** The rows of the screen, after those of the scrollback if asked. */
  #rows(withScrollback: boolean): IBufferLine[] {
    const buffer = this.xterm.buffer.active;
    const first = withScrollback ? 0 : buffer.baseY;
    return Array.from(
      { length: buffer.baseY + this.xterm.rows - first },
      (_, y) => buffer.getLine(first + y) as IBufferLine,
    );
  }

  lines(withScrollback = false): string[] {
    const lines = this.#rows(withScrollback).map((line) => line.translateToString(false, 0, this.xterm.cols).trimEnd());
    return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
  }

  spans(): Span[][] {
    return spansOf(this.xterm);
  }

  #reply(text: string): true {
    this.xterm.input(text, false);
    return true;
  }

  /** The handlers return false, so that xterm.js goes on to act on each sequence itself. */
  #recordModes(): void {
    const { parser } = this.xterm;
    const record = (name: string, on: boolean) => this.#modes[on ? "add" : "delete"](name) && false;
    for (const final of ["h", "l"]) {
      parser.registerCsiHandler({ prefix: "?", final }, (codes) => {
        for (const [name, whenSet] of codes.flatMap((code) =>
          MODE_NAMES.has(code) ? [MODE_NAMES.get(code) as [string, boolean]] : [],
        )) {
          record(name, whenSet === (final === "h"));
        }
        return false;
      });
    }
    parser.registerCsiHandler({ final: "r" }, ([top, bottom]) =>
      record("scrollRegion", Number(top) > 1 || (Number(bottom) > 0 && Number(bottom) < this.xterm.rows)),
    );
    parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([shape]) =>
      record("cursorShape", Number(shape) > 0),
    );
    parser.registerCsiHandler({ prefix: ">", final: "m" }, ([, level]) => record("modifyOtherKeys", Number(level) > 0));
    parser.registerOscHandler(9, (body) => body.startsWith("4;") && record("taskbar", body[2] !== "0"));
  }

  #answerThemeQueries(): void {
    const { parser } = this.xterm;
    answerColorQueries(this.xterm, () => this.theme);
    parser.registerCsiHandler(
      { prefix: "?", intermediates: "$", final: "p" },
      ([mode]) => mode === 2031 && this.theme !== undefined && this.#reply(`${CSI}?2031;2$y`),
    );
  }

  #offerKittyKeys(): void {
    const { parser, buffer } = this.xterm;
    const change = (by: number) => {
      this.#kittyStacks[buffer.active.type] = Math.max(0, this.#kittyStacks[buffer.active.type] + by);
      return true;
    };
    parser.registerCsiHandler({ prefix: "?", final: "u" }, () => this.#reply(`${CSI}?0u`));
    parser.registerCsiHandler({ prefix: ">", final: "u" }, () => change(1));
    parser.registerCsiHandler({ prefix: "<", final: "u" }, () => change(-1));
  }
}

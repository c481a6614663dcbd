import { aString, knownOptions, limit, whole } from "../base/check.js";
import { resolveIndex } from "../base/numbers.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { measure } from "../text/measure.js";
import { pad, sub } from "../text/slice.js";
import type { Widths } from "../text/widths.js";
import {
  boundaryAfter,
  graphemeCount,
  nextBoundary,
  nextWordEnd,
  nextWordStart,
  previousBoundary,
  previousWordStart,
  type WordRules,
} from "./boundaries.js";
import { DEFAULT_DELIMITERS, editable } from "./editable.js";
import { Editor } from "./editor.js";
import { locate, rowsOf, shownText } from "./rows.js";

/** Options of {@link EditLine}. */
export interface EditLineOptions {
  /** The text to start with. */
  value?: string | undefined;
  /** The grapheme that the cursor starts on, from 1. Default -1, the end. */
  position?: number | undefined;
  /**
   * The characters that separate words. Default: white space, `│`, and ASCII punctuation except `([{_` and the
   * backtick.
   */
  wordDelimiters?: string | undefined;
  /** The terminal whose character widths are used. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

/** Options of `editLine.format`. */
export interface FormatOptions {
  /** The width of a row, in columns. Default 80. */
  width?: number | undefined;
  /** The columns available on the first row, for example after a prompt. Default: `width`. */
  firstWidth?: number | undefined;
  /** Breaks rows after a word delimiter where possible. Default true. */
  wordWrap?: boolean | undefined;
  /** Pads rows with spaces to the full width. Default true. */
  pad?: boolean | undefined;
  /** Pads the last row with spaces to the full width. Default: the value of `pad`. */
  padLast?: boolean | undefined;
  /**
   * When the cursor is at the end of a full last row, keeps it in column `width + 1` instead of moving it to a new row.
   */
  noNewCursorLine?: boolean | undefined;
}

/** The result of `editLine.format`. */
export interface Formatted {
  /** The rows. */
  lines: string[];
  /** The cursor's row, from 1. */
  row: number;
  /** The cursor's column, from 1. On the first row it includes the columns that `firstWidth` leaves out. */
  col: number;
}

/**
 * Editable text with a cursor. Editing works by grapheme. The cursor position runs from 1 to one past the end. Editing
 * methods return the `EditLine` for chaining, and stop at the ends of the text without an error. Counts default to 1.
 * Tabs and line breaks are kept, and other control characters are dropped.
 */
export class EditLine {
  readonly #terminal: Terminal | undefined;
  readonly #widths: Widths;
  readonly #delimiters: string;
  readonly #editor = new Editor({ multiline: true });

  constructor(valueOrOptions: string | EditLineOptions = "") {
    const options = typeof valueOrOptions === "string" ? { value: valueOrOptions } : valueOrOptions;
    knownOptions("EditLine", options, ["value", "position", "wordDelimiters", "terminal"]);
    this.#terminal = options.terminal;
    this.#widths = coreOf(options.terminal).widths;
    this.#delimiters = aString("wordDelimiters", options.wordDelimiters ?? DEFAULT_DELIMITERS);
    this.#editor.reset(editable(aString("value", options.value ?? "")));
    this.gotoIndex(options.position ?? -1);
  }

  /** The text. */
  toString(): string {
    return this.#text;
  }

  /** The cursor's grapheme, from 1. */
  posChar(): number {
    return graphemeCount(this.#text.slice(0, this.#editor.caret), this.#widths) + 1;
  }

  /** The cursor's column, from 1. */
  posCol(): number {
    return measure(shownText(this.#text.slice(0, this.#editor.caret)), this.#widths) + 1;
  }

  /** The number of graphemes. */
  lenChar(): number {
    return graphemeCount(this.#text, this.#widths);
  }

  /** The number of columns. */
  lenCol(): number {
    return measure(shownText(this.#text), this.#widths);
  }

  /** Inserts text before the cursor. */
  insert(text: string): this {
    this.#editor.insert(aString("text", text));
    return this;
  }

  /** Inserts one code point. */
  insertCp(codePoint: number): this {
    return this.insert(String.fromCodePoint(whole("code point", codePoint, 0, 0x10ffff)));
  }

  /** Replaces all the text, and puts the cursor at its end. */
  replace(text: string): this {
    this.#editor.text = aString("text", text);
    return this;
  }

  /** Removes all the text. */
  clear(): this {
    return this.replace("");
  }

  /** Moves left. */
  left(count = 1): this {
    return this.#goto(this.#walk(count, (at) => this.#previous(at)));
  }

  /** Moves right. */
  right(count = 1): this {
    return this.#goto(this.#walk(count, (at) => this.#next(at)));
  }

  /** Moves to the start of a word on the left. */
  leftWord(count = 1): this {
    return this.#goto(this.#walk(count, (at) => previousWordStart(this.#text, at, this.#rules)));
  }

  /** Moves to the start of a word on the right. */
  rightWord(count = 1): this {
    return this.#goto(this.#walk(count, (at) => nextWordStart(this.#text, at, this.#rules)));
  }

  /** Moves to the start. */
  gotoHome(): this {
    return this.#goto(0);
  }

  /** Moves past the end. */
  gotoEnd(): this {
    return this.#goto(this.#text.length);
  }

  /** Moves to a grapheme, from 1. Negative indexes count from the end, which is -1. */
  gotoIndex(index: number): this {
    if (whole("position", index) === -1) return this.gotoEnd();
    return this.#goto(boundaryAfter(this.#text, resolveIndex(Math.floor(index), this.lenChar() + 1) - 1, this.#widths));
  }

  /** Erases before the cursor. */
  backspace(count = 1): this {
    return this.#erase(this.#walk(count, (at) => this.#previous(at)));
  }

  /** Erases from the cursor on. */
  delete(count = 1): this {
    return this.#erase(this.#walk(count, (at) => this.#next(at)));
  }

  /** Erases back to the start of a word, and saves the erased text for `yank`. */
  backspaceWord(count = 1): this {
    return this.#kill(this.#walk(count, (at) => previousWordStart(this.#text, at, this.#rules)));
  }

  /** Erases up to the end of a word, and saves the erased text for `yank`. */
  deleteWord(count = 1): this {
    return this.#kill(this.#walk(count, (at) => nextWordEnd(this.#text, at, this.#rules)));
  }

  /** Erases back to the start, or to a line break, and saves the erased text for `yank`. */
  backspaceToStart(): this {
    this.#editor.erase("lineStart", true);
    return this;
  }

  /** Erases up to the end, or to a line break, and saves the erased text for `yank`. */
  deleteToEnd(): this {
    this.#editor.erase("lineEnd", true);
    return this;
  }

  /** Inserts the text that was last erased by `backspaceWord`, `deleteWord`, `backspaceToStart` or `deleteToEnd`. */
  yank(): this {
    this.#editor.yank();
    return this;
  }

  /** Undoes the last change. Up to 1,000 changes can be undone. */
  undo(): this {
    this.#editor.undo();
    return this;
  }

  /** A new line of graphemes `first` to `last`, from 1 and inclusive. Negative indexes count from the end. */
  subChar(first: number, last = -1): EditLine {
    const value = sub(this.#text, whole("index", first), whole("index", last), this.#widths);
    return new EditLine({ value, wordDelimiters: this.#delimiters, terminal: this.#terminal });
  }

  /** The text as rows, and where the cursor is in them. */
  format(options: FormatOptions = {}): Formatted {
    knownOptions("format", options, ["width", "firstWidth", "wordWrap", "pad", "padLast", "noNewCursorLine"]);
    const { wordWrap = true, pad: pads = true, padLast = pads } = options;
    const width = whole("width", options.width ?? 80, 1);
    const firstWidth = whole("firstWidth", options.firstWidth ?? width, 0, width);
    const offset = this.#editor.caret;
    const addsCursorRow = offset === this.#text.length && !options.noNewCursorLine;
    const rules = { width, firstWidth, delimiters: wordWrap ? this.#delimiters : "", addsCursorRow };
    const rows = rowsOf(this.#text, rules, this.#widths);
    const lines = rows.map(({ start, end }, y) => {
      const line = shownText(this.#text.slice(start, end));
      return (y === rows.length - 1 ? padLast : pads) ? pad(line, y ? width : firstWidth, "left", this.#widths) : line;
    });
    const { y, x } = locate(this.#text, rows, offset, this.#widths);
    return { lines, row: y + 1, col: x + 1 + (y === 0 ? width - firstWidth : 0) };
  }

  #next(at: number): number {
    return nextBoundary(this.#text, at, this.#widths);
  }

  #previous(at: number): number {
    return previousBoundary(this.#text, at, this.#widths);
  }

  get #rules(): WordRules {
    return { delimiters: this.#delimiters, widths: this.#widths };
  }

  #walk(count: number, step: (at: number) => number): number {
    let at = this.#editor.caret;
    for (let left = limit("count", count), before = -1; left > 0 && at !== before; left--)
      [before, at] = [at, step(at)];
    return at;
  }

  get #text(): string {
    return this.#editor.text;
  }

  #goto(offset: number): this {
    this.#editor.moveTo(offset);
    return this;
  }

  #erase(to: number, kills = false): this {
    this.#editor.eraseTo(to, kills);
    return this;
  }

  #kill(to: number): this {
    return this.#erase(to, true);
  }
}

import { aFlag, aString, limit } from "../base/check.js";
import { clamp } from "../base/numbers.js";
import type { InputEvent, KeyEvent } from "../input/events.js";
import { Reader } from "../text/reader.js";
import { type WidthProfile, Widths } from "../text/widths.js";
import { boundaryAfter, graphemeCount } from "./boundaries.js";
import { cursorOf, DEFAULT_DELIMITERS, EditLine, editable, editableLine } from "./edit-line.js";
import { locate, type Row, rowsOf, shownText } from "./rows.js";

/** What `cli.prompt` and `TextInput` have in common. */
export interface EditingOptions {
  /** The text to start with. */
  value?: string;
  /** The grapheme that the cursor starts on, from 1. Default -1, the end. */
  position?: number;
  /** The most graphemes that it holds. Default: no limit. */
  maxLength?: number;
  /** The characters that separate words. */
  wordDelimiters?: string;
  /** Shown while there is no text. */
  placeholder?: string;
  /** Allows line breaks. */
  multiline?: boolean;
  /** Breaks rows between words, and not wherever they are full. */
  wordWrap?: boolean;
}

// biome-ignore format: a list
export const EDITING_OPTIONS = ["value", "position", "maxLength", "wordDelimiters", "placeholder", "multiline", "wordWrap"];

// biome-ignore format: one action a line
const ACTIONS = {
  left: ["left", "ctrl+b"],
  right: ["right", "ctrl+f"],
  leftWord: ["ctrl+left", "alt+left", "alt+b"],
  rightWord: ["ctrl+right", "alt+right", "alt+f"],
  gotoHome: ["ctrl+home"],
  gotoEnd: ["ctrl+end"],
  backspace: ["backspace", "shift+backspace", "ctrl+h"],
  delete: ["delete", "ctrl+d"],
  backspaceWord: ["ctrl+w", "alt+backspace", "ctrl+backspace"],
  deleteWord: ["alt+d", "ctrl+delete"],
  backspaceToStart: ["ctrl+u"],
  deleteToEnd: ["ctrl+k"],
  clear: ["ctrl+l"],
  yank: ["ctrl+y"],
  undo: ["ctrl+_", "ctrl+/", "ctrl+-", "super+z"],
} as const;

const ACTION_OF_KEY = new Map<string, keyof typeof ACTIONS>(
  Object.entries(ACTIONS).flatMap(([action, keys]) => keys.map((key) => [key, action as keyof typeof ACTIONS])),
);

/** Graphemes end in the same places on every terminal. */
const anyWidths = new Widths();

/** An `EditLine` with its keys, and the rows that show it. */
export class Editor {
  line: EditLine;
  readonly multiline: boolean;
  readonly placeholder: string;
  /** Called when text is refused for `maxLength`. */
  onFull: (() => void) | undefined;
  readonly #maxLength: number;
  readonly #wordDelimiters: string;
  /** Where rows may break. */
  readonly #delimiters: string;
  readonly #mask: string | undefined;
  #laidOut: { text: string; width: number; firstWidth: number; profile: WidthProfile; rows: Row[] } | undefined;
  #widths = anyWidths;
  #top = 0;
  /** The column that moving up and down aims for, while the cursor stays where that left it. */
  #goal: { x: number; offset: number } | undefined;

  constructor(options: EditingOptions, mask?: string) {
    const { position, wordDelimiters = DEFAULT_DELIMITERS } = options;
    this.multiline = aFlag("multiline", options.multiline);
    this.placeholder = aString("placeholder", options.placeholder ?? "");
    this.#maxLength = limit("maxLength", options.maxLength ?? Infinity);
    this.#mask = mask === undefined ? undefined : editable(aString("mask", mask));
    // Moving by word would give away where a secret has its spaces.
    this.#wordDelimiters = mask === undefined ? wordDelimiters : "";
    this.#delimiters = aFlag("wordWrap", options.wordWrap) ? this.#wordDelimiters : "";
    const value = this.#fitted(aString("value", options.value ?? ""));
    this.line = new EditLine({ value, position, wordDelimiters: this.#wordDelimiters });
  }

  get text(): string {
    return this.line.toString();
  }

  set text(text: string) {
    this.line.replace(this.#fitted(text));
  }

  /** Replaces the text, and forgets what could be undone or yanked: it may have been a secret. */
  reset(text: string): void {
    this.line = new EditLine({ value: this.#fitted(text), wordDelimiters: this.#wordDelimiters });
  }

  insert(text: string): void {
    const { offset } = cursorOf(this.line);
    this.line.insert(this.#fitted(text, this.text.slice(0, offset), this.text.slice(offset)));
  }

  /** Whether `handle` would take this key. */
  takes({ name, text }: KeyEvent): boolean {
    return text !== undefined || ACTION_OF_KEY.has(name) || ["home", "end", "ctrl+a", "ctrl+e"].includes(name);
  }

  /** Returns whether the event is one of the editor's. */
  handle(event: InputEvent): boolean {
    if (event.type !== "key" && event.type !== "paste") return false;
    const name = event.type === "key" ? event.name : "";
    const action = ACTION_OF_KEY.get(name);
    const cursor = cursorOf(this.line);
    if (action) this.line[action]();
    else if (name === "home" || name === "ctrl+a")
      cursor.offset = this.text.slice(0, cursor.offset).lastIndexOf("\n") + 1;
    else if (name === "end" || name === "ctrl+e") cursor.offset = `${this.text}\n`.indexOf("\n", cursor.offset);
    else if (event.text !== undefined) this.insert(event.text);
    else return false;
    // Only a yank can get past the limit.
    if (action === "yank" && this.line.lenChar() > this.#maxLength) this.line.undo();
    return true;
  }

  /** At most `height` rows around the caret, which is counted from the first of them. */
  show(height: number, width: number, firstWidth: number, widths: Widths) {
    const { text, offset } = this.#masked();
    this.#widths = widths;
    const rows = this.#rowsFor(text, width, firstWidth);
    const { y, x } = locate(text, rows, offset, widths);
    const top = clamp(Math.min(this.#top, rows.length - height), Math.max(0, y - height + 1), y);
    this.#top = top;
    const lines = rows.slice(top, top + height).map(({ start, end }) => shownText(text.slice(start, end)));
    return { lines, caret: { y: y - top, x }, top, total: rows.length };
  }

  /** Moves the caret down by rows as last shown, or up. Returns whether there was a row to go to. */
  moveDown(count: number): boolean {
    const rows = this.#currentRows();
    const { text, offset } = this.#masked();
    const { y, x } = locate(text, rows, offset, this.#widths);
    const target = clamp(y + count, 0, rows.length - 1);
    if (target === y) return false;
    const goal = this.#goal?.offset === offset ? this.#goal.x : x;
    this.placeCaret(target - this.#top, goal);
    this.#goal = { x: goal, offset: this.#masked().offset };
    return true;
  }

  /** Moves the caret to the row that lies so far, from 0 to 1, into the text. */
  moveToFraction(fraction: number): void {
    this.placeCaret(Math.round(fraction * (this.#currentRows().length - 1)) - this.#top, 0);
  }

  /** Puts the caret on the cell that is nearest to one of those last shown. */
  placeCaret(y: number, x: number): void {
    const rows = this.#currentRows();
    const index = clamp(this.#top + y, 0, rows.length - 1);
    const { start, end } = rows[index];
    const { text } = this.#masked();
    const reader = new Reader(shownText(text.slice(start, end)), this.#widths);
    // The end of a row that wraps is the start of the next.
    const last = rows[index + 1]?.start === end ? end - 1 : end;
    let offset = start;
    for (let used = 0; reader.next() && used + reader.width <= x && start + reader.end <= last; used += reader.width)
      offset = start + reader.end;
    if (this.#mask === undefined) cursorOf(this.line).offset = offset;
    else if (this.#mask !== "") this.line.gotoIndex(1 + offset / this.#mask.length);
  }

  /** Keys may come faster than frames, so the text can have changed since it was shown. */
  #currentRows(): Row[] {
    const { width = Infinity, firstWidth = width } = this.#laidOut ?? {};
    return this.#rowsFor(this.#masked().text, width, firstWidth);
  }

  #rowsFor(text: string, width: number, firstWidth: number): Row[] {
    const { profile } = this.#widths;
    const old = this.#laidOut;
    if (old?.text === text && old.width === width && old.firstWidth === firstWidth && old.profile === profile)
      return old.rows;
    const rows = rowsOf(text, { width, firstWidth, delimiters: this.#delimiters, addsCursorRow: true }, this.#widths);
    this.#laidOut = { text, width, firstWidth, profile, rows };
    return rows;
  }

  #masked(): { text: string; offset: number } {
    if (this.#mask === undefined) return { text: this.text, offset: cursorOf(this.line).offset };
    return { text: this.#mask.repeat(this.line.lenChar()), offset: this.#mask.length * (this.line.posChar() - 1) };
  }

  /** As much of `source` as fits between `before` and `after`. An accent that joins the text before it takes no room. */
  #fitted(source: string, before = "", after = ""): string {
    const text = this.multiline ? editable(source) : editableLine(source);
    if (before.length + text.length + after.length <= this.#maxLength) return text;
    const end =
      boundaryAfter(before + text, this.#maxLength - graphemeCount(after, anyWidths), anyWidths) - before.length;
    if (end < text.length) this.onFull?.();
    return text.slice(0, Math.max(0, end));
  }
}

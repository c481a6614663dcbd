import { BoundedCache } from "../base/cache.js";
import { type Anchor, endOf, isBefore, moveAnchor, START, type WrappedLines } from "../text/anchors.js";
import { measure } from "../text/measure.js";
import { Reader } from "../text/reader.js";
import { Widths } from "../text/widths.js";
import { boundaryAfter, graphemeCount } from "./boundaries.js";
import type { Editor } from "./editor.js";
import { type Row, rowsOf } from "./rows.js";

export interface RowOptions {
  /** Stands for each grapheme. */
  mask: string | undefined;
  wordWrap: boolean;
  tabWidth: number;
}

/** An editor's text as rows, and the window on them. Only the lines that are looked at are wrapped. */
export class EditorRows implements WrappedLines {
  top = START;
  readonly #editor: Editor;
  readonly #options: RowOptions;
  readonly #wrapped = new BoundedCache<string, Row[]>(4096);
  #shape = { width: Infinity, firstWidth: Infinity, widths: new Widths(), profile: {} };
  /** The column that moving up and down aims for, while the caret stays where that left it. */
  #goal: { x: number; offset: number } | undefined;

  constructor(editor: Editor, options: RowOptions) {
    this.#editor = editor;
    this.#options = options;
  }

  get length(): number {
    return this.#editor.doc.lines;
  }

  setShape(width: number, firstWidth: number, widths: Widths): void {
    const old = this.#shape;
    if (old.width === width && old.firstWidth === firstWidth && old.profile === widths.profile) return;
    this.#shape = { width, firstWidth, widths, profile: widths.profile };
    this.#wrapped.clear();
  }

  /** A line as it shows, which the offsets of its rows refer to. */
  textOf(line: number): string {
    const { text } = this.#editor.doc.line(line + 1);
    const { mask } = this.#options;
    return mask === undefined ? text : mask.repeat(graphemeCount(text, this.#shape.widths));
  }

  /** A piece of a line with its tabs as spaces, so that the caret can stand on them. */
  expanded(text: string): string {
    return text.includes("\t") ? text.replaceAll("\t", " ".repeat(this.#options.tabWidth)) : text;
  }

  rowsOf(line: number): Row[] {
    const text = this.textOf(line);
    const { width, firstWidth, widths } = this.#shape;
    if (width === Infinity) return [{ start: 0, end: text.length }];
    const isLast = line === this.length - 1;
    const key = `${Number(line === 0)}${Number(isLast)}${text}`;
    const { wordWrap, tabWidth } = this.#options;
    const delimiters = wordWrap ? this.#editor.rules.delimiters : "";
    const rules = { width, firstWidth: line === 0 ? firstWidth : width, delimiters, addsCursorRow: isLast, tabWidth };
    // Each key in a long line would otherwise leave a copy of it here.
    if (text.length > 1000 && this.#wrapped.size > 64 && !this.#wrapped.has(key)) this.#wrapped.clear();
    return this.#wrapped.get(key) ?? this.#wrapped.remember(key, rowsOf(text, rules, widths));
  }

  rowsIn(line: number): number {
    return this.rowsOf(line).length;
  }

  rowCount(enough: number): number {
    let count = 0;
    for (let line = 0; line < this.length && count < enough; line++) count += this.rowsIn(line);
    return count;
  }

  /** Where an offset of the text shows: its row, its column from 0, and its index in the line as that shows. */
  locate(offset: number): Anchor & { x: number; index: number } {
    const { number, from, text } = this.#editor.doc.lineAt(offset);
    const { widths } = this.#shape;
    const { mask } = this.#options;
    const line = number - 1;
    const index =
      mask === undefined ? offset - from : mask.length * graphemeCount(text.slice(0, offset - from), widths);
    const rows = this.rowsOf(line);
    const row = rows.findLastIndex(({ start }) => start <= index);
    return { line, row, index, x: measure(this.expanded(this.textOf(line).slice(rows[row].start, index)), widths) };
  }

  /** The offset that is nearest to a column of a row. */
  offsetAt({ line, row }: Anchor, x: number): number {
    const rows = this.rowsOf(line);
    const { start, end } = rows[row];
    const { widths } = this.#shape;
    const { mask, tabWidth } = this.#options;
    const reader = new Reader(this.textOf(line).slice(start, end), widths);
    // The end of a row that wraps is the start of the next.
    const last = row + 1 < rows.length ? end - 1 : end;
    let index = start;
    for (let used = 0; reader.next(); index = start + reader.end) {
      used += reader.first === 0x09 ? tabWidth : reader.width;
      if (used > x || start + reader.end > last) break;
    }
    const { from, text } = this.#editor.doc.line(line + 1);
    if (mask === undefined) return from + index;
    return from + (mask === "" ? text.length : boundaryAfter(text, index / mask.length, widths));
  }

  /** Scrolls the least that shows the caret in `height` rows, and leaves none of them empty that need not be. */
  followCaret(height: number): void {
    const caret = this.locate(this.#editor.caret);
    const lowest = moveAnchor(this, caret, 1 - height);
    const lastTop = moveAnchor(this, endOf(this), 1 - height);
    let top = moveAnchor(this, this.top, 0);
    if (isBefore(top, lowest)) top = lowest;
    if (isBefore(caret, top)) top = { line: caret.line, row: caret.row };
    this.top = isBefore(lastTop, top) ? lastTop : top;
  }

  /** Moves the caret down by rows, or up. Returns whether there was a row to go to. */
  moveDown(count: number, selects = false): boolean {
    const editor = this.#editor;
    const from = this.locate(editor.caret);
    const to = moveAnchor(this, from, count);
    if (to.line === from.line && to.row === from.row) return false;
    const x = this.#goal?.offset === editor.caret ? this.#goal.x : from.x;
    editor.moveTo(this.offsetAt(to, x), selects);
    this.#goal = { x, offset: editor.caret };
    return true;
  }
}

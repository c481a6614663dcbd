import { BoundedCache } from "../base/cache.js";
import { firstWhere } from "../base/numbers.js";
import { type Anchor, endOf, moveAnchor, START, type WrappedLines } from "../text/anchors.js";
import { isPrintableAscii, measure } from "../text/measure.js";
import { Reader } from "../text/reader.js";
import { truncate } from "../text/slice.js";
import { Widths } from "../text/widths.js";
import { boundaryAfter, graphemeCount } from "./boundaries.js";
import type { Chip } from "./chips.js";
import type { Editor } from "./editor.js";
import { RowCounts } from "./row-counts.js";
import { type Row, rowsOf } from "./rows.js";

export interface RowOptions {
  /** The text to show in place of each grapheme. */
  mask: string | undefined;
  wordWrap: boolean;
  tabWidth: number;
}

interface ShownLine {
  /** The line before masking. */
  source: string;
  text: string;
  /** The last line has room for the caret after its text, so it may wrap differently. */
  isLast: boolean;
  rows: Row[] | undefined;
}

/** Where an offset of the text is shown: its row, its column `x` from 0, and its `index` in the shown line. */
type Place = Readonly<Anchor & { x: number; index: number }>;

/** Some consecutive lines. */
interface Block {
  /** Whether the text has been edited in or above these lines since they were read. */
  isStale: boolean;
  lines: ShownLine[];
}

/** Lines are read from the rope this many at a time. */
const BLOCK = 16;

/** Distances up to this many rows are walked row by row. For longer distances, all rows are counted once. */
const NEAR = 500;

/** An editor's text as display rows. Lines are wrapped lazily, when their rows are requested. */
export class EditorRows implements WrappedLines {
  readonly #editor: Editor;
  #options: RowOptions = { mask: undefined, wordWrap: false, tabWidth: 1 };
  readonly #wrapped = new BoundedCache<string, Row[]>(4096);
  #counts: RowCounts | undefined;
  /** A cache of lines. Each frame requests a line several times, and each lookup in the rope is a search. */
  readonly #blocks = new BoundedCache<number, Block>(64);
  /** The last result of `locate`, because a frame asks for the caret's place several times. */
  #located: { doc: Editor["doc"]; offset: number; place: Place } | undefined;
  #shape = { width: Infinity, firstWidth: Infinity, widths: new Widths(), profile: {} };
  /** The goal column for moving up and down. It applies while the caret stays where the last vertical move left it. */
  #goal: { x: number; offset: number } | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  configure(options: RowOptions): void {
    this.#options = options;
    this.#forget();
  }

  /** Call when the lines from this index on may have changed. */
  forgetFrom(line: number): void {
    this.#blocks.forEach((block, first) => {
      block.isStale ||= first + BLOCK > line;
    });
  }

  get length(): number {
    return this.#editor.doc.lines;
  }

  setShape(width: number, firstWidth: number, widths: Widths): void {
    const old = this.#shape;
    if (old.width === width && old.firstWidth === firstWidth && old.profile === widths.profile) return;
    this.#shape = { width, firstWidth, widths, profile: widths.profile };
    this.#forget();
  }

  /** Returns a line as it is displayed. The offsets of the line's rows refer to this text. */
  textOf(line: number): string {
    return this.#lineAt(line).text;
  }

  /**
   * Replaces chips with their labels in a piece of a line. Replaces tabs with spaces, so that the caret can be placed
   * there.
   */
  expanded(piece: string): string {
    const { chips } = this.#editor;
    const text = chips.isEmpty ? piece : chips.expand(piece, (chip) => this.labelOf(chip));
    return text.includes("\t") ? text.replaceAll("\t", " ".repeat(this.#options.tabWidth)) : text;
  }

  /** A chip is never broken, so its label has to fit in a row. */
  labelOf({ label }: Chip): string {
    const { width, widths } = this.#shape;
    return width === Infinity ? label : truncate(label, Math.max(1, width - 1), widths);
  }

  rowsOf(line: number): Row[] {
    const shown = this.#lineAt(line);
    shown.rows ??= this.#wrap(shown.text, line === 0, shown.isLast);
    return shown.rows;
  }

  rowsIn(line: number): number {
    return this.rowsOf(line).length;
  }

  rowCount(enough: number): number {
    if (enough > NEAR) return this.#rowsAbove(this.length);
    let count = 0;
    for (let line = 0; line < this.length && count < enough; line++) count += this.rowsIn(line);
    return count;
  }

  /**
   * Returns the row that is `count` rows below `from`, or above if `count` is negative. Stops at the first or last row.
   */
  move(from: Anchor, count: number): Anchor {
    if (Math.abs(count) <= NEAR) return moveAnchor(this, from, count);
    const row = this.#rowsAbove(from.line) + from.row + count;
    if (row <= 0) return START;
    const line = firstWhere(this.length, (at) => this.#rowsAbove(at + 1) > row);
    return line < this.length ? { line, row: row - this.#rowsAbove(line) } : endOf(this);
  }

  rowsAbove(anchor: Anchor): number {
    return this.distance(START, anchor);
  }

  /** How many rows `to` is below `from`. It is negative if `to` comes first. */
  distance(from: Anchor, to: Anchor): number {
    if (to.line < from.line) return -this.distance(to, from);
    let rows = to.row - from.row;
    if (to.line - from.line > NEAR) return rows + this.#rowsAbove(to.line) - this.#rowsAbove(from.line);
    for (let line = from.line; line < to.line; line++) rows += this.rowsIn(line);
    return rows;
  }

  locate(offset: number): Place {
    const { doc } = this.#editor;
    if (this.#located?.doc !== doc || this.#located.offset !== offset)
      this.#located = { doc, offset, place: this.#placeOf(offset) };
    return this.#located.place;
  }

  #placeOf(offset: number): Place {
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
      used += reader.first === 0x09 ? tabWidth : (this.#chipWidth(reader.first) ?? reader.width);
      if (used > x || start + reader.end > last) break;
    }
    const { from, text } = this.#editor.doc.line(line + 1);
    if (mask === undefined) return from + index;
    return from + (mask === "" ? text.length : boundaryAfter(text, index / mask.length, widths));
  }

  /** Moves the caret down by `count` rows, or up if `count` is negative. Returns whether there was a row to move to. */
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

  #chipWidth(codePoint: number): number | undefined {
    const chip = this.#editor.chips.at(codePoint);
    return chip && measure(this.labelOf(chip), this.#shape.widths);
  }

  #forget(): void {
    this.#wrapped.clear();
    this.#blocks.clear();
    this.#counts = this.#located = undefined;
  }

  #lineAt(line: number): ShownLine {
    const first = line - (line % BLOCK);
    const known = this.#blocks.get(first);
    return (known?.isStale === false ? known : this.#readBlock(first, known)).lines[line - first];
  }

  /** Lines that an edit has not changed keep their rows. */
  #readBlock(first: number, before: Block | undefined): Block {
    const { doc } = this.#editor;
    const lines: ShownLine[] = [];
    const count = doc.lines;
    const sources = doc.sliceString(doc.line(first + 1).from, doc.line(Math.min(count, first + BLOCK)).to).split("\n");
    for (let at = 0; at < sources.length; at++) {
      const source = sources[at];
      const isLast = first + at === count - 1;
      const old = before?.lines[at];
      const isSame = old?.source === source && old.isLast === isLast;
      lines.push(isSame ? old : { source, text: this.#masked(source), isLast, rows: undefined });
    }
    return this.#blocks.remember(first, { isStale: false, lines });
  }

  #masked(text: string): string {
    const { mask } = this.#options;
    return mask === undefined ? text : mask.repeat(graphemeCount(text, this.#shape.widths));
  }

  #wrap(text: string, isFirst: boolean, isLast: boolean): Row[] {
    const { width, firstWidth, widths } = this.#shape;
    if (width === Infinity || (text.length < firstWidth && isPrintableAscii(text)))
      return [{ start: 0, end: text.length }];
    const key = `${Number(isFirst)}${Number(isLast)}${text}`;
    const { wordWrap, tabWidth } = this.#options;
    const delimiters = wordWrap ? this.#editor.rules.delimiters : "";
    const rules = {
      width,
      firstWidth: isFirst ? firstWidth : width,
      delimiters,
      addsCursorRow: isLast,
      tabWidth,
      widthOf: (codePoint: number) => this.#chipWidth(codePoint),
    };
    // Otherwise each key press in a long line would leave a copy of the line in the cache.
    if (text.length > 1000 && this.#wrapped.size > 64 && !this.#wrapped.has(key)) this.#wrapped.clear();
    return this.#wrapped.get(key) ?? this.#wrapped.remember(key, rowsOf(text, rules, widths));
  }

  #rowsAbove(line: number): number {
    this.#counts ??= new RowCounts((text) => this.#wrap(this.#masked(text), false, false).length);
    let rows = this.#counts.above(this.#editor.doc, line);
    // Correct the count for the first line, which has a prefix, and for the last line, which has room for the caret.
    for (const end of new Set([0, this.length - 1]))
      if (end < line) rows += this.rowsIn(end) - this.#wrap(this.textOf(end), false, false).length;
    return rows;
  }
}

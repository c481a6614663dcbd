import { clamp } from "../../base/numbers.js";
import { nextBoundary, wordAround } from "../../editing/boundaries.js";
import { clickCounter, type MouseEvent } from "../../input/events.js";
import { type Anchor, endOf, isBefore } from "../../text/anchors.js";
import { clean, measure, strip } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import type { Panel, View } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { widthsOf } from "./text-tools.js";
import type { WrappedText } from "./wrapped-text.js";

/** A column of a row's text, from 0. */
type Point = Anchor & { x: number };

/** What a `TextSelection` asks its widget. */
export interface TextWindow {
  /** The text that the widget shows. */
  text(): WrappedText;
  /** The row at the top of the widget. */
  top(): Anchor;
  /** The columns that a row's text, with its lead, has been moved to the left. */
  shiftOf(row: string): number;
  /** Scrolls, when a drag has reached an edge. */
  scrollBy(rows: number): void;
}

const SCROLL_INTERVAL = 60;
const countGlyphs = (text: string): number => text.replace(/[\s\x00-\x1f\x7f-\x9f]/g, "").length;

/** What the mouse has selected in a widget's text. */
export class TextSelection {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #window: TextWindow;
  readonly #countClick = clickCounter();
  /** What the press selected, and how far the drag has gone. Each is a range, since a double click takes whole words. */
  #ranges: { first: [Point, Point]; last: [Point, Point]; clicks: number; width: number } | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** Lets the mouse select text in `panel`, on a Screen that is `selectable`. */
  constructor(panel: Panel, window: TextWindow) {
    this.#panel = panel;
    this.#window = window;
    this.#context = defineWidget(panel, {
      selectedText: () => this.#text(),
      clearSelection: () => this.clear(),
      onUnmount: () => clearTimeout(this.#timer),
    });
  }

  /** Ends the selection. */
  clear(): void {
    clearTimeout(this.#timer);
    if (this.#ranges) this.#panel.invalidate();
    this.#ranges = undefined;
  }

  /** Call when lines have been dropped from the start. */
  shift(lines: number): void {
    const points = new Set(this.#ranges && [...this.#ranges.first, ...this.#ranges.last]);
    for (const point of points) point.line -= lines;
    if ([...points].some(({ line }) => line < 0)) this.clear();
  }

  /** Handles a press or a drag. Returns whether the event was one of those. */
  handle(event: MouseEvent): boolean {
    clearTimeout(this.#timer);
    if (!this.#context.isSelectable || event.button !== "left" || this.#window.text().length === 0) return false;
    if (event.action === "press") {
      const clicks = this.#countClick(event);
      const range = this.#rangeAt(event, clicks);
      this.#ranges = { first: range, last: range, clicks, width: this.#panel.innerWidth };
    } else if (event.action === "drag" && this.#ranges) {
      const { innerRow, innerHeight } = this.#panel;
      // At the window's edge the pointer cannot go past the text, so the first and last rows count too.
      const { rows } = this.#panel.terminal.size();
      const step =
        event.row < innerRow || event.row === 1
          ? -1
          : event.row >= innerRow + innerHeight || event.row === rows
            ? 1
            : 0;
      const staysInRow =
        this.#ranges.first[0].line === this.#rangeAt(event, 1)[0].line &&
        event.row >= innerRow &&
        event.row < innerRow + innerHeight;
      if (step !== 0 && !staysInRow) {
        this.#window.scrollBy(step);
        this.#timer = setTimeout(() => this.#context.signal && this.handle(event), SCROLL_INTERVAL).unref();
      }
      this.#ranges.last = this.#rangeAt(event, this.#ranges.clicks, true);
    } else return false;
    this.#panel.invalidate();
    return true;
  }

  /** Marks the selected part of a row that has been drawn from `col` on. */
  paint(view: View, y: number, col: number, place: Anchor): void {
    const span = this.#ranges && this.#span();
    if (span === undefined || this.#context.isPrinted) return;
    const [from, to] = span;
    if (isBefore(place, from) || isBefore(to, place)) return;
    const [start, end] = [isBefore(from, place) ? 0 : from.x, isBefore(place, to) ? Infinity : to.x];
    const widths = widthsOf(this.#panel);
    view.text(
      y,
      col + start,
      subColumns(this.#rowText(place) || " ", start + 1, end, true, widths),
      this.#panel.look.selection,
    );
  }

  #rowText({ line, row }: Anchor): string {
    return strip(clean(this.#window.text().rowsOf(line)[row] ?? "", widthsOf(this.#panel)));
  }

  #span(): [Point, Point] | undefined {
    const ranges = this.#ranges;
    // Other rows would be in those places now.
    if (ranges === undefined || ranges.width !== this.#panel.innerWidth) return undefined;
    const points = [...ranges.first, ...ranges.last].sort(
      (a, b) => a.line - b.line || a.row - b.row || Math.sign(a.x - b.x) || 0,
    );
    const [from, to] = [points[0], points[3]];
    const isEmpty = ranges.clicks === 1 && ranges.first === ranges.last;
    return isEmpty || to.line >= this.#window.text().length ? undefined : [from, to];
  }

  #rangeAt(event: MouseEvent, clicks: number, isDrag = false): [Point, Point] {
    const [text, top] = [this.#window.text(), this.#window.top()];
    const { innerRow, innerCol, innerHeight } = this.#panel;
    const widths = widthsOf(this.#panel);
    const y = isDrag ? clamp(event.row - innerRow, 0, innerHeight - 1) : event.row - innerRow;
    const place = text.move(top, y);
    if (clicks === 3 || text.isAtomic(place.line))
      return [
        { line: place.line, row: 0, x: 0 },
        { ...endOf(text, place.line), x: Infinity },
      ];
    const row = this.#rowText(place);
    const isBelowText = y > 0 && !isBefore(text.move(top, y - 1), place);
    const x = isBelowText
      ? Infinity
      : event.col - innerCol + this.#window.shiftOf(row) - measure(text.leadOf(place.line, place.row), widths);
    const index = x <= 0 ? 0 : subColumns(row, 1, x, false, widths).length;
    const [from, to] = clicks === 2 ? wordAround(row, index, widths) : [index, nextBoundary(row, index, widths)];
    const [start, end] = [from, to].map((at) => ({ ...place, x: measure(row.slice(0, at), widths) }));
    if (clicks === 1 || countGlyphs(row.slice(from, to)) === 0 || (from > 0 && to < row.length)) return [start, end];
    // The word may go on in other rows.
    const source = strip(text.at(place.line));
    const word = wordAround(source, this.#offsetOf(start, source, false), widths);
    const [before, upTo] = word.map((offset) => countGlyphs(source.slice(0, offset)));
    return [this.#pointOf(place.line, before, false), this.#pointOf(place.line, upTo, true)];
  }

  /** The place after so many characters of a line that are no spaces; for a start, after the spaces there too. */
  #pointOf(line: number, glyphs: number, isEnd: boolean): Point {
    const last = this.#window.text().rowsIn(line) - 1;
    let [row, left, index] = [0, glyphs + Number(!isEnd), 0];
    while (row < last && countGlyphs(this.#rowText({ line, row })) < left)
      left -= countGlyphs(this.#rowText({ line, row: row++ }));
    const shown = this.#rowText({ line, row });
    while (left > 0 && index < shown.length) left -= countGlyphs(shown[index++]);
    return { line, row, x: measure(shown.slice(0, index - Number(!isEnd)), widthsOf(this.#panel)) };
  }

  /** Rows have lost the spaces at their breaks and have their tabs as spaces, so a place is found by counting what is neither. */
  #offsetOf(point: Point, source: string, isEnd: boolean): number {
    if (point.x === Infinity && point.row >= this.#window.text().rowsIn(point.line) - 1) return source.length;
    const widths = widthsOf(this.#panel);
    const before = subColumns(this.#rowText(point), 1, point.x, false, widths);
    let glyphs = countGlyphs(before);
    for (let row = 0; row < point.row; row++) glyphs += countGlyphs(this.#rowText({ line: point.line, row }));
    let offset = 0;
    for (; glyphs > 0 && offset < source.length; offset++) glyphs -= countGlyphs(source[offset]);
    let spaces = before.length - before.trimEnd().length;
    if (point.x === 0 && point.row > 0 && !isEnd) spaces = Infinity;
    for (; spaces > 0 && /\s/.test(source[offset] ?? ""); spaces--) offset++;
    return offset;
  }

  #text(): string {
    const span = this.#span();
    if (span === undefined) return "";
    const text = this.#window.text();
    const [from, to] = span;
    const lines: string[] = [];
    for (let line = from.line; line <= to.line; line++) {
      const source = strip(text.at(line));
      const start = line === from.line ? this.#offsetOf(from, source, false) : 0;
      const marker = start === 0 && from.line < to.line ? text.markerOf(line) : "";
      lines.push(marker + text.copy(line, start, line === to.line ? this.#offsetOf(to, source, true) : source.length));
    }
    return lines.join("\n").replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, "");
  }
}

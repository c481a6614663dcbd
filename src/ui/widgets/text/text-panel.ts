import { aFlag, anArray, aString, invalid, limit, oneOf, whole } from "../../../base/check.js";
import type { InputEvent, MouseEvent } from "../../../input/events.js";
import { WHEEL_ROWS, wheelRows } from "../../../input/events.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { coreOf } from "../../../terminal/terminal.js";
import { type Anchor, atDepth, depthOf, endOf, isBefore, START, scrollExtent } from "../../../text/anchors.js";
import { inert, strip } from "../../../text/measure.js";
import type { WidthProfile } from "../../../text/widths.js";
import { wrap } from "../../../text/wrap.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { Scrollbar } from "../scrollbar.js";
import { TextLines } from "./text-lines.js";
import { type LineFormatter, TEXT_PANEL_OPTIONS, type TextPanelOptions } from "./text-panel-options.js";
import { findLine, markMatches, matches, type Pattern, searchPattern } from "./text-search.js";

const SIDEWAYS_STEP = 8;

/**
 * Scrolling text, such as a log or a file. Its keys are the arrows, Page Up and Down, Home and End, and `/`, `n` and `N`
 * to search. It takes the focus from Tab or a click, but not at the start, so it leaves the Screen's keys alone.
 */
export class TextPanel extends Panel {
  readonly #maxLines: number;
  readonly #follows: boolean;
  readonly #scrollStep: number;
  readonly #textAttr: Attr | undefined;
  readonly #highlightAttr: Attr | undefined;
  readonly #scrollbar: Scrollbar;
  readonly #context: WidgetContext;
  #lines = new TextLines();
  #formatter: LineFormatter = "truncate";
  #formattedFor: { width: number; profile: WidthProfile } | undefined;
  #top = START;
  #atEnd = false;
  #left = 0;
  #highlight: number | undefined;
  /** A scroll that has to wait for the panel to have a size. */
  #deferred: (() => void) | undefined;
  #pattern: Pattern | undefined;
  /** The search that is being typed. */
  #typing: string | undefined;

  constructor(options: TextPanelOptions = {}) {
    super(widgetOptions("TextPanel", options, TEXT_PANEL_OPTIONS));
    this.#context = defineWidget(this, {
      takesText: (event) => this.#typing !== undefined && !(event.type === "key" && event.name.startsWith("ctrl+")),
      contentHeight: (width, enough) => {
        this.#formatFor(width - this.#scrollbar.widthIn(width));
        return this.#lines.rowCount(enough) + Number(this.#typing !== undefined);
      },
      contentWidth: (enough) => this.#lines.widest(this.terminal.text.width, enough) + this.#scrollbar.widthIn(enough),
    });
    this.#maxLines = limit("maxLines", options.maxLines ?? Infinity, 1);
    this.#follows = aFlag("follow", options.follow);
    this.#scrollStep = whole("scrollStep", options.scrollStep ?? 1, 1);
    this.#textAttr = checkedAttr(options.textAttr);
    this.#highlightAttr = checkedAttr(options.highlightAttr);
    this.#scrollbar = new Scrollbar(this, options.scrollbar);
    this.setLineFormatter(options.lineFormatter ?? "truncate");
    this.setLines(options.lines ?? []);
    this.setHighlight(options.highlight);
    if (options.initialPosition !== undefined) this.setPosition(options.initialPosition);
    this.#context.focusable = options.focusable ?? "onRequest";
    this.bindKeys({
      up: () => this.scrollUp(),
      down: () => this.scrollDown(),
      pageup: () => this.pageUp(),
      pagedown: () => this.pageDown(),
      home: () => this.setPosition(1),
      end: () => this.scrollToEnd(),
      left: () => this.#scrollSideways(-SIDEWAYS_STEP),
      right: () => this.#scrollSideways(SIDEWAYS_STEP),
      "/": { desc: "Search", run: () => this.#type("") },
      n: () => this.findNext(),
      N: () => this.findPrevious(),
    });
  }

  /** Replaces the text, scrolls to its start and clears the highlight. Throws for more lines than `maxLines`. */
  setLines(lines: readonly string[]): void {
    const fresh = new TextLines();
    for (const line of anArray("lines", lines)) fresh.append(aString("line", line));
    if (fresh.length > this.#maxLines)
      throw invalid("number of lines", fresh.length, `at most maxLines, which is ${this.#maxLines}`);
    this.#lines = fresh;
    this.#formattedFor = this.#highlight = this.#deferred = undefined;
    this.#top = START;
    this.#left = 0;
    this.#atEnd = this.#follows;
    this.invalidate();
  }

  /** A copy of the lines. */
  getLines(): string[] {
    return Array.from({ length: this.#lines.length }, (_, index) => this.#lines.at(index));
  }

  /** Removes all text. */
  clearLines(): void {
    this.setLines([]);
  }

  /** Adds a line at the end, and with `jump` scrolls there. */
  addLine(line: string, jump = false): void {
    aString("line", line);
    // Without `follow`, a jump goes to the end as it is now, and does not stay with it.
    if (this.#atEnd && !this.#follows && !jump && this.#prepare()) this.#clampTop();
    this.#lines.append(line);
    const excess = this.#lines.length - this.#maxLines;
    if (excess > 0) {
      this.#lines.dropFirst(excess);
      this.#top = this.#top.line < excess ? START : { ...this.#top, line: this.#top.line - excess };
      this.#highlight =
        this.#highlight === undefined || this.#highlight < excess ? undefined : this.#highlight - excess;
    }
    if (jump) this.scrollToEnd();
    this.invalidate();
  }

  /** Changes how long lines become rows. The line at the top stays there. */
  setLineFormatter(formatter: LineFormatter): void {
    this.#formatter =
      typeof formatter === "function" ? formatter : oneOf("lineFormatter", formatter, ["truncate", "wrap", "wordWrap"]);
    this.#formattedFor = undefined;
    this.#left = 0;
    this.invalidate();
  }

  /** The number of display rows. With wrapping, this wraps every line. */
  getLineCount(): number {
    this.#prepare();
    return this.#lines.rowsAbove({ line: this.#lines.length, row: 0 });
  }

  /** The display row at the top, from 1. With wrapping, this wraps every line above it. */
  getPosition(): number {
    if (this.#prepare()) this.#clampTop();
    return this.#lines.rowsAbove(this.#top) + 1;
  }

  /** Scrolls display row `position`, from 1, to the top, as far as the text goes. */
  setPosition(position: number): void {
    const rows = limit("position", position, -Infinity) - 1;
    this.#scrollTo(() => this.#lines.move(START, rows));
  }

  /** The index of the line that display row `position` belongs to, if there is such a row. */
  getSourceLineIndex(position: number): number | undefined {
    const rows = whole("position", position) - 1;
    this.#prepare();
    const anchor = this.#lines.move(START, rows);
    return this.#lines.length > 0 && this.#lines.rowsAbove(anchor) === rows ? anchor.line : undefined;
  }

  /** Scrolls up by `scrollStep` rows. */
  scrollUp(): void {
    this.#scrollBy(() => -this.#scrollStep);
  }

  /** Scrolls down by `scrollStep` rows. */
  scrollDown(): void {
    this.#scrollBy(() => this.#scrollStep);
  }

  /** Scrolls up by the panel's height. */
  pageUp(): void {
    this.#scrollBy(() => -this.#page);
  }

  /** Scrolls down by the panel's height. */
  pageDown(): void {
    this.#scrollBy(() => this.#page);
  }

  /** Scrolls to the last line. */
  scrollToEnd(): void {
    this.#atEnd = true;
    this.#deferred = undefined;
    this.invalidate();
  }

  /** The index of the highlighted line. */
  getHighlight(): number | undefined {
    return this.#highlight;
  }

  /** Highlights the line at `index`, or none if there is no such line. `jump` scrolls the least that shows it. */
  setHighlight(index: number | undefined, jump = false): void {
    const line = index === undefined ? -1 : whole("highlight", index);
    this.#highlight = line >= 0 && line < this.#lines.length ? line : undefined;
    this.invalidate();
    if (!jump || this.#highlight === undefined) return;
    this.#scrollTo(() => {
      const start = { line: Math.min(this.#highlight ?? 0, this.#lines.length - 1), row: 0 };
      const lowest = this.#lines.move(endOf(this.#lines, start.line), 1 - this.#height);
      const top = isBefore(this.#top, lowest) ? lowest : this.#top;
      return isBefore(start, top) ? start : top;
    });
  }

  /**
   * Marks what matches, and highlights the first line that does, from the top of the view on. Returns that line's
   * index. A string without capitals matches either case; `""` ends the search.
   */
  search(query: string | RegExp): number | undefined {
    this.#pattern = searchPattern(query);
    this.setHighlight(undefined);
    return this.findNext();
  }

  /** Goes to the next line that matches, round at the end. Returns its index. */
  findNext(): number | undefined {
    return this.#find(1);
  }

  /** Goes to the previous line that matches. */
  findPrevious(): number | undefined {
    return this.#find(-1);
  }

  protected override paint(panelView: View): void {
    this.#prepare();
    const { isPrinted } = this.#context;
    if (!isPrinted) this.#clampTop();
    const lines = this.#lines;
    const area = panelView.sub(1, 1, this.#height, panelView.width);
    const view = area.sub(1, 1, area.height, area.width - this.#scrollbar.width, this.#textAttr);
    if (this.#textAttr) view.fill();
    if (this.#left > 0) this.#left = Math.min(this.#left, this.#overhang());
    const { firstVisibleRow, lastVisibleRow } = view;
    let { line, row: skipped } = lines.move(isPrinted ? START : this.#top, firstVisibleRow - 1);
    const hasRows = firstVisibleRow === 1 || lines.rowCount(firstVisibleRow) >= firstVisibleRow;
    for (let row = firstVisibleRow; hasRows && row <= lastVisibleRow && line < lines.length; line++, skipped = 0) {
      const rows = lines.rowsOf(line);
      for (let at = skipped; at < rows.length && row <= lastVisibleRow; at++)
        this.#paintRow(view, row++, rows[at], line === this.#highlight && !isPrinted);
    }
    if (this.#scrollbar.width > 0) this.#scrollbar.paint(area, ...scrollExtent(lines, this.#top, view.height));
    if (this.#typing === undefined) return;
    panelView.label(panelView.height, `/${this.#typing} `, { truncation: "left" });
    panelView.setCursor(panelView.height, Math.min(panelView.width, 2 + panelView.measure(this.#typing)));
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type === "mouse") return this.#handleMouse(event);
    const typed = this.#typing;
    if (typed === undefined || (event.type !== "key" && event.type !== "paste")) return false;
    if (event.text !== undefined) this.#type(typed + inert(event.text));
    else if (event.type === "key" && event.name === "backspace" && typed !== "")
      this.#type(this.terminal.text.sub(typed, 1, -2));
    else if (event.type === "key" && ["enter", "escape", "backspace", "tab"].includes(event.name)) {
      this.#type(undefined);
      this.search(event.name === "enter" ? typed : "");
    } else return false;
    return true;
  }

  get #height(): number {
    return this.innerHeight - (this.#typing === undefined || this.innerHeight < 2 ? 0 : 1);
  }

  #paintRow(view: View, row: number, text: string, highlighted: boolean): void {
    const attr = highlighted ? (this.#highlightAttr ?? this.look.selection) : undefined;
    if (attr) view.sub(row, 1, 1, view.width).fill(" ", attr);
    // Reversed, a line's own colours would break the bar into patches.
    view.text(row, 1 - this.#left, attr?.reverse ? strip(text) : text, attr);
    if (this.#pattern)
      markMatches(
        view,
        { row, col: 1 - this.#left },
        text,
        this.#pattern,
        this.look.match,
        coreOf(this.terminal).widths,
      );
  }

  #handleMouse(event: MouseEvent): boolean {
    const fraction = this.#scrollbar.follow(event);
    const rows = wheelRows(event, Math.max(WHEEL_ROWS, this.#scrollStep));
    if (fraction === 1) this.scrollToEnd();
    else if (fraction !== undefined)
      this.#scrollTo(() => atDepth(this.#lines, fraction * depthOf(this.#lines, this.#lastTop())));
    else if (rows !== 0) this.#scrollBy(() => rows);
    return fraction !== undefined || rows !== 0;
  }

  #type(text: string | undefined): void {
    this.#typing = text;
    if (text !== undefined) this.#pattern = searchPattern(text);
    this.invalidate();
  }

  #find(step: 1 | -1): number | undefined {
    if (this.#pattern === undefined) return undefined;
    const found = findLine(
      this.#lines,
      this.#pattern,
      this.#highlight === undefined ? this.#top.line : this.#highlight + step,
      step,
    );
    if (found === undefined) return undefined;
    this.setHighlight(found, true);
    // A line may wrap to more rows than there are.
    const pattern = this.#pattern;
    const row = this.#prepare() ? this.#lines.rowsOf(found).findIndex((text) => matches(pattern, text)) : 0;
    if (row >= Math.max(1, this.#height))
      this.#scrollTo(() => this.#lines.move({ line: found, row }, 1 - this.#height));
    return found;
  }

  #scrollSideways(columns: number): void {
    if (this.#formatter !== "truncate") return;
    this.#left = Math.max(0, Math.min(this.#left + columns, this.#overhang()));
    this.invalidate();
  }

  /** The columns by which the widest line in view is too long. */
  #overhang(): number {
    const count = Math.min(this.#height, this.#lines.length - this.#top.line);
    const widths = Array.from({ length: count }, (_, row) =>
      this.terminal.text.width(this.#lines.at(this.#top.line + row)),
    );
    return Math.max(0, Math.max(...widths) - this.innerWidth + this.#scrollbar.width);
  }

  get #page(): number {
    return Math.min(this.#height, this.terminal.size().rows);
  }

  #scrollBy(rows: () => number): void {
    // At the size of its content, it is the split around it that scrolls.
    if (this.#prepare() && !isBefore(START, this.#lastTop()) && this.#context.scrollParent(rows())) return;
    this.#scrollTo(() => this.#lines.move(this.#top, rows()));
  }

  #scrollTo(target: () => Anchor): void {
    const scroll = () => {
      this.#clampTop();
      this.#top = target();
      this.#atEnd = !isBefore(this.#top, this.#lastTop());
      this.#clampTop();
    };
    if (this.#prepare()) scroll();
    else this.#deferred = scroll;
    this.invalidate();
  }

  #lastTop(): Anchor {
    if (this.#lines.countedRows <= this.#height) return START;
    return this.#lines.move(endOf(this.#lines), 1 - this.#height);
  }

  #clampTop(): void {
    const last = this.#lastTop();
    this.#top = this.#atEnd || isBefore(last, this.#top) ? last : this.#lines.move(this.#top, 0);
    if (!this.#follows) this.#atEnd = false;
  }

  /** Brings the wrapping up to date with the panel's size, and says whether it has a size. */
  #prepare(): boolean {
    this.#context.layOut();
    const width = this.innerWidth - this.#scrollbar.width;
    if (width < 1 || this.innerHeight < 1) return false;
    this.#formatFor(width);
    const deferred = this.#deferred;
    this.#deferred = undefined;
    deferred?.();
    return true;
  }

  #formatFor(width: number): void {
    const { widths } = coreOf(this.terminal);
    if (this.#formattedFor?.width === width && this.#formattedFor.profile === widths.profile) return;
    this.#formattedFor = { width, profile: widths.profile };
    const formatter = this.#formatter;
    if (typeof formatter === "function") this.#lines.setFormat((line) => formatter(line, width));
    else if (formatter === "truncate") this.#lines.setFormat(undefined);
    else this.#lines.setFormat((line) => wrap(line, width, widths, { mode: formatter === "wrap" ? "hard" : "word" }));
  }
}

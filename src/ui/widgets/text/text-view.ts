import { type InputEvent, type MouseEvent, WHEEL_ROWS, wheelColumns, wheelRows } from "../../../input/events.js";
import type { Attr } from "../../../style/attr.js";
import { type Anchor, atDepth, depthOf, endOf, isBefore, START, scrollExtent } from "../../../text/anchors.js";
import { clean, inert, measure, strip } from "../../../text/measure.js";
import type { Panel, View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { Scrollbar } from "../scrollbar.js";
import { findLine, markMatches, matches, type Pattern, searchPattern } from "./text-search.js";
import { TextSelection, type TextWindow } from "./text-selection.js";
import type { WrappedText } from "./wrapped-text.js";

export interface TextViewOptions {
  follows: boolean;
  scrollStep: number;
  scrollbar: boolean | undefined;
  textAttr: Attr | undefined;
  highlightAttr: Attr | undefined;
  /** Called for a search that has been typed. */
  onSearch(query: string): void;
}

export const SIDEWAYS_STEP = 8;

/** A window on wrapped text: scrolls, searches, selects and draws it. */
export class TextView implements TextWindow {
  text: WrappedText;
  top = START;
  highlight: number | undefined;
  pattern: Pattern | undefined;
  readonly context: WidgetContext;
  readonly options: TextViewOptions;
  readonly #panel: Panel;
  readonly #scrollbar: Scrollbar;
  readonly #selection: TextSelection;
  #atEnd: boolean;
  #left = 0;
  /** A scroll that has to wait for the panel to have a size. */
  #deferred: (() => void) | undefined;
  /** The search that is being typed. */
  #typing: string | undefined;

  constructor(panel: Panel, text: WrappedText, options: TextViewOptions) {
    this.#panel = panel;
    this.text = text;
    this.options = options;
    this.#atEnd = options.follows;
    this.#scrollbar = new Scrollbar(panel, options.scrollbar);
    this.#selection = new TextSelection(panel, this);
    this.context = defineWidget(panel, {
      takesText: (event) => this.#typing !== undefined && !(event.type === "key" && event.name.startsWith("ctrl+")),
      contentHeight: (width, enough) => {
        this.text.prepare(width - this.#scrollbar.widthIn(width));
        return this.text.rowCount(enough) + Number(this.#typing !== undefined);
      },
      contentWidth: (enough) => {
        this.text.prepare(Math.max(1, Math.min(enough, 4096)));
        let widest = 0;
        for (let line = 0; line < this.text.length && widest < enough; line++)
          widest = Math.max(widest, panel.terminal.text.width(this.text.leadOf(line, 0) + this.text.at(line)));
        return widest + this.#scrollbar.widthIn(enough);
      },
    });
  }

  get height(): number {
    const { innerHeight } = this.#panel;
    return innerHeight - (this.#typing === undefined || innerHeight < 2 ? 0 : 1);
  }

  /** Inside a split that scrolls, it may be far taller than the window. */
  get page(): number {
    return Math.min(this.height, this.#panel.terminal.size().rows);
  }

  /** Starts over with other text. */
  show(text: WrappedText): void {
    this.text = text;
    this.highlight = this.#deferred = undefined;
    this.top = START;
    this.#atEnd = this.options.follows;
    this.rewrap();
  }

  rewrap(): void {
    this.#left = 0;
    this.#selection.clear();
    this.#panel.invalidate();
  }

  /** Call before lines are added. Without `follow`, a jump went to the end as it was then, and does not stay with it. */
  beforeAdding(): void {
    if (this.#atEnd && !this.options.follows && this.prepare()) this.clampTop();
  }

  /** Call after lines have been dropped from the start. */
  dropped(count: number): void {
    this.top = this.top.line < count ? START : { ...this.top, line: this.top.line - count };
    this.highlight = this.highlight === undefined || this.highlight < count ? undefined : this.highlight - count;
    this.#selection.shift(count);
  }

  shiftOf(): number {
    return this.#left;
  }

  scrollBy(rows: number | (() => number)): void {
    const count = () => (typeof rows === "number" ? rows : rows());
    // At the size of its content, it is the split around it that scrolls.
    if (this.prepare() && !isBefore(START, this.#lastTop()) && this.context.scrollParent(count())) return;
    this.scrollTo(() => this.text.move(this.top, count()));
  }

  scrollTo(target: () => Anchor): void {
    const scroll = () => {
      this.clampTop();
      this.top = target();
      this.#atEnd = !isBefore(this.top, this.#lastTop());
      this.clampTop();
    };
    if (this.prepare()) scroll();
    else this.#deferred = scroll;
    this.#panel.invalidate();
  }

  scrollToEnd(): void {
    this.#atEnd = true;
    this.#deferred = undefined;
    this.#panel.invalidate();
  }

  scrollSideways(columns: number): void {
    if (this.text.wraps) return;
    this.#left = Math.max(0, Math.min(this.#left + columns, this.#overhang()));
    this.#panel.invalidate();
  }

  /** Scrolls the least that shows the highlighted line. */
  revealHighlight(): void {
    this.scrollTo(() => {
      const start = { line: Math.min(this.highlight ?? 0, this.text.length - 1), row: 0 };
      const lowest = this.text.move(endOf(this.text, start.line), 1 - this.height);
      const top = isBefore(this.top, lowest) ? lowest : this.top;
      return isBefore(start, top) ? start : top;
    });
  }

  find(step: 1 | -1): number | undefined {
    const { pattern, text } = this;
    const hasSize = this.prepare();
    const found =
      pattern && findLine(text, pattern, this.highlight === undefined ? this.top.line : this.highlight + step, step);
    if (pattern === undefined || found === undefined) return undefined;
    this.highlight = found;
    this.revealHighlight();
    // A line may wrap to more rows than there are.
    const row = hasSize ? text.rowsOf(found).findIndex((shown) => matches(pattern, shown)) : 0;
    if (row >= Math.max(1, this.height)) this.scrollTo(() => text.move({ line: found, row }, 1 - this.height));
    if (hasSize && !text.wraps) this.#revealMatch(pattern, found);
    return found;
  }

  type(text: string | undefined): void {
    this.#typing = text;
    if (text !== undefined) this.pattern = searchPattern(text);
    this.#panel.invalidate();
  }

  clampTop(): void {
    const last = this.#lastTop();
    this.top = this.#atEnd || isBefore(last, this.top) ? last : this.text.move(this.top, 0);
    if (!this.options.follows) this.#atEnd = false;
  }

  /** Brings the wrapping up to date with the panel's size, and says whether it has a size. */
  prepare(): boolean {
    this.context.layOut();
    const width = this.#panel.innerWidth - this.#scrollbar.width;
    if (width < 1 || this.#panel.innerHeight < 1) return false;
    this.text.prepare(width);
    const deferred = this.#deferred;
    if (this.context.isPrinted) return true;
    this.#deferred = undefined;
    deferred?.();
    return true;
  }

  paint(panelView: View): void {
    this.prepare();
    const { isPrinted } = this.context;
    if (!isPrinted) this.clampTop();
    const { text } = this;
    const area = panelView.sub(1, 1, this.height, panelView.width);
    const view = area.sub(1, 1, area.height, area.width - this.#scrollbar.width, this.options.textAttr);
    if (this.options.textAttr) view.fill();
    if (this.#left > 0) this.#left = Math.min(this.#left, this.#overhang());
    const { firstVisibleRow, lastVisibleRow } = view;
    let { line, row } = text.move(isPrinted ? START : this.top, firstVisibleRow - 1);
    const hasRows = firstVisibleRow === 1 || text.rowCount(firstVisibleRow) >= firstVisibleRow;
    for (let y = firstVisibleRow; hasRows && y <= lastVisibleRow && line < text.length; line++, row = 0) {
      const rows = text.rowsOf(line);
      for (; row < rows.length && y <= lastVisibleRow; row++) this.#paintRow(view, y++, rows[row], line, row);
    }
    if (this.#scrollbar.width > 0) this.#scrollbar.paint(area, ...scrollExtent(text, this.top, view.height));
    if (this.#typing !== undefined) {
      panelView.label(panelView.height, `/${this.#typing} `, { truncation: "left" });
      panelView.setCursor(panelView.height, Math.min(panelView.width, 2 + panelView.measure(this.#typing)));
    } else if (this.highlight !== undefined && text.countedRows <= this.height)
      view.keepInView(text.rowsAbove({ line: Math.min(this.highlight, text.length), row: 0 }) + 1);
  }

  handle(event: InputEvent): boolean {
    if (event.type === "mouse") return this.#handleMouse(event);
    const typed = this.#typing;
    if (typed === undefined || (event.type !== "key" && event.type !== "paste")) return false;
    if (event.text !== undefined) this.type(typed + inert(event.text));
    else if (event.type === "key" && event.name === "backspace" && typed !== "")
      this.type(this.#panel.terminal.text.sub(typed, 1, -2));
    else if (event.type === "key" && ["enter", "escape", "backspace", "tab"].includes(event.name)) {
      this.type(undefined);
      this.options.onSearch(event.name === "enter" ? typed : "");
    } else return false;
    return true;
  }

  /** Scrolls sideways if the first match of a line does not show. */
  #revealMatch(pattern: Pattern, line: number): void {
    const widths = widthsOf(this.#panel);
    const plain = strip(clean(this.text.rowsOf(line)[0], widths));
    const [match = [0, 0]] = pattern(plain);
    const [from, to] = match.map((index) => measure(plain.slice(0, index), widths));
    const room = this.#panel.innerWidth - this.#scrollbar.width - measure(this.text.leadOf(line, 0), widths);
    if (from < this.#left || to > this.#left + room) this.#left = to <= room ? 0 : Math.min(from, to - (room >> 1));
  }

  #paintRow(whole: View, y: number, shown: string, line: number, row: number): void {
    const lead = this.text.leadOf(line, row);
    const used = lead === "" ? 0 : whole.text(y, 1, lead);
    const background = this.text.backgroundOf(line);
    const view =
      used === 0 && !background ? whole : whole.sub(1, 1 + used, whole.height, whole.width - used, background);
    const { isPrinted } = this.context;
    const col = isPrinted ? 1 : 1 - this.#left;
    const attr =
      line === this.highlight && !isPrinted ? (this.options.highlightAttr ?? this.#panel.look.selection) : undefined;
    if (attr || background) view.sub(y, 1, 1, view.width).fill(" ", attr);
    // Reversed, a line's own colours would break the bar into patches.
    view.text(y, col, attr?.reverse ? strip(shown) : shown, attr);
    if (this.text.marksCuts && !this.text.wraps && col + view.measure(shown) - 1 > view.width) {
      const { ellipsis } = widthsOf(this.#panel);
      view.text(y, view.width - view.measure(ellipsis) + 1, ellipsis, this.#panel.look.muted);
    }
    if (this.pattern && !isPrinted)
      markMatches(view, { row: y, col }, shown, this.pattern, this.#panel.look.match, widthsOf(this.#panel));
    this.#selection.paint(view, y, col, { line, row });
  }

  #handleMouse(event: MouseEvent): boolean {
    const fraction = this.#scrollbar.follow(event);
    const rows = wheelRows(event, Math.max(WHEEL_ROWS, this.options.scrollStep));
    const columns = this.text.wraps ? 0 : wheelColumns(event, SIDEWAYS_STEP);
    if (fraction === 1) this.scrollToEnd();
    else if (fraction !== undefined)
      this.scrollTo(() => atDepth(this.text, fraction * depthOf(this.text, this.#lastTop())));
    else if (columns !== 0) this.scrollSideways(columns);
    else if (rows !== 0) this.scrollBy(rows);
    else return this.#selection.handle(event);
    return true;
  }

  /** The columns by which the widest line in view is too long. */
  #overhang(): number {
    const { text, top } = this;
    let widest = 0;
    for (let line = top.line; line < Math.min(text.length, top.line + this.height); line++)
      widest = Math.max(widest, this.#panel.terminal.text.width(text.leadOf(line, 0) + text.rowsOf(line)[0]));
    return Math.max(0, widest - this.#panel.innerWidth + this.#scrollbar.width);
  }

  #lastTop(): Anchor {
    return this.text.countedRows <= this.height ? START : this.text.move(endOf(this.text), 1 - this.height);
  }
}

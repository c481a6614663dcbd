import { Editor } from "../../editing/editor.js";
import { editWith } from "../../editing/keymap.js";
import { type InputEvent, isTyped } from "../../input/events.js";
import type { Attr } from "../../style/attr.js";
import { type Anchor, endOf, isBefore } from "../../text/anchors.js";
import { clean, inert, measure, strip } from "../../text/measure.js";
import type { Panel, View } from "../tree/panel.js";
import { offsetShowing } from "../tree/scroller.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { type ScrollOptions, ScrollView } from "./scroll-view.js";
import { TextLinks } from "./text-links.js";
import { findLine, markMatches, matches, type Pattern, searchPattern } from "./text-search.js";
import { TextSelection } from "./text-selection.js";
import { widthsOf } from "./text-tools.js";
import type { WrappedText } from "./wrapped-text.js";

/** The options that a `TextView` reads from its widget. */
export interface TextViewOptions extends ScrollOptions {
  /** The attributes of the text. */
  textAttr?: Attr | undefined;
  /** The attributes of the highlighted line. Default: the look's `selection`. */
  highlightAttr?: Attr | undefined;
  /** Called with the address of a link that the user activates. */
  onLink?: ((address: string) => void) | undefined;
}

/** The part of a widget that shows wrapped text. It scrolls, searches, selects and draws that text. */
export class TextView {
  /** The scroll position. */
  readonly scroll: ScrollView;
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #options: () => TextViewOptions;
  readonly #selection: TextSelection;
  readonly #links: TextLinks;
  readonly #onSearch: (query: string) => void;
  #text: WrappedText;
  #highlight: number | undefined;
  /** The row of the highlighted line that a search has found, if the line is taller than the view. */
  #foundRow: number | undefined;
  #dropped = 0;
  /** The rows that a split around the widget had scrolled out of view in the last frame. */
  #rowsCutOff = 0;
  #pattern: Pattern | undefined;
  /** The search that is being typed. */
  #query: Editor | undefined;

  /** Attaches a text view to `panel`. `onSearch` is called with the query when the user ends a search. */
  constructor(panel: Panel, text: WrappedText, options: () => TextViewOptions, onSearch: (query: string) => void) {
    this.#panel = panel;
    this.#text = text;
    this.#options = options;
    this.#onSearch = onSearch;
    this.scroll = new ScrollView(panel, {
      options,
      content: (width) => this.#wrappedTo(width),
      activeRows: () => {
        const [line, row] = [this.#highlight, this.#foundRow];
        if (line === undefined || line >= this.#text.length) return undefined;
        return row === undefined
          ? [{ line, row: 0 }, endOf(this.#text, line)]
          : [
              { line, row },
              { line, row },
            ];
      },
      reservedRows: () => [0, Number(this.#query !== undefined && panel.innerHeight > 1)],
      overhang: () => this.#overhang(),
    });
    this.#selection = new TextSelection(panel, {
      text: () => this.#text,
      top: () => this.scroll.top,
      shiftOf: () => this.scroll.left,
      scrollBy: (rows) => {
        const before = this.scroll.top;
        this.scroll.scrollBy(rows);
        return isBefore(before, this.scroll.top) || isBefore(this.scroll.top, before);
      },
    });
    this.#context = defineWidget(panel, {
      takesText: (event) => this.#query !== undefined && !(event.type === "key" && event.name.startsWith("ctrl+")),
      contentHeight: (width, enough) =>
        this.#wrappedTo(width - this.scroll.scrollbarWidth(width)).rowCount(enough) + Number(this.#query !== undefined),
      contentWidth: (enough) => {
        const wrapped = this.#wrappedTo(Math.max(1, Math.min(enough, 4096)));
        let widest = 0;
        for (let line = 0; line < wrapped.length && widest < enough; line++)
          widest = Math.max(widest, panel.terminal.text.width(wrapped.leadOf(line, 0) + wrapped.at(line)));
        return widest + this.scroll.scrollbarWidth(enough);
      },
      onBlur: () => this.#query && this.#endSearch(""),
      describe: () => {
        const lines = this.#text;
        const { length, isGrowing } = lines;
        if (this.#query) return { role: "search field", value: this.#query.text };
        const text = {
          length,
          isGrowing,
          dropped: this.#dropped,
          at: (index: number) => lines.markerOf(index) + lines.at(index),
        };
        if (length === 0) return { role: "text", state: "empty", text };
        const line = Math.min(this.#highlight ?? this.scroll.top.line, length - 1);
        return { role: "text", value: inert(text.at(line)), position: `line ${line + 1} of ${length}`, text };
      },
    });
    this.#links = new TextLinks(panel, (address) =>
      address?.startsWith("#") ? () => this.#goToAnchor(address) || options().onLink?.(address) : options().onLink,
    );
  }

  /** The text that the view displays. */
  get text(): WrappedText {
    return this.#text;
  }

  /** The index of the highlighted line. */
  get highlight(): number | undefined {
    return this.#highlight;
  }

  /**
   * Highlights a line, or clears the highlight if there is no such line. If `reveals` is true, scrolls just far enough
   * to show the line.
   */
  setHighlight(line: number | undefined, reveals = false): void {
    const before = this.#highlight;
    this.#highlight = line !== undefined && line >= 0 && line < this.#text.length ? line : undefined;
    this.#foundRow = undefined;
    if (before !== this.#highlight) {
      this.scroll.releaseActive();
      this.#panel.invalidate();
    }
    if (!reveals || this.#highlight === undefined) return;
    this.scroll.keepPosition();
    this.scroll.revealActive();
  }

  /**
   * In screen reader mode, moves the highlight by `step` lines so that each line can be read. Returns false in any
   * other mode.
   */
  readLine(step: number): boolean {
    if (!this.#context.isAccessible) return false;
    const line = (this.#highlight ?? this.scroll.top.line) + step;
    this.setHighlight(Math.max(0, Math.min(this.#text.length - 1, line)), true);
    return true;
  }

  /** Replaces the text. If `restarts` is true, the view scrolls back to the start and clears its highlight. */
  setText(text: WrappedText, restarts: boolean, keepsSelection = false): void {
    this.#text = text;
    this.#dropped = 0;
    if (restarts) this.scroll.restart();
    this.setHighlight(restarts ? undefined : this.#highlight);
    if (!keepsSelection) this.#selection.clear();
    this.rewrapped();
  }

  /** Call this when the lines are unchanged but wrap differently. */
  rewrapped(): void {
    if (this.#text.wraps) this.scroll.left = 0;
    this.#panel.invalidate();
  }

  /** Call after lines have been dropped from the start. */
  dropped(count: number): void {
    this.#dropped += count;
    this.scroll.keepPosition(-count);
    if (this.#highlight !== undefined) this.#highlight = this.#highlight < count ? undefined : this.#highlight - count;
    this.#selection.shift(count);
  }

  /** Sets the query whose matches are marked. `""` ends the search. */
  setPattern(query: string | RegExp): void {
    this.#pattern = searchPattern(query);
    this.#panel.invalidate();
  }

  /** Highlights and shows the next line that matches, or the previous. Returns its index. */
  find(step: 1 | -1): number | undefined {
    const [pattern, text] = [this.#pattern, this.#text];
    const hasSize = this.scroll.update();
    const from = this.#highlight === undefined ? this.scroll.top.line : this.#highlight + step;
    const found = pattern && findLine(text, pattern, from, step);
    if (pattern === undefined || found === undefined) return undefined;
    this.setHighlight(found, true);
    // A wrapped line may be taller than the view, so the row with the match has to be found too.
    const row = hasSize ? text.rowsOf(found).findIndex((shown) => matches(pattern, shown)) : 0;
    if (row >= Math.max(1, this.scroll.height)) this.#foundRow = row;
    if (hasSize && !text.wraps) this.#revealMatch(pattern, found);
    return found;
  }

  /** Opens the field in which the user types a search. */
  openSearch(): void {
    this.#query = new Editor();
    this.setPattern("");
  }

  /** Draws the rows in view. */
  paint(view: View): void {
    this.#links.startPaint();
    this.#rowsCutOff = view.firstVisibleRow - 1;
    const text = this.#text;
    const area = this.scroll.paint(view, this.#rowPainter(), this.#options().textAttr);
    if (this.#query) {
      const typed = this.#query.text;
      view.label(view.height, `/${typed} `, { truncation: "left" });
      const end = Math.min(view.width, 2 + view.measure(typed));
      view.setCursor(view.height, Math.max(1, end - view.measure(typed.slice(this.#query.caret))));
    } else if (this.#highlight !== undefined && text.countedRows <= area.height)
      area.keepInView(text.rowsAbove({ line: Math.min(this.#highlight, text.length), row: 0 }) + 1);
  }

  /** Handles the mouse, and the keys of the search field. */
  handle(event: InputEvent): boolean {
    if (event.type === "mouse") {
      if (this.scroll.handleMouse(event)) return true;
      const isForLink = this.#links.handle(event);
      return (this.scroll.update() && this.#selection.handle(event)) || isForLink;
    }
    const query = this.#query;
    if (query === undefined || !isTyped(event)) return this.#links.handle(event);
    const name = event.type === "key" ? event.name : "";
    if (name === "enter") this.#endSearch(query.text);
    else if (name === "escape" || name === "tab" || (name === "backspace" && query.text === "")) this.#endSearch("");
    else if (editWith(query, event)) this.setPattern(query.text);
    else return false;
    return true;
  }

  /** Scrolls the line with this anchor to the top. Returns whether there is such a line. */
  #goToAnchor(address: string): boolean {
    const name = process.getBuiltinModule("node:querystring").unescape(address.slice(1));
    const line = this.#text.lineOfAnchor(name);
    if (line === undefined) return false;
    const row = this.#text.rowsAbove({ line, row: 0 });
    // A widget that shows all of its text is scrolled by the split around it.
    if (this.#text.rowCount(this.scroll.height + 1) > this.scroll.height) this.scroll.setPosition(row + 1);
    else this.#context.scrollParent(row - this.#rowsCutOff);
    return true;
  }

  #endSearch(query: string): void {
    this.#query = undefined;
    this.#panel.invalidate();
    this.#onSearch(query);
  }

  #wrappedTo(width: number): WrappedText {
    this.#text.prepare(width);
    return this.#text;
  }

  /** Scrolls sideways if the first match of a line does not show. */
  #revealMatch(pattern: Pattern, line: number): void {
    const widths = widthsOf(this.#panel);
    const plain = strip(clean(this.#text.rowsOf(line)[0], widths));
    const [match = [0, 0]] = pattern(plain);
    const [from, to] = match.map((index) => measure(plain.slice(0, index), widths));
    const { left, width } = this.scroll;
    const room = width - measure(this.#text.leadOf(line, 0), widths);
    if (offsetShowing(left, from, to, room) !== left)
      this.scroll.left = to <= room ? 0 : Math.min(from, to - (room >> 1));
  }

  /** Returns the function that draws the rows of one frame. It looks up what the rows have in common only once. */
  #rowPainter(): (area: View, y: number, place: Anchor) => void {
    const text = this.#text;
    const panel = this.#panel;
    const { isPrinted } = this.#context;
    const highlight = isPrinted ? undefined : this.#highlight;
    const pattern = isPrinted ? undefined : this.#pattern;
    // Neighbouring rows usually have the same lead width and background, and then share one view.
    let body: { used: number; background: Attr | undefined; view: View; col: number } | undefined;
    return (area, y, place) => {
      const { line, row } = place;
      const lead = text.leadOf(line, row);
      const used = lead === "" ? 0 : area.text(y, 1, lead);
      const background = text.backgroundOf(line);
      if (body?.used !== used || body.background !== background) {
        const view = area.sub(1, 1 + used, area.height, area.width - used, background);
        body = { used, background, view, col: text.wraps ? 1 : 1 - this.scroll.left };
      }
      const { view, col } = body;
      const shown = text.rowsOf(line)[row];
      const attr = line === highlight ? (this.#options().highlightAttr ?? panel.look.selection) : undefined;
      if (attr || background) view.sub(y, 1, 1, view.width).fill(" ", attr);
      // In reverse video, a line's own colours would break the highlight bar into patches.
      view.text(y, col, attr?.reverse ? strip(shown) : shown, attr);
      if (text.marksCuts && !text.wraps && col + view.measure(shown) - 1 > view.width) {
        const { ellipsis } = widthsOf(panel);
        view.text(y, view.width - view.measure(ellipsis) + 1, ellipsis, panel.look.muted);
      }
      if (pattern) markMatches(view, { row: y, col }, shown, pattern, panel.look.match, widthsOf(panel));
      if (isPrinted && text.continuesRow(line, row)) view.continueRow(y);
      this.#links.paint(view, y, col, place, shown);
      this.#selection.paint(view, y, col, place);
    };
  }

  /** The columns by which the widest line in view is too long. */
  #overhang(): number {
    const text = this.#text;
    const { top, height, width } = this.scroll;
    let widest = 0;
    for (let line = top.line; !text.wraps && line < Math.min(text.length, top.line + height); line++)
      widest = Math.max(widest, this.#panel.terminal.text.width(text.leadOf(line, 0) + text.rowsOf(line)[0]));
    return widest - width;
  }
}

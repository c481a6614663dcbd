import { clamp } from "../../base/numbers.js";
import type { Look } from "../../draw/look.js";
import { wordAround } from "../../editing/boundaries.js";
import { editable } from "../../editing/editable.js";
import type { Editor } from "../../editing/editor.js";
import { EditorRows } from "../../editing/editor-rows.js";
import { clickCounter, type MouseEvent, wheelRows } from "../../input/events.js";
import { Highlighter } from "../../syntax/highlighter.js";
import { type Anchor, atDepth } from "../../text/anchors.js";
import { measure, oneLine } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import type { Panel, View } from "../tree/panel.js";
import { offsetShowing } from "../tree/scroller.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import type { TextEditorOptions } from "./editor-options.js";
import { ScrollView } from "./scroll-view.js";
import { widthsOf } from "./text-tools.js";

/** What all the rows of one frame share. */
interface RowSettings {
  /** The horizontal scroll offset, in columns. */
  left: number;
  options: TextEditorOptions;
  look: Look;
}

/** Draws an editor's text, and converts mouse positions to offsets in that text. */
export class EditorView {
  readonly rows: EditorRows;
  readonly scroll: ScrollView;
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #editor: Editor;
  readonly #options: () => TextEditorOptions;
  readonly #countClick = clickCounter();
  #highlighter: Highlighter | undefined;
  /** Returns the line at an index with its syntax styles. */
  #styler: ((line: number) => string) | undefined;

  constructor(panel: Panel, editor: Editor, options: () => TextEditorOptions) {
    this.#panel = panel;
    this.#editor = editor;
    this.#options = options;
    this.rows = new EditorRows(editor);
    editor.onEdit = (line) => {
      this.rows.forgetFrom(line);
      this.#highlighter?.forgetFrom(line);
    };
    this.scroll = new ScrollView(panel, {
      options: () => ({ scrollbar: editor.multiline && options().scrollbar, onScroll: options().onScroll }),
      content: () => this.#shapeFor(panel.innerWidth) && this.rows,
      activeRows: () => {
        const { line, row } = this.rows.locate(editor.caret);
        return [
          { line, row },
          { line, row },
        ];
      },
    });
    this.#context = defineWidget(panel, {
      limits: () => ({ minHeight: 1, maxHeight: this.#wraps ? undefined : 1 }),
      contentHeight: (width, enough) => this.#shapeFor(width) && this.rows.rowCount(enough),
      contentWidth: (enough) => {
        const { width } = panel.terminal.text;
        let widest = Math.max(10, width(options().placeholder ?? ""));
        for (let line = 0; line < this.rows.length && widest < enough; line++)
          widest = Math.max(widest, width(this.rows.expanded(this.rows.textOf(line))));
        const { gutter, indent } = this.#shapeFor(enough);
        return gutter + indent + widest + 1 + this.scroll.scrollbarWidth(enough);
      },
    });
  }

  /** Call when the options that shape the rows have changed. */
  configure(): void {
    const { mask, wordWrap = false, lineNumbers, highlight } = this.#options();
    const editor = this.#editor;
    this.rows.configure({ mask: mask && editable(mask), wordWrap, tabWidth: lineNumbers || highlight ? 4 : 1 });
    const lineAt = (index: number) => editor.doc.line(index + 1).text;
    this.#styler = this.#highlighter = undefined;
    if (highlight === undefined || mask !== undefined) return;
    if (typeof highlight === "function") this.#styler = (index) => highlight(lineAt(index));
    else {
      const highlighter = new Highlighter(highlight, lineAt);
      this.#highlighter = highlighter;
      this.#styler = (index) => highlighter.line(index, { look: this.#panel.look, dark: this.#context.dark });
    }
  }

  /** With `keepsOffset`, a single-line field keeps its horizontal scroll offset. */
  paint(panelView: View, keepsOffset: boolean): void {
    const { rows, scroll } = this;
    const { look } = this.#panel;
    const options = this.#options();
    const { textAttr } = options;
    const { gutter, prefix, indent, width } = this.#shapeFor(panelView.width);
    const view = panelView.sub(1, 1 + gutter, panelView.height, width);
    const caret = rows.locate(this.#editor.caret);
    const overhang = this.#wraps ? 0 : indent + view.measure(rows.expanded(rows.textOf(0))) + 1 - width;
    const left =
      overhang <= 0
        ? 0
        : offsetShowing(keepsOffset ? Math.min(scroll.left, overhang) : 0, caret.x, caret.x + 1, width - indent);
    if (!this.#context.isPrinted) scroll.left = left;
    const leadOf = ({ line, row }: Anchor) => (line === 0 && row === 0 ? indent : 0);
    const body = view.sub(1, 1, view.height, width, textAttr);
    const settings = { left, options, look };
    let lastRow = 0;
    scroll.paint(panelView, (area, y, place) => {
      const lead = leadOf(place);
      if (lead > 0) view.text(y, 1, prefix);
      if (gutter > 0 && place.row === 0) area.text(y, 1, String(place.line + 1).padStart(gutter - 1), look.muted);
      this.#paintRow(lead > 0 ? body.sub(1, 1 + lead, body.height, width - lead) : body, y, place, settings);
      lastRow = y;
    });
    const hasFocus = this.#panel.hasFocus();
    if (hasFocus)
      view.setCursor(1 + rows.distance(scroll.top, caret), Math.min(width, leadOf(caret) + caret.x + 1 - left));
    // A focused field gets no ellipsis, because the user can reach the hidden text by moving the caret.
    if (overhang > 1 && !hasFocus) {
      const { ellipsis } = widthsOf(this.#panel);
      if (left > 0) view.text(1, indent + 1, ellipsis, look.muted);
      if (left < overhang - 1) view.text(1, width - view.measure(ellipsis) + 1, ellipsis, look.muted);
    }
    if (textAttr) view.sub(lastRow + 1, 1, view.height, width).fill(" ", textAttr);
  }

  /** The scrollbar and the wheel move the caret. Returns whether the event was for the editor. */
  handleMouse(event: MouseEvent): boolean {
    const { rows, scroll } = this;
    const editor = this.#editor;
    if (!scroll.update()) return false;
    const fraction = scroll.thumbAt(event);
    if (fraction !== undefined) editor.moveTo(rows.offsetAt(atDepth(rows, fraction * rows.length), 0));
    else if (event.action === "press" || event.action === "drag") {
      const { innerRow, innerCol, innerWidth } = this.#panel;
      const { gutter, indent } = this.#shapeFor(innerWidth);
      const place = rows.move(scroll.top, event.row - innerRow);
      const lead = place.line === 0 && place.row === 0 ? indent : 0;
      const offset = rows.offsetAt(place, event.col - innerCol - gutter - lead + scroll.left);
      editor.moveTo(offset, event.action === "drag" || event.shift);
      const clicks = event.action === "press" ? this.#countClick(event) : 1;
      if (clicks === 1) return true;
      const { from, text } = editor.doc.lineAt(offset);
      const byWord = clicks === 2 && this.#options().mask === undefined;
      const [start, end] = byWord ? wordAround(text, offset - from, editor.rules.widths) : [0, text.length];
      editor.moveTo(from + start);
      editor.moveTo(from + end, true);
    } else return rows.moveDown(wheelRows(event));
    return true;
  }

  get #wraps(): boolean {
    return this.#editor.multiline || this.#options().wrap === true || this.#context.isPrinted;
  }

  #paintRow(view: View, y: number, { line, row }: Anchor, { left, options, look }: RowSettings): void {
    const { rows } = this;
    const { placeholder = "", suffix = "", textAttr } = options;
    const editor = this.#editor;
    const text = rows.textOf(line);
    const { start, end } = rows.rowsOf(line)[row];
    const piece = (from: number, to: number) => rows.expanded(text.slice(from, to));
    const col = 1 - left;
    if (textAttr) view.sub(y, 1, 1, view.width).fill();
    let shown = piece(start, end);
    if (this.#styler && shown !== "") {
      const before = view.measure(piece(0, start));
      shown = subColumns(
        rows.expanded(this.#styler(line)),
        before + 1,
        before + view.measure(shown),
        true,
        widthsOf(this.#panel),
      );
    }
    let used = view.text(y, col, shown) + col - 1;
    if (!editor.chips.isEmpty) this.#paintChips(view, y, col, text.slice(start, end));
    if (editor.doc.length === 0 && row === 0 && placeholder !== "") {
      view.label(y, placeholder, { attr: look.muted });
      used = view.measure(placeholder);
    }
    if (suffix !== "" && line === rows.length - 1 && end === text.length)
      view
        .sub(y, used + 1, 1, view.width - used)
        .label(1, typeof suffix === "string" ? suffix : suffix(), { attr: look.muted });
    if (editor.caret === editor.anchor || this.#context.isPrinted) return;
    const [first, last] = editor.selection.map((offset) => rows.locate(offset));
    if (line < first.line || line > last.line) return;
    const from = clamp(line === first.line ? first.index : 0, start, end);
    const to = clamp(line === last.line ? last.index : end, start, end);
    const lineEnd = line < last.line && end === text.length ? " " : "";
    const attr = this.#panel.hasFocus() ? look.selection : look.inactiveSelection;
    view.text(y, col + view.measure(piece(start, from)), piece(from, to) + lineEnd, attr);
  }

  #paintChips(view: View, y: number, firstCol: number, row: string): void {
    const { chips } = this.#editor;
    const { accent, button = { underline: true } } = this.#panel.look;
    let col = firstCol;
    for (const piece of chips.split(row))
      col +=
        typeof piece === "string"
          ? view.measure(this.rows.expanded(piece))
          : view.text(y, col, this.rows.labelOf(piece), { ...accent, ...button });
  }

  /** Wraps the rows for this inner width. Returns the widths of the gutter, the prefix and the text. */
  #shapeFor(innerWidth: number) {
    const widths = widthsOf(this.#panel);
    const { lineNumbers, prefix: given = "" } = this.#options();
    const digits = String(this.#editor.doc.lines).length;
    const gutter = lineNumbers && innerWidth > digits + 4 ? Math.max(2, digits) + 1 : 0;
    const width = innerWidth - gutter - this.scroll.scrollbarWidth(innerWidth);
    const prefix = oneLine(typeof given === "string" ? given : given(width));
    const indent = Math.min(measure(prefix, widths), width);
    if (this.#wraps) this.rows.setShape(width, width - indent, widths);
    else this.rows.setShape(Infinity, Infinity, widths);
    return { gutter, prefix, indent, width };
  }
}

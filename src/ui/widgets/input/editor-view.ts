import { aFlag, aString } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import { wordAround } from "../../../editing/boundaries.js";
import { editable } from "../../../editing/edit-line.js";
import type { Editor } from "../../../editing/editor.js";
import { EditorRows } from "../../../editing/editor-rows.js";
import { clickCounter, type MouseEvent, wheelRows } from "../../../input/events.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { type Anchor, atDepth, START, scrollExtent } from "../../../text/anchors.js";
import { measure, oneLine } from "../../../text/measure.js";
import { subColumns } from "../../../text/slice.js";
import type { Panel, View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { Scrollbar } from "../scrollbar.js";
import type { TextInputOptions } from "./text-input-options.js";

/** Styles the line at an index. */
export type LineStyler = (line: number) => string;

/** Draws a `TextInput`'s text, and turns the mouse's cells into places in it. */
export class EditorView {
  readonly rows: EditorRows;
  styler: LineStyler | undefined;
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #editor: Editor;
  readonly #options: TextInputOptions;
  readonly #textAttr: Attr | undefined;
  readonly #scrollbar: Scrollbar;
  readonly #countClick = clickCounter();
  #left = 0;

  constructor(panel: Panel, editor: Editor, options: TextInputOptions) {
    this.#panel = panel;
    this.#editor = editor;
    this.#options = { ...options, placeholder: aString("placeholder", options.placeholder ?? "") };
    aFlag("wrap", options.wrap);
    this.#textAttr = checkedAttr(options.textAttr);
    this.#scrollbar = new Scrollbar(panel, editor.multiline && options.scrollbar);
    for (const name of ["prefix", "suffix"] as const)
      if (typeof options[name] !== "function") aString(name, options[name] ?? "");
    this.rows = new EditorRows(editor, {
      mask: options.mask === undefined ? undefined : editable(aString("mask", options.mask)),
      wordWrap: aFlag("wordWrap", options.wordWrap),
      tabWidth: aFlag("lineNumbers", options.lineNumbers) || options.highlight ? 4 : 1,
    });
    this.#context = defineWidget(panel, {
      limits: () => ({ minHeight: 1, maxHeight: this.#wraps ? undefined : 1 }),
      contentHeight: (width, enough) => {
        this.#shapeFor(width);
        return this.rows.rowCount(enough);
      },
      contentWidth: (enough) => {
        const { width } = panel.terminal.text;
        let widest = Math.max(10, width(this.#options.placeholder ?? ""));
        for (let line = 0; line < this.rows.length && widest < enough; line++)
          widest = Math.max(widest, width(this.rows.expanded(this.rows.textOf(line))));
        const { gutter, indent } = this.#shapeFor(enough);
        return gutter + indent + widest + 1 + this.#scrollbar.widthIn(enough);
      },
    });
  }

  paint(panelView: View): void {
    const { rows } = this;
    const { isPrinted } = this.#context;
    const { look } = this.#panel;
    const { gutter, prefix, indent, width } = this.#shapeFor(panelView.width);
    const view = panelView.sub(1, 1 + gutter, panelView.height, width);
    if (!isPrinted) rows.followCaret(view.height);
    const caret = rows.locate(this.#editor.caret);
    const overhang = this.#wraps ? 0 : indent + view.measure(rows.expanded(rows.textOf(0))) + 1 - width;
    this.#left =
      overhang <= 0 ? 0 : clamp(Math.min(this.#left, overhang), Math.max(0, indent + caret.x + 1 - width), caret.x);
    const top = isPrinted ? START : rows.top;
    const leadOf = ({ line, row }: Anchor) => (line === 0 && row === 0 ? indent : 0);
    if (this.#panel.hasFocus())
      view.setCursor(1 + rows.distance(top, caret), Math.min(width, leadOf(caret) + caret.x + 1 - this.#left));
    let y = view.firstVisibleRow;
    const last = rows.rowCount(y) < y ? 0 : view.lastVisibleRow;
    for (let { line, row } = rows.move(top, y - 1); line < rows.length && y <= last; line++, row = 0) {
      for (const count = rows.rowsIn(line); row < count && y <= last; row++, y++) {
        const lead = leadOf({ line, row });
        if (lead > 0) view.text(y, 1, prefix);
        if (gutter > 0 && row === 0) panelView.text(y, 1, String(line + 1).padStart(gutter - 1), look.muted);
        this.#paintRow(view.sub(y, 1 + lead, 1, width - lead, this.#textAttr), line, row);
      }
    }
    // While it has the focus, the caret's moving shows that there is more.
    if (overhang > 1 && !this.#panel.hasFocus()) {
      const { ellipsis } = widthsOf(this.#panel);
      if (this.#left > 0) view.text(1, indent + 1, ellipsis, look.muted);
      if (this.#left < overhang - 1) view.text(1, width - view.measure(ellipsis) + 1, ellipsis, look.muted);
    }
    if (this.#textAttr) view.sub(y, 1, view.height, width).fill(" ", this.#textAttr);
    if (this.#scrollbar.width > 0) this.#scrollbar.paint(panelView, ...scrollExtent(rows, top, view.height));
  }

  /** Returns whether the event was one of its own. */
  handleMouse(event: MouseEvent): boolean {
    const { rows } = this;
    const editor = this.#editor;
    const fraction = this.#scrollbar.follow(event);
    if (fraction !== undefined) editor.moveTo(rows.offsetAt(atDepth(rows, fraction * rows.length), 0));
    else if (event.action === "press" || event.action === "drag") {
      const { innerRow, innerCol, innerWidth } = this.#panel;
      const { gutter, indent } = this.#shapeFor(innerWidth);
      const place = rows.move(rows.top, event.row - innerRow);
      const lead = place.line === 0 && place.row === 0 ? indent : 0;
      const offset = rows.offsetAt(place, event.col - innerCol - gutter - lead + this.#left);
      editor.moveTo(offset, event.action === "drag" || event.shift);
      const clicks = event.action === "press" ? this.#countClick(event) : 1;
      if (clicks === 1) return true;
      const { from, text } = editor.doc.lineAt(offset);
      const byWord = clicks === 2 && this.#options.mask === undefined;
      const [start, end] = byWord ? wordAround(text, offset - from, editor.rules.widths) : [0, text.length];
      editor.moveTo(from + start);
      editor.moveTo(from + end, true);
    } else return rows.moveDown(wheelRows(event));
    return true;
  }

  get #wraps(): boolean {
    return this.#editor.multiline || this.#options.wrap === true || this.#context.isPrinted;
  }

  #paintRow(view: View, line: number, row: number): void {
    const { rows } = this;
    const { look } = this.#panel;
    const editor = this.#editor;
    const text = rows.textOf(line);
    const { start, end } = rows.rowsOf(line)[row];
    const piece = (from: number, to: number) => rows.expanded(text.slice(from, to));
    const col = 1 - this.#left;
    if (this.#textAttr) view.fill();
    let shown = piece(start, end);
    if (this.styler && this.#options.mask === undefined && shown !== "") {
      const before = view.measure(piece(0, start));
      shown = subColumns(
        rows.expanded(this.styler(line)),
        before + 1,
        before + view.measure(shown),
        true,
        widthsOf(this.#panel),
      );
    }
    let used = view.text(1, col, shown) + col - 1;
    const { placeholder = "", suffix = "" } = this.#options;
    if (editor.doc.length === 0 && row === 0 && placeholder !== "") {
      view.label(1, placeholder, { attr: look.muted });
      used = view.measure(placeholder);
    }
    if (suffix !== "" && line === rows.length - 1 && end === text.length)
      view
        .sub(1, used + 1, 1, view.width - used)
        .label(1, typeof suffix === "string" ? suffix : suffix(), { attr: look.muted });
    if (editor.caret === editor.anchor || this.#context.isPrinted) return;
    const [first, last] = editor.selection.map((offset) => rows.locate(offset));
    if (line < first.line || line > last.line) return;
    const from = clamp(line === first.line ? first.index : 0, start, end);
    const to = clamp(line === last.line ? last.index : end, start, end);
    const lineEnd = line < last.line && end === text.length ? " " : "";
    const attr = this.#panel.hasFocus() ? look.selection : look.inactiveSelection;
    view.text(1, col + view.measure(piece(start, from)), piece(from, to) + lineEnd, attr);
  }

  #shapeFor(innerWidth: number) {
    const widths = widthsOf(this.#panel);
    const { lineNumbers, prefix: given = "" } = this.#options;
    const digits = String(this.#editor.doc.lines).length;
    const gutter = lineNumbers && innerWidth > digits + 4 ? Math.max(2, digits) + 1 : 0;
    const width = innerWidth - gutter - this.#scrollbar.widthIn(innerWidth);
    const prefix = oneLine(typeof given === "string" ? given : given(width));
    const indent = Math.min(measure(prefix, widths), width);
    if (this.#wraps) this.rows.setShape(width, width - indent, widths);
    else this.rows.setShape(Infinity, Infinity, widths);
    return { gutter, prefix, indent, width };
  }
}

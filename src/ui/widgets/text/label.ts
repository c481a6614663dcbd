import { aString, oneOf } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import { START } from "../../../text/anchors.js";
import { ALIGNS, type Align, indentFor, truncate } from "../../../text/slice.js";
import { LINE_BREAK } from "../../../text/wrap.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { TextLines } from "./text-lines.js";
import { TextSelection } from "./text-selection.js";

/** Options of {@link Label}. Its `size` is `"content"` unless it has a `weight`. */
export interface LabelWidgetOptions extends WidgetOptions {
  /** It may be styled, and have line breaks. */
  text?: string | undefined;
  /** Default `"left"`. */
  align?: Align | undefined;
}

/** Text that is wrapped by word, and takes the rows that it needs: none while it is empty. */
export class Label extends Panel {
  readonly #align: Align;
  readonly #selection: TextSelection;
  #text = "";
  #lines = this.#linesOf("");

  constructor(options: LabelWidgetOptions = {}) {
    const size = options?.weight === undefined ? "content" : undefined;
    super({ size, ...widgetOptions("Label", options, ["text", "align"]) });
    this.#align = oneOf("alignment", options.align ?? "left", ALIGNS);
    const context = defineWidget(this, {
      limits: () => ({ minHeight: Math.min(1, this.#text.length) }),
      contentHeight: (width, enough) => {
        this.#lines.prepare(width);
        return this.#lines.rowCount(enough);
      },
      contentWidth: () =>
        this.#text.split(LINE_BREAK).reduce((most, line) => Math.max(most, this.terminal.text.width(line)), 0),
    });
    const lines = () => this.#lines;
    this.#selection = new TextSelection(this, {
      get text() {
        return lines();
      },
      top: START,
      shiftOf: (row) => -this.#indentOf(row),
      scrollBy: (rows) => context.scrollParent(rows),
    });
    this.setText(options.text ?? "");
  }

  /** The text. */
  getText(): string {
    return this.#text;
  }

  /** Replaces the text. */
  setText(text: string): void {
    const before = this.#text;
    if (aString("text", text) === before) return;
    this.#text = text;
    this.#lines = this.#linesOf(text);
    this.#selection.clear();
    if (before === "" || text === "") this.invalidateLayout();
    this.invalidate();
  }

  protected override paint(view: View): void {
    const lines = this.#lines;
    const widths = widthsOf(this);
    lines.prepare(view.width);
    const count = lines.rowCount(view.height + 1);
    for (let y = view.firstVisibleRow; y <= Math.min(count, view.lastVisibleRow); y++) {
      const place = lines.move(START, y - 1);
      const row = lines.rowsOf(place.line)[place.row];
      const col = 1 + this.#indentOf(row);
      view.text(y, col, y === view.height && y < count ? truncate(row + widths.ellipsis, view.width, widths) : row);
      this.#selection.paint(view, y, col, place);
    }
  }

  protected override handleEvent(event: InputEvent): boolean {
    return event.type === "mouse" && this.#selection.handle(event);
  }

  #indentOf(row: string): number {
    return this.#align === "left" ? 0 : indentFor(this.innerWidth - this.terminal.text.width(row), this.#align);
  }

  #linesOf(text: string): TextLines {
    const lines = new TextLines(() => widthsOf(this));
    lines.formatter = "wordWrap";
    if (text !== "") lines.append(text);
    return lines;
  }
}

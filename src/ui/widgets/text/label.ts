import { aString, oneOf } from "../../../base/check.js";
import { ALIGNS, type Align, indentFor, truncate } from "../../../text/slice.js";
import type { WidthProfile } from "../../../text/widths.js";
import { LINE_BREAK, wrap } from "../../../text/wrap.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";

/** Options of {@link Label}. Its `size` is `"content"` unless it has a `weight`. */
export interface LabelWidgetOptions extends WidgetOptions {
  /** It may be styled, and have line breaks. */
  text?: string;
  /** Default `"left"`. */
  align?: Align;
}

/** Text that is wrapped by word, and takes the rows that it needs: none while it is empty. */
export class Label extends Panel {
  readonly #align: Align;
  #text: string;
  #wrapped: { width: number; profile: WidthProfile; rows: string[] } | undefined;

  constructor(options: LabelWidgetOptions = {}) {
    const size = options?.weight === undefined ? "content" : undefined;
    super({ size, ...widgetOptions("Label", options, ["text", "align"]) });
    this.#text = aString("text", options.text ?? "");
    this.#align = oneOf("alignment", options.align ?? "left", ALIGNS);
    defineWidget(this, {
      limits: () => ({ minHeight: Math.min(1, this.#text.length) }),
      contentHeight: (width) => this.#rows(width).length,
      contentWidth: () =>
        this.#text.split(LINE_BREAK).reduce((most, line) => Math.max(most, this.terminal.text.width(line)), 0),
    });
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
    this.#wrapped = undefined;
    if (before === "" || text === "") this.invalidateLayout();
    this.invalidate();
  }

  protected override paint(view: View): void {
    const rows = this.#rows(view.width);
    const widths = widthsOf(this);
    for (let row = view.firstVisibleRow; row <= Math.min(rows.length, view.lastVisibleRow); row++) {
      const isCut = row === view.height && row < rows.length;
      const text = isCut ? truncate(rows[row - 1] + widths.ellipsis, view.width, widths) : rows[row - 1];
      view.text(row, this.#align === "left" ? 1 : 1 + indentFor(view.width - view.measure(text), this.#align), text);
    }
  }

  #rows(width: number): string[] {
    const widths = widthsOf(this);
    if (this.#wrapped?.width !== width || this.#wrapped.profile !== widths.profile)
      this.#wrapped = {
        width,
        profile: widths.profile,
        rows: this.#text === "" ? [] : wrap(this.#text, width, widths),
      };
    return this.#wrapped.rows;
  }
}

import { ALARM } from "../../color/theme.js";
import { type MarkName, markFor } from "../../draw/marks.js";
import type { Attr } from "../../style/attr.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import { causeOf } from "../../text/cause.js";
import { inert, measure, oneLine, strip } from "../../text/measure.js";
import { type Align, indentFor, pad, type Truncation, truncate, windowOn } from "../../text/slice.js";
import type { WidthProfile, Widths } from "../../text/widths.js";
import { type WrapOptions, wrap } from "../../text/wrap.js";
import type { Panel } from "../tree/panel.js";

export const widthsOf = (owner: { readonly terminal: Terminal }): Widths => coreOf(owner.terminal).widths;

/** Measures and truncates styled text, using the character widths of the terminal that currently shows a widget. */
export class TextTools {
  /** The attributes of the mark before an error message. They are readable on any theme. */
  static readonly alarm: Attr = ALARM;
  readonly #owner: Pick<Panel, "terminal" | "look">;

  /** `owner` is usually the widget. */
  constructor(owner: Pick<Panel, "terminal" | "look">) {
    this.#owner = owner;
  }

  /** Returns `text` with each line break replaced by a space. */
  static oneLine(text: string): string {
    return oneLine(text);
  }

  /** Returns `text` without its styles. */
  static unstyled(text: string): string {
    return strip(text);
  }

  /** Returns `text` as one line, without styles or control characters. */
  static plain(text: string): string {
    return inert(text);
  }

  /** The first line of an error's message, as plain text. */
  static errorText(error: unknown): string {
    return causeOf(error);
  }

  /** Whether the terminal can display characters beyond ASCII. */
  get unicode(): boolean {
    return widthsOf(this.#owner).unicode;
  }

  /** The character that marks truncated text: `…`, or `~` in ASCII. */
  get ellipsis(): string {
    return widthsOf(this.#owner).ellipsis;
  }

  /** The current character widths. The object is replaced when the widths change, so it can be used as a cache key. */
  get profile(): WidthProfile {
    return widthsOf(this.#owner).profile;
  }

  /** Returns a symbol from the look, or its fallback if the terminal supports only ASCII. */
  mark(name: MarkName): string {
    return markFor(name, this.unicode, this.#owner.look.marks);
  }

  /** The columns that one line of text takes. */
  width(text: string): number {
    return measure(text, widthsOf(this.#owner));
  }

  /** The columns of the widest of `texts`. Measuring stops at `enough`. */
  widest(texts: Iterable<string>, enough = Infinity): number {
    const widths = widthsOf(this.#owner);
    let widest = 0;
    for (const text of texts) {
      widest = Math.max(widest, measure(text, widths));
      if (widest >= enough) break;
    }
    return widest;
  }

  /** Truncates `text` to at most `width` columns, with an ellipsis at the cut. */
  truncate(text: string, width: number, truncation?: Truncation): string {
    return truncate(text, width, widthsOf(this.#owner), truncation);
  }

  /** Pads `text` with spaces to `width` columns. */
  pad(text: string, width: number, align: Align = "left"): string {
    return pad(text, width, align, widthsOf(this.#owner));
  }

  /** The columns to leave before `text`, to align it in `width` columns. */
  indent(text: string, width: number, align: Align): number {
    return align === "left" ? 0 : indentFor(width - this.width(text), align);
  }

  /** Wraps `text` into rows of at most `width` columns. */
  wrap(text: string, width: number, options?: WrapOptions): string[] {
    return wrap(text, Math.max(1, width), widthsOf(this.#owner), options);
  }

  /**
   * Returns `width` columns of `text`, skipping the first `left` columns. Each end that is cut off gets an ellipsis.
   */
  window(text: string, left: number, width: number): string {
    return windowOn(text, left, width, widthsOf(this.#owner));
  }
}

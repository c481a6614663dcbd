import { aString, knownOptions, oneOf, whole } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { oneLine } from "../../../text/measure.js";
import { TRUNCATIONS, type Truncation, truncate } from "../../../text/slice.js";
import type { WidgetLimits } from "../../tree/behavior.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { share } from "../../tree/share.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";

/** One of the three texts of a {@link Bar}. */
export interface BarSection {
  /** The text, which may be styled. */
  text: string;
  /** How it is cut when there is no room. Default `"right"`. */
  truncation?: Truncation | undefined;
  /** Its look, on top of the bar's. */
  attr?: Attr | undefined;
}

/** The options of the widgets that lay things out in a row, where padding is the gap between those things. */
export interface RowOptions extends Omit<WidgetOptions, "padding"> {
  /** The columns between neighbours. */
  padding?: number | undefined;
}

/** Options of {@link Bar}. `padding` defaults to 2. */
export interface BarOptions extends RowOptions {
  /** At the left. */
  left?: string | BarSection | undefined;
  /** In the middle of the bar, as far as the other two allow. */
  center?: string | BarSection | undefined;
  /** At the right. */
  right?: string | BarSection | undefined;
  /** The blank columns at each end. Default 1. */
  margin?: number | undefined;
}

function sectionOf(section: string | BarSection = "", old?: BarSection): BarSection {
  if (typeof section !== "object") return { ...old, text: oneLine(aString("text", section)) };
  knownOptions("bar section", section, ["text", "truncation", "attr"]);
  const truncation = oneOf("truncation", section.truncation ?? "right", TRUNCATIONS);
  return { text: oneLine(aString("text", section.text ?? "")), truncation, attr: checkedAttr(section.attr) };
}

/** The limits of a widget that has exactly this many inner rows. */
export const fixedHeight = (rows: number): WidgetLimits => ({ minHeight: rows, maxHeight: rows });

const WEIGHTS = [0.3, 0.4, 0.3];

/** One row with a text at the left, in the middle and at the right: a header or a status line. */
export class Bar extends Panel {
  readonly #sections: BarSection[];
  readonly #margin: number;
  readonly #gap: number;
  readonly #hasOwnLook: boolean;

  constructor(options: BarOptions = {}) {
    super(widgetOptions("Bar", options, ["left", "center", "right", "margin", "padding"]));
    this.#sections = [options.left, options.center, options.right].map((section) => sectionOf(section));
    this.#margin = whole("margin", options.margin ?? 1, 0);
    this.#gap = whole("padding", options.padding ?? 2, 0);
    this.#hasOwnLook = options.attr !== undefined;
    defineWidget(this, {
      limits: () => fixedHeight(1),
      contentWidth: () => {
        const shown = this.#sections.flatMap(({ text }) => text || []);
        return 2 * this.#margin + this.terminal.text.width(shown.join(" ".repeat(this.#gap)));
      },
    });
  }

  /** Changes the left text. A string keeps the section's look. */
  setLeft(section: string | BarSection): void {
    this.#set(0, section);
  }

  /** Changes the middle text. */
  setCenter(section: string | BarSection): void {
    this.#set(1, section);
  }

  /** Changes the right text. */
  setRight(section: string | BarSection): void {
    this.#set(2, section);
  }

  protected override paint(panelView: View): void {
    const bar = panelView.sub(1, 1, 1, panelView.width, this.#hasOwnLook ? undefined : this.look.bar);
    bar.fill();
    const view = bar.sub(1, 1 + this.#margin, 1, bar.width - 2 * this.#margin);
    const wanted = this.#sections.map(({ text }) => view.measure(text));
    const room = view.width - this.#gap * Math.max(0, wanted.filter(Boolean).length - 1);
    const allowed = share(
      Math.max(0, room),
      wanted.map((max, at) => ({ min: 0, max, weight: WEIGHTS[at] })),
    );
    const widths = widthsOf(this);
    const texts = this.#sections.map(({ text, truncation }, at) => truncate(text, allowed[at], widths, truncation));
    const [left, center, right] = texts.map((text) => view.measure(text));
    const middle = clamp(
      (view.width - center) >> 1,
      left && left + this.#gap,
      view.width - center - (right && right + this.#gap),
    );
    for (const [at, indent] of [0, middle, view.width - right].entries())
      view.text(1, 1 + indent, texts[at], this.#sections[at].attr);
  }

  #set(index: number, section: string | BarSection): void {
    this.#sections[index] = sectionOf(section, this.#sections[index]);
    this.invalidate();
  }
}

import type { Truncation } from "../../../text/slice.js";
import {
  type Attr,
  applyOptions,
  check,
  clamp,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  share,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** One of the three texts of a {@link Bar}. */
export interface BarSection {
  /** The text, which may be styled. */
  text: string;
  /** How the text is truncated when it does not fit. Default `"right"`. */
  truncation?: Truncation | undefined;
  /** The attributes of this text, applied on top of the bar's attributes. */
  attr?: Attr | undefined;
}

/** The options of widgets that arrange items in a row. In these widgets, `padding` is the gap between the items. */
export interface RowOptions extends Omit<WidgetOptions, "padding"> {
  /** The number of blank columns between neighbouring items. */
  padding?: number | undefined;
}

/** Options of {@link Bar}. `padding` defaults to 2. */
export interface BarOptions extends RowOptions {
  /** The text at the left end of the bar. */
  left?: string | BarSection | undefined;
  /** The text in the middle of the bar. It is centred as far as the left and right texts allow. */
  center?: string | BarSection | undefined;
  /** The text at the right end of the bar. */
  right?: string | BarSection | undefined;
  /**
   * A number sets the blank columns at each end, inside the bar. Default 1. An object sets the outer margin, as on any
   * other panel.
   */
  margin?: WidgetOptions["margin"] | undefined;
}

function checkedSection(section: string | BarSection): BarSection {
  if (typeof section !== "object") return checkedSection({ text: section });
  check.properties("bar section", section, ["text", "truncation", "attr"]);
  const truncation = check.oneOf("truncation", section.truncation ?? "right", ["right", "left", "drop"]);
  return {
    text: TextTools.oneLine(check.string("text", section.text ?? "")),
    truncation,
    attr: check.attr(section.attr),
  };
}

/** The rules of `margin` and `padding` in a `Bar` and a `KeyBar`. */
export const rowRules = () => ({
  margin: option.custom(1, "layout", (margin: NonNullable<WidgetOptions["margin"]>) =>
    typeof margin === "object" ? { ...margin } : check.whole("margin", margin, 0),
  ),
  padding: option.number(2, "layout", { min: 0, whole: true }),
});

export const outerMargin = ({ margin }: Pick<WidgetOptions, "margin">) => ({
  margin: typeof margin === "object" ? margin : undefined,
});
export const innerMargin = ({ margin }: Pick<WidgetOptions, "margin">): number =>
  typeof margin === "number" ? margin : 1;

const barOptions = () => {
  const section = option.custom<BarSection, BarSection>(checkedSection(""), "layout", checkedSection);
  return declareOptions(
    "Bar",
    { left: section, center: section, right: section, ...rowRules() },
    { panel: outerMargin },
  );
};

const WEIGHTS = [0.3, 0.4, 0.3];

/** One row with a text at the left, in the middle and at the right: a header or a status line. */
export class Bar extends Panel<BarOptions> {
  readonly #options = defineOptions(this, barOptions);
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 1, maxHeight: 1 }),
    contentWidth: () =>
      2 * innerMargin(this.#options) + this.#text.width(this.#joined(" ".repeat(this.#options.padding))),
    describe: () => ({ role: "status", value: TextTools.plain(this.#joined(", ")) }),
  });

  constructor(options: BarOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Changes the left text. If you pass a string, the section keeps its attributes. */
  setLeft(section: string | BarSection): void {
    this.#set("left", section);
  }

  /** Changes the middle text. */
  setCenter(section: string | BarSection): void {
    this.#set("center", section);
  }

  /** Changes the right text. */
  setRight(section: string | BarSection): void {
    this.#set("right", section);
  }

  protected override paint(panelView: View): void {
    const [sections, margin, gap] = [this.#sections, innerMargin(this.#options), this.#options.padding];
    const bar = panelView.sub(1, 1, 1, panelView.width, this.#context.attr ? undefined : this.look.bar);
    bar.fill();
    const view = bar.sub(1, 1 + margin, 1, bar.width - 2 * margin);
    const wanted = sections.map(({ text }) => view.measure(text));
    const room = Math.max(0, view.width - gap * Math.max(0, wanted.filter(Boolean).length - 1));
    const allowed = share(
      room,
      wanted.map((max, at) => ({ min: 0, max, weight: WEIGHTS[at] })),
    );
    const texts = sections.map(({ text, truncation }, at) => this.#text.truncate(text, allowed[at], truncation));
    const [left, center, right] = texts.map((text) => view.measure(text));
    const middle = clamp((view.width - center) >> 1, left && left + gap, view.width - center - (right && right + gap));
    for (const [at, indent] of [0, middle, view.width - right].entries())
      view.text(1, 1 + indent, texts[at], sections[at].attr);
  }

  get #sections(): BarSection[] {
    return [this.#options.left, this.#options.center, this.#options.right];
  }

  #joined(separator: string): string {
    return this.#sections.flatMap(({ text }) => text || []).join(separator);
  }

  #set(name: "left" | "center" | "right", section: string | BarSection = ""): void {
    this.#options[name] = checkedSection(
      typeof section === "object" ? section : { ...this.#options[name], text: section },
    );
    this.invalidate();
  }
}

import { aNumber, anArray, invalid, whole } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";

/** Options of {@link Sparkline}. */
export interface SparklineOptions extends WidgetOptions {
  /** The oldest first. One that is not finite is a gap. */
  values?: readonly number[] | undefined;
  /** The value at the bottom. Default: 0, or the least in view if that is less. */
  min?: number | undefined;
  /** The value at the top. Default: the greatest in view. */
  max?: number | undefined;
  /** How many values are kept. Default 1000. */
  history?: number | undefined;
  /** The look of the columns. Default: the accent. */
  barAttr?: Attr | undefined;
}

export function checkedValue(value: number): number {
  if (typeof value !== "number") throw invalid("value", value, "a number");
  return value;
}

/** The latest values as a column each, the newest at the right. It is one row high unless it is given more. */
export class Sparkline extends Panel {
  readonly #options: SparklineOptions;
  readonly #history: number;
  #values: number[] = [];

  constructor(options: SparklineOptions = {}) {
    const size = options?.weight === undefined ? "content" : undefined;
    super({ size, ...widgetOptions("Sparkline", options, ["values", "min", "max", "history", "barAttr"]) });
    if (options.min !== undefined) aNumber("min", options.min);
    if (options.max !== undefined) aNumber("max", options.max, options.min);
    this.#options = { ...options, barAttr: checkedAttr(options.barAttr) };
    this.#history = whole("history", options.history ?? 1000, 1);
    this.setValues(options.values ?? []);
    defineWidget(this, { contentHeight: () => 1, contentWidth: () => this.#values.length });
  }

  /** Replaces the values. */
  setValues(values: readonly number[]): void {
    this.#values = anArray("values", values).slice(-this.#history).map(checkedValue);
    this.invalidate();
  }

  /** Adds a value. */
  push(value: number): void {
    if (this.#values.push(checkedValue(value)) > this.#history) this.#values.shift();
    this.invalidate();
  }

  protected override paint(view: View): void {
    const levels = widthsOf(this).unicode && view.measure("█") === 1 ? " ▁▂▃▄▅▆▇█" : " _.-:=+*#";
    const shown = this.#values.slice(-view.width);
    const finite = shown.filter(Number.isFinite);
    const { min = Math.min(0, ...finite), max = Math.max(min, ...finite), barAttr = this.look.accent } = this.#options;
    // The least value keeps a sliver, which tells it from a gap.
    const eighths = shown.map((value) =>
      Number.isFinite(value)
        ? 1 + Math.round(clamp((value - min) / (max - min || 1), 0, 1) * (8 * view.height - 1))
        : 0,
    );
    for (let row = view.firstVisibleRow; row <= view.lastVisibleRow; row++) {
      const line = eighths.map((count) => levels[clamp(count - 8 * (view.height - row), 0, 8)]).join("");
      view.text(row, view.width - shown.length + 1, line, barAttr);
    }
  }
}

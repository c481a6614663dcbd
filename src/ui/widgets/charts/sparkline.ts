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
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Sparkline}. */
export interface SparklineOptions extends WidgetOptions {
  /** The values to plot, oldest first. A value that is not finite leaves a gap. */
  values?: readonly number[] | undefined;
  /** The value at the bottom of the chart. Default: 0, or the smallest visible value if that is negative. */
  min?: number | undefined;
  /** The value at the top of the chart. Default: the largest visible value. */
  max?: number | undefined;
  /** How many values are kept. Default 1000. */
  history?: number | undefined;
  /** The attributes of the columns. Default: the look's `accent`. */
  barAttr?: Attr | undefined;
}

export function checkedValue(value: number): number {
  if (typeof value !== "number") throw check.invalid("value", value, "a number");
  return value;
}

const sparklineOptions = () =>
  declareOptions(
    "Sparkline",
    {
      values: option.custom<number[], never[]>([], "layout", (values: readonly number[]) =>
        check.array("values", values).map(checkedValue),
      ),
      min: option.number(undefined, "paint"),
      max: option.number(undefined, "paint"),
      history: option.number(1000, "layout", { min: 1, whole: true }),
      barAttr: option.attr(),
    },
    {
      panel: (_, isGiven) => ({ size: isGiven("weight") ? undefined : "content" }),
      check: ({ min, max }) => max === undefined || check.number("max", max, min),
    },
  );

/**
 * A small chart of the latest values. Each value is one column, and the newest is at the right. The chart is one row
 * high by default.
 */
export class Sparkline extends Panel<SparklineOptions> {
  readonly #options = defineOptions(this, sparklineOptions);

  constructor(options: SparklineOptions = {}) {
    super();
    defineWidget(this, {
      contentHeight: () => 1,
      contentWidth: () => Math.min(this.#options.values.length, this.#options.history),
      describe: () => ({ role: "graph", value: `latest ${this.#options.values.at(-1) ?? "none"}` }),
    });
    applyOptions(this, options);
  }

  /** Replaces the values. */
  setValues(values: readonly number[]): void {
    applyOptions(this, { values: check.array("values", values).slice(-this.#options.history) });
  }

  /** Adds a value. */
  push(value: number): void {
    const { values, history } = this.#options;
    // The default empty array is shared and must be copied first. Old values are trimmed only occasionally, which keeps
    // `push` cheap.
    if (values.length === 0 || values.length >= 2 * history) this.#options.values = values.slice(-history);
    (this.#options.values as number[]).push(checkedValue(value));
    this.invalidate();
  }

  protected override paint(view: View): void {
    const levels = new TextTools(this).unicode && view.measure("█") === 1 ? " ▁▂▃▄▅▆▇█" : " _.-:=+*#";
    const shown = this.#options.values.slice(-Math.min(view.width, this.#options.history));
    const finite = shown.filter(Number.isFinite);
    const { min = Math.min(0, ...finite), max = Math.max(min, ...finite), barAttr = this.look.accent } = this.#options;
    // The smallest value still gets a thin bar, to distinguish it from a gap.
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

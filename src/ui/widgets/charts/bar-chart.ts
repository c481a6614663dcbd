import type { Color } from "../../../color/color.js";
import {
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
import { checkedValue } from "./sparkline.js";

/** One bar of a {@link BarChart}. */
export interface ChartBar {
  /** The text before the bar. */
  label: string;
  /**
   * The value that the bar shows. A negative value extends to the left. No bar is drawn for a value that is not finite.
   */
  value: number;
  /** The colour of the bar. Default: the look's `accent`. */
  color?: Color | undefined;
}

/** Options of {@link BarChart}. */
export interface BarChartOptions extends WidgetOptions {
  /** The bars, from top to bottom. */
  bars?: readonly ChartBar[] | undefined;
  /** The value at the right end of the scale. Default: the largest value. */
  max?: number | undefined;
  /** Formats a value as the text after its bar. Default: the plain number. */
  format?: ((value: number) => string) | undefined;
}

function checkedBars(bars: readonly ChartBar[]): ChartBar[] {
  return check.array("bars", bars).map((bar) => {
    check.properties("bar", bar, ["label", "value", "color"]);
    check.attr({ fg: bar.color });
    return { label: check.string("label", bar.label), value: checkedValue(bar.value), color: bar.color };
  });
}

const barChartOptions = () =>
  declareOptions("BarChart", {
    bars: option.custom<ChartBar[], never[]>([], "layout", checkedBars),
    max: option.number(undefined, "paint", { min: 0 }),
    format: option.callback<(value: number) => string>(String, "layout"),
  });

/**
 * A chart of labelled horizontal bars, one per row. The bars start from zero. If they do not all fit, the last row says
 * how many are left out.
 */
export class BarChart extends Panel<BarChartOptions> {
  readonly #options = defineOptions(this, barChartOptions, () => this.#format());
  readonly #text = new TextTools(this);
  #bars: (ChartBar & { text: string })[] = [];

  constructor(options: BarChartOptions = {}) {
    super();
    defineWidget(this, {
      contentHeight: () => this.#bars.length,
      contentWidth: () => this.#widest("label") + 32 + this.#widest("text"),
      describe: () => ({
        role: "chart",
        value: TextTools.plain(this.#bars.map(({ label, text }) => `${label} ${text}`).join(", ")),
      }),
    });
    applyOptions(this, options);
  }

  /** Replaces the bars. */
  setBars(bars: readonly ChartBar[]): void {
    this.#options.bars = checkedBars(bars);
    this.#format();
    this.invalidate();
  }

  protected override paint(view: View): void {
    const bars = this.#bars;
    const texts = Math.min(this.#widest("text"), view.width);
    const labels = Math.min(this.#widest("label"), (view.width - texts) >> 1);
    const room = Math.max(0, view.width - labels - texts - 2);
    const values = bars.map(({ value }) => (Number.isFinite(value) ? value : 0));
    const least = values.reduce((a, b) => Math.min(a, b), 0);
    const most = this.#options.max ?? values.reduce((a, b) => Math.max(a, b), 0);
    const scale = room / (most - least || 1);
    const zero = Math.round(-least * scale);
    const parts = this.#text.unicode && view.measure("█") === 1 ? "▏▎▍▌▋▊▉█" : "||||####";
    for (let row = view.firstVisibleRow; row <= Math.min(bars.length, view.lastVisibleRow); row++) {
      if (row === view.height && row < bars.length && row > 1) {
        view.label(row, `and ${bars.length - row + 1} more`, { attr: this.look.muted });
        return;
      }
      const { label, text, color } = bars[row - 1];
      const value = values[row - 1];
      const eighths =
        value > 0 ? clamp(Math.round(8 * value * scale), 1, 8 * (room - zero)) : 8 * Math.round(-value * scale);
      const bar = parts[7].repeat(eighths >> 3) + (eighths % 8 ? parts[(eighths % 8) - 1] : "");
      view.sub(row, 1, 1, labels).label(1, label);
      view
        .sub(row, labels + 2, 1, room)
        .text(1, 1 + zero - (value < 0 ? bar.length : 0), bar, color === undefined ? this.look.accent : { fg: color });
      view.sub(row, view.width - texts + 1, 1, texts).label(1, text, { align: "right" });
    }
  }

  #widest(part: "label" | "text"): number {
    return this.#text.widest(this.#bars.map((bar) => bar[part]));
  }

  #format(): void {
    const { bars, format } = this.#options;
    this.#bars = bars.map((bar) => ({
      ...bar,
      text: Number.isFinite(bar.value) ? TextTools.oneLine(format(bar.value)) : "-",
    }));
  }
}

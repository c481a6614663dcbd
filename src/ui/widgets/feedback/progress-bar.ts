import {
  applyOptions,
  clamp,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  progressTrack,
  TextTools,
  Ticker,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of the `ProgressBar` widget. */
export interface ProgressBarWidgetOptions extends WidgetOptions {
  /** The text before the bar. */
  label?: string | undefined;
  /** The amount of work that is done. Default 0. */
  value?: number | undefined;
  /** The total amount of work. Without a total, the bar is indeterminate: a segment moves back and forth. */
  total?: number | undefined;
}

const progressBarOptions = () =>
  declareOptions("ProgressBar", {
    label: option.string("", "layout"),
    value: option.number(0, "paint"),
    total: option.number(undefined, "paint", { min: 0, max: Infinity }),
  });

const [USUAL_TRACK, SHORTEST_TRACK] = [22, 6];
/** The columns of " 100%". The track keeps its length as the figure grows. */
const PERCENT_WIDTH = 5;
/**
 * For an indeterminate bar: the moving segment's share of the track, and the number of steps that the segment takes to
 * cross the track.
 */
const [PIECE, CROSSING_STEPS] = [0.25, 20];
const STEP_MS = 80;

/**
 * A progress bar widget that looks like the bar of `progress.task`. It shows a label, a track that fills the remaining
 * width, and a percentage.
 */
export class ProgressBarWidget extends Panel<ProgressBarWidgetOptions> {
  readonly #options = defineOptions(this, progressBarOptions);
  readonly #text = new TextTools(this);
  readonly #ticker = new Ticker(this);

  constructor(options: ProgressBarWidgetOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: 1 }),
      contentWidth: () => this.#text.width(this.#label) + (this.#label ? 1 : 0) + USUAL_TRACK + PERCENT_WIDTH,
      describe: () => ({
        role: "progress bar",
        name: TextTools.plain(this.#label),
        value: this.#percent,
        state: this.#percent ? undefined : "busy",
      }),
    });
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const [fraction, percent] = [this.#fraction, this.#percent];
    const room = view.width - (percent ? PERCENT_WIDTH : 0);
    const label = this.#text.truncate(this.#label, Math.max(0, room >> 1, room - SHORTEST_TRACK - 1));
    const used = label ? view.text(1, 1, label) + 1 : 0;
    const [start, end] = fraction === undefined ? this.#piece() : [0, fraction];
    if (room - used > 0) view.text(1, 1 + used, progressTrack(this, room - used, end, start));
    if (percent) view.text(1, view.width - percent.length + 1, percent);
  }

  get #label(): string {
    return TextTools.oneLine(this.#options.label);
  }

  get #fraction(): number | undefined {
    const { value, total = Infinity } = this.#options;
    return total === Infinity ? undefined : total === 0 ? 1 : clamp(value / total, 0, 1);
  }

  /**
   * Rounded down, so that 100% means done. The small added constant corrects floating-point error: 0.29 * 100 is just
   * under 29.
   */
  get #percent(): string | undefined {
    return this.#fraction === undefined ? undefined : `${Math.floor(this.#fraction * 100 + 1e-9)}%`;
  }

  /** Where animation is not possible, the segment stays in the middle, so that it is not mistaken for a fraction. */
  #piece(): [start: number, end: number] {
    const step = (this.#ticker.step(STEP_MS) + CROSSING_STEPS / 2) % (2 * CROSSING_STEPS);
    const start = (1 - Math.abs(step / CROSSING_STEPS - 1)) * (1 - PIECE);
    return [start, start + PIECE];
  }
}

import type { SpriteName, Sprites } from "../../../progress/sprites.js";
import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  TextTools,
  Ticker,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Spinner}. */
export interface SpinnerWidgetOptions extends WidgetOptions {
  /** The text after the spinner. */
  label?: string | undefined;
  /**
   * The animation: a built-in name, or your own frames. Default `"dot3Snake"`, or `"spinner"` if the locale is not
   * UTF-8.
   */
  sprites?: Sprites | SpriteName | undefined;
  /** How long each frame lasts, in milliseconds. Default 80. */
  stepsize?: number | undefined;
}

const spinnerOptions = () =>
  declareOptions("Spinner", {
    label: option.string("", "layout"),
    sprites: option.custom(undefined, "layout", Ticker.checkSprites),
    stepsize: option.number(80, "paint", { min: 1, max: 2 ** 30 }),
  });

/**
 * A one-row spinner that animates automatically while it is visible. No timer runs while it is hidden or scrolled out
 * of view.
 */
export class Spinner extends Panel<SpinnerWidgetOptions> {
  readonly #options = defineOptions(this, spinnerOptions);
  readonly #ticker = new Ticker(this);

  constructor(options: SpinnerWidgetOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: 1 }),
      contentWidth: () => this.terminal.text.width(`${this.#frame(0)} ${TextTools.oneLine(this.#options.label)}`),
      describe: () => ({ role: "status", value: TextTools.plain(this.#options.label), state: "busy" }),
    });
    applyOptions(this, options);
  }

  /** Changes the text. */
  setLabel(label: string): void {
    applyOptions(this, { label: check.string("label", label) });
  }

  protected override paint(view: View): void {
    const frame = this.#frame(this.#ticker.step(this.#options.stepsize));
    const width = view.text(1, 1, frame, this.look.accent);
    view.sub(1, width + 2, 1, view.width - width - 1).label(1, this.#options.label);
  }

  #frame(step: number): string {
    return this.#ticker.spinnerFrame(this.#options.sprites, step);
  }
}

import {
  applyOptions,
  check,
  clamp,
  declareOptions,
  defineControl,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  parseNumber,
  TextTools,
  type View,
} from "../../kit/index.js";
import { BaseControl, type ControlOptions } from "./control.js";
import { stepped } from "./numbers.js";

/** Options of {@link Slider}. `value` defaults to `min`. */
export interface SliderOptions extends ControlOptions<number> {
  /** The value at the left end of the track. Default 0. */
  min?: number | undefined;
  /** The value at the right end of the track. Default 100. */
  max?: number | undefined;
  /** The amount that an arrow key adds or subtracts. Default 1. */
  step?: number | undefined;
  /** Formats the value as the text after the track. Default: the plain number. */
  format?: ((value: number) => string) | undefined;
}

const LONGEST_TRACK = 40;

const sliderOptions = () =>
  declareOptions(
    "Slider",
    {
      value: option.number(undefined, "paint"),
      min: option.number(0, "layout"),
      max: option.number(100, "layout"),
      step: option.number(1, "layout", { min: Number.MIN_VALUE }),
      format: option.callback<(value: number) => string>(String, "layout"),
    },
    {
      check({ min, max }, { value }) {
        check.number("max", max, min);
        check.number("value", value ?? min, min, max);
      },
    },
  );

/**
 * A slider for choosing a number. Left and Right change the value by one step, and Page Up and Page Down by ten steps.
 * The user can also drag the slider with the mouse.
 */
export class Slider extends BaseControl<number, SliderOptions> {
  readonly #options = defineOptions(this, sliderOptions);
  readonly #text = new TextTools(this);

  constructor(options: SliderOptions = {}) {
    super();
    const by = (steps: number) => () => {
      const { min, step } = this.#options;
      // If the value lies between two steps, the first key press moves to the nearest step in that direction.
      const place = Number(((this.#value - min) / step).toFixed(6));
      this.#slideTo(min + ((steps < 0 ? Math.ceil(place) : Math.floor(place)) + steps) * step);
    };
    const valueText = () => this.#options.format(this.#value);
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: 1 }),
      contentWidth: () => 21 + this.#textWidth,
      describe: () => ({ role: "slider", value: TextTools.plain(valueText()) }),
      keys: () => ({
        ...{ left: by(-1), right: by(1), pagedown: by(-10), pageup: by(10) },
        home: () => this.change(this.#options.min),
        end: () => this.change(this.#options.max),
      }),
    });
    defineControl(this, { valueText, parseLine: (line) => parseNumber(line, this.#options) });
    applyOptions(this, options);
  }

  /** Returns the current value. After a change of `min` or `max`, the value is clamped to the new range. */
  getValue(): number {
    return this.#value;
  }

  /** Moves the slider. Throws for a number outside its range. */
  setValue(value: number): void {
    this.#options.value = check.number("value", value, this.#options.min, this.#options.max);
    this.invalidate();
  }

  protected override paint(panelView: View): void {
    const { look } = this;
    const { min, max, format } = this.#options;
    const view = this.isDisabled() ? panelView.sub(1, 1, 1, panelView.width, look.muted) : panelView;
    const [filled, thumb, empty] = this.#text.unicode ? "━●─" : "=O-";
    const cells = this.#cells;
    const at = Math.round(((this.#value - min) / (max - min || 1)) * (cells - 1));
    let col = 1;
    if (cells > 1) {
      col += view.text(1, col, filled.repeat(at) + thumb, this.isDisabled() ? undefined : look.accent);
      col += view.text(1, col, empty.repeat(cells - at - 1), look.muted) + 1;
    }
    const text = this.terminal.text.truncate(format(this.#value), view.width - col + 1);
    view.text(1, col, text, this.hasFocus() ? look.selection : undefined);
    view.keepInView(1);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || (event.action !== "press" && event.action !== "drag") || this.isDisabled())
      return false;
    const cell = (event.col - this.innerCol) / this.#cellWidth;
    if (this.#cells < 2 || (event.action === "press" && cell >= this.#cells)) return false;
    const { min, max } = this.#options;
    this.#slideTo(min + (cell / (this.#cells - 1)) * (max - min));
    return true;
  }

  get #value(): number {
    const { min, max, value = min } = this.#options;
    return clamp(value, min, max);
  }

  /** The width reserved for the longest number, so that the track's length does not change with the value. */
  get #textWidth(): number {
    const { min, max, step, format } = this.#options;
    return this.#text.widest(
      [min, max, stepped(min, step), stepped(max, -step)].map((value) => format(clamp(value, min, max))),
    );
  }

  get #cellWidth(): number {
    return this.#text.unicode ? this.#text.width("─") : 1;
  }

  get #cells(): number {
    return Math.min(LONGEST_TRACK, Math.floor((this.innerWidth - this.#textWidth - 1) / this.#cellWidth));
  }

  #slideTo(value: number): void {
    const { min, max, step } = this.#options;
    const snapped = stepped(min, step, Math.round((value - min) / step));
    this.change(value >= max ? max : clamp(Math.abs(snapped) < step / 1e9 ? 0 : snapped, min, max));
  }
}

import { aFunction, aNumber } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import type { InputEvent } from "../../../input/events.js";
import type { View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { fixedHeight } from "../bars/bar.js";
import { widthsOf } from "../marks.js";
import { defineTextForm } from "./as-text.js";
import { BaseControl, type ControlOptions } from "./control.js";
import { parseNumber, stepped } from "./parse-number.js";

/** Options of {@link Slider}. `value` defaults to `min`. */
export interface SliderOptions extends ControlOptions<number> {
  /** Default 0. */
  min?: number | undefined;
  /** Default 100. */
  max?: number | undefined;
  /** How far an arrow goes. Default 1. */
  step?: number | undefined;
  /** The text after the track. Default: the number. */
  format?: ((value: number) => string) | undefined;
}

const LONGEST_TRACK = 40;

/** A number on a track. Left and Right move it by a step, Page Up and Down by ten, and the mouse drags it. */
export class Slider extends BaseControl<number> {
  readonly #min: number;
  readonly #max: number;
  readonly #step: number;
  readonly #format: (value: number) => string;
  #value = 0;

  constructor(options: SliderOptions = {}) {
    super("Slider", options, ["min", "max", "step", "format"]);
    const min = aNumber("min", options.min ?? 0);
    const max = aNumber("max", options.max ?? 100, min);
    [this.#min, this.#max] = [min, max];
    this.#step = aNumber("step", options.step ?? 1, Number.MIN_VALUE);
    this.#format = aFunction("format", options.format ?? String);
    this.setValue(options.value ?? min);
    defineWidget(this, { limits: () => fixedHeight(1), contentWidth: () => 21 + this.#textWidth });
    defineTextForm(this, {
      describe: () => this.#format(this.#value),
      parse: (line) => parseNumber(line, { min, max }),
    });
    const by = (steps: number) => () => {
      // From between two steps, the nearer one in that direction comes first.
      const place = Number(((this.#value - this.#min) / this.#step).toFixed(6));
      this.#slideTo(this.#min + ((steps < 0 ? Math.ceil(place) : Math.floor(place)) + steps) * this.#step);
    };
    this.bindKeys({
      left: by(-1),
      right: by(1),
      pagedown: by(-10),
      pageup: by(10),
      home: () => this.change(min),
      end: () => this.change(max),
    });
  }

  /** The number. */
  getValue(): number {
    return this.#value;
  }

  /** Moves it. Throws for a number outside its range. */
  setValue(value: number): void {
    this.#value = aNumber("value", value, this.#min, this.#max);
    this.invalidate();
  }

  protected override paint(panelView: View): void {
    const { look } = this;
    const view = this.isDisabled() ? panelView.sub(1, 1, 1, panelView.width, look.muted) : panelView;
    const [filled, thumb, empty] = widthsOf(this).unicode ? "━●─" : "=O-";
    const cells = this.#cells;
    const at = Math.round(((this.#value - this.#min) / (this.#max - this.#min || 1)) * (cells - 1));
    let col = 1;
    if (cells > 1) {
      col += view.text(1, col, filled.repeat(at) + thumb, this.isDisabled() ? undefined : look.accent);
      col += view.text(1, col, empty.repeat(cells - at - 1), look.muted) + 1;
    }
    const text = this.terminal.text.truncate(this.#format(this.#value), view.width - col + 1);
    view.text(1, col, text, this.hasFocus() ? look.selection : undefined);
    view.keepInView(1);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || (event.action !== "press" && event.action !== "drag") || this.isDisabled())
      return false;
    const cell = (event.col - this.innerCol) / this.#cellWidth;
    if (this.#cells < 2 || (event.action === "press" && cell >= this.#cells)) return false;
    this.#slideTo(this.#min + (cell / (this.#cells - 1)) * (this.#max - this.#min));
    return true;
  }

  /** Room for the longest number, so that the track keeps its length. */
  get #textWidth(): number {
    const samples = [this.#min, this.#max, stepped(this.#min, this.#step), stepped(this.#max, -this.#step)];
    return Math.max(
      ...samples.map((value) => this.terminal.text.width(this.#format(clamp(value, this.#min, this.#max)))),
    );
  }

  get #cellWidth(): number {
    return widthsOf(this).unicode ? this.terminal.text.width("─") : 1;
  }

  get #cells(): number {
    return Math.min(LONGEST_TRACK, Math.floor((this.innerWidth - this.#textWidth - 1) / this.#cellWidth));
  }

  #slideTo(value: number): void {
    const snapped = stepped(this.#min, this.#step, Math.round((value - this.#min) / this.#step));
    this.change(
      value >= this.#max ? this.#max : clamp(Math.abs(snapped) < this.#step / 1e9 ? 0 : snapped, this.#min, this.#max),
    );
  }
}

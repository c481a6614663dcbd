import { aNumber, invalid } from "../base/check.js";
import { clamp, floorExact } from "../base/numbers.js";

const PIXELS_PER_TICK = 8;

const finite = (value: number): number => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);

/** The smallest of 0 and ±(1, 2, 5) x 10ⁿ that is at least `value`. */
function niceAbove(value: number): number {
  if (value === 0) return 0;
  const exponent = Number(value.toExponential().split("e")[1]);
  const factors = value > 0 ? [1, 2, 5, 10] : [-10, -5, -2, -1];
  // The numbers are parsed instead of multiplied, because 5 * 10 ** -6 is not exactly 0.000005.
  const nice = factors.map((factor) => Number(`${factor}e${exponent}`));
  return finite(nice.find((candidate) => candidate >= value) ?? value);
}

/** The range of a graph's values. A bound that is not fixed grows to include new samples. */
export class Axis {
  min = Infinity;
  max = -Infinity;
  readonly #fixedMin: number | undefined;
  readonly #fixedMax: number | undefined;

  constructor(min: number | undefined, max: number | undefined) {
    this.#fixedMin = min === undefined ? undefined : aNumber("min", min);
    this.#fixedMax = max === undefined ? undefined : aNumber("max", max);
    if (min !== undefined && max !== undefined && max <= min)
      throw invalid("max", max, `more than min, which is ${min}`);
    this.reset();
  }

  get hasRange(): boolean {
    return this.min < this.max;
  }

  reset(): void {
    this.min = this.#fixedMin ?? Infinity;
    this.max = this.#fixedMax ?? -Infinity;
  }

  /** Extends the range to include `values`, the latest samples of the series. */
  include(values: readonly number[]): void {
    if (values.length === 0) return;
    for (const value of values) {
      if (this.#fixedMin === undefined && value < this.min) this.min = 0 - niceAbove(-value);
      if (this.#fixedMax === undefined && value > this.max) this.max = niceAbove(value);
    }
    if (this.hasRange) return;
    // Adding 1 to a large enough number does not change it, so the gap has to scale with the bound.
    const gap = (bound: number) => Math.max(1, Math.abs(bound) * Number.EPSILON);
    if (this.#fixedMax === undefined) this.max = finite(this.min + gap(this.min));
    else this.min = finite(this.max - gap(this.max));
  }

  /** Where `value` lies: 0 at the top, 1 at the bottom. */
  depthOf(value: number): number {
    const { min, max } = this;
    return Number.isFinite(max - min) ? (max - value) / (max - min) : (max / 2 - value / 2) / (max / 2 - min / 2);
  }

  /** Returns round values for the tick marks. Their number depends on the axis's `height` in pixels. */
  ticks(height: number): number[] {
    const most = Math.floor(height / PIXELS_PER_TICK);
    if (most === 0) return [];
    // Round first. Otherwise a floating-point error in the last digit would turn a step of 0.1 into 0.2.
    const step = niceAbove(finite(Number((this.max / most - this.min / most).toPrecision(12))));
    if (step === 0) return [];
    const first = -floorExact(-this.min / step);
    const count = Math.min(most, floorExact(this.max / step) - first) + 1;
    return Array.from({ length: count }, (_, index) => (first + index) * step);
  }
}

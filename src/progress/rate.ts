const SAMPLE_INTERVAL = 250;
/**
 * The milliseconds over which the rate is measured: long enough to smooth bursts, and short enough to follow changes.
 */
const WINDOW = 10_000;
/** At least this many samples are kept, however old they are, so that slow work still has a rate. */
const FEWEST_SAMPLES = 5;
/** Over less time than this, a rate is mostly noise. */
const SHORTEST_SPAN = 500;

/** How fast a value has grown lately. */
export class Rate {
  #samples: { time: number; value: number }[] = [];

  record(value: number): void {
    const time = performance.now();
    const last = this.#samples.at(-1);
    if (last && value < last.value) this.#samples = [];
    else if (last && (time - last.time < SAMPLE_INTERVAL || value === last.value)) return;
    this.#samples.push({ time, value });
    while (this.#samples.length > FEWEST_SAMPLES && time - this.#samples[1].time > WINDOW) this.#samples.shift();
  }

  /** Returns the growth per second. The rate drops once the value has stalled for longer than a usual step takes. */
  perSecond(value: number): number | undefined {
    const [first] = this.#samples;
    const last = this.#samples.at(-1);
    if (last === undefined) return undefined;
    const [measured, untilNow] = [last.time - first.time, performance.now() - first.time];
    const isBetweenSteps = value === last.value && measured >= SHORTEST_SPAN;
    const span = isBetweenSteps ? Math.max(measured, untilNow - measured / (this.#samples.length - 1)) : untilNow;
    return span < SHORTEST_SPAN ? undefined : (Math.max(0, value - first.value) * 1000) / span;
  }
}

/** Returns the milliseconds that `remaining` takes at the rate `perSecond`, or `undefined` if there is no progress. */
export function timeLeft(remaining: number, perSecond: number | undefined): number | undefined {
  if (remaining <= 0) return 0;
  return perSecond ? (remaining / perSecond) * 1000 : undefined;
}

/** A number in three digits at most, such as `1.25k`. */
export function compact(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return `${Number((rounded / 1000 ** power).toPrecision(3))}${["", "k", "M", "G", "T"][power]}`;
}

/** A time in its two largest units, such as `2m05s`. */
export function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  const pair = (count: number, large: string, small: string) =>
    `${Math.floor(count / 60)}${large}${String(count % 60).padStart(2, "0")}${small}`;
  if (seconds < 60) return `${seconds}s`;
  return seconds < 3600 ? pair(seconds, "m", "s") : pair(Math.round(seconds / 60), "h", "m");
}

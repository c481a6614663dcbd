import { aFlag, aNumber, anArray, aString, invalid, knownOptions, oneOf, whole } from "../base/check.js";
import { clamp, floorExact, modulo } from "../base/numbers.js";
import { numberFormatter } from "../base/printf.js";
import { repeatToFit } from "../draw/geometry.js";
import type { Look } from "../draw/look.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { clean, measure } from "../text/measure.js";
import { pad, truncate } from "../text/slice.js";
import type { Widths } from "../text/widths.js";
import { compact, duration, Rate, timeLeft } from "./rate.js";

/** What the track of a progress bar looks like. */
export interface BarStyle {
  /** The character for the filled part. Default `"█"`, or `"#"` if the locale is not UTF-8. */
  filledChar?: string | undefined;
  /** The character for the empty part. Default `" "`. */
  emptyChar?: string | undefined;
  /**
   * The characters for the partly filled cell at the tip of the bar. `"block"` uses eighths of a block. Default: none.
   */
  tipChars?: readonly string[] | "block" | undefined;
  /**
   * The character that fills a column left over by wide characters. It must be one column wide, or `""`. Default `" "`.
   */
  padChar?: string | undefined;
  /** The text before the track. Default `" "`. */
  leftCap?: string | undefined;
  /** The text after the track. Default `" "`. */
  rightCap?: string | undefined;
  /** The attributes of `leftCap` and `rightCap`. */
  capAttr?: Attr | undefined;
  /** The attributes of the filled part and the tip. */
  filledAttr?: Attr | undefined;
  /** The attributes of the empty part. */
  emptyAttr?: Attr | undefined;
}

/** Options of `progress.Bar`. */
export interface ProgressBarOptions extends BarStyle {
  /** The value at the start of the range. Default 0. */
  min?: number | undefined;
  /** The value at the end of the range. It must be greater than `min`. Default 100. */
  max?: number | undefined;
  /** The initial value. Default: `min`. */
  value?: number | undefined;
  /**
   * How to show a value outside the range. `"clamp"` (the default) stops at the end, `"loop"` starts over, and
   * `"bounce"` turns back.
   */
  mode?: "clamp" | "loop" | "bounce" | undefined;
  /** Makes the bar empty as the value grows, instead of filling. */
  reverse?: boolean | undefined;
  /** The text at the start of the line, before the bar. */
  label?: string | undefined;
  /** Shows the value after the track: a printf format such as `"%3d%%"`, or a function. */
  format?: string | ((value: number) => string) | undefined;
  /** Shows how much the value grows per second. */
  showRate?: boolean | undefined;
  /** Shows the estimated time left, based on the current rate. */
  showTimeLeft?: boolean | undefined;
  /** The text at the end of the line. */
  status?: string | undefined;
  /** The attributes of the whole line. */
  attr?: Attr | undefined;
  /** The attributes of the label. */
  labelAttr?: Attr | undefined;
  /** The attributes of the status. */
  statusAttr?: Attr | undefined;
  /** The terminal that the bar is rendered for. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

const TRACK_TEXTS = ["filledChar", "emptyChar", "padChar", "leftCap", "rightCap"] as const;
const TRACK_ATTRS = ["capAttr", "filledAttr", "emptyAttr"] as const;
export const BAR_STYLE = [...TRACK_TEXTS, ...TRACK_ATTRS, "tipChars"];
const SWITCHES = ["reverse", "showRate", "showTimeLeft"] as const;
const ATTRS = [...TRACK_ATTRS, "attr", "labelAttr", "statusAttr"] as const;
const OTHERS = ["min", "max", "value", "mode", "label", "format", "status", "terminal", "tipChars"];
/** The slim bar of a task, in the colours of a look. */
export function taskBarStyle({ accent, muted }: Look, { unicode }: Widths): BarStyle {
  const [filledChar, emptyChar] = unicode ? "━─" : "#-";
  return { filledChar, emptyChar, filledAttr: accent, emptyAttr: muted };
}

/** The texts around a track are shortened before the track gets shorter than this. */
const SHORTEST_TRACK = 4;

/**
 * Renders a progress bar as a string, to write on a line or to draw in a panel. For a bar that draws itself, use
 * `progress.task`.
 */
export class ProgressBar {
  readonly #core: Core;
  readonly #options: ProgressBarOptions;
  readonly #min: number;
  readonly #max: number;
  readonly #tips: readonly string[];
  readonly #format: ((value: number) => string) | undefined;
  readonly #rate = new Rate();
  #value: number;

  constructor(options: ProgressBarOptions = {}) {
    knownOptions("progress.Bar", options, [...TRACK_TEXTS, ...ATTRS, ...SWITCHES, ...OTHERS]);
    this.#core = coreOf(options.terminal);
    const { widths } = this.#core;
    const own = { ...options };
    this.#options = own;
    for (const name of [...TRACK_TEXTS, "label", "status"] as const)
      if (own[name] !== undefined) own[name] = clean(aString(name, own[name]), widths);
    for (const name of ATTRS) own[name] = checkedAttr(own[name]);
    for (const name of SWITCHES) aFlag(name, own[name]);
    oneOf("mode", own.mode ?? "clamp", ["clamp", "loop", "bounce"]);
    for (const name of ["filledChar", "emptyChar"] as const)
      if (measure(own[name] ?? " ", widths) === 0) throw invalid(name, own[name], "a character that takes room");
    if (measure(own.padChar ?? " ", widths) > 1) throw invalid("padChar", own.padChar, 'one column, or ""');
    this.#min = aNumber("min", own.min ?? 0);
    this.#max = aNumber("max", own.max ?? 100);
    if (this.#min >= this.#max) throw invalid("max", this.#max, `more than min, which is ${this.#min}`);
    const blocks = widths.unicode ? [..." ▏▎▍▌▋▊▉█"] : [];
    const tips = own.tipChars === "block" ? blocks : anArray("tipChars", own.tipChars ?? []);
    this.#tips = tips.map((tip) => clean(aString("tip", tip), widths));
    this.#format = own.format === undefined ? undefined : numberFormatter("format", own.format);
    this.#value = aNumber("value", own.value ?? this.#min);
    this.#rate.record(this.#value);
  }

  /** Sets the value. */
  set(value: number): void {
    this.#value = aNumber("value", value);
    this.#rate.record(value);
  }

  /** The value as it was set. */
  get(): number {
    return this.#value;
  }

  /** Changes the text at the end. */
  setStatus(status: string): void {
    this.#options.status = clean(aString("status", status), this.#core.widths);
  }

  /**
   * Returns the growth of the value per second, measured over the last ten seconds. Returns `undefined` during the
   * first half second.
   */
  getRate(): number | undefined {
    return this.#rate.perSecond(this.#value);
  }

  /** Returns the estimated milliseconds until the value reaches `max`, or `undefined` if there is no usable rate. */
  getTimeLeft(): number | undefined {
    return timeLeft(this.#max - this.#value, this.getRate());
  }

  /** Renders the label, the track, the figures and the status as a string of `width` columns. */
  render(width: number): string {
    const { widths } = this.#core;
    const { label = "", leftCap = " ", rightCap = " ", capAttr, labelAttr, statusAttr, status = "" } = this.#options;
    const columns = whole("width", width, 0);
    const caps = measure(leftCap + rightCap, widths);
    if (columns <= caps) return this.#paint(this.renderBar(this.#fraction, columns), this.#options.attr);
    const room = Math.max(0, columns - caps - SHORTEST_TRACK);
    const figures = [...this.#figures(), this.#paint(status, statusAttr)].filter(Boolean).join(" ");
    const before = truncate(label, Math.max(room >> 1, room - measure(figures, widths)), widths);
    const after = truncate(figures, room - measure(before, widths), widths);
    const track = this.renderBar(this.#fraction, columns - caps - measure(before, widths) - measure(after, widths));
    const capped = this.#paint(leftCap, capAttr) + track + this.#paint(rightCap, capAttr);
    return this.#paint(this.#paint(before, labelAttr) + capped + after, this.#options.attr);
  }

  /** Renders only the track, filled to `fraction`. Override this method to change how the track looks. */
  renderBar(fraction: number, width: number): string {
    const { widths } = this.#core;
    const { filledChar = widths.unicode ? "█" : "#", emptyChar = " ", padChar = " " } = this.#options;
    const tipWidth = Math.max(0, ...this.#tips.map((tip) => measure(tip, widths)));
    const tips = tipWidth <= whole("width", width, 0) ? this.#tips : [];
    const exact = aNumber("fraction", fraction, 0, 1) * (width - (tips.length > 0 ? tipWidth : 0));
    const step = fraction === 1 ? tips.length - 1 : floorExact(Math.max(0, exact - floorExact(exact)) * tips.length);
    const filled =
      repeatToFit(filledChar, floorExact(exact), widths) +
      pad(tips[step] ?? "", tips.length && tipWidth, "left", widths);
    const rest = Math.floor(width) - measure(filled, widths);
    const empty = repeatToFit(emptyChar, rest, widths);
    const { filledAttr, emptyAttr } = this.#options;
    return (
      this.#paint(filled, filledAttr) + this.#paint(empty + padChar.repeat(rest - measure(empty, widths)), emptyAttr)
    );
  }

  /** The value, mapped into the range as `mode` says. */
  get #valueInRange(): number {
    const range = this.#max - this.#min;
    const offset = this.#value - this.#min;
    if (this.#options.mode === "loop") return this.#min + modulo(offset, range);
    if (this.#options.mode === "bounce") return this.#max - Math.abs(modulo(offset, 2 * range) - range);
    return clamp(this.#value, this.#min, this.#max);
  }

  get #fraction(): number {
    const fraction = clamp((this.#valueInRange - this.#min) / (this.#max - this.#min), 0, 1);
    return this.#options.reverse ? 1 - fraction : fraction;
  }

  #figures(): string[] {
    const rate = this.#options.showRate ? this.getRate() : undefined;
    const left = this.#options.showTimeLeft ? this.getTimeLeft() : undefined;
    return [
      this.#format?.(this.#valueInRange) ?? "",
      rate === undefined ? "" : `${compact(rate)}/s`,
      left ? `${duration(left)} left` : "",
    ];
  }

  #paint(text: string, attr: Attr | undefined): string {
    return text === "" ? "" : styledOnStack(this.#core, text, attr);
  }
}

import { aNumber, aString, defined, invalid, knownOptions, whole } from "../base/check.js";
import { clamp, floorExact } from "../base/numbers.js";
import { ALARM } from "../color/theme.js";
import { type Look, type LookSource, lookResolver } from "../draw/look.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { causeOf } from "../text/cause.js";
import { clean, inert, measure } from "../text/measure.js";
import { OutputLines } from "../text/output-lines.js";
import { pad, truncate } from "../text/slice.js";
import { Animation } from "./animation.js";
import { BAR_STYLE, type BarStyle, ProgressBar, taskBarStyle } from "./bar.js";
import { compact, duration, Rate, timeLeft } from "./rate.js";
import { seriesOf } from "./series.js";
import type { SpriteName, Sprites } from "./sprites.js";

/** Options of `progress.task` and `progress.track`. */
export interface TaskOptions {
  /** The total amount of work. With a total, the task shows a bar from the start. */
  total?: number | undefined;
  /** Animates the spinner from a worker thread, so that it keeps moving during synchronous work. */
  blocking?: boolean | undefined;
  /**
   * The animation: a built-in name, or your own frames. Default `"dot3Snake"`, or `"spinner"` if the locale is not
   * UTF-8.
   */
  sprites?: Sprites | SpriteName | undefined;
  /** The attributes of the spinner. */
  attr?: Attr | undefined;
  /**
   * The look whose `accent` and `muted` attributes the spinner and the bar use. Default: the look given to `cli.intro`.
   */
  look?: LookSource | undefined;
  /** The characters and attributes of the bar. */
  bar?: BarStyle | undefined;
  /** Erases the task when it succeeds, instead of leaving a line. */
  clear?: boolean | undefined;
  /**
   * Turns on screen reader mode, in which the task only appends plain lines. Default: true if the `ACCESSIBLE`
   * environment variable is set.
   */
  accessible?: boolean | undefined;
  /** How many of the latest lines from `task.write` are shown below the task. Default 5. */
  tail?: number | undefined;
  /** The terminal to draw on. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

/** The changes for `task.update`. Omitted properties keep their values. */
export interface TaskUpdate {
  /** The task's label. */
  label?: string | undefined;
  /** The amount of work that is done. */
  value?: number | undefined;
  /**
   * The total amount of work. If the total is unknown (such as `NaN`), zero or negative, the task counts without a
   * total.
   */
  total?: number | undefined;
}

export type Outcome = "done" | "stopped" | { error: unknown };

/** Reports the progress of tasks to the user of a terminal. */
export interface Reporter {
  start(job: Job): void;
  updated(job: Job): void;
  end(job: Job, outcome: Outcome): void;
}

export const INDENT = "  ";
/** How long each frame of a task's spinner lasts. */
export const STEP = 80;
const TRACK_WIDTH = 22;

const ENDINGS: Record<string, [marks: string, look: Attr]> = {
  done: ["✓+", { fg: "green" }],
  failed: ["✗x", ALARM],
  stopped: ["--", {}],
  skipped: ["--", { dim: true }],
  warning: ["!!", { fg: "yellow", bold: true, reverse: true }],
};

const oneLine = (label: string): string => aString("label", label).replace(/\r?\n/g, " ");
const count = (value: number): string => String(Number(value.toFixed(2)));

/** The state of one task, and the lines that display it. */
export class Job {
  readonly core: Core;
  readonly blocking: boolean;
  readonly clears: boolean;
  /** The tasks inside this one that are still running. */
  readonly children = new Set<Job>();
  /** The final lines of the subtasks that have ended. They are printed below this task's final line. */
  readonly ended: string[] = [];
  parent: Job | undefined;
  reporter: Reporter | undefined;
  isOver = false;
  /** Set when the task has reported a skip or a warning. */
  remark: { kind: "skipped" | "warning"; why: string } | undefined;
  readonly #tailRows: number;
  readonly #tail: string[] = [];
  #output: OutputLines | undefined;
  #label: string;
  #value: number | undefined;
  #total: number | undefined;
  readonly #animation: Animation;
  readonly #look: Look;
  readonly #attr: Attr;
  readonly #bar: ProgressBar;
  readonly #rate = new Rate();

  constructor(label: string, options: TaskOptions) {
    knownOptions("task", options, [
      "total",
      "blocking",
      "sprites",
      "attr",
      "bar",
      "clear",
      "accessible",
      "terminal",
      "tail",
      "look",
    ]);
    knownOptions("bar", options.bar ?? {}, BAR_STYLE);
    const { terminal } = options;
    this.core = coreOf(terminal);
    this.blocking = Boolean(options.blocking);
    this.clears = Boolean(options.clear);
    this.#tailRows = whole("tail", options.tail ?? 5, 0);
    this.#label = oneLine(label);
    const { widths } = this.core;
    this.#animation = new Animation(options.sprites, widths);
    this.#look = lookResolver(options.look ?? seriesOf(this.core)?.look)(this.core.info.palette);
    this.#attr = checkedAttr(options.attr ?? this.#look.accent);
    this.#bar = new ProgressBar({
      ...taskBarStyle(this.#look, widths),
      ...defined(options.bar ?? {}),
      max: 1,
      terminal,
    });
    this.update({ total: options.total });
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get plainLabel(): string {
    return inert(this.#label);
  }

  /** The progress from 0 to 1, or `undefined` while there is no total. */
  get fraction(): number | undefined {
    if (this.#total === undefined) return undefined;
    return this.#total === 0 ? 1 : clamp((this.#value ?? 0) / this.#total, 0, 1);
  }

  update(changes: TaskUpdate): void {
    knownOptions("task.update", changes, ["label", "value", "total"]);
    const label = changes.label === undefined ? this.#label : oneLine(changes.label);
    const value = changes.value === undefined ? this.#value : aNumber("value", changes.value);
    const { total = this.#total } = changes;
    if (total !== undefined && total !== null && typeof total !== "number") throw invalid("total", total, "a number");
    this.#total = Number.isFinite(total) && ((total as number) > 0 || (total === 0 && !value)) ? total : undefined;
    this.#value = value;
    this.#label = label;
  }

  write(chunk: string | Uint8Array): void {
    this.#output ??= new OutputLines(this.#tail, () => this.core.widths);
    this.#output.write(chunk);
    // Keep more lines than are shown, because the output may move the cursor back up.
    const excess = this.#tail.length - this.#tailRows - 100;
    if (excess > 0) this.#tail.splice(0, excess);
  }

  /** The last lines of the task's output, which are shown below the task's own line. */
  tailLines(plain: boolean): string[] {
    const rail = this.core.widths.unicode ? "│" : "|";
    const lines = this.#tail
      .slice(Math.max(0, this.#tail.length - this.#tailRows))
      .map((line) => `${INDENT}${rail} ${inert(line)}`.trimEnd());
    return plain ? lines : lines.map((line) => styledOnStack(this.core, line, { dim: true }));
  }

  /** Every frame of the spinner, padded to the same width. */
  get frames(): string[] {
    return Array.from({ length: this.#animation.length }, (_, step) => this.#frame(step));
  }

  /** The width of the label before the task's bar, or 0 if the task has no bar. */
  get barColumn(): number {
    return this.#total === undefined ? 0 : measure(this.#label, this.core.widths);
  }

  /**
   * Renders the running task in `cols` columns. The label is padded so that the bars of all tasks line up. When space
   * is short, the figures are dropped from last to first, and then the bar.
   */
  liveLine(cols: number, barColumn = 0): string {
    const { widths } = this.core;
    const { fraction } = this;
    const spinner = this.#frame(Math.floor(Date.now() / STEP));
    const room = cols - measure(spinner, widths) - 1;
    const label = pad(this.#label, fraction === undefined ? 0 : Math.min(barColumn, room >> 1), "left", widths);
    const figures = this.#figures();
    let track = fraction === undefined ? 0 : clamp(room >> 2, 0, TRACK_WIDTH);
    const used = () => track + measure(figures.join("  "), widths) + (figures.length > 0 ? 1 : 0);
    const wanted = Math.min(measure(label, widths), room >> 1);
    while (figures.length > 1 && used() + wanted > room) figures.pop();
    if (track < 6 || used() + wanted > room) track = 0;
    this.#bar.set(fraction ?? 0);
    const middle = track > 0 ? this.#bar.render(track) : figures.length > 0 ? " " : "";
    return `${spinner} ${truncate(label, room - used(), widths)}${middle}${figures.join("  ")}`;
  }

  /** The line that describes the running task in a plain log. */
  get logLine(): string {
    return `${inert(this.#label)}... ${this.#figures().slice(0, 2).join(" ")}`.trimEnd();
  }

  lastLine(outcome: Outcome, plain: boolean): string {
    const { core } = this;
    const remark = outcome === "done" ? this.remark : undefined;
    const ending = remark?.kind ?? (typeof outcome === "object" ? "failed" : outcome);
    const [marks, usual] = ENDINGS[ending];
    const { success, warning, error } = this.#look;
    const look = { done: success, warning, failed: error, stopped: undefined, skipped: undefined }[ending] ?? usual;
    const mark = marks[core.widths.unicode ? 0 : 1];
    const reached = this.#count !== "" && (plain || outcome !== "done") ? ` (${this.#count})` : "";
    const why = [remark?.kind === "skipped" ? "skipped" : "", inert(remark?.why ?? "")].filter(Boolean).join(", ");
    const cause = typeof outcome === "object" ? `: ${causeOf(outcome.error)}` : why && `: ${why}`;
    if (plain) return `${mark} ${inert(this.#label)}${reached}${cause}`;
    return `${styledOnStack(core, mark, look)} ${styledOnStack(core, clean(this.#label, core.widths), {})}${reached}${cause}`;
  }

  #frame(step: number): string {
    return styledOnStack(this.core, this.#animation.paddedFrame(step), this.#attr);
  }

  get #count(): string {
    if (this.#total !== undefined) return `${count(this.#value ?? 0)}/${count(this.#total)}`;
    return this.#value === undefined ? "" : count(this.#value);
  }

  #figures(): string[] {
    if (this.#count === "") return [];
    const { fraction } = this;
    const value = this.#value ?? 0;
    this.#rate.record(value);
    const rate = this.#rate.perSecond(value);
    const left = this.#total === undefined ? undefined : timeLeft(this.#total - value, rate);
    const percent = fraction === undefined ? "" : `${floorExact(fraction * 100)}%`;
    return [percent, this.#count, left ? `${duration(left)} left` : "", rate ? `${compact(rate)}/s` : ""].filter(
      Boolean,
    );
  }
}

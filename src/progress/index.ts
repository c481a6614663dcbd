import { knownOptions } from "../base/check.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { ProgressBar } from "./bar.js";
import type { TaskOptions } from "./job.js";
import { type SpinnerOptions, spinner } from "./spinner.js";
import { SPRITES, type SpriteName, type Sprites, ticker } from "./sprites.js";
import { type Task, task, track } from "./task.js";

/** Spinners, bars and tasks. */
export interface Progress {
  /**
   * Creates a spinner that you advance yourself, and returns its step function. Each call of that function draws the
   * next frame if it is due, without moving the cursor. `step(true)` draws the final frame. For a spinner that animates
   * automatically, use `task`.
   */
  spinner(options?: SpinnerOptions): (done?: boolean) => void;
  /**
   * Runs `work` and shows a spinner meanwhile. `task.update` can turn the spinner into a bar. Returns the result of
   * `work` or throws its error, and leaves one line that reports the outcome. Several tasks can run at once. A task
   * that starts inside another task is shown below it.
   */
  task<Result>(label: string, work: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result>>;
  /**
   * Yields the items of an async iterable, and shows a task that counts them. The total is the `length` or `size` of
   * `items`, if it has one.
   */
  track<Item>(label: string, items: AsyncIterable<Item>, options?: TaskOptions): AsyncGenerator<Item, void>;
  /** Yields the items of an array or another synchronous iterable, and shows a task that counts them. */
  track<Item>(label: string, items: Iterable<Item>, options?: TaskOptions): Generator<Item, void>;
  /** A bar that you draw yourself. */
  readonly Bar: typeof ProgressBar;
  /** The built-in animations. */
  readonly sprites: Readonly<Record<SpriteName, Sprites>>;
  /** Returns animation frames in which `text` slides from the right through `width` columns (default 40). */
  ticker(text: string, width?: number, doneText?: string, options?: { terminal?: Terminal | undefined }): Sprites;
}

/** Spinners, bars and tasks. */
export const progress: Progress = {
  spinner,
  task,
  track: track as Progress["track"],
  Bar: ProgressBar,
  sprites: SPRITES,
  ticker(text, width = 40, doneText = "", options = {}) {
    knownOptions("ticker", options, ["terminal"]);
    return ticker(text, width, doneText, coreOf(options.terminal).widths);
  },
};

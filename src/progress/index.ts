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
   * A spinner that you step yourself. Each call of the result draws the next frame if it is due, and leaves the cursor
   * where it was; `step(true)` draws the last one. For one that moves by itself, use `task`.
   */
  spinner(options?: SpinnerOptions): (done?: boolean) => void;
  /**
   * Runs `work` behind a spinner, which `task.update` turns into a bar. Gives its result or throws its error, and leaves
   * one line that says which. Tasks run side by side, and one that starts inside another shows below it.
   */
  task<Result>(label: string, work: (task: Task) => Result, options?: TaskOptions): Promise<Awaited<Result>>;
  /** Yields what `items` yields, and shows a task that counts them. The total is their `length` or `size`, if any. */
  track<Item>(label: string, items: AsyncIterable<Item>, options?: TaskOptions): AsyncGenerator<Item, void>;
  /** The same for an array or any other synchronous iterable. */
  track<Item>(label: string, items: Iterable<Item>, options?: TaskOptions): Generator<Item, void>;
  /** A bar that you draw yourself. */
  readonly Bar: typeof ProgressBar;
  /** The built-in animations. */
  readonly sprites: Readonly<Record<SpriteName, Sprites>>;
  /** Sprites in which `text` slides through `width` columns (default 40) from the right. */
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

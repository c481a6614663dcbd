import { knownOptions } from "../base/check.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { type SpinnerOptions, spinner } from "./spinner.js";
import { SPRITES, type SpriteName, type Sprites, ticker } from "./sprites.js";

/** Spinners, bars and tasks. */
export interface Progress {
  /**
   * A spinner that you step yourself. Each call of the result draws the next frame if it is due, and leaves the cursor
   * where it was; `step(true)` draws the last one. For one that moves by itself, use `task`.
   */
  spinner(options?: SpinnerOptions): (done?: boolean) => void;
  /** The built-in animations. */
  readonly sprites: Readonly<Record<SpriteName, Sprites>>;
  /** Sprites in which `text` slides through `width` columns (default 40) from the right. */
  ticker(text: string, width?: number, doneText?: string, options?: { terminal?: Terminal }): Sprites;
}

/** Spinners, bars and tasks. */
export const progress: Progress = {
  spinner,
  sprites: SPRITES,
  ticker(text, width = 40, doneText = "", options = {}) {
    knownOptions("ticker", options, ["terminal"]);
    return ticker(text, width, doneText, coreOf(options.terminal).widths);
  },
};

import { anArray, aString, invalid, lookUp } from "../base/check.js";
import { clean, measure } from "../text/measure.js";
import { pad } from "../text/slice.js";
import type { Widths } from "../text/widths.js";
import { SPRITES, type SpriteName, type Sprites } from "./sprites.js";

function checkedSprites(sprites: Sprites | SpriteName | undefined, widths: Widths): Sprites {
  if (sprites === undefined) return widths.unicode ? SPRITES.dot3Snake : SPRITES.spinner;
  if (typeof sprites === "string") return lookUp("sprites", sprites, SPRITES);
  if (anArray("sprites", sprites).length < 2)
    throw invalid("sprites", sprites, "the frame for when it is done, and at least one more");
  return sprites.map((frame) => clean(aString("sprite", frame), widths));
}

/** The frames of a spinner. Tasks, `progress.spinner` and the Spinner widget all draw these. */
export class Animation {
  /** The frame that is shown when the spinner is done. */
  readonly done: string;
  readonly #frames: Sprites;
  readonly #widths: Widths;
  readonly #width: number;

  constructor(sprites: Sprites | SpriteName | undefined, widths: Widths) {
    const all = checkedSprites(sprites, widths);
    this.done = all[0];
    this.#frames = all.slice(1);
    this.#widths = widths;
    this.#width = this.#frames.reduce((most, frame) => Math.max(most, measure(frame, widths)), 0);
  }

  get length(): number {
    return this.#frames.length;
  }

  frame(step: number): string {
    return this.#frames[step % this.length];
  }

  /** Returns the frame for `step`, padded to the width of the widest frame, so that the text after it does not move. */
  paddedFrame(step: number): string {
    return pad(this.frame(step), this.#width, "left", this.#widths);
  }
}

import { Animation } from "../../progress/animation.js";
import type { SpriteName, Sprites } from "../../progress/sprites.js";
import { isAppendOnly } from "../../render/live-area.js";
import { coreOf } from "../../terminal/terminal.js";
import type { Panel } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { widthsOf } from "./text-tools.js";

/**
 * Animates a widget. Each paint schedules the next one, so no timer runs for a widget that is hidden, out of view or
 * removed.
 */
export class Ticker {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  #timer: NodeJS.Timeout | undefined;

  /** Creates a ticker that repaints `panel`. */
  constructor(panel: Panel) {
    this.#panel = panel;
    this.#context = defineWidget(panel, { onUnmount: () => this.#stop() });
  }

  /**
   * Throws unless `sprites` is the name of an animation or a list of frames. Returns the name, or a copy of the list.
   */
  static checkSprites(sprites: Sprites | SpriteName): Sprites | SpriteName {
    new Animation(sprites, coreOf().widths);
    return typeof sprites === "string" ? sprites : [...sprites];
  }

  /**
   * Returns a counter that increases every `interval` milliseconds, and schedules a repaint for the next step. Call
   * this in `paint`. The counter is 0 where animation is not possible: in a printout, in a log or with a screen reader.
   */
  step(interval: number): number {
    if (this.#context.signal?.aborted !== false || isAppendOnly(coreOf(this.#panel.terminal))) return 0;
    const now = Date.now();
    const next = () => {
      this.#stop();
      this.#panel.invalidate();
    };
    this.#timer ??= setTimeout(next, interval - (now % interval)).unref();
    return Math.floor(now / interval);
  }

  /** The frame of a spinner at a step. All frames have the same width. */
  spinnerFrame(sprites: Sprites | SpriteName | undefined, step: number): string {
    return new Animation(sprites, widthsOf(this.#panel)).paddedFrame(step);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

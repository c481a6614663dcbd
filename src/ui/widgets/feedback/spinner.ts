import { aNumber, aString } from "../../../base/check.js";
import { STEP } from "../../../progress/job.js";
import { checkedSprites } from "../../../progress/spinner.js";
import type { SpriteName, Sprites } from "../../../progress/sprites.js";
import { isAppendOnly } from "../../../render/live-area.js";
import { coreOf } from "../../../terminal/terminal.js";
import { oneLine } from "../../../text/measure.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { fixedHeight } from "../bars/bar.js";
import { widthsOf } from "../marks.js";

/** Options of {@link Spinner}. */
export interface SpinnerWidgetOptions extends WidgetOptions {
  /** The text after it. */
  label?: string | undefined;
  /** Default `"dot3Snake"`, or `"spinner"` where the locale is not UTF-8. */
  sprites?: Sprites | SpriteName | undefined;
  /** How long each frame lasts, in milliseconds. Default 80. */
  stepsize?: number | undefined;
}

/** One row that moves by itself for as long as it shows. Hidden or out of view, it has no timer. */
export class Spinner extends Panel {
  readonly #context: WidgetContext;
  readonly #sprites: SpinnerWidgetOptions["sprites"];
  readonly #stepsize: number;
  #label = "";
  #timer: NodeJS.Timeout | undefined;

  constructor(options: SpinnerWidgetOptions = {}) {
    super(widgetOptions("Spinner", options, ["label", "sprites", "stepsize"]));
    this.#sprites = options.sprites;
    this.#stepsize = aNumber("stepsize", options.stepsize ?? STEP, 1, 2 ** 30);
    checkedSprites(options.sprites, widthsOf(this));
    this.setLabel(options.label ?? "");
    this.#context = defineWidget(this, {
      limits: () => fixedHeight(1),
      contentWidth: () => this.#frames().width + 1 + this.terminal.text.width(this.#label),
    });
  }

  /** Changes the text. */
  setLabel(label: string): void {
    this.#label = oneLine(aString("label", label));
    this.invalidate();
  }

  protected override paint(view: View): void {
    const { frames, width } = this.#frames();
    const moves = this.#context.signal !== undefined && !isAppendOnly(coreOf(this.terminal));
    view.text(1, 1, frames[moves ? Math.floor(Date.now() / this.#stepsize) % frames.length : 0], this.look.accent);
    view.sub(1, width + 2, 1, view.width - width - 1).label(1, this.#label);
    if (!moves) return;
    // Each frame asks for the next, so a spinner that is not painted stops.
    const step = () => {
      this.#timer = undefined;
      this.invalidate();
    };
    this.#timer ??= setTimeout(step, this.#stepsize - (Date.now() % this.#stepsize)).unref();
  }

  #frames(): { frames: Sprites; width: number } {
    const frames = checkedSprites(this.#sprites, widthsOf(this)).slice(1);
    return { frames, width: Math.max(...frames.map((frame) => this.terminal.text.width(frame))) };
  }
}

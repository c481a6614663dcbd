import type { Needs } from "../../terminal/lifecycle/session.js";
import type { Display } from "./display.js";
import { Offscreen } from "./offscreen.js";
import type { Stage } from "./stage.js";

/** Shows an inline Screen in a pipe or a log, where nothing can be drawn again. Only the last frame is printed. */
export class AppendDisplay implements Display {
  readonly #stage: Stage;
  readonly #clears: () => boolean;
  readonly #offscreen: Offscreen;
  #hasFrame = false;

  constructor(stage: Stage, clears: () => boolean) {
    this.#stage = stage;
    this.#clears = clears;
    this.#offscreen = new Offscreen(stage);
  }

  open(): Pick<Needs, "modes"> {
    return {};
  }

  render(): void {
    this.#offscreen.paint();
    this.#hasFrame = true;
  }

  close(): void {
    const { core } = this.#stage;
    const prints = this.#hasFrame && !this.#clears();
    this.#hasFrame = false;
    if (prints) core.printer.log(this.#offscreen.print(core.info.palette));
  }
}

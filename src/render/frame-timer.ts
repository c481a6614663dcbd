import type { Core } from "../terminal/core.js";

/** Changes within this many milliseconds share a frame. The first change after a pause is drawn immediately. */
const FRAME_INTERVAL = 8;

/**
 * Calls `draw` soon after a request. A burst of requests causes one call, and no call is made while the stream has a
 * backlog.
 */
export class FrameTimer {
  readonly #core: Core;
  readonly #draw: () => void;
  #isPending = false;
  #last = -Infinity;

  constructor(core: Core, draw: () => void) {
    this.#core = core;
    this.#draw = draw;
  }

  request(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    const { writer } = this.#core.connection;
    const draw = () => {
      // Wait until a slow stream has drained, and then draw the latest state. Frames are never queued.
      if (writer.isBehind) return void writer.flush().then(() => setImmediate(draw));
      this.#isPending = false;
      this.drawNow();
    };
    const wait = this.#last + FRAME_INTERVAL - performance.now();
    if (wait > 0) setTimeout(draw, wait);
    else setImmediate(draw);
  }

  drawNow(): void {
    this.#last = performance.now();
    this.#draw();
  }
}

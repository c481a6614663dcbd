import type { Core } from "../terminal/core.js";

/** Changes that come faster than this share a frame. One after a pause is drawn at once. */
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
      // One frame waits for a slow stream, and then shows the latest state. None is queued.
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

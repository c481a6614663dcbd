import { HIDE_CURSOR } from "../ansi/sequences.js";
import { aFunction, knownOptions } from "../base/check.js";
import type { InputEvent } from "../input/events.js";
import { liveAreaOf } from "../render/live-area.js";
import { checkMouse } from "../terminal/api/lifecycle.js";
import type { Loan } from "../terminal/lifecycle/session.js";
import type { Mode } from "../terminal/modes/ledger.js";
import { RANK } from "../terminal/modes/ledger.js";
import type { MouseMode } from "../terminal/modes/modes.js";
import { checkedBindings, type KeyBinding, type KeyBindings } from "./bindings.js";
import { Dispatcher } from "./dispatch.js";
import type { RunLoop, Stage } from "./stage.js";

/** Options of `screen.run`. */
export interface RunOptions {
  /** Handlers for the keys that no panel took. */
  keys?: KeyBindings;
  /** Gets every event that no panel or key binding took, resizes among them. It may be async. */
  onEvent?: (event: InputEvent) => void;
  /** Sees what the program prints meanwhile. The same text appears on the normal screen afterwards. */
  onLog?: (text: string) => void;
  /** Default `"drag"`. `false` leaves the mouse to the terminal, for selecting text. */
  mouse?: MouseMode;
  /** Reports when the window gains and loses the focus. */
  focus?: boolean;
  /** Stops the Screen when aborted. */
  signal?: AbortSignal;
}

/** Changes that come faster than this share a frame. A key after a pause is drawn at once. */
const FRAME_INTERVAL = 8;

/** One run of a Screen: reads events and draws frames until it is stopped, or something throws. */
export class Run implements RunLoop {
  readonly keys: Map<string, KeyBinding>;
  readonly #stage: Stage;
  readonly #options: RunOptions;
  readonly #stopper = new AbortController();
  #outcome: { result: unknown } | { error: unknown } | undefined;
  #loan: Loan | undefined;
  #mayDraw = false;
  #framePending = false;
  #lastFrame = -Infinity;

  constructor(stage: Stage, options: RunOptions) {
    knownOptions("run", options, ["keys", "onEvent", "onLog", "mouse", "focus", "signal"]);
    for (const name of ["onEvent", "onLog"] as const) if (options[name] !== undefined) aFunction(name, options[name]);
    this.#stage = stage;
    this.#options = { ...options, mouse: checkMouse(options.mouse ?? "drag") };
    this.keys = checkedBindings(options.keys);
  }

  /** Aborts when the run ends. */
  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  async play(): Promise<unknown> {
    const { core } = this.#stage;
    const { mouse, focus, signal } = this.#options;
    if (!core.connection.sendsEscapes)
      throw new Error("A Screen needs a terminal, but its output (by default stderr) is not one, or TERM is dumb");
    if (core.printer.isCovered)
      throw new Error("A Screen is running on this terminal already: use an overlay, or suspend()");
    if (signal?.aborted) return undefined;
    const stop = () => this.stop(undefined);
    const inline = liveAreaOf(core);
    signal?.addEventListener("abort", stop);
    inline.erase();
    this.#loan = core.session.borrow({
      altScreen: true,
      mouse,
      focus,
      modes: ["hiddenCursor", this.#painting()],
      signal: this.signal,
    });
    try {
      await this.#loan.ready;
      this.#mayDraw = true;
      this.#draw();
      await this.#readEvents();
    } catch (error) {
      this.#fail(error);
    } finally {
      stop();
      signal?.removeEventListener("abort", stop);
      const givenBack = this.#loan.giveBack();
      inline.update();
      await givenBack;
    }
    if (this.#outcome && "error" in this.#outcome) throw this.#outcome.error;
    return this.#outcome?.result;
  }

  stop(result: unknown): void {
    this.#outcome ??= { result };
    this.#stopper.abort();
  }

  requestFrame(): void {
    if (this.#framePending || !this.#mayDraw) return;
    this.#framePending = true;
    const { writer } = this.#stage.core.connection;
    const draw = () => {
      // One frame waits for a slow stream, and then shows the latest state. None is queued.
      if (writer.isBehind && !this.signal.aborted) return void writer.flush().then(() => setImmediate(draw));
      this.#framePending = false;
      this.#draw();
    };
    const wait = this.#lastFrame + FRAME_INTERVAL - performance.now();
    if (wait > 0) setTimeout(draw, wait);
    else setImmediate(draw);
  }

  watch(promise: PromiseLike<unknown>): void {
    promise.then(
      () => this.requestFrame(),
      (error) => {
        // With the run over there is nobody to tell, so it is left as an unhandled rejection.
        if (this.#stage.loop !== this) throw error;
        this.#fail(error);
      },
    );
  }

  #fail(error: unknown): void {
    if (!this.#outcome || "result" in this.#outcome) this.#outcome = { error };
    this.#stopper.abort();
  }

  #draw(): void {
    if (this.signal.aborted || !this.#loan?.hold.active) return;
    this.#lastFrame = performance.now();
    try {
      this.#stage.render();
    } catch (error) {
      this.#fail(error);
    }
  }

  async #readEvents(): Promise<void> {
    const { core } = this.#stage;
    const dispatcher = new Dispatcher(this.#stage);
    while (!this.signal.aborted && !this.#loan?.hold.ended) {
      const event = await core.reader.read({ signal: this.signal });
      if (event === undefined) return;
      this.requestFrame();
      if (dispatcher.dispatch(event)) continue;
      this.#stage.watch(this.#options.onEvent?.(event));
      // On a stream that is not this process's terminal, Ctrl-C is no signal. It still has to be a way out.
      if (event.type === "key" && event.name === "ctrl+c" && !core.connection.settings.disableSigint) return;
    }
  }

  /** Keeps the program's own output off the screen, and repaints whenever the terminal is taken or changes. */
  #painting(): Mode {
    const stage = this.#stage;
    const { core } = stage;
    const repaint = () => stage.startOver();
    let inLog = false;
    const onText = (text: string) => {
      core.printer.hold(text);
      if (inLog) return;
      inLog = true;
      try {
        stage.watch(this.#options.onLog?.(text));
      } catch (error) {
        this.#fail(error);
      } finally {
        inLog = false;
      }
    };
    let undos: (() => void)[] = [];
    return {
      rank: RANK.painter,
      on() {
        undos = [
          core.printer.intercept(onText, "fullScreen"),
          core.reader.bindKeys((name) => stage.activeBindings().has(name)),
          core.info.watch(repaint),
        ];
        repaint();
      },
      off: (reason) => {
        for (const undo of undos) undo();
        // A caret may have shown the cursor, which whoever else is hiding it would not expect.
        if (reason === "released") core.connection.send(HIDE_CURSOR);
        if (reason === "ended") this.stop(undefined);
      },
    };
  }
}

import { checkHandlers, knownOptions } from "../../base/check.js";
import { type InputEvent, isTyped } from "../../input/events.js";
import { FrameTimer } from "../../render/frame-timer.js";
import { CopyListeners } from "../../terminal/api/clipboard.js";
import type { CursorShape } from "../../terminal/api/cursor.js";
import { checkMouse } from "../../terminal/api/lifecycle.js";
import type { Core } from "../../terminal/core.js";
import type { Loan } from "../../terminal/lifecycle/session.js";
import { type Mode, RANK } from "../../terminal/modes/ledger.js";
import type { MouseMode } from "../../terminal/modes/modes.js";
import { checkedBindings, type KeyBinding, type KeyBindings } from "../tree/bindings.js";
import { Dispatcher } from "./dispatch.js";
import type { Display } from "./display.js";
import { InputTurn } from "./input-turn.js";
import type { RunLoop, Stage } from "./stage.js";

/** Options of `screen.run`. */
export interface RunOptions {
  /** Handlers for the keys that no panel handled. */
  keys?: KeyBindings | undefined;
  /** Called with every event that no panel or key binding handled, including resize events. It may be async. */
  onEvent?: ((event: InputEvent) => void) | undefined;
  /**
   * Called with every event before any panel receives it. It is not called for keys or pastes while a modal overlay or
   * a prompt is open.
   */
  beforeEvent?: ((event: InputEvent) => void) | undefined;
  /**
   * Called after each frame to ask whether the Screen should keep the process alive. While it returns false, or after
   * the input has ended, the Screen stops as soon as the process has nothing else to do. By default, a Screen waits
   * until the input ends.
   */
  waitsForInput?: (() => boolean) | undefined;
  /** Called when text has been copied. `wasSent` is false if the terminal is known to have no clipboard access. */
  onCopy?: ((text: string, wasSent: boolean) => void) | undefined;
  /**
   * Called with the text that the program prints while a full-window Screen runs. The same text appears on the normal
   * screen afterwards.
   */
  onLog?: ((text: string) => void) | undefined;
  /**
   * Which mouse events the terminal reports. Default `"drag"`, or `"move"` if the look has a `hover`. For an inline
   * Screen the default is `false`, so that the terminal's own text selection keeps working.
   */
  mouse?: MouseMode | undefined;
  /** Enables events for when the terminal window gains or loses the focus. */
  focus?: boolean | undefined;
  /** Stops the Screen when aborted. */
  signal?: AbortSignal | undefined;
}

const HANDLERS = ["onEvent", "onLog", "onCopy", "beforeEvent", "waitsForInput"] as const;

class CoveringRun {
  run: Run | undefined;
}

/** Returns the run of the full-window Screen that currently covers a terminal. */
export const coveringRun = (core: Core): Run | undefined => core.attachments.get(CoveringRun).run;

/** One run of a Screen. The run reads events and draws frames until `stop` is called or an error is thrown. */
export class Run implements RunLoop {
  readonly keys: Map<string, KeyBinding>;
  readonly stage: Stage;
  readonly #display: Display;
  readonly #options: RunOptions;
  readonly #dispatcher: Dispatcher;
  readonly #timer: FrameTimer;
  readonly #stopper = new AbortController();
  #outcome: { result: unknown } | { error: unknown } | undefined;
  #loan: Loan | undefined;
  #turn: InputTurn | undefined;
  #mayDraw = false;
  #isInLog = false;
  #cursorShape: CursorShape | undefined;

  constructor(stage: Stage, display: Display, options: RunOptions) {
    knownOptions("run", options, ["keys", ...HANDLERS, "mouse", "focus", "signal"]);
    checkHandlers(options, HANDLERS);
    this.stage = stage;
    this.#display = display;
    const usesMouse = !stage.isInline || stage.isSelectable;
    const mouse = checkMouse(options.mouse ?? (usesMouse && (stage.metrics.look.hover ? "move" : "drag")));
    // A screen reader's transcript has nothing to click on.
    this.#options = { ...options, mouse: stage.isAccessible ? false : mouse };
    this.keys = checkedBindings(options.keys);
    this.#dispatcher = new Dispatcher(stage);
    this.#timer = new FrameTimer(stage.core, () => this.#draw());
  }

  /** Aborts when the run ends. */
  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  /**
   * A prompt passes its own `work`, because it has to wait between keys. It uses `beforeShowing` to discard earlier
   * keys.
   */
  async play(
    work = (turn: InputTurn) => this.#readEvents(turn),
    beforeShowing?: () => Promise<void>,
  ): Promise<unknown> {
    const { stage } = this;
    const { mouse, focus, signal } = this.#options;
    const needs = this.#display.open({ onLog: (text) => this.#log(text), onError: (error) => this.#fail(error) });
    if (signal?.aborted) {
      this.#display.closed?.();
      return undefined;
    }
    const stop = () => this.stop(undefined);
    signal?.addEventListener("abort", stop);
    stage.loop = this;
    stage.resume();
    const turn = new InputTurn(stage.core, this.signal);
    this.#turn = turn;
    if (this.#options.waitsForInput) process.once("beforeExit", stop);
    const modes = [...(needs.modes ?? []), this.#running()];
    this.#loan = stage.core.session.borrow({
      ...needs,
      mouse,
      focus,
      modes,
      isQuiet: stage.isAccessible,
      signal: this.signal,
    });
    try {
      await this.#loan.ready;
      await beforeShowing?.();
      this.#mayDraw = true;
      this.#timer.drawNow();
      await work(turn);
      // The final frame stays on screen, so it must include the effect of the last key.
      if (stage.isInline && !this.#hasFailed && this.#loan.hold.active) this.#display.render();
    } catch (error) {
      this.#fail(error);
    } finally {
      stop();
      signal?.removeEventListener("abort", stop);
      process.off("beforeExit", stop);
      if (this.#loan.hold.active) this.#showCursorShape(undefined);
      this.#display.close();
      const givenBack = this.#loan.giveBack();
      this.#display.closed?.();
      turn.release();
      await givenBack;
      stage.loop = undefined;
    }
    if (this.#outcome && "error" in this.#outcome) throw this.#outcome.error;
    return this.#outcome?.result;
  }

  stop(result: unknown): void {
    this.#outcome ??= { result };
    this.#stopper.abort();
  }

  /** Returns whether a panel or a binding took the event. */
  handle(event: InputEvent): boolean {
    this.requestFrame();
    if (!(this.stage.isModal && isTyped(event))) this.stage.watch(this.#options.beforeEvent?.(event));
    const isTaken = this.#dispatcher.dispatch(event);
    if (this.#display.afterEvent?.(event, isTaken) || isTaken) return true;
    this.stage.watch(this.#options.onEvent?.(event));
    return false;
  }

  /** Like `handle`, but skips the Screen's own `onEvent`, which must not see what is typed into a prompt. */
  dispatch(event: InputEvent): boolean {
    this.requestFrame();
    return this.#dispatcher.dispatch(event);
  }

  requestFrame(): void {
    if (this.#mayDraw && !this.signal.aborted) this.#timer.request();
  }

  watch(promise: PromiseLike<unknown>): void {
    promise.then(
      () => this.requestFrame(),
      (error) => {
        // The run has ended and cannot report the error, so the error becomes an unhandled rejection.
        if (this.stage.loop !== this) throw error;
        this.#fail(error);
      },
    );
  }

  get #hasFailed(): boolean {
    return this.#outcome !== undefined && "error" in this.#outcome;
  }

  #fail(error: unknown): void {
    if (!this.#hasFailed) this.#outcome = { error };
    this.#stopper.abort();
  }

  #draw(): void {
    if (this.signal.aborted || !this.#loan?.hold.active) return;
    try {
      this.#display.render();
      if (!this.stage.isAccessible) this.#showCursorShape(this.stage.focusing.current?.behavior.cursorShape?.());
      this.#turn?.setPassive(this.#options.waitsForInput?.() === false && !this.stage.isModal);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Uses `deliver` instead of `print`, because a full-window Screen holds printed text back until it stops. */
  #showCursorShape(shape: CursorShape | undefined): void {
    if (shape === this.#cursorShape) return;
    const calls = this.stage.terminal.cursor.shape;
    this.stage.core.printer.deliver(shape ? calls.setSeq(shape) : calls.applySeq());
    this.#cursorShape = shape;
  }

  #log(text: string): void {
    if (this.#isInLog) return;
    this.#isInLog = true;
    try {
      this.stage.watch(this.#options.onLog?.(text));
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#isInLog = false;
    }
  }

  async #readEvents(turn: InputTurn): Promise<void> {
    const { connection } = this.stage.core;
    for (let read = await turn.read(); read; read = await turn.read()) {
      const event = read.type === "mouse" && this.#display.locate ? await this.#display.locate(read) : read;
      if (event === undefined || this.handle(event)) continue;
      // On a stream that is not this process's terminal, Ctrl-C raises no signal. It must still let the user quit.
      if (event.type === "key" && event.name === "ctrl+c" && !connection.settings.disableSigint) return;
    }
    const onlyShows = this.stage.isInline && this.stage.findFocused()?.focus.focusable !== true && this.keys.size === 0;
    const outlasts = (onlyShows && !this.#options.onEvent) || this.#options.waitsForInput !== undefined;
    if (outlasts && !this.stage.core.reader.isInteractive) await this.#outlastProgram();
  }

  /**
   * A display-only Screen needs no input. It keeps running until it is stopped or the process has nothing left to do.
   */
  async #outlastProgram(): Promise<void> {
    const stop = () => this.stop(undefined);
    process.once("beforeExit", stop);
    if (!this.signal.aborted) await new Promise((resolve) => this.signal.addEventListener("abort", resolve));
    process.off("beforeExit", stop);
  }

  /** The mode that is active while this run owns the terminal. */
  #running(): Mode {
    const { stage } = this;
    const { core } = stage;
    const covering = core.attachments.get(CoveringRun);
    const copies = core.attachments.get(CopyListeners).all;
    const onCopy = (text: string, wasSent: boolean) => stage.watch(this.#options.onCopy?.(text, wasSent));
    let undos: (() => void)[] = [];
    return {
      rank: RANK.painter,
      on: () => {
        undos = [
          core.reader.bindKeys((name) => stage.bindings.wantsKey(name)),
          core.info.watch(() => this.requestFrame()),
        ];
        copies.add(onCopy);
        if (!stage.isInline) covering.run = this;
        this.requestFrame();
      },
      off: (reason) => {
        for (const undo of undos) undo();
        copies.delete(onCopy);
        if (covering.run === this) covering.run = undefined;
        if (reason === "ended") this.stop(undefined);
      },
    };
  }
}

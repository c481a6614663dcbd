import type { InputEvent } from "../../../input/events.js";
import { ScreenReaders } from "../../../render/live-area.js";
import type { Needs } from "../../../terminal/lifecycle/session.js";
import { RANK } from "../../../terminal/modes/ledger.js";
import { spoken } from "../../print/painted-text.js";
import type { Display, DisplayListener } from "../display.js";
import { Offscreen } from "../offscreen.js";
import type { Stage } from "../stage.js";
import { Narrator, READ_KEY, REPEAT_KEY } from "./narrator.js";
import { Transcript } from "./transcript.js";

/**
 * Shows a Screen to a screen reader, as plain lines that are only ever appended. The frames go to a grid that nobody
 * sees.
 */
export class AccessibleDisplay implements Display {
  readonly #stage: Stage;
  readonly #offscreen: Offscreen;
  readonly #transcript: Transcript;
  readonly #readsRows: boolean;
  #narrator: Narrator | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** `readsRows` is passed on to the {@link Narrator}. */
  constructor(stage: Stage, readsRows: boolean) {
    this.#stage = stage;
    this.#offscreen = new Offscreen(stage);
    this.#transcript = new Transcript(stage.core.printer);
    this.#readsRows = readsRows;
  }

  open(listener: DisplayListener): Pick<Needs, "modes"> {
    const { printer, attachments } = this.#stage.core;
    if (printer.isCovered)
      throw new Error("A Screen is running on this terminal already: use an overlay, or suspend()");
    const readers = attachments.get(ScreenReaders);
    let undo = () => {};
    const onText = (text: string) => {
      this.#transcript.endLine();
      printer.deliver(text);
      if (!this.#stage.isInline) listener.onLog(text);
    };
    const on = () => {
      readers.count++;
      undo = printer.intercept(onText, "inline");
    };
    const off = () => {
      readers.count--;
      undo();
      this.#transcript.endLine();
    };
    return { modes: [{ rank: RANK.painter, harmless: true, on, off }] };
  }

  render(): void {
    this.#offscreen.paint();
    this.#narrator ??= new Narrator(this.#stage, this.#transcript, this.#readsRows);
    this.#narrator.tell(this.#offscreen.grid);
    clearTimeout(this.#timer);
    const { dueAt } = this.#narrator;
    if (dueAt === undefined) return;
    this.#timer = setTimeout(() => this.#stage.requestFrame(), Math.max(1, dueAt - performance.now())).unref();
  }

  /** Frames can be skipped, so the effect of each key is announced here, before the next key can undo it. */
  afterEvent(event: InputEvent, wasTaken: boolean): boolean {
    if (event.type !== "key" && event.type !== "paste") return false;
    const name = event.type === "key" && !wasTaken ? event.name : "";
    this.#narrator?.noteKey();
    this.render();
    if (name === REPEAT_KEY) this.#narrator?.repeatPosition(this.#offscreen.grid);
    if (name === READ_KEY) this.#narrator?.readScreen(this.#offscreen.grid);
    return name === REPEAT_KEY || name === READ_KEY;
  }

  announce(text: string): void {
    this.#transcript.say(text.split("\n").map(spoken));
  }

  close(): void {
    clearTimeout(this.#timer);
    const narrator = this.#narrator;
    this.#narrator = undefined;
    try {
      if (narrator && !this.#stage.core.printer.redirect) {
        this.#offscreen.paint();
        narrator.tell(this.#offscreen.grid, true);
      }
    } catch {
      // A widget that throws must not prevent the terminal from being restored. The run reports its first error.
    }
    this.#transcript.endLine();
  }
}

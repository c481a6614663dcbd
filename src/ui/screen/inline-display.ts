import type { MouseEvent } from "../../input/events.js";
import type { Block, Picture } from "../../render/blocks.js";
import { liveAreaOf, type Place } from "../../render/live-area.js";
import type { Needs } from "../../terminal/lifecycle/session.js";
import type { Display, DisplayListener } from "./display.js";
import { Offscreen } from "./offscreen.js";
import type { Stage } from "./stage.js";

export interface InlineOptions {
  kind: "prompt" | "screen";
  /** Returns the text to print in place of the Screen when it closes, or `undefined` to print the last frame. */
  finalText(): string | undefined;
  /** Called right after that text has been printed. */
  onPrinted?(text: string): void;
}

/** Shows a Screen in the live area, below what has been printed. */
export class InlineDisplay implements Display, Block {
  readonly kind: InlineOptions["kind"];
  readonly #stage: Stage;
  readonly #finalText: InlineOptions["finalText"];
  readonly #onPrinted: InlineOptions["onPrinted"];
  readonly #offscreen: Offscreen;
  #listener: DisplayListener | undefined;
  #place: Place | undefined;
  #picture: Picture = { lines: [] };
  #isPainting = false;
  /** The Screen's first row within the live area. */
  #top = 0;
  /** The number of window rows above the live area. Cached until the next frame, which may move the area. */
  #rowsAbove: number | undefined;

  constructor(stage: Stage, { kind, finalText, onPrinted }: InlineOptions) {
    this.kind = kind;
    this.#stage = stage;
    this.#finalText = finalText;
    this.#onPrinted = onPrinted;
    this.#offscreen = new Offscreen(stage);
  }

  open(listener: DisplayListener): Pick<Needs, "modes"> {
    if (this.#stage.core.printer.isCovered)
      throw new Error("An inline Screen cannot show while a full one runs: use an overlay, or suspend()");
    this.#listener = listener;
    return { modes: this.kind === "screen" ? ["hiddenCursor"] : [] };
  }

  render(): void {
    this.#paint();
    const area = liveAreaOf(this.#stage.core);
    if (this.#place) area.update();
    else this.#place = area.add(this);
  }

  /**
   * The live area is also redrawn for each printed line, which can happen at any point in the program. Those redraws
   * reuse the last frame.
   */
  picture(rows: number): Picture {
    const stage = this.#stage;
    if (stage.core.connection.writer.isExiting)
      return this.kind === "screen" && this.#finalText() === "" ? { lines: [] } : this.#picture;
    const isOutdated = rows !== stage.room || this.#offscreen.isStale;
    stage.room = rows;
    try {
      if (isOutdated && !this.#isPainting && !stage.core.printer.redirect) this.#paint();
    } catch (error) {
      if (this.#listener === undefined) throw error;
      this.#listener.onError(error);
    }
    return this.#picture;
  }

  drawn(top: number): void {
    this.#top = top;
    this.#rowsAbove = undefined;
  }

  close(): void {
    const place = this.#place;
    this.#place = this.#listener = undefined;
    if (place === undefined) return;
    const text = this.#finalText() ?? this.#offscreen.print(this.#stage.core.info.palette);
    place.remove(text);
    this.#onPrinted?.(text);
  }

  /** Only the terminal knows which of its rows the live area is on. */
  async locate(event: MouseEvent): Promise<MouseEvent | undefined> {
    const { core, terminal } = this.#stage;
    const cursor = liveAreaOf(core).cursor;
    let above = this.#rowsAbove;
    if (above === undefined && cursor) {
      const position = await terminal.cursor.position.get();
      above = this.#rowsAbove = position && position.row - 1 - cursor.y;
    }
    return above === undefined ? undefined : { ...event, row: event.row - above - this.#top };
  }

  #paint(): void {
    this.#isPainting = true;
    try {
      this.#picture = this.#offscreen.paint();
    } finally {
      this.#isPainting = false;
    }
  }
}

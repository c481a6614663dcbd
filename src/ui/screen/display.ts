import type { InputEvent, MouseEvent } from "../../input/events.js";
import type { Needs } from "../../terminal/lifecycle/session.js";

/** What a display tells the run that it shows. */
export interface DisplayListener {
  /** The program has printed this. */
  onLog(text: string): void;
  onError(error: unknown): void;
}

/** Where the frames of a Screen go: the whole window, the live area, or a stream that can only be added to. */
export interface Display {
  /** Throws if it cannot show now, and otherwise says what it needs of the terminal. */
  open(listener: DisplayListener): Pick<Needs, "altScreen" | "modes">;
  /** Paints and sends a frame. */
  render(): void;
  /** Call before the terminal is given back. */
  close(): void;
  /** Call once its modes are off. */
  closed?(): void;
  /** Called when the panels have had an event. Returns whether the display has taken the event itself. */
  afterEvent?(event: InputEvent, wasTaken: boolean): boolean;
  /** Only a display for a screen reader has this. */
  announce?(text: string): void;
  /** The event in the Screen's own rows, if those are not the window's. */
  locate?(event: MouseEvent): Promise<MouseEvent | undefined>;
}

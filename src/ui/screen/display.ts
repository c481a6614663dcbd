import type { InputEvent, MouseEvent } from "../../input/events.js";
import type { Needs } from "../../terminal/lifecycle/session.js";

/** The callbacks from a display to the run that uses it. */
export interface DisplayListener {
  /** Called with text that the program has printed. */
  onLog(text: string): void;
  onError(error: unknown): void;
}

/** The destination of a Screen's frames: the whole window, the live area, or an append-only stream. */
export interface Display {
  /** Throws if the display cannot be shown now. Otherwise returns the terminal modes that it needs. */
  open(listener: DisplayListener): Pick<Needs, "altScreen" | "modes">;
  /** Paints and sends a frame. */
  render(): void;
  /** Call before the terminal is given back. */
  close(): void;
  /** Call after the display's terminal modes have been turned off. */
  closed?(): void;
  /** Called after the panels have received an event. Returns whether the display handled the event itself. */
  afterEvent?(event: InputEvent, wasTaken: boolean): boolean;
  /** Only a display for a screen reader has this. */
  announce?(text: string): void;
  /** Translates the event's row from window coordinates to Screen coordinates, if those differ. */
  locate?(event: MouseEvent): Promise<MouseEvent | undefined>;
}

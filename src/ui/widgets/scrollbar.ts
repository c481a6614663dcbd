import { clamp } from "../../base/numbers.js";
import type { MouseEvent } from "../../input/events.js";
import type { Panel } from "../panel.js";
import type { View } from "../panel-options.js";

/** The rows that one notch of the wheel scrolls. */
export const WHEEL_ROWS = 3;

/** How far a wheel event scrolls down; 0 for any other event. */
export function wheelRows({ button }: MouseEvent, step = WHEEL_ROWS): number {
  return button === "wheelDown" ? step : button === "wheelUp" ? -step : 0;
}

/** The scrollbar at the right of a widget's inner area. When it is off it takes no room and no events. */
export class Scrollbar {
  readonly #panel: Panel;
  readonly #enabled: boolean;
  #held = false;

  constructor(panel: Panel, enabled = false) {
    this.#panel = panel;
    this.#enabled = enabled;
  }

  /** Its columns are kept even while everything fits, or the text would have to be wrapped to know its own width. */
  get width(): number {
    return this.#enabled && this.#panel.innerWidth > 2 ? this.#panel.terminal.text.width(this.#glyphs[0]) : 0;
  }

  /** Shows that `visible` of `total` items are in view, from the item at index `first`. */
  paint(view: View, first: number, visible: number, total: number): void {
    const { width } = this;
    if (width === 0 || visible >= total) return;
    const { height } = view;
    const { look } = this.#panel;
    const length = clamp(Math.round((height * visible) / total), 1, height - 1);
    const exact = ((height - length) * first) / (total - visible);
    // The thumb touches an end only when the text does.
    const start =
      first === 0 ? 0 : first + visible >= total ? height - length : clamp(Math.round(exact), 1, height - length - 1);
    const [thumb, track] = this.#glyphs;
    for (let row = 0; row < height; row++) {
      const onThumb = row >= start && row < start + length;
      view.text(row + 1, view.width - width + 1, onThumb ? thumb : track, onThumb ? look.accent : look.muted);
    }
  }

  /** Where, from 0 to 1, a press or a drag has put the thumb. `skipped` is the rows above the track. */
  follow(event: MouseEvent, skipped = 0): number | undefined {
    const { innerRow, innerCol, innerHeight, innerWidth } = this.#panel;
    const right = innerCol + innerWidth;
    if (event.action === "press")
      this.#held = event.col >= right - this.width && event.col < right && event.row >= innerRow + skipped;
    if (!this.#held || (event.action !== "press" && event.action !== "drag")) return undefined;
    return clamp((event.row - innerRow - skipped) / Math.max(1, innerHeight - skipped - 1), 0, 1);
  }

  get #glyphs(): string {
    return this.#panel.terminal.capabilities.unicode ? "┃│" : "#|";
  }
}

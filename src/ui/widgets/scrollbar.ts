import { clamp } from "../../base/numbers.js";
import type { MouseEvent } from "../../input/events.js";
import type { Panel, View } from "../tree/panel.js";
import { paintScrollbar } from "../tree/scrollbar.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";

/** The scrollbar at the right of a widget's inner area. When it is off it takes no room and no events. */
export class Scrollbar {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #enabled: boolean;
  #held = false;

  constructor(panel: Panel, enabled = false) {
    this.#panel = panel;
    this.#context = defineWidget(panel);
    this.#enabled = enabled;
  }

  get width(): number {
    return this.widthIn(this.#panel.innerWidth);
  }

  /** Its columns are kept even while everything fits, or the text would have to be wrapped to know its own width. */
  widthIn(innerWidth: number): number {
    if (!this.#enabled || innerWidth <= 2 || this.#context.isPrinted) return 0;
    const { text, capabilities } = this.#panel.terminal;
    return capabilities.unicode ? text.width("┃") : 1;
  }

  /** Shows that `visible` of `total` items are in view, from the item at index `first`. */
  paint(view: View, first: number, visible: number, total: number): void {
    if (this.width === 0 || visible >= total) return;
    const { look, terminal } = this.#panel;
    const extent = { before: first, visible, after: total - (first + visible) };
    paintScrollbar(view, "height", extent, { look, unicode: terminal.capabilities.unicode });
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
}

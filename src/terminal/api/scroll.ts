import { CSI, counted } from "../../ansi/sequences.js";
import { whole } from "../../base/check.js";
import { resolveIndex } from "../../base/numbers.js";
import type { Core } from "../core.js";
import type { Region } from "../output/stacks.js";
import { checkCount, checkOffset } from "./cursor.js";
import { controlTwins, type StackCalls, type WithSeq } from "./twins.js";

/** Functions that scroll and that set the scroll region. Changing the region moves the cursor to the top left. */
export interface ScrollCalls extends StackCalls {
  /**
   * Sets the scroll region to the rows from `top` to `bottom`, without changing the stack. Negative rows count from the
   * bottom.
   */
  set(top: number, bottom: number): void;
  /** Makes the whole screen the region. */
  reset(): void;
  /** Moves the text up by `count` lines (default 1). */
  up(count?: number): void;
  /** Moves the text down. */
  down(count?: number): void;
  /** Moves the text down, or up when negative. */
  vertical(lines?: number): void;
  /** Sets the region until the matching `pop`. */
  push(top: number, bottom: number): void;
}

export function createScroll(core: Core): WithSeq<ScrollCalls> {
  const checked = (top: number, bottom: number): Region => [whole("top row", top), whole("bottom row", bottom)];
  const region = ([top, bottom]: Region) => {
    // Without parameters, the region keeps following the window's size.
    if (top === 1 && bottom === -1) return `${CSI}r`;
    const { rows } = core.info.size();
    const first = resolveIndex(top, rows);
    return `${CSI}${first};${Math.max(first, resolveIndex(bottom, rows))}r`;
  };
  return controlTwins<ScrollCalls>(core, {
    set: (top, bottom) => region(checked(top, bottom)),
    reset: () => `${CSI}r`,
    up: (count = 1) => counted(checkCount(count), "S"),
    down: (count = 1) => counted(checkCount(count), "T"),
    vertical: (lines = 0) => counted(Math.abs(checkOffset(lines)), lines < 0 ? "S" : "T"),
    push: (top, bottom) => region(core.printer.stacks.scroll.push(checked(top, bottom))),
    pop: (count = 1) => region(core.printer.stacks.scroll.pop(count)),
    apply: () => region(core.printer.stacks.scroll.top),
  });
}

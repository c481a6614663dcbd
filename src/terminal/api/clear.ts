import { CSI, down, ERASE_BELOW, ERASE_LINE, ERASE_RIGHT, left, up } from "../../ansi/sequences.js";
import { whole } from "../../base/check.js";
import type { Core } from "../core.js";
import { controlTwins, type WithSeq } from "./twins.js";

/** Functions that erase parts of the screen. They do not move the cursor. */
export interface ClearCalls {
  /** Erases the whole screen. */
  screen(): void;
  /** Erases from the top of the screen to the cursor. */
  top(): void;
  /** Erases from the cursor to the bottom of the screen. */
  bottom(): void;
  /** Erases the cursor's line. */
  line(): void;
  /** Erases from the beginning of the line to the cursor. */
  bol(): void;
  /** Erases from the cursor to the end of the line. */
  eol(): void;
  /** Erases a rectangle whose top left cell is at the cursor, and fills it with the current background. */
  box(height: number, width: number): void;
  /** Erases the lines that have scrolled off the screen. */
  scrollback(): void;
}

export function createClear(core: Core): WithSeq<ClearCalls> {
  return controlTwins<ClearCalls>(core, {
    screen: () => `${CSI}2J`,
    top: () => `${CSI}1J`,
    bottom: () => ERASE_BELOW,
    line: () => ERASE_LINE,
    bol: () => `${CSI}1K`,
    eol: () => ERASE_RIGHT,
    box(height, width) {
      const size = core.info.size();
      const rows = Math.min(size.rows, whole("height", height));
      const cols = Math.min(size.cols, whole("width", width));
      if (rows < 1 || cols < 1) return "";
      return new Array(rows).fill(" ".repeat(cols) + left(cols)).join(down(1)) + up(rows - 1);
    },
    scrollback: () => `${CSI}3J`,
  });
}

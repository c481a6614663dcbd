import { CSI, OSC } from "../../ansi/sequences.js";
import type { Rgb } from "../../color/color.js";
import { inert } from "../../text/measure.js";
import type { Query } from "../input/queries.js";
import type { Size } from "./info.js";

/** A place on the screen, counted from 1. */
export interface Position {
  /** The row, counted from the top. */
  row: number;
  /** The column, counted from the left. */
  col: number;
}

export const CURSOR_POSITION: Query<Position> = {
  request: `${CSI}6n`,
  recognize: /^\x1b\[(\d+);(\d+)R$/,
  parse: ([, row, col]) => ({ row: Number(row), col: Number(col) }),
};

/** XTVERSION. */
export const NAME: Query<string> = {
  request: `${CSI}>0q`,
  recognize: /^\x1bP>\|([^\x1b\x07]*)/,
  parse: ([, name]) => inert(name),
};

/** DA2. */
export const MODEL: Query<string> = {
  request: `${CSI}>c`,
  recognize: /^\x1b\[>([\d;]*)c$/,
  parse: ([, model]) => model,
};

export const KITTY_KEYS: Query<boolean> = { request: `${CSI}?u`, recognize: /^\x1b\[\?\d+u$/, parse: () => true };

export const WINDOW_SIZE: Query<Size> = {
  request: `${CSI}18t`,
  recognize: /^\x1b\[8;(\d+);(\d+)t$/,
  parse: ([, rows, cols]) => ({ rows: Number(rows), cols: Number(cols) }),
};

/** DECRQM: 0 is unknown, 1 set, 2 reset, 3 always set, 4 always reset. */
export function modeQuery(mode: number): Query<number> {
  return {
    request: `${CSI}?${mode}$p`,
    prefix: `${CSI}?${mode};`,
    recognize: /;(\d)\$y$/,
    parse: ([, state]) => Number(state),
  };
}

/**
 * The query ends with BEL, because some terminals answer a query that ends with ST by ending their reply with a bare
 * ESC.
 */
export function colorQuery(selector: string): Query<Rgb> {
  const channel = (digits: string) => Math.round((Number.parseInt(digits, 16) / (16 ** digits.length - 1)) * 255);
  return {
    request: `${OSC}${selector};?\x07`,
    prefix: `${OSC}${selector};`,
    recognize: /;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i,
    parse: ([, red, green, blue]) => [channel(red), channel(green), channel(blue)],
  };
}

// The xterm.js helpers that the virtual terminal and the terminal pane share.

import type { IBufferCell, Terminal } from "@xterm/headless";
import { INDEXED, NAMED, Pen, RGB, SINGLE_UNDERLINE, SWITCHES } from "../ansi/pen.js";
import { OSC, ST } from "../ansi/sequences.js";
import { loadOptionalPeers } from "../base/optional-peers.js";
import type { Rgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { requireXterm } from "./lazy-xterm.cjs";

export type ReportedColors = Pick<Theme, "foreground" | "background" | "ansi">;

/** Loads xterm.js. `entry` and `install` are used in the error message if the package is missing. */
export function loadXterm(entry: string, install: string): typeof Terminal {
  const message = `"${entry}" needs @xterm/headless. Install it with: ${install} @xterm/headless`;
  return loadOptionalPeers(requireXterm, message).Terminal;
}

/** The headless build has no colours of its own, so it leaves these queries unanswered. */
export function answerColorQueries(xterm: Terminal, colors: () => ReportedColors | undefined): void {
  const report = (selector: string, rgb: Rgb | undefined): boolean => {
    if (rgb === undefined) return false;
    const channels = rgb.map((channel) => (channel * 257).toString(16).padStart(4, "0"));
    xterm.input(`${OSC}${selector};rgb:${channels.join("/")}${ST}`, false);
    return true;
  };
  xterm.parser.registerOscHandler(10, (body) => body === "?" && report("10", colors()?.foreground));
  xterm.parser.registerOscHandler(11, (body) => body === "?" && report("11", colors()?.background));
  xterm.parser.registerOscHandler(
    4,
    (body) => /^\d+;\?$/.test(body) && report(`4;${body.slice(0, -2)}`, colors()?.ansi[Number(body.slice(0, -2))]),
  );
}

export function penOfCell(cell: IBufferCell): Pen {
  const color = (value: number, isDefault: boolean, isRgb: boolean) =>
    isDefault ? 0 : (isRgb ? RGB : value < 16 ? NAMED : INDEXED) | value;
  const pen = new Pen();
  pen.fg = color(cell.getFgColor(), cell.isFgDefault(), cell.isFgRGB());
  pen.bg = color(cell.getBgColor(), cell.isBgDefault(), cell.isBgRGB());
  const on = {
    bold: cell.isBold(),
    dim: cell.isDim(),
    italic: cell.isItalic(),
    blink: cell.isBlink(),
    reverse: cell.isInverse(),
    hidden: cell.isInvisible(),
    strikethrough: cell.isStrikethrough(),
    overline: cell.isOverline(),
  };
  for (const { name, flag } of SWITCHES) if (on[name]) pen.flags |= flag;
  if (cell.isUnderline()) pen.flags |= SINGLE_UNDERLINE;
  return pen;
}

import { DEFAULT_COLOR, Pen, PLAIN, transition } from "../ansi/pen.js";
import type { Palette } from "../color/palette.js";
import { COLOR, EXTRA, type Extra, flagsOf, inkShowsOnSpace, TAIL, WORDS } from "./cells.js";
import type { Grid } from "./grid.js";

/** Sets `pen` to the style of a cell. */
export function readPen(grid: Grid, ink: number, paper: number, pen: Pen): Pen {
  const extra = paper & EXTRA ? (grid.extras.values[paper & COLOR] as Extra) : undefined;
  pen.fg = ink & COLOR;
  pen.flags = flagsOf(ink, paper);
  pen.bg = extra ? extra.bg : paper & COLOR;
  pen.underlineColor = extra ? extra.underlineColor : DEFAULT_COLOR;
  pen.link = extra ? extra.link : "";
  return pen;
}

const [current, wanted] = [new Pen(), new Pen()];

/** Row `y` as a styled string without the blanks at its end, reduced to `palette` if there is one. */
export function rowText(grid: Grid, y: number, palette?: Palette): string {
  const { cells } = grid;
  const start = y * grid.stride;
  let end = start + grid.stride;
  while (end > start && (cells[end - 3] | cells[end - 2] | cells[end - 1]) === 0) end -= WORDS;
  let [text, ink, paper] = ["", 0, 0];
  current.copyFrom(PLAIN);
  for (let at = start; at < end; at += WORDS) {
    const glyph = cells[at];
    if (glyph === TAIL) continue;
    const keepsInk = cells[at + 1] === ink || (glyph === 0 && !inkShowsOnSpace(ink | cells[at + 1], paper));
    if (cells[at + 2] !== paper || !keepsInk) {
      ink = cells[at + 1];
      paper = cells[at + 2];
      readPen(grid, ink, paper, wanted);
      text += transition(current, palette ? palette.adapt(wanted, wanted) : wanted);
      current.copyFrom(wanted);
    }
    text += grid.textOf(glyph);
  }
  return current.isPlain ? text.replace(/(?<! ) +$/, "") : text + transition(current, PLAIN);
}

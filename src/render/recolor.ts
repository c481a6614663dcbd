import { COLOR_KIND, type PackedColor, Pen, RGB, SINGLE_UNDERLINE, UNDERLINE } from "../ansi/pen.js";
import { fromRgb } from "../color/color.js";
import { resolveRgb, type Theme } from "../color/theme.js";
import { COLOR, EXTRA, inkOf, inkShowsOnSpace, paperFlagsOf, WORDS } from "./cells.js";
import type { Grid } from "./grid.js";
import { readPen } from "./row-text.js";
import type { CellView } from "./view.js";

const pen = new Pen();

/** Replaces the default colours and the 16 named colours with their values in `theme`, in the dirty rows of `view`. */
export function applyTheme({ grid, top, bottom, left, right }: CellView<unknown>, theme: Theme): void {
  const { cells } = grid;
  const valued = (color: PackedColor, role: "foreground" | "background") =>
    (color & COLOR_KIND) === RGB || (color & 255) >= 16 ? color : RGB | fromRgb(resolveRgb(color, theme, role));
  for (let y = top; y < bottom; y++) {
    if (!grid.dirty[y]) continue;
    for (let at = y * grid.stride + left * WORDS; at < y * grid.stride + right * WORDS; at += WORDS) {
      const ink = cells[at + 1];
      const paper = cells[at + 2];
      if (cells[at] !== 0 || inkShowsOnSpace(ink, paper))
        cells[at + 1] = (ink & ~COLOR) | valued(ink & COLOR, "foreground");
      if (paper & EXTRA) {
        readPen(grid, ink, paper, pen);
        pen.bg = valued(pen.bg, "background");
        cells[at + 2] = grid.paperOf(pen);
      } else cells[at + 2] = (paper & ~COLOR) | valued(paper & COLOR, "background");
    }
  }
}

/** Underlines the text in row `y` of the grid, as far as it lies in `view`. A blank row is underlined whole. */
export function underlineRow({ grid, top, bottom, left, right }: CellView<unknown>, y: number): void {
  if (y < top || y >= bottom) return;
  const { cells } = grid;
  const start = y * grid.stride + left * WORDS;
  let end = y * grid.stride + right * WORDS;
  const rowEnd = end;
  while (end > start && cells[end - WORDS] === 0) end -= WORDS;
  for (let at = start; at < (end > start ? end : rowEnd); at += WORDS) {
    readPen(grid, cells[at + 1], cells[at + 2], pen);
    if (!(pen.flags & UNDERLINE)) pen.flags |= SINGLE_UNDERLINE;
    cells[at + 2] |= paperFlagsOf(pen);
  }
  grid.dirty[y] = 1;
}

/** Applies `style` to every cell of the dirty rows, and keeps the text. */
export function restyleDirtyRows(grid: Grid, style: Pen): void {
  const { cells, stride } = grid;
  const [ink, paper] = [inkOf(style), grid.paperOf(style)];
  const spaceInk = inkShowsOnSpace(ink, paper) ? ink : 0;
  for (let y = 0; y < grid.rows; y++) {
    for (let at = y * stride; grid.dirty[y] && at < (y + 1) * stride; at += WORDS) {
      cells[at + 1] = cells[at] === 0 ? spaceInk : ink;
      cells[at + 2] = paper;
    }
  }
}

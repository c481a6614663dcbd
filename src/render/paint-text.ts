import { Pen } from "../ansi/pen.js";
import { ESC, escapeEnd } from "../ansi/scan.js";
import { applyEscape, applySgrAt } from "../ansi/sgr.js";
import { FIRST_JOINER, INVISIBLE, joinsAt, kindOf, UNSURE_NARROW } from "../text/code-points.js";
import { TAB_SIZE } from "../text/measure.js";
import type { Widths } from "../text/widths.js";
import { ASCII_GLYPHS, inkOf, inkShowsOnSpace, SPACE, TAIL, UNSURE, WIDTH_SHIFT, WORDS } from "./cells.js";
import type { Grid } from "./grid.js";

/** The columns of a grid that may be painted on, and how text is measured there. */
export interface Clip {
  readonly grid: Grid;
  readonly widths: Widths;
  readonly left: number;
  readonly right: number;
}

/**
 * The current style, as changed by the escape sequences in the text. Painting is synchronous, so one shared pen is
 * enough.
 */
const embedded = new Pen();

/**
 * Paints the printable ASCII between indexes `from` and `to` into the cells from word `start`. Returns the index at
 * which painting stopped. Most text is plain ASCII, so the loop has only one test per character. It does not branch on
 * spaces, because the processor cannot predict that branch.
 */
function paintAscii(
  cells: Int32Array,
  start: number,
  text: string,
  from: number,
  to: number,
  ink: number,
  paper: number,
): number {
  const keepsInk = inkShowsOnSpace(ink, paper) ? -1 : 0;
  let index = from;
  for (let at = start; index < to; index++, at += WORDS) {
    const glyph = text.charCodeAt(index) - SPACE;
    if (glyph >>> 0 >= ASCII_GLYPHS) break;
    cells[at] = glyph;
    cells[at + 1] = ink & (keepsInk | (-glyph >> 31));
    cells[at + 2] = paper;
  }
  return index;
}

/** Paints `text` on row `y` from column `start`, and returns the column after it, at most `clip.right`. */
export function paintText(clip: Clip, y: number, start: number, text: string, pen: Pen): number {
  const { grid, left, right } = clip;
  if (start >= right || text === "") return start;
  const row = y * grid.stride;
  const at = row + start * WORDS;
  const ink = inkOf(pen);
  const paper = grid.paperOf(pen);
  let index = 0;
  grid.dirty[y] = 1;
  if (start >= left && grid.cells[at] !== TAIL) {
    index = paintAscii(grid.cells, at, text, 0, Math.min(text.length, right - start), ink, paper);
    if (index > 0) grid.cutAfter(at + index * WORDS);
    if (index === text.length) return start + index;
    // The last character may be the base of a cluster, so it is painted again with what follows it.
    if (index > 0 && text.charCodeAt(index) >= FIRST_JOINER) index--;
  }
  return paintAnyText(clip, row, start, text, index, pen, ink, paper);
}

function paintAnyText(
  clip: Clip,
  row: number,
  start: number,
  text: string,
  from: number,
  pen: Pen,
  firstInk: number,
  firstPaper: number,
): number {
  const { grid, widths, left, right } = clip;
  const { cells } = grid;
  const { ofKind } = widths;
  const { length } = text;
  let ink = firstInk;
  let paper = firstPaper;
  let spaceInk = inkShowsOnSpace(ink, paper) ? ink : 0;
  let styled = false;
  let painted = false;
  let x = start + from;
  for (let index = from; index < length && x < right; ) {
    const codePoint = text.codePointAt(index) as number;
    let glyph = codePoint - SPACE;
    let width = 1;
    if (codePoint >= SPACE && codePoint < 0x7f && (index + 1 === length || text.charCodeAt(index + 1) < FIRST_JOINER)) {
      if (x >= left) {
        if (!painted) grid.cutBefore(row + x * WORDS);
        painted = true;
        let end = paintAscii(cells, row + x * WORDS, text, index, Math.min(length, index + right - x), ink, paper);
        x += end - index;
        if (end < length && text.charCodeAt(end) >= FIRST_JOINER) {
          grid.cutAfter(row + x * WORDS);
          x--;
          end--;
        }
        index = end;
        continue;
      }
      index++;
    } else if (codePoint === ESC) {
      if (!styled) embedded.copyFrom(pen);
      styled = true;
      let end = applySgrAt(embedded, text, index, pen);
      if (end < 0) {
        end = escapeEnd(text, index);
        applyEscape(embedded, text, index, end, pen);
      }
      ink = inkOf(embedded);
      paper = grid.paperOf(embedded);
      spaceInk = inkShowsOnSpace(ink, paper) ? ink : 0;
      index = end;
      continue;
    } else if (codePoint < SPACE) {
      glyph = 0;
      width = codePoint === 0x09 ? TAB_SIZE - ((x - start) % TAB_SIZE) : 0;
      index++;
    } else {
      const kind = kindOf(codePoint);
      const next = index + (codePoint > 0xffff ? 2 : 1);
      if (kind > INVISIBLE || joinsAt(text, next)) {
        const cluster = widths.clusterAt(text, index);
        width = cluster.width;
        if (width > 0) glyph = grid.glyphOf(cluster);
        index += cluster.text.length;
      } else {
        width = ofKind[kind];
        glyph |= ((width - 1) << WIDTH_SHIFT) | (kind >= UNSURE_NARROW ? UNSURE : 0);
        index = next;
      }
    }
    const first = Math.max(x, left);
    const end = Math.min(x + width, right);
    x += width;
    if (end <= first) continue;
    // A glyph that does not fit completely is painted as spaces.
    if (end - first < width) glyph = 0;
    let at = row + first * WORDS;
    if (!painted) grid.cutBefore(at);
    painted = true;
    const cellInk = glyph === 0 ? spaceInk : ink;
    cells[at] = glyph;
    cells[at + 1] = cellInk;
    cells[at + 2] = paper;
    for (let rest = end - first; rest > 1; rest--) {
      at += WORDS;
      cells[at] = glyph === 0 ? 0 : TAIL;
      cells[at + 1] = cellInk;
      cells[at + 2] = paper;
    }
  }
  const after = Math.min(x, right);
  if (painted) grid.cutAfter(row + after * WORDS);
  return after;
}

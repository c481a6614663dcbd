import { BOX_FORMATS, type BoxFormat, boxFormat } from "../../draw/formats.js";
import { boxInsets, topEdge } from "../../draw/geometry.js";
import type { Look } from "../../draw/look.js";
import type { BorderOptions } from "../../draw/options.js";
import type { CellView } from "../../render/view.js";
import type { PanelNode } from "./node.js";

/** A bordered panel, and a view of its whole rectangle. */
export interface Framed {
  node: PanelNode;
  view: CellView<unknown>;
}

const FOCUSED_ASCII: BoxFormat = { ...BOX_FORMATS.ascii, t: "=", b: "=" };

export function formatOf({ format }: BorderOptions, look: Look, unicode: boolean): BoxFormat {
  return boxFormat(format ?? (unicode ? look.borderFormat : undefined), unicode);
}

/**
 * Not everyone can see a colour change, so a focused border also reverses its title. A focused border without a title
 * gets thicker lines.
 */
function borderOf({ node, view }: Framed, look: Look, focused: boolean): BorderOptions & { format: BoxFormat } {
  const border = node.options.border as BorderOptions;
  let format = formatOf(border, look, view.widths.unicode);
  // A look with its own border format has its own way to show the focus.
  if (focused && !border.title && format.l === "│" && (border.format || !look.borderFormat)) format = BOX_FORMATS.heavy;
  if (focused && !border.title && format.l === "|") format = FOCUSED_ASCII;
  const attr = focused ? { ...border.attr, ...look.focusedBorder } : { ...look.border, ...border.attr };
  const titleAttr = focused ? { ...border.titleAttr, ...look.focusedTitle } : { ...look.title, ...border.titleAttr };
  return { ...border, align: border.align ?? look.titleAlign, format, attr, titleAttr };
}

export function paintBorder(framed: Framed, look: Look, focused: boolean): void {
  const border = borderOf(framed, look, focused);
  framed.view.drawBorder(border.format, border);
}

const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];
const JUNCTION_ARMS = [
  UP | RIGHT | DOWN,
  UP | DOWN | LEFT,
  RIGHT | DOWN | LEFT,
  UP | RIGHT | LEFT,
  UP | RIGHT | DOWN | LEFT,
];
/** The junctions in the order above, by the vertical line that they go with. */
const JUNCTIONS: Record<string, string | undefined> = { "│": "├┤┬┴┼", "┃": "┣┫┳┻╋", "║": "╠╣╦╩╬", "|": "+++++" };

/** The cells of a border's corners, as columns from 0 and rows from 0. A line may be two columns wide. */
function outline({ node, view }: Framed, look: Look) {
  const { row, col, height, width } = view;
  return {
    top: row - 1,
    bottom: row + height - 2,
    left: col - 1,
    right:
      col +
      width -
      1 -
      boxInsets(formatOf(node.options.border as BorderOptions, look, view.widths.unicode), view.widths).right,
  };
}

function armsAt(framed: Framed, look: Look, y: number, x: number): number {
  const { top, bottom, left, right } = outline(framed, look);
  if (y < top || y > bottom || x < left || x > right) return 0;
  const along = y === top || y === bottom ? (x > left ? LEFT : 0) | (x < right ? RIGHT : 0) : 0;
  return along | (x === left || x === right ? (y > top ? UP : 0) | (y < bottom ? DOWN : 0) : 0);
}

/** Draws borders that overlap: the focused one on top, then the junctions, then the titles that lines have crossed. */
export function paintSharedBorders(all: Framed[], look: Look, focused: PanelNode | undefined): void {
  const inOrder = all.toSorted((a, b) => Number(a.node === focused) - Number(b.node === focused));
  for (const framed of inOrder) paintBorder(framed, look, framed.node === focused);
  for (const framed of inOrder) {
    const { view, node } = framed;
    const { format, attr } = borderOf(framed, look, node === focused);
    const glyphs = JUNCTIONS[boxFormat(format).l];
    const { top, bottom, left, right } = outline(framed, look);
    for (const [y, x] of [
      [top, left],
      [top, right],
      [bottom, left],
      [bottom, right],
    ]) {
      const junction =
        glyphs?.[JUNCTION_ARMS.indexOf(all.reduce((arms, other) => arms | armsAt(other, look, y, x), 0))];
      if (junction) view.text(y - top + 1, x - left + 1, junction, attr);
    }
  }
  for (const framed of all) {
    const { view, node } = framed;
    const border = borderOf(framed, look, node === focused);
    const format = boxFormat(border.format);
    const { before, title } = topEdge(view.width, format, border, view.widths);
    if (title === "" || format.t === "") continue;
    let col = 1 + view.measure(before) - view.measure(format.pre);
    col += view.text(1, col, format.pre, border.attr);
    col += view.text(1, col, title, { ...border.attr, ...border.titleAttr });
    view.text(1, col, format.post, border.attr);
  }
}

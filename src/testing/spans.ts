import type { IBufferCell, IBufferLine, Terminal as Xterm } from "@xterm/headless";
import { INDEXED, NAMED, Pen, RGB, SINGLE_UNDERLINE, SWITCHES } from "../ansi/pen.js";
import { attrOf } from "../style/attr.js";
import type { Span } from "../style/parse.js";

function penOfCell(cell: IBufferCell): Pen {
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

function spansOfLine(line: IBufferLine, cols: number): Span[] {
  const spans: Span[] = [];
  let last: Pen | undefined;
  for (let x = 0; x < cols; x++) {
    const cell = line.getCell(x) as IBufferCell;
    if (cell.getWidth() === 0) continue;
    const text = cell.getChars() || " ";
    let pen = penOfCell(cell);
    // The ink of a space does not show, so it should not split a span either.
    const shows = (style: Pen) =>
      style.bg !== 0 || ["reverse", "underline", "strikethrough", "overline"].some((name) => name in attrOf(style));
    if (text === " " && !shows(pen)) pen = last && !shows(last) ? last : new Pen();
    if (last?.equals(pen)) spans[spans.length - 1].text += text;
    else spans.push({ text, attr: attrOf(pen) });
    last = pen;
  }
  const end = spans.at(-1);
  if (end && !(end.attr.bg !== undefined || end.attr.reverse || end.attr.underline)) end.text = end.text.trimEnd();
  return spans.filter(({ text }) => text !== "");
}

/** Every row of an emulator's screen as styled spans. */
export function spansOf({ buffer: { active }, rows, cols }: Xterm): Span[][] {
  return Array.from({ length: rows }, (_, y) => spansOfLine(active.getLine(active.baseY + y) as IBufferLine, cols));
}

import type { IBufferCell, IBufferLine, Terminal as Xterm } from "@xterm/headless";
import { Pen } from "../ansi/pen.js";
import { penOfCell } from "../emulation/xterm.js";
import { attrOf } from "../style/attr.js";
import type { Span } from "../style/parse.js";

function spansOfLine(line: IBufferLine, cols: number): Span[] {
  const spans: Span[] = [];
  let last: Pen | undefined;
  for (let x = 0; x < cols; x++) {
    const cell = line.getCell(x) as IBufferCell;
    if (cell.getWidth() === 0) continue;
    const text = cell.getChars() || " ";
    let pen = penOfCell(cell);
    // The foreground colour of a space is not visible, so it should not split a span.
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

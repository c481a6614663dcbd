import type { Attr } from "../../style/attr.js";
import { coreOf } from "../../terminal/terminal.js";
import type { Widths } from "../../text/widths.js";
import type { Panel } from "../tree/panel.js";
import type { WidgetContext } from "../tree/widget.js";

// biome-ignore format: Unicode first, then ASCII
const MARKS = {
  asking: "◇?", answered: "◆*", problem: "!!", rail: "│|", railStart: "┌.", railEnd: "└`", line: "─-", on: "●>", off: "○ ",
  checked: "■x", unchecked: "□-", pointer: "›>", closed: "▸+", open: "▾-", up: "↑^", down: "↓v",
};

export type MarkName = keyof typeof MARKS;

export const markFor = (name: MarkName, { unicode }: Widths): string => MARKS[name][unicode ? 0 : 1];

export const widthsOf = (panel: Panel): Widths => coreOf(panel.terminal).widths;

/** The look of what is selected in `panel`. Nothing is while it is printed. */
export function selectionLook(panel: Panel, context: WidgetContext): Attr | undefined {
  if (context.isPrinted) return undefined;
  return panel.hasFocus() || !context.focusable ? panel.look.selection : panel.look.inactiveSelection;
}

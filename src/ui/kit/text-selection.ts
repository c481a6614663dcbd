import { clickCounter, type MouseEvent } from "../../input/events.js";
import { type Anchor, isBefore } from "../../text/anchors.js";
import { measure, strip } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import type { TextRange } from "../tree/behavior.js";
import type { SelectionOwner } from "../tree/node.js";
import { isEqual } from "../tree/option-rules.js";
import { nodeOf, type Panel, type View } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { SelectionDrag } from "./selection-drag.js";
import { columnOf, rangeAt, shownRow } from "./text-points.js";
import { widthsOf } from "./text-tools.js";
import type { TextSide, WrappedText } from "./wrapped-text.js";

/** The callbacks that a widget provides to its `TextSelection`. */
export interface TextWindow {
  /** The text that the widget shows. */
  text(): WrappedText;
  /** The row at the top of the widget. */
  top(): Anchor;
  /** The columns by which a row's text has been moved to the left. */
  shiftOf(row: string): number;
  /** Scrolls the widget's own text, when a drag has reached an edge. Returns whether the text moved. */
  scrollBy?(rows: number): boolean;
}

/**
 * Mouse selection of a widget's text. A drag that starts here may continue into other widgets. The selection is stored
 * as positions in the source text, so it survives wrapping, resizing and appended text.
 */
export class TextSelection {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #window: TextWindow;
  #countClick: ((press: MouseEvent) => number) | undefined;
  /** The drag that has started in this widget. */
  #drag: SelectionDrag | undefined;
  /** The selected part of this widget's text, and the drag that has selected it. */
  #range: TextRange | undefined;
  #owner: SelectionOwner | undefined;
  /** For a text with several sides, such as a side-by-side diff: the side in which the drag started. */
  #side: TextSide | undefined;
  /** The cached display positions of the two ends. They are valid while their lines wrap to the same rows. */
  #shown: ({ rows: string[]; row: number; x: number } | undefined)[] = [];

  /** Lets the mouse select text in `panel`, on a Screen that is `selectable`. */
  constructor(panel: Panel, window: TextWindow) {
    this.#panel = panel;
    this.#window = window;
    this.#context = defineWidget(panel, {
      selectedText: () => this.#drag?.text ?? "",
      clearSelection: () => this.clear(),
      onUnmount: () => this.#drag?.stopScrolling(),
    });
    nodeOf(panel).selectable = {
      rangeAt: (row, col, clicks) => this.#rangeAt(row, col, clicks),
      hasMore: () => window.scrollBy !== undefined && window.text().rowCount(panel.innerHeight + 1) > panel.innerHeight,
      scrollBy: (rows) => window.scrollBy?.(rows) ?? false,
      selectedText: () => this.#selectedText(),
      select: (range, owner) => {
        if (!isEqual(range, this.#range)) panel.invalidate();
        [this.#range, this.#owner, this.#shown] = [range, owner, []];
      },
    };
  }

  /** Clears any selection that includes this widget. Call this when the widget's text is replaced. */
  clear(): void {
    this.#owner?.clear();
    this.#drag?.clear();
    this.#drag = this.#side = undefined;
  }

  /** Call when lines have been dropped from the start. */
  shift(lines: number): void {
    (this.#owner ?? this.#drag)?.shift(nodeOf(this.#panel), lines);
  }

  /** Handles a press or a drag. Returns whether the event was one of those. */
  handle(event: MouseEvent): boolean {
    this.#drag?.stopScrolling();
    if (!this.#context.isSelectable || event.button !== "left" || this.#window.text().length === 0) return false;
    if (event.action === "press") {
      this.clear();
      const [{ line }] = this.#rangeAt(event.row, event.col, 1);
      this.#side = this.#window.text().sideAt(line, event.col - this.#panel.innerCol);
      this.#countClick ??= clickCounter();
      this.#drag = new SelectionDrag(nodeOf(this.#panel), event, this.#countClick(event));
    } else if (event.action === "drag" && this.#drag) this.#drag.drag(event);
    else return false;
    return true;
  }

  /** Marks the selected part of a row that has been drawn from `col` on. */
  paint(view: View, y: number, col: number, place: Anchor): void {
    const range = this.#range;
    if (range === undefined || place.line < range[0].line || place.line > range[1].line || this.#context.isPrinted)
      return;
    const side = this.#owner === this.#drag ? this.#side : undefined;
    const [from, to] = side?.columnsOf(place.line) ?? [
      this.#columnIn(place, range, 0),
      this.#columnIn(place, range, 1),
    ];
    const widths = widthsOf(this.#panel);
    const row = shownRow(this.#window.text(), place, widths) || " ";
    if (from < to) view.text(y, col + from, subColumns(row, from + 1, to, true, widths), this.#panel.look.selection);
  }

  /**
   * The column of the range's start or end in this row. It is 0 if that lies above the row, and `Infinity` if below.
   */
  #columnIn(place: Anchor, range: TextRange, which: 0 | 1): number {
    const [text, point] = [this.#window.text(), range[which]];
    if (point.line !== place.line) return which === 0 ? 0 : Infinity;
    const rows = text.rowsOf(place.line);
    let shown = this.#shown[which];
    if (shown?.rows !== rows)
      shown = this.#shown[which] = { rows, ...columnOf(text, point, which === 1, widthsOf(this.#panel)) };
    return shown.row === place.row ? shown.x : shown.row < place.row ? 0 : Infinity;
  }

  #rangeAt(row: number, col: number, clicks: number): TextRange {
    const [text, top, widths] = [this.#window.text(), this.#window.top(), widthsOf(this.#panel)];
    if (text.length === 0)
      return [
        { line: 0, offset: 0 },
        { line: 0, offset: 0 },
      ];
    const y = row - this.#panel.innerRow;
    const place = text.move(top, y);
    const isBelowText = y > 0 && !isBefore(text.move(top, y - 1), place);
    const shift =
      this.#window.shiftOf(shownRow(text, place, widths)) - measure(text.leadOf(place.line, place.row), widths);
    return rangeAt(text, place, isBelowText ? Infinity : col - this.#panel.innerCol + shift, clicks, widths);
  }

  #selectedText(): string {
    if (this.#range === undefined) return "";
    const text = this.#window.text();
    const [from, to] = this.#range;
    const lines: string[] = [];
    const side = this.#owner === this.#drag ? this.#side : undefined;
    for (let line = from.line; line <= Math.min(to.line, text.length - 1); line++) {
      if (side) {
        const part = side.copy(line);
        if (part !== undefined) lines.push(part);
        continue;
      }
      const start = line === from.line ? from.offset : 0;
      const marker = start === 0 && from.line < to.line ? text.markerOf(line) : "";
      lines.push(marker + text.copy(line, start, line === to.line ? to.offset : strip(text.at(line)).length));
    }
    return lines.join("\n").replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, "");
  }
}

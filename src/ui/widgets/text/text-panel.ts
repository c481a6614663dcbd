import { anArray, aString, invalid, limit, oneOf, whole } from "../../../base/check.js";
import { START } from "../../../text/anchors.js";
import { OutputLines } from "../../../text/output-lines.js";
import { widgetOptions } from "../../tree/options.js";
import type { Panel } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { SCROLLING_TEXT_OPTIONS, ScrollingText, textViewOf } from "./scrolling-text.js";
import { TextLines } from "./text-lines.js";
import type { LineFormatter, TextPanelOptions } from "./text-panel-options.js";

function linesFor(panel: Panel): TextLines {
  const context = defineWidget(panel);
  return new TextLines(
    () => widthsOf(panel),
    () => context.isPrinted,
  );
}

/** Lines of text that scroll, such as a log, a file or a program's output. */
export class TextPanel extends ScrollingText {
  readonly #view = textViewOf(this);
  readonly #maxLines: number;
  #lines = this.#view.text as TextLines;
  #formatter: LineFormatter = "truncate";
  #output: OutputLines | undefined;

  constructor(options: TextPanelOptions = {}) {
    const own = ["lines", "lineFormatter", "maxLines", "highlight", ...SCROLLING_TEXT_OPTIONS];
    super(widgetOptions("TextPanel", options, own), options, linesFor);
    this.#maxLines = limit("maxLines", options.maxLines ?? Infinity, 1);
    this.setLineFormatter(options.lineFormatter ?? "truncate");
    this.setLines(options.lines ?? []);
    this.setHighlight(options.highlight);
    if (options.initialPosition !== undefined) this.setPosition(options.initialPosition);
  }

  /** Replaces the text, scrolls to its start and clears the highlight. Throws for more lines than `maxLines`. */
  setLines(lines: readonly string[]): void {
    const fresh = linesFor(this);
    fresh.formatter = this.#formatter;
    for (const line of anArray("lines", lines)) fresh.append(aString("line", line));
    if (fresh.length > this.#maxLines)
      throw invalid("number of lines", fresh.length, `at most maxLines, which is ${this.#maxLines}`);
    this.#lines = fresh;
    this.#output = undefined;
    this.#view.show(fresh);
  }

  /** A copy of the lines. */
  getLines(): string[] {
    return Array.from({ length: this.#lines.length }, (_, index) => this.#lines.at(index));
  }

  /** Removes all text. */
  clearLines(): void {
    this.setLines([]);
  }

  /** Adds a line at the end, and with `jump` scrolls there. */
  addLine(line: string, jump = false): void {
    aString("line", line);
    if (!jump) this.#view.beforeAdding();
    this.#lines.append(line);
    this.#output = undefined;
    this.#added();
    if (jump) this.scrollToEnd();
  }

  /**
   * Adds a program's raw output, as a terminal would show it: with colours, carriage returns, backspaces, erasing and
   * cursor moves, which reach only what was written in this way. An unfinished line shows at once. Bytes are UTF-8.
   */
  write(chunk: string | Uint8Array): void {
    this.#view.beforeAdding();
    this.#output ??= new OutputLines(
      this.#lines,
      () => widthsOf(this),
      () => this.innerHeight,
    );
    this.#output.write(chunk);
    this.#added();
  }

  /** Changes how long lines become rows. The line at the top stays there. */
  setLineFormatter(formatter: LineFormatter): void {
    this.#formatter =
      typeof formatter === "function" ? formatter : oneOf("lineFormatter", formatter, ["truncate", "wrap", "wordWrap"]);
    this.#lines.formatter = this.#formatter;
    this.#view.rewrap();
  }

  /** The index of the line that display row `position` belongs to, if there is such a row. */
  getSourceLineIndex(position: number): number | undefined {
    const rows = whole("position", position) - 1;
    this.#view.prepare();
    const anchor = this.#lines.move(START, rows);
    return this.#lines.length > 0 && this.#lines.rowsAbove(anchor) === rows ? anchor.line : undefined;
  }

  /** The index of the highlighted line. */
  getHighlight(): number | undefined {
    return this.#view.highlight;
  }

  /** Highlights the line at `index`, or none if there is no such line. `jump` scrolls the least that shows it. */
  setHighlight(index: number | undefined, jump = false): void {
    const line = index === undefined ? -1 : whole("highlight", index);
    this.#view.highlight = line >= 0 && line < this.#lines.length ? line : undefined;
    this.invalidate();
    if (jump && this.#view.highlight !== undefined) this.#view.revealHighlight();
  }

  #added(): void {
    const excess = this.#lines.length - this.#maxLines;
    if (excess > 0) {
      this.#lines.dropFirst(excess);
      this.#view.dropped(excess);
    }
    this.invalidate();
  }
}

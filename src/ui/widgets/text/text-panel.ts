import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  type LineFormatter,
  option,
  ScrollingText,
  type ScrollingTextOptions,
  TextLines,
  textViewOf,
} from "../../kit/index.js";

/** Options of {@link TextPanel}. */
export interface TextPanelOptions extends ScrollingTextOptions {
  /**
   * The lines of text, which may be styled. A string that contains line breaks becomes several lines. If new lines
   * continue the old ones, the view stays on the text that the user is reading, also when the first lines are gone.
   */
  lines?: readonly string[] | undefined;
  /** How to truncate or wrap a line that is too long. Default `"truncate"`. */
  lineFormatter?: LineFormatter | undefined;
  /** The maximum number of lines to keep. The oldest lines are dropped first. Default: no limit. */
  maxLines?: number | undefined;
  /** The index of the highlighted line. */
  highlight?: number | undefined;
}

const checkedFormatter = (formatter: LineFormatter): LineFormatter =>
  typeof formatter === "function"
    ? formatter
    : check.oneOf("lineFormatter", formatter, ["truncate", "wrap", "wordWrap"]);

const textPanelOptions = () =>
  declareOptions("TextPanel", {
    lines: option.array<string>("state"),
    lineFormatter: option.custom("truncate", "layout", checkedFormatter),
    maxLines: option.number(Infinity, "nothing", { min: 1, max: Infinity, whole: true }),
    highlight: option.number(undefined, "state", { whole: true }),
  });

/** How many of the old lines that equal the first new line are tried. The limit keeps repetitive text cheap. */
const MOST_OVERLAPS_TRIED = 16;

/**
 * If `fresh` continues `old`, as the last lines of a growing log do, returns how many lines have left the start.
 * Otherwise returns `undefined`.
 */
function droppedBetween(old: TextLines, fresh: TextLines): number | undefined {
  if (fresh.startsWith(old)) return 0;
  for (let start = 1, tried = 0; start < old.length && tried < MOST_OVERLAPS_TRIED; start++) {
    if (old.at(start) !== fresh.at(0)) continue;
    tried++;
    let index = start;
    while (index < old.length && old.at(index) === fresh.at(index - start)) index++;
    if (index === old.length) return start;
  }
  return undefined;
}

/** Lines of text that scroll, such as a log, a file or a program's output. */
export class TextPanel extends ScrollingText<TextPanelOptions> {
  readonly #options = defineOptions(this, textPanelOptions, (changed) => this.#apply(changed));
  readonly #view = textViewOf(this);

  constructor(options: TextPanelOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the text, scrolls to its start and clears the highlight. Throws for more lines than `maxLines`. */
  setLines(lines: readonly string[]): void {
    const { maxLines } = this.#options;
    const fresh = this.#checkedLines(lines);
    if (fresh.length > maxLines)
      throw check.invalid("number of lines", fresh.length, `at most maxLines, which is ${maxLines}`);
    this.#view.setText(fresh, true);
    this.#options.highlight = undefined;
  }

  /** A copy of the lines. */
  getLines(): string[] {
    return Array.from({ length: this.#lines.length }, (_, index) => this.#lines.at(index));
  }

  /** Removes all text. */
  clearLines(): void {
    this.setLines([]);
  }

  /** Adds a line at the end. If `jump` is true, also scrolls to the end. */
  addLine(line: string, jump = false): void {
    check.string("line", line);
    if (!jump) this.#view.scroll.keepPosition();
    this.#lines.append(line);
    this.#dropExcess();
    this.invalidate();
    if (jump) this.scrollToEnd();
  }

  /**
   * Appends a program's raw output and displays it as a terminal would. Colours, carriage returns, backspaces, erase
   * sequences and cursor moves are interpreted. They affect only text that was added with `write`. An unfinished line
   * is shown immediately. Bytes are decoded as UTF-8.
   */
  write(chunk: string | Uint8Array): void {
    this.#view.scroll.keepPosition();
    this.#lines.write(chunk);
    this.#dropExcess();
    this.invalidate();
  }

  /** Changes how long lines are truncated or wrapped. The top visible line stays at the top. */
  setLineFormatter(formatter: LineFormatter): void {
    this.#options.lineFormatter = checkedFormatter(formatter);
    this.#view.scroll.keepPosition();
    this.#apply({ lineFormatter: formatter });
  }

  /** The index of the line that display row `position` belongs to, if there is such a row. */
  getSourceLineIndex(position: number): number | undefined {
    const rows = check.whole("position", position) - 1;
    this.#view.scroll.update();
    const anchor = this.#lines.move({ line: 0, row: 0 }, rows);
    return this.#lines.length > 0 && this.#lines.rowsAbove(anchor) === rows ? anchor.line : undefined;
  }

  /** The index of the highlighted line. */
  getHighlight(): number | undefined {
    return this.#view.highlight;
  }

  /**
   * Highlights the line at `index`, or clears the highlight if there is no such line. If `jump` is true, scrolls just
   * far enough to show the line.
   */
  setHighlight(index: number | undefined, jump = false): void {
    this.#view.setHighlight(index === undefined ? undefined : check.whole("highlight", index), jump);
    this.#view.scroll.keepPosition();
    this.#options.highlight = undefined;
  }

  get #lines(): TextLines {
    return this.#view.text as TextLines;
  }

  #apply(changed: TextPanelOptions): void {
    const { highlight, lineFormatter, maxLines } = this.#options;
    const [old, fresh] = [this.#lines, changed.lines && this.#checkedLines(changed.lines)];
    if (fresh && fresh.length > maxLines) fresh.dropFirst(fresh.length - maxLines);
    const dropped = fresh && droppedBetween(old, fresh);
    if (dropped) this.#view.dropped(dropped);
    if (fresh && !(dropped === 0 && fresh.length === old.length))
      this.#view.setText(fresh, false, dropped !== undefined);
    else if (changed.lineFormatter) {
      old.setFormatter(lineFormatter);
      this.#view.rewrapped();
    }
    // The option is emptied, so that it does not keep a second copy of a long text alive.
    this.#options.lines = [];
    this.#dropExcess();
    if ("highlight" in changed || (highlight !== undefined && (dropped || this.#view.highlight === undefined)))
      this.#view.setHighlight(highlight);
  }

  #checkedLines(lines: readonly string[]): TextLines {
    const fresh = new TextLines(this, this.#options.lineFormatter);
    for (const line of check.array("lines", lines)) fresh.append(check.string("line", line));
    return fresh;
  }

  #dropExcess(): void {
    const excess = this.#lines.length - this.#options.maxLines;
    if (excess <= 0) return;
    this.#lines.dropFirst(excess);
    this.#view.dropped(excess);
    this.invalidate();
  }
}

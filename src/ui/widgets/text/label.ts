import type { Attr } from "../../../style/attr.js";
import type { Align } from "../../../text/slice.js";
import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  type LineFormatter,
  option,
  Panel,
  TextLines,
  TextLinks,
  TextSelection,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Label}. `size` defaults to `"content"` unless you set `weight`. */
export interface LabelWidgetOptions extends WidgetOptions {
  /** The text. It may be styled, and may have line breaks. */
  text?: string | undefined;
  /** The horizontal alignment of the text. Default `"left"`. */
  align?: Align | undefined;
  /**
   * How to handle a line that is too long. `"word"` (the default) wraps between words, and `"hard"` wraps at the edge.
   * The other modes keep the line on one row, and replace its end, middle or start with an ellipsis.
   */
  wrapMode?: "word" | "hard" | "truncateEnd" | "truncateMiddle" | "truncateStart" | undefined;
  /** The attributes of the text. Unlike `attr`, they do not apply to the blank cells around the text. */
  textAttr?: Attr | undefined;
  /** Called with a link's address when the user clicks the link, or tabs to it and presses Enter. It may be async. */
  onLink?: ((address: string) => void) | undefined;
}

const labelOptions = () =>
  declareOptions(
    "Label",
    {
      text: option.string("", "layout"),
      align: option.oneOf<Align>("left", "paint", ["left", "center", "right"]),
      wrapMode: option.oneOf("word", "layout", ["word", "hard", "truncateEnd", "truncateMiddle", "truncateStart"]),
      textAttr: option.attr(),
      onLink: option.callback<LabelWidgetOptions["onLink"]>(undefined, "paint"),
    },
    {
      panel: ({ onLink }, isGiven) => ({
        size: isGiven("weight") ? undefined : "content",
        focusable: onLink && "onRequest",
      }),
    },
  );

const FIRST_ROW = { line: 0, row: 0 };
const PLAIN_LINE = /^[ -~]+$/;

/** A word-wrapped text that takes as many rows as it needs. An empty label takes no rows. */
export class Label extends Panel<LabelWidgetOptions> {
  readonly #options = defineOptions(this, labelOptions, ({ text, wrapMode }) => {
    if (wrapMode !== undefined) this.#madeLines = undefined;
    if (text !== undefined || wrapMode !== undefined) this.#show(this.#options.text);
  });
  readonly #text = new TextTools(this);
  readonly #selection = new TextSelection(this, {
    text: () => this.#lines,
    top: () => FIRST_ROW,
    shiftOf: (row) => -this.#text.indent(row, this.innerWidth, this.#options.align),
  });
  readonly #links: TextLinks;
  #madeLines: TextLines | undefined;
  /**
   * The width of the text if it is one line of plain ASCII, and otherwise `Infinity`. Such a text needs no wrapping
   * when it fits.
   */
  #plainWidth = Infinity;
  #shownText = "";

  constructor(options: LabelWidgetOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: Math.min(1, this.#options.text.length) }),
      contentHeight: (width, enough) => {
        if (this.#plainWidth <= width && this.#plainWidth < Infinity) return 1;
        this.#lines.prepare(width);
        return this.#lines.rowCount(enough);
      },
      contentWidth: (enough) => (this.#plainWidth < Infinity ? this.#plainWidth : this.#widestLine(enough)),
      describe: () => ({ role: "text", value: TextTools.unstyled(this.#options.text) }),
    });
    this.#links = new TextLinks(this, () => this.#options.onLink);
    applyOptions(this, options);
  }

  /** The text. */
  getText(): string {
    return this.#options.text;
  }

  /** Replaces the text. */
  setText(text: string): void {
    if (check.string("text", text) === this.#options.text) return;
    this.#options.text = text;
    this.#show(text);
    this.invalidate();
  }

  protected override paint(view: View): void {
    this.#links.startPaint();
    if (this.#plainWidth <= view.width && this.#madeLines === undefined) {
      this.#paintRow(view, 1, FIRST_ROW, this.#options.text, false);
      return;
    }
    const lines = this.#lines;
    lines.prepare(view.width);
    const count = lines.rowCount(view.height + 1);
    const last = Math.min(count, view.lastVisibleRow);
    let y = view.firstVisibleRow;
    for (let { line, row } = lines.move(FIRST_ROW, y - 1); y <= last; line++, row = 0)
      for (const rows = lines.rowsOf(line); row < rows.length && y <= last; row++, y++)
        this.#paintRow(view, y, { line, row }, rows[row], y === view.height && y < count);
  }

  protected override handleEvent(event: InputEvent): boolean {
    const isForLink = this.#links.handle(event);
    return (event.type === "mouse" && this.#selection.handle(event)) || isForLink;
  }

  #widestLine(enough: number): number {
    return Math.min(enough, this.#text.widest(this.#options.text.split(/\r?\n/), enough));
  }

  #paintRow(view: View, y: number, place: typeof FIRST_ROW, row: string, hasMore: boolean): void {
    const text = this.#text;
    const col = 1 + text.indent(row, view.width, this.#options.align);
    view.text(y, col, hasMore ? text.truncate(row + text.ellipsis, view.width) : row, this.#options.textAttr);
    this.#links.paint(view, y, col, place, row);
    this.#selection.paint(view, y, col, place);
  }

  /** Created on first use, because most labels are one plain line. */
  get #lines(): TextLines {
    if (this.#madeLines) return this.#madeLines;
    this.#madeLines = new TextLines(this, this.#formatter());
    if (this.#options.text !== "") this.#madeLines.append(this.#options.text);
    if (this.innerWidth > 0) this.#madeLines.prepare(this.innerWidth);
    return this.#madeLines;
  }

  #formatter(): LineFormatter {
    const { wrapMode } = this.#options;
    if (wrapMode === "word") return "wordWrap";
    if (wrapMode === "hard") return "wrap";
    const text = this.#text;
    return (line, width) => {
      const total = text.width(line);
      if (total <= width) return [line];
      if (width === 1) return [text.ellipsis];
      if (wrapMode !== "truncateMiddle")
        return [text.truncate(line, width, wrapMode === "truncateEnd" ? "right" : "left")];
      const head = text.truncate(line, (width >> 1) + 1);
      const rest = width - text.width(head);
      return [rest > 0 ? head + this.terminal.text.subColumns(line, total - rest + 1, total) : head];
    };
  }

  #show(text: string): void {
    const [before, lines] = [this.#shownText, this.#madeLines];
    const grows = text.startsWith(before);
    this.#plainWidth = PLAIN_LINE.test(text) ? text.length : Infinity;
    this.#shownText = text;
    if (!grows) this.#selection.clear();
    // A growing text keeps the rows of its earlier lines. This is skipped for styled text, in which a line's style
    // depends on the lines before it.
    if (grows && lines?.length && this.#plainWidth === Infinity && !text.includes("\x1b")) {
      lines.splice(lines.length - 1, 1);
      lines.append(text.slice(before.lastIndexOf("\n") + 1));
    } else this.#madeLines = undefined;
  }
}

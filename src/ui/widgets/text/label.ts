import type { Align } from "../../../text/slice.js";
import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  TextLines,
  TextLinks,
  TextSelection,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Label}. Its `size` is `"content"` unless it has a `weight`. */
export interface LabelWidgetOptions extends WidgetOptions {
  /** The text. It may be styled, and may have line breaks. */
  text?: string | undefined;
  /** Default `"left"`. */
  align?: Align | undefined;
  /** Called with the address of a link that the user clicks, or reaches with Tab and activates with Enter. It may be async. */
  onLink?: ((address: string) => void) | undefined;
}

const labelOptions = () =>
  declareOptions(
    "Label",
    {
      text: option.string("", "layout"),
      align: option.oneOf<Align>("left", "paint", ["left", "center", "right"]),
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

/** Text that is wrapped by word, and takes the rows that it needs. An empty label takes none. */
export class Label extends Panel<LabelWidgetOptions> {
  readonly #options = defineOptions(this, labelOptions, ({ text }) => text === undefined || this.#show(text));
  readonly #text = new TextTools(this);
  readonly #selection = new TextSelection(this, {
    text: () => this.#lines,
    top: () => FIRST_ROW,
    shiftOf: (row) => -this.#text.indent(row, this.innerWidth, this.#options.align),
  });
  readonly #links: TextLinks;
  #lines!: TextLines;
  #shownText = "";

  constructor(options: LabelWidgetOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: Math.min(1, this.#options.text.length) }),
      contentHeight: (width, enough) => {
        this.#lines.prepare(width);
        return this.#lines.rowCount(enough);
      },
      contentWidth: () => this.#text.widest(this.#options.text.split(/\r?\n/)),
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
    const [lines, text] = [this.#lines, this.#text];
    lines.prepare(view.width);
    this.#links.startPaint();
    const count = lines.rowCount(view.height + 1);
    for (let y = view.firstVisibleRow; y <= Math.min(count, view.lastVisibleRow); y++) {
      const place = lines.move(FIRST_ROW, y - 1);
      const row = lines.rowsOf(place.line)[place.row];
      const col = 1 + text.indent(row, view.width, this.#options.align);
      view.text(y, col, y === view.height && y < count ? text.truncate(row + text.ellipsis, view.width) : row);
      this.#links.paint(view, y, col, place, row);
      this.#selection.paint(view, y, col, place);
    }
  }

  protected override handleEvent(event: InputEvent): boolean {
    const isForLink = this.#links.handle(event);
    return (event.type === "mouse" && this.#selection.handle(event)) || isForLink;
  }

  #show(text: string): void {
    this.#lines = new TextLines(this, "wordWrap");
    if (text !== "") this.#lines.append(text);
    if (!text.startsWith(this.#shownText)) this.#selection.clear();
    this.#shownText = text;
  }
}

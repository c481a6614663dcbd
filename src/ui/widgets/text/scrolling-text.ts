import { aFlag, limit, whole } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { START } from "../../../text/anchors.js";
import type { LayoutOptions, WidgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { searchPattern } from "./text-search.js";
import { SIDEWAYS_STEP, TextView } from "./text-view.js";
import type { WrappedText } from "./wrapped-text.js";

/** What `TextPanel`, `Markdown`, `Code` and `Diff` have in common. */
export interface ScrollingTextOptions extends WidgetOptions {
  /** Starts at the end, and stays there as text is added, unless it has been scrolled up. */
  follow?: boolean | undefined;
  /** The rows that `scrollUp` and `scrollDown` move. Default 1. */
  scrollStep?: number | undefined;
  /** The display row at the top, from 1. */
  initialPosition?: number | undefined;
  /** The look of the text. */
  textAttr?: Attr | undefined;
  /** The look of the highlighted line. Default: reversed. */
  highlightAttr?: Attr | undefined;
  /** Keeps the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
}

export const SCROLLING_TEXT_OPTIONS = [
  "follow",
  "scrollStep",
  "initialPosition",
  "textAttr",
  "highlightAttr",
  "scrollbar",
];

export let textViewOf: (panel: ScrollingText) => TextView;

/**
 * Text that scrolls. Its keys are the arrows, Page Up and Down, Home and End, and `/`, `n` and `N` to search. It takes
 * the focus from Tab or a click, but not at the start, so it leaves the Screen's keys alone.
 */
export abstract class ScrollingText extends Panel {
  readonly #view: TextView;

  static {
    textViewOf = (panel) => panel.#view;
  }

  /** @internal */
  constructor(panelOptions: LayoutOptions, options: ScrollingTextOptions, makeText: (panel: Panel) => WrappedText) {
    super(panelOptions);
    const view = new TextView(this, makeText(this), {
      follows: aFlag("follow", options.follow),
      scrollStep: whole("scrollStep", options.scrollStep ?? 1, 1),
      scrollbar: options.scrollbar,
      textAttr: checkedAttr(options.textAttr),
      highlightAttr: checkedAttr(options.highlightAttr),
      onSearch: (query) => this.search(query),
    });
    this.#view = view;
    view.context.focusable = options.focusable ?? "onRequest";
    this.bindKeys({
      up: () => this.scrollUp(),
      down: () => this.scrollDown(),
      pageup: () => this.pageUp(),
      pagedown: () => this.pageDown(),
      home: () => this.setPosition(1),
      end: () => this.scrollToEnd(),
      left: () => view.scrollSideways(-SIDEWAYS_STEP),
      right: () => view.scrollSideways(SIDEWAYS_STEP),
      "/": { desc: "Search", run: () => view.type("") },
      n: () => this.findNext(),
      N: () => this.findPrevious(),
    });
  }

  /** The number of display rows. With wrapping, this wraps every line. */
  getLineCount(): number {
    this.#view.prepare();
    return this.#view.text.rowCount();
  }

  /** The display row at the top, from 1. With wrapping, this wraps every line above it. */
  getPosition(): number {
    const view = this.#view;
    if (view.prepare()) view.clampTop();
    return view.text.rowsAbove(view.top) + 1;
  }

  /** Scrolls display row `position`, from 1, to the top, as far as the text goes. */
  setPosition(position: number): void {
    const rows = limit("position", position, -Infinity) - 1;
    this.#view.scrollTo(() => this.#view.text.move(START, rows));
  }

  /** Scrolls up by `scrollStep` rows. */
  scrollUp(): void {
    this.#view.scrollBy(-this.#view.options.scrollStep);
  }

  /** Scrolls down by `scrollStep` rows. */
  scrollDown(): void {
    this.#view.scrollBy(this.#view.options.scrollStep);
  }

  /** Scrolls up by the panel's height. */
  pageUp(): void {
    this.#view.scrollBy(() => -this.#view.page);
  }

  /** Scrolls down by the panel's height. */
  pageDown(): void {
    this.#view.scrollBy(() => this.#view.page);
  }

  /** Scrolls to the last line. */
  scrollToEnd(): void {
    this.#view.scrollToEnd();
  }

  /**
   * Marks what matches, and highlights the first line that does, from the top of the view on. Returns that line's
   * index. A string without capitals matches any case and accents; `""` ends the search.
   */
  search(query: string | RegExp): number | undefined {
    this.#view.pattern = searchPattern(query);
    this.#view.highlight = undefined;
    this.invalidate();
    return this.findNext();
  }

  /** Goes to the next line that matches, round at the end. Returns its index. */
  findNext(): number | undefined {
    return this.#view.find(1);
  }

  /** Goes to the previous line that matches. */
  findPrevious(): number | undefined {
    return this.#view.find(-1);
  }

  protected override paint(view: View): void {
    this.#view.paint(view);
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#view.handle(event);
  }
}

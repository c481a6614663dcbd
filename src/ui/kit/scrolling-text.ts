import { limit } from "../../base/check.js";
import type { InputEvent } from "../../input/events.js";
import type { Attr } from "../../style/attr.js";
import { declareOptions } from "../tree/declaration.js";
import { defineOptions } from "../tree/define-options.js";
import { option } from "../tree/option-rules.js";
import type { WidgetOptions } from "../tree/options.js";
import { Panel, type View } from "../tree/panel.js";
import { defineWidget } from "../tree/widget.js";
import { SIDEWAYS_STEP } from "./scroll-view.js";
import { TextLines } from "./text-lines.js";
import { TextView } from "./text-view.js";

/** The options that `TextPanel`, `Markdown`, `Code` and `Diff` share. */
export interface ScrollingTextOptions extends WidgetOptions {
  /** Starts at the end, and stays there as text is added, unless the user has scrolled up. */
  follow?: boolean | undefined;
  /** The rows that `scrollUp` and `scrollDown` move. Default 1. */
  scrollStep?: number | undefined;
  /** The number of the display row (from 1) that is at the top initially. */
  initialPosition?: number | undefined;
  /** The attributes of the text. */
  textAttr?: Attr | undefined;
  /** The attributes of the highlighted line. Default: the look's `selection`. */
  highlightAttr?: Attr | undefined;
  /** Reserves the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Called with a link's address when the user clicks the link, or tabs to it and presses Enter. It may be async. */
  onLink?: ((address: string) => void) | undefined;
  /** Called when the scroll position changes, with the number of the first visible row (from 1). */
  onScroll?: ((position: number) => void) | undefined;
}

const scrollingTextOptions = () =>
  declareOptions(
    "ScrollingText",
    {
      follow: option.flag(false, "paint"),
      scrollStep: option.number(1, "nothing", { min: 1, whole: true }),
      initialPosition: option.number(undefined, "paint", { min: -Infinity, max: Infinity, whole: true }),
      textAttr: option.attr(),
      highlightAttr: option.attr(),
      scrollbar: option.flag(false, "layout"),
      onLink: option.callback<ScrollingTextOptions["onLink"]>(undefined, "paint"),
      onScroll: option.handler<ScrollingTextOptions["onScroll"]>(),
    },
    { panel: () => ({ focusable: "onRequest" }) },
  );

/**
 * Returns the `TextView` of a `ScrollingText`, for use by a subclass. It is a function rather than a member so that it
 * cannot clash with the members of users' subclasses.
 */
export let textViewOf: (panel: ScrollingText<never>) => TextView;

/**
 * The base class for scrolling text. The arrow keys, Page Up, Page Down, Home and End scroll, and `/`, `n` and `N`
 * search. Tab or a click focuses the widget. It never gets the initial focus, so that it does not take keys from the
 * Screen's bindings.
 */
export abstract class ScrollingText<Options = ScrollingTextOptions> extends Panel<Options> {
  readonly #view: TextView;
  readonly #options = defineOptions(this, scrollingTextOptions);

  static {
    textViewOf = (panel) => panel.#view;
  }

  /** The subclass's constructor calls `applyOptions`, and gives the view its text with `textViewOf(this).setText`. */
  constructor() {
    super();
    const view: TextView = new TextView(
      this,
      new TextLines(this, "truncate"),
      () => this.#options,
      (query) => this.search(query),
    );
    this.#view = view;
    defineWidget(this, {
      keys: () => ({
        up: () => view.readLine(-1) || this.scrollUp(),
        down: () => view.readLine(1) || this.scrollDown(),
        pageup: () => view.readLine(-this.innerHeight) || this.pageUp(),
        pagedown: () => view.readLine(this.innerHeight) || this.pageDown(),
        home: () => view.readLine(-Infinity) || this.setPosition(1),
        end: () => view.readLine(Infinity) || this.scrollToEnd(),
        left: () => view.scroll.scrollSideways(-1, SIDEWAYS_STEP),
        right: () => view.scroll.scrollSideways(1, SIDEWAYS_STEP),
        "/": { desc: "Search", run: () => view.openSearch() },
        n: () => this.findNext(),
        N: () => this.findPrevious(),
      }),
    });
  }

  /** The number of display rows. With wrapping, this wraps every line. */
  getLineCount(): number {
    this.#view.scroll.update();
    return this.#view.text.rowCount();
  }

  /** The display row at the top, from 1. With wrapping, this wraps every line above it. */
  override getPosition(): number {
    return this.#view.scroll.getPosition();
  }

  /** Scrolls so that display row `position` (from 1) is at the top, or as near to the top as the text allows. */
  override setPosition(position: number): void {
    this.#view.scroll.setPosition(limit("position", position, -Infinity));
  }

  /** Scrolls up by `scrollStep` rows. */
  scrollUp(): void {
    this.#view.scroll.scrollBy(-this.#options.scrollStep);
  }

  /** Scrolls down by `scrollStep` rows. */
  scrollDown(): void {
    this.#view.scroll.scrollBy(this.#options.scrollStep);
  }

  /** Scrolls up by the panel's height. */
  pageUp(): void {
    this.#view.scroll.scrollBy(0, -1);
  }

  /** Scrolls down by the panel's height. */
  pageDown(): void {
    this.#view.scroll.scrollBy(0, 1);
  }

  /** Scrolls to the last line. */
  override scrollToEnd(): void {
    this.#view.scroll.scrollToEnd();
  }

  /**
   * Marks all matches, and highlights the first matching line, starting from the top of the viewport. Returns that
   * line's index. A string without capital letters ignores case and accents. `""` ends the search.
   */
  search(query: string | RegExp): number | undefined {
    this.#view.setPattern(query);
    this.#view.setHighlight(undefined);
    return this.findNext();
  }

  /** Goes to the next matching line, wrapping around after the last match. Returns the line's index. */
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

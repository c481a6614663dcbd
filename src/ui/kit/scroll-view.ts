import { clamp } from "../../base/numbers.js";
import { type MouseEvent, WHEEL_ROWS, wheelColumns, wheelRows } from "../../input/events.js";
import type { Attr } from "../../style/attr.js";
import { type Anchor, isBefore, moveAnchor, START } from "../../text/anchors.js";
import type { PanelNode } from "../tree/node.js";
import { nodeOf, type Panel, type View } from "../tree/panel.js";
import { paintScrollbar, scrollbarWidth } from "../tree/scrollbar.js";
import { type ActiveRows, offsetShowing, rowsAbove, type ScrollContent, Scroller } from "../tree/scroller.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import { widthsOf } from "./text-tools.js";

/** The options that a `ScrollView` reads from its widget. */
export interface ScrollOptions {
  /** Starts at the end, and stays there as the content grows, unless the user has scrolled up. */
  follow?: boolean | undefined;
  /** The number of the row (from 1) that is at the top initially. */
  initialPosition?: number | undefined;
  /** Reserves the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** The number of rows in one scroll step. The mouse wheel scrolls at least 3 rows. */
  scrollStep?: number | undefined;
  /** Called when the scroll position changes, with the number of the first visible row (from 1). */
  onScroll?: ((position: number) => void) | undefined;
}

/** The callbacks that a widget provides to its `ScrollView`. */
export interface ScrollSource {
  /** Returns the content to scroll through, wrapped to `width` columns. */
  content(width: number): ScrollContent;
  /** Returns the widget's current options. */
  options?(): ScrollOptions;
  /** The rows to keep in sight, such as the selected item. */
  activeRows?(): ActiveRows | undefined;
  /** The rows of the widget above and below the part that scrolls. */
  reservedRows?(): readonly [above: number, below: number];
  /**
   * Returns the number of columns by which the widest visible row overflows. Without this callback, the view does not
   * scroll horizontally.
   */
  overhang?(): number;
}

const NO_ROWS = [0, 0] as const;
export const SIDEWAYS_STEP = 8;

/**
 * The scrolling behaviour for a widget: the scroll position, the scrollbar and the mouse wheel. It also implements the
 * widget's `getPosition`, `setPosition` and `scrollToEnd`. The cost of a frame depends only on the visible rows.
 */
export class ScrollView {
  readonly #panel: Panel;
  readonly #node: PanelNode;
  readonly #context: WidgetContext;
  readonly #source: ScrollSource;
  readonly #scroller = new Scroller();
  #left = 0;
  /**
   * The requested horizontal offset. `#left` is smaller while only short rows are visible, and returns to this value
   * when long rows appear.
   */
  #wantedLeft = 0;
  #reportedPosition = 1;
  #holdsThumb = false;
  /** The first visible row of the last frame, and how many rows a split around the widget had cut off above it. */
  #firstPainted = { line: 0, row: 0, rowsCutOff: 0 };

  /** Attaches scrolling to `panel`. A widget can have only one `ScrollView`. */
  constructor(panel: Panel, source: ScrollSource) {
    this.#panel = panel;
    this.#node = nodeOf(panel);
    this.#context = defineWidget(panel);
    this.#source = source;
    this.#node.scrollable = {
      getPosition: () => this.getPosition(),
      setPosition: (position) => this.setPosition(position),
      scrollToEnd: () => this.scrollToEnd(),
      reservedRows: () => (source.reservedRows?.() ?? NO_ROWS).reduce((sum, rows) => sum + rows),
      shiftAtWidth: (innerWidth) => this.#shiftAtWidth(innerWidth),
    };
  }

  /**
   * Returns the scroll offset nearest to `offset` at which the cells from `from` up to `to` are visible in `room`
   * cells. If they do not all fit, their start is visible.
   */
  static offsetShowing(offset: number, from: number, to: number, room: number): number {
    return offsetShowing(offset, from, to, room);
  }

  /**
   * Returns the horizontal scroll direction of a key: -1 for Left and 1 for Right, with or without Shift. Returns 0 for
   * other keys.
   */
  static sidewaysStep(keyName: string): number {
    return /^(shift\+)?(left|right)$/.test(keyName) ? (keyName.endsWith("left") ? -1 : 1) : 0;
  }

  /** The first row in view, as of the last `update` or `paint`. A printout always starts at the first row. */
  get top(): Anchor {
    return this.#context.isPrinted ? START : this.#scroller.top;
  }

  /** The horizontal scroll offset, in columns. */
  get left(): number {
    return this.#left > 0 && this.#context.isPrinted ? 0 : this.#left;
  }

  /** Scrolls sideways to this offset. */
  set left(columns: number) {
    this.#left = this.#wantedLeft = columns;
  }

  /** The height of the viewport, in rows. */
  get height(): number {
    const [above, below] = this.#source.reservedRows?.() ?? NO_ROWS;
    return Math.max(0, this.#panel.innerHeight - above - below);
  }

  /** The width of the viewport in columns, without the scrollbar. */
  get width(): number {
    const { innerWidth } = this.#panel;
    return innerWidth - this.scrollbarWidth(innerWidth);
  }

  /**
   * The number of rows in one page. This can be less than the height, because a widget inside a scrolling split may be
   * far taller than the window.
   */
  get page(): number {
    return Math.max(1, Math.min(this.height, this.#panel.terminal.size().rows));
  }

  /**
   * Returns the columns reserved for the scrollbar. They are reserved even when all content fits. Otherwise the wrap
   * width would depend on the result of wrapping.
   */
  scrollbarWidth(innerWidth: number): number {
    if (!this.#options.scrollbar || innerWidth <= 2 || this.#context.isPrinted) return 0;
    return scrollbarWidth(widthsOf(this.#panel));
  }

  /** Performs any pending layout and scroll requests. Returns false while the widget has no size. */
  update(): boolean {
    this.#context.layOut();
    const hasSize = this.#settle() !== undefined;
    if (hasSize) this.#report();
    return hasSize;
  }

  /** The first row in view, from 1. With wrapping, this measures every line above it. */
  getPosition(): number {
    return this.update() ? this.#scroller.position : 1;
  }

  /** Scrolls so that row `position` (from 1) is at the top. */
  setPosition(position: number): void {
    this.scrollTo(START, Math.floor(position) - 1);
  }

  /** Puts the row that is `rows` below `anchor` at the top, as far as the content goes. */
  scrollTo(anchor: Anchor, rows = 0): void {
    this.#scroller.scrollTo(anchor, rows);
    this.#moved();
  }

  /**
   * Scrolls down by rows and pages, or up for negative values. If all of the widget's content is visible, the enclosing
   * split scrolls instead.
   */
  scrollBy(rows: number, pages = 0): void {
    if (this.update() && !this.#canScroll && this.#context.scrollParent(rows + pages * this.page)) return;
    this.#scroller.scrollBy(rows, pages);
    this.#moved();
  }

  /** Scrolls to the end. This waits for the next frame, so calling it for each new line costs nothing. */
  scrollToEnd(): void {
    this.#scroller.scrollToEnd();
    this.#panel.invalidate();
  }

  /**
   * Scrolls right by `steps`, or left if `steps` is negative. A step is a few columns. Returns whether the view moved.
   */
  scrollSideways(steps: number, stepSize = clamp(this.#panel.innerWidth >> 1, 1, SIDEWAYS_STEP)): boolean {
    if (steps === 0 || !this.update()) return false;
    const before = this.#left;
    this.left = clamp(before + steps * stepSize, 0, this.#source.overhang?.() ?? 0);
    this.#panel.invalidate();
    return this.#left !== before;
  }

  /**
   * Scrolls just far enough to show the active rows, at the next frame. They then stay visible until the user scrolls.
   */
  revealActive(): void {
    this.#scroller.revealActive();
    this.#panel.invalidate();
  }

  /**
   * Stops keeping the active rows visible. Call this when other rows become active and the view should not scroll to
   * them.
   */
  releaseActive(): void {
    this.#scroller.releaseActive();
  }

  /**
   * Keeps the current scroll position from now on. Until this is called or the view is scrolled, only the options
   * decide the position. `shift` is the number of lines that are being added above the viewport, or removed if
   * negative.
   */
  keepPosition(shift = 0): void {
    const scroller = this.#scroller;
    // A pending jump goes to the end as it was when the jump was requested, not to the end of lines that are added
    // later.
    if (scroller.hasRequest && !scroller.isFollowing && shift === 0) this.update();
    scroller.keepPosition();
    const line = scroller.top.line + shift;
    if (shift !== 0) scroller.top = line < 0 ? START : { line, row: scroller.top.row };
  }

  /**
   * Scrolls back to the start, or to the end if `follow` is set. Call this when the content is replaced by unrelated
   * content.
   */
  restart(): void {
    this.#scroller.restart();
    this.left = 0;
    this.#panel.invalidate();
  }

  /**
   * Calls `paintRow` for each row in view, and draws the scrollbar. `y` is the row in `area`, from 1. Returns that
   * area.
   */
  paint(view: View, paintRow: (area: View, y: number, place: Anchor) => void, attr?: Attr): View {
    const [above] = this.#source.reservedRows?.() ?? NO_ROWS;
    const whole = view.sub(1 + above, 1, this.height, view.width);
    const area = whole.sub(1, 1, whole.height, this.width, attr);
    const content = this.#settle();
    if (content === undefined) return area;
    if (attr) area.fill();
    const { firstVisibleRow, lastVisibleRow } = area;
    const move = (count: number) => content.move?.(this.top, count) ?? moveAnchor(content, this.top, count);
    const { length } = content;
    let { line, row } = move(firstVisibleRow - 1);
    if (!this.#context.isPrinted) this.#firstPainted = { line, row, rowsCutOff: firstVisibleRow - 1 };
    const isPastEnd = firstVisibleRow > 1 && !isBefore(move(firstVisibleRow - 2), { line, row });
    for (let y = firstVisibleRow; !isPastEnd && y <= lastVisibleRow && line < length; line++, row = 0)
      for (const count = content.rowsIn(line); row < count && y <= lastVisibleRow; row++)
        paintRow(area, y++, { line, row });
    if (area.width < whole.width)
      paintScrollbar(whole, "height", this.#scroller.extent, {
        look: this.#panel.look,
        unicode: widthsOf(this.#panel).unicode,
      });
    // A handler must not run in the middle of a frame.
    if (this.#options.onScroll && this.#scroller.position !== this.#reportedPosition && !this.#context.isPrinted)
      this.#context.watch(Promise.resolve().then(() => this.#report()));
    return area;
  }

  /** Returns the thumb position, from 0 to 1, for a press on the scrollbar or a drag that started there. */
  thumbAt(event: MouseEvent): number | undefined {
    const { innerRow, innerCol, innerWidth } = this.#panel;
    const y = event.row - innerRow - (this.#source.reservedRows?.()[0] ?? 0);
    const x = event.col - innerCol;
    if (event.action === "press") this.#holdsThumb = x >= this.width && x < innerWidth && y >= 0;
    if (!this.#holdsThumb || (event.action !== "press" && event.action !== "drag")) return undefined;
    return clamp(y / Math.max(1, this.height - 1), 0, 1);
  }

  /** Handles the wheel and the scrollbar. Returns whether the event was one of those. */
  handleMouse(event: MouseEvent): boolean {
    const fraction = this.thumbAt(event);
    const rows = wheelRows(event, Math.max(WHEEL_ROWS, this.#options.scrollStep ?? 1));
    if (this.scrollSideways(wheelColumns(event, 1))) return true;
    if ((fraction === undefined && rows === 0) || !this.update()) return false;
    if (fraction !== undefined) this.#scroller.scrollToFraction(fraction);
    else if (this.#canScroll) this.#scroller.scrollBy(rows);
    else return false;
    this.#moved();
    return true;
  }

  get #options(): ScrollOptions {
    return this.#source.options?.() ?? {};
  }

  get #canScroll(): boolean {
    return this.#scroller.canScroll(1) || this.#scroller.canScroll(-1);
  }

  #shiftAtWidth(innerWidth: number): number {
    const { line, row, rowsCutOff } = this.#firstPainted;
    const content = this.#source.content(Math.max(1, innerWidth - this.scrollbarWidth(innerWidth)));
    // The width may change again before the next frame.
    this.#firstPainted.rowsCutOff = rowsAbove(content, moveAnchor(content, { line, row }, 0));
    return this.#firstPainted.rowsCutOff - rowsCutOff;
  }

  #moved(): void {
    this.update();
    this.#panel.invalidate();
  }

  #settle(): ScrollContent | undefined {
    const { width, height } = this;
    if (width < 1 || height < 1) return undefined;
    const content = this.#source.content(width);
    if (this.#context.isPrinted) return content;
    const scroller = this.#scroller;
    const { follow = false, initialPosition } = this.#options;
    scroller.follows = follow;
    scroller.initialPosition = initialPosition;
    scroller.settle(content, height, {
      active: this.#source.activeRows?.(),
      isHeld: this.#node.focus.isHeld,
      page: this.page,
    });
    if (this.#wantedLeft > 0 && this.#source.overhang) this.#left = clamp(this.#source.overhang(), 0, this.#wantedLeft);
    return content;
  }

  #report(): void {
    const { onScroll } = this.#options;
    if (onScroll === undefined || this.#context.isPrinted) return;
    const { position } = this.#scroller;
    if (position === this.#reportedPosition) return;
    this.#reportedPosition = position;
    this.#context.watch(onScroll(position));
  }
}

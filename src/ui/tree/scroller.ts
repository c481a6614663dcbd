import { clamp } from "../../base/numbers.js";
import { type Anchor, atDepth, depthOf, isBefore, moveAnchor, START, type WrappedLines } from "../../text/anchors.js";

/** What a view scrolls through: lines of text, the items of a list or the children of a split. */
export interface ScrollContent extends WrappedLines {
  /**
   * Returns the row that is `count` rows below `from`, or above it if `count` is negative. Without this method, each
   * line on the way is measured.
   */
  move?(from: Anchor, count: number): Anchor;
  /** The number of rows above `anchor`. Without this method, each line above it is measured. */
  rowsAbove?(anchor: Anchor): number;
  /** The number of rows of all lines if that is known already, and otherwise `Infinity`. */
  readonly countedRows?: number | undefined;
}

/** How much of the content lies before the view, in it and after it. The unit is a line. */
export interface ScrollExtent {
  before: number;
  visible: number;
  after: number;
}

/** The rows that a view should keep in sight, such as a selected item or the caret's row. */
export type ActiveRows = readonly [first: Anchor, last: Anchor];

export function rowsAbove(content: ScrollContent, anchor: Anchor): number {
  if (content.rowsAbove) return content.rowsAbove(anchor);
  let rows = anchor.row;
  for (let line = 0; line < anchor.line; line++) rows += content.rowsIn(line);
  return rows;
}

const NO_CONTENT: ScrollContent = { length: 0, rowsIn: () => 1 };

/**
 * The scroll position of one view. Everything that scrolls uses this class. The methods only record a request, since
 * the view may have no size yet; `settle` works out the new position.
 */
export class Scroller {
  /** The first row in view, as of the last `settle`. */
  top = START;
  /** The row to start at, from 1. It takes precedence over following. */
  initialPosition: number | undefined;
  #follows = false;
  /** Until the view has been moved, its position depends only on its options and its size. */
  #hasMoved = false;
  #wantsEnd = false;
  #request: { rows: number; pages: number; isAbsolute?: boolean } | undefined;
  #revealsActive = false;
  #hasRevealed = false;
  #wasActiveInView = false;
  #content = NO_CONTENT;
  #height = 0;
  /** Unset while nothing has needed it, since finding it measures the end of the content. */
  #knownLastTop: Anchor | undefined = START;

  set follows(follows: boolean) {
    if (follows !== this.#follows) this.#wantsEnd = follows;
    this.#follows = follows;
  }

  /** Whether the next `settle` will move the view because of a request. */
  get hasRequest(): boolean {
    return this.#request !== undefined;
  }

  /** Whether the view stays at the end as the content grows. */
  get isFollowing(): boolean {
    return this.#follows && this.#wantsEnd;
  }

  /** The row at the top, from 1. This measures every line above the view. */
  get position(): number {
    return rowsAbove(this.#content, this.top) + 1;
  }

  /** `after` counts how far there is left to scroll, so a scrollbar's thumb touches an end when the content does. */
  get extent(): ScrollExtent {
    const content = this.#content;
    const before = depthOf(content, this.top);
    const after = depthOf(content, this.#lastTop) - before;
    const visible = (after > 0 ? depthOf(content, this.#move(this.top, this.#height)) : content.length) - before;
    return { before: this.canScroll(-1) ? before : 0, visible, after };
  }

  /** Measures the end of the content now, so that `extent` does not have to do so while a frame is painted. */
  measureEnd(): void {
    this.#knownLastTop = this.#lastTop;
  }

  /** Whether the view can scroll down, or up for a negative `direction`. */
  canScroll(direction: number): boolean {
    if (direction < 0) return isBefore(this.#move(START, 0), this.top);
    return direction > 0 && (this.#knownLastTop === undefined || isBefore(this.top, this.#knownLastTop));
  }

  /** Puts the row that is `rows` below `anchor` at the top. */
  scrollTo(anchor: Anchor, rows = 0): void {
    this.top = anchor;
    this.#request = { rows, pages: 0, isAbsolute: true };
    this.#hasMoved = true;
    this.#wantsEnd = this.#revealsActive = false;
  }

  scrollBy(rows: number, pages = 0): void {
    if (!this.#hasMoved && this.#height === 0 && this.initialPosition !== undefined)
      this.scrollTo(START, this.initialPosition - 1);
    this.#request = {
      ...this.#request,
      rows: (this.#request?.rows ?? 0) + rows,
      pages: (this.#request?.pages ?? 0) + pages,
    };
    this.#hasMoved = true;
    this.#revealsActive = false;
  }

  scrollToEnd(): void {
    this.scrollTo(this.top);
    this.#wantsEnd = true;
  }

  /** Scrolls to a fraction of the scrollable range, from 0 to 1, as dragging a scrollbar does. */
  scrollToFraction(fraction: number): void {
    if (fraction >= 1) this.scrollToEnd();
    else this.scrollTo(atDepth(this.#content, Math.max(0, fraction) * depthOf(this.#content, this.#lastTop)));
  }

  /** Makes the next `settle` scroll just far enough to show the active rows. */
  revealActive(): void {
    this.#revealsActive = this.#hasRevealed = true;
  }

  /** Lets the active rows leave the view, until they are revealed or seen again. */
  releaseActive(): void {
    this.#wasActiveInView = false;
  }

  /** Treats the current position as chosen by the user, so that a change of options keeps it. */
  keepPosition(): void {
    this.#hasMoved ||= this.#height > 0;
  }

  /** Scrolls back to the start, or to the end if `follows` is set. */
  restart(): void {
    this.top = START;
    this.#request = undefined;
    this.#wantsEnd = this.#follows;
    this.#revealsActive = this.#wasActiveInView = false;
    this.keepPosition();
  }

  /**
   * Computes the scroll position for a viewport of `height` rows. Active rows that were visible stay visible, unless
   * the user has scrolled. `isHeld` pauses following, so that the content does not move under the mouse pointer.
   */
  settle(
    content: ScrollContent,
    height: number,
    { active, isHeld = false, page = height }: { active?: ActiveRows; isHeld?: boolean; page?: number } = {},
  ): void {
    const request = this.#request;
    const waits = isHeld && request === undefined && this.#hasMoved;
    this.#content = content;
    this.#height = height;
    this.#knownLastTop = undefined;

    let top = this.#wantsEnd && !waits ? this.#lastTop : this.#move(this.top, 0);
    if (!request?.isAbsolute && this.#hasMoved) top = this.#notPastEnd(top);
    const checked = request?.isAbsolute || !this.#hasMoved ? undefined : top;
    if (!this.#hasMoved && this.initialPosition !== undefined) top = this.#move(START, this.initialPosition - 1);
    else if (!this.#hasMoved && !this.#follows) top = this.#move(START, 0);
    else if (!this.#hasMoved) top = this.#lastTop;
    if (request) top = this.#move(top, request.rows + request.pages * page);

    const staysInView =
      this.#wasActiveInView && (this.#hasMoved || this.#hasRevealed) && request === undefined && !this.isFollowing;
    const shown = active && this.#showing(active, top);
    if (shown && (this.#revealsActive || staysInView)) top = shown;
    this.#wasActiveInView = shown === top;

    this.top = top === checked ? top : this.#notPastEnd(top);
    if (!waits) this.#wantsEnd = this.#follows && this.top === this.#knownLastTop;
    this.#request = undefined;
    this.#revealsActive = false;
  }

  /** Returns the scroll position nearest to `top` that shows these rows, or their start if they do not fit. */
  #showing([first, last]: ActiveRows, top: Anchor): Anchor {
    if (isBefore(first, top)) return first;
    if ((this.#content.countedRows ?? Infinity) <= this.#height) return top;
    const lowest = this.#move(last, 1 - this.#height);
    return isBefore(top, lowest) ? (isBefore(first, lowest) ? first : lowest) : top;
  }

  #notPastEnd(top: Anchor): Anchor {
    const content = this.#content;
    const isFarFromEnd =
      this.#knownLastTop === undefined &&
      content.length - top.line > this.#height &&
      this.#move(top, this.#height).line < content.length - 1;
    return isFarFromEnd || isBefore(top, this.#lastTop) ? top : this.#lastTop;
  }

  /** The scroll position at which the last row is at the bottom of the view. */
  get #lastTop(): Anchor {
    this.#knownLastTop ??= this.#findLastTop();
    return this.#knownLastTop;
  }

  #findLastTop(): Anchor {
    const content = this.#content;
    const line = content.length - 1;
    if (line < 0 || (content.countedRows ?? Infinity) <= this.#height) return START;
    return this.#move({ line, row: 0 }, content.rowsIn(line) - this.#height);
  }

  #move(from: Anchor, count: number): Anchor {
    const content = this.#content;
    return content.move ? content.move(from, count) : moveAnchor(content, from, count);
  }
}

/**
 * Returns the scroll offset nearest to `offset` at which the cells from `from` up to `to` are visible in `room` cells.
 * If they do not all fit, their start is visible.
 */
export function offsetShowing(offset: number, from: number, to: number, room: number): number {
  return clamp(offset, Math.min(from, to - room), from);
}

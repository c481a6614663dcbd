import type { InputEvent } from "../../input/events.js";
import type { KeyBindings } from "./bindings.js";

/** The inner size that a widget must have, whatever its options say. */
export interface WidgetLimits {
  /** The fewest rows. */
  minHeight?: number | undefined;
  /** The most rows. */
  maxHeight?: number | undefined;
  /** The fewest columns. */
  minWidth?: number | undefined;
}

/** What a widget tells whatever shows it. Sizes are of the inner area, and are asked for again after `invalidate()`. */
export interface WidgetBehavior {
  /** The rows that all its content takes in `width` columns. It may stop counting at `enough`. */
  contentHeight?(width: number, enough: number): number;
  /** The columns that its content takes when nothing is wrapped or cut. It may stop counting at `enough`. */
  contentWidth?(enough: number): number;
  /** Its own limits. Call `invalidateLayout()` when they change. */
  limits?(): WidgetLimits;
  /**
   * For content that grows after `screen.print`: how many of its first rows are final, or `undefined` once all are. Rows
   * that it has counted go to the scrollback, so they must go on counting as that many, even at another width.
   */
  finishedRows?(width: number): number | undefined;
  /** Whether it takes this event as text, so that it goes to `handleEvent` past every binding. */
  takesText?(event: InputEvent): boolean;
  /** Sees a key that no binding took, not even the Screen's, while it has the focus. Returns whether it used it. */
  onSpareKey?(name: string): boolean;
  /** Keys that work wherever the focus is, after the Screen's own, for as long as it is shown. */
  screenKeys?(): KeyBindings;
  /** What the user has selected in it, if it keeps a selection of its own. */
  selectedText?(): string;
  /** Called when the user has pressed the mouse in another panel, which ends that selection. */
  clearSelection?(): void;
  /** Called once, when a Screen has first laid out the tree that it is in. */
  onMount?(): void;
  /**
   * For a split that shows one child at a time: that child's index, -1 for none or `undefined` for all. Call
   * `invalidateLayout()` when it changes.
   */
  shownChild?(): number | undefined;
}

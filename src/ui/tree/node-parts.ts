// The state of a panel, in parts. Each part is written by one stage of a frame, and only read by the others.
import type { Theme } from "../../color/theme.js";
import type { Look } from "../../draw/look.js";
import type { Interpreter } from "../../render/interpreter.js";
import type { CellView, Extent, Rect } from "../../render/view.js";
import type { Widths } from "../../text/widths.js";
import type { WidgetLimits } from "./behavior.js";
import { NO_INSETS } from "./options.js";
import { Scroller } from "./scroller.js";

export type Dimension = "height" | "width";

export const NOWHERE: Rect = { row: 1, col: 1, height: 0, width: 0 };
const NO_SIZE: Extent = { height: 0, width: 0 };
const NONE: readonly never[] = [];

/** The inputs to layout that come from outside the panel tree. Replacing this object makes every cached size stale. */
export interface Metrics {
  readonly widths: Widths;
  readonly look: Look;
  lookUnder(theme: Theme): Look;
  readonly isPrinted: boolean;
}

/** One cached measurement of a panel's content. */
export interface Measurement {
  dimension: Dimension;
  /** The width at which a height was measured. */
  width: number;
  /** The limit at which measuring was allowed to stop. */
  enough: number;
  value: number;
}

/** A panel's limits and content sizes, as `limits.ts` and `sizes.ts` work them out. All of them include the margin. */
export class SizeCache {
  /** Unset while the sizes are stale. */
  metrics: Metrics | undefined;
  min = NO_SIZE;
  max = NO_SIZE;
  /** The result of the widget's `limits` hook. */
  widgetLimits: WidgetLimits | undefined;
  /** The largest size that the panel can fill without leaving empty space. */
  fillable = NO_SIZE;
  /** The border and the padding. */
  insets = NO_INSETS;
  /** The lines along the outer edges, which a neighbour may share. */
  edges = NO_INSETS;
  /**
   * Whether the panel scrolls or contains a panel that scrolls. Such a panel can be smaller than its content, because
   * the user can still reach all of the content.
   */
  scrolls = false;
  /**
   * Whether a flex split may make the panel shorter than its content. True if the panel scrolls, or if a `minHeight`
   * inside it allows that.
   */
  canShrinkBelowContent = false;
  measurements: readonly Measurement[] = NONE;
  /** Set when a measurement has been evicted from the cache, although the parent's sizes may depend on it. */
  hasEvictedMeasurement = false;

  forget(): void {
    this.metrics = undefined;
    this.measurements = NONE;
    this.hasEvictedMeasurement = false;
  }
}

/** Where `layout.ts` has put a panel. */
export class Placement<Node> {
  needsLayout = true;
  isPlaced = false;
  /** Whether the panel's height was derived from its content. Each child then gets its content height too. */
  fitsContent = false;
  /** The panel's rectangle, including the border but not the margin. */
  rect = NOWHERE;
  inner = NOWHERE;
  /** The inner area without a split's scrollbar. */
  viewport = NOWHERE;
  placed: readonly Node[] = NONE;
  /** The children in `placed` that have a non-empty rectangle. */
  drawn: readonly Node[] = NONE;
  /** Replaces the weights of a split's children, once the user has dragged a line between them. */
  draggedWeights: number[] | undefined;
  /**
   * Set while the children's minimum sizes do not fit: the number of leading children that are skipped to keep the
   * focused one visible.
   */
  skipped: number | undefined;
  /**
   * Whether focusable panels are hidden for lack of room: one flag for before the visible panels, and one for after
   * them.
   */
  hidesFields: readonly boolean[] = NONE;
  /** The inner size that `onResize` was last given. */
  reportedSize: Extent | undefined;
}

/** The position of a split that scrolls, which `scrolling.ts` keeps. */
export class SplitScroll<Node> {
  readonly scroller = new Scroller();
  /** The first child in view. The scroll position follows this child when earlier children are added or removed. */
  anchor: Node | undefined;
  /** The anchor's length and the viewport's width in the last layout. */
  anchorLength = 0;
  width = 0;
  isAtStart = true;
  /** The position that `onScroll` was last given. */
  reportedPosition = 1;
}

/** What `painter.ts` keeps between frames. */
export class PaintState {
  /** Counts the calls of `invalidate`. */
  revision = 0;
  needsContent = true;
  needsBorder = false;
  /** Set when all of the panel's area has to be erased and drawn again. */
  needsRepaint = true;
  outerView: CellView<unknown> | undefined;
  view: CellView<unknown> | undefined;
  interpreter: Interpreter | undefined;
  caret: { y: number; x: number } | undefined;
  /** The inner row, from 0, that has the caret or the selection. */
  activeRow: number | undefined;
  /** Whether the panel called `hasFocus()` during its last paint, and so shows the focus itself. */
  hasAskedForFocus = false;
  /** Whether the last pass was ready to underline a row to show the focus. */
  mayBeMarked = false;
  /** Whether the panel has read `context.pointer`, and so has to be drawn again when the mouse moves over it. */
  showsHover = false;
}

/** A panel's focus state. The Screen's `Focus` updates it. */
export class FocusState<Node> {
  /** With `"onRequest"`, Tab and a click give the panel the focus, but it does not start with it. */
  focusable: boolean | "onRequest" = false;
  /** How many panels can take the focus, counting this one and those inside it. */
  count = 0;
  /** Set when `focus()` was called before the panel was on a Screen. */
  isRequested = false;
  /** The child that the focus was last in. */
  lastChild: Node | undefined;
  /** Whether a mouse button was pressed in this panel, or in one inside it, and is still down. */
  isHeld = false;
  /** The screen cell under the mouse pointer, while the pointer is inside this panel. */
  pointer: { row: number; col: number } | undefined;
}

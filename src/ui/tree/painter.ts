import { type Pen, PLAIN } from "../../ansi/pen.js";
import type { Look } from "../../draw/look.js";
import { Interpreter } from "../../render/interpreter.js";
import { PaintLog } from "../../render/paint-log.js";
import { applyTheme, underlineRow } from "../../render/recolor.js";
import { CellView, type Rect, type Sheet } from "../../render/view.js";
import { type Attr, penOf } from "../../style/attr.js";
import type { Core } from "../../terminal/core.js";
import { type Framed, paintBorder, paintSharedBorders } from "./borders.js";
import { axisOf } from "./geometry.js";
import type { PanelNode } from "./node.js";
import { paintScrollbar } from "./scrollbar.js";

export interface PaintOptions {
  sheet: Sheet;
  core: Core;
  look: Look;
  focused?: PanelNode;
  /** The number of layout rows above the first row of the sheet. */
  offset?: number;
  /** Whether other layers lie over this one. */
  isCovered?: boolean;
  /** The base attributes of the root panel, unless the root has its own `attr`. */
  rootAttr?: Attr;
}

/** One pass over the visible part of a tree, which paints what has changed since the last pass. */
export class Painter {
  /** The last leaf that has called `setCursor`. */
  caretOwner: PanelNode | undefined;
  readonly #options: PaintOptions;
  readonly #root: PanelNode;
  readonly #themed: PanelNode[] = [];
  readonly #offset: number;
  readonly #shared: Framed[] = [];
  /** The splits that have hidden some focusable children for lack of space. */
  readonly #splitsWithHiddenFields: Framed[] = [];
  #needsSharedBorders = false;
  /** The number of enclosing splits that will draw a focus mark over the current panel. */
  #markingSplits = 0;

  constructor(root: PanelNode, options: PaintOptions, repaintsAll: boolean) {
    this.#options = options;
    this.#root = root;
    this.#offset = options.offset ?? 0;
    if (!root.place.isPlaced) return;
    root.paint.needsRepaint ||= repaintsAll;
    this.#visit(root, options.sheet, PLAIN, false, false);
    if (this.#needsSharedBorders) paintSharedBorders(this.#shared, options.look, options.focused);
    for (const { node, view } of this.#splitsWithHiddenFields) this.#markHiddenFields(node, view);
    // Apply the innermost theme first, because a colour that is already resolved is not changed again.
    for (const { paint, options } of this.#themed.reverse())
      if (paint.outerView && options.theme) applyTheme(paint.outerView, options.theme);
  }

  /** `isBlank` says that a panel around this one has just erased the area. */
  #visit(node: PanelNode, within: Sheet, around: Pen, isBlank: boolean, sharesBorder: boolean): void {
    const { paint, options, place } = node;
    const needsMark = node === this.#options.focused && this.#needsFocusMark(node);
    // A split's focus mark is drawn over its children. The children's rows may have moved, so the children are
    // repainted.
    const repaints =
      isBlank || paint.needsRepaint || needsMark !== paint.mayBeMarked || (needsMark && node.orientation !== undefined);
    paint.mayBeMarked = needsMark;
    if (repaints) this.#makeViews(node, within, around, isBlank);
    const outer = paint.outerView as CellView<unknown>;
    const view = paint.view as CellView<unknown>;
    if (options.theme) this.#themed.push(node);
    const needsBorder = repaints || paint.needsBorder;
    paint.needsRepaint = paint.needsBorder = false;
    this.#needsSharedBorders ||= needsBorder && (sharesBorder || options.sharedBorders);
    if (options.border && sharesBorder) this.#shared.push({ node, view: outer });
    else if (options.border && needsBorder)
      paintBorder({ node, view: outer }, node.look ?? this.#options.look, this.#borderShowsFocus(node));
    if (node.orientation === undefined) {
      this.#paintLeaf(node, view, repaints, needsMark);
      return;
    }
    const [top, bottom] = [view.top + this.#offset, view.bottom + this.#offset];
    const hasScrollbar = node.scroll !== undefined && options.scrollbar;
    const isCrowded = place.hidesFields.includes(true);
    this.#markingSplits += Number(isCrowded);
    for (const child of place.drawn) {
      const { row, height } = child.place.rect;
      if (row > bottom || row + height <= top + 1) child.paint.caret = undefined;
      else this.#visit(child, view, view.pen, repaints, sharesBorder || options.sharedBorders);
    }
    this.#markingSplits -= Number(isCrowded);
    if (hasScrollbar) this.#paintScrollbar(node, outer);
    if (isCrowded) this.#splitsWithHiddenFields.push({ node, view });
    if (needsMark) underlineRow(view, view.top);
  }

  #borderShowsFocus(node: PanelNode): boolean {
    const { look, focused } = this.#options;
    // The root of a Screen has no border, so the second case marks overlays, which must stand out from what is beneath.
    if (node === focused || (node.parent === undefined && focused?.root === node)) return true;
    // In the default look, a plain split's border stays as it is.
    return (
      Boolean(node.scroll ?? look.borderFormat) && focused?.lineage().find(({ options }) => options.border) === node
    );
  }

  /**
   * Whether to underline a row of the focused panel, if the panel does not show the focus itself. This is skipped for a
   * panel that fills the Screen, such as a game, and for a panel that is notified of focus changes.
   */
  #needsFocusMark(node: PanelNode): boolean {
    if (node.options.border || node.options.onFocus) return false;
    return node.root.focus.count > 1 || (node.optionSets.length > 0 && node.given.focusable === true);
  }

  #makeViews(node: PanelNode, within: Sheet, around: Pen, isBlank: boolean): void {
    const { paint, place, options } = node;
    const dark = options.theme?.dark ?? within.dark;
    const attr = options.attr ?? (node === this.#root ? this.#options.rootAttr : undefined);
    const base = options.theme ? PLAIN : around;
    const pen = attr ? penOf(attr, dark, base) : base;
    paint.outerView = new CellView(within, this.#onSheet(place.rect), node.panel, pen, dark);
    paint.view = new CellView(paint.outerView, this.#onSheet(place.viewport), node.panel, pen);
    if (!isBlank || pen !== around) paint.outerView.erase();
    paint.interpreter = paint.caret = undefined;
    paint.needsContent = true;
  }

  #onSheet(rect: Rect): Rect {
    return this.#offset === 0 ? rect : { ...rect, row: rect.row - this.#offset };
  }

  /** While a leaf paints, the terminal's drawing calls are redirected into the leaf, with separate stacks. */
  #paintLeaf(node: PanelNode, view: CellView<unknown>, isBlank: boolean, needsMark: boolean): void {
    const { paint, options } = node;
    if ((paint.needsContent || !options.cache) && view.height > 0 && view.width > 0) {
      const { grid } = view;
      const wasMarked = needsMark && !paint.hasAskedForFocus;
      // Cleared first, so that a panel can ask for another frame while it paints.
      paint.needsContent = paint.hasAskedForFocus = false;
      grid.caret = grid.activeRow = undefined;
      if (options.clearContent && !isBlank) view.log ??= new PaintLog(view);
      view.log?.open(!this.#options.isCovered && this.#markingSplits === 0 && !wasMarked);
      paint.interpreter ??= new Interpreter(view);
      paint.interpreter.reset();
      try {
        this.#options.core.printer.redirected(paint.interpreter, () => node.hooks.paint(view));
      } finally {
        view.log?.close();
      }
      paint.caret = grid.caret;
      paint.activeRow = grid.activeRow === undefined ? undefined : grid.activeRow - view.row + 1;
      if (needsMark && !paint.hasAskedForFocus && !paint.caret) underlineRow(view, grid.activeRow ?? view.top);
    }
    if (paint.caret) this.caretOwner = node;
  }

  #paintScrollbar(split: PanelNode, outer: CellView<unknown>): void {
    const { inner, viewport } = split.place;
    if (inner === viewport || split.scroll === undefined) return;
    const view = new CellView(outer, this.#onSheet(inner), split.panel, outer.pen);
    const axis = axisOf(split);
    if (axis === "height") view.sub(1, viewport.width + 1, view.height, view.width).erase();
    else view.sub(view.height, 1, 1, view.width).erase();
    const look = split.look ?? this.#options.look;
    if (viewport[axis] > 0)
      paintScrollbar(view, axis, split.scroll.scroller.extent, { look, unicode: view.widths.unicode });
  }

  /** Shows at which end of a split there are panels that Tab reaches, but that have no room. */
  #markHiddenFields(split: PanelNode, view: CellView<unknown>): void {
    const isVertical = axisOf(split) === "height" || split.options.wrapChildren;
    const marks = view.widths.unicode ? (isVertical ? "▲▼" : "◀▶") : isVertical ? "^v" : "<>";
    const right = view.width - view.measure(marks[0]) + 1;
    const { accent } = this.#options.look;
    const [before, after] = split.place.hidesFields;
    if (before) view.text(1, isVertical ? right : 1, marks[0], accent);
    if (after) view.text(isVertical ? view.height : 1, right, marks[1], accent);
  }
}

import { type Pen, PLAIN } from "../../ansi/pen.js";
import type { Look } from "../../draw/look.js";
import { Interpreter } from "../../render/interpreter.js";
import { PaintLog } from "../../render/paint-log.js";
import { applyTheme } from "../../render/recolor.js";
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
  /** The rows of the layout that lie above the sheet. */
  offset?: number;
  /** Whether other layers lie over this one. */
  isCovered?: boolean;
  /** What the root is drawn on, unless it says. */
  rootAttr?: Attr;
}

/** One pass over the visible part of a tree, which paints what has changed since the last. */
export class Painter {
  /** The last leaf that has put a caret. */
  caretOwner: PanelNode | undefined;
  readonly #options: PaintOptions;
  readonly #root: PanelNode;
  readonly #themed: PanelNode[] = [];
  readonly #offset: number;
  readonly #shared: Framed[] = [];
  readonly #crowded: Framed[] = [];
  #needsSharedBorders = false;
  /** How many of the splits around the panel that is being visited will draw marks over it. */
  #crowdedAround = 0;

  constructor(root: PanelNode, options: PaintOptions, repaintsAll: boolean) {
    this.#options = options;
    this.#root = root;
    this.#offset = options.offset ?? 0;
    if (!root.isPlaced) return;
    root.needsRepaint ||= repaintsAll;
    this.#visit(root, options.sheet, PLAIN, false, false);
    if (this.#needsSharedBorders) paintSharedBorders(this.#shared, options.look, options.focused);
    for (const { node, view } of this.#crowded) this.#markHiddenFields(node, view);
    // The innermost first, since a colour that has been given its value stays.
    for (const { outerView, theme } of this.#themed.reverse()) if (outerView && theme) applyTheme(outerView, theme);
  }

  /** `isBlank` says that a panel around this one has just erased the area. */
  #visit(node: PanelNode, within: Sheet, around: Pen, isBlank: boolean, sharesBorder: boolean): void {
    const repaints = isBlank || node.needsRepaint;
    if (repaints) this.#makeViews(node, within, around, isBlank);
    const outer = node.outerView as CellView<unknown>;
    const view = node.view as CellView<unknown>;
    if (node.theme) this.#themed.push(node);
    const needsBorder = repaints || node.needsBorder;
    node.needsRepaint = node.needsBorder = false;
    this.#needsSharedBorders ||= needsBorder && (sharesBorder || node.sharesBorders);
    if (node.border && sharesBorder) this.#shared.push({ node, view: outer });
    else if (node.border && needsBorder)
      paintBorder({ node, view: outer }, node.look ?? this.#options.look, this.#showsFocus(node));
    if (node.orientation === undefined) {
      this.#paintLeaf(node, view, repaints);
      return;
    }
    const [top, bottom] = [view.top + this.#offset, view.bottom + this.#offset];
    const isCrowded = !node.scroll?.hasBar && node.hidesFields.includes(true);
    this.#crowdedAround += Number(isCrowded);
    for (const child of node.drawn) {
      if (child.rect.row > bottom || child.rect.row + child.rect.height <= top + 1) child.caret = undefined;
      else this.#visit(child, view, view.pen, repaints, sharesBorder || node.sharesBorders);
    }
    this.#crowdedAround -= Number(isCrowded);
    if (node.scroll?.hasBar) this.#paintScrollbar(node, outer);
    else if (isCrowded) this.#crowded.push({ node, view });
  }

  #showsFocus(node: PanelNode): boolean {
    const { look, focused } = this.#options;
    // The root of a Screen has no border, so the second case marks overlays, which must stand out from what is beneath.
    if (node === focused || (node.parent === undefined && focused?.root === node)) return true;
    // In the default look, a plain split's border stays as it is.
    return Boolean(node.scroll ?? look.borderFormat) && focused?.lineage().find(({ border }) => border) === node;
  }

  #makeViews(node: PanelNode, within: Sheet, around: Pen, isBlank: boolean): void {
    const dark = node.theme?.dark ?? within.dark;
    const attr = node.attr ?? (node === this.#root ? this.#options.rootAttr : undefined);
    const base = node.theme ? PLAIN : around;
    const pen = attr ? penOf(attr, dark, base) : base;
    node.outerView = new CellView(within, this.#onSheet(node.rect), node.panel, pen, dark);
    node.view = new CellView(node.outerView, this.#onSheet(node.viewport), node.panel, pen);
    if (!isBlank || pen !== around) node.outerView.erase();
    node.interpreter = node.caret = undefined;
    node.dirty = true;
  }

  #onSheet(rect: Rect): Rect {
    return this.#offset === 0 ? rect : { ...rect, row: rect.row - this.#offset };
  }

  /** A leaf has the terminal's drawing calls, and stacks of its own, while it paints. */
  #paintLeaf(node: PanelNode, view: CellView<unknown>, isBlank: boolean): void {
    if ((node.dirty || !node.cache) && view.height > 0 && view.width > 0) {
      const { grid } = view;
      // Cleared first, so that a panel can ask for another frame while it paints.
      node.dirty = false;
      grid.caret = grid.activeRow = undefined;
      if (node.clearsContent && !isBlank) view.log ??= new PaintLog(view);
      view.log?.open(!this.#options.isCovered && this.#crowdedAround === 0);
      node.interpreter ??= new Interpreter(view);
      node.interpreter.reset();
      try {
        this.#options.core.printer.redirected(node.interpreter, () => node.hooks.paint(view));
      } finally {
        view.log?.close();
      }
      node.caret = grid.caret;
      node.activeRow = grid.activeRow === undefined ? undefined : grid.activeRow - view.row + 1;
    }
    if (node.caret) this.caretOwner = node;
  }

  #paintScrollbar(split: PanelNode, outer: CellView<unknown>): void {
    const { inner, viewport, scroll } = split;
    if (inner === viewport || scroll === undefined) return;
    const view = new CellView(outer, this.#onSheet(inner), split.panel, outer.pen);
    const axis = axisOf(split);
    if (axis === "height") view.sub(1, viewport.width + 1, view.height, view.width).erase();
    else view.sub(view.height, 1, 1, view.width).erase();
    paintScrollbar(view, axis, scroll.extent, { look: split.look ?? this.#options.look, unicode: view.widths.unicode });
  }

  /** Says at which end of a split there are panels that Tab reaches, but that have no room. */
  #markHiddenFields(split: PanelNode, view: CellView<unknown>): void {
    const axis = axisOf(split);
    const marks = view.widths.unicode ? (axis === "height" ? "▲▼" : "◀▶") : axis === "height" ? "^v" : "<>";
    const right = view.width - view.measure(marks[0]) + 1;
    const { accent } = this.#options.look;
    if (split.hidesFields[0]) view.text(1, axis === "height" ? right : 1, marks[0], accent);
    if (split.hidesFields[1]) view.text(axis === "height" ? view.height : 1, right, marks[1], accent);
  }
}

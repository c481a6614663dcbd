import { type Pen, PLAIN } from "../ansi/pen.js";
import { Interpreter } from "../render/interpreter.js";
import { CellView, type Sheet } from "../render/view.js";
import { penOf } from "../style/attr.js";
import type { Core } from "../terminal/core.js";
import { type Framed, paintBorder, paintSharedBorders } from "./borders.js";
import { sharesBorders } from "./layout.js";
import type { Host, PanelNode } from "./node.js";

/** Blanks a tree's area, draws its borders and gives each leaf its view. Returns the leaves, all due to be painted. */
export function paintFrames(root: PanelNode, sheet: Sheet, host: Host): PanelNode[] {
  const leaves: PanelNode[] = [];
  const shared: Framed[] = [];
  // The root of a Screen has no border, so this marks only overlays, which have to stand out from the lines beneath.
  const isFocusedOverlay = host.focused?.root === root;
  const visit = (node: PanelNode, around: Pen) => {
    if (!node.shows) return;
    const pen = node.attr ? penOf(node.attr, sheet.dark, around) : around;
    const view = new CellView(sheet, node.rect, node.panel, pen);
    if (node === root || node.attr) view.erase();
    if (node.border && sharesBorders(node.parent)) shared.push({ node, view });
    else if (node.border)
      paintBorder({ node, view }, host.look, node === host.focused || (node === root && isFocusedOverlay));
    for (const child of node.children) visit(child, pen);
    if (node.orientation !== undefined) return;
    node.view = new CellView(sheet, node.inner, node.panel, pen);
    node.interpreter = new Interpreter(node.view);
    node.dirty = true;
    node.caret = undefined;
    if (node.inner.height > 0 && node.inner.width > 0) leaves.push(node);
  };
  visit(root, PLAIN);
  paintSharedBorders(shared, host.look, host.focused);
  return leaves;
}

/** Paints the leaves that are due. Each has the terminal's drawing calls, and stacks of its own, while it does. */
export function paintLeaves(leaves: readonly PanelNode[], core: Core): void {
  for (const node of leaves) {
    if (node.cache && !node.dirty) continue;
    const { view, interpreter } = node;
    if (view === undefined || interpreter === undefined) continue;
    // Cleared first, so that a panel can ask for another frame while it paints.
    node.dirty = false;
    view.grid.caret = undefined;
    if (node.clearsContent) view.erase();
    interpreter.reset();
    core.printer.redirected(interpreter, () => node.hooks.paint(view));
    node.caret = view.grid.caret;
  }
}

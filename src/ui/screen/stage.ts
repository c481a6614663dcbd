import { isThenable } from "../../base/latest.js";
import type { Palette } from "../../color/palette.js";
import { type Look, type LookSource, lookResolver, themedLooks } from "../../draw/look.js";
import { restyleDirtyRows } from "../../render/recolor.js";
import type { Extent, Sheet } from "../../render/view.js";
import { penOf } from "../../style/attr.js";
import type { Core } from "../../terminal/core.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import type { WidthProfile } from "../../text/widths.js";
import type { KeyBinding } from "../tree/bindings.js";
import { isSameRect } from "../tree/geometry.js";
import { layOut, MOST_RESIZE_ROUNDS, reportMoves, scrollIntoView } from "../tree/layout.js";
import type { PanelNode } from "../tree/node.js";
import type { Metrics } from "../tree/node-parts.js";
import type { Overlay, OverlayOptions } from "../tree/overlay.js";
import { Painter } from "../tree/painter.js";
import type { Panel } from "../tree/panel.js";
import { isStillInView } from "../tree/scrolling.js";
import { contentHeight, measureAgain } from "../tree/sizes.js";
import type { ScreenHost } from "../tree/widget.js";
import { ActiveBindings } from "./active-bindings.js";
import { Focus } from "./focus.js";
import { fitsContent, type Layer, overlayRect, panelAt, restingCell } from "./layers.js";
import { Mounts } from "./mounts.js";
import { openOverlay } from "./open-overlay.js";

/** What a running Screen adds to the stage. */
export interface RunLoop {
  readonly keys: Map<string, KeyBinding>;
  readonly signal: AbortSignal;
  requestFrame(): void;
  watch(promise: PromiseLike<unknown>): void;
}

/** Holds the layers of a Screen and their focus. The stage lays the layers out and paints them. */
export class Stage implements ScreenHost {
  terminal: Terminal;
  core: Core;
  isInline: boolean;
  look: LookSource | undefined;
  metrics: Metrics;
  readonly layers: Layer[];
  readonly focusing: Focus;
  loop: RunLoop | undefined;
  /** The number of rows of the live area that are available to an inline Screen. */
  room = Infinity;
  isSelectable = false;
  /** Whether the Screen is shown to a screen reader. */
  isAccessible = false;
  isHandlingKey = false;
  /** The panel that the mouse was last pressed in. */
  pressed: PanelNode | undefined;
  readonly #mounts = new Mounts(this);
  readonly bindings: ActiveBindings = new ActiveBindings(this, this.#mounts);
  #resolveLook: (palette: Palette) => Look;
  #window: Extent = { height: 0, width: 0 };
  #profile: WidthProfile | undefined;
  /** The leaves whose content has changed since the last layout. */
  readonly #changed = new Set<PanelNode>();
  /** The panels that may have to be told of a new size or scroll position. */
  #moved = new Set<PanelNode>();
  #toReveal: PanelNode | undefined;
  #awaitingFocus: PanelNode | undefined;
  /** Set by a key press or a focus change. Cleared once a frame has shown the focused panel's active row. */
  #followsFocus = false;
  #needsLayout = true;
  #needsRepaint = true;
  #isLayingOut = false;

  constructor(root: PanelNode, terminal: Terminal, look: LookSource | undefined, isInline: boolean) {
    this.terminal = terminal;
    this.core = coreOf(terminal);
    this.isInline = isInline;
    this.look = look;
    this.#resolveLook = lookResolver(look);
    this.metrics = this.#metricsWith(this.#resolveLook(this.palette));
    this.layers = [{ root, options: {}, focusBeneath: undefined, close() {} }];
    this.focusing = new Focus(this.layers);
    root.rootHost = this;
    this.arrived(root);
  }

  get palette(): Palette {
    return this.core.info.palette;
  }

  get signal(): AbortSignal | undefined {
    return this.loop?.signal;
  }

  get isModal(): boolean {
    return this.layers.some(({ options }) => options.modal);
  }

  /** The number of rows from the top to the lowest edge of any layer. */
  get height(): number {
    return Math.max(
      ...this.layers.map(
        ({ root: { place, options } }) => place.rect.row + place.rect.height - 1 + options.margin.bottom,
      ),
    );
  }

  setLook(look: LookSource | undefined): void {
    this.look = look;
    this.#resolveLook = lookResolver(look);
    this.metrics = this.#metricsWith(this.#resolveLook(this.palette));
    this.requestLayout();
  }

  /** Call only while the Screen is not running. */
  moveTo(terminal: Terminal, isInline: boolean): void {
    this.terminal = terminal;
    this.core = coreOf(terminal);
    this.isInline = isInline;
    this.room = Infinity;
    this.setLook(this.look);
  }

  /** Mounts the panels again, if a run has ended since they were last shown. */
  resume(): void {
    if (!this.#mounts.isPaused) return;
    this.#mounts.isPaused = false;
    for (const { root } of this.layers) this.arrived(root);
  }

  unmountAll(): void {
    this.#mounts.unmountAll(this.layers.map(({ root }) => root));
  }

  findFocused(): PanelNode | undefined {
    if (this.#mayChange && (this.#needsRepaint || this.#isDue)) this.#placeFocus(this.#mounts.peekArrivals());
    return this.focusing.current;
  }

  focus(node: PanelNode, scrolls = true): void {
    this.settle();
    if (!this.focusing.moveInto(node)) return;
    this.#announceFocus(scrolls);
    // Scroll to the panel even if it already had the focus.
    if (scrolls) this.followFocus();
  }

  requestFocus(node: PanelNode): void {
    this.#awaitingFocus = node.isShown ? undefined : node;
    if (this.#awaitingFocus) this.requestFrame();
    else this.focus(node);
  }

  grantAwaitedFocus(): boolean {
    const node = this.#awaitingFocus;
    if (node?.host !== this || !node.isShown) return false;
    this.requestFocus(node);
    return true;
  }

  /** Like `settle`, but also ends the wait of a panel that asked for the focus while it was hidden. */
  settleFocus(): void {
    this.grantAwaitedFocus();
    this.#awaitingFocus = undefined;
    this.settle();
  }

  requestFrame(): void {
    this.loop?.requestFrame();
  }

  requestRepaint(): void {
    this.#needsRepaint = true;
    this.requestFrame();
  }

  requestLayout(): void {
    this.#needsLayout = true;
    this.requestRepaint();
  }

  arrived(node: PanelNode): void {
    this.#mounts.arrived(node);
    this.requestFrame();
  }

  departed(node: PanelNode): void {
    this.#mounts.departed(node);
  }

  contentChanged(leaf: PanelNode): void {
    this.#changed.add(leaf);
    this.requestFrame();
  }

  moved(node: PanelNode): void {
    this.#moved.add(node);
  }

  reveal(node: PanelNode): void {
    this.#toReveal = node;
    this.requestFrame();
  }

  /** Brings the focus back into view, in case the user has scrolled away from it. */
  followFocus(): void {
    const { current } = this.focusing;
    if (current === undefined) return;
    this.#followsFocus = true;
    this.reveal(current);
  }

  watch(result: unknown): void {
    if (isThenable(result)) this.loop?.watch(result);
  }

  activeBindings(): Map<string, KeyBinding> {
    return this.bindings.active();
  }

  overlay(panel: Panel, options: OverlayOptions, owner?: PanelNode): Overlay {
    return openOverlay(this, panel, options, owner);
  }

  settle(): void {
    if (!this.#mayChange) return;
    this.#noticeWindow();
    let rounds = 0;
    do {
      while (this.#isDue) this.#update();
      if (this.#needsRepaint) {
        this.focusing.keepValid(true);
        this.#announceFocus();
      }
      const target = this.#toReveal;
      this.#toReveal = undefined;
      if (target?.host === this && target.isShown) scrollIntoView(target, () => this.#layOut());
      const moved = this.#moved;
      if (moved.size > 0) this.#moved = new Set();
      if (rounds++ < MOST_RESIZE_ROUNDS) reportMoves(moved);
    } while (this.#isDue && rounds <= MOST_RESIZE_ROUNDS);
  }

  /** Performs any pending layout, and paints what has changed. `sheet` holds the last frame. */
  paint(sheet: Sheet): void {
    if (this.core.printer.redirect) throw new Error("A Screen cannot render while a panel's content is being drawn");
    this.settleFocus();
    this.#mounts.callBeforeFrame();
    if (this.#isDue) this.settle();
    if (sheet.grid.moves.length > 0) sheet.grid.moves = [];
    this.#paintLayers(sheet);
    // The caret's position is known only after painting, and a split or a popup may have to follow the caret.
    if (this.#followsFocus) this.#toReveal = this.focusing.current ?? this.#toReveal;
    this.#followsFocus = false;
    const followsCaret = this.layers.some(({ options }) => options.anchor === "caret");
    if (this.#toReveal === undefined && !followsCaret) return;
    this.#needsLayout ||= followsCaret;
    this.settle();
    if (this.#needsRepaint || this.focusing.current?.lineage().some((node) => node.paint.needsRepaint))
      this.#paintLayers(sheet);
  }

  /** False during a layout or a paint, because a widget's hooks must not start another layout then. */
  get #mayChange(): boolean {
    return !this.#isLayingOut && !this.core.printer.redirect;
  }

  get #isDue(): boolean {
    if (this.#needsLayout || this.#changed.size > 0 || this.#mounts.hasChanges) return true;
    return this.layers.some(({ root }) => root.place.needsLayout);
  }

  #update(): void {
    this.#mounts.unmountDeparted();
    for (const { owner, options, close } of this.layers.length > 1 ? this.layers.toReversed() : [])
      if (owner && (owner.host !== this || (options.anchor && !owner.isShown))) close();
    this.#whileLayingOut(() => {
      for (const leaf of this.#changed) {
        this.#changed.delete(leaf);
        if (leaf.host === this && leaf.sizes.metrics === this.metrics) measureAgain(leaf, this.metrics);
        else leaf.markStale();
      }
    });
    if (!this.#isDue) return;
    const arrivals = this.#mounts.takeArrivals();
    const { current } = this.focusing;
    const seenAt = current && isStillInView(current) ? current.place.rect : undefined;
    this.#layOut();
    // Content that has grown above the focused panel must not push that panel out of view.
    const now = current?.place;
    if (seenAt && (!now?.isPlaced || seenAt.row !== now.rect.row || seenAt.col !== now.rect.col))
      this.#toReveal ??= current;
    this.#placeFocus(arrivals);
    this.#announceFocus();
    this.#mounts.mount(arrivals);
  }

  #placeFocus(arrivals: readonly PanelNode[]): void {
    const asking = arrivals.filter(({ focus }) => focus.isRequested);
    for (const { focus } of asking) focus.isRequested = false;
    if (!asking.some((node) => this.focusing.moveInto(node)))
      this.focusing.keepValid(this.#needsRepaint || arrivals.some(({ focus }) => focus.focusable === true));
  }

  #paintLayers(sheet: Sheet): void {
    const { grid } = sheet;
    const repaintsAll = this.#needsRepaint;
    this.#needsRepaint = false;
    if (repaintsAll) grid.clear();
    const focused = this.focusing.current;
    const { core, layers } = this;
    const { look } = this.metrics;
    let owner: PanelNode | undefined;
    for (let depth = 0; depth < layers.length; depth++) {
      const { root, options } = layers[depth];
      const { row, height } = root.place.rect;
      if (look.backdrop && options.modal && options.anchor === undefined)
        restyleDirtyRows(grid, penOf(this.isInline ? { ...look.backdrop, bg: undefined } : look.backdrop, sheet.dark));
      const isPaintedOver = depth > 0 && grid.dirty.subarray(row - 1, row - 1 + height).includes(1);
      const rootAttr = depth > 0 ? look.surface : undefined;
      const painting = { sheet, core, look, focused, rootAttr, isCovered: depth < layers.length - 1 };
      const { caretOwner } = new Painter(root, painting, repaintsAll || isPaintedOver);
      owner = caretOwner ?? (options.modal ? undefined : owner);
    }
    if (focused?.paint.caret) owner = focused;
    const caret = owner?.paint.caret;
    grid.caret = caret && panelAt(this.layers, caret.y + 1, caret.x + 1) === owner ? caret : undefined;
    grid.rest = focused && restingCell(focused);
  }

  #metricsWith(look: Look): Metrics {
    return {
      widths: this.core.widths,
      look,
      lookUnder: themedLooks(this.look, this.palette.fidelity),
      isPrinted: false,
    };
  }

  #noticeWindow(): void {
    const { rows, cols } = this.core.info.size();
    const height = this.isInline ? Math.min(this.room, Math.max(1, rows - 1)) : rows;
    const { profile } = this.core.widths;
    const look = this.#resolveLook(this.palette);
    const hasNewMetrics = profile !== this.#profile || look !== this.metrics.look;
    if (height === this.#window.height && cols === this.#window.width && !hasNewMetrics) return;
    if (hasNewMetrics) this.metrics = this.#metricsWith(look);
    this.#window = { height, width: cols };
    this.#profile = profile;
    this.#needsLayout = this.#needsRepaint = true;
    this.followFocus();
  }

  #whileLayingOut(work: () => void): void {
    this.#isLayingOut = true;
    try {
      work();
    } finally {
      this.#isLayingOut = false;
    }
  }

  #layOut(): void {
    this.#needsLayout = false;
    const { layers, isInline, metrics } = this;
    const window = this.#window;
    const base = layers[0].root;
    this.#whileLayingOut(() => {
      for (const layer of layers) {
        const { root } = layer;
        const before = root.place.rect;
        if (root === base) {
          const wanted = isInline ? contentHeight(root, window.width, window.height, metrics) : window.height;
          layOut(
            root,
            { row: 1, col: 1, height: Math.min(window.height, wanted), width: window.width },
            metrics,
            isInline,
          );
        } else {
          const scene = {
            window,
            inlineHeight: isInline ? base.place.rect.height : undefined,
            focused: this.focusing.current,
          };
          layOut(root, overlayRect(layer, scene), metrics, fitsContent(layer, isInline));
        }
        this.#needsRepaint ||= !isSameRect(before, root.place.rect);
      }
    });
  }

  #announceFocus(scrolls = true): void {
    const handlers = this.focusing.takeChange();
    if (handlers === undefined) return;
    this.requestRepaint();
    if (scrolls) this.followFocus();
    for (const handler of handlers) this.watch(handler());
  }
}

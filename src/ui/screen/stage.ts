import type { Palette } from "../../color/palette.js";
import { type Look, type LookSource, lookResolver, themedLooks } from "../../draw/look.js";
import type { Extent, Rect, Sheet } from "../../render/view.js";
import type { Core } from "../../terminal/core.js";
import { coreOf, type Terminal } from "../../terminal/terminal.js";
import type { WidthProfile } from "../../text/widths.js";
import type { KeyBinding } from "../tree/bindings.js";
import { isSameRect } from "../tree/geometry.js";
import { layOut, scrollIntoView } from "../tree/layout.js";
import { type Metrics, NOWHERE, type PanelNode } from "../tree/node.js";
import { checkedOverlay, type Overlay, type OverlayOptions } from "../tree/overlay.js";
import { Painter } from "../tree/painter.js";
import { nodeOf, type Panel } from "../tree/panel.js";
import { restsInView } from "../tree/scrolling.js";
import { contentHeight } from "../tree/sizes.js";
import type { ScreenHost } from "../tree/widget.js";
import { joinBindings, ScreenKeys } from "./active-bindings.js";
import { Focus } from "./focus.js";
import { beside, fitsContent, type Layer, overlaySize, panelAt, positioned, reachable } from "./layers.js";

/** What a running Screen adds to the stage. */
export interface RunLoop {
  readonly keys: Map<string, KeyBinding>;
  readonly signal: AbortSignal;
  requestFrame(): void;
  watch(promise: PromiseLike<unknown>): void;
}

/** The layers of a Screen and their focus: lays them out and paints them. */
export class Stage implements ScreenHost {
  readonly terminal: Terminal;
  readonly core: Core;
  readonly isInline: boolean;
  readonly layers: Layer[];
  readonly focusing: Focus;
  readonly look: LookSource | undefined;
  readonly #resolveLook: (palette: Palette) => Look;
  metrics: Metrics;
  loop: RunLoop | undefined;
  /** The rows that the live area can spare an inline Screen. */
  room = Infinity;
  isSelectable = false;
  /** The panel that the mouse was last pressed in. */
  pressed: PanelNode | undefined;
  #window: Extent = { height: 0, width: 0 };
  #profile: WidthProfile | undefined;
  readonly #arrivals = new Set<PanelNode>();
  readonly #screenKeys = new ScreenKeys();
  #toReveal: PanelNode | undefined;
  /** Set from a key or a move of the focus until a frame has shown the focused panel's active row. */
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

  get focused(): PanelNode | undefined {
    this.settle();
    return this.focusing.current;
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

  /** The rows down to the lowest of any layer. */
  get height(): number {
    return Math.max(...this.layers.map(({ root }) => root.rect.row + root.rect.height - 1));
  }

  focus(node: PanelNode, scrolls = true): void {
    this.settle();
    if (!this.focusing.moveInto(node)) return;
    this.#announceFocus(scrolls);
    // Also when it had the focus already.
    if (scrolls) this.followFocus();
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
    this.#arrivals.add(node);
    this.requestFrame();
  }

  reveal(node: PanelNode): void {
    this.#toReveal = node;
    this.requestFrame();
  }

  /** Brings the focus back into view, should the user have scrolled away from it. */
  followFocus(): void {
    const { current } = this.focusing;
    if (current === undefined) return;
    this.#followsFocus = true;
    this.reveal(current);
  }

  watch(result: unknown): void {
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function")
      this.loop?.watch(result as PromiseLike<unknown>);
  }

  /** With `evenIfTyped`, also those whose keys the focused field would take as text. */
  activeBindings(evenIfTyped = false): Map<string, KeyBinding> {
    const { current } = this.focusing;
    const maps = (current ?? reachable(this.layers)[0].root).lineage().map((node) => node.keys);
    if (!this.isModal) maps.push(this.layers[0].root.keys, ...this.#lastBindings());
    return joinBindings(maps, evenIfTyped ? undefined : current);
  }

  /** The binding for a key that no panel took. */
  screenBinding(name: string): KeyBinding | undefined {
    return this.#lastBindings()
      .find((keys) => keys.has(name))
      ?.get(name);
  }

  #lastBindings(): Map<string, KeyBinding>[] {
    return [this.loop?.keys ?? new Map(), ...this.#screenKeys.under(this.layers[0].root)];
  }

  /** Whether a key that would be a signal is to come as a key. */
  wantsKey(name: string): boolean {
    const { behavior } = this.focusing.current ?? {};
    const copies =
      name === "ctrl+c" && Boolean(behavior?.selectedText?.()) && behavior?.takesText?.({ type: "key", name, raw: "" });
    return copies || this.activeBindings().has(name);
  }

  overlay(panel: Panel, given: OverlayOptions): Overlay {
    const options = checkedOverlay(given);
    const root = nodeOf(panel);
    if (root.parent || root.rootHost)
      throw new Error("This panel is on a screen already, and cannot be an overlay too");
    const close = () => {
      if (!this.layers.includes(layer)) return;
      this.layers.splice(this.layers.indexOf(layer), 1);
      root.rootHost = undefined;
      for (const above of this.layers) if (above.focusBeneath?.root === root) above.focusBeneath = layer.focusBeneath;
      const { current } = this.focusing;
      if (current === undefined || current.root === root) this.focusing.current = layer.focusBeneath;
      this.requestLayout();
      this.watch(options.onClose?.());
    };
    const layer: Layer = { root, options, focusBeneath: this.focused, close };
    root.rootHost = this;
    this.layers.push(layer);
    this.arrived(root);
    this.requestLayout();
    return { close };
  }

  settle(): void {
    if (this.#isLayingOut || this.core.printer.redirect) return;
    this.#noticeWindow();
    while (this.#needsLayout || this.#arrivals.size > 0 || this.layers.some(({ root }) => root.needsLayout)) {
      const arrivals = this.#takeArrivals();
      const { current } = this.focusing;
      const seenAt = current && restsInView(current) ? current.rect : undefined;
      this.#layOut();
      // What has grown before the focus must not push it out of sight.
      if (seenAt && (!current?.isPlaced || seenAt.row !== current.rect.row || seenAt.col !== current.rect.col))
        this.#toReveal ??= current;
      const asking = arrivals.filter((node) => node.wantsFocus);
      for (const node of asking) node.wantsFocus = false;
      if (!asking.some((node) => this.focusing.moveInto(node)))
        this.focusing.keepValid(this.#needsRepaint || arrivals.some((node) => node.focusable === true));
      this.#announceFocus();
      for (const node of arrivals) {
        if (node.isMounted) continue;
        node.isMounted = true;
        this.watch(node.behavior.onMount?.());
      }
    }
    if (this.#needsRepaint) {
      this.focusing.keepValid(true);
      this.#announceFocus();
    }
    const target = this.#toReveal;
    this.#toReveal = undefined;
    if (target?.host === this && target.isShown) scrollIntoView(target, () => this.#layOut());
  }

  /** Lays out if that is due, and paints what has changed on `sheet`, which holds the last frame. */
  paint(sheet: Sheet): void {
    if (this.core.printer.redirect) throw new Error("A Screen cannot render while a panel's content is being drawn");
    this.settle();
    if (sheet.grid.moves.length > 0) sheet.grid.moves = [];
    this.#paintLayers(sheet);
    // Only painting tells where the caret has gone, which a split or a popup may have to follow.
    if (this.#followsFocus) this.#toReveal = this.focusing.current ?? this.#toReveal;
    this.#followsFocus = false;
    const followsCaret = this.layers.some(({ options }) => options.anchor === "caret");
    if (this.#toReveal === undefined && !followsCaret) return;
    this.#needsLayout ||= followsCaret;
    this.settle();
    if (this.#needsRepaint || this.focusing.current?.lineage().some((node) => node.needsRepaint))
      this.#paintLayers(sheet);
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
      const { row, height } = root.rect;
      const isPaintedOver = depth > 0 && grid.dirty.subarray(row - 1, row - 1 + height).includes(1);
      const rootAttr = depth > 0 ? look.surface : undefined;
      const painting = { sheet, core, look, focused, rootAttr, isCovered: depth < layers.length - 1 };
      const { caretOwner } = new Painter(root, painting, repaintsAll || isPaintedOver);
      owner = caretOwner ?? (options.modal ? undefined : owner);
    }
    if (focused?.caret) owner = focused;
    const caret = owner?.caret;
    grid.caret = caret && panelAt(this.layers, caret.y + 1, caret.x + 1) === owner ? caret : undefined;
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

  /** Every panel that has come since the last layout. Its sizes are forgotten, as they depend on what is around it. */
  #takeArrivals(): PanelNode[] {
    const nodes = [...this.#arrivals].flatMap((node) => (node.host === this ? [...node.walk()] : []));
    this.#arrivals.clear();
    for (const node of nodes) {
      node.measuredFor = undefined;
      this.#screenKeys.notice(node);
    }
    return nodes;
  }

  #layOut(): void {
    this.#needsLayout = false;
    this.#isLayingOut = true;
    try {
      for (const [depth, layer] of this.layers.entries()) {
        const before = layer.root.rect;
        const fits = depth === 0 ? this.isInline : fitsContent(layer, this.isInline);
        layOut(layer.root, depth === 0 ? this.#baseRect() : this.#overlayRect(layer), this.metrics, fits);
        this.#needsRepaint ||= !isSameRect(before, layer.root.rect);
      }
    } finally {
      this.#isLayingOut = false;
    }
  }

  #baseRect(): Rect {
    const { height, width } = this.#window;
    const wanted = this.isInline ? contentHeight(this.layers[0].root, width, height, this.metrics) : height;
    return { row: 1, col: 1, height: Math.min(height, wanted), width };
  }

  #overlayRect(layer: Layer): Rect {
    const window = this.#window;
    const size = overlaySize(layer, window, this.isInline);
    const { anchor, side } = layer.options;
    if (anchor === undefined)
      return positioned(
        size,
        layer.options,
        this.isInline ? { ...window, height: this.layers[0].root.rect.height } : window,
      );
    const owner = anchor === "caret" ? (layer.focusBeneath ?? this.focusing.current) : undefined;
    const caret = owner?.caret && { row: owner.caret.y + 1, col: owner.caret.x + 1, height: 1, width: 1 };
    const rect =
      anchor === "caret" ? (caret ?? owner?.rect) : typeof anchor === "function" ? anchor() : nodeOf(anchor).rect;
    return beside(size, rect ?? NOWHERE, side, window);
  }

  #announceFocus(scrolls = true): void {
    const handlers = this.focusing.takeChange();
    if (handlers === undefined) return;
    this.requestRepaint();
    if (scrolls) this.followFocus();
    for (const handler of handlers) this.watch(handler());
  }
}

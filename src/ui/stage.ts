import { clamp, resolveIndex } from "../base/numbers.js";
import { isCharacter } from "../input/key-names.js";
import { FullScreen } from "../render/full-screen.js";
import type { Rect } from "../render/view.js";
import type { Core } from "../terminal/core.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import type { KeyBinding } from "./bindings.js";
import { layOut } from "./layout.js";
import type { Look } from "./look.js";
import { contains, type Host, type PanelNode } from "./node.js";
import { paintFrames, paintLeaves } from "./painter.js";

/** Where an overlay floats. By default it is centred, at the size that the panel prefers. */
export interface OverlayOptions extends Partial<Rect> {
  /** Takes the focus, and keeps keys and the mouse from everything beneath it. */
  modal?: boolean;
}

/** The Screen's own tree, or one that floats above it. */
export interface Layer {
  readonly root: PanelNode;
  readonly options: OverlayOptions;
  /** Gets the focus back when this layer closes. */
  focusBeneath: PanelNode | undefined;
  leaves: PanelNode[];
}

/** What a running Screen adds to the stage. */
export interface RunLoop {
  readonly keys: Map<string, KeyBinding>;
  requestFrame(): void;
  watch(promise: PromiseLike<unknown>): void;
}

/** The layers of a Screen and their focus: lays them out, paints them and has the frame sent. */
export class Stage implements Host {
  readonly terminal: Terminal;
  readonly core: Core;
  readonly look: Look;
  readonly layers: Layer[];
  loop: RunLoop | undefined;
  #focused: PanelNode | undefined;
  /** Gets the focus back if the panel that has it is hidden. */
  #focusedBefore: PanelNode | undefined;
  #screen: FullScreen | undefined;
  #needsLayout = true;
  #needsFrames = true;

  constructor(root: PanelNode, terminal: Terminal, look: Look) {
    this.terminal = terminal;
    this.core = coreOf(terminal);
    this.look = look;
    this.layers = [{ root, options: {}, focusBeneath: undefined, leaves: [] }];
    root.rootHost = this;
  }

  get focused(): PanelNode | undefined {
    this.settle();
    return this.#focused;
  }

  /** The layers that keys and the mouse can reach: from the top modal one up. */
  get reachable(): Layer[] {
    return this.layers.slice(
      Math.max(
        0,
        this.layers.findLastIndex(({ options }) => options.modal),
      ),
    );
  }

  get isModal(): boolean {
    return this.reachable[0] !== this.layers[0];
  }

  /** The panels that can take the focus now, in Tab order. */
  get focusable(): PanelNode[] {
    return this.reachable.flatMap(({ root }) => [...root.walk((node) => node.shows)].filter((node) => node.focusable));
  }

  focus(node: PanelNode): void {
    this.settle();
    const candidates = this.focusable;
    const target = [...node.walk()].find((inside) => candidates.includes(inside));
    if (target === undefined || target === this.#focused) return;
    this.#focusedBefore = this.#focused;
    this.#focused = target;
    this.#needsFrames = true;
    this.requestFrame();
  }

  requestFrame(): void {
    this.loop?.requestFrame();
  }

  requestLayout(): void {
    this.#needsLayout = true;
    this.requestFrame();
  }

  /** Forgets what the terminal shows, so that the next frame is sent whole. */
  startOver(): void {
    this.#screen = undefined;
    this.requestLayout();
  }

  watch(result: unknown): void {
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function")
      this.loop?.watch(result as PromiseLike<unknown>);
  }

  activeBindings(): Map<string, KeyBinding> {
    const maps = [...(this.#focused ?? this.reachable[0].root).lineage()].map((node) => node.keys);
    if (!this.isModal) maps.push(this.layers[0].root.keys, this.loop?.keys ?? new Map());
    const active = new Map<string, KeyBinding>();
    for (const [name, binding] of maps.flatMap((keys) => [...keys])) {
      const text = isCharacter(name) || name === "space" ? name : undefined;
      if (!active.has(name) && !this.#focused?.takesText?.({ type: "key", name, text, raw: "" }))
        active.set(name, binding);
    }
    return active;
  }

  open(root: PanelNode, options: OverlayOptions): () => void {
    if (root.parent || root.rootHost)
      throw new Error("This panel is on a screen already, and cannot be an overlay too");
    const layer: Layer = { root, options, focusBeneath: this.focused, leaves: [] };
    root.rootHost = this;
    this.layers.push(layer);
    this.requestLayout();
    return () => {
      if (!this.layers.includes(layer)) return;
      this.layers.splice(this.layers.indexOf(layer), 1);
      root.rootHost = undefined;
      for (const above of this.layers) if (above.focusBeneath?.root === root) above.focusBeneath = layer.focusBeneath;
      if (this.#focused === undefined || this.#focused.root === root) this.#focused = layer.focusBeneath;
      this.requestLayout();
    };
  }

  /** The innermost panel at a cell, among those that the mouse can reach. */
  panelAt(row: number, col: number): PanelNode | undefined {
    const isThere = (node: PanelNode) => node.shows && contains(node.rect, row, col);
    const layer = this.reachable.findLast(({ root }) => isThere(root));
    return layer && [...layer.root.walk(isThere)].at(-1);
  }

  settle(): void {
    if (this.#screen?.isStale) {
      this.#screen = undefined;
      this.#needsLayout = true;
    }
    if (!this.#needsLayout || this.core.printer.redirect) return;
    this.#needsLayout = false;
    this.#needsFrames = true;
    const { rows, cols } = this.core.info.size();
    for (const [depth, { root, options }] of this.layers.entries()) {
      layOut(
        root,
        depth === 0 ? { row: 1, col: 1, height: rows, width: cols } : overlayRect(root, options, rows, cols),
        this.core.widths,
      );
    }
    this.#keepFocusValid();
    for (const node of this.layers.flatMap(({ root }) => [...root.walk()])) {
      const { onFirstLayout } = node;
      node.onFirstLayout = undefined;
      onFirstLayout?.();
    }
    this.settle();
  }

  render(): void {
    if (this.core.printer.redirect) throw new Error("A Screen cannot render while a panel's content is being drawn");
    // The first frame may come long after a layout that nothing has kept up with the window.
    if (this.#screen === undefined) this.#needsLayout = true;
    this.settle();
    this.#screen ??= new FullScreen(this.core);
    const screen = this.#screen;
    const [base] = this.layers;
    if (this.#needsFrames) {
      this.#needsFrames = false;
      screen.grid.clear();
      base.leaves = paintFrames(base.root, screen, this);
    }
    paintLeaves(base.leaves, this.core);
    // What lies beneath an overlay has just painted over it.
    for (let depth = 1; depth < this.layers.length; depth++) {
      const layer = this.layers[depth];
      layer.leaves = paintFrames(layer.root, screen, this);
      paintLeaves(layer.leaves, this.core);
    }
    screen.grid.caret = this.#caret();
    screen.present();
  }

  #caret(): { y: number; x: number } | undefined {
    if (this.layers.length === 1) return this.#focused?.caret ?? this.layers[0].leaves.findLast(hasCaret)?.caret;
    const owner = this.#focused?.caret
      ? this.#focused
      : this.reachable.flatMap(({ leaves }) => leaves).findLast(hasCaret);
    return owner?.caret && this.panelAt(owner.caret.y + 1, owner.caret.x + 1) === owner ? owner.caret : undefined;
  }

  #keepFocusValid(): void {
    const candidates = this.focusable;
    const asking = this.layers.flatMap(({ root }) => [...root.walk()]).filter((node) => node.wantsFocus);
    for (const node of asking) node.wantsFocus = false;
    const wanted = [...asking.flatMap((node) => [...node.walk()]), this.#focused, this.#focusedBefore].find(
      (node) => node && candidates.includes(node),
    );
    this.#focused =
      wanted ?? candidates.find((node) => node.focusable === true) ?? (this.isModal ? candidates[0] : undefined);
  }
}

const hasCaret = (node: PanelNode): boolean => node.caret !== undefined;

function overlayRect(root: PanelNode, options: OverlayOptions, rows: number, cols: number): Rect {
  const preferred = root.panel.preferredSize(rows, cols);
  const height = Math.min(rows, options.height ?? preferred.height);
  const width = Math.min(cols, options.width ?? preferred.width);
  // A negative position is that of the far edge, so -1 puts the overlay against the bottom or the right.
  const start = (given: number | undefined, length: number, available: number) => {
    if (given === undefined) return 1 + ((available - length) >> 1);
    return clamp(resolveIndex(given, available) - (given < 0 ? length - 1 : 0), 1, available - length + 1);
  };
  return { row: start(options.row, height, rows), col: start(options.col, width, cols), height, width };
}

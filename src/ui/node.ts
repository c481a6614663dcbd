import type { Insets } from "../draw/geometry.js";
import type { BorderOptions } from "../draw/options.js";
import type { InputEvent } from "../input/events.js";
import type { Interpreter } from "../render/interpreter.js";
import type { CellView, Extent, Rect } from "../render/view.js";
import type { Attr } from "../style/attr.js";
import type { Terminal } from "../terminal/terminal.js";
import type { KeyBinding } from "./bindings.js";
import type { Look } from "./look.js";
import type { Panel } from "./panel.js";

export type Dimension = "height" | "width";

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
export const NOWHERE: Rect = { row: 1, col: 1, height: 0, width: 0 };

/** What a tree of panels needs from the Screen that shows it. */
export interface Host {
  readonly terminal: Terminal;
  readonly look: Look;
  readonly focused: PanelNode | undefined;
  focus(node: PanelNode): void;
  requestFrame(): void;
  requestLayout(): void;
  /** Lays out now if that is due, for a widget that has to know its size. */
  settle(): void;
  /** Watches what a handler returned: if it is a promise, its end brings a frame and its failure ends the run. */
  watch(result: unknown): void;
  /** The bindings that a key would reach now. */
  activeBindings(): Map<string, KeyBinding>;
}

export interface Hooks {
  paint(view: CellView<Panel>): void;
  handle(event: InputEvent): boolean;
}

/** The state of a panel, open to layout, painting and dispatch. `Panel` is its public face. */
export class PanelNode {
  parent: PanelNode | undefined;
  children: PanelNode[] = [];
  /** Set on a root that a Screen shows. */
  rootHost: Host | undefined;

  /** Unset for a leaf. */
  orientation: "horizontal" | "vertical" | undefined;
  /** In a set, the one child that shows. */
  only: PanelNode | undefined;
  hidden = false;
  size: number | undefined;
  weight = 1;
  /** Overrides the weights of the children, once there is a ratio or a drag. */
  weights: number[] | undefined;
  ownMin: Partial<Extent> = {};
  ownMax: Partial<Extent> = {};
  limitsAreInner = false;
  /** The inner size that a widget needs, on top of its limits. */
  fit: (() => Partial<Record<"minHeight" | "maxHeight" | "minWidth", number>>) | undefined;
  border: BorderOptions | undefined;
  padding = NO_INSETS;
  attr: Attr | undefined;
  sharesBorders = false;
  draggable = false;
  cache = false;
  clearsContent = true;
  /** `"onRequest"` takes the focus from Tab or a click, but is not given it at the start. */
  focusable: boolean | "onRequest" = false;
  /** Set when `focus()` was called before there was a Screen to tell. */
  wantsFocus = false;
  /** Runs once, when a Screen has laid it out. */
  onFirstLayout: (() => void) | undefined;
  keys = new Map<string, KeyBinding>();
  /** Says when a widget is reading a line of its own, so that an event goes past its bindings. */
  takesText: ((event: InputEvent) => boolean) | undefined;

  // Worked out by the layout.
  shows = false;
  min: Extent = { height: 0, width: 0 };
  max: Extent = { height: 0, width: 0 };
  /** The most that it can fill without leaving a hole. */
  snug: Extent = { height: 0, width: 0 };
  /** The border and the padding. */
  insets = NO_INSETS;
  /** The lines along its outer edges, which a neighbour may share. */
  edges = NO_INSETS;
  rect = NOWHERE;
  inner = NOWHERE;

  // Kept by the painter.
  dirty = true;
  view: CellView<Panel> | undefined;
  interpreter: Interpreter | undefined;
  caret: { y: number; x: number } | undefined;

  constructor(
    readonly panel: Panel,
    readonly hooks: Hooks,
  ) {}

  get host(): Host | undefined {
    return this.rootHost ?? this.parent?.host;
  }

  get root(): PanelNode {
    return this.parent?.root ?? this;
  }

  /** The children that are not hidden by this panel's choice. */
  get candidates(): PanelNode[] {
    return this.only ? [this.only] : this.children;
  }

  get isVisible(): boolean {
    return !this.hidden && (this.orientation === undefined || this.candidates.some((child) => child.isVisible));
  }

  /** Leaves its present split, since a panel has one place only. The new parent lists it itself. */
  moveTo(parent: PanelNode): void {
    const old = this.parent;
    if (old) {
      old.children = old.children.filter((child) => child !== this);
      old.weights = undefined;
      if (old.only === this) old.only = old.children.at(-1);
      old.host?.requestLayout();
    }
    this.parent = parent;
  }

  /** This node and all below it that `enter` allows, parents first. */
  *walk(enter: (node: PanelNode) => boolean = () => true): Generator<PanelNode> {
    if (!enter(this)) return;
    yield this;
    for (const child of this.children) yield* child.walk(enter);
  }

  /** This node and its ancestors, upwards. */
  *lineage(): Generator<PanelNode> {
    for (let node: PanelNode | undefined = this; node; node = node.parent) yield node;
  }
}

export function contains(rect: Rect, row: number, col: number): boolean {
  return row >= rect.row && row < rect.row + rect.height && col >= rect.col && col < rect.col + rect.width;
}

import {
  aFlag,
  aFunction,
  aNumber,
  aString,
  defined,
  invalid,
  knownOptions,
  limit,
  oneOf,
  whole,
} from "../base/check.js";
import type { Insets } from "../draw/geometry.js";
import { type BorderOptions, checkedBorder } from "../draw/options.js";
import type { InputEvent } from "../input/events.js";
import type { Surface } from "../render/view.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { checkedBindings, type KeyBindings } from "./bindings.js";
import { NO_INSETS, type PanelNode } from "./node.js";
import type { Panel } from "./panel.js";

/** The inner area of a panel, to draw in. */
export interface View extends Surface {
  /** The panel that is being drawn. */
  readonly panel: Panel;
}

/** `"horizontal"` puts children side by side; `"vertical"` stacks them. */
export type Orientation = "horizontal" | "vertical";

/** The options that every panel and widget takes. */
export interface WidgetOptions {
  /** For `getPanel`. */
  name?: string;
  /** Default true. */
  visible?: boolean;
  /** A fixed number of rows or columns along the parent's axis. */
  size?: number;
  /** This panel's share of the room that fixed sizes leave. Default 1. */
  weight?: number;
  /** Default 1. */
  minHeight?: number;
  /** Default `Infinity`. */
  maxHeight?: number;
  /** Default 1. */
  minWidth?: number;
  /** Default `Infinity`. */
  maxWidth?: number;
  /** Whether the four limits include the border and the padding (`"outer"`, the default) or not. */
  sizeMode?: "outer" | "inner";
  /** A border; `{}` gives the default one. */
  border?: BorderOptions;
  /** Blank cells inside the border: on all sides, or by side. */
  padding?: number | Partial<Insets>;
  /** What everything in the panel is drawn on top of, such as a background. */
  attr?: Attr;
  /** Whether Tab and a click give it the focus. By default the widgets that take keys do. */
  focusable?: boolean;
  /** Handlers for the keys that reach this panel. They come before the widget's own. */
  keys?: KeyBindings;
  /** Sees the keys, pastes and mouse events that reach this panel. Return `true` to keep one from going further. */
  onEvent?: (event: InputEvent) => unknown;
}

/** Options of `Panel`: `content` for a leaf, or `children` for a split. */
export interface PanelOptions extends WidgetOptions {
  /** Draws the inner area. While it runs, `output`, `cursor`, `clear`, `text` and `draw` land there too. */
  content?: (view: View) => void;
  /** Runs `content` only after `invalidate()` or a new layout, and not for every frame. */
  cache?: boolean;
  /** Blanks the area before `content` runs. Default true. */
  clearContent?: boolean;
  /** The panels of a split. */
  children?: readonly Panel[];
  /** Default `"vertical"`. */
  orientation?: Orientation;
  /** The share, from 0 to 1, of the first of two children. Default 0.5. */
  splitRatio?: number;
  /** Neighbours in this split, and in the splits inside it, share one line, with junctions. */
  sharedBorders?: boolean;
  /** The mouse can drag the lines between the children. */
  draggable?: boolean;
}

// biome-ignore format: a list
const WIDGET_OPTIONS = [
  "name", "visible", "size", "weight", "minHeight", "maxHeight", "minWidth", "maxWidth", "sizeMode", "border", "padding",
  "attr", "focusable", "keys", "onEvent",
];
export const PANEL_OPTIONS = [
  ...WIDGET_OPTIONS,
  "content",
  "cache",
  "clearContent",
  "children",
  "orientation",
  "splitRatio",
  "sharedBorders",
  "draggable",
];

/** Checks the names in a widget's options, and returns the ones that are Panel's. A widget knows when it has changed. */
export function widgetOptions(what: string, options: object, own: readonly string[]): PanelOptions {
  knownOptions(what, options, [...new Set([...own, ...WIDGET_OPTIONS])]);
  const inherited = Object.entries(defined(options)).filter(([name]) => !own.includes(name));
  return { cache: true, ...Object.fromEntries(inherited) };
}

const optional = <T>(value: T | undefined, check: (value: T) => T): T | undefined =>
  value === undefined ? undefined : check(value);

function paddingOf(padding: WidgetOptions["padding"] = 0): Insets {
  const sides =
    typeof padding === "object" ? padding : { top: padding, right: padding, bottom: padding, left: padding };
  knownOptions("padding", sides, Object.keys(NO_INSETS));
  const side = (name: keyof Insets) => whole("padding", sides[name] ?? 0, 0);
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

export function configure(node: PanelNode, options: PanelOptions): void {
  const flag = (name: keyof PanelOptions, fallback: boolean) => aFlag(name, options[name], fallback);
  const least = (name: "minHeight" | "minWidth" | "size") => optional(options[name], (value) => whole(name, value, 0));
  const most = (name: "maxHeight" | "maxWidth") => optional(options[name], (value) => limit(name, value));
  aString("name", options.name ?? "");
  for (const name of ["content", "onEvent"] as const) if (options[name] !== undefined) aFunction(name, options[name]);
  if (options.content && options.children) throw invalid("Panel options", ["content", "children"], "one or the other");
  if (options.children || options.orientation !== undefined) {
    node.orientation = oneOf("orientation", options.orientation ?? "vertical", ["horizontal", "vertical"]);
  }
  node.hidden = !flag("visible", true);
  node.size = least("size");
  node.weight = aNumber("weight", options.weight ?? 1, 0, 1e9);
  node.ownMin = { height: least("minHeight"), width: least("minWidth") };
  node.ownMax = { height: most("maxHeight"), width: most("maxWidth") };
  node.limitsAreInner = oneOf("sizeMode", options.sizeMode ?? "outer", ["outer", "inner"]) === "inner";
  node.border = optional(options.border, (border) => checkedBorder("border", border));
  node.padding = paddingOf(options.padding);
  node.attr = checkedAttr(options.attr);
  node.sharesBorders = flag("sharedBorders", false);
  node.draggable = flag("draggable", false);
  node.cache = flag("cache", false);
  node.clearsContent = flag("clearContent", true);
  node.focusable = flag("focusable", false);
  node.keys = checkedBindings(options.keys);
}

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
} from "../../base/check.js";
import { checkedFullTheme, isFullTheme, type Theme } from "../../color/theme.js";
import type { Insets } from "../../draw/geometry.js";
import { type BorderOptions, checkedBorder } from "../../draw/options.js";
import type { InputEvent } from "../../input/events.js";
import { type Attr, checkedAttr } from "../../style/attr.js";
import { checkedBindings, type KeyBindings } from "./bindings.js";
import { NO_INSETS, type PanelNode } from "./node.js";
import { newScrollState } from "./scrolling.js";

/** `"horizontal"` puts children side by side; `"vertical"` stacks them. */
export type Orientation = "horizontal" | "vertical";

/** The options that every panel and widget takes. */
export interface WidgetOptions {
  /** For `getPanel`. */
  name?: string | undefined;
  /** Default true. */
  visible?: boolean | undefined;
  /** A fixed number of rows or columns along the parent's axis, or as many as its content takes, within its limits. */
  size?: number | "content" | undefined;
  /** This panel's share of the room that fixed sizes leave. Default 1. */
  weight?: number | undefined;
  /** Default 1. */
  minHeight?: number | undefined;
  /** Default `Infinity`. */
  maxHeight?: number | undefined;
  /** Default 1. */
  minWidth?: number | undefined;
  /** Default `Infinity`. */
  maxWidth?: number | undefined;
  /** Whether the four limits include the border and the padding (`"outer"`, the default) or not. */
  sizeMode?: "outer" | "inner" | undefined;
  /** A border; `{}` gives the default one. */
  border?: BorderOptions | undefined;
  /** Blank cells inside the border: on all sides, or by side. */
  padding?: number | Partial<Insets> | undefined;
  /** What everything in the panel is drawn on top of, such as a background. */
  attr?: Attr | undefined;
  /** Draws what is in it as a terminal with this theme would: the default and the 16 named colours are the theme's. */
  theme?: Theme | undefined;
  /** Whether Tab and a click give it the focus. By default the widgets that take keys do. */
  focusable?: boolean | undefined;
  /** Handlers for the keys that reach this panel. They come before the widget's own. */
  keys?: KeyBindings | undefined;
  /** Sees the keys, pastes and mouse events that reach this panel. Return `true` to keep one from going further. */
  onEvent?: ((event: InputEvent) => unknown) | undefined;
  /** Called when the focus has come to this panel, or into it. It may be async. */
  onFocus?: (() => void) | undefined;
  /** Called when the focus has left it. It may be async. */
  onBlur?: (() => void) | undefined;
}

/** The options of `Panel` that say how it is drawn and divided. */
export interface LayoutOptions extends WidgetOptions {
  /** Runs `content` only after `invalidate()` or a new layout, and not for every frame. */
  cache?: boolean | undefined;
  /** Blanks the area before `content` runs. Default true. */
  clearContent?: boolean | undefined;
  /** Default `"vertical"`. */
  orientation?: Orientation | undefined;
  /** The share, from 0 to 1, of the first of two children. Default 0.5. */
  splitRatio?: number | undefined;
  /** Neighbours in this split, and in the splits inside it, share one line, with junctions. */
  sharedBorders?: boolean | undefined;
  /** The mouse can drag the lines between the children. */
  draggable?: boolean | undefined;
  /** The blank rows or columns between the children. Default 0. */
  gap?: number | undefined;
  /** Gives each child the size of its content, and scrolls along the axis: with the focus, the wheel and the keys. */
  scroll?: boolean | undefined;
  /** With `scroll`, starts at the end and stays there as children come and grow, unless it has been scrolled back. */
  follow?: boolean | undefined;
  /** With `scroll`, keeps the last column or row for a scrollbar. Default true. */
  scrollbar?: boolean | undefined;
}

// biome-ignore format: a list
const WIDGET_OPTIONS = [
  "name", "visible", "size", "weight", "minHeight", "maxHeight", "minWidth", "maxWidth", "sizeMode", "border", "padding",
  "attr", "focusable", "keys", "onEvent", "onFocus", "onBlur", "theme",
];
const PANEL_OPTIONS = [
  ...WIDGET_OPTIONS,
  "content",
  "cache",
  "clearContent",
  "children",
  "orientation",
  "splitRatio",
  "sharedBorders",
  "draggable",
  "gap",
  "scroll",
  "follow",
  "scrollbar",
];

/** Checks the names in a widget's options, and returns the ones that are Panel's. A widget knows when it has changed. */
export function widgetOptions(what: string, options: object, own: readonly string[]): LayoutOptions {
  knownOptions(what, options, [...new Set([...own, ...WIDGET_OPTIONS])]);
  checkFocusAndTheme(options);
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

/** Throws unless each of these options is absent or a function. */
export function checkHandlers(options: object, names: readonly string[]): void {
  for (const name of names) if (Reflect.get(options, name) !== undefined) aFunction(name, Reflect.get(options, name));
}

function checkFocusAndTheme(options: WidgetOptions): void {
  checkHandlers(options, ["onFocus", "onBlur"]);
  if (options.theme !== undefined) checkedFullTheme(options.theme);
}

/** Throws for what only `Panel` itself is strict about: a subclass may hand on options of its own by these names. */
export function checkPanelOptions(options: LayoutOptions & { children?: unknown }): void {
  knownOptions("Panel", options, PANEL_OPTIONS);
  checkFocusAndTheme(options);
  whole("gap", options.gap ?? 0, 0);
  for (const name of ["scroll", "follow", "scrollbar"] as const) aFlag(name, options[name]);
  if ((options.scroll || options.gap) && !options.children && !options.orientation)
    throw new Error("Only a split has a gap or scrolls: give this panel children or an orientation");
}

function configureSplit(node: PanelNode, { orientation, gap, scroll, follow, scrollbar }: LayoutOptions) {
  node.orientation = oneOf("orientation", orientation ?? "vertical", ["horizontal", "vertical"]);
  if (typeof gap === "number" && gap > 0) node.gap = Math.floor(gap);
  if (scroll === true) node.scroll = newScrollState(follow === true, scrollbar !== false);
}

export function configure(node: PanelNode, options: LayoutOptions & { content?: unknown; children?: unknown }): void {
  const flag = (name: keyof LayoutOptions, fallback: boolean) => aFlag(name, options[name], fallback);
  const least = (name: "minHeight" | "minWidth") => optional(options[name], (value) => whole(name, value, 0));
  const most = (name: "maxHeight" | "maxWidth") => optional(options[name], (value) => limit(name, value));
  aString("name", options.name ?? "");
  checkHandlers(options, ["content", "onEvent"]);
  if (options.content && options.children) throw invalid("Panel options", ["content", "children"], "one or the other");
  if (options.children || options.orientation !== undefined) configureSplit(node, options);
  node.hidden = !flag("visible", true);
  if (typeof options.size === "string" && options.size !== "content")
    throw invalid("size", options.size, 'a number or "content"');
  node.size = options.size === "content" ? "content" : optional(options.size, (size) => whole("size", size, 0));
  node.weight = aNumber("weight", options.weight ?? 1, 0, 1e9);
  node.ownMin = { height: least("minHeight"), width: least("minWidth") };
  node.ownMax = { height: most("maxHeight"), width: most("maxWidth") };
  node.limitsAreInner = oneOf("sizeMode", options.sizeMode ?? "outer", ["outer", "inner"]) === "inner";
  node.border = optional(options.border, (border) => checkedBorder("border", border));
  if (options.padding !== undefined) node.padding = paddingOf(options.padding);
  if (isFullTheme(options.theme)) node.theme = options.theme;
  node.attr = checkedAttr(options.attr);
  node.sharesBorders = flag("sharedBorders", false);
  node.draggable = flag("draggable", false);
  node.cache = flag("cache", false);
  node.clearsContent = flag("clearContent", true);
  node.focusable = options.focusable === undefined && node.scroll ? "onRequest" : flag("focusable", false);
  if (typeof options.onFocus === "function") node.onFocus = options.onFocus;
  if (typeof options.onBlur === "function") node.onBlur = options.onBlur;
  node.keys = checkedBindings(options.keys);
}

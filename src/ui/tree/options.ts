import { aNumber, anArray, invalid, knownOptions, whole } from "../../base/check.js";
import { checkedFullTheme, type Theme } from "../../color/theme.js";
import type { Insets } from "../../draw/geometry.js";
import { type BorderOptions, checkedBorder } from "../../draw/options.js";
import type { InputEvent } from "../../input/events.js";
import type { Attr } from "../../style/attr.js";
import { checkedBindings, type KeyBindings } from "./bindings.js";
import { type OptionRule, option } from "./option-rules.js";

/** `"horizontal"` puts children side by side; `"vertical"` stacks them. */
export type Orientation = "horizontal" | "vertical";

/**
 * Where a split's children sit along its axis. `"between"` puts the spare room between them, `"around"` gives each the
 * same room on both sides, and `"evenly"` makes the spaces at the ends as large as those between.
 */
export type Justify = "start" | "center" | "end" | "between" | "around" | "evenly";

/** Where a split's children sit across its axis. */
export type CrossAlign = "stretch" | "start" | "center" | "end";

/** The options that every panel and widget takes. */
export interface WidgetOptions {
  /** For `getPanel`. */
  name?: string | undefined;
  /** Default true. */
  visible?: boolean | undefined;
  /**
   * The rows or columns along the parent's axis, within the limits: a number, `"content"` for as many as the content
   * takes, or a share of the parent's inner size such as `"30%"`, which is rounded down.
   */
  size?: number | "content" | `${number}%` | undefined;
  /** This panel's share of the room that fixed sizes leave. Default 1. */
  weight?: number | undefined;
  /** In a `flex` split, its share of the spare room. Default: its `weight` if it has been given one, and otherwise 0. */
  grow?: number | undefined;
  /** In a `flex` split, how readily it gives way when room is short. With 0 it never does. Default 1. */
  shrink?: number | undefined;
  /** In a `flex` split, its rows with the border: a number, or a share of the split's inner height such as `"30%"`. */
  height?: number | `${number}%` | undefined;
  /** In a `flex` split, its columns with the border: a number, or a share of the split's inner width such as `"30%"`. */
  width?: number | `${number}%` | undefined;
  /** In a `flex` split, where it sits across the axis. Default: the split's `alignChildren`. */
  alignSelf?: CrossAlign | undefined;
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
  /** Blank cells outside the border: on all sides, or by side. */
  margin?: number | Partial<Insets> | undefined;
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
  /** Called with the inner size after the first layout and whenever that size changes, before the frame is drawn. */
  onResize?: ((height: number, width: number) => void) | undefined;
  /** What a screen reader calls this panel. Default: its title or its label. */
  description?: string | undefined;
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
  /**
   * With `scroll`, starts at the end and stays there as children come and grow, unless it has been scrolled back. A flex
   * split without `scroll` shows the end of its children when they do not fit.
   */
  follow?: boolean | undefined;
  /** With `scroll`, keeps the last column or row for a scrollbar. Default true. */
  scrollbar?: boolean | undefined;
  /** With `scroll`, called with the first row or column in view, from 1, whenever that changes. */
  onScroll?: ((position: number) => void) | undefined;
  /** Where the room goes that the children leave along the axis. Default `"start"`. */
  justify?: Justify | undefined;
  /** Where the children sit across the axis. Except with `"stretch"`, the default, each has the size of its content. */
  alignChildren?: CrossAlign | undefined;
  /** In a horizontal split, starts a new row with each child that does not fit. With `flex`, a vertical one wraps too. */
  wrapChildren?: boolean | undefined;
  /**
   * Lays the children out as CSS flexbox does. Each starts at its `size`, its `width` or `height`, or else the size of
   * its content, and then follows its `grow` and `shrink`. The split shows even when it is empty.
   */
  flex?: boolean | undefined;
  /** With `flex` and `wrapChildren`, the blank rows or columns between the lines of children. Default: `gap`. */
  crossGap?: number | undefined;
  /** With `flex`, starts at the right or at the bottom. It has no effect with `scroll`. */
  reverseChildren?: boolean | undefined;
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

function checkedInsets(given: number | Partial<Insets>, name: string): Insets {
  const sides = typeof given === "object" ? given : { top: given, right: given, bottom: given, left: given };
  knownOptions(name, sides, Object.keys(NO_INSETS));
  const side = (which: keyof Insets) => whole(name, sides[which] ?? 0, 0);
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

/** A size as the layout reads it. */
export type Size = number | "content" | { percent: number };

function checkedSize(size: unknown, name: string): Size {
  if (typeof size !== "string") return whole(name, size, 0);
  if (size === "content") return size;
  if (!/^\d+(\.\d+)?%$/.test(size)) throw invalid(name, size, 'a number or "content", or a percentage such as "30%"');
  return { percent: aNumber(`${name} in percent`, Number.parseFloat(size), 0, 100) };
}

function checkedLength(length: unknown, name: string): Size {
  if (typeof length === "string" && !/^\d+(\.\d+)?%$/.test(length))
    throw invalid(name, length, 'a number, or a percentage such as "30%"');
  return checkedSize(length, name);
}

const CROSS_ALIGNS = ["stretch", "start", "center", "end"] as const;

const least = () => option.number(undefined, "layout", { min: 0, whole: true });
const most = () => option.number(Infinity, "layout", { min: 0, max: Infinity, whole: true });

/** The rules of `WidgetOptions`. */
export const WIDGET_RULES = {
  name: option.string(undefined, "nothing"),
  visible: option.flag(true, "layout"),
  size: option.custom(undefined, "layout", checkedSize),
  weight: option.number(1, "layout", { min: 0, max: 1e9 }),
  grow: option.number(undefined, "layout", { min: 0, max: 1e9 }),
  shrink: option.number(1, "layout", { min: 0, max: 1e9 }),
  height: option.custom(undefined, "layout", checkedLength),
  width: option.custom(undefined, "layout", checkedLength),
  alignSelf: option.oneOf<CrossAlign | undefined>(undefined, "layout", CROSS_ALIGNS),
  minHeight: least(),
  maxHeight: most(),
  minWidth: least(),
  maxWidth: most(),
  sizeMode: option.oneOf("outer", "layout", ["outer", "inner"]),
  border: option.custom(undefined, "layout", (border: BorderOptions) => checkedBorder("border", border)),
  padding: option.custom(undefined, "layout", checkedInsets),
  margin: option.custom(NO_INSETS, "layout", checkedInsets),
  attr: option.attr(),
  theme: option.custom(undefined, "paint", checkedFullTheme),
  focusable: option.flag(undefined as never, "paint") as OptionRule<boolean | "onRequest" | undefined>,
  keys: option.custom(undefined, "nothing", (keys: KeyBindings) => Object.fromEntries(checkedBindings(keys))),
  onEvent: option.handler<WidgetOptions["onEvent"]>(),
  onFocus: option.handler<WidgetOptions["onFocus"]>(),
  onBlur: option.handler<WidgetOptions["onBlur"]>(),
  onResize: option.handler<WidgetOptions["onResize"]>(),
  description: option.string(undefined, "nothing"),
} satisfies Record<keyof WidgetOptions, OptionRule<unknown>>;

/** The rules of all the options of `Panel`. */
export const PANEL_RULES = {
  ...WIDGET_RULES,
  content: option.callback<((view: never) => void) | undefined>(undefined, "paint"),
  children: option.custom(undefined, "state", (children: readonly object[], name) => anArray(name, children)),
  cache: option.flag(false, "paint"),
  clearContent: option.flag(true, "paint"),
  orientation: option.oneOf<Orientation | undefined>(undefined, "layout", ["horizontal", "vertical"]),
  splitRatio: option.number(undefined, "layout", { min: 0, max: 1 }),
  sharedBorders: option.flag(false, "layout"),
  draggable: option.flag(false, "nothing"),
  gap: option.number(0, "layout", { min: 0, whole: true }),
  scroll: option.flag(false, "layout"),
  follow: option.flag(false, "layout"),
  scrollbar: option.flag(true, "layout"),
  onScroll: option.handler<LayoutOptions["onScroll"]>(),
  justify: option.oneOf<Justify>("start", "layout", ["start", "center", "end", "between", "around", "evenly"]),
  alignChildren: option.oneOf<CrossAlign>("stretch", "layout", CROSS_ALIGNS),
  wrapChildren: option.flag(false, "layout"),
  flex: option.flag(false, "layout"),
  crossGap: option.number(undefined, "layout", { min: 0, whole: true }),
  reverseChildren: option.flag(false, "layout"),
} satisfies Record<keyof LayoutOptions | "content" | "children", OptionRule<unknown>>;

/** The values of the options in a table of rules, checked and with their defaults. */
export type OptionValues<Rules> = {
  [Name in keyof Rules]: Rules[Name] extends OptionRule<infer Value> ? Value : never;
};

export type PanelValues = OptionValues<typeof PANEL_RULES>;

export const defaultsOf = <Rules extends Record<string, OptionRule<unknown>>>(rules: Rules): OptionValues<Rules> =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, rule.default])) as OptionValues<Rules>;

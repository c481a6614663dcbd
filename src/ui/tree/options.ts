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
 * How a split positions its children along its axis. `"between"` puts the free space between the children. `"around"`
 * gives each child the same space on both sides. `"evenly"` makes the spaces at the ends as large as those between the
 * children.
 */
export type Justify = "start" | "center" | "end" | "between" | "around" | "evenly";

/** How a split aligns its children on the cross axis, which is perpendicular to its `orientation`. */
export type CrossAlign = "stretch" | "start" | "center" | "end";

/** The options that every panel and widget takes. */
export interface WidgetOptions {
  /** A name by which `getPanel` finds this panel. */
  name?: string | undefined;
  /** Whether the panel is shown. A hidden panel takes no space. Default true. */
  visible?: boolean | undefined;
  /**
   * The panel's size along its parent's axis. Use a number of rows or columns, `"content"` to fit the content, or a
   * percentage of the parent's inner size such as `"30%"`. A percentage is rounded down. The minimum and maximum sizes
   * still apply.
   */
  size?: number | "content" | `${number}%` | undefined;
  /** The panel's share of the space that remains after the fixed-size panels are placed. Default 1. */
  weight?: number | undefined;
  /** In a `flex` split, the panel's share of the free space. Default: `weight` if that is set, and otherwise 0. */
  grow?: number | undefined;
  /**
   * In a `flex` split, how much the panel shrinks relative to its siblings when space is short. With 0 it never
   * shrinks. Default 1.
   */
  shrink?: number | undefined;
  /**
   * In a `flex` split, the panel's height including its border. Use a number of rows, or a percentage of the split's
   * inner height such as `"30%"`.
   */
  height?: number | `${number}%` | undefined;
  /**
   * In a `flex` split, the panel's width including its border. Use a number of columns, or a percentage of the split's
   * inner width such as `"30%"`.
   */
  width?: number | `${number}%` | undefined;
  /** In a `flex` split, the panel's alignment on the cross axis. Default: the split's `alignChildren`. */
  alignSelf?: CrossAlign | undefined;
  /** The minimum height, in rows. Default 1. */
  minHeight?: number | undefined;
  /** The maximum height, in rows. Default `Infinity`. */
  maxHeight?: number | undefined;
  /** The minimum width, in columns. Default 1. */
  minWidth?: number | undefined;
  /** The maximum width, in columns. Default `Infinity`. */
  maxWidth?: number | undefined;
  /**
   * Whether the minimum and maximum sizes include the border and the padding (`"outer"`, the default) or exclude them
   * (`"inner"`).
   */
  sizeMode?: "outer" | "inner" | undefined;
  /** Draws a border around the panel. Use `{}` for the default border. */
  border?: BorderOptions | undefined;
  /** Blank cells inside the border. Use a number for all sides, or an object to set each side. */
  padding?: number | Partial<Insets> | undefined;
  /** Blank cells outside the border. Use a number for all sides, or an object to set each side. */
  margin?: number | Partial<Insets> | undefined;
  /** The base attributes for everything in the panel, such as a background colour. */
  attr?: Attr | undefined;
  /**
   * Draws the panel's content as a terminal with this theme would. The default colours and the 16 named colours come
   * from the theme.
   */
  theme?: Theme | undefined;
  /** Whether Tab and a click can focus the panel. By default, widgets that handle keys are focusable. */
  focusable?: boolean | undefined;
  /** Handlers for the keys that reach this panel. They take priority over the widget's built-in keys. */
  keys?: KeyBindings | undefined;
  /**
   * Called with each key, paste and mouse event that reaches this panel. Return `true` to stop the event from going
   * further.
   */
  onEvent?: ((event: InputEvent) => unknown) | undefined;
  /** Called when the focus enters this panel or a panel inside it. It may be async. */
  onFocus?: (() => void) | undefined;
  /** Called when the focus has left this panel and the panels inside it. It may be async. */
  onBlur?: (() => void) | undefined;
  /** Called with the inner size after the first layout and whenever that size changes, before the frame is drawn. */
  onResize?: ((height: number, width: number) => void) | undefined;
  /** The name that a screen reader uses for this panel. Default: the panel's title or label. */
  description?: string | undefined;
}

/** The options of `Panel` that say how it is drawn and divided. */
export interface LayoutOptions extends WidgetOptions {
  /**
   * Caches what `content` draws. `content` then runs only after `invalidate()` or a new layout, instead of for every
   * frame.
   */
  cache?: boolean | undefined;
  /** Blanks the area before `content` runs. Default true. */
  clearContent?: boolean | undefined;
  /** The direction in which a split arranges its children. Default `"vertical"`. */
  orientation?: Orientation | undefined;
  /** In a split with two children, the fraction of the space that the first child gets, from 0 to 1. Default 0.5. */
  splitRatio?: number | undefined;
  /**
   * Merges the adjacent borders of neighbouring panels into one line, with junction characters. This also applies to
   * nested splits.
   */
  sharedBorders?: boolean | undefined;
  /** Lets the user resize the children by dragging the lines between them with the mouse. */
  draggable?: boolean | undefined;
  /** The blank rows or columns between the children. Default 0. */
  gap?: number | undefined;
  /**
   * Makes the split scroll along its axis, and gives each child the size of its content. The split scrolls to keep the
   * focused widget visible. Users can also scroll it with the mouse wheel and the keyboard.
   */
  scroll?: boolean | undefined;
  /**
   * With `scroll`, starts at the end and stays there as children are added or grow, unless the user has scrolled back.
   * In a flex split without `scroll`, shows the end of the children when they do not fit.
   */
  follow?: boolean | undefined;
  /** With `scroll`, reserves the last column or row for a scrollbar. Default true. */
  scrollbar?: boolean | undefined;
  /**
   * With `scroll`, called when the scroll position changes, with the number of the first visible row or column (from
   * 1).
   */
  onScroll?: ((position: number) => void) | undefined;
  /** How the children are positioned along the split's axis when they do not fill it. Default `"start"`. */
  justify?: Justify | undefined;
  /**
   * How the children are aligned on the cross axis. Default `"stretch"`. With any other value, each child has the size
   * of its content.
   */
  alignChildren?: CrossAlign | undefined;
  /** In a horizontal split, moves a child that does not fit to a new row. With `flex`, a vertical split wraps too. */
  wrapChildren?: boolean | undefined;
  /**
   * Lays out the children as CSS flexbox does. A child's base size is its `size`, its `width` or `height`, or else the
   * size of its content. Its `grow` and `shrink` then adjust that size. A flex split is shown even when it is empty.
   */
  flex?: boolean | undefined;
  /** With `flex` and `wrapChildren`, the blank rows or columns between the lines of children. Default: `gap`. */
  crossGap?: number | undefined;
  /**
   * With `flex`, places the children in reverse order, starting at the right or at the bottom. It has no effect with
   * `scroll`.
   */
  reverseChildren?: boolean | undefined;
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

function checkedInsets(given: number | Partial<Insets>, name: string): Insets {
  const sides = typeof given === "object" ? given : { top: given, right: given, bottom: given, left: given };
  knownOptions(name, sides, Object.keys(NO_INSETS));
  const side = (which: keyof Insets) => whole(name, sides[which] ?? 0, 0);
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

/** A `size` option in the parsed form that layout uses. */
export type Size = number | "content" | { percent: number };

export const PERCENTAGE = /^\d+(\.\d+)?%$/;

function checkedSize(size: unknown, name: string): Size {
  if (typeof size !== "string") return whole(name, size, 0);
  if (size === "content") return size;
  if (!PERCENTAGE.test(size)) throw invalid(name, size, 'a number or "content", or a percentage such as "30%"');
  return { percent: aNumber(`${name} in percent`, Number.parseFloat(size), 0, 100) };
}

function checkedLength(length: unknown, name: string): Size {
  if (typeof length === "string" && !PERCENTAGE.test(length))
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

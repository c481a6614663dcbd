// Turns the props of Box, which are ink's, into the options of a flex split.

import { aNumber, invalid, lookUp, oneOf } from "../base/check.js";
import type { Insets } from "../draw/geometry.js";
import { PERCENTAGE } from "../ui/tree/options.js";
import type { PanelOptions } from "../ui/tree/panel.js";
import { BORDER_PROPS, type BorderProps, borderOptions } from "./border-props.js";
import { checkPropNames, type InkColor, parseColor } from "./style-props.js";

/** The props of `Box`. Apart from `scroll` and `follow`, they have the names and the meaning that they have in ink. */
export interface BoxProps extends BorderProps {
  /** The axis of the children. Default `"row"`. */
  flexDirection?: "row" | "column" | "row-reverse" | "column-reverse" | undefined;
  /** The Box's share of the free space. Default 0. */
  flexGrow?: number | undefined;
  /** How much the Box shrinks relative to its siblings when space is short. Default 1. */
  flexShrink?: number | undefined;
  /** The Box's size along the parent's axis before it grows or shrinks, in cells or as a percentage. */
  flexBasis?: number | string | undefined;
  /** Whether children that do not fit start a new line. */
  flexWrap?: "nowrap" | "wrap" | undefined;
  /** How the children are positioned along the main axis when they do not fill it. */
  justifyContent?: "flex-start" | "center" | "flex-end" | "space-between" | "space-around" | "space-evenly" | undefined;
  /** How the children are aligned on the cross axis. Default `"stretch"`. */
  alignItems?: "flex-start" | "center" | "flex-end" | "stretch" | undefined;
  /** How this Box is aligned on its parent's cross axis. */
  alignSelf?: "auto" | "flex-start" | "center" | "flex-end" | "stretch" | undefined;
  /** Wrapped lines always sit at the start. */
  alignContent?: "flex-start" | undefined;
  /** The width: a number of columns, or a percentage of the parent's inner width. */
  width?: number | string | undefined;
  /** The height: a number of rows, or a percentage of the parent's inner height. */
  height?: number | string | undefined;
  /** The minimum width, in columns. */
  minWidth?: number | undefined;
  /** The maximum width, in columns. */
  maxWidth?: number | undefined;
  /** The minimum height, in rows. */
  minHeight?: number | undefined;
  /** The maximum height, in rows. */
  maxHeight?: number | undefined;
  /** Sets both `rowGap` and `columnGap`. */
  gap?: number | undefined;
  /** Blank rows between the children. */
  rowGap?: number | undefined;
  /** Blank columns between the children. */
  columnGap?: number | undefined;
  /** Blank cells outside the border, on all sides. */
  margin?: number | undefined;
  /** The margin on the left and the right. */
  marginX?: number | undefined;
  /** The margin at the top and the bottom. */
  marginY?: number | undefined;
  /** The margin on the top side. */
  marginTop?: number | undefined;
  /** The margin on the right side. */
  marginRight?: number | undefined;
  /** The margin on the bottom side. */
  marginBottom?: number | undefined;
  /** The margin on the left side. */
  marginLeft?: number | undefined;
  /** Blank cells inside the border, on all sides. */
  padding?: number | undefined;
  /** The padding on the left and the right. */
  paddingX?: number | undefined;
  /** The padding at the top and the bottom. */
  paddingY?: number | undefined;
  /** The padding on the top side. */
  paddingTop?: number | undefined;
  /** The padding on the right side. */
  paddingRight?: number | undefined;
  /** The padding on the bottom side. */
  paddingBottom?: number | undefined;
  /** The padding on the left side. */
  paddingLeft?: number | undefined;
  /** `"none"` hides the Box. */
  display?: "flex" | "none" | undefined;
  /** A Box is always placed by its parent. */
  position?: "relative" | "static" | undefined;
  /** Sets both `overflowX` and `overflowY`. */
  overflow?: "visible" | "hidden" | undefined;
  /** Children are clipped with either value. */
  overflowX?: "visible" | "hidden" | undefined;
  /** Children are clipped with either value. With `"hidden"`, the Box may shrink below the height of its content. */
  overflowY?: "visible" | "hidden" | undefined;
  /** The colour inside the border. */
  backgroundColor?: InkColor | undefined;
  /**
   * Makes the Box scroll along `flexDirection`. It scrolls to keep the focused widget visible. Users can also scroll it
   * with the mouse wheel and the keyboard.
   */
  scroll?: boolean | undefined;
  /** With `scroll`, stays at the end as children are added or grow, unless the user has scrolled back. */
  follow?: boolean | undefined;
  /** What a screen reader calls the Box. */
  "aria-label"?: string | undefined;
  /** Accepted, and has no effect. */
  "aria-hidden"?: boolean | undefined;
  /** Accepted, and has no effect. */
  "aria-role"?: string | undefined;
  /** Accepted, and has no effect. */
  "aria-state"?: Readonly<Record<string, boolean | undefined>> | undefined;
}

// biome-ignore format: a list
const PROPS = new Set([
  "flexDirection", "flexGrow", "flexShrink", "flexBasis", "flexWrap", "justifyContent", "alignItems", "alignSelf",
  "alignContent", "width", "height", "minWidth", "maxWidth", "minHeight", "maxHeight", "gap", "rowGap", "columnGap",
  "margin", "marginX", "marginY", "marginTop", "marginRight", "marginBottom", "marginLeft", "padding", "paddingX",
  "paddingY", "paddingTop", "paddingRight", "paddingBottom", "paddingLeft", "display", "position", "overflow",
  "overflowX", "overflowY", "backgroundColor", "scroll", "follow", "aria-label", "aria-hidden", "aria-role",
  "aria-state",
  ...BORDER_PROPS,
]);

/** Unsupported props that are still accepted with the value 0, which has no effect. */
const OFFSETS = ["top", "right", "bottom", "left", "contentOffsetX", "contentOffsetY"];
const PROPS_AND_OFFSETS = new Set([...PROPS, ...OFFSETS]);

const DIRECTIONS = ["row", "column", "row-reverse", "column-reverse"] as const;
const ALIGNS = { "flex-start": "start", center: "center", "flex-end": "end", stretch: "stretch" } as const;
const JUSTIFICATIONS = {
  "flex-start": "start",
  center: "center",
  "flex-end": "end",
  "space-between": "between",
  "space-around": "around",
  "space-evenly": "evenly",
} as const;

type NumberProp = { [Name in keyof BoxProps]-?: number extends BoxProps[Name] ? Name : never }[keyof BoxProps];

function numberOf(props: BoxProps, name: NumberProp): number | undefined {
  const value = props[name] ?? undefined;
  return value === undefined ? value : aNumber(name, value, 0, name.startsWith("max") ? Infinity : 1e9);
}

function lengthOf(props: BoxProps, name: "width" | "height" | "flexBasis"): number | `${number}%` | undefined {
  const value = props[name];
  // A size that is worked out from the window's may go below 0 in a small window.
  if (typeof value === "number" && value < 0) return 0;
  if (typeof value !== "string") return numberOf(props, name);
  if (value === "auto") return undefined;
  if (PERCENTAGE.test(value) && Number.parseFloat(value) <= 100) return value as `${number}%`;
  throw invalid(name, value, 'a number, or a percentage from "0%" to "100%"');
}

function insetsOf(props: BoxProps, name: "margin" | "padding"): Insets | undefined {
  const [all, x, y, top, right, bottom, left] = INSET_PROPS[name].map((prop) => numberOf(props, prop));
  if ((all ?? x ?? y ?? top ?? right ?? bottom ?? left) === undefined) return undefined;
  const [across, down] = [x ?? all ?? 0, y ?? all ?? 0];
  return { top: top ?? down, right: right ?? across, bottom: bottom ?? down, left: left ?? across };
}

const INSET_PROPS = {
  margin: ["margin", "marginX", "marginY", "marginTop", "marginRight", "marginBottom", "marginLeft"],
  padding: ["padding", "paddingX", "paddingY", "paddingTop", "paddingRight", "paddingBottom", "paddingLeft"],
} as const;

function checkProps(props: BoxProps): void {
  const hasOffset = OFFSETS.some((name) => Reflect.get(props, name));
  checkPropNames("Box", props, hasOffset ? PROPS : PROPS_AND_OFFSETS);
  if (props.position) oneOf("position", props.position, ["relative", "static"]);
  if (props.alignContent) oneOf("alignContent", props.alignContent, ["flex-start"]);
  if (props.display) oneOf("display", props.display, ["flex", "none"]);
  if (props.flexWrap) oneOf("flexWrap", props.flexWrap, props.scroll ? ["nowrap"] : ["nowrap", "wrap"]);
  for (const name of ["overflow", "overflowX", "overflowY"] as const)
    if (props[name]) oneOf(name, props[name], ["visible", "hidden"]);
  if (props.scroll && props.flexDirection?.endsWith("-reverse"))
    throw invalid("flexDirection", props.flexDirection, '"row" or "column" in a Box that scrolls');
}

/** The options of the split that shows a `Box`. An option that the props leave at its default is absent. */
export function boxOptions(props: BoxProps): PanelOptions {
  checkProps(props);
  const direction = oneOf("flexDirection", props.flexDirection ?? "row", DIRECTIONS);
  const isRow = direction.startsWith("row");
  const options: PanelOptions = { flex: true, orientation: isRow ? "horizontal" : "vertical" };
  const set = <Name extends keyof PanelOptions>(name: Name, value: PanelOptions[Name]) => {
    if (value !== undefined && value !== null) options[name] = value;
  };
  if (direction.endsWith("-reverse")) options.reverseChildren = true;
  if (props.display === "none") options.visible = false;
  if (props.justifyContent) options.justify = lookUp("justifyContent", props.justifyContent, JUSTIFICATIONS);
  if (props.alignItems) options.alignChildren = lookUp("alignItems", props.alignItems, ALIGNS);
  if (props.alignSelf && props.alignSelf !== "auto") options.alignSelf = lookUp("alignSelf", props.alignSelf, ALIGNS);
  const gap = numberOf(props, "gap");
  const rowGap = numberOf(props, "rowGap") ?? gap;
  const columnGap = numberOf(props, "columnGap") ?? gap;
  set("gap", isRow ? columnGap : rowGap);
  if (props.flexWrap === "wrap") {
    options.wrapChildren = true;
    options.crossGap = (isRow ? rowGap : columnGap) ?? 0;
  }
  set("grow", numberOf(props, "flexGrow"));
  set("shrink", numberOf(props, "flexShrink"));
  set("size", lengthOf(props, "flexBasis"));
  set("width", lengthOf(props, "width"));
  set("height", lengthOf(props, "height"));
  if ((props.overflowY ?? props.overflow) === "hidden") options.minHeight = 0;
  for (const name of ["minWidth", "maxWidth", "minHeight", "maxHeight"] as const) set(name, numberOf(props, name));
  set("margin", insetsOf(props, "margin"));
  const bg = parseColor("backgroundColor", props.backgroundColor);
  if (bg !== undefined) options.attr = { bg };
  set("border", borderOptions(props, bg !== undefined));
  // Without a padding of its own, a border would get that of the look.
  set("padding", insetsOf(props, "padding") ?? (options.border && 0));
  set("scroll", props.scroll);
  set("follow", props.follow);
  set("description", props["aria-label"]);
  return options;
}

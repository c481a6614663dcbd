// Turns the border props of Box, which are ink's, into the border of a panel.
import { lookUp } from "../base/check.js";
import type { BoxFormat } from "../draw/formats.js";
import type { BorderOptions } from "../draw/options.js";
import type { Attr } from "../style/attr.js";
import { type InkColor, parseColor } from "./style-props.js";

/** @inline */
type BorderStyleName = "single" | "double" | "round" | "bold" | "singleDouble" | "doubleSingle" | "classic" | "arrow";

/** @inline */
type BorderCharacters = Readonly<
  Record<"topLeft" | "top" | "topRight" | "right" | "bottomRight" | "bottom" | "bottomLeft" | "left", string>
>;

/** The props of `Box` that describe its border. */
export interface BorderProps {
  /** Draws a border, in a style or with characters of your own. */
  borderStyle?: BorderStyleName | BorderCharacters | undefined;
  /** The colour of the border. */
  borderColor?: InkColor | undefined;
  /** Makes the border fainter. */
  borderDimColor?: boolean | undefined;
  /** The colour behind the border. */
  borderBackgroundColor?: InkColor | undefined;
  /** Whether the border has its top side. Default true. */
  borderTop?: boolean | undefined;
  /** The colour of the top side. */
  borderTopColor?: InkColor | undefined;
  /** Makes the top side fainter. */
  borderTopDimColor?: boolean | undefined;
  /** The colour behind the top side. */
  borderTopBackgroundColor?: InkColor | undefined;
  /** Whether the border has its right side. Default true. */
  borderRight?: boolean | undefined;
  /** The colour of the right side. */
  borderRightColor?: InkColor | undefined;
  /** Makes the right side fainter. */
  borderRightDimColor?: boolean | undefined;
  /** The colour behind the right side. */
  borderRightBackgroundColor?: InkColor | undefined;
  /** Whether the border has its bottom side. Default true. */
  borderBottom?: boolean | undefined;
  /** The colour of the bottom side. */
  borderBottomColor?: InkColor | undefined;
  /** Makes the bottom side fainter. */
  borderBottomDimColor?: boolean | undefined;
  /** The colour behind the bottom side. */
  borderBottomBackgroundColor?: InkColor | undefined;
  /** Whether the border has its left side. Default true. */
  borderLeft?: boolean | undefined;
  /** The colour of the left side. */
  borderLeftColor?: InkColor | undefined;
  /** Makes the left side fainter. */
  borderLeftDimColor?: boolean | undefined;
  /** The colour behind the left side. */
  borderLeftBackgroundColor?: InkColor | undefined;
}

const SIDES = [
  ["top", "Top"],
  ["right", "Right"],
  ["bottom", "Bottom"],
  ["left", "Left"],
] as const;

export const BORDER_PROPS: readonly string[] = ["", ...SIDES.map(([, side]) => side)].flatMap((side) =>
  [side ? "" : "Style", "Color", "DimColor", "BackgroundColor"].map((part) => `border${side}${part}`),
);

/** The characters of each style, clockwise from the top left corner. */
const STYLES: Record<BorderStyleName, string> = {
  single: "┌─┐│┘─└│",
  double: "╔═╗║╝═╚║",
  round: "╭─╮│╯─╰│",
  bold: "┏━┓┃┛━┗┃",
  singleDouble: "╓─╖║╜─╙║",
  doubleSingle: "╒═╕│╛═╘│",
  classic: "+-+|+-+|",
  arrow: "↘↓↙←↖↑↗→",
};

function formatOf(style: BorderStyleName | BorderCharacters, props: BorderProps): Partial<BoxFormat> {
  const [tl, t, tr, r, br, b, bl, l] =
    typeof style === "object"
      ? [
          style.topLeft,
          style.top,
          style.topRight,
          style.right,
          style.bottomRight,
          style.bottom,
          style.bottomLeft,
          style.left,
        ]
      : lookUp("borderStyle", style, STYLES);
  const [top, right, bottom, left] = SIDES.map(([, side]) => props[`border${side}`] !== false);
  return {
    t: top ? t : "",
    r: right ? r : "",
    b: bottom ? b : "",
    l: left ? l : "",
    tl: top && left ? tl : "",
    tr: top && right ? tr : "",
    bl: bottom && left ? bl : "",
    br: bottom && right ? br : "",
  };
}

function attrOf(props: BorderProps, side: "" | (typeof SIDES)[number][1]): Attr | undefined {
  const fg = parseColor(`border${side}Color`, props[`border${side}Color`]);
  const bg = parseColor(`border${side}BackgroundColor`, props[`border${side}BackgroundColor`]);
  const dim = props[`border${side}DimColor`] ?? undefined;
  if (fg === undefined && bg === undefined && dim === undefined) return undefined;
  return { fg, bg, dim: dim === undefined ? dim : Boolean(dim) };
}

/**
 * The border that the props ask for, if any. `hasBackground` says that the Box has a colour, which stops at the border.
 */
export function borderOptions(props: BorderProps, hasBackground: boolean): BorderOptions | undefined {
  if (!props.borderStyle) return undefined;
  const border: BorderOptions = { format: formatOf(props.borderStyle, props), attr: attrOf(props, "") };
  if (hasBackground) border.attr = { ...border.attr, bg: border.attr?.bg ?? "default" };
  for (const [name, side] of SIDES) {
    const attr = attrOf(props, side);
    if (attr) border.sideAttrs = { ...border.sideAttrs, [name]: attr };
  }
  return border;
}

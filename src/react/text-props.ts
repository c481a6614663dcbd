// Turns the props of Text, which are ink's, into the options of a Label and into styles for nested text.
import { lookUp } from "../base/check.js";
import type { Attr } from "../style/attr.js";
import type { LabelWidgetOptions } from "../ui/widgets/text/label.js";
import { checkPropNames, colorCode, type InkColor, parseColor } from "./style-props.js";

/** The props of `Text`. They have the names and the meaning that they have in ink. */
export interface TextProps {
  /** The colour of the text. */
  color?: InkColor | undefined;
  /** The colour behind the text. */
  backgroundColor?: InkColor | undefined;
  /** Fainter text. */
  dimColor?: boolean | undefined;
  /** Heavier text. */
  bold?: boolean | undefined;
  /** Slanted text. */
  italic?: boolean | undefined;
  /** A line under the text. */
  underline?: boolean | undefined;
  /** A line through the text. */
  strikethrough?: boolean | undefined;
  /** Swaps the two colours. */
  inverse?: boolean | undefined;
  /**
   * How to handle a line that is too long. Default `"wrap"`, which wraps between words. Only the value on the outermost
   * `Text` applies.
   */
  wrap?: "wrap" | "hard" | "truncate" | "truncate-end" | "truncate-middle" | "truncate-start" | undefined;
  /** What a screen reader calls the text. */
  "aria-label"?: string | undefined;
  /** Accepted, and has no effect. */
  "aria-hidden"?: boolean | undefined;
}

const WRAP_MODES = {
  wrap: "word",
  hard: "hard",
  truncate: "truncateEnd",
  "truncate-end": "truncateEnd",
  "truncate-middle": "truncateMiddle",
  "truncate-start": "truncateStart",
} as const;

/** Each prop that is on or off, with its attribute and the codes that start and end it. */
const SWITCHES = [
  { prop: "dimColor", attribute: "dim", on: "2", off: "22" },
  { prop: "bold", attribute: "bold", on: "1", off: "22" },
  { prop: "italic", attribute: "italic", on: "3", off: "23" },
  { prop: "underline", attribute: "underline", on: "4", off: "24" },
  { prop: "strikethrough", attribute: "strikethrough", on: "9", off: "29" },
  { prop: "inverse", attribute: "reverse", on: "7", off: "27" },
] as const;

const PROPS = new Set([
  ...SWITCHES.map(({ prop }) => prop),
  ...["color", "backgroundColor", "wrap", "aria-label", "aria-hidden", "children", "ref"],
]);

function attrOf(props: TextProps): Attr | undefined {
  const fg = parseColor("color", props.color);
  const bg = parseColor("backgroundColor", props.backgroundColor);
  let attr: Attr | undefined = fg === undefined && bg === undefined ? undefined : { fg, bg };
  for (const { prop, attribute } of SWITCHES) {
    if (!props[prop]) continue;
    attr ??= {};
    attr[attribute] = true;
  }
  return attr;
}

/**
 * The options of the Label that shows an outermost `Text`, apart from `text`. They include its colours and attributes.
 */
export function textOptions(props: TextProps): LabelWidgetOptions {
  checkPropNames("Text", props, PROPS);
  // An empty Text takes no column.
  const options: LabelWidgetOptions = { minWidth: 0 };
  const textAttr = attrOf(props);
  if (textAttr) options.textAttr = textAttr;
  if (props.wrap) options.wrapMode = lookUp("wrap", props.wrap, WRAP_MODES);
  if (props["aria-label"]) options.description = props["aria-label"];
  return options;
}

/** Wraps `text` in a style. Where nested text turns the same style off, the outer style is turned on again. */
function enclosed(text: string, on: string, off: string): string {
  const [start, end] = [`\x1b[${on}m`, `\x1b[${off}m`];
  return start + text.replaceAll(end, end + start) + end;
}

/** Applies the colours and attributes of a `Text` to `text`. Styles that are already inside `text` take priority. */
export function styledText(text: string, props: TextProps): string {
  checkPropNames("Text", props, PROPS);
  const fg = parseColor("color", props.color);
  const bg = parseColor("backgroundColor", props.backgroundColor);
  if (text === "") return text;
  let styled = text;
  if (fg !== undefined) styled = enclosed(styled, colorCode(fg, 30), "39");
  if (bg !== undefined) styled = enclosed(styled, colorCode(bg, 40), "49");
  for (const { prop, on, off } of SWITCHES) if (props[prop]) styled = enclosed(styled, on, off);
  return styled;
}

import type { Look } from "../../../draw/look.js";
import { type Attr, option, TextTools } from "../../kit/index.js";
import type { RowOptions } from "../bars/bar.js";

/** The options that `TabStrip` and `ButtonBar` share. `padding` defaults to 1. */
export interface StripOptions extends RowOptions {
  /** The text before each label. The default comes from the look, and is usually `"["`. */
  prefix?: string | undefined;
  /** The text after each label. The default comes from the look, and is usually `"]"`. */
  postfix?: string | undefined;
  /** The attributes of the selected item. */
  selectedAttr?: Attr | undefined;
}

export const stripRules = () => ({
  prefix: option.string(undefined, "layout"),
  postfix: option.string(undefined, "layout"),
  padding: option.number(1, "layout", { min: 0, whole: true }),
  selectedAttr: option.attr(),
});

/** An item's text, and its columns counted from 0 along the whole strip. The end is exclusive. */
export interface Placed {
  text: string;
  start: number;
  end: number;
}

/** Puts labels in brackets, side by side. */
export function place(
  labels: readonly string[],
  options: { prefix: string | undefined; postfix: string | undefined; padding: number },
  tools: TextTools,
  kind: "button" | "tab",
): Placed[] {
  const { prefix = tools.mark(`${kind}Start`), postfix = tools.mark(`${kind}End`), padding } = options;
  let end = -padding;
  return labels.map((label) => {
    const text = prefix + TextTools.oneLine(label) + postfix;
    const start = end + padding;
    end = start + tools.width(text);
    return { text, start, end };
  });
}

export const indexAt = (placed: readonly Placed[], x: number): number =>
  placed.findIndex(({ start, end }) => x >= start && x < end);

/** Returns the attributes for a button when the `buttonAttr` option is not set. */
export function buttonAttrOf(
  look: Look,
  state: { isSelected: boolean; isActive: boolean; isHovered: boolean },
): Attr | undefined {
  if (state.isSelected && state.isActive) return look.selectedButton ?? look.selection;
  if (state.isHovered) return { ...look.button, ...look.hover, bold: true };
  if (!state.isSelected) return look.button;
  return look.button ? { ...look.button, ...look.accent, bold: true } : look.inactiveSelection;
}

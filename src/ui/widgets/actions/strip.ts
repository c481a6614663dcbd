import { type Attr, option, TextTools } from "../../kit/index.js";
import type { RowOptions } from "../bars/bar.js";

/** What `TabStrip` and `ButtonBar` have in common. `padding` defaults to 1. */
export interface StripOptions extends RowOptions {
  /** Before each label. Default `"["`. */
  prefix?: string | undefined;
  /** After each label. Default `"]"`. */
  postfix?: string | undefined;
  /** The attributes of the selected item. */
  selectedAttr?: Attr | undefined;
}

export const stripRules = () => ({
  prefix: option.string("[", "layout"),
  postfix: option.string("]", "layout"),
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
  { prefix, postfix, padding }: { prefix: string; postfix: string; padding: number },
  tools: TextTools,
): Placed[] {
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

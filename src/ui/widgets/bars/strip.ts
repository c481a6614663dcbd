import { aString, whole } from "../../../base/check.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { oneLine } from "../../../text/measure.js";
import type { RowOptions } from "./bar.js";

/** What `TabStrip` and `ButtonBar` have in common. `padding` defaults to 1. */
export interface StripOptions extends RowOptions {
  /** Before each label. Default `"["`. */
  prefix?: string | undefined;
  /** After each label. Default `"]"`. */
  postfix?: string | undefined;
  /** The look of the selected item. */
  selectedAttr?: Attr | undefined;
}

export const STRIP_OPTIONS = ["prefix", "postfix", "padding", "selectedAttr"];

/** An item's text, and its columns counted from 0 along the whole strip. The end is exclusive. */
export interface Placed {
  text: string;
  start: number;
  end: number;
}

/** Labels in brackets, side by side. */
export class Strip {
  readonly selectedAttr: Attr | undefined;
  readonly #prefix: string;
  readonly #postfix: string;
  readonly #gap: number;

  constructor(options: StripOptions) {
    this.#prefix = aString("prefix", options.prefix ?? "[");
    this.#postfix = aString("postfix", options.postfix ?? "]");
    this.#gap = whole("padding", options.padding ?? 1, 0);
    this.selectedAttr = checkedAttr(options.selectedAttr);
  }

  place(labels: readonly string[], measure: (text: string) => number): Placed[] {
    let end = -this.#gap;
    return labels.map((label) => {
      const text = this.#prefix + oneLine(label) + this.#postfix;
      const start = end + this.#gap;
      end = start + measure(text);
      return { text, start, end };
    });
  }
}

export const indexAt = (placed: readonly Placed[], x: number): number =>
  placed.findIndex(({ start, end }) => x >= start && x < end);

import { aFlag, aString, invalid, knownOptions, limit, oneOf, whole } from "../../base/check.js";
import { clean, measure, strip } from "../../text/measure.js";
import { ALIGNS, type Align, pad, sub, subColumns, TRUNCATIONS, type Truncation, truncate } from "../../text/slice.js";
import type { WidthProfile } from "../../text/widths.js";
import { type WrapOptions, wrap } from "../../text/wrap.js";
import type { Core } from "../core.js";
import { queryWait, type WaitOptions } from "../input/wait.js";

/** How `text.truncate` cuts. */
export interface TruncateOptions {
  /** Which end of the text to cut off. Default `"right"`. */
  type?: Truncation | undefined;
  /** The text that marks the cut. Default `"…"`. */
  ellipsis?: string | undefined;
}

/**
 * Functions that measure and cut text. They work by grapheme, with the widths measured on this terminal. Styles and
 * links have no width, and an extracted piece keeps them. Tab stops are every 8 columns. Other control characters have
 * no width.
 */
export interface TextLayout {
  /** The columns that one line of text takes. */
  width(text: string): number;
  /** `text` without escape sequences. */
  strip(text: string): string;
  /** Pads `text` with spaces to `width` columns. Longer text is not cut. `align` defaults to `"left"`. */
  pad(text: string, width: number, align?: Align): string;
  /**
   * Truncates `text` to at most `width` columns. If text must be cut and `width` is not greater than the ellipsis's
   * width, the result is empty.
   */
  truncate(text: string, width: number, options?: TruncateOptions): string;
  /** Wraps `text` into lines of at most `width` columns. A glyph that is wider than `width` gets a line to itself. */
  wrap(text: string, width: number, options?: WrapOptions): string[];
  /**
   * Returns the graphemes from `first` to `last` (default -1), inclusive. Indexes start at 1, and negative indexes
   * count from the end.
   */
  sub(text: string, first: number, last?: number): string;
  /**
   * Returns the columns from `first` to `last`, counted as for `sub`. Half of a wide glyph becomes a space, or is
   * dropped with `pad: false`.
   */
  subColumns(text: string, first?: number, last?: number, options?: { pad?: boolean | undefined }): string;
  /** The width of East Asian ambiguous characters: 1 until it is measured or set. */
  getAmbiguousWidth(): number;
  /** Sets the width of ambiguous characters, box drawing among them. */
  setAmbiguousWidth(width: 1 | 2): void;
  /**
   * Measures the width of every class of character again, as `initialize` does. Resolves to the widths that then apply.
   */
  calibrate(options?: WaitOptions): Promise<WidthProfile>;
}

export function createTextLayout(core: Core): TextLayout {
  const { widths } = core;
  const checked = (text: string) => aString("text", text);
  return {
    width: (text) => measure(checked(text), widths),
    strip: (text) => strip(checked(text)),
    pad: (text, width, align = "left") =>
      pad(checked(text), whole("width", width), oneOf("alignment", align, ALIGNS), widths),
    truncate(text, width, options = {}) {
      knownOptions("text.truncate", options, ["type", "ellipsis"]);
      const { type = "right", ellipsis = "…" } = options;
      const mark = clean(aString("ellipsis", ellipsis), widths);
      return truncate(
        checked(text),
        limit("width", width, -Infinity),
        widths,
        oneOf("truncation", type, TRUNCATIONS),
        mark,
      );
    },
    wrap(text, width, options = {}) {
      knownOptions("text.wrap", options, ["mode", "firstWidth", "indent"]);
      const { mode = "word", firstWidth = width, indent = 0 } = options;
      return wrap(checked(text), limit("width", width, 1), widths, {
        mode: oneOf("wrap mode", mode, ["word", "hard"]),
        firstWidth: limit("firstWidth", firstWidth),
        indent: whole("indent", indent, 0),
      });
    },
    sub: (text, first, last = -1) => sub(checked(text), whole("index", first), limit("index", last, -Infinity), widths),
    subColumns(text, first = 1, last = Infinity, options) {
      if (options !== undefined) knownOptions("text.subColumns", options, ["pad"]);
      const ends = [whole("column", first), limit("column", last, -Infinity)];
      if (ends.includes(0))
        throw invalid("column", 0, "a number of at least 1, or a negative one to count from the end");
      const total = ends.some((end) => end < 0) ? measure(checked(text), widths) : 0;
      const [from, to] = ends.map((end) => (end < 0 ? total + end + 1 : end));
      return subColumns(checked(text), Math.max(1, from), to, aFlag("pad", options?.pad, true), widths);
    },
    getAmbiguousWidth: () => widths.profile.ambiguous,
    setAmbiguousWidth(width) {
      widths.update({ ambiguous: oneOf("ambiguous width", width, [1, 2]), box: width });
      core.info.changed();
    },
    async calibrate(options) {
      await core.session.probe.widths(queryWait("text.calibrate", options));
      return { ...widths.profile };
    },
  };
}

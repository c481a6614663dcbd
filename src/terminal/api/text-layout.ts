import { aFlag, aString, invalid, knownOptions, limit, oneOf, whole } from "../../base/check.js";
import { clean, measure, strip } from "../../text/measure.js";
import { ALIGNS, type Align, pad, sub, subColumns, TRUNCATIONS, type Truncation, truncate } from "../../text/slice.js";
import type { WidthProfile } from "../../text/widths.js";
import { type WrapOptions, wrap } from "../../text/wrap.js";
import type { Core } from "../core.js";
import { queryWait, type WaitOptions } from "../input/wait.js";

/** How `text.truncate` cuts. */
export interface TruncateOptions {
  /** Default `"right"`. */
  type?: Truncation | undefined;
  /** Marks the cut. Default `"…"`. */
  ellipsis?: string | undefined;
}

/**
 * Measuring and cutting, by grapheme and with the widths measured on this terminal. Styles and links take no room, and
 * a piece that is cut out keeps them. Tabs stop every 8 columns; other controls take no room.
 */
export interface TextLayout {
  /** The columns that one line of text takes. */
  width(text: string): number;
  /** `text` without escape sequences. */
  strip(text: string): string;
  /** `text` with spaces to make it `width` columns. Longer text is not cut. `align` defaults to `"left"`. */
  pad(text: string, width: number, align?: Align): string;
  /** `text` in at most `width` columns; empty when `width` is no more than that of the ellipsis. */
  truncate(text: string, width: number, options?: TruncateOptions): string;
  /** `text` as lines of at most `width` columns. A glyph that is wider than that gets a line to itself. */
  wrap(text: string, width: number, options?: WrapOptions): string[];
  /** Graphemes `first` to `last` (default -1), from 1 and inclusive. Negative indexes count from the end. */
  sub(text: string, first: number, last?: number): string;
  /** Columns `first` to `last`, counted as for `sub`. Half a wide glyph becomes a space, or nothing with `pad: false`. */
  subColumns(text: string, first?: number, last?: number, options?: { pad?: boolean | undefined }): string;
  /** The width of East Asian ambiguous characters: 1 until it is measured or set. */
  getAmbiguousWidth(): number;
  /** Sets the width of ambiguous characters, box drawing among them. */
  setAmbiguousWidth(width: 1 | 2): void;
  /** Measures every class of character again, as `initialize` does. Gives the widths in force afterwards. */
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

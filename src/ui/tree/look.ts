import { defined, knownOptions } from "../../base/check.js";
import { ACCENT } from "../../color/theme.js";
import type { BoxStyle } from "../../draw/formats.js";
import { checkedBorder } from "../../draw/options.js";
import { type Attr, checkedAttr } from "../../style/attr.js";
import type { Align } from "../../text/slice.js";

/** How the widgets of a Screen look unless they are told otherwise. Each default also reads without colour. */
export interface Look {
  /** A panel's border. */
  border: Attr;
  /** The border of the panel that has the focus. */
  focusedBorder: Attr;
  /** A border's title. */
  title: Attr;
  /** The title of the panel that has the focus. */
  focusedTitle: Attr;
  /** A `Bar`. */
  bar: Attr;
  /** A key in a `KeyBar`. */
  key: Attr;
  /** The selected row, tab or button. */
  selection: Attr;
  /** The same in a widget that does not have the focus. */
  inactiveSelection: Attr;
  /** A table's header. */
  header: Attr;
  /** What a search found. */
  match: Attr;
  /** Placeholders, hints and the track of a scrollbar. */
  muted: Attr;
  /** What should catch the eye, such as the thumb of a scrollbar or a graph. */
  accent: Attr;
  /** What stands out from the background: a block of code, or an overlay. Default: nothing. */
  surface?: Attr;
  /** The lines of the borders that name none. Where the locale is not UTF-8, those are ASCII whatever this says. */
  borderFormat?: BoxStyle;
  /** Where the titles sit that do not say. Default `"center"`. */
  titleAlign?: Align;
}

export const DEFAULT_LOOK: Readonly<Look> = {
  border: {},
  focusedBorder: { fg: ACCENT },
  title: { bold: true },
  focusedTitle: { bold: true, reverse: true },
  bar: { reverse: true },
  key: { fg: ACCENT, bold: true },
  selection: { reverse: true },
  inactiveSelection: { bold: true, underline: true },
  header: { fg: ACCENT, bold: true },
  match: { fg: ACCENT, reverse: true, bold: true },
  muted: { dim: true },
  accent: { fg: ACCENT },
};

export function completeLook(look: Partial<Look>): Look {
  knownOptions("look", look, [...Object.keys(DEFAULT_LOOK), "surface", "borderFormat", "titleAlign"]);
  const { borderFormat, titleAlign, ...attrs } = defined(look);
  const { format, align } = checkedBorder("look", { format: borderFormat, align: titleAlign });
  const given = Object.entries(attrs).map(([name, attr]) => [name, checkedAttr(attr)]);
  return { ...DEFAULT_LOOK, ...Object.fromEntries(given), ...defined({ borderFormat: format, titleAlign: align }) };
}

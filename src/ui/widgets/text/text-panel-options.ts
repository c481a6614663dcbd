import type { Attr } from "../../../style/attr.js";
import type { WidgetOptions } from "../../tree/options.js";

/** How a line that is too long becomes rows: cut off, wrapped at the edge, wrapped by word, or by a function of your own. */
export type LineFormatter = "truncate" | "wrap" | "wordWrap" | ((line: string, width: number) => string[]);

/** Options of {@link TextPanel}. */
export interface TextPanelOptions extends WidgetOptions {
  /** The text. Lines may be styled, and one that holds line breaks becomes several. */
  lines?: readonly string[];
  /** Default `"truncate"`. */
  lineFormatter?: LineFormatter;
  /** The most lines to keep; older ones are dropped. Default: no limit. */
  maxLines?: number;
  /** Starts at the end, and stays there as lines are added, unless it has been scrolled up. */
  follow?: boolean;
  /** The rows that `scrollUp` and `scrollDown` move. Default 1. */
  scrollStep?: number;
  /** The display row at the top, from 1. */
  initialPosition?: number;
  /** The look of the text. */
  textAttr?: Attr;
  /** The index of the highlighted line. */
  highlight?: number;
  /** The look of the highlighted line. Default: reversed. */
  highlightAttr?: Attr;
  /** Keeps the last column for a scrollbar. */
  scrollbar?: boolean;
}

export const TEXT_PANEL_OPTIONS = [
  "lines",
  "lineFormatter",
  "maxLines",
  "follow",
  "scrollStep",
  "initialPosition",
  "textAttr",
  "highlight",
  "highlightAttr",
  "scrollbar",
];

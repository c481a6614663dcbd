import type { ScrollingTextOptions } from "./scrolling-text.js";

/** How a line that is too long becomes rows: cut off, wrapped at the edge, wrapped by word, or by a function of your own. */
export type LineFormatter = "truncate" | "wrap" | "wordWrap" | ((line: string, width: number) => string[]);

/** Options of {@link TextPanel}. */
export interface TextPanelOptions extends ScrollingTextOptions {
  /** The text. Lines may be styled, and one that holds line breaks becomes several. */
  lines?: readonly string[] | undefined;
  /** Default `"truncate"`. */
  lineFormatter?: LineFormatter | undefined;
  /** The most lines to keep; older ones are dropped. Default: no limit. */
  maxLines?: number | undefined;
  /** The index of the highlighted line. */
  highlight?: number | undefined;
}

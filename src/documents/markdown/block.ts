import type { Align } from "../../text/slice.js";

/** A unit of text that is wrapped by itself: a paragraph, a heading, a table row or a line of code. */
export interface Block {
  /** The index of the block's first line in the parsed source. A blank block has the next block's index minus 0.5. */
  line: number;
  kind: "text" | "heading" | "code" | "html" | "verbatim" | "alert" | "row" | "rule" | "blank";
  content: string;
  /**
   * One marker for each enclosing quote or list item. A marker is `">"` plus the kind of alert, a bullet, a number, a
   * checkbox, or `"^"` plus a footnote's label. After an item's first block, the item's marker is spaces.
   */
  marks: string[];
  level?: number;
  align?: Align | undefined;
  /** Set for a line that was written in HTML. The inline markup of such a line is never unfinished. */
  isHtml?: boolean;
  /** Set for the title of a `<details>` element. */
  isSummary?: boolean;
  cells?: string[];
  /**
   * For code and table rows: the line on which the fence or table starts, and the language or the column alignments.
   */
  group?: { line: number; language?: string; aligns?: Align[] };
}

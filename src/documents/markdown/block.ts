import type { Align } from "../../text/slice.js";

/** A paragraph, a heading, a row of a table or a line of code: whatever wraps as one. */
export interface Block {
  /**
   * The index of its first line in the source that was parsed. A blank one lies half a line before what it precedes.
   */
  line: number;
  kind: "text" | "heading" | "code" | "html" | "verbatim" | "alert" | "row" | "rule" | "blank";
  content: string;
  /**
   * One for each quote or list item around it: `">"` and the kind of alert, a bullet, a number, a box, `"^"` and a
   * footnote's label, or spaces once the item has begun.
   */
  marks: string[];
  level?: number;
  align?: Align | undefined;
  /** Set for a line that was written in HTML, whose marks are never unfinished. */
  isHtml?: boolean;
  /** Set for the title of a `<details>` element. */
  isSummary?: boolean;
  cells?: string[];
  /** For code and rows: the line on which its fence or table starts, and its language or alignments. */
  group?: { line: number; language?: string; aligns?: Align[] };
}

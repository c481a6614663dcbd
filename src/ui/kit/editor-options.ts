import type { EditingOptions } from "../../editing/editor.js";
import type { Attr } from "../../style/attr.js";

/** The options that a `TextEditor` reads from its widget. */
export interface TextEditorOptions extends EditingOptions {
  /** Stands for each character, as in a password. Masked text is never copied. */
  mask?: string | undefined;
  /** The attributes of the text. */
  textAttr?: Attr | undefined;
  /** With `multiline`, keeps the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Continues a single line in the next row when it is too long, instead of scrolling sideways. */
  wrap?: boolean | undefined;
  /** Stands before the text in its first row, like a shell's prompt. A function is given the number of columns. */
  prefix?: string | ((width: number) => string) | undefined;
  /** Stands after the text, in the muted look, as far as there is room. */
  suffix?: string | (() => string) | undefined;
  /** Numbers the lines. */
  lineNumbers?: boolean | undefined;
  /** A language or file extension, as for `Code`, or a function that styles a line without changing its text. */
  highlight?: string | ((line: string) => string) | undefined;
  /** Lets the user move, select and copy, but not change the text. */
  readOnly?: boolean | undefined;
  /** Called with the first row in view, from 1, whenever that changes. */
  onScroll?: ((position: number) => void) | undefined;
}

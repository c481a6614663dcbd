import type { EditingOptions } from "../../editing/editor.js";
import type { Attr } from "../../style/attr.js";

/** The options that a `TextEditor` reads from its widget. */
export interface TextEditorOptions extends EditingOptions {
  /** The text to show in place of each character, as in a password field. Masked text is never copied. */
  mask?: string | undefined;
  /** The attributes of the text. */
  textAttr?: Attr | undefined;
  /** With `multiline`, reserves the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Wraps the text of a single-line field when it is too long, instead of scrolling horizontally. */
  wrap?: boolean | undefined;
  /** The text to show before the first row, like a shell prompt. A function receives the width in columns. */
  prefix?: string | ((width: number) => string) | undefined;
  /** Muted text to show after the field's text, as far as there is room. */
  suffix?: string | (() => string) | undefined;
  /** Shows line numbers. */
  lineNumbers?: boolean | undefined;
  /**
   * Highlights the text. Use a language name or a file extension, as for `Code`, or a function that styles a line
   * without changing its text.
   */
  highlight?: string | ((line: string) => string) | undefined;
  /** Lets the user move, select and copy, but not change the text. */
  readOnly?: boolean | undefined;
  /** Called when the scroll position changes, with the number of the first visible row (from 1). */
  onScroll?: ((position: number) => void) | undefined;
}

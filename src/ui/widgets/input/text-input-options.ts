import { EDITING_OPTIONS, type EditingOptions } from "../../../editing/editor.js";
import type { Attr } from "../../../style/attr.js";
import type { WidgetOptions } from "../../tree/options.js";
import type { Choice } from "../lists/choices.js";

/** A place in a `TextInput`. */
export interface Caret {
  /** The index of the line. */
  line: number;
  /** The index into that line's string. */
  index: number;
}

/** Options of {@link TextInput}. Its handlers may be async. */
export interface TextInputOptions extends WidgetOptions, EditingOptions {
  /** Stands for each character, as in a password. Such text is never copied. */
  mask?: string | undefined;
  /** The look of the text. */
  textAttr?: Attr | undefined;
  /** With `multiline`, keeps the last column for a scrollbar. */
  scrollbar?: boolean | undefined;
  /** Goes on in the next row when a single line is too long, instead of scrolling sideways. */
  wrap?: boolean | undefined;
  /** Stands before the text in its first row, like a shell's prompt. A function is given the columns that there are. */
  prefix?: string | ((width: number) => string) | undefined;
  /** Stands after the text, in the muted look, as far as there is room. */
  suffix?: string | (() => string) | undefined;
  /** Numbers the lines. */
  lineNumbers?: boolean | undefined;
  /** A language or file extension, as for `Code`, or a function that styles a line and changes none of its text. */
  highlight?: string | ((line: string) => string) | undefined;
  /** Lets the user move, select and copy, but not change the text. */
  readOnly?: boolean | undefined;
  /** The key that calls `onSubmit`. Default `"enter"`, or with `multiline` `"alt+enter"`. */
  submitOn?: string | undefined;
  /** Earlier texts, the oldest first, for Up and Down. What is submitted is added to a copy. */
  history?: readonly string[] | undefined;
  /** Gives texts to offer in a popup after each change. An earlier call is aborted, and what it gives never shows. */
  suggest?: ((text: string, signal: AbortSignal) => Suggestions | Promise<Suggestions>) | undefined;
  /** Called when the user has changed the text. */
  onChange?: ((value: string) => void) | undefined;
  /** Called on `submitOn`. Without it, that key goes on to the parents. */
  onSubmit?: ((value: string) => void) | undefined;
}

/** What a `TextInput` offers. The value of the one that is taken replaces the text. */
export type Suggestions = readonly (string | Choice<string>)[];

// biome-ignore format: a list
export const TEXT_INPUT_OPTIONS = [
  ...EDITING_OPTIONS, "mask", "textAttr", "scrollbar", "wrap", "prefix", "suffix", "lineNumbers", "highlight", "readOnly",
  "submitOn", "history", "suggest", "onChange", "onSubmit",
];

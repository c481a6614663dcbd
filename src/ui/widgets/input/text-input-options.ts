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
  mask?: string;
  /** The look of the text. */
  textAttr?: Attr;
  /** With `multiline`, keeps the last column for a scrollbar. */
  scrollbar?: boolean;
  /** Goes on in the next row when a single line is too long, instead of scrolling sideways. */
  wrap?: boolean;
  /** Stands before the text in its first row, like a shell's prompt. A function is given the columns that there are. */
  prefix?: string | ((width: number) => string);
  /** Stands after the text, in the muted look, as far as there is room. */
  suffix?: string | (() => string);
  /** Numbers the lines. */
  lineNumbers?: boolean;
  /** A language or file extension, as for `Code`, or a function that styles a line and changes none of its text. */
  highlight?: string | ((line: string) => string);
  /** Lets the user move, select and copy, but not change the text. */
  readOnly?: boolean;
  /** The key that calls `onSubmit`. Default `"enter"`, or with `multiline` `"alt+enter"`. */
  submitOn?: string;
  /** Earlier texts, the oldest first, for Up and Down. What is submitted is added to a copy. */
  history?: readonly string[];
  /** Gives texts to offer in a popup after each change. An earlier call is aborted, and what it gives never shows. */
  suggest?: (text: string, signal: AbortSignal) => Suggestions | Promise<Suggestions>;
  /** Called when the user has changed the text. */
  onChange?: (value: string) => void;
  /** Called on `submitOn`. Without it, that key goes on to the parents. */
  onSubmit?: (value: string) => void;
}

/** What a `TextInput` offers. The value of the one that is taken replaces the text. */
export type Suggestions = readonly (string | Choice<string>)[];

// biome-ignore format: a list
export const TEXT_INPUT_OPTIONS = [
  ...EDITING_OPTIONS, "mask", "textAttr", "scrollbar", "wrap", "prefix", "suffix", "lineNumbers", "highlight", "readOnly",
  "submitOn", "history", "suggest", "onChange", "onSubmit",
];

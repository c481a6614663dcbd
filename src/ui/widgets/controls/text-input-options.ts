import { check, declareOptions, option, type TextEditorOptions, type WidgetOptions } from "../../kit/index.js";
import type { Choice } from "./choices.js";

/** Options of {@link TextInput}. Its handlers may be async. */
export interface TextInputOptions extends WidgetOptions, TextEditorOptions {
  /** Shows the field muted, and keeps the focus and the mouse from it. */
  disabled?: boolean | undefined;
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

const textOrFunction = <Value>(value: Value, name: string): Value =>
  typeof value === "function" ? value : (check.string(name, value) as Value);

export const textInputOptions = () =>
  declareOptions("TextInput", {
    value: option.string("", "state"),
    position: option.number(undefined, "paint", { whole: true }),
    maxLength: option.number(Infinity, "layout", { min: 0, max: Infinity, whole: true }),
    wordDelimiters: option.string(undefined, "layout"),
    placeholder: option.string("", "layout"),
    multiline: option.flag(false, "layout"),
    wordWrap: option.flag(false, "layout"),
    mask: option.string(undefined, "layout"),
    textAttr: option.attr(),
    scrollbar: option.flag(false, "layout"),
    wrap: option.flag(false, "layout"),
    prefix: option.custom("", "layout", textOrFunction<TextInputOptions["prefix"]>),
    suffix: option.custom("", "paint", textOrFunction<TextInputOptions["suffix"]>),
    lineNumbers: option.flag(false, "layout"),
    highlight: option.custom(undefined, "layout", textOrFunction<TextInputOptions["highlight"]>),
    readOnly: option.flag(false, "nothing"),
    submitOn: option.custom(undefined, "nothing", check.keyName),
    history: option.custom(undefined, "nothing", (entries: readonly string[]) =>
      check.array("history", entries).map((entry) => check.string("history entry", entry)),
    ),
    suggest: option.handler<TextInputOptions["suggest"]>(),
    onSubmit: option.handler<TextInputOptions["onSubmit"]>(),
    onScroll: option.handler<TextInputOptions["onScroll"]>(),
  });

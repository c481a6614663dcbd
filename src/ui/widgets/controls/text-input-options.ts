import {
  type Chip,
  check,
  declareOptions,
  option,
  type TextEditorOptions,
  type WidgetOptions,
} from "../../kit/index.js";
import type { Choice } from "./choices.js";

/** Options of {@link TextInput}. Its handlers may be async. */
export interface TextInputOptions extends WidgetOptions, TextEditorOptions {
  /** Shows the field muted, and keeps the focus and the mouse from it. */
  disabled?: boolean | undefined;
  /** The key that calls `onSubmit`. Default `"enter"`, or with `multiline` `"alt+enter"`. */
  submitOn?: string | undefined;
  /** More keys that break a line, such as `["ctrl+j", "shift+enter"]`. Without `multiline`, they make the field grow by rows. */
  newlineOn?: readonly string[] | undefined;
  /** Earlier texts, the oldest first, for Up and Down. What is submitted is added to a copy. */
  history?: readonly string[] | undefined;
  /**
   * Gives texts to offer in a popup after each change. `caret` is an offset into `text`. An earlier call is aborted, and
   * what it gives never shows.
   */
  suggest?: ((text: string, signal: AbortSignal, caret: number) => Suggestions | Promise<Suggestions>) | undefined;
  /**
   * Called with pasted text before it is inserted. It may return another text or a chip to insert instead, or `true` to
   * insert nothing. If the handler changes the field itself, nothing more is inserted.
   */
  onPaste?: ((text: string) => PasteResult | Promise<PasteResult>) | undefined;
  /** Called when the user has changed the text. */
  onChange?: ((value: string) => void) | undefined;
  /** Called on `submitOn`. Without it, that key goes on to the parents. */
  onSubmit?: ((value: string) => void) | undefined;
}

/** What `onPaste` may return. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that returns nothing has to fit
export type PasteResult = string | Chip | boolean | undefined | void;

/** A text to offer. Its value replaces the field's text, or with `from` or `to` only that range of it. */
export interface Suggestion extends Choice<string> {
  /** The offset at which the range starts. Default 0. */
  from?: number | undefined;
  /** The offset at which the range ends. Default: the caret. */
  to?: number | undefined;
}

/** What a `TextInput` offers. A string stands for a suggestion with that label and value. */
export type Suggestions = readonly (string | Suggestion)[];

const textOrFunction = <Value>(value: Value, name: string): Value =>
  typeof value === "function" ? value : (check.string(name, value) as Value);

export const textInputOptions = () =>
  declareOptions(
    "TextInput",
    {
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
      newlineOn: option.custom<string[], string[]>([], "layout", (keys: readonly string[]) =>
        check.array("newlineOn", keys).map(check.keyName),
      ),
      history: option.custom(undefined, "nothing", (entries: readonly string[]) =>
        check.array("history", entries).map((entry) => check.string("history entry", entry)),
      ),
      suggest: option.handler<TextInputOptions["suggest"]>(),
      onPaste: option.handler<TextInputOptions["onPaste"]>(),
      onSubmit: option.handler<TextInputOptions["onSubmit"]>(),
      onScroll: option.handler<TextInputOptions["onScroll"]>(),
    },
    {
      panel: ({ multiline, newlineOn }, isGiven) => ({
        size: !multiline && newlineOn.length > 0 && !isGiven("weight") ? "content" : undefined,
      }),
    },
  );

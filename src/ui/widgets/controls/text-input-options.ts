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
  /** Disables the field. A disabled field is drawn muted, cannot take the focus and ignores the mouse. */
  disabled?: boolean | undefined;
  /** The key that calls `onSubmit`. Default `"enter"`, or `"alt+enter"` if `multiline` is set. */
  submitOn?: string | undefined;
  /**
   * Extra keys that insert a line break, such as `["ctrl+j", "shift+enter"]`. Without `multiline`, the field grows
   * taller as lines are added.
   */
  newlineOn?: readonly string[] | undefined;
  /**
   * Earlier entries that the user can recall with Up and Down, oldest first. The field adds submitted text to its own
   * copy of this array.
   */
  history?: readonly string[] | undefined;
  /**
   * Called after each change, and returns the suggestions to show in a popup. `caret` is an offset into `text`. A new
   * call aborts the previous call's `signal`, and the previous result is discarded.
   */
  suggest?: ((text: string, signal: AbortSignal, caret: number) => Suggestions | Promise<Suggestions>) | undefined;
  /**
   * Called with pasted text before it is inserted. Return a string or a chip to insert that instead, or `true` to
   * insert nothing. If the handler changes the field itself, nothing more is inserted.
   */
  onPaste?: ((text: string) => PasteResult | Promise<PasteResult>) | undefined;
  /** Called when the user has changed the text. */
  onChange?: ((value: string) => void) | undefined;
  /**
   * Called with the text when the user presses the `submitOn` key. Without this handler, the key is passed on to the
   * parent panels.
   */
  onSubmit?: ((value: string) => void) | undefined;
}

/** What `onPaste` may return. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that returns nothing has to fit
export type PasteResult = string | Chip | boolean | undefined | void;

/**
 * A suggestion in a `TextInput`. Accepting it replaces the field's text with its value. If `from` or `to` is set, only
 * that range of the text is replaced.
 */
export interface Suggestion extends Choice<string> {
  /** The offset at which the range starts. Default 0. */
  from?: number | undefined;
  /** The offset at which the range ends. Default: the caret. */
  to?: number | undefined;
}

/** The suggestions that a `TextInput` shows. A string is both the label and the value of a suggestion. */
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

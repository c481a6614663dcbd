import {
  applyOptions,
  type Caret,
  type Chip,
  check,
  defineControl,
  defineOptions,
  defineWidget,
  type InputEvent,
  type KeyEvent,
  Panel,
  TextEditor,
  type TextEditorOptions,
  type View,
} from "../../kit/index.js";
import { defineControlOptions, fieldView, stateText } from "./control.js";
import { History } from "./history.js";
import { Suggester } from "./suggester.js";
import { type PasteResult, type TextInputOptions, textInputOptions } from "./text-input-options.js";

/**
 * A text field, or a multi-line editor if `multiline` is set. A single-line field is one row high and scrolls
 * horizontally.
 */
export class TextInput extends Panel<TextInputOptions> {
  readonly #control = defineControlOptions<string>(this, () => this.#options.readOnly);
  readonly #options = defineOptions(this, textInputOptions, (changed) => this.#apply(changed));
  readonly #editor: TextEditor = new TextEditor(this, {
    options: () => this.#editorOptions,
    onChange: () => this.#changed(),
    onMove: () => this.#suggester.caretMoved(),
    breaksLine: (name) => this.#breaksLine(name),
  });
  readonly #suggester = new Suggester(this, ({ text, from, to }) => this.#replaceQuietly(text, from, to));
  readonly #context = defineWidget(this);
  /** The options, with `multiline` set if `newlineOn` asks for line breaks. */
  #editorOptions: TextEditorOptions = this.#options;
  #history: History<(string | Chip)[]> | undefined;
  /** Set during a change that must not trigger suggestions: accepting a suggestion, or stepping through the history. */
  #isQuiet = false;
  /** Counts the changes that methods have made, to tell whether `onPaste` has inserted something itself. */
  #methodEdits = 0;

  constructor(options: TextInputOptions = {}) {
    super();
    defineWidget(this, {
      describe: () => {
        const { mask, readOnly, placeholder, multiline } = this.#editorOptions;
        const { currentLine: line, isEmpty } = this.#editor;
        return {
          role: mask !== undefined ? "password field" : multiline ? "text area" : "text field",
          value: mask === undefined ? line.text : undefined,
          state: stateText({
            [`empty${placeholder && `, ${placeholder}`}`]: isEmpty,
            "read-only": readOnly,
            disabled: this.#control.disabled,
          }),
          position: multiline && mask === undefined ? `line ${line.index + 1} of ${line.count}` : undefined,
        };
      },
      takesText: (event) => event.type === "key" && (this.#suggester.takes(event.name) || this.#isCtrlJ(event)),
      keys: () => {
        const { onSubmit, multiline, submitOn = multiline ? "alt+enter" : "enter" } = this.#options;
        return onSubmit ? { [submitOn]: () => this.#submit() } : {};
      },
    });
    defineControl(this, { isSecret: () => this.#options.mask !== undefined });
    applyOptions(this, options);
  }

  /**
   * Returns the text. A line that has not been edited is returned exactly as it was set, including its control
   * characters and its line ending.
   */
  getValue(): string {
    return this.#editor.text;
  }

  /** Replaces the text, and puts the caret at its end. This cannot be undone. */
  setValue(value: string): void {
    this.#editor.setText(value);
    this.#methodEdits++;
    this.#suggester.close();
  }

  /** Whether the field is disabled. */
  isDisabled(): boolean {
    return this.#control.disabled;
  }

  /** Disables the field, or enables it if `disabled` is false. */
  setDisabled(disabled = true): void {
    applyOptions(this, { disabled: check.flag("disabled", disabled) });
  }

  /** Returns the position of the caret. */
  getCaret(): Caret {
    return this.#editor.caret;
  }

  /** Moves the caret to the valid position nearest to `caret`. If `from` is given, selects the text between the two. */
  setCaret(caret: Caret, from: Caret = caret): void {
    this.#editor.setCaret(caret, from);
  }

  /** The selected text. It is empty if the text is masked. */
  getSelectedText(): string {
    return this.#editor.selectedText;
  }

  /**
   * Replaces the selection with `text`, or inserts `text` at the caret if nothing is selected. The user can undo this.
   */
  replaceSelection(text: string): void {
    this.#editor.insert(check.string("text", text));
    this.#methodEdits++;
  }

  /**
   * Replaces the selection with a chip, or inserts the chip at the caret. A chip is displayed as its label. The caret
   * moves over it, and deletes it, as a single character. `getValue` returns the chip's value in its place.
   */
  insertChip(chip: Chip): void {
    check.properties("chip", chip, ["label", "value"]);
    this.#editor.insert(chip);
    this.#methodEdits++;
    this.#suggester.close();
  }

  protected override paint(view: View): void {
    const { prefix, lineNumbers, highlight, multiline } = this.#editorOptions;
    const isField = prefix === "" && !lineNumbers && highlight === undefined;
    this.#editor.paint(
      fieldView(view, { disabled: this.#control.disabled, isField, underlines: !multiline || this.#editor.isEmpty }),
    );
  }

  protected override handleEvent(given: InputEvent): boolean {
    const event = given.type === "key" && this.#isCtrlJ(given) ? { ...given, name: "ctrl+j" } : given;
    const name = event.type === "key" ? event.name : "";
    if (this.#control.disabled) return false;
    if (event.type === "paste" && this.#options.onPaste && !this.#options.readOnly) return this.#paste(event.text);
    if (this.#suggester.takes(name)) this.#suggester.handle(name);
    else if (!this.#editor.handle(event)) return this.#recall(name);
    return true;
  }

  #apply(changed: TextInputOptions): void {
    const { history, suggest, multiline, newlineOn } = this.#options;
    const wasMultiline = this.#editorOptions.multiline;
    const grows = !multiline && newlineOn.length > 0;
    this.#editorOptions = grows ? { ...this.#options, multiline: true } : this.#options;
    const reshapes = "newlineOn" in changed && this.#editorOptions.multiline !== wasMultiline;
    if (this.#editor.applyOptions(reshapes ? { ...changed, multiline: grows } : changed) || suggest === undefined)
      this.#suggester.close();
    if ("history" in changed) this.#history = history && new History(history);
  }

  #paste(text: string): boolean {
    const before = this.#methodEdits;
    const insert = (result: PasteResult) => {
      const content = typeof result === "string" || (typeof result === "object" && result) ? result : !result && text;
      if (content !== false && this.#methodEdits === before) this.#editor.insert(content);
      return true;
    };
    return this.#editor.edit(() => {
      const result = this.#options.onPaste?.(text);
      if (!(result instanceof Promise)) return insert(result);
      this.#context.watch(result.then((later) => this.#editor.edit(() => insert(later))));
      return true;
    });
  }

  #changed(): void {
    const { suggest } = this.#options;
    const asks = suggest !== undefined && !this.#isQuiet;
    // `onChange` is called first, so that `suggest` sees the app's new state.
    if (this.#control.onChange) this.notify(this.#control.onChange, this.getValue());
    if (asks) this.#suggester.update(this.#options.suggest ?? suggest, this.getValue(), this.#editor.caretOffset);
  }

  #submit(): unknown {
    const value = this.getValue();
    this.#suggester.close();
    if (this.#options.mask === undefined) this.#history?.add(value);
    return this.#options.onSubmit?.(value);
  }

  #breaksLine(name: string): boolean {
    const { submitOn, multiline, newlineOn } = this.#options;
    if (newlineOn.includes(name)) return name !== submitOn;
    if (!multiline) return false;
    const alternatives = submitOn === "enter" ? ["alt+enter", "ctrl+j"] : [];
    return name !== submitOn && ["enter", "shift+enter", ...alternatives].includes(name);
  }

  /**
   * A terminal without a keyboard protocol sends a line feed for Ctrl-J. That byte is normally read as Enter, because
   * it also ends the lines of piped input.
   */
  #isCtrlJ({ raw }: KeyEvent): boolean {
    return (
      raw === "\n" && this.#options.newlineOn.includes("ctrl+j") && this.terminal.capabilities.inputMode === "legacy"
    );
  }

  #recall(name: string): boolean {
    if ((name !== "up" && name !== "down") || this.#options.readOnly) return false;
    const text = this.#history?.step(name === "up" ? -1 : 1, () => this.#editor.content);
    return text !== undefined && this.#replaceQuietly(text);
  }

  #replaceQuietly(text: string | (string | Chip)[], from?: number, to?: number): boolean {
    this.#isQuiet = true;
    try {
      return this.#editor.edit(() => this.#editor.replaceText(text, from, to) ?? true);
    } finally {
      this.#isQuiet = false;
    }
  }
}

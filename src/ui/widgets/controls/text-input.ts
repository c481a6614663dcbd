import {
  applyOptions,
  type Caret,
  check,
  defineControl,
  defineOptions,
  defineWidget,
  type InputEvent,
  Panel,
  TextEditor,
  type View,
} from "../../kit/index.js";
import { defineControlOptions, stateText } from "./control.js";
import { History } from "./history.js";
import { Suggester } from "./suggester.js";
import { type TextInputOptions, textInputOptions } from "./text-input-options.js";

/** A field to type in, or with `multiline` an editor. A single line is one row high, and scrolls sideways. */
export class TextInput extends Panel<TextInputOptions> {
  readonly #control = defineControlOptions<string>(this, () => this.#options.readOnly);
  readonly #options = defineOptions(this, textInputOptions, (changed) => this.#apply(changed));
  readonly #editor: TextEditor = new TextEditor(this, {
    options: () => this.#options,
    onChange: () => this.#changed(),
    breaksLine: (name) => this.#breaksLine(name),
  });
  readonly #suggester = new Suggester(this, (text) => this.#replaceQuietly(text));
  #history: History | undefined;
  /** Set during a change that is to bring no suggestions: taking one, or a step through the history. */
  #isQuiet = false;

  constructor(options: TextInputOptions = {}) {
    super();
    defineWidget(this, {
      describe: () => {
        const { mask, readOnly, placeholder, multiline } = this.#options;
        const { line } = this.#editor.caret;
        const isEmpty = this.#editor.lineCount === 1 && this.#editor.lineAt(0) === "";
        return {
          role: mask !== undefined ? "password field" : multiline ? "text area" : "text field",
          value: mask === undefined ? this.#editor.lineAt(line) : undefined,
          state: stateText({
            [`empty${placeholder && `, ${placeholder}`}`]: isEmpty,
            "read-only": readOnly,
            disabled: this.#control.disabled,
          }),
          position: multiline && mask === undefined ? `line ${line + 1} of ${this.#editor.lineCount}` : undefined,
        };
      },
      takesText: (event) => event.type === "key" && this.#suggester.takes(event.name),
      keys: () => {
        const { onSubmit, multiline, submitOn = multiline ? "alt+enter" : "enter" } = this.#options;
        return onSubmit ? { [submitOn]: () => this.#submit() } : {};
      },
    });
    defineControl(this, { isSecret: () => this.#options.mask !== undefined });
    applyOptions(this, options);
  }

  /** The text. Each line that has not been edited is exactly as it was given, with its control characters and its line end. */
  getValue(): string {
    return this.#editor.text;
  }

  /** Replaces the text, and puts the caret at its end. This cannot be undone. */
  setValue(value: string): void {
    this.#editor.setText(value);
    this.#suggester.close();
  }

  /** Whether the field is disabled. */
  isDisabled(): boolean {
    return this.#control.disabled;
  }

  /** Disables the field, or with `false` enables it. */
  setDisabled(disabled = true): void {
    applyOptions(this, { disabled: check.flag("disabled", disabled) });
  }

  /** Where the caret is. */
  getCaret(): Caret {
    return this.#editor.caret;
  }

  /** Moves the caret as near to a place as possible. With `from`, it selects from there. */
  setCaret(caret: Caret, from: Caret = caret): void {
    this.#editor.setCaret(caret, from);
  }

  /** The selected text. It is empty if the text is masked. */
  getSelectedText(): string {
    return this.#editor.selectedText;
  }

  /** Puts text in place of the selection, or at the caret. The user can undo this. */
  replaceSelection(text: string): void {
    this.#editor.insert(text);
  }

  protected override paint(view: View): void {
    this.#editor.paint(this.#control.disabled ? view.sub(1, 1, view.height, view.width, this.look.muted) : view);
  }

  protected override handleEvent(event: InputEvent): boolean {
    const name = event.type === "key" ? event.name : "";
    if (this.#control.disabled) return false;
    if (!this.#suggester.takes(name)) return this.#editor.handle(event) || this.#recall(name);
    this.#suggester.handle(name);
    return true;
  }

  #apply(changed: TextInputOptions): void {
    const { history, suggest } = this.#options;
    if (this.#editor.applyOptions(changed) || suggest === undefined) this.#suggester.close();
    if ("history" in changed) this.#history = history && new History(history);
  }

  #changed(): void {
    const { suggest } = this.#options;
    const asks = suggest !== undefined && !this.#isQuiet;
    // The app hears of the change first, so that `suggest` sees the app's new state.
    if (this.#control.onChange) this.notify(this.#control.onChange, this.getValue());
    if (asks) this.#suggester.update(this.#options.suggest ?? suggest, this.getValue());
  }

  #submit(): unknown {
    const value = this.getValue();
    this.#suggester.close();
    if (this.#options.mask === undefined) this.#history?.add(value);
    return this.#options.onSubmit?.(value);
  }

  #breaksLine(name: string): boolean {
    const { submitOn } = this.#options;
    const alternatives = submitOn === "enter" ? ["alt+enter", "ctrl+j"] : [];
    return name !== submitOn && ["enter", "shift+enter", ...alternatives].includes(name);
  }

  #recall(name: string): boolean {
    if ((name !== "up" && name !== "down") || this.#options.readOnly) return false;
    const text = this.#history?.step(name === "up" ? -1 : 1, () => this.getValue());
    return text !== undefined && this.#replaceQuietly(text);
  }

  #replaceQuietly(text: string): boolean {
    this.#isQuiet = true;
    try {
      return this.#editor.edit(() => this.#editor.replaceText(text) ?? true);
    } finally {
      this.#isQuiet = false;
    }
  }
}

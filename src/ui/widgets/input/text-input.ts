import { aFlag, aString, knownOptions, whole } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import { nextBoundary, previousBoundary } from "../../../editing/boundaries.js";
import { Editor } from "../../../editing/editor.js";
import { EDITS, MOTIONS, SPARE_KEYS } from "../../../editing/keymap.js";
import type { InputEvent, KeyEvent } from "../../../input/events.js";
import { Highlighter } from "../../../syntax/highlighter.js";
import { checkHandlers, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { defineTextForm } from "../controls/as-text.js";
import { EditorView, type LineStyler } from "./editor-view.js";
import { History } from "./history.js";
import { Suggester } from "./suggester.js";
import { type Caret, TEXT_INPUT_OPTIONS, type TextInputOptions } from "./text-input-options.js";

const STEPS: Record<string, 1 | -1 | undefined> = { up: -1, down: 1, pageup: -1, pagedown: 1 };

function stylerFor(panel: Panel, editor: Editor, highlight: TextInputOptions["highlight"]): LineStyler | undefined {
  const lineAt = (index: number) => editor.doc.line(index + 1).text;
  if (highlight === undefined) return undefined;
  if (typeof highlight === "function") return (index) => highlight(lineAt(index));
  const highlighter = new Highlighter(aString("highlight", highlight), lineAt);
  const context = defineWidget(panel);
  editor.onEdit = (line) => highlighter.forgetFrom(line);
  return (index) => highlighter.line(index, { look: panel.look, dark: context.dark });
}

/** A field to type in, or with `multiline` an editor. A single line is one row high, and scrolls sideways. */
export class TextInput extends Panel {
  readonly #options: TextInputOptions;
  readonly #context: WidgetContext;
  readonly #editor: Editor;
  readonly #view: EditorView;
  readonly #history: History | undefined;
  readonly #suggester: Suggester | undefined;

  constructor(options: TextInputOptions = {}) {
    const onBlur = () => {
      this.#suggester?.close();
      return options.onBlur?.();
    };
    super({ ...widgetOptions("TextInput", options, TEXT_INPUT_OPTIONS), onBlur });
    checkHandlers(options, ["onChange", "onSubmit", "suggest"]);
    const { onSubmit, suggest, history } = options;
    this.#options = { ...options, readOnly: aFlag("readOnly", options.readOnly) };
    this.#editor = new Editor(options, options.mask !== undefined);
    this.#editor.onFull = () => this.terminal.bell();
    this.#view = new EditorView(this, this.#editor, options);
    this.#view.styler = stylerFor(this, this.#editor, options.highlight);
    this.#context = defineWidget(this, {
      takesText: (event) => event.type === "key" && this.#takes(event),
      onSpareKey: (name) => this.#change(() => this.#spareKey(name)),
      selectedText: () => this.getSelectedText(),
    });
    this.#context.focusable = aFlag("focusable", options.focusable, true);
    const secrecy = options.mask === undefined ? {} : { describe: () => "", isSecret: true };
    defineTextForm(this, { ...secrecy, isReadOnly: options.readOnly === true });
    this.#history = history && new History(history);
    const accept = (text: string) => this.#change(() => this.#replaceAll(text), false);
    this.#suggester = suggest && new Suggester(this, this.#context, suggest, accept);
    if (onSubmit === undefined) return;
    const submit = () => {
      const value = this.getValue();
      this.#suggester?.close();
      if (options.mask === undefined) this.#history?.add(value);
      return onSubmit(value);
    };
    this.bindKeys({ [options.submitOn ?? (options.multiline ? "alt+enter" : "enter")]: submit });
  }

  /** The text. Each line that has not been edited is exactly as it was given, with its controls and its line end. */
  getValue(): string {
    return this.#editor.text;
  }

  /** Replaces the text, and puts the caret at its end. This cannot be undone. */
  setValue(value: string): void {
    this.#editor.reset(aString("value", value));
    this.#suggester?.close();
    this.invalidate();
  }

  /** Where the caret is. */
  getCaret(): Caret {
    const { doc, caret } = this.#editor;
    const { number, from } = doc.lineAt(caret);
    return { line: number - 1, index: caret - from };
  }

  /** Moves the caret as near to a place as there is one. With `from`, it selects from there. */
  setCaret(caret: Caret, from: Caret = caret): void {
    const { doc, rules } = this.#editor;
    const [anchor, head] = [from, caret].map((place) => {
      knownOptions("caret", place, ["line", "index"]);
      const { text, from: start } = doc.line(clamp(whole("line", place.line) + 1, 1, doc.lines));
      const index = clamp(whole("index", place.index), 0, text.length);
      return start + (index === 0 ? 0 : nextBoundary(text, previousBoundary(text, index, rules.widths), rules.widths));
    });
    this.#editor.moveTo(anchor);
    this.#editor.moveTo(head, true);
    this.invalidate();
  }

  /** What is selected; nothing, if the text is masked. */
  getSelectedText(): string {
    return this.#options.mask === undefined ? this.#editor.selectedText : "";
  }

  /** Puts text in place of the selection, or at the caret. The user can undo this. */
  replaceSelection(text: string): void {
    this.#editor.insert(aString("text", text));
    this.invalidate();
  }

  protected override paint(view: View): void {
    this.#view.paint(view);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type === "key" && this.#suggester?.takes(event.name)) {
      this.#suggester.handle(event.name);
      return true;
    }
    const isRecall = event.type === "key" && event.name in STEPS;
    return this.#change(() => (event.type === "mouse" ? this.#view.handleMouse(event) : this.#edit(event)), !isRecall);
  }

  /** Runs what the user did, and tells of any change. */
  #change(work: () => boolean, suggests = true): boolean {
    const before = this.#editor.doc;
    if (!work()) return false;
    this.invalidate();
    if (this.#editor.doc === before) return true;
    if (suggests) this.#suggester?.update(this.getValue());
    if (this.#options.onChange) this.notify(this.#options.onChange, this.getValue());
    return true;
  }

  #takes({ name, text }: KeyEvent): boolean {
    if (this.#suggester?.takes(name) || (name === "ctrl+c" && this.getSelectedText() !== "")) return true;
    const edits =
      !this.#options.readOnly &&
      (text !== undefined || EDITS.has(name) || (this.#editor.multiline && this.#breaksLine(name)));
    return (edits || MOTIONS.has(name)) && !this.#context.isBound(name);
  }

  #edit(event: InputEvent): boolean {
    if (event.type !== "key" && event.type !== "paste") return false;
    const editor = this.#editor;
    const name = event.type === "key" ? event.name : "";
    const motion = MOTIONS.get(name);
    const step = STEPS[name];
    if (step) return this.#moveDown(name, false) || (!name.startsWith("page") && this.#recall(step));
    if (name === "ctrl+c") return this.#spareKey(name);
    if (motion) editor.move(motion);
    else if (this.#options.readOnly) return false;
    else if (EDITS.has(name)) EDITS.get(name)?.(editor);
    else if (event.text !== undefined) editor.insert(event.text);
    else if (editor.multiline && this.#breaksLine(name)) editor.insert("\n");
    else return false;
    return true;
  }

  #breaksLine(name: string): boolean {
    const { submitOn } = this.#options;
    if (name === submitOn) return false;
    return (
      name === "enter" ||
      name === "shift+enter" ||
      (submitOn === "enter" && (name === "alt+enter" || name === "ctrl+j"))
    );
  }

  #moveDown(name: string, selects: boolean): boolean {
    const rows = name.startsWith("page") ? Math.min(this.innerHeight, this.terminal.size().rows) : 1;
    return this.#editor.multiline && this.#view.rows.moveDown((STEPS[name] ?? 0) * rows, selects);
  }

  #recall(step: 1 | -1): boolean {
    const text = this.#options.readOnly ? undefined : this.#history?.step(step, () => this.getValue());
    return text !== undefined && this.#replaceAll(text);
  }

  #replaceAll(text: string): boolean {
    this.#editor.text = text;
    return true;
  }

  #spareKey(name: string): boolean {
    const editor = this.#editor;
    const action = SPARE_KEYS.get(name);
    const unshifted = name.replace("shift+", "");
    const motion = MOTIONS.get(unshifted);
    const { readOnly } = this.#options;
    if (action === "selectAll") {
      editor.move("start");
      editor.move("end", true);
    } else if (action === "redo" && !readOnly) editor.redo();
    else if ((action === "copy" || action === "cut") && this.getSelectedText() !== "") {
      this.terminal.desktop.copy(editor.copy());
      // With nothing selected, the next Ctrl-C interrupts as ever.
      if (action === "cut" && !readOnly) editor.erase("left");
      else editor.moveTo(editor.caret);
    } else if (unshifted === name) return false;
    else if (motion) editor.move(motion, true);
    else return this.#moveDown(unshifted, true);
    return true;
  }
}

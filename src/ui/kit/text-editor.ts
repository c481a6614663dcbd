import { aString, invalid, knownOptions, whole } from "../../base/check.js";
import { type Caret, caretAt, caretIn, mappedOffset, offsetAt, offsetIn } from "../../editing/carets.js";
import type { Chip } from "../../editing/chips.js";
import { Editor } from "../../editing/editor.js";
import { EDITS, editWith, MOTIONS, SPARE_KEYS } from "../../editing/keymap.js";
import type { InputEvent, KeyEvent } from "../../input/events.js";
import { inert } from "../../text/measure.js";
import type { Panel, View } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";
import type { TextEditorOptions } from "./editor-options.js";
import { EditorView } from "./editor-view.js";

/** The callbacks that a widget provides to its `TextEditor`. */
export interface TextEditorSource {
  /** Returns the widget's current options. */
  options(): TextEditorOptions;
  /** Called when the user has changed the text. `before` returns the previous text. */
  onChange(before: () => string): void;
  /** Called when the user has moved the caret without changing the text. */
  onMove?(): void;
  /** Returns whether this key inserts a line break in multi-line text. By default, Enter and Shift+Enter do. */
  breaksLine?(name: string): boolean;
}

const ROW_STEPS: Record<string, 1 | -1 | undefined> = { up: -1, down: 1, pageup: -1, pagedown: 1 };
const SHAPING_OPTIONS = ["mask", "wordWrap", "lineNumbers", "highlight", "wordDelimiters", "multiline"];

function checkedChip(chip: Chip): Chip {
  knownOptions("chip", chip, ["label", "value"]);
  const label = inert(aString("label of the chip", chip.label));
  if (label.trim() === "") throw invalid("label of the chip", chip.label, "some text");
  return { label, value: aString("value of the chip", chip.value) };
}

/** The part of a widget that edits text: the caret, the selection, undo, the keys and the mouse. */
export class TextEditor {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #source: TextEditorSource;
  readonly #editor = new Editor();
  readonly #view: EditorView;
  /** Whether the user or a method has moved the caret or changed the text, rather than the options. */
  #isTouched = false;
  #isAskingForBindings = false;

  /** Attaches text editing to `panel`. This registers the widget's size hooks and its editing keys. */
  constructor(panel: Panel, source: TextEditorSource) {
    this.#panel = panel;
    this.#source = source;
    this.#editor.onFull = () => panel.terminal.bell();
    this.#view = new EditorView(panel, this.#editor, () => source.options());
    this.#context = defineWidget(panel, {
      takesText: (event) => event.type === "key" && this.#takes(event),
      onSpareKey: (name) => this.edit(() => this.#spareKey(name)),
      selectedText: () => this.selectedText,
    });
  }

  /**
   * The text. A line that has not been edited is exactly as it was set, including its control characters and its line
   * ending.
   */
  get text(): string {
    return this.#editor.text;
  }

  /** The selected text. It is empty if the text is masked. */
  get selectedText(): string {
    return this.#source.options().mask === undefined ? this.#editor.selectedText : "";
  }

  /** The text in pieces, with its chips between them. */
  get content(): (string | Chip)[] {
    const { chips, doc, text } = this.#editor;
    return chips.isEmpty ? [text] : chips.split(doc.toString());
  }

  /** Where the caret is in `text`. */
  get caret(): Caret {
    return caretAt(this.#editor, this.#editor.caret);
  }

  /** The position of the caret as an offset into `text`. */
  get caretOffset(): number {
    return offsetIn(this.text, this.caret);
  }

  /** The line that contains the caret, as it is displayed. */
  get currentLine(): {
    /** The index of the line, from 0. */
    index: number;
    /** The text of the line, with each chip replaced by its label. */
    text: string;
    /** The number of lines in the editor. */
    count: number;
  } {
    const { doc, caret, chips } = this.#editor;
    const { number, text } = doc.lineAt(caret);
    return { index: number - 1, text: chips.expand(text, ({ label }) => label), count: doc.lines };
  }

  /** Whether there is no text. */
  get isEmpty(): boolean {
    return this.#editor.doc.length === 0;
  }

  /**
   * Applies changed options. A caret that the user has placed stays with the text around it. Returns whether the text
   * changed.
   */
  applyOptions(changed: TextEditorOptions): boolean {
    const editor = this.#editor;
    const options = this.#source.options();
    const [{ doc, caret, anchor }, oldText] = [editor, "value" in changed || "multiline" in changed ? editor.text : ""];
    const reshapes = "multiline" in changed || (!this.#isTouched && "maxLength" in changed);
    editor.configure(options);
    if (SHAPING_OPTIONS.some((name) => name in changed)) this.#view.configure();
    const text = "value" in changed || !this.#isTouched ? (options.value ?? "") : oldText;
    if (reshapes || ("value" in changed && text !== oldText)) {
      const upTo = (offset: number) => editor.chips.expand(doc.sliceString(0, offset));
      const [before, ...heads] = this.#isTouched ? [doc.length, anchor, caret].map(upTo) : [""];
      editor.reset(text);
      for (const [at, { length }] of heads.entries())
        editor.moveTo(editor.boundaryAt(mappedOffset(length, before, editor.doc.toString())), at > 0);
    }
    if ("position" in changed || (!this.#isTouched && editor.doc !== doc)) {
      if (options.position === undefined) editor.move("end");
      else editor.position = options.position;
    }
    if (editor.doc !== doc || editor.caret !== caret) this.#view.scroll.revealActive();
    return editor.doc !== doc;
  }

  /** Replaces the text, and puts the caret at its end. This cannot be undone. */
  setText(text: string): void {
    this.#editor.reset(aString("value", text));
    this.#touched();
  }

  /** Replaces the text, or the part between two of its offsets, in one step that the user can undo. */
  replaceText(content: string | readonly (string | Chip)[], from = 0, to = Infinity): void {
    const editor = this.#editor;
    const { text } = editor;
    const [start, end] = [from, to].map((offset) =>
      offset >= text.length ? editor.doc.length : offsetAt(editor, caretIn(text, offset)),
    );
    editor.replaceRange(start, end, this.#held(content));
    this.#touched();
  }

  /**
   * Replaces the selection with text or a chip, or inserts at the caret if nothing is selected. The user can undo this.
   */
  insert(content: string | Chip): void {
    const editor = this.#editor;
    if (typeof content === "object") editor.replaceRange(...editor.selection, this.#held([content]));
    else editor.insert(aString("text", content));
    this.#touched();
  }

  /** Moves the caret to the valid position nearest to `caret`. If `from` is given, selects the text between the two. */
  setCaret(caret: Caret, from: Caret = caret): void {
    const editor = this.#editor;
    const [anchor, head] = [from, caret].map((place) => {
      knownOptions("caret", place, ["line", "index"]);
      return offsetAt(editor, { line: whole("line", place.line), index: whole("index", place.index) });
    });
    editor.moveTo(anchor);
    editor.moveTo(head, true);
    this.#touched();
  }

  /** Runs `work` as a user edit, and calls `onChange` if the text changes. `work` returns whether it did anything. */
  edit(work: () => boolean): boolean {
    const { doc: before, caret } = this.#editor;
    if (!work()) return false;
    this.#touched();
    if (this.#editor.doc !== before) this.#source.onChange(() => this.#editor.chips.expand(before.toString()));
    else if (this.#editor.caret !== caret) this.#source.onMove?.();
    return true;
  }

  /** Draws the text, and the caret while the widget has the focus. */
  paint(view: View): void {
    this.#view.paint(view, this.#isTouched);
  }

  /** Handles a key, paste or mouse event. A key that would have no effect here is left to the key bindings. */
  handle(event: InputEvent): boolean {
    if (event.type === "mouse") return this.edit(() => this.#view.handleMouse(event));
    if (event.type !== "key" && event.type !== "paste") return false;
    const name = event.type === "key" ? event.name : "";
    if (this.#isIdle(name)) return !this.#isBoundAround(name);
    return this.edit(() => {
      if (Object.hasOwn(ROW_STEPS, name)) return this.#moveDown(name, false);
      if (name === "ctrl+c") return this.#spareKey(name);
      if (this.#source.options().readOnly && !MOTIONS.has(name)) return false;
      return editWith(this.#editor, this.#breaksLine(name) ? { type: "paste", text: "\n" } : event);
    });
  }

  /**
   * Converts text and chips to the editor's internal text. A chip's label would reveal part of a secret, so a masked
   * field gets the chip's value instead.
   */
  #held(content: string | readonly (string | Chip)[]): string {
    const isMasked = this.#source.options().mask !== undefined;
    const pieces = typeof content === "string" ? [content] : content;
    return this.#editor.holding(
      pieces.map((piece) =>
        typeof piece === "string" ? piece : isMasked ? checkedChip(piece).value : checkedChip(piece),
      ),
    );
  }

  #touched(): void {
    this.#isTouched = true;
    this.#view.scroll.keepPosition();
    this.#view.scroll.revealActive();
  }

  /** Whether this is one of the editor's keys, but would do nothing now, as Backspace does at the start. */
  #isIdle(name: string): boolean {
    const motion = MOTIONS.get(name);
    if (motion) return !this.#editor.canMove(motion);
    return !this.#source.options().readOnly && EDITS.get(name)?.applies(this.#editor) === false;
  }

  /**
   * The active bindings omit the keys that the field consumes, so the field must not claim any key during this lookup.
   */
  #isBoundAround(name: string): boolean {
    this.#isAskingForBindings = true;
    try {
      return this.#context.activeBindings().has(name);
    } finally {
      this.#isAskingForBindings = false;
    }
  }

  #takes({ name, text }: KeyEvent): boolean {
    if (name === "ctrl+c") return this.selectedText !== "";
    const edits = !this.#source.options().readOnly && (text !== undefined || EDITS.has(name) || this.#breaksLine(name));
    return (edits || MOTIONS.has(name)) && !this.#isAskingForBindings && !this.#context.isBound(name);
  }

  #breaksLine(name: string): boolean {
    return this.#editor.multiline && (this.#source.breaksLine?.(name) ?? (name === "enter" || name === "shift+enter"));
  }

  #moveDown(name: string, selects: boolean): boolean {
    const rows = (ROW_STEPS[name] ?? 0) * (name.startsWith("page") ? this.#view.scroll.page : 1);
    return this.#editor.multiline && this.#view.rows.moveDown(rows, selects);
  }

  #spareKey(name: string): boolean {
    const editor = this.#editor;
    const action = SPARE_KEYS.get(name);
    const unshifted = name.replace("shift+", "");
    const motion = MOTIONS.get(unshifted);
    const { readOnly } = this.#source.options();
    if (action === "selectAll") {
      editor.move("start");
      editor.move("end", true);
    } else if (action === "redo" && !readOnly) editor.redo();
    else if ((action === "copy" || action === "cut") && this.selectedText !== "") {
      this.#panel.terminal.desktop.copy(editor.copy());
      // With nothing selected, the next Ctrl-C interrupts as usual.
      if (action === "cut" && !readOnly) editor.erase("left");
      else editor.moveTo(editor.caret);
    } else if (unshifted === name) return false;
    else if (motion) editor.move(motion, true);
    else return this.#moveDown(unshifted, true);
    return true;
  }
}

import { aFunction, aString } from "../../base/check.js";
import { clamp } from "../../base/numbers.js";
import { EDITING_OPTIONS, type EditingOptions, Editor } from "../../editing/editor.js";
import type { InputEvent } from "../../input/events.js";
import { type Attr, checkedAttr } from "../../style/attr.js";
import { coreOf } from "../../terminal/terminal.js";
import { nodeOf, Panel } from "../panel.js";
import { type View, type WidgetOptions, widgetOptions } from "../panel-options.js";
import { fixHeight } from "./bar.js";
import { Scrollbar, wheelRows } from "./scrollbar.js";

/** Options of {@link TextInput}. Its handlers may be async. */
export interface TextInputOptions extends WidgetOptions, EditingOptions {
  /** Stands for each character, as in a password. */
  mask?: string;
  /** The look of the text. */
  textAttr?: Attr;
  /** With `multiline`, keeps the last column for a scrollbar. */
  scrollbar?: boolean;
  /** Called when the user has changed the text. */
  onChange?: (value: string) => void;
  /** Called on Enter, or with `multiline` on Alt+Enter. Without it, that key goes on to the parents. */
  onSubmit?: (value: string) => void;
}

/** A field to type in, with the editing keys of `cli.prompt`. It is one row high and scrolls sideways, unless it is `multiline`. */
export class TextInput extends Panel {
  readonly #editor: Editor;
  readonly #textAttr: Attr | undefined;
  readonly #onChange: TextInputOptions["onChange"];
  readonly #scrollbar: Scrollbar;
  #left = 0;

  constructor(options: TextInputOptions = {}) {
    super(
      widgetOptions("TextInput", options, [
        ...EDITING_OPTIONS,
        "mask",
        "textAttr",
        "scrollbar",
        "onChange",
        "onSubmit",
      ]),
    );
    const { onChange, onSubmit, multiline } = options;
    this.#editor = new Editor(options, options.mask);
    this.#editor.onFull = () => this.terminal.bell();
    this.#textAttr = checkedAttr(options.textAttr);
    this.#onChange = onChange && aFunction("onChange", onChange);
    this.#scrollbar = new Scrollbar(this, multiline && options.scrollbar);
    const node = nodeOf(this);
    node.focusable = options.focusable ?? true;
    node.takesText = (event) => event.type === "key" && this.#editor.takes(event) && !node.keys.has(event.name);
    if (!multiline) fixHeight(this, () => 1);
    if (onSubmit === undefined) return;
    aFunction("onSubmit", onSubmit);
    this.bindKeys({ [multiline ? "alt+enter" : "enter"]: () => onSubmit(this.getValue()) });
  }

  /** The text. */
  getValue(): string {
    return this.#editor.text;
  }

  /** Replaces the text, and puts the caret at its end. This cannot be undone. */
  setValue(value: string): void {
    this.#editor.reset(aString("value", value));
    this.invalidate();
  }

  protected override paint(panelView: View): void {
    const editor = this.#editor;
    const view = panelView.sub(1, 1, panelView.height, panelView.width - this.#scrollbar.width, this.#textAttr);
    const width = editor.multiline ? view.width : Infinity;
    const { lines, caret, top, total } = editor.show(view.height, width, width, coreOf(this.terminal).widths);
    const overhang = editor.multiline ? 0 : view.measure(lines[0]) + 1 - view.width;
    this.#left = editor.multiline
      ? 0
      : clamp(Math.min(this.#left, overhang), Math.max(0, caret.x + 1 - view.width), caret.x);
    if (this.#textAttr) view.fill();
    for (const [y, line] of lines.entries()) view.text(y + 1, 1 - this.#left, line);
    if (editor.text === "") view.label(1, editor.placeholder, { attr: this.look.muted });
    this.#scrollbar.paint(panelView, top, view.height, total);
    if (this.hasFocus()) view.setCursor(caret.y + 1, Math.min(view.width, caret.x + 1 - this.#left));
  }

  protected override handleEvent(event: InputEvent): boolean {
    const before = this.getValue();
    if (!this.#edit(event)) return false;
    this.invalidate();
    if (this.getValue() !== before) this.notify(this.#onChange, this.getValue());
    return true;
  }

  #edit(event: InputEvent): boolean {
    const editor = this.#editor;
    if (event.type === "mouse") {
      const fraction = this.#scrollbar.follow(event);
      if (fraction !== undefined) editor.moveToFraction(fraction);
      else if (event.action === "press")
        editor.placeCaret(event.row - this.innerRow, event.col - this.innerCol + this.#left);
      else return editor.moveDown(wheelRows(event));
      return true;
    }
    if (event.type !== "key" || !editor.multiline) return editor.handle(event);
    const rows = new Map([
      ["up", -1],
      ["down", 1],
      ["pageup", -this.innerHeight],
      ["pagedown", this.innerHeight],
    ]).get(event.name);
    if (rows !== undefined) return editor.moveDown(rows);
    if (event.name !== "enter" && event.name !== "shift+enter") return editor.handle(event);
    editor.insert("\n");
    return true;
  }
}

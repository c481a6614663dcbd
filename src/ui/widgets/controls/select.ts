import { applyOptions, defineWidget, type InputEvent, type Overlay, TextTools, type View } from "../../kit/index.js";
import { ChoiceControl, type ChoiceOptions, choiceOptions } from "./choice-control.js";
import type { Choice } from "./choices.js";
import { fieldView } from "./control.js";
import { Picker } from "./picker.js";

const selectOptions = () => choiceOptions("Select");

/**
 * A one-row control that shows the selected choice. Space, a click or typing opens a dropdown. Typing in the dropdown
 * filters the choices.
 */
export class Select<const Given extends string | Choice<unknown> = string> extends ChoiceControl<Given> {
  readonly #text = new TextTools(this);
  #dropdown: Overlay | undefined;

  constructor(options: ChoiceOptions<Given>) {
    super(selectOptions, (hasNewChoices) => hasNewChoices && this.#dropdown?.close());
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: 1 }),
      contentWidth: () => this.#text.widest(this.entries.map(({ label }) => label)) + 3,
      describe: () => ({ role: "select" }),
      keys: () => ({ space: { desc: "Open", run: () => this.#open("") } }),
      // In a Form, Enter goes to the next field.
      onSpareKey: (name) => (name === "enter" || name === "down") && this.#open(""),
    });
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const { look } = this;
    const text = this.#text;
    const arrow = this.context.isPrinted ? "" : ` ${text.unicode ? text.mark("open") : "v"}`;
    const label = TextTools.oneLine(this.hasFocus() ? TextTools.unstyled(this.chosen.label) : this.chosen.label);
    const shown = text.truncate(label, view.width - view.measure(arrow));
    const field = fieldView(view, { disabled: this.isDisabled() });
    const attr = this.hasFocus() && !this.isDisabled() ? look.selection : undefined;
    field.text(
      1,
      1,
      (look.field && !this.context.isPrinted ? text.pad(shown, view.width - view.measure(arrow) - 1) : shown) + arrow,
      attr,
    );
    view.keepInView(1);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (this.isDisabled()) return false;
    if (event.type === "mouse") return event.action === "press" && event.button === "left" && this.#open("");
    return "text" in event && event.text !== undefined && this.#open(event.text);
  }

  #open(query: string): boolean {
    const picker = new Picker({
      entries: this.entries,
      index: this.entries.indexOf(this.chosen),
      query,
      minWidth: Math.min(this.width, 24),
      onPick: (entry) => {
        this.#dropdown?.close();
        if (!this.isDisabled()) this.choose(entry);
      },
    });
    this.#dropdown = this.context.overlay(picker, { anchor: this, modal: true, dismissable: true });
    return true;
  }
}

import type { InputEvent } from "../../../input/events.js";
import { oneLine, strip } from "../../../text/measure.js";
import { truncate } from "../../../text/slice.js";
import type { View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { fixedHeight } from "../bars/bar.js";
import type { Choice } from "../lists/choices.js";
import { Picker } from "../lists/picker.js";
import { markFor, widthsOf } from "../marks.js";
import { ChoiceControl, type ChoiceOptions } from "./choice-control.js";

/** One row that shows a choice. Space, a click or typing opens a dropdown, in which typing filters. */
export class Select<const Given extends string | Choice<unknown> = string> extends ChoiceControl<Given> {
  constructor(options: ChoiceOptions<Given>) {
    super("Select", options, []);
    defineWidget(this, {
      limits: () => fixedHeight(1),
      contentWidth: () =>
        this.entries.reduce((most, { label }) => Math.max(most, this.terminal.text.width(label)), 0) + 3,
      // In a Form, Enter goes to the next field.
      onSpareKey: (name) => (name === "enter" || name === "down") && this.#open(""),
    });
    this.bindKeys({ space: { desc: "Open", run: () => this.#open("") } });
  }

  protected override paint(view: View): void {
    const { look } = this;
    const widths = widthsOf(this);
    const arrow = this.context.isPrinted ? "" : ` ${widths.unicode ? markFor("open", widths) : "v"}`;
    const label = oneLine(this.hasFocus() ? strip(this.chosen.label) : this.chosen.label);
    const attr = this.isDisabled() ? look.muted : this.hasFocus() ? look.selection : undefined;
    view.text(1, 1, truncate(label, view.width - view.measure(arrow), widths) + arrow, attr);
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
        overlay?.close();
        this.choose(entry);
      },
    });
    const overlay = this.context.overlay(picker, { anchor: this, modal: true, dismissable: true });
    return true;
  }
}

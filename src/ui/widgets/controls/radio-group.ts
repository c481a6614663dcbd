import type { InputEvent } from "../../../input/events.js";
import { inert, oneLine } from "../../../text/measure.js";
import { windowOn } from "../../../text/slice.js";
import type { View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import type { Choice, Entry, ValueOf } from "../lists/choices.js";
import { RowSelection } from "../lists/row-selection.js";
import { markFor, widthsOf } from "../marks.js";
import { ChoiceControl, type ChoiceOptions } from "./choice-control.js";

/** Choices one below the other, of which the arrows or a click take one. */
export class RadioGroup<const Given extends string | Choice<unknown> = string> extends ChoiceControl<Given> {
  readonly #rows: RowSelection<Entry<ValueOf<Given>>>;

  constructor(options: ChoiceOptions<Given>) {
    super("RadioGroup", options, []);
    const { entries } = this;
    const { focusable } = this.context;
    this.#rows = new RowSelection(
      this,
      { selected: entries.indexOf(this.chosen), selectedAttr: {}, focusable: focusable === true, scrollbar: true },
      entries,
      { isDisabled: ({ disabled }) => disabled === true, onClick: () => this.#take() },
    );
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: entries.length }),
      contentWidth: () =>
        entries.reduce((most, entry) => Math.max(most, this.terminal.text.width(this.#textOf(entry))), 0) + 1,
    });
    const by = (rows: number) => () => {
      this.#rows.move(rows);
      this.#take();
    };
    this.bindKeys({ up: by(-1), down: by(1), home: by(-entries.length), end: by(entries.length) });
  }

  /** Takes the choice with this value. Throws if there is none. */
  override setValue(value: ValueOf<Given>): void {
    super.setValue(value);
    this.#rows.select(this.entries.indexOf(this.chosen));
  }

  protected override paint(view: View): void {
    const { look } = this;
    let overhang = 0;
    this.#rows.paint(view, (row, entry) => {
      const isLit = entry === this.chosen && this.hasFocus();
      const attr =
        entry.disabled || this.isDisabled() ? look.muted : isLit ? { ...look.accent, bold: true } : undefined;
      overhang = Math.max(overhang, row.measure(this.#textOf(entry)) - row.width);
      row.text(1, 1, windowOn(this.#textOf(entry), this.#rows.left, row.width, widthsOf(this)), attr);
    });
    this.#rows.overhang = overhang;
  }

  protected override handleEvent(event: InputEvent): boolean {
    return !this.isDisabled() && this.#rows.handle(event);
  }

  #take(): boolean {
    this.choose(this.#rows.item ?? this.chosen);
    return true;
  }

  #textOf(entry: Entry<unknown>): string {
    const hint = entry.hint ? ` (${inert(entry.hint)})` : "";
    return `${markFor(entry === this.chosen ? "on" : "off", widthsOf(this))} ${oneLine(entry.label)}${hint}`;
  }
}

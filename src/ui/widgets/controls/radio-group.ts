import { applyOptions, defineWidget, type InputEvent, RowList, TextTools, type View } from "../../kit/index.js";
import { ChoiceControl, type ChoiceOptions, choiceOptions } from "./choice-control.js";
import type { Choice, Entry, ValueOf } from "./choices.js";
import { stateText } from "./control.js";

const radioGroupOptions = () => choiceOptions("RadioGroup");

/** A vertical list of radio buttons. The user selects one with the arrow keys or a click. */
export class RadioGroup<const Given extends string | Choice<unknown> = string> extends ChoiceControl<Given> {
  readonly #text = new TextTools(this);
  readonly #rows: RowList<Entry<ValueOf<Given>>> = new RowList(this, {
    options: () => ({ selectedAttr: {}, scrollbar: true, selected: this.entries.indexOf(this.chosen) }),
    textOf: (entry) => {
      const hint = entry.hint ? ` (${TextTools.plain(entry.hint)})` : "";
      return `${this.#text.mark(entry === this.chosen ? "on" : "off")} ${TextTools.oneLine(entry.label)}${hint}`;
    },
    isDisabled: ({ disabled }) => disabled === true,
    onClick: () => this.#take(),
  });

  constructor(options: ChoiceOptions<Given>) {
    super(radioGroupOptions, () => this.#rows.applyOptions({ selected: 0 }, this.entries));
    const by = (rows: number) => () => {
      this.#rows.move(rows);
      this.#take();
    };
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: this.entries.length }),
      describe: () => ({
        role: "radio group",
        value: TextTools.plain(this.chosen.label),
        state: stateText({ disabled: this.isDisabled() }),
      }),
      keys: () => ({ up: by(-1), down: by(1), home: by(-Infinity), end: by(Infinity) }),
    });
    applyOptions(this, options);
  }

  /** Selects the choice with this value. Throws if there is no such choice. */
  override setValue(value: ValueOf<Given>): void {
    super.setValue(value);
    this.#rows.select(this.entries.indexOf(this.chosen));
  }

  protected override paint(view: View): void {
    const { look } = this;
    this.#rows.paint(view, (row, entry) => {
      const isLit = entry === this.chosen && this.hasFocus();
      const attr =
        entry.disabled || this.isDisabled() ? look.muted : isLit ? { ...look.accent, bold: true } : undefined;
      this.#rows.paintText(row, entry, false, attr);
    });
  }

  protected override handleEvent(event: InputEvent): boolean {
    return !this.isDisabled() && this.#rows.handle(event);
  }

  #take(): boolean {
    this.choose(this.#rows.item ?? this.chosen);
    return true;
  }
}

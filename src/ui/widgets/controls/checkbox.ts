import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  ScrollView,
  TextTools,
  type View,
} from "../../kit/index.js";
import { BaseControl, type ControlOptions, stateText } from "./control.js";

/** Options of {@link Checkbox}. */
export interface CheckboxOptions extends ControlOptions<boolean> {
  /** The text after the box. */
  label?: string | undefined;
}

const checkboxOptions = () =>
  declareOptions("Checkbox", { value: option.flag(false, "paint"), label: option.string("", "layout") });

/** A checkbox. The user toggles it with Space or a click. */
export class Checkbox extends BaseControl<boolean, CheckboxOptions> {
  readonly #options = defineOptions(this, checkboxOptions);
  readonly #text = new TextTools(this);
  readonly #scroll = new ScrollView(this, {
    content: () => ({ length: 1, rowsIn: () => 1 }),
    overhang: () => this.#text.width(this.#row) - this.innerWidth,
  });

  constructor(options: CheckboxOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: 1 }),
      contentWidth: () => this.#text.width(this.#row),
      describe: () => {
        const { label, value } = this.#options;
        const state = stateText({ checked: value, "not checked": !value, disabled: this.isDisabled() });
        return { role: "checkbox", name: TextTools.plain(label), state };
      },
      keys: () => ({ space: { desc: "Tick", run: () => this.change(!this.#options.value) } }),
      onSpareKey: (name) => this.#scroll.scrollSideways(ScrollView.sidewaysStep(name), Math.ceil(this.innerWidth / 2)),
    });
    applyOptions(this, options);
  }

  /** Whether the box is ticked. */
  getValue(): boolean {
    return this.#options.value;
  }

  /** Ticks or clears the box. */
  setValue(value: boolean): void {
    this.#options.value = check.flag("value", value);
    this.#scroll.restart();
  }

  protected override paint(view: View): void {
    const attr = this.isDisabled() ? this.look.muted : this.hasFocus() ? this.look.accent : undefined;
    view.text(1, 1, this.#text.window(this.#row, this.#scroll.left, view.width), attr);
    // In reverse video a filled box would look empty, so the cursor shows the focus instead.
    if (this.hasFocus()) view.setCursor(1, 2);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press" || event.button !== "left" || this.isDisabled())
      return false;
    this.change(!this.#options.value);
    return true;
  }

  get #row(): string {
    return `${this.#text.mark(this.#options.value ? "checked" : "unchecked")} ${TextTools.oneLine(this.#options.label)}`;
  }
}

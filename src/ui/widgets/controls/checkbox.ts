import { aFlag, aString } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import { type InputEvent, sidewaysStep } from "../../../input/events.js";
import { oneLine } from "../../../text/measure.js";
import { windowOn } from "../../../text/slice.js";
import type { View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { fixedHeight } from "../bars/bar.js";
import { markFor, widthsOf } from "../marks.js";
import { BaseControl, type ControlOptions } from "./control.js";

/** Options of {@link Checkbox}. */
export interface CheckboxOptions extends ControlOptions<boolean> {
  /** The text after the box. */
  label?: string | undefined;
}

/** A box that Space or a click ticks. */
export class Checkbox extends BaseControl<boolean> {
  readonly #label: string;
  #value = false;
  #left = 0;

  constructor(options: CheckboxOptions = {}) {
    super("Checkbox", options, ["label"]);
    this.#label = oneLine(aString("label", options.label ?? ""));
    this.setValue(options.value ?? false);
    defineWidget(this, {
      limits: () => fixedHeight(1),
      contentWidth: () => this.terminal.text.width(this.#text),
      onSpareKey: (name) => sidewaysStep(name) !== 0 && this.#shift(sidewaysStep(name)),
    });
    this.bindKeys({ space: { desc: "Tick", run: () => this.change(!this.#value) } });
  }

  /** Whether it is ticked. */
  getValue(): boolean {
    return this.#value;
  }

  /** Ticks or clears it. */
  setValue(value: boolean): void {
    this.#value = aFlag("value", value);
    this.#left = 0;
    this.invalidate();
  }

  protected override paint(view: View): void {
    const { look } = this;
    view.text(
      1,
      1,
      windowOn(this.#text, this.context.isPrinted ? 0 : this.#left, view.width, widthsOf(this)),
      this.isDisabled() ? look.muted : this.hasFocus() ? look.accent : undefined,
    );
    // Reversed, a filled box would look empty, so the cursor shows the focus.
    if (this.hasFocus()) view.setCursor(1, 2);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press" || event.button !== "left" || this.isDisabled())
      return false;
    this.change(!this.#value);
    return true;
  }

  /** Scrolls a label that is cut. Returns whether it moved. */
  #shift(by: number): boolean {
    const [before, { innerWidth }] = [this.#left, this];
    const overhang = Math.max(0, this.terminal.text.width(this.#text) - innerWidth);
    this.#left = clamp(before + by * Math.ceil(innerWidth / 2), 0, overhang);
    this.invalidate();
    return this.#left !== before;
  }

  get #text(): string {
    return `${markFor(this.#value ? "checked" : "unchecked", widthsOf(this))} ${this.#label}`;
  }
}

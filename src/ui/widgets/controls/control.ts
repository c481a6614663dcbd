import { aFlag } from "../../../base/check.js";
import { checkHandlers, type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";

/** A widget with a value, for a `Form` or `cli.custom`. */
export interface Control<Value> extends Panel {
  /** Its value. */
  getValue(): Value;
  /** Changes it, without calling `onChange`. */
  setValue(value: Value): void;
}

/** The options that every control takes. */
export interface ControlOptions<Value> extends WidgetOptions {
  /** The value to start with. */
  value?: Value | undefined;
  /** Shows it muted, and keeps the focus and the mouse from it. */
  disabled?: boolean | undefined;
  /** Called when the user has changed the value. It may be async. */
  onChange?: ((value: NoInfer<Value>) => void) | undefined;
}

/** What the controls that can be disabled have in common. */
export abstract class BaseControl<Value> extends Panel implements Control<Value> {
  /** What it can ask of its Screen. */
  protected readonly context: WidgetContext;
  readonly #onChange: ((value: Value) => void) | undefined;
  readonly #focusable: boolean;
  #isDisabled = false;

  /** `own` names the options beyond those of every control. */
  constructor(what: string, options: ControlOptions<Value>, own: readonly string[]) {
    super(widgetOptions(what, options, ["value", "disabled", "onChange", ...own]));
    checkHandlers(options, ["onChange"]);
    this.context = defineWidget(this);
    this.#onChange = options.onChange;
    this.#focusable = aFlag("focusable", options.focusable, true);
    this.setDisabled(aFlag("disabled", options.disabled));
  }

  /** Its value. */
  abstract getValue(): Value;

  /** Changes it, without calling `onChange`. */
  abstract setValue(value: Value): void;

  /** Whether it is disabled. */
  isDisabled(): boolean {
    return this.#isDisabled;
  }

  /** Disables it, or with `false` enables it. */
  setDisabled(disabled = true): void {
    this.#isDisabled = aFlag("disabled", disabled);
    this.context.focusable = this.#focusable && !disabled;
    this.invalidate();
  }

  /** Sets the value on the user's behalf. */
  protected change(value: Value): void {
    const before = this.getValue();
    this.setValue(value);
    this.tellIfChanged(before);
  }

  /** Calls `onChange` unless the value is still `before`. */
  protected tellIfChanged(before: Value): void {
    if (!Object.is(before, this.getValue())) this.notify(this.#onChange, this.getValue());
  }
}

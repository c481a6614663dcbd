import {
  applyOptions,
  type Control,
  check,
  declareOptions,
  defineControl,
  defineOptions,
  defineWidget,
  option,
  Panel,
  type View,
  type WidgetContext,
  type WidgetOptions,
} from "../../kit/index.js";

/** The options that every control takes. */
export interface ControlOptions<Value> extends WidgetOptions {
  /** The control's value. */
  value?: Value | undefined;
  /** Disables the control. A disabled control is drawn muted, cannot take the focus and ignores the mouse. */
  disabled?: boolean | undefined;
  /** Called when the user has changed the value. It may be async. */
  onChange?: ((value: NoInfer<Value>) => void) | undefined;
}

const controlOptions = <Value>() =>
  declareOptions(
    "Control",
    {
      disabled: option.flag(false, "paint"),
      focusable: option.flag(true, "nothing"),
      onChange: option.handler<(value: Value) => void>(),
    },
    { panel: ({ focusable, disabled }) => ({ focusable: focusable && !disabled }) },
  );

/** Gives a control the options `disabled` and `onChange`, and returns their values. */
export function defineControlOptions<Value>(control: Control<Value>, isReadOnly = () => false) {
  const options = defineOptions(control, controlOptions<Value>);
  defineControl(control, { isEditable: () => !options.disabled && !isReadOnly() });
  return options;
}

/** Describes a control's states for a screen reader. */
export const stateText = (states: Record<string, unknown>): string =>
  Object.keys(states)
    .filter((name) => states[name])
    .join(", ");

/**
 * The view for a control's text: muted if the control is disabled, and in the look's `field` unless a border shows
 * where the control is. `underlines` is false for a text that an underline would make hard to read.
 */
export function fieldView(view: View, { disabled = false, isField = true, underlines = true }): View {
  const { panel } = view;
  const { field, focusedField = field, muted } = panel.look;
  const { hasBorder, isPrinted } = defineWidget(panel);
  const own = field && isField && !hasBorder && !isPrinted ? (panel.hasFocus() ? focusedField : field) : undefined;
  if (own === undefined && !disabled) return view;
  const area = view.sub(1, 1, view.height, view.width, {
    ...own,
    ...(!underlines && { underline: false }),
    ...(disabled && muted),
  });
  if (own) area.fill();
  return area;
}

/** The base class of `Checkbox`, `NumberInput`, `RadioGroup`, `Select` and `Slider`. */
export abstract class BaseControl<Value, Options = ControlOptions<Value>>
  extends Panel<Options>
  implements Control<Value>
{
  /** The control's access to the state and services of its Screen. */
  protected readonly context: WidgetContext = defineWidget(this, {
    describe: () => ({ state: stateText({ disabled: this.#options.disabled }) }),
  });
  readonly #options = defineControlOptions<Value>(this);

  /** Returns the current value. */
  abstract getValue(): Value;

  /** Changes the value, without calling `onChange`. */
  abstract setValue(value: Value): void;

  /** Whether the control is disabled. */
  isDisabled(): boolean {
    return this.#options.disabled;
  }

  /** Disables the control, or enables it if `disabled` is false. */
  setDisabled(disabled = true): void {
    applyOptions(this, { disabled: check.flag("disabled", disabled) });
  }

  /** Sets the value as the result of a user action, so `onChange` is called if the value differs. */
  protected change(value: Value): void {
    const before = this.getValue();
    this.setValue(value);
    this.tellIfChanged(before);
  }

  /** Calls `onChange` unless the value is still `before`. */
  protected tellIfChanged(before: Value): void {
    if (!Object.is(before, this.getValue())) this.notify(this.#options.onChange, this.getValue());
  }
}

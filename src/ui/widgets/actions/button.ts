import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";
import { buttonAttrOf } from "./strip.js";

/** Options of {@link Button}. `size` defaults to `"content"` unless you set `weight`. */
export interface ButtonWidgetOptions extends WidgetOptions {
  /** The text on the button. */
  label: string;
  /** Disables the button. A disabled button is drawn muted, cannot take the focus and ignores the mouse. */
  disabled?: boolean | undefined;
  /** Called when the user activates the button with Enter, Space or a click. It may be async. */
  onActivate?: (() => void) | undefined;
}

const buttonOptions = () =>
  declareOptions(
    "Button",
    {
      label: option.required("layout", (label: string) => TextTools.oneLine(check.string("label", label))),
      disabled: option.flag(false, "paint"),
      focusable: option.flag(true, "nothing"),
      onActivate: option.handler<() => void>(),
    },
    {
      panel: ({ focusable, disabled }, isGiven) => ({
        focusable: focusable && !disabled,
        size: isGiven("weight") ? undefined : "content",
      }),
    },
  );

/** One button. For a row of buttons of which one is selected, use a `ButtonBar`. */
export class Button extends Panel<ButtonWidgetOptions> {
  readonly #options = defineOptions(this, buttonOptions);
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 1, maxHeight: 1 }),
    contentWidth: () => this.#text.width(this.#face(Infinity)),
    describe: () => ({
      role: "button",
      name: TextTools.plain(this.#options.label),
      state: this.#options.disabled ? "disabled" : undefined,
    }),
    keys: () => {
      const activate = () => this.#options.onActivate?.();
      return { ...(this.#options.onActivate && { enter: activate, space: activate }) };
    },
  });

  constructor(options: ButtonWidgetOptions) {
    super();
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const { look } = this;
    const face = this.#face(view.width);
    const isHovered = (this.#context.pointer?.col ?? Infinity) <= view.measure(face);
    const usual = buttonAttrOf(look, { isSelected: this.hasFocus(), isActive: true, isHovered });
    view.text(1, 1, face, this.#options.disabled ? { ...look.button, ...look.muted } : usual);
    view.keepInView(1);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press" || event.button !== "left" || this.#options.disabled)
      return false;
    const isOnFace = event.col - this.innerCol < this.#text.width(this.#face(this.innerWidth));
    if (isOnFace) this.notify(this.#options.onActivate);
    return isOnFace;
  }

  #face(width: number): string {
    const text = this.#text;
    const [start, end] = [text.mark("buttonStart"), text.mark("buttonEnd")];
    const { label } = this.#options;
    return (
      start + (width === Infinity ? label : text.truncate(label, Math.max(1, width - text.width(start + end)))) + end
    );
  }
}

import {
  type Attr,
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  ScrollView,
  TextTools,
  type View,
} from "../../kit/index.js";
import { type ResponseId, type ResponseItem, type ResponseSet, responsesOf } from "./responses.js";
import { buttonAttrOf, indexAt, type Placed, place, type StripOptions, stripRules } from "./strip.js";

/** How buttons look, in a {@link ButtonBar} or a `Dialog`. */
export interface ButtonOptions extends StripOptions {
  /** The minimum width of a button's label, in columns. A shorter label is centred. Default 1. */
  buttonMinWidth?: number | undefined;
  /** The maximum width of a button's label, in columns. A longer label is truncated. Default: no limit. */
  buttonMaxWidth?: number | undefined;
  /**
   * The text attributes of the buttons. If you set this, the selected button uses the same attributes with `reverse`
   * inverted.
   */
  buttonAttr?: Attr | undefined;
}

/**
 * The name of a predefined set of buttons, or an array of your own buttons. A string in the array is both the label and
 * the id of a button.
 */
export type Buttons<Id> = ResponseSet | readonly ((string & Id) | ResponseItem<Id>)[];

/** Options of {@link ButtonBar}. */
export interface ButtonBarOptions<Id = ResponseId> extends ButtonOptions {
  /** The buttons: the name of a predefined set, or an array with at least one button. */
  items: Buttons<Id>;
  /** The id of the selected button. Default: the first button. */
  selected?: NoInfer<Id> | undefined;
  /** Called with a button's id when the user activates the button with Enter, Space or a click. It may be async. */
  onActivate?: ((id: NoInfer<Id>) => void) | undefined;
}

/** The rules of `ButtonOptions`. */
export const buttonRules = () => ({
  ...stripRules(),
  buttonMinWidth: option.number(1, "layout", { min: 0, max: 4096, whole: true }),
  buttonMaxWidth: option.number(Infinity, "layout", { min: 0, max: Infinity, whole: true }),
  buttonAttr: option.attr(),
});

export function checkedButtons<Id>(given: Buttons<Id>): Required<ResponseItem<Id>>[] {
  const buttons = responsesOf<Id>(given);
  if (buttons.length === 0) throw check.invalid("buttons", given, "at least one");
  return buttons;
}

/** Throws if the minimum width exceeds the maximum width, or if `selected` is not the id of a button. */
export function checkButtons(
  widths: { buttonMinWidth: number; buttonMaxWidth: number },
  buttons: readonly ResponseItem<unknown>[],
  selected: unknown,
): void {
  check.number("buttonMaxWidth", widths.buttonMaxWidth, widths.buttonMinWidth, Infinity);
  if (selected !== undefined)
    check.oneOf(
      "selected button",
      selected,
      buttons.map(({ id }) => id),
    );
}

export const anId = <Id>() => ({ ...option.custom(undefined, "paint", (id: Id) => id), acceptsNull: true, depth: 0 });

const buttonBarOptions = <Id>() =>
  declareOptions(
    "ButtonBar",
    {
      items: { ...option.required("layout", checkedButtons<Id>), depth: 2 },
      selected: anId<Id>(),
      onActivate: option.handler<(id: Id) => void>(),
      ...buttonRules(),
    },
    {
      panel: () => ({ focusable: true }),
      check: (values, changed) => checkButtons(values, values.items, changed.selected),
    },
  );

/** A centred row of buttons. The Left and Right keys move the selection. */
export class ButtonBar<const Id = ResponseId> extends Panel<ButtonBarOptions<Id>> {
  readonly #options = defineOptions(this, buttonBarOptions<Id>);
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 1, maxHeight: 1, minWidth: this.#placed().at(-1)?.end }),
    contentWidth: () => this.#placed().at(-1)?.end ?? 0,
    describe: () => {
      const { items } = this.#options;
      return {
        role: "button",
        name: TextTools.plain(items[this.#index].label),
        position: `${this.#index + 1} of ${items.length}`,
      };
    },
    keys: () => {
      const activate = () => this.#options.onActivate?.(this.getSelected());
      const activating = this.#options.onActivate && { enter: activate, space: activate };
      return { left: () => this.selectPrev(), right: () => this.selectNext(), ...activating };
    },
  });

  constructor(options: ButtonBarOptions<Id>) {
    super();
    applyOptions(this, options);
  }

  /** The id of the selected button. */
  getSelected(): Id {
    return this.#options.items[this.#index].id as Id;
  }

  /** Selects the button with this id. Returns false if there is no such button. */
  select(id: Id): boolean {
    return this.#selectAt(this.#options.items.findIndex((button) => button.id === id));
  }

  /** Selects the button to the right, if there is one. */
  selectNext(): void {
    this.#selectAt(this.#index + 1);
  }

  /** Selects the button to the left, if there is one. */
  selectPrev(): void {
    this.#selectAt(this.#index - 1);
  }

  /** Selects the button that has `cancel` set. Returns false if there is no such button. */
  selectCancel(): boolean {
    return this.#selectAt(this.#options.items.findIndex(({ cancel }) => cancel));
  }

  protected override paint(view: View): void {
    const { look } = this;
    const { buttonAttr: own, selectedAttr } = this.#options;
    const placed = this.#placed();
    const indent = this.#indent(placed);
    const { pointer, focusable, isPrinted } = this.#context;
    const hovered = pointer ? indexAt(placed, pointer.col - 1 - indent) : -1;
    const isActive = this.hasFocus() || !focusable;
    for (const [index, { text, start }] of placed.entries()) {
      const isSelected = index === this.#index && !isPrinted;
      const given = isSelected ? (selectedAttr ?? (own && { ...own, reverse: !own.reverse })) : own;
      view.text(
        1,
        1 + indent + start,
        text,
        given ?? buttonAttrOf(look, { isSelected, isActive, isHovered: index === hovered }),
      );
    }
    const { ellipsis } = this.#text;
    if (indent < 0 && this.#index > 0) view.text(1, 1, ellipsis, look.muted);
    if (indent + placed[placed.length - 1].end > view.width)
      view.text(1, view.width - view.measure(ellipsis) + 1, ellipsis, look.muted);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press" || event.button !== "left" || event.row !== this.innerRow)
      return false;
    const placed = this.#placed();
    if (!this.#selectAt(indexAt(placed, event.col - this.innerCol - this.#indent(placed)))) return false;
    this.notify(this.#options.onActivate, this.getSelected());
    return true;
  }

  get #index(): number {
    return Math.max(
      0,
      this.#options.items.findIndex(({ id }) => id === this.#options.selected),
    );
  }

  #placed(): Placed[] {
    const { items, buttonMinWidth, buttonMaxWidth } = this.#options;
    const text = this.#text;
    const labels = items.map(({ label }) =>
      text.pad(text.truncate(TextTools.oneLine(label), buttonMaxWidth), buttonMinWidth, "center"),
    );
    return place(labels, this.#options, text, "button");
  }

  /** Centres the buttons or, where they do not fit, shifts them so that the selected one shows. */
  #indent(placed: Placed[]): number {
    const spare = this.innerWidth - placed[placed.length - 1].end;
    const { start, end } = placed[this.#index];
    const cutMark = this.#index < placed.length - 1 ? this.#text.width(this.#text.ellipsis) : 0;
    return spare >= 0 ? spare >> 1 : -ScrollView.offsetShowing(0, start, end + cutMark, this.innerWidth);
  }

  #selectAt(index: number): boolean {
    const button = this.#options.items[index];
    if (button === undefined) return false;
    this.#options.selected = button.id;
    this.invalidate();
    return true;
  }
}

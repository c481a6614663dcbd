import { aFlag, aFunction, invalid, limit, oneOf, whole } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import type { InputEvent } from "../../../input/events.js";
import { type Attr, checkedAttr } from "../../../style/attr.js";
import { oneLine } from "../../../text/measure.js";
import { pad, truncate } from "../../../text/slice.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { selectionLook, widthsOf } from "../marks.js";
import { fixedHeight } from "./bar.js";
import { type ResponseId, type ResponseItem, type ResponseSet, responsesOf } from "./responses.js";
import { indexAt, type Placed, STRIP_OPTIONS, Strip, type StripOptions } from "./strip.js";

/** How buttons look, in a {@link ButtonBar} or a `Dialog`. */
export interface ButtonOptions extends StripOptions {
  /** A shorter label is centred in this many columns. Default 1. */
  buttonMinWidth?: number | undefined;
  /** A longer label is cut to this many columns. Default: no limit. */
  buttonMaxWidth?: number | undefined;
  /** The look of a button. If it is given, the selected one has it with `reverse` flipped. */
  buttonAttr?: Attr | undefined;
}

/** A set of buttons by name, or buttons of your own. A string stands for one with that label and id. */
export type Buttons<Id> = ResponseSet | readonly ((string & Id) | ResponseItem<Id>)[];

/** Options of {@link ButtonBar}. */
export interface ButtonBarOptions<Id = ResponseId> extends ButtonOptions {
  /** At least one. */
  items: Buttons<Id>;
  /** The id of the selected button. Default: the first. */
  selected?: NoInfer<Id> | undefined;
  /** Called on Enter, Space or a click. It may be async. */
  onActivate?: ((id: NoInfer<Id>) => void) | undefined;
}

export const BUTTON_OPTIONS = [...STRIP_OPTIONS, "buttonMinWidth", "buttonMaxWidth", "buttonAttr"];

/** A centred row of buttons. Left and Right select one. */
export class ButtonBar<const Id = ResponseId> extends Panel {
  readonly #strip: Strip;
  readonly #buttons: Required<ResponseItem<Id>>[];
  readonly #minWidth: number;
  readonly #maxWidth: number;
  readonly #buttonAttr: Attr | undefined;
  readonly #onActivate: ((id: Id) => unknown) | undefined;
  readonly #context: WidgetContext;
  #index = 0;

  constructor(options: ButtonBarOptions<Id>) {
    super(widgetOptions("ButtonBar", options, ["items", "selected", "onActivate", ...BUTTON_OPTIONS]));
    this.#strip = new Strip(options);
    this.#buttons = responsesOf<Id>(options.items);
    if (this.#buttons.length === 0) throw invalid("buttons", options.items, "at least one");
    this.#minWidth = whole("buttonMinWidth", options.buttonMinWidth ?? 1, 0, 4096);
    this.#maxWidth = limit("buttonMaxWidth", options.buttonMaxWidth ?? Infinity, this.#minWidth);
    this.#buttonAttr = checkedAttr(options.buttonAttr);
    this.#onActivate = options.onActivate && aFunction("onActivate", options.onActivate);
    if (options.selected !== undefined)
      this.select(
        oneOf(
          "selected button",
          options.selected,
          this.#buttons.map(({ id }) => id),
        ),
      );
    const width = () => (this.#placed().at(-1) as Placed).end;
    this.#context = defineWidget(this, {
      limits: () => ({ ...fixedHeight(1), minWidth: width() }),
      contentWidth: width,
    });
    this.#context.focusable = aFlag("focusable", options.focusable, true);
    const activate = () => this.#onActivate?.(this.getSelected());
    this.bindKeys({ left: () => this.selectPrev(), right: () => this.selectNext() });
    if (this.#onActivate) this.bindKeys({ enter: activate, space: activate });
  }

  /** The id of the selected button. */
  getSelected(): Id {
    return this.#buttons[this.#index].id;
  }

  /** Selects the button with this id. Returns whether there is one. */
  select(id: Id): boolean {
    return this.#selectAt(this.#buttons.findIndex((button) => button.id === id));
  }

  /** Selects the button to the right, if there is one. */
  selectNext(): void {
    this.#selectAt(this.#index + 1);
  }

  /** Selects the button to the left, if there is one. */
  selectPrev(): void {
    this.#selectAt(this.#index - 1);
  }

  /** Selects the button that cancels. Returns whether there is one. */
  selectCancel(): boolean {
    return this.#selectAt(this.#buttons.findIndex(({ cancel }) => cancel));
  }

  protected override paint(view: View): void {
    const placed = this.#placed();
    const indent = this.#indent(placed);
    const own = this.#buttonAttr;
    const selected =
      this.#strip.selectedAttr ?? (own ? { ...own, reverse: !own.reverse } : selectionLook(this, this.#context));
    for (const [index, { text, start }] of placed.entries())
      view.text(1, 1 + indent + start, text, index === this.#index && !this.#context.isPrinted ? selected : own);
    const { ellipsis } = widthsOf(this);
    if (indent < 0 && this.#index > 0) view.text(1, 1, ellipsis, this.look.muted);
    if (indent + placed[placed.length - 1].end > view.width)
      view.text(1, view.width - view.measure(ellipsis) + 1, ellipsis, this.look.muted);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press" || event.button !== "left" || event.row !== this.innerRow)
      return false;
    const placed = this.#placed();
    if (!this.#selectAt(indexAt(placed, event.col - this.innerCol - this.#indent(placed)))) return false;
    this.notify(this.#onActivate, this.getSelected());
    return true;
  }

  #placed(): Placed[] {
    const widths = widthsOf(this);
    const labels = this.#buttons.map(({ label }) =>
      pad(truncate(oneLine(label), this.#maxWidth, widths), this.#minWidth, "center", widths),
    );
    return this.#strip.place(labels, this.terminal.text.width);
  }

  /** Centres the buttons or, where they do not fit, shifts them so that the selected one shows. */
  #indent(placed: Placed[]): number {
    const spare = this.innerWidth - placed[placed.length - 1].end;
    const { start, end } = placed[this.#index];
    const sign = this.#index < placed.length - 1 ? this.terminal.text.width(widthsOf(this).ellipsis) : 0;
    return spare >= 0 ? spare >> 1 : clamp(this.innerWidth - end - sign, -start, 0);
  }

  #selectAt(index: number): boolean {
    if (this.#buttons[index] === undefined) return false;
    this.#index = index;
    this.invalidate();
    return true;
  }
}

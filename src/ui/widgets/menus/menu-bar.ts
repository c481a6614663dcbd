import { invalid } from "../../../base/check.js";
import { clamp, modulo } from "../../../base/numbers.js";
import type { InputEvent } from "../../../input/events.js";
import { inert } from "../../../text/measure.js";
import type { KeyBindings } from "../../tree/bindings.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import type { Overlay } from "../../tree/overlay.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { fixedHeight } from "../bars/bar.js";
import { indexAt, type Placed, Strip } from "../bars/strip.js";
import { widthsOf } from "../marks.js";
import { Menu } from "./menu.js";
import { checkMenuItems, isInert, type MenuItem, shortcutsOf } from "./menu-items.js";

/** Options of {@link MenuBar}. */
export interface MenuBarOptions extends WidgetOptions {
  /** From left to right. Each has `items` of its own. */
  items: readonly MenuItem[];
}

/** A row of menus. F10, Alt with a first letter, or a click opens one. Their shortcuts work wherever the focus is. */
export class MenuBar extends Panel {
  readonly #items: readonly MenuItem[];
  readonly #context: WidgetContext;
  readonly #strip = new Strip({ prefix: " ", postfix: " ", padding: 0 });
  readonly #hasOwnLook: boolean;
  #open: { index: number; overlay?: Overlay } | undefined;

  constructor(options: MenuBarOptions) {
    super(widgetOptions("MenuBar", options, ["items"]));
    checkMenuItems(options.items);
    if (options.items.some((item) => !item.items)) throw invalid("menus", options.items, "each to have items");
    this.#items = options.items;
    this.#hasOwnLook = options.attr !== undefined;
    this.#context = defineWidget(this, {
      limits: () => fixedHeight(1),
      contentWidth: () => this.#placed().at(-1)?.end ?? 0,
      screenKeys: () => this.#keys(),
    });
  }

  /** Opens the menu at `index`, or the next that is not disabled. */
  open(index = 0): void {
    this.#show(index, 1);
  }

  protected override paint(panelView: View): void {
    const { look } = this;
    const view = panelView.sub(1, 1, 1, panelView.width, this.#hasOwnLook ? undefined : look.bar);
    view.fill();
    const selected = look.bar.reverse && !this.#hasOwnLook ? { reverse: false, bold: true } : look.selection;
    const placed = this.#placed();
    for (const [index, { text, start }] of placed.entries())
      view.text(
        1,
        1 + start - this.#left,
        text,
        index === this.#open?.index ? selected : isInert(this.#items[index]) ? look.muted : undefined,
      );
    const { ellipsis } = widthsOf(this);
    if ((placed.at(-1)?.end ?? 0) - this.#left > view.width)
      view.text(1, view.width - view.measure(ellipsis) + 1, ellipsis);
  }

  protected override handleEvent(event: InputEvent): boolean {
    const index =
      event.type === "mouse" && event.action === "press"
        ? indexAt(this.#placed(), event.col - this.innerCol + this.#left)
        : -1;
    if (index >= 0 && !isInert(this.#items[index])) this.#show(index, 1);
    return index >= 0;
  }

  #placed(): Placed[] {
    return this.#strip.place(
      this.#items.map(({ label }) => inert(label)),
      this.terminal.text.width,
    );
  }

  /** The columns that are out at the left, so that the open menu's title shows. */
  get #left(): number {
    const title = this.#open && this.#placed()[this.#open.index];
    return title ? clamp(title.end - this.innerWidth, 0, title.start) : 0;
  }

  #keys(): KeyBindings {
    const letters = this.#items.flatMap(({ label }, index) =>
      /^[a-z]/i.test(label) ? [[`alt+${label[0].toLowerCase()}`, () => this.open(index)]] : [],
    );
    return {
      ...Object.fromEntries(letters.reverse()),
      f10: { desc: "Menu", run: () => this.open() },
      ...shortcutsOf(this.#items),
    };
  }

  #show(from: number, step: 1 | -1): void {
    const { length } = this.#items;
    const index = this.#items.map((_, at) => modulo(from + at * step, length)).find((at) => !isInert(this.#items[at]));
    if (index === undefined) return;
    this.#open?.overlay?.close();
    const open: { index: number; overlay?: Overlay } = { index };
    const close = () => open.overlay?.close();
    const menu = new Menu({ items: this.#items[index].items ?? [], onChoose: close, keys: { f10: close } });
    const sideways = (name: string) => {
      if (name !== "left" && name !== "right") return false;
      this.#show(index + (name === "left" ? -1 : 1), name === "left" ? -1 : 1);
      return true;
    };
    defineWidget(menu, { onSpareKey: sideways });
    const anchor = () => ({
      row: this.innerRow,
      col: this.innerCol + this.#placed()[index].start - this.#left,
      height: 1,
      width: 1,
    });
    const onClose = () => {
      this.#open = undefined;
      this.invalidate();
    };
    this.#open = open;
    open.overlay = this.#context.overlay(menu, { anchor, modal: true, dismissable: true, onClose });
  }
}

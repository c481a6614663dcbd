import type { InputEvent } from "../../../input/events.js";
import { fold } from "../../../text/fold.js";
import { inert } from "../../../text/measure.js";
import { windowOn } from "../../../text/slice.js";
import { checkHandlers, type WidgetOptions, widgetOptions } from "../../tree/options.js";
import type { Overlay } from "../../tree/overlay.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { RowSelection } from "../lists/row-selection.js";
import { markFor, widthsOf } from "../marks.js";
import { checkMenuItems, flagOf, isInert, type MenuItem, type MenuItems, shortcutsOf } from "./menu-items.js";

/** Options of {@link Menu}. It has a border, and the size of its content, unless you give others. */
export interface MenuOptions extends WidgetOptions {
  /** From the top down. */
  items: MenuItems;
  /** Called when an item has been chosen, here or in a submenu, before that runs: to close an overlay, say. */
  onChoose?: ((item: MenuItem) => void) | undefined;
}

/** A list of commands. Enter or a click runs one, Right opens a submenu, and a letter goes to the next that starts with it. */
export class Menu extends Panel {
  readonly #items: MenuItems;
  readonly #rows: RowSelection<MenuItem | "-">;
  readonly #onChoose: MenuOptions["onChoose"];
  /** The menu that this one has opened from, and what closes this one. */
  #opener: { menu: Menu; overlay: Overlay | undefined } | undefined;

  constructor(options: MenuOptions) {
    super({ border: {}, size: "content", ...widgetOptions("Menu", options, ["items", "onChoose"]) });
    checkHandlers(options, ["onChoose"]);
    this.#items = checkMenuItems(options.items);
    this.#onChoose = options.onChoose;
    this.#rows = new RowSelection(this, { focusable: options.focusable, scrollbar: true }, this.#items, {
      isDisabled: isInert,
      onClick: () => this.#choose(),
    });
    defineWidget(this, {
      contentWidth: () =>
        this.#items.reduce(
          (most, item) => Math.max(most, this.terminal.text.width(item === "-" ? "" : this.#partsOf(item).join("  "))),
          0,
        ) + 1,
      screenKeys: () => shortcutsOf(this.#items),
    });
    this.bindKeys({ ...this.#rows.keys, enter: () => this.#choose(), space: () => this.#choose() });
  }

  protected override paint(view: View): void {
    const widths = widthsOf(this);
    let overhang = 0;
    this.#rows.paint(view, (row, item, isSelected) => {
      if (item === "-") return row.sub(1, 2, 1, row.width - 1).fill(markFor("line", widths), this.look.muted);
      const [label, side] = this.#partsOf(item);
      const shown = row.measure(label + side) < row.width ? side : "";
      overhang = Math.max(overhang, row.measure(label) - row.width);
      row.text(1, 1, windowOn(label, this.#rows.left, row.width, widths), isInert(item) ? this.look.muted : undefined);
      row.text(1, row.width - row.measure(shown) + 1, shown, isSelected ? undefined : this.look.muted);
    });
    this.#rows.overhang = overhang;
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "key") return this.#rows.handle(event);
    const { item, index = 0 } = this.#rows;
    if (event.name === "right" && item !== "-" && item?.items) return this.#choose();
    if (event.name === "left" && this.#opener) {
      this.#opener.overlay?.close();
      return true;
    }
    const shortcut = this.#items.findIndex((other) => other !== "-" && other.key === event.name && !isInert(other));
    const typed = fold(event.text ?? "");
    const starting = [...this.#items.keys()].filter((at) => {
      const other = this.#items[at];
      return typed !== "" && other !== "-" && !isInert(other) && fold(other.label).startsWith(typed);
    });
    const target = shortcut >= 0 ? shortcut : (starting.find((at) => at > index) ?? starting.at(0));
    if (target !== undefined) this.#rows.select(target);
    return shortcut >= 0 ? this.#choose() : target !== undefined;
  }

  #partsOf(item: MenuItem): [label: string, side: string] {
    const widths = widthsOf(this);
    const hasBoxes = this.#items.some((other) => other !== "-" && other.checked !== undefined);
    const checked = flagOf(item.checked);
    const box = hasBoxes ? `${checked === undefined ? " " : markFor(checked ? "checked" : "unchecked", widths)} ` : "";
    return [` ${box}${inert(item.label)}`, item.items ? markFor("pointer", widths) : (item.key ?? "")];
  }

  #choose(): boolean {
    const { item, context } = this.#rows;
    if (item === undefined || item === "-" || isInert(item)) return true;
    if (item.items) {
      const submenu = new Menu({ items: item.items });
      const anchor = () => ({
        row: this.innerRow + this.#rows.rowInView - 1,
        col: this.col,
        height: 1,
        width: this.width,
      });
      submenu.#opener = {
        menu: this,
        overlay: context.overlay(submenu, { anchor, side: "right", dismissable: true, modal: true }),
      };
      return true;
    }
    // Once the menus have closed, none of them is on a Screen to watch what the command returns.
    let done = (_: unknown) => {};
    context.watch(
      new Promise((resolve) => {
        done = resolve;
      }),
    );
    let menu: Menu = this;
    for (; menu.#opener; menu = menu.#opener.menu) menu.#opener.overlay?.close();
    menu.invalidate();
    done(Promise.all([menu.#onChoose?.(item), item.run?.()]));
    return true;
  }
}

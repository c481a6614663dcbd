import {
  applyOptions,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  Matcher,
  type Overlay,
  option,
  Panel,
  RowList,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";
import { checkMenuItems, flagOf, isUnavailable, type MenuItem, type MenuItems, shortcutsOf } from "./menu-items.js";

/** Options of {@link Menu}. By default, a menu has a border and is as large as its content. */
export interface MenuOptions extends WidgetOptions {
  /** The menu's items, from top to bottom. Use `"-"` for a separator line. */
  items: MenuItems;
  /**
   * Called when the user chooses an item in this menu or in a submenu, before the item's `run`. Use it to close an
   * overlay, for example.
   */
  onChoose?: ((item: MenuItem) => void) | undefined;
}

const menuOptions = () =>
  declareOptions(
    "Menu",
    {
      items: option.required("layout", (items: MenuItems) => [...checkMenuItems(items)]),
      onChoose: option.handler<MenuOptions["onChoose"]>(),
    },
    { panel: () => ({ border: {}, size: "content", focusable: true }) },
  );

/**
 * A list of commands. Enter or a click runs a command, and Right opens a submenu. Typing a letter selects the next item
 * that starts with that letter.
 */
export class Menu extends Panel<MenuOptions> {
  readonly #options = defineOptions(this, menuOptions, ({ items }) => this.#rows.applyOptions({}, items));
  readonly #text = new TextTools(this);
  readonly #rows: RowList<MenuItem | "-"> = new RowList(this, {
    options: () => ({ scrollbar: true, identify: (item) => (item === "-" ? item : item.label) }),
    textOf: (item) => (item === "-" ? "" : this.#partsOf(item)[0]),
    isDisabled: isUnavailable,
    onClick: () => this.#choose(),
  });
  readonly #context = defineWidget(this, {
    contentWidth: () =>
      this.#text.widest(this.#options.items.map((item) => (item === "-" ? "" : this.#partsOf(item).join("  ")))) + 1,
    describe: () => {
      const { item } = this.#rows;
      if (typeof item !== "object") return { role: "menu" };
      const checked = flagOf(item.checked);
      const state = item.items ? "submenu" : checked === undefined ? undefined : checked ? "checked" : "not checked";
      const commands = this.#options.items.filter((other) => other !== "-");
      const position = `${commands.indexOf(item) + 1} of ${commands.length}`;
      return { role: "menu", value: TextTools.plain(item.label), state, position };
    },
    keys: () => ({ ...this.#rows.keys(), enter: () => this.#choose(), space: () => this.#choose() }),
    screenKeys: () => shortcutsOf(this.#options.items),
  });
  /** The parent menu that opened this submenu, and the overlay that shows this submenu. */
  #opener: { menu: Menu; overlay: Overlay | undefined } | undefined;

  constructor(options: MenuOptions) {
    super();
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const { muted } = this.look;
    this.#rows.paint(view, (row, item, isSelected) => {
      if (item === "-") return row.sub(1, 2, 1, row.width - 1).fill(this.#text.mark("line"), muted);
      const [label, side] = this.#partsOf(item);
      const shown = row.measure(label + side) < row.width ? side : "";
      this.#rows.paintText(row, item, isSelected, isUnavailable(item) ? muted : undefined);
      row.text(1, row.width - row.measure(shown) + 1, shown, isSelected ? undefined : muted);
    });
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "key") return this.#rows.handle(event);
    const { item, index = 0 } = this.#rows;
    if (event.name === "right" && item !== "-" && item?.items) return this.#choose();
    if (event.name === "left" && this.#opener) {
      this.#opener.overlay?.close();
      return true;
    }
    const items = this.#options.items.map((other) => (other === "-" || isUnavailable(other) ? undefined : other));
    const shortcut = items.findIndex((other) => other?.key === event.name);
    const labels = new Matcher(items.map((other) => other?.label ?? ""));
    const target = shortcut >= 0 ? shortcut : event.text ? labels.nextStartingWith(event.text, index + 1) : undefined;
    if (target !== undefined) this.#rows.select(target);
    return shortcut >= 0 ? this.#choose() : target !== undefined;
  }

  #partsOf(item: MenuItem): [label: string, side: string] {
    const hasBoxes = this.#options.items.some((other) => other !== "-" && other.checked !== undefined);
    const checked = flagOf(item.checked);
    const box = hasBoxes
      ? `${checked === undefined ? this.#text.pad("", this.#text.width(this.#text.mark("checked"))) : this.#text.mark(checked ? "checked" : "unchecked")} `
      : "";
    return [` ${box}${TextTools.plain(item.label)}`, item.items ? this.#text.mark("pointer") : (item.key ?? "")];
  }

  #choose(): boolean {
    const [{ item, index = 0, scroll }, context] = [this.#rows, this.#context];
    if (item === undefined || item === "-" || isUnavailable(item)) return true;
    if (item.items) {
      const submenu = new Menu({ items: item.items });
      const anchor = () => ({
        row: this.innerRow + index - scroll.top.line - 1,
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
    // After the menus close, none of them is on a Screen that could watch the command's promise.
    let done = (_: unknown) => {};
    context.watch(
      new Promise((resolve) => {
        done = resolve;
      }),
    );
    let menu: Menu = this;
    for (; menu.#opener; menu = menu.#opener.menu) menu.#opener.overlay?.close();
    menu.invalidate();
    done(Promise.all([menu.#options.onChoose?.(item), item.run?.()]));
    return true;
  }
}

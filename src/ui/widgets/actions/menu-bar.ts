import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  type KeyBindings,
  type Overlay,
  option,
  Panel,
  ScrollView,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";
import { Menu } from "./menu.js";
import { checkMenuItems, isUnavailable, type MenuItem, shortcutsOf } from "./menu-items.js";
import { indexAt, type Placed, place } from "./strip.js";

/** Options of {@link MenuBar}. */
export interface MenuBarOptions extends WidgetOptions {
  /** The menus, from left to right. Each menu lists its commands in its own `items`. */
  items: readonly MenuItem[];
}

function checkedMenus(items: readonly MenuItem[]): readonly MenuItem[] {
  checkMenuItems(items);
  if (items.some((item) => !item.items)) throw check.invalid("menus", items, "each to have items");
  return [...items];
}

const menuBarOptions = () => declareOptions("MenuBar", { items: option.required("layout", checkedMenus) });

/**
 * A row of menus. The user opens a menu with F10, with Alt and the menu's first letter, or with a click. The shortcuts
 * of the menu items work wherever the focus is.
 */
export class MenuBar extends Panel<MenuBarOptions> {
  readonly #options = defineOptions(this, menuBarOptions, ({ items = [] }) => {
    const open = this.#open;
    if (open && items[open.index]) open.menu.setOptions({ items: items[open.index].items });
    else open?.overlay?.close();
  });
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 1, maxHeight: 1 }),
    contentWidth: () => this.#placed().at(-1)?.end ?? 0,
    describe: () => ({
      role: "menu bar",
      value: this.#options.items.map(({ label }) => TextTools.plain(label)).join(", "),
      state: "F10 opens",
    }),
    screenKeys: () => this.#keys(),
  });
  #open: { index: number; menu: Menu; overlay?: Overlay } | undefined;

  constructor(options: MenuBarOptions) {
    super();
    applyOptions(this, options);
  }

  /** Opens the menu at `index`. If that menu is disabled, opens the next enabled menu. */
  open(index = 0): void {
    this.#show(index, 1);
  }

  protected override paint(panelView: View): void {
    const { look } = this;
    const view = panelView.sub(1, 1, 1, panelView.width, this.#context.attr ? undefined : look.bar);
    view.fill();
    const selected = look.bar.reverse && !this.#context.attr ? { reverse: false, bold: true } : look.selection;
    const placed = this.#placed();
    for (const [index, { text, start }] of placed.entries())
      view.text(
        1,
        1 + start - this.#left,
        text,
        index === this.#open?.index ? selected : isUnavailable(this.#options.items[index]) ? look.muted : undefined,
      );
    const { ellipsis } = this.#text;
    if ((placed.at(-1)?.end ?? 0) - this.#left > view.width)
      view.text(1, view.width - view.measure(ellipsis) + 1, ellipsis);
  }

  protected override handleEvent(event: InputEvent): boolean {
    const index =
      event.type === "mouse" && event.action === "press"
        ? indexAt(this.#placed(), event.col - this.innerCol + this.#left)
        : -1;
    if (index >= 0 && !isUnavailable(this.#options.items[index])) this.#show(index, 1);
    return index >= 0;
  }

  #placed(): Placed[] {
    const labels = this.#options.items.map(({ label }) => TextTools.plain(label));
    return place(labels, { prefix: " ", postfix: " ", padding: 0 }, this.#text, "tab");
  }

  /** The horizontal scroll offset, in columns, that keeps the title of the open menu visible. */
  get #left(): number {
    const title = this.#open && this.#placed()[this.#open.index];
    return title ? ScrollView.offsetShowing(0, title.start, title.end, this.innerWidth) : 0;
  }

  #keys(): KeyBindings {
    const letters = this.#options.items.flatMap(({ label }, index) =>
      /^[a-z]/i.test(label) ? [[`alt+${label[0].toLowerCase()}`, () => this.open(index)]] : [],
    );
    return {
      ...Object.fromEntries(letters.reverse()),
      f10: { desc: "Menu", run: () => this.open() },
      ...shortcutsOf(this.#options.items),
    };
  }

  #show(from: number, step: 1 | -1): void {
    const { length } = this.#options.items;
    const index = this.#options.items
      .map((_, at) => (((from + at * step) % length) + length) % length)
      .find((at) => !isUnavailable(this.#options.items[at]));
    if (index === undefined) return;
    this.#open?.overlay?.close();
    const close = (): void => open.overlay?.close();
    const menu = new Menu({
      items: this.#options.items[index].items ?? [],
      onChoose: close,
      keys: { f10: close },
      description: this.#options.items[index].label,
    });
    const open: { index: number; menu: Menu; overlay?: Overlay } = { index, menu };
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

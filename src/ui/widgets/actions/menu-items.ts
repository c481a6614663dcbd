import { check, type KeyBindings } from "../../kit/index.js";

/** An entry in a menu: a command, or a submenu if it has `items`. */
export interface MenuItem {
  /** The text of the item. */
  label: string;
  /** Called when the user chooses the item. It may be async. */
  run?: (() => void) | undefined;
  /**
   * The key name of the item's shortcut. The shortcut is shown beside the label, and works while the menu is closed.
   */
  key?: string | undefined;
  /** The items of this item's submenu. */
  items?: MenuItems | undefined;
  /**
   * Whether the item is disabled. A disabled item is shown but cannot be chosen. A function is called each time the
   * state is needed.
   */
  disabled?: boolean | (() => boolean) | undefined;
  /**
   * Shows a checkbox before the label, and says whether it is checked. A function is called each time the state is
   * needed.
   */
  checked?: boolean | (() => boolean) | undefined;
}

/** The items of a menu. Use `"-"` for a separator line. */
export type MenuItems = readonly (MenuItem | "-")[];

const MAX_LEVELS = 32;

export function checkMenuItems(items: MenuItems, level = 1): MenuItems {
  if (level > MAX_LEVELS) throw check.invalid("menu", level, `at most ${MAX_LEVELS} levels of submenus`);
  for (const item of check.array("items", items)) {
    if (item === "-") continue;
    check.properties("menu item", item, ["label", "run", "key", "items", "disabled", "checked"]);
    check.string("label", item.label);
    if (item.run !== undefined) check.callback("run", item.run);
    if (item.key !== undefined) check.keyName(item.key);
    if (item.items !== undefined) checkMenuItems(item.items, level + 1);
  }
  return items;
}

export const flagOf = (flag: MenuItem["disabled"]): boolean | undefined => (typeof flag === "function" ? flag() : flag);

export const isUnavailable = (item: MenuItem | "-"): boolean => item === "-" || flagOf(item.disabled) === true;

/** The shortcuts of all items that are currently enabled. */
export function shortcutsOf(items: MenuItems): KeyBindings {
  const own = items.flatMap((item) => {
    if (item === "-" || isUnavailable(item)) return [];
    const inner = Object.entries(shortcutsOf(item.items ?? []));
    return item.key && item.run ? [[item.key, { desc: item.label, run: () => item.run?.() }], ...inner] : inner;
  });
  return Object.fromEntries(own);
}

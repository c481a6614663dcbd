import { check, type KeyBindings } from "../../kit/index.js";

/** A command, or with `items` a submenu. */
export interface MenuItem {
  /** What is shown. */
  label: string;
  /** Does it. It may be async. */
  run?: (() => void) | undefined;
  /** The name of its shortcut, which shows beside it and works while the menu is closed. */
  key?: string | undefined;
  /** Its submenu. */
  items?: MenuItems | undefined;
  /** Shows it, but does not let it be chosen. A function is asked each time. */
  disabled?: boolean | (() => boolean) | undefined;
  /** Shows a box before it. A function is asked each time. */
  checked?: boolean | (() => boolean) | undefined;
}

/** The items of a menu, with `"-"` for a line between them. */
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

/** The shortcuts of all that can be chosen now. */
export function shortcutsOf(items: MenuItems): KeyBindings {
  const own = items.flatMap((item) => {
    if (item === "-" || isUnavailable(item)) return [];
    const inner = Object.entries(shortcutsOf(item.items ?? []));
    return item.key && item.run ? [[item.key, { desc: item.label, run: () => item.run?.() }], ...inner] : inner;
  });
  return Object.fromEntries(own);
}

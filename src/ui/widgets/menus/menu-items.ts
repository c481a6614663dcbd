import { anArray, aString, invalid, knownOptions } from "../../../base/check.js";
import { parseKeyName } from "../../../input/key-names.js";
import type { KeyBindings } from "../../tree/bindings.js";
import { checkHandlers } from "../../tree/options.js";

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
  if (level > MAX_LEVELS) throw invalid("menu", level, `at most ${MAX_LEVELS} levels of submenus`);
  for (const item of anArray("items", items)) {
    if (item === "-") continue;
    knownOptions("menu item", item, ["label", "run", "key", "items", "disabled", "checked"]);
    aString("label", item.label);
    checkHandlers(item, ["run"]);
    if (item.key !== undefined) parseKeyName(item.key);
    if (item.items !== undefined) checkMenuItems(item.items, level + 1);
  }
  return items;
}

export const flagOf = (flag: MenuItem["disabled"]): boolean | undefined => (typeof flag === "function" ? flag() : flag);

export const isInert = (item: MenuItem | "-"): boolean => item === "-" || flagOf(item.disabled) === true;

/** The shortcuts of all that can be chosen now. */
export function shortcutsOf(items: MenuItems): KeyBindings {
  const own = items.flatMap((item) => {
    if (item === "-" || isInert(item)) return [];
    const inner = Object.entries(shortcutsOf(item.items ?? []));
    return item.key && item.run ? [[item.key, { desc: item.label, run: () => item.run?.() }], ...inner] : inner;
  });
  return Object.fromEntries(own);
}

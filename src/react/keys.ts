import type { KeyEvent } from "../index.js";

/** Which key `useInput` is reporting. The names are ink's. */
export interface Key {
  /** The Up arrow. */
  upArrow: boolean;
  /** The Down arrow. */
  downArrow: boolean;
  /** The Left arrow. */
  leftArrow: boolean;
  /** The Right arrow. */
  rightArrow: boolean;
  /** Page Up. */
  pageUp: boolean;
  /** Page Down. */
  pageDown: boolean;
  /** Home. */
  home: boolean;
  /** End. */
  end: boolean;
  /** Enter. */
  return: boolean;
  /** Escape. */
  escape: boolean;
  /** Tab. */
  tab: boolean;
  /** Backspace. */
  backspace: boolean;
  /** Delete. */
  delete: boolean;
  /** Ctrl was held. */
  ctrl: boolean;
  /** Shift was held, or the key is a capital letter. */
  shift: boolean;
  /** Alt was held. */
  meta: boolean;
  /** The Command or Windows key was held. Few terminals report this. */
  super: boolean;
}

/** The arguments of a `useInput` handler for a key, or for a paste if there is only a `text`. */
export function inputOf({ name = "", text }: Partial<KeyEvent>): [input: string, key: Key] {
  const [, modifiers, base] = /^((?:(?:ctrl|alt|shift|super)\+)*)(.*)$/s.exec(name) as RegExpExecArray;
  const input = text ?? (base === "enter" ? "\r" : base === "space" ? " " : [...base].length === 1 ? base : "");
  const key: Key = {
    upArrow: base === "up",
    downArrow: base === "down",
    leftArrow: base === "left",
    rightArrow: base === "right",
    pageUp: base === "pageup",
    pageDown: base === "pagedown",
    home: base === "home",
    end: base === "end",
    return: base === "enter",
    escape: base === "escape",
    tab: base === "tab",
    backspace: base === "backspace",
    delete: base === "delete",
    ctrl: modifiers.includes("ctrl"),
    shift: modifiers.includes("shift") || /^\p{Lu}$/u.test(base),
    meta: modifiers.includes("alt"),
    super: modifiers.includes("super"),
  };
  return [input, key];
}

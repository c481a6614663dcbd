import { CSI } from "../ansi/sequences.js";
import { CODE_KEYS, LETTER_KEYS, TILDE_KEYS } from "../input/decode.js";
import { ALT, CTRL, isCharacter, parseKeyName, SHIFT, SUPER } from "../input/key-names.js";

const PLAIN_KEYS: Record<string, string | undefined> = { enter: "\r", tab: "\t", space: " ", backspace: "\x7f" };

const codeOf = (table: Readonly<Record<string, string | undefined>>, key: string) =>
  Object.keys(table).find((code) => table[code] === key);

/**
 * Returns the bytes that a terminal sends for a key. Uses kitty's encoding where the legacy encoding is ambiguous, as
 * for Escape.
 */
export function encodeKey(name: string): string {
  const { key, modifiers } = parseKeyName(name);
  if (modifiers === 0 && (isCharacter(key) || PLAIN_KEYS[key])) return PLAIN_KEYS[key] ?? key;
  if (modifiers === CTRL && /^[a-gk-ln-z]$/.test(key)) return String.fromCharCode(key.charCodeAt(0) & 0x1f);
  // F3's letter form is the same as a cursor report.
  const letter = key === "f3" ? undefined : codeOf(LETTER_KEYS, key);
  if (letter) return modifiers === 0 ? CSI + letter : `${CSI}1;${modifiers + 1}${letter}`;
  const tilde = codeOf(TILDE_KEYS, key);
  if (tilde) return `${CSI}${tilde};${modifiers + 1}~`;
  return `${CSI}${isCharacter(key) ? key.codePointAt(0) : codeOf(CODE_KEYS, key)};${modifiers + 1}u`;
}

/** The control characters that Ctrl gives with keys other than letters. */
// biome-ignore format: a table
const CONTROLS: Record<string, string | undefined> = {
  space: "\0", 2: "\0", 3: "\x1b", 4: "\x1c", 5: "\x1d", 6: "\x1e", 7: "\x1f", 8: "\x7f",
  "/": "\x1f", "-": "\x1f", "?": "\x7f", backspace: "\b",
};

/**
 * Returns the bytes that xterm sends for a key when no keyboard protocol is enabled. Returns `""` for a key that xterm
 * cannot send.
 */
export function encodeXtermKey(name: string, hasApplicationCursor: boolean): string {
  const { key, modifiers } = parseKeyName(name);
  if (modifiers & SUPER) return "";
  const letter = codeOf(LETTER_KEYS, key);
  if (letter && modifiers !== 0) return `${CSI}1;${modifiers + 1}${letter}`;
  if (letter) return (hasApplicationCursor || /^f\d/.test(key) ? "\x1bO" : CSI) + letter;
  const tilde = codeOf(TILDE_KEYS, key);
  if (tilde) return modifiers === 0 ? `${CSI}${tilde}~` : encodeKey(name);
  if (key === "tab" && modifiers & SHIFT) return `${CSI}Z`;
  const plain = key === "escape" ? "\x1b" : isCharacter(key) ? key : PLAIN_KEYS[key];
  if (plain === undefined) return "";
  const control = /^[@-_a-z]$/.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : CONTROLS[key];
  return (modifiers & ALT ? "\x1b" : "") + (modifiers & CTRL ? (control ?? plain) : plain);
}

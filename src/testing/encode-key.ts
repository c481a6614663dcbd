import { CSI } from "../ansi/sequences.js";
import { CODE_KEYS, LETTER_KEYS, TILDE_KEYS } from "../input/decode.js";
import { CTRL, isCharacter, parseKeyName } from "../input/key-names.js";

const PLAIN_KEYS: Record<string, string | undefined> = { enter: "\r", tab: "\t", space: " ", backspace: "\x7f" };

const codeOf = (table: Readonly<Record<string, string | undefined>>, key: string) =>
  Object.keys(table).find((code) => table[code] === key);

/** What a terminal sends for a key. Where the old encoding is ambiguous, as for Escape, this is kitty's. */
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

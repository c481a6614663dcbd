import { invalid } from "../base/check.js";
import type { KeyEvent } from "./events.js";

// The modifier bits of xterm and kitty: a sequence carries 1 plus their sum.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const SUPER = 8;

const MODIFIERS = [
  ["ctrl", CTRL],
  ["alt", ALT],
  ["shift", SHIFT],
  ["super", SUPER],
] as const;

const KEY_WORDS =
  "enter escape tab backspace space up down left right home end pageup pagedown insert delete begin menu printscreen pause".split(
    " ",
  );
const FUNCTION_KEY = /^f([1-9]|[12]\d|3[0-5])$/;

/** A key and its modifier bits. */
export interface Chord {
  key: string;
  modifiers: number;
}

export const isCharacter = (key: string): boolean => /^[^\x00-\x20\x7f-\x9f]$/u.test(key);

/**
 * Returns the canonical name of a key combination, whichever protocol reported it. Shift is part of the character
 * (`"A"`, `"alt+A"`). With Ctrl or Super, a letter stays lower-case instead (`"ctrl+shift+a"`).
 */
export function keyName(chord: Chord): string {
  let { key, modifiers } = chord;
  if (modifiers !== 0 && isCharacter(key)) {
    const lower = key.toLowerCase();
    const upper = key.toUpperCase();
    if (lower === upper || !isCharacter(upper) || !isCharacter(lower)) modifiers &= ~SHIFT;
    else if (modifiers & (CTRL | SUPER)) {
      if (key !== lower) modifiers |= SHIFT;
      key = lower;
    } else if (modifiers & SHIFT) {
      key = upper;
      modifiers &= ~SHIFT;
    }
  }
  let name = "";
  for (const [word, bit] of MODIFIERS) if (modifiers & bit) name += `${word}+`;
  return name + key;
}

// biome-ignore format: a table
const USUAL_MISTAKES = new Map(Object.entries({
  esc: "escape", return: "enter", del: "delete", ins: "insert", pgup: "pageup", pgdn: "pagedown", " ": "space",
  control: "ctrl", meta: "alt", option: "alt", cmd: "super", win: "super",
}));

/** Guesses the key combination that a misspelt `name` was meant to be. */
function guessChord(name: string): Chord | undefined {
  const word = (text: string) => USUAL_MISTAKES.get(text.toLowerCase()) ?? text.toLowerCase();
  const [, prefix, last] = /^((?:[a-z]+[-+_])*)(.+)$/is.exec(name) ?? [];
  if (last === undefined) return undefined;
  const key = isCharacter(last) ? last : word(last);
  if (!isCharacter(key) && !KEY_WORDS.includes(key) && !FUNCTION_KEY.test(key)) return undefined;
  let modifiers = 0;
  for (const part of prefix.split(/[-+_]/).slice(0, -1)) {
    const bit = MODIFIERS.find(([known]) => known === word(part))?.[1];
    if (bit === undefined) return undefined;
    modifiers |= bit;
  }
  return { key, modifiers };
}

/** The chord that `name` stands for. Throws for a name that no key event can have. */
export function parseKeyName(name: string): Chord {
  const chord = typeof name === "string" ? guessChord(name) : undefined;
  if (chord === undefined) {
    throw invalid(
      "key name",
      name,
      `one character, f1 to f35 or one of ${KEY_WORDS.join(", ")}, after any of ctrl+alt+shift+super+`,
    );
  }
  if (keyName(chord) === name) return chord;
  const shiftedSymbol =
    chord.modifiers & SHIFT && isCharacter(chord.key) && chord.key.toLowerCase() === chord.key.toUpperCase();
  throw invalid(
    "key name",
    name,
    shiftedSymbol ? 'the character that Shift gives, such as "!"' : `"${keyName(chord)}"`,
  );
}

/** The event for a key that is known only by its name. */
export function keyNamed(name: string): KeyEvent {
  return { type: "key", name, text: name === "space" ? " " : isCharacter(name) ? name : undefined, raw: "" };
}

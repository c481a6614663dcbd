import type { InputEvent, KeyEvent, MouseEvent, Reply } from "./events.js";
import { ALT, type Chord, CTRL, isCharacter, keyName, SHIFT, SUPER } from "./key-names.js";

type Table = Readonly<Record<string, string | undefined>>;

const numbered = (codes: number[], name: (index: number) => string): Table =>
  Object.fromEntries(codes.map((code, index) => [code, name(index)]));
const from = (first: number, names: string[]): Table => Object.fromEntries(names.map((name, at) => [first + at, name]));

/** Keys that end in a letter, after CSI or SS3. */
// biome-ignore format: a table
export const LETTER_KEYS: Table = {
  A: "up", B: "down", C: "right", D: "left", E: "begin", F: "end", H: "home", P: "f1", Q: "f2", R: "f3", S: "f4",
};

/** Keys of the form `CSI number ~`. */
export const TILDE_KEYS: Table = {
  ...from(1, ["home", "insert", "delete", "end", "pageup", "pagedown", "home", "end"]),
  ...numbered([11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34], (at) => `f${at + 1}`),
  57427: "begin",
};

/**
 * Keys that are sent as a code: controls, and kitty's numbers in the private use area. Keypad keys get their usual
 * names.
 */
export const CODE_KEYS: Table = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
  ...from(57361, ["printscreen", "pause", "menu"]),
  ...from(
    57376,
    Array.from({ length: 23 }, (_, at) => `f${at + 13}`),
  ),
  ...from(57399, [..."0123456789./*-+", "enter", "=", ",", "left", "right", "up", "down"]),
  ...from(57421, ["pageup", "pagedown", "home", "end", "insert", "delete", "begin"]),
};

/** The keypad in application mode, after SS3. */
const KEYPAD: Table = {
  M: "enter",
  X: "=",
  ...Object.fromEntries([..."*+,-./0123456789"].map((key, at) => [String.fromCharCode(0x6a + at), key])),
};
const RXVT_SUFFIXES: Readonly<Record<string, number | undefined>> = { "~": 0, $: SHIFT, "^": CTRL, "@": CTRL | SHIFT };
const META = 32;

/** The bits of a modifier parameter, without hyper and the lock keys. */
function modifierBits(parameter: string | undefined): number {
  const bits = Math.max(0, (Number(parameter) || 1) - 1);
  return (bits & (SHIFT | ALT | CTRL | SUPER)) | (bits & META ? ALT : 0);
}

export function keyEvent(chord: Chord, raw: string, action?: string): KeyEvent {
  const event: KeyEvent = { type: "key", name: keyName(chord), raw };
  if (action === "2") event.action = "repeat";
  if (action === "3") event.action = "release";
  else if ((chord.modifiers & ~SHIFT) === 0) {
    if (chord.key === "space") event.text = " ";
    else if (isCharacter(event.name)) event.text = event.name;
  }
  return event;
}

/** The key that sends one character. */
export function chordOf(char: string): Chord {
  const code = char.charCodeAt(0);
  if (code > 0x20 && code !== 0x7f && (code < 0x80 || code > 0x9f)) return { key: char, modifiers: 0 };
  const named = CODE_KEYS[code];
  if (named !== undefined) return { key: named, modifiers: 0 };
  if (code > 0x7f) return { key: "\ufffd", modifiers: 0 };
  return { key: code === 0 ? "space" : String.fromCharCode(code + 0x40).toLowerCase(), modifiers: CTRL };
}

function keyOfCode(code: string | undefined): string | undefined {
  const value = Number(code);
  if (!code || value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) return undefined;
  if (CODE_KEYS[value] !== undefined || (value >= 57344 && value <= 57454)) return CODE_KEYS[value];
  const char = String.fromCodePoint(value);
  return isCharacter(char) ? char : undefined;
}

/** `code:shifted:base`, from kitty's protocol or modifyOtherKeys. */
function codedChord(codes: string, modifiers: number): Chord | undefined {
  const [key, shifted, base] = codes.split(":").map(keyOfCode);
  if (key === undefined) return undefined;
  // On a non-Latin layout, Ctrl+С has to be the shortcut ctrl+c.
  if (base !== undefined && modifiers & ~SHIFT && key.charCodeAt(0) > 0x24f) return { key: base, modifiers };
  if (modifiers & SHIFT) return { key: shifted ?? key, modifiers };
  // With Caps Lock on, xterm sends the capital letter. Only the modifier bit says whether Shift is down.
  return { key: modifiers & (CTRL | SUPER) && isCharacter(key.toLowerCase()) ? key.toLowerCase() : key, modifiers };
}

function csiChord(fields: string[], final: string, modifiers: number): Chord | undefined {
  const [first] = fields;
  if (final === "u") return codedChord(first, modifiers);
  if (final === "~" && first === "27") return codedChord(fields[2] ?? "", modifiers);
  const withKey = (key: string | undefined, more = 0) =>
    key === undefined ? undefined : { key, modifiers: modifiers | more };
  if (RXVT_SUFFIXES[final] !== undefined && first !== "") return withKey(TILDE_KEYS[first], RXVT_SUFFIXES[final]);
  if (first !== "" && first !== "1") return undefined;
  if (final === "Z") return withKey("tab", SHIFT);
  if (final === "G") return withKey("begin");
  if (final >= "a" && final <= "d") return withKey(LETTER_KEYS[final.toUpperCase()], SHIFT);
  return withKey(LETTER_KEYS[final]);
}

const BUTTONS = [
  "left",
  "middle",
  "right",
  "none",
  "wheelUp",
  "wheelDown",
  "wheelLeft",
  "wheelRight",
  "back",
  "forward",
] as const;

export function mouseEvent(bits: number, col: number, row: number, released: boolean): MouseEvent {
  const button = BUTTONS[(bits & 3) + ((bits >> 6) & 3) * 4] ?? "none";
  let action: MouseEvent["action"] = released || button === "none" ? "release" : "press";
  if (button.startsWith("wheel")) action = "wheel";
  else if (bits & 32) action = button === "none" ? "move" : "drag";
  const held = (bit: number) => (bits & bit) !== 0;
  return {
    type: "mouse",
    action,
    button,
    row: Math.max(1, row),
    col: Math.max(1, col),
    ctrl: held(16),
    alt: held(8),
    shift: held(4),
  };
}

function report(body: string): InputEvent | undefined {
  if (body === "I" || body === "O") return { type: "focus", focused: body === "I" };
  const mouse = /^<(\d{1,3});(-?\d{1,5});(-?\d{1,5})([Mm])$/.exec(body);
  if (mouse) return mouseEvent(Number(mouse[1]), Number(mouse[2]), Number(mouse[3]), mouse[4] === "m");
  const size = /^48;(\d{1,4})(?::[\d:]*)?;(\d{1,4})(?:[:;][\d:;]*)?t$/.exec(body);
  if (size) return { type: "resize", rows: Number(size[1]), cols: Number(size[2]) };
  const theme = /^\?997;([12])n$/.exec(body);
  return theme ? { type: "theme", dark: theme[1] === "1" } : undefined;
}

/**
 * Decodes a complete CSI or SS3 sequence. `prefix` is an extra ESC before the sequence, which is how rxvt reports Alt.
 */
export function decodeSequence(sequence: string, prefix = ""): InputEvent | Reply {
  const body = sequence.slice(2);
  const final = body.slice(-1);
  const alt = prefix ? ALT : 0;
  let chord: Chord | undefined;
  let action: string | undefined;
  if (sequence[1] === "O") {
    const rxvtArrow = final >= "a" && final <= "d";
    const key = LETTER_KEYS[rxvtArrow ? final.toUpperCase() : final] ?? KEYPAD[final];
    if (key) chord = { key, modifiers: alt | (rxvtArrow ? CTRL : modifierBits(body.slice(0, -1).split(";").at(-1))) };
  } else if (/^\[[A-E]$/.test(body)) chord = { key: `f${final.charCodeAt(0) - 0x40}`, modifiers: alt };
  else if (/^[\d:;]*.$/.test(body)) {
    const fields = body.slice(0, -1).split(";");
    const [modifiers, type] = (fields[1] ?? "").split(":");
    chord = csiChord(fields, final, modifierBits(modifiers) | alt);
    action = type;
  }
  if (chord) return keyEvent(chord, prefix + sequence, action);
  return (sequence[1] === "[" && report(body)) || { type: "reply", raw: sequence };
}

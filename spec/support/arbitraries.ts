import fc from "fast-check";

export const FAMILY = "👨‍👩‍👧";
export const TRICKY = ["日", "本", "한", "🚀", "é", "e\u0301", "¡", "─", "❤️", FAMILY, "🇳🇱", "👍🏽", "1️⃣"];
const ESCAPES = ["\x1b[31m", "\x1b[1;44m", "\x1b[0m", "\x1b[38;2;1;2;3m", "\x1b[7m", "\x1b]8;;https://a.example\x1b\\"];
const HOSTILE = [
  "\t",
  "\r",
  "\x07",
  "\x1b[2J",
  "\x1b[5;5H",
  "\x1b]0;title\x07",
  "\x1b",
  "\x9b",
  "\u200b",
  "\u202e",
  "\ud800",
];

const joined = (pieces: string[], maxLength = 24) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

const LETTERS = ["a", "b", "word", " ", " ", "-"];
export const plainText = joined([...LETTERS, ...TRICKY]);
export const styledText = joined([...LETTERS, ...TRICKY, ...ESCAPES]);
export const anyText = joined([...LETTERS, ...TRICKY, ...ESCAPES, ...HOSTILE, "\n"]);

const color = fc.constantFrom("red", "brightBlue", 208, "#102030", "default");
export const attr = fc.record(
  { fg: color, bg: color, bold: fc.boolean(), dim: fc.boolean(), reverse: fc.boolean(), underline: fc.boolean() },
  { requiredKeys: [] },
);

import { text } from "termstack";
import { expect, it } from "vitest";
import { FAMILY } from "../support/arbitraries.js";

const red = (part) => `\x1b[31m${part}\x1b[39m`;

it.each([
  ["", 0],
  ["plain", 5],
  ["日本語", 6],
  ["e\u0301", 1],
  [FAMILY, 2],
  ["🇳🇱🇧🇪", 4],
  ["❤️1️⃣👍🏽", 6],
  ["\u1112\u1161\u11ab", 2],
  ["a\tb", 9],
  [red("ab"), 2],
  ["\x1b]8;;https://a.example\x1b\\link\x1b]8;;\x1b\\", 4],
  ["\x07\u200b\x1b[2J", 0],
])("measures %j as %i", (sample, width) => {
  expect(text.width(sample)).toBe(width);
});

it("strips every kind of sequence, and no text", () => {
  expect(text.strip("\x1b7a\x1b(Bb\x1b]0;t\x1b\\c\x07\x1b[2 qě\x1bPq\x1b\\")).toBe("abc\x07ě");
});

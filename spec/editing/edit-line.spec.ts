import fc from "fast-check";
import { EditLine, text } from "termstack";
import { expect, it } from "vitest";
import { FAMILY, plainText } from "../support/arbitraries.js";

/** A line from its picture, in which "^" is the cursor. */
const lineOf = (picture) =>
  new EditLine({ value: picture.replace("^", ""), position: new EditLine(picture.split("^")[0]).lenChar() + 1 });
const pictureOf = (line) => `${line.subChar(1, line.posChar() - 1)}^${line.subChar(line.posChar())}`;

it.each([
  [`a${FAMILY}^b`, "left", [], `a^${FAMILY}b`],
  ["^🇳🇱🇧🇪", "right", [], "🇳🇱^🇧🇪"],
  ["🇳🇱🇧🇪^", "backspace", [], "🇳🇱^"],
  ["a^e\u0301b", "delete", [], "a^b"],
  ["ab^", "left", [9], "^ab"],
  ["one two, ^x", "leftWord", [], "one ^two, x"],
  ["o^ne, two", "rightWord", [], "one, ^two"],
  ["a/b/c^", "backspaceWord", [2], "a/^"],
  ["one^ two three", "deleteWord", [], "one^ three"],
  ["a\nb^c", "backspaceToStart", [], "a\n^c"],
  ["a^b\nc", "deleteToEnd", [], "a^\nc"],
  ["^abc", "gotoIndex", [-2], "ab^c"],
  ["e^x", "insertCp", [0x301], "e\u0301^x"],
  ["^", "insert", ["a\x1b[2J\x07\r\nb"], "a\nb^"],
  ["a^b", "replace", ["new"], "new^"],
])("turns %j by %s(%j) into %j", (before, operation, args, after) => {
  expect(pictureOf(lineOf(before)[operation](...args))).toBe(after);
});

it("counts graphemes and columns", () => {
  const line = lineOf(`日${FAMILY}^a`);
  expect([line.posChar(), line.posCol(), line.lenChar(), line.lenCol()]).toEqual([3, 5, 3, 5]);
});

it("undoes a typed word at a time, and yanks what several kills took", () => {
  const line = new EditLine();
  for (const char of "one two") line.insert(char);
  expect(pictureOf(line.backspaceWord().backspaceWord().yank().yank())).toBe("one twoone two^");
  expect(Array.from({ length: 7 }, () => String(line.undo()))).toEqual([
    "one two",
    "",
    "one ",
    "one two",
    "one ",
    "one",
    "",
  ]);
});

it.each([
  ["one two th^ree", { width: 9 }, ["one two  ", "three    "], 2, 3],
  ["^one two x", { width: 7, pad: false }, ["one two", " x"], 1, 1],
  ["abcd^", { width: 4 }, ["abcd", "    "], 2, 1],
  ["abcd^", { width: 4, noNewCursorLine: true }, ["abcd"], 1, 5],
  ["a^bcde", { width: 4, firstWidth: 2, wordWrap: false, padLast: false }, ["ab", "cde"], 1, 4],
  ["^日a", { width: 1, pad: false }, ["日", "a"], 1, 1],
])("formats %j with %j", (picture, options, lines, row, col) => {
  expect(lineOf(picture).format(options)).toEqual({ lines, row, col });
});

it("steps over the same graphemes in both directions, and formats without loss", () => {
  fc.assert(
    fc.property(plainText, fc.integer({ min: 2, max: 12 }), (value, width) => {
      const line = new EditLine(value);
      const { lines } = line.format({ width, pad: false });
      expect(lines.join("")).toBe(value);
      expect(Math.max(...lines.map(text.width))).toBeLessThanOrEqual(width);
      for (let position = line.lenChar(); position > 0; position--) expect(line.left().posChar()).toBe(position);
    }),
  );
});

it("clears its text", () => {
  expect(String(new EditLine("abc").clear().insert("x"))).toBe("x");
});

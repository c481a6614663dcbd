import { parseAnsi, text } from "termstack";
import { describe, expect, it } from "vitest";

const red = (part) => `\x1b[31m${part}\x1b[39m`;

describe("wrap", () => {
  it.each([
    ["one two three", 7, {}, ["one two", "three"]],
    ["one two three", 5, { mode: "hard" }, ["one t", "wo th", "ree"]],
    ["one two three", 9, { firstWidth: 4 }, ["one", "two three"]],
    ["one two three", 7, { indent: 2 }, ["one two", "  three"]],
    ["a\r\n\r\nb", 5, {}, ["a", "", "b"]],
    ["a\tb", 20, {}, ["a       b"]],
    ["今日は。晴れ", 6, {}, ["今日", "は。晴", "れ"]],
    ["ab 日", 1, {}, ["a", "b", "日"]],
    [red("one two"), 3, {}, [red("one"), red("two")]],
  ])("breaks %j at %i with %j", (sample, width, options, lines) => {
    expect(text.wrap(sample, width, options)).toEqual(lines);
  });

  it("closes a link on each line, and opens it again", () => {
    const lines = text.wrap("\x1b]8;;https://a.example\x1b\\one two\x1b]8;;\x1b\\", 3);
    expect(lines.map((line) => parseAnsi(`${line}.`)[0].map(({ attr }) => attr.link))).toEqual([
      ["https://a.example", undefined],
      ["https://a.example", undefined],
    ]);
  });
});

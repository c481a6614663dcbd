import fc from "fast-check";
import { parseAnsi, text } from "termstack";
import { describe, expect, it } from "vitest";
import { anyText, FAMILY, plainText, styledText } from "../support/arbitraries.js";

const red = (part) => `\x1b[31m${part}\x1b[39m`;

describe("text", () => {
  it("keeps a link's id, counts columns from the end, and measures decomposed Hangul", () => {
    expect(text.wrap("\x1b]8;id=7;http://a\x1b\\a b\x1b]8;;\x1b\\", 1)[1]).toContain("\x1b]8;id=7;http://a\x1b\\b");
    expect([text.subColumns("test", 2, -1), text.subColumns("日本", -2), text.width("\u1112\u1161\u11ab")]).toEqual([
      "est",
      "本",
      2,
    ]);
  });
});

it.each([
  ["hello", 5, {}, "hello"],
  ["hello", 4, {}, "hel…"],
  ["hello", 4, { type: "left" }, "…llo"],
  ["hello", 4, { type: "drop" }, ""],
  ["hello", 1, {}, ""],
  ["hello", 4, { ellipsis: ".." }, "he.."],
  ["你好吗", 2, {}, "…"],
  [`a${FAMILY}bc`, 4, {}, `a${FAMILY}…`],
  [red("hello"), 3, {}, red("he…")],
])("truncates %j to %i with %j", (sample, width, options, cut) => {
  expect(text.truncate(sample, width, options)).toBe(cut);
});

it("slices by grapheme and by column", () => {
  expect([text.sub("héllo", 1, 7), text.sub(`a${FAMILY}b`, 2, 2), text.sub("abc", -2), text.sub("abc", 1, 0)]).toEqual([
    "héllo",
    FAMILY,
    "bc",
    "",
  ]);
  expect(text.subColumns("日本語", 2, 5)).toBe(" 本 ");
  expect(text.subColumns("日本語", 2, 5, { pad: false })).toBe("本");
  expect(text.subColumns(`a${red("bcd")}e`, 3, 3)).toBe(red("c"));
  expect(() => text.subColumns("abc", 0)).toThrow("at least 1");
});

it("pads by columns, with the odd one at the right", () => {
  expect(["left", "center", "right"].map((align) => text.pad("日", 5, align))).toEqual(["日   ", " 日  ", "   日"]);
});

describe("for any text", () => {
  const width = fc.integer({ min: 2, max: 30 });

  it("no function exceeds its width", () => {
    fc.assert(
      fc.property(anyText, width, (sample, columns) => {
        const pieces = [
          text.truncate(sample, columns),
          text.truncate(sample, columns, { type: "left" }),
          text.subColumns(sample, 3, columns + 2),
          ...text.wrap(sample, columns),
          ...text.wrap(sample, columns, { mode: "hard", indent: 1 }),
        ];
        expect(Math.max(...pieces.map(text.width))).toBeLessThanOrEqual(columns);
      }),
    );
  });

  it("wrapping loses nothing but spaces, and no style leaks from a line", () => {
    const ink = (lines) => text.strip(lines.join("")).replaceAll(" ", "");
    fc.assert(
      fc.property(styledText, width, (sample, columns) => {
        const lines = text.wrap(sample, columns);
        expect(ink(lines)).toBe(ink([sample]));
        for (const line of lines) expect(parseAnsi(`${line}.`)[0].at(-1).attr).toEqual({});
      }),
    );
  });

  it("wrapping loses nothing around marks that may not start or end a line", () => {
    const marked = fc.string({ unit: fc.constantFrom(..."aaaé日  ?!.)(«»”。-\u00a0"), size: "medium" });
    fc.assert(
      fc.property(
        marked,
        fc.integer({ min: 2, max: 8 }),
        fc.nat(8),
        fc.nat(2),
        (sample, columns, firstWidth, indent) => {
          const lines = text.wrap(sample, columns, { firstWidth: Math.min(firstWidth, columns), indent });
          expect(lines.join("").replaceAll(" ", "")).toBe(sample.replaceAll(" ", ""));
          expect(Math.max(...lines.map(text.width))).toBeLessThanOrEqual(columns);
        },
      ),
      { numRuns: 2000 },
    );
    expect(text.wrap("Supprimer définitivement ?", 14)).toEqual(["Supprimer", "définitivement", "?"]);
  });

  it("ASCII, which has a path of its own, wraps as other letters do", () => {
    const ascii = fc.string({ unit: fc.constantFrom("a", "a", " "), size: "medium" });
    fc.assert(
      fc.property(ascii, width, fc.nat(9), fc.nat(3), (sample, columns, firstWidth, indent) => {
        const wrap = (letter) => text.wrap(sample.replaceAll("a", letter), columns, { firstWidth, indent });
        expect(wrap("a")).toEqual(wrap("ж").map((line) => line.replaceAll("ж", "a")));
      }),
    );
  });

  it("two slices by column add up to the whole", () => {
    fc.assert(
      fc.property(plainText, width, (sample, at) => {
        const halves = [text.subColumns(sample, 1, at), text.subColumns(sample, at + 1)];
        expect(text.width(halves[0]) + text.width(halves[1])).toBe(text.width(sample));
      }),
    );
  });
});

import fc from "fast-check";
import { TextPanel } from "termstack";
import { describe, expect, it } from "vitest";

describe("a program's output", () => {
  const shown = (chunks) => {
    const panel = new TextPanel({ lines: ["before"] });
    for (const chunk of chunks) panel.write(chunk);
    return panel.getLines().slice(1);
  };

  it.each([
    ["get 10%\rget 100%", ["get 100%"]],
    ["long line\r\x1b[Kab\bc\r\n", ["ac"]],
    ["a: 1\nb: 1\n\x1b[2A\x1b[2K\ra: 2\x1b[2B\rdone", ["a: 2", "b: 1", "done"]],
    ["x\n\x1b[99Ay\x1b]0;title\x07\x1b[?1049h", ["y"]],
    ["日本\rx", ["x 本"]],
    ["a\nb\nc\n\x1b[2A\x1b[Jd\x1b[2J\x1b[He", ["a", "d", "e"]],
  ])("shows %j as a terminal would", (output, lines) => {
    expect(shown([output])).toEqual(lines);
  });

  it("does not depend on how the chunks fall", () => {
    const pieces = [
      "ab",
      "日本",
      "👨‍👩‍👧",
      "e\u0301",
      "\r",
      "\n",
      "\b",
      "\t",
      "\x1b[31m",
      "\x1b[0m",
      "\x1b[A",
      "\x1b[K",
      "\x1b[J",
      "\x1b]8;;http://a\x1b\\",
      "\x1b7",
      "\x1b8",
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...pieces), { maxLength: 20 }),
        fc.integer({ min: 1, max: 5 }),
        (parts, size) => {
          const bytes = Buffer.from(parts.join(""));
          expect(
            shown(
              Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
                bytes.subarray(at * size, (at + 1) * size),
              ),
            ),
          ).toEqual(shown([bytes]));
        },
      ),
    );
  });
});

describe("a program's output", () => {
  const linesAfter = (...chunks) => {
    const panel = new TextPanel();
    for (const chunk of chunks) panel.write(chunk);
    return panel.getLines();
  };
  const log = "log\n".repeat(500);

  it.each([
    ["a\nb\n\x1b[A\x1b[Lnew\n\nc", ["a", "new", "b", "c"]],
    ["a\nb\nc\n\x1b[2A\x1b[M\nd", ["a", "c", "d"]],
    ["abc\x1b[2D\x1b[@X", ["aXbc"]],
    ["\x1b[31m\x1bcabc\x1bcdef", ["abc", "def"]],
  ])("inserts, deletes and resets for %j", (output, lines) => {
    expect(linesAfter(output)).toEqual(lines);
  });

  it("keeps the log when the screen is cleared from the top left", () => {
    expect(linesAfter(log, "\x1b[H\x1b[Jnew")).toEqual([...Array(500).fill("log"), "new"]);
  });

  it("reaches only a window's rows by their number", () => {
    expect(linesAfter(log, "\x1b[Htop").indexOf("top")).toBe(476);
  });

  it("drops a long sequence however it is cut", () => {
    expect(linesAfter(...`a\x1b]52;c;${"Q".repeat(9000)}\x07b`.match(/.{1,1000}/gs))).toEqual(["ab"]);
  });
});

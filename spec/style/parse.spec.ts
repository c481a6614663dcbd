import { parseAnsi, TextPanel, text } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../support/screens.js";

const spans = (styled) => parseAnsi(styled).flatMap((line) => line.map(({ text, attr }) => [text, attr]));

describe("parseAnsi", () => {
  const OUTPUTS = {
    git: ["\x1b[32m+\x1b[m\x1b[32mnew\x1b[m", [["+new", { fg: "green" }]]],
    ls: ["\x1b[0m\x1b[01;34msrc\x1b[0m", [["src", { fg: "blue", bold: true }]]],
    grep: ["\x1b[01;31m\x1b[Khit\x1b[m\x1b[K", [["hit", { fg: "red", bold: true }]]],
    indexed: ["\x1b[38;5;208;48:5:17mx\x1b[m", [["x", { fg: 208, bg: 17 }]]],
    colons: ["\x1b[38:2::1:2:3;48;2;4;5;6mx\x1b[m", [["x", { fg: [1, 2, 3], bg: [4, 5, 6] }]]],
  };

  it.each(Object.entries(OUTPUTS))("reads the colours of %s", (_, [output, wanted]) => {
    expect(spans(output)).toEqual(wanted);
  });

  it("agrees with what a TextPanel shows, also for a style that goes on over lines", async () => {
    const output = [...Object.values(OUTPUTS).map(([line]) => line), "\x1b[33mone", "two\x1b[m"].join("\r\n");
    const { terminal } = await running(new TextPanel({ lines: [output] }), { rows: 7 });
    await terminal.waitFor(text.strip("two"));
    expect(await terminal.screenSpans()).toEqual(parseAnsi(output));
  });
});

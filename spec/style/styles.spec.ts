import { createMarkup, createStyle, parseAnsi, TextPanel, text } from "termstack";
import { describe, expect, it } from "vitest";
import { FAMILY } from "../support/arbitraries.js";
import { running } from "../support/screens.js";

const options = { fidelity: "trueColor", env: {}, styles: { error: { fg: "red", bold: true } } };
const style = createStyle(options);
const markup = createMarkup(options);
const spans = (styled) => parseAnsi(styled).flatMap((line) => line.map(({ text, attr }) => [text, attr]));

describe("style", () => {
  it("nests, and keeps bold when dim ends", () => {
    expect(spans(`${style.bold.red(`a${style.dim.blue("b")}c`)}d`)).toEqual([
      ["a", { bold: true, fg: "red" }],
      ["b", { bold: true, dim: true, fg: "blue" }],
      ["c", { bold: true, fg: "red" }],
      ["d", {}],
    ]);
  });

  it("survives a reset and a line break, and leaves an empty string empty", () => {
    expect(spans(style.red("a\x1b[0mb"))).toEqual([["ab", { fg: "red" }]]);
    expect(style.red("a\nb")).toBe("\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m");
    expect(style.red("")).toBe("");
  });

  it("has shaped, coloured underlines and names of your own", () => {
    const attr = { underline: "curly", underlineColor: [1, 2, 3] };
    expect(spans(style.curlyUnderline.underlineColor("#010203")("x"))).toEqual([["x", attr]]);
    expect(spans(style.error("x"))).toEqual([["x", { fg: "red", bold: true }]]);
  });

  it.each([
    ["plain", "x"],
    ["noColor", "\x1b[1mx\x1b[22m"],
    ["ansi", "\x1b[1;91mx\x1b[22;39m"],
    ["eightBit", "\x1b[1;38;5;203mx\x1b[22;39m"],
    ["trueColor", "\x1b[1;38;2;255;95;95mx\x1b[22;39m"],
  ])("downgrades to %s", (fidelity, bytes) => {
    expect(createStyle({ fidelity }).bold.fg("#ff5f5f")("x")).toBe(bytes);
  });

  it("sends xterm a plain underline, since it takes a shaped one for a colour", () => {
    const forXterm = createStyle({ stream: { isTTY: true }, env: { TERM: "xterm", XTERM_VERSION: "XTerm(379)" } });
    expect([forXterm.curlyUnderline("x"), forXterm.fidelity]).toEqual(["\x1b[4mx\x1b[24m", "eightBit"]);
  });

  it("marks escapes for a shell's prompt", () => {
    const prompt = (shellPrompt) => createStyle({ shellPrompt, fidelity: "ansi" }).bold("$");
    expect([prompt("bash"), prompt("zsh")]).toEqual(["\x01\x1b[1m\x02$\x01\x1b[22m\x02", "%{\x1b[1m%}$%{\x1b[22m%}"]);
  });

  it("colours a gradient by grapheme", () => {
    expect(spans(style.gradient(["#ff0000", "#0000ff"])(`${FAMILY}e\u0301`))).toEqual([
      [FAMILY, { fg: [255, 0, 0] }],
      ["e\u0301", { fg: [0, 0, 255] }],
    ]);
    expect(spans(style.rainbow("colours"))).toHaveLength(7);
  });
});

describe("markup", () => {
  it("sends only what differs", () => {
    expect(markup("[b]Bold[/b]")).toBe("\x1b[1mBold\x1b[22m");
  });

  it("has colours, links and named styles", () => {
    expect(spans(markup`[red on #0000cc]a[/][link=${"https://a.example"}]b[/link][error]c`)).toEqual([
      ["a", { fg: "red", bg: [0, 0, 204] }],
      ["b", { link: "https://a.example" }],
      ["c", { fg: "red", bold: true }],
    ]);
  });

  it("leaves unknown tags, escaped brackets and values as they are", () => {
    expect(markup`[1] [nope] [[b] [/i] ${"[b]x[/b]"}`).toBe("[1] [nope] [b] [/i] [b]x[/b]");
    expect(markup(markup.escape("[b]"))).toBe("[b]");
    expect(markup.strip("[b]a[/b] [x]")).toBe("a [x]");
  });
});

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

import { createStyle, parseAnsi } from "termstack";
import { describe, expect, it } from "vitest";
import { FAMILY } from "../support/arbitraries.js";

const options = { fidelity: "trueColor", env: {}, styles: { error: { fg: "red", bold: true } } };

const style = createStyle(options);

const spans = (styled) => parseAnsi(styled).flatMap((line) => line.map(({ text, attr }) => [text, attr]));

describe("text", () => {
  it("styles a tagged template, and still maps", () => {
    const { red } = createStyle({ fidelity: "plain" });
    expect([red`a${1}b`, ["x", "y"].map(red)]).toEqual(["a1b", ["x", "y"]]);
  });
});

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

it("adds a background and a link", () => {
  const linked = style.bg("red").link("https://example.com/");
  expect(spans(linked("a"))).toEqual([["a", { bg: "red", link: "https://example.com/" }]]);
});

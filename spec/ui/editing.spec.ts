import fc from "fast-check";
import { color, createStyle, Label, Panel, sh, TextInput, TextPanel, text } from "termstack";
import { Code, Markdown } from "termstack/documents";
import { describe, expect, it, vi } from "vitest";
import { running } from "../support/screens.js";

const copied = (terminal) =>
  [...terminal.takeOutput().matchAll(/\]52;c;([\w+/=]*)/g)].map(([, data]) => Buffer.from(data, "base64").toString());
const clicks = (row, col, count) => `\x1b[<0;${col};${row}M\x1b[<0;${col};${row}m`.repeat(count);

describe("TextInput as an editor", () => {
  it("selects, cuts, pastes back, undoes and redoes", async () => {
    const field = new TextInput({ multiline: true, value: "one two\nthree" });
    const { terminal, reversed } = await running(field);
    await terminal.press("shift+up", "ctrl+shift+left");
    expect([field.getSelectedText(), await reversed()]).toEqual(["two\nthree", ["two", "three"]]);
    await terminal.press("ctrl+x", "home", "ctrl+y");
    expect([field.getValue(), field.getCaret(), copied(terminal)]).toEqual([
      "two\nthreeone ",
      { line: 1, index: 5 },
      ["two\nthree"],
    ]);
    await terminal.press("ctrl+_", "ctrl+_", "ctrl+r");
    expect(field.getValue()).toBe("one ");
  });

  it("gives back what nobody has edited, and keeps CRLF when they have", async () => {
    for (const value of ["a\tb\r\nc\r\n", "mixed\r\nends\n\x07"])
      expect(new TextInput({ multiline: true, value }).getValue()).toBe(value);
    const field = new TextInput({ multiline: true, value: "a\tb\r\n" });
    await (await running(field)).terminal.type("c\r");
    expect(field.getValue()).toBe("a\tb\r\nc\r\n");
  });

  it("numbers and highlights only the lines in view, and can be read-only", async () => {
    const highlight = vi.fn((line) => `\x1b[1m${line}\x1b[0m`);
    const field = new TextInput({
      multiline: true,
      lineNumbers: true,
      readOnly: true,
      highlight,
      value: `${"a\n".repeat(99_999)}z`,
    });
    const { terminal } = await running(field, { rows: 2 });
    await terminal.press("x", "backspace", "up");
    expect([await terminal.screenLines(), highlight.mock.calls.length < 20]).toEqual([[" 99999 a", "100000 z"], true]);
  });

  it("highlights by language as it is edited", async () => {
    const { terminal } = await running(
      new TextInput({ multiline: true, highlight: "js", value: "\nlet", position: 1 }),
    );
    await terminal.type("/*");
    expect((await terminal.screenSpans())[1]).toEqual([{ text: "let", attr: { dim: true, italic: true } }]);
  });

  it("submits on Enter, recalls, and shows only the latest suggestions", async () => {
    const [calls, onSubmit] = [[], vi.fn(() => field.setValue(""))];
    const suggest = (typed) => (typed.startsWith("/") ? new Promise((resolve) => calls.push(resolve)) : []);
    const field = new TextInput({
      multiline: true,
      size: "content",
      submitOn: "enter",
      history: [],
      suggest,
      onSubmit,
    });
    const { terminal } = await running(new Panel({ children: [field, new Panel()] }));
    await terminal.press("a", "alt+enter", "b", "enter", "up");
    expect(field.getValue()).toBe("a\nb");
    await terminal.press("down", "/", "h");
    calls[1](["/help", "/hide"]);
    calls[0](["/stale"]);
    expect((await terminal.screenText()).match(/\/\w+/g)).toEqual(["/h", "/help", "/hide"]);
    await terminal.press("down", "down", "enter", "enter");
    expect(onSubmit.mock.calls).toEqual([["a\nb"], ["/hide"]]);
  });
});

describe("selecting with the mouse", () => {
  const selectable = (body, options = {}) => running(body, { ...options, screen: { selectable: true } });

  it.each([
    [
      "TextPanel",
      () => new TextPanel({ border: {}, lines: ["one\ttwo three 日本"], lineFormatter: "wordWrap" }),
      3,
      "ne\ttwo three 日",
    ],
    ["Label", () => new Label({ border: {}, text: "one     two three 日本" }), 3, "ne     two three 日"],
    ["Code", () => new Code({ border: {}, text: "\tone\ntwo 日本" }), 10, "ne\ntwo"],
    ["Markdown", () => new Markdown({ border: {}, text: "- **one** two three four" }), 5, "ne two three"],
    [
      "TextInput",
      () => new TextInput({ border: {}, multiline: true, wordWrap: true, value: "one and two three 日本" }),
      3,
      "ne and two three ",
    ],
  ])("copies the source of a %s, without borders, numbers or wrapping", async (_, make, col, wanted) => {
    const { terminal, screen } = await selectable(make(), { cols: 14 });
    await terminal.drag({ row: 2, col }, { row: 3, col: wanted.endsWith("two") ? 7 : 8 });
    expect([screen.getSelectedText(), copied(terminal)]).toEqual([wanted, [wanted]]);
  });

  it("takes a word and a line, but nothing masked, and ends on a click elsewhere", async () => {
    const body = new Panel({
      children: [new Label({ text: "one two three" }), new TextInput({ mask: "*", value: "secret" })],
    });
    const { terminal, screen, reversed } = await selectable(body, { cols: 9 });
    await terminal.type(clicks(1, 6, 3));
    await terminal.type(clicks(3, 2, 2));
    expect([copied(terminal), screen.getSelectedText(), await reversed()]).toEqual([
      ["two", "one two three"],
      "",
      ["******"],
    ]);
  });

  it("scrolls while the pointer is held past an edge", async () => {
    const lines = [..."abcdefgh"];
    const { terminal, screen } = await selectable(new TextPanel({ border: {}, lines }), { rows: 4 });
    await terminal.type("\x1b[<0;2;2M\x1b[<32;5;4M");
    await terminal.waitFor("h");
    await terminal.type("\x1b[<0;5;4m");
    expect(screen.getSelectedText()).toBe(lines.join("\n"));
  });
});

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

  it("comes from sh by lines, with coloured CRLF and a byte-order mark, and ends its error", async () => {
    const [lines, chunks] = [[], []];
    const script =
      'process.stdout.write("\\ufeff+a\\x1b[41m\\r\\x1b[m\\n1%\\r2%"); console.error("why"); process.exitCode = 1';
    const onLine = (line, stream) => stream === "stdout" && lines.push(text.strip(line));
    await expect(
      sh(process.execPath, ["-e", script], { check: true, onLine, onData: (chunk) => chunks.push(chunk) }),
    ).rejects.toThrow(/status 1\nwhy$/);
    expect([lines, chunks.join("")]).toEqual([["+a", "1%", "2%"], expect.stringContaining("1%\r2%")]);
  });
});

describe("text", () => {
  it.each([
    ["他说“你好”然后", 9, ["他说“你", "好”然后"]],
    ["well-known", 8, ["well-", "known"]],
    ["use --force -5", 7, ["use", "--force", "-5"]],
    ["a 10\u00a0km", 6, ["a", "10\u00a0km"]],
    ["et quoi ? non", 8, ["et", "quoi ?", "non"]],
    ["日本\u2060語", 4, ["日", "本\u2060語"]],
  ])("wraps %j at %i", (source, width, rows) => {
    expect(text.wrap(source, width)).toEqual(rows);
  });

  it("starts no line with a closing mark, and ends none with an opening one", () => {
    for (const mark of "”’»›）］｝〉》」』】〕〗〙〛｠｣、。，．：；！？…‥％・ーゝ々")
      expect(text.wrap(`日本語${mark}語`, 6)[1][0]).toBe("語");
    for (const mark of "“‘«‹（［｛〈《「『【〔〖〘〚｟｢") expect(text.wrap(`日本${mark}語`, 6)[0]).toBe("日本");
  });

  it("keeps a link's id, counts columns from the end, and measures decomposed Hangul", () => {
    expect(text.wrap("\x1b]8;id=7;http://a\x1b\\a b\x1b]8;;\x1b\\", 1)[1]).toContain("\x1b]8;id=7;http://a\x1b\\b");
    expect([text.subColumns("test", 2, -1), text.subColumns("日本", -2), text.width("\u1112\u1161\u11ab")]).toEqual([
      "est",
      "本",
      2,
    ]);
  });

  it("styles a tagged template, and still maps", () => {
    const { red } = createStyle({ fidelity: "plain" });
    expect([red`a${1}b`, ["x", "y"].map(red)]).toEqual(["a1b", ["x", "y"]]);
  });

  it("simulates colour vision in linear light", () => {
    expect(color.contrast(color.simulate("#f00", "deuteranopia"), "#000")).toBeCloseTo(6.55, 1);
  });
});

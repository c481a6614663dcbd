import { Label, Panel, TextInput, TextPanel } from "termstack";
import { Code, Markdown } from "termstack/documents";
import { describe, expect, it } from "vitest";
import { running, selectedBy } from "../../support/screens.js";

const copied = (terminal) =>
  [...terminal.takeOutput().matchAll(/\]52;c;([\w+/=]*)/g)].map(([, data]) => Buffer.from(data, "base64").toString());

const clicks = (row, col, count) => `\x1b[<0;${col};${row}M\x1b[<0;${col};${row}m`.repeat(count);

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

it.each([Label, Markdown])("selects all of a word that is wrapped", async (Widget) => {
  const word = "averyveryverylongwordindeed";
  expect(await selectedBy(2, new Widget({ text: `so ${word} it is` }), 3, 10)).toBe(word);
});

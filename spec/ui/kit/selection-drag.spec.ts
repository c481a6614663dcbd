import { Collapsible, Label, Panel, TextInput } from "termstack";
import { Code, Markdown } from "termstack/documents";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

async function selecting(children, profile = {}, options = {}) {
  const body = new Panel({ scroll: true, children, ...options });
  return { body, ...(await running(body, { rows: 8, cols: 24, screen: { selectable: true }, ...profile })) };
}
const mouse = (code, row, col, end = "M") => `\x1b[<${code};${col};${row}${end}`;

it("joins the texts of several widgets in reading order, without borders, line numbers or masked text", async () => {
  const { terminal, screen } = await selecting([
    new Label({ text: "first line", border: {} }),
    new Code({ text: "let a;", lineNumbers: true, size: "content" }),
    new TextInput({ value: "secret", mask: "*" }),
    new Markdown({ text: "last **word** here", size: "content" }),
  ]);
  await terminal.drag({ row: 2, col: 8 }, { row: 6, col: 9 });
  expect(screen.getSelectedText()).toBe("line\nlet a;\nlast word");
  await terminal.drag({ row: 6, col: 4 }, { row: 2, col: 2 });
  expect(screen.getSelectedText()).toBe("first line\nlet a;\nlast");
});

it("survives streaming, wrapping and resizing", async () => {
  const reply = new Markdown({ text: "alpha beta", streaming: true, size: "content" });
  const { terminal, screen, reversed } = await selecting([new Label({ text: "one two three" }), reply]);
  await terminal.drag({ row: 1, col: 5 }, { row: 2, col: 5 });
  reply.append(" gamma delta");
  await terminal.resize(8, 8);
  expect([screen.getSelectedText(), await reversed()]).toEqual(["two three\nalpha", ["two", "three", "alpha"]]);
});

it("scrolls the split while the pointer rests at its edge", async () => {
  const labels = Array.from({ length: 14 }, (_, at) => new Label({ text: `row ${at}` }));
  const { terminal, screen } = await selecting(labels);
  await terminal.type(mouse(0, 1, 1) + mouse(32, 8, 20));
  await terminal.waitFor("row 13");
  await terminal.type(mouse(0, 8, 20, "m"));
  expect(screen.getSelectedText().split("\n")).toEqual(labels.map((label) => label.getText()));
});

it("leaves out a folded section, and ends at a click", async () => {
  const folded = new Collapsible({ title: "More", body: new Label({ text: "hidden" }), focusable: false });
  const { terminal, screen, reversed } = await selecting([
    new Label({ text: "above" }),
    folded,
    new Label({ text: "below" }),
  ]);
  await terminal.drag({ row: 1, col: 1 }, { row: 3, col: 9 });
  expect(screen.getSelectedText()).toBe("above\nbelow");
  await terminal.click(3, 2);
  expect([screen.getSelectedText(), await reversed()]).toEqual(["", []]);
});

import { Bar, Checkbox, KeyBar, Label, Panel, renderToString, TextInput } from "termstack";
import { expect, it } from "vitest";
import { rendered, running } from "../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

it("keeps the focus in view, and the header and footer, when the minimums do not fit", async () => {
  const fields = numbered(15).map((value) => new TextInput({ border: {}, value }));
  const screen = { header: new Bar({ left: "Head" }), footer: new KeyBar({ items: [{ key: "Foot" }] }) };
  const { terminal } = await running(new Panel({ children: fields }), { rows: 20, cols: 12, screen });
  await terminal.type(`${"\t".repeat(8)}!`);
  const lines = await terminal.screenLines();
  expect([lines[0], lines[1], ...lines.slice(17)]).toEqual([
    " Head",
    "┌──────────▲",
    "┃row 8!    ┃",
    "┗━━━━━━━━━━▼",
    " Foot",
  ]);
});

const word = (text, options = {}) => new Label({ text, ...options });
const row = (options, ...children) => new Panel({ orientation: "horizontal", children, ...options });

it.each([
  ["start", "abc"],
  ["center", "   abc"],
  ["end", "      abc"],
  ["between", "a   b   c"],
])("puts the spare room as justify %s says", async (justify, line) => {
  expect(await rendered(row({ justify }, word("a"), word("b"), word("c")), 1, 9)).toEqual([line]);
  const column = new Panel({ justify, children: [word("a"), word("b"), word("c")] });
  expect((await rendered(column, 9, 1)).map((text) => text || " ").join("")).toBe(line);
});

it.each([
  ["start", ["a", "bcd"]],
  ["center", ["  a", " bcd"]],
  ["end", ["    a", "  bcd"]],
])("aligns children across the axis at %s", async (alignChildren, lines) => {
  expect(await rendered(new Panel({ alignChildren, children: [word("a"), word("bcd")] }), 2, 5)).toEqual(lines);
});

it("starts a new row with a child that does not fit, and shows the row that has the focus", async () => {
  const boxes = ["one", "two", "three", "four"].map((label) => new Checkbox({ label, size: "content" }));
  const body = row({ wrapChildren: true, gap: 1 }, ...boxes);
  expect(renderToString(body, { width: 12, fidelity: "plain" })).toBe("□ one □ two\n\n□ three\n\n□ four");
  const { terminal } = await running(body, { rows: 1, cols: 12 });
  await terminal.press("tab", "tab");
  expect(await terminal.screenText()).toContain("□ three");
});

it("gives a percentage of the inner size, rounded down, and keeps margins outside the border", async () => {
  const [left, right] = [
    new Panel({ size: "35%", border: {} }),
    new Panel({ margin: { left: 2, top: 1 }, border: {} }),
  ];
  expect(await rendered(row({ padding: { left: 1 } }, left, right), 3, 12)).toEqual([
    " ┌─┐",
    " │ │  ┌────┐",
    " └─┘  └────┘",
  ]);
  expect([right.row, right.col, right.height, right.width]).toEqual([2, 7, 2, 6]);
});

it("keeps the meaning of a plain margin in a Bar", async () => {
  expect(await rendered(new Bar({ left: "a", margin: 2 }), 2, 5)).toEqual(["  a"]);
  expect(await rendered(new Bar({ left: "a", margin: { top: 1 } }), 2, 5)).toEqual(["", " a"]);
});

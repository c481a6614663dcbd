import { Bar, ButtonBar, KeyBar, List, Panel, PanelSet, Table, TabStrip, TextInput, TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { rendered, running } from "../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

it.each([
  [24, " left    center   right"],
  [18, " le…  cent…  rig…"],
])("lays out a Bar in %i columns", async (cols, row) => {
  const [shown] = await rendered(new Bar({ left: "left", center: "center", right: "right" }), 1, cols);
  expect(shown).toBe(row);
});

describe("KeyBar", () => {
  const items = [{ key: "a", desc: "Add" }, { key: "d", desc: "Delete" }, { key: "q" }];

  it("fills equal columns, the top row first, and cuts descriptions before keys", async () => {
    expect(await rendered(new KeyBar({ items, rows: 2 }), 2, 24)).toEqual([" a Add       d Delete", " q"]);
    expect(await rendered(new KeyBar({ items }), 1, 18)).toEqual([" a Add  d Del…  q"]);
  });

  it("shows the bindings that a key would reach", async () => {
    const list = new List({ keys: { x: { desc: "Cut", run() {} } } });
    const keys = { q: { desc: "Quit", run() {} }, home: { desc: "Top", run() {} }, f10: { desc: "Quit", run() {} } };
    const options = { rows: 3, cols: 26, screen: { footer: new KeyBar() }, run: { keys } };
    const { terminal } = await running(new Panel({ children: [list, new TextInput()] }), options);
    expect((await terminal.screenLines())[2]).toBe(" x Cut        q/f10 Quit");
    await terminal.press("tab");
    expect((await terminal.screenLines())[2]).toBe(" f10 Quit");
  });
});

describe("TextPanel", () => {
  it.each([
    ["truncate", ["one two"]],
    ["wrap", ["one two", " three"]],
    ["wordWrap", ["one two", "three"]],
    [(line) => line.split(" "), ["one", "two", "three"]],
  ])("formats with %s", async (lineFormatter, rows) => {
    expect(await rendered(new TextPanel({ lines: ["one two three"], lineFormatter }), 4, 7)).toEqual(rows);
  });

  it("follows the end until it is scrolled up, and drops the oldest lines", async () => {
    const log = new TextPanel({ follow: true, maxLines: 6, lines: numbered(4) });
    const { terminal } = await running(log, { rows: 2 });
    log.addLine("new");
    expect(await terminal.screenLines()).toEqual(["row 3", "new"]);
    await terminal.press("up");
    log.addLine("newer\nnewest");
    expect([await terminal.screenLines(), log.getLines()[0]]).toEqual([["row 2", "row 3"], "row 1"]);
    await terminal.press("end");
    await terminal.resize(3, 10);
    expect(await terminal.screenLines()).toEqual(["new", "newer", "newest"]);
  });

  it("highlights every row of a line, and scrolls the least that shows it", async () => {
    const panel = new TextPanel({ lines: ["a", "b", "c d", "e"], lineFormatter: "wordWrap" });
    const { terminal, reversed } = await running(panel, { rows: 3, cols: 2 });
    panel.setHighlight(2, true);
    expect([await terminal.screenLines(), await reversed()]).toEqual([
      ["b", "c", "d"],
      ["c", "d"],
    ]);
    expect([panel.getPosition(), panel.getLineCount(), panel.getSourceLineIndex(4)]).toEqual([2, 5, 2]);
  });

  it("searches, without the Screen's keys getting in the way", async () => {
    const panel = new TextPanel({ lines: [...numbered(20), "Quiz", "quit"] });
    const quit = vi.fn();
    const { terminal } = await running(panel, { rows: 3, run: { keys: { q: quit } } });
    await terminal.press("tab", "/", "q", "enter");
    expect(panel.getHighlight()).toBe(20);
    await terminal.press("n");
    expect([await terminal.screenLines(), quit.mock.calls]).toEqual([["row 19", "Quiz", "quit"], []]);
  });
});

describe("a TextPanel with a line longer than itself", () => {
  it("scrolls to a match inside it, and shows that on its scrollbar", async () => {
    const panel = new TextPanel({ lines: [`${"x ".repeat(20)}hit`], lineFormatter: "wordWrap", scrollbar: true });
    const { terminal } = await running(panel, { rows: 3, cols: 6 });
    expect(await terminal.screenLines()).toEqual(["x x x┃", "x x x│", "x x x│"]);
    panel.search("hit");
    expect(await terminal.screenLines()).toEqual(["x x x│", "x x  │", "hit  ┃"]);
  });

  it("comes back from the side when that line has gone by", async () => {
    const { terminal } = await running(new TextPanel({ lines: ["x".repeat(40), "a"] }), { rows: 1, cols: 6 });
    await terminal.press("right", "down");
    expect(await terminal.screenText()).toBe("a");
  });
});

describe("List", () => {
  it("moves by keys, scrolls by the wheel and its scrollbar, and selects by clicks", async () => {
    const [onSelect, onActivate] = [vi.fn(), vi.fn()];
    const list = new List({ items: numbered(9), scrollbar: true, onSelect, onActivate });
    const { terminal, reversed } = await running(list, { rows: 3, cols: 7 });
    await terminal.press("pagedown", "enter");
    expect([await terminal.screenLines(), await reversed()]).toEqual([["row 1 │", "row 2 ┃", "row 3 │"], ["row 3"]]);
    await terminal.wheel(1, 1, 1);
    await terminal.type("\x1b[<0;1;2M\x1b[<0;1;2m".repeat(2));
    await terminal.drag({ row: 2, col: 7 }, { row: 3, col: 7 });
    expect(await terminal.screenLines()).toEqual(["row 6 │", "row 7 │", "row 8 ┃"]);
    const calls = [
      ["row 3", 3],
      ["row 5", 5],
    ];
    expect([onSelect.mock.calls, onActivate.mock.calls]).toEqual([[["row 0", 0], ...calls], calls]);
  });

  it("keeps its selection through new items, and says when it is empty", async () => {
    const list = new List({ items: [{ id: 1 }, { id: 2 }], selected: 1, identify: ({ id }) => id, emptyText: "None" });
    list.setItems([{ id: 2 }, { id: 3 }]);
    expect([list.getSelected(), list.getSelectedIndex()]).toEqual([{ id: 2 }, 0]);
    list.setItems([]);
    expect([list.getSelected(), await rendered(list, 2, 9)]).toEqual([undefined, ["None"]]);
  });
});

describe("Table", () => {
  const columns = [
    { title: "Id", value: "id", width: 3 },
    { title: "Name", value: "name", weight: 1 },
    { title: "Size", value: "size", align: "right" },
  ];
  const rows = [
    { id: "a", name: "file10", size: 9 },
    { id: "b", name: "file9 日本語の名前", size: 1234567 },
    { id: "c", name: "File2", size: 80 },
  ];

  it("sizes its columns, and keeps its header in view", async () => {
    const { terminal } = await running(new Table({ columns, rows }), { rows: 3, cols: 25 });
    await terminal.press("end");
    expect(await terminal.screenLines()).toEqual([
      "Id   Name            Size",
      "b    file9 日本…  1234567",
      "c    File2             80",
    ]);
  });

  it("sorts by a click or a key, with the selection staying on its row", async () => {
    const table = new Table({ columns, rows });
    const { terminal } = await running(table, { rows: 5, cols: 25 });
    const order = () =>
      table
        .getRows()
        .map(({ id }) => id)
        .join("");
    await terminal.click(1, 7);
    expect([order(), (await terminal.screenLines())[0]]).toEqual(["cba", "Id   Name▲           Size"]);
    await terminal.press(">", "I");
    table.addRow({ id: "d", name: "", size: 100 });
    expect([order(), table.getSelected().id, table.getSort()]).toEqual(["bdca", "a", { column: 2, descending: true }]);
  });

  it("keeps its selection in view as rows arrive above it", async () => {
    const table = new Table({
      columns: [{ title: "N", format: String }],
      rows: [0],
      sort: { column: 0, descending: true },
    });
    const { reversed } = await running(table, { rows: 3 });
    for (const row of [1, 2, 3, 4]) table.addRow(row);
    expect(await reversed()).toEqual(["0"]);
  });

  it("stays sorted over many added rows", () => {
    const table = new Table({ columns: [{ title: "", value: (row) => row }], sort: { column: 0 } });
    const values = Array.from({ length: 20_000 }, (_, index) => (index * 7919 + 5000) % 20_000);
    for (const value of values) {
      table.addRow(value);
      if (table.getSelected() !== values[0]) expect.unreachable(`The selection left its row at ${value}`);
    }
    expect([table.getRows(), table.getSelectedIndex()]).toEqual([[...values.keys()], 5000]);
  });
});

it.each([
  ["List", (items, label) => new List({ items, label })],
  ["Table", (rows, format) => new Table({ rows, columns: [{ title: "", value: "length", weight: 1, format }] })],
  ["TextPanel", (lines, read) => new TextPanel({ lines, lineFormatter: (line) => [read(line)] })],
])("reads only the rows in view of a large %s", async (_, make) => {
  const read = vi.fn((row) => row);
  const { terminal } = await running(make(numbered(200_000), read), { rows: 5 });
  await terminal.press("end");
  await terminal.resize(6, 30);
  expect(await terminal.screenText()).toContain("row 199999");
  expect(read.mock.calls.length).toBeLessThan(100);
});

describe("TextInput", () => {
  it("scrolls sideways with the real cursor at the caret, and keeps typed keys from the Screen", async () => {
    const [onChange, onSubmit, quit] = [vi.fn(), vi.fn(), vi.fn()];
    const input = new TextInput({ border: {}, placeholder: "Name", onChange, onSubmit });
    const { terminal } = await running(input, { rows: 3, cols: 8, run: { keys: { q: quit } } });
    expect((await terminal.screenLines())[1]).toBe("┃Name  ┃");
    await terminal.type("quick日本");
    expect([(await terminal.screenLines())[1], await terminal.screenCursor()]).toEqual([
      "┃k日本 ┃",
      { row: 2, col: 7, visible: true },
    ]);
    await terminal.click(2, 5);
    await terminal.paste("a\nb");
    await terminal.press("enter");
    expect([onSubmit.mock.calls, onChange.mock.lastCall, quit.mock.calls]).toEqual([
      [["quick日a b本"]],
      ["quick日a b本"],
      [],
    ]);
  });

  it("wraps several lines, and keeps its column going up", async () => {
    const input = new TextInput({ multiline: true, wordWrap: true });
    const { terminal } = await running(input, { rows: 3, cols: 8 });
    await terminal.type("first line\r\rlast");
    expect(await terminal.screenLines()).toEqual(["line", "", "last"]);
    await terminal.press("up", "up", "up", "!");
    expect(input.getValue()).toBe("firs!t line\n\nlast");
  });

  it("cannot be made to bring back a value that the program replaced", async () => {
    const input = new TextInput({ mask: "*" });
    const { terminal } = await running(input);
    await terminal.type("secret\x15secret");
    input.setValue("");
    await terminal.press("ctrl+_", "ctrl+y");
    expect(input.getValue()).toBe("");
  });

  it("counts whole graphemes towards maxLength", async () => {
    const input = new TextInput({ maxLength: 2 });
    await (await running(input)).terminal.type("a🇩🇪b");
    expect(input.getValue()).toBe("a🇩🇪");
  });

  it("masks", async () => {
    expect(await rendered(new TextInput({ value: "日e\u0301", mask: "*" }), 1, 9)).toEqual(["**"]);
  });
});

describe("TabStrip and PanelSet", () => {
  it("switch pages by keys and clicks", async () => {
    const pages = new PanelSet({
      children: ["one", "two"].map((name) => new TextPanel({ name, lines: [`page ${name}`] })),
    });
    const tabs = new TabStrip({ items: ["one", "two"], onSelect: (id) => pages.select(id) });
    const { terminal, reversed } = await running(new Panel({ children: [tabs, pages] }));
    expect([await terminal.screenLines(), await reversed()]).toEqual([["[one] [two]", "page one"], ["[one]"]]);
    await terminal.click(1, 8);
    expect(await terminal.screenText()).toContain("page two");
    await terminal.press("left", "left");
    expect(await terminal.screenText()).toContain("page one");
  });

  it.each([
    ["a", "[a] [b] […"],
    ["c", "… [b] [c]…"],
    ["d", "…] [c] [d]"],
  ])("scrolls the least that shows tab %s", async (selected, row) => {
    const [shown] = await rendered(new TabStrip({ items: [..."abcd"], selected }), 1, 10);
    expect(shown).toBe(row);
  });

  it("keep something selected as items come and go", () => {
    const tabs = new TabStrip({ items: ["a", "c"], selected: "c" });
    tabs.addItem("b", "c");
    expect([tabs.removeItem("c"), tabs.getSelected(), tabs.select("x")]).toEqual([true, "b", false]);
    const pages = new PanelSet({ children: [new Panel({ name: "a" }), new Panel({ name: "b" })], selected: "a" });
    pages.add(new Panel({ name: "c" }));
    expect([pages.remove("a").name, pages.getSelected()]).toEqual(["a", "b"]);
    expect(() => pages.add(new Panel({ name: "b" }))).toThrow("a name of its own");
  });
});

it("centres buttons, sizes their labels, and activates by key or click", async () => {
  const onActivate = vi.fn();
  const buttons = new ButtonBar({ items: "okCancel", buttonMinWidth: 4, buttonMaxWidth: 5, onActivate });
  const { terminal, reversed } = await running(buttons, { cols: 19 });
  expect([await terminal.screenLines(), buttons.getMinWidth()]).toEqual([["  [ OK ] [Canc…]"], 14]);
  await terminal.press("right", "right", "enter");
  expect(await reversed()).toEqual(["[Canc…]"]);
  await terminal.click(1, 4);
  expect(onActivate.mock.calls).toEqual([["cancel"], ["ok"]]);
});

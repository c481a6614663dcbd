import { List, Panel, Table, TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

describe("nothing is cut without a sign and a way to read it", () => {
  it("in a table or a list that is too wide", async () => {
    const columns = [
      { title: "Name", value: "name", width: 8 },
      { title: "Size", value: "size", width: 8 },
    ];
    const { terminal } = await running(
      new Panel({
        children: [
          new Table({ columns, rows: [{ name: "a", size: 4938268 }], size: 2 }),
          new List({ items: ["a long item that ends here"] }),
        ],
      }),
      { cols: 15 },
    );
    expect(await terminal.screenLines()).toEqual(["Name      Size›", "a         4938…", "a long item th…"]);
    await terminal.press("right", "tab", "right", "right");
    expect((await terminal.screenLines()).slice(1)).toEqual(["…      4938268", "…that ends here"]);
  });
});

describe("the view stays", () => {
  it("at the top of a table that nobody has touched", async () => {
    const rows = numbered(20).map((name, index) => ({ name, cpu: 99 - index }));
    const table = new Table({ columns: [{ title: "CPU", value: "cpu" }], rows, sort: { column: 0, descending: true } });
    const { terminal } = await running(table, { rows: 3 });
    rows[0].cpu = 0;
    table.setRows(rows);
    expect(await terminal.screenLines()).toEqual(["CPU▼", "98", "97"]);
  });

  it("where the wheel has put it, and on a selection that was in view", async () => {
    const list = new List({ items: numbered(20) });
    const { terminal, reversed } = await running(list, { rows: 2 });
    await terminal.wheel(1, 1, 2);
    list.setItems(["new", ...numbered(20)]);
    expect(await terminal.screenLines()).toEqual(["row 6", "row 7"]);
    await terminal.click(2, 1);
    list.setItems(numbered(20).reverse());
    expect(await reversed()).toEqual(["row 7"]);
  });
});

it("ticks several rows, which stay through sorting", async () => {
  const onCheck = vi.fn();
  const table = new Table({ columns: [{ title: "N", value: (row) => row }], rows: [3, 1, 2], multiple: true, onCheck });
  const { terminal } = await running(table);
  await terminal.press("shift+down", ">");
  await terminal.click(2, 1);
  expect([await terminal.screenLines(), onCheck.mock.calls]).toEqual([
    ["  N▲", "□ 1", "□ 2", "■ 3"],
    [[[3, 1]], [[3]]],
  ]);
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

import { Table } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../../../support/screens.js";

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

it("hides the columns with a priority below 0 when room runs out, the lowest first", async () => {
  const columns = [
    { title: "Name", value: "name" },
    { title: "Owner", value: "owner", priority: -1 },
    { title: "Notes", value: "notes", priority: -2 },
  ];
  const table = new Table({ columns, rows: [{ name: "build", owner: "ci", notes: "nightly" }] });
  const { terminal } = await running(table, { cols: 30 });
  const titles = async (cols) => (await terminal.resize(5, cols).then(() => terminal.screenLines()))[0].split(/ +/);
  expect([await titles(30), await titles(15), await titles(8), await titles(30)]).toEqual([
    ["Name", "Owner", "Notes"],
    ["Name", "Owner"],
    ["Name"],
    ["Name", "Owner", "Notes"],
  ]);
});

it("selects by the index in display order", async () => {
  const table = new Table({
    columns: [{ title: "N", value: "n" }],
    rows: [{ n: 3 }, { n: 1 }, { n: 2 }],
    sort: { column: 0 },
  });
  const { reversed } = await running(table);
  table.select(1);
  expect([table.getSelected(), await reversed()]).toEqual([{ n: 2 }, ["2"]]);
});

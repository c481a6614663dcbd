import { List, renderToString, Table, Tree } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../../support/screens.js";

const FRUITS = ["apple", "banana", "cherry", "grape", "pineapple"];
const WIDGETS = {
  List: (options) => new List({ items: FRUITS, ...options }),
  Table: (options) => new Table({ columns: [{ title: "", value: String }], rows: FRUITS, ...options }),
  Tree: (options) => new Tree({ roots: FRUITS, children: () => [], isLeaf: () => true, ...options }),
};
const rowsOf = async (terminal) => (await terminal.screenLines()).map((line) => line.trim()).filter(Boolean);

describe.each(Object.entries(WIDGETS))("the filter of a %s", (_, make) => {
  it("takes a query or a predicate, and marks the matches", async () => {
    const widget = make({ filter: "APP" });
    const { terminal } = await running(widget);
    expect(await rowsOf(terminal)).toEqual(["apple", "pineapple"]);
    const marked = (await terminal.screenSpans()).flat().filter(({ attr }) => attr.underline && attr.bold);
    expect(marked.map(({ text }) => text)).toEqual(["app", "app"]);
    widget.setOptions({ filter: (fruit) => fruit.length === 6 });
    expect(await rowsOf(terminal)).toEqual(["banana", "cherry"]);
    widget.setOptions({ filter: "zzz" });
    expect([await rowsOf(terminal), widget.getSelected()]).toEqual([["Nothing matches"], undefined]);
  });

  it("keeps the selection on its item, and moves only through what shows", async () => {
    const activated = [];
    const widget = make({ onActivate: (...args) => activated.push(args) });
    const { terminal } = await running(widget);
    await terminal.press("down", "down", "down");
    widget.setOptions({ filter: "ap" });
    expect(widget.getSelected()).toBe("grape");
    widget.setOptions({ filter: "app" });
    expect(widget.getSelected()).toBe("apple");
    widget.setOptions({ filter: undefined });
    expect(widget.getSelected()).toBe("grape");
    widget.setOptions({ filter: "app" });
    await terminal.press("down", "enter");
    expect(activated).toEqual([["pineapple", 4]]);
  });

  it("applies to a printout", () => {
    expect(renderToString(make({ filter: "an" }), { fidelity: "plain" }).trim()).toBe("banana");
  });
});

it("ticks only the rows that show, and keeps the ticks of hidden ones", async () => {
  const list = new List({ items: FRUITS, multiple: true });
  const { terminal } = await running(list);
  await terminal.press("down", "space");
  list.setOptions({ filter: "app" });
  await terminal.press("ctrl+a");
  expect(list.getChecked()).toEqual(["apple", "banana", "pineapple"]);
});

it("filters items that arrive later, and matches each word within one cell", async () => {
  const table = new Table({
    columns: [
      { title: "A", value: "a" },
      { title: "B", value: "b" },
    ],
    rows: [{ a: "x", b: "y" }],
    filter: "xy",
  });
  const { terminal } = await running(table);
  table.addRow({ a: "xy", b: "1" });
  table.addRow({ a: "no", b: "2" });
  expect((await rowsOf(terminal)).slice(1)).toEqual(["xy  1"]);
  table.setOptions({ filter: "y x" });
  expect(await rowsOf(terminal)).toHaveLength(3);
});

it.each([
  ["List", (options) => new List({ items: ["apple"], ...options })],
  ["Table", (options) => new Table({ columns: [{ title: "Fruit", value: String }], rows: ["apple"], ...options })],
  ["Tree", (options) => new Tree({ roots: ["apple"], children: () => [], ...options })],
])("tells once that the filter has emptied a %s, and selects again when a row returns", async (_, make) => {
  const calls = [];
  const widget = make({ onSelect: (item) => calls.push(item), onSelectionEmpty: () => calls.push("empty") });
  const { terminal } = await running(widget);
  for (const filter of ["z", "zz", "a"]) {
    widget.setOptions({ filter });
    await terminal.press();
  }
  expect(calls).toEqual(["apple", "empty", "apple"]);
});

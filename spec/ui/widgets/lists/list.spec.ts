import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { List } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { scratchFolder } from "../../../support/pty.js";
import { rendered, running } from "../../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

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

it("works as a copy in a user's project, with only its import changed", async () => {
  const source = readFileSync("src/ui/widgets/lists/list.ts", "utf8").replace(
    '"../../kit/index.js"',
    '"termstack/widget"',
  );
  const path = resolve(scratchFolder(), "my-list.ts");
  writeFileSync(path, source);
  const copy = new (await import(path)).List({ items: ["a", "b"], multiple: true });
  const { terminal } = await running(copy);
  await terminal.press("down", "space");
  copy.setOptions({ label: (item) => item.toUpperCase() });
  expect([source.match(/from "[^"]+"/g), await terminal.screenLines()]).toEqual([
    ['from "termstack/widget"'],
    ["□ A", "■ B"],
  ]);
});

it("scrolls to an added item that is selected, and clamps the index", async () => {
  const list = new List({ items: ["a", "b", "c"] });
  list.addItem("d");
  list.select(99);
  expect([list.getSelected(), await rendered(list, 2, 10)]).toEqual(["d", ["c", "d"]]);
});

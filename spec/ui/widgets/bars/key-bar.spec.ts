import { KeyBar, List, Panel, TextInput, TextPanel } from "termstack";
import { describe, expect, it } from "vitest";
import { rendered, running } from "../../../support/screens.js";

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

it("follows the keys that work while a search opens and closes", async () => {
  const { terminal } = await running(new TextPanel({ lines: ["a"], focusable: true }), {
    rows: 3,
    screen: { footer: new KeyBar() },
  });
  await terminal.waitFor("/ Search");
  await terminal.press("/");
  expect(await terminal.screenText()).not.toContain("Search");
  await terminal.resize(4, 60);
  await terminal.press("enter");
  expect(await terminal.screenText()).toContain("/ Search");
});

it("shows new items, in a new number of rows", async () => {
  const bar = new KeyBar({ items: [{ key: "x", desc: "Old" }] });
  bar.setItems([
    { key: "a", desc: "Add" },
    { key: "q", desc: "Quit" },
  ]);
  bar.setRows(2);
  expect(await rendered(bar, 3, 12)).toEqual([" a Add", " q Quit"]);
});

import { Checkbox, Dialog, List, Menu, Panel, RadioGroup, Table, TextInput, TextPanel, Tree } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../../support/screens.js";

describe("what is cut at the side", () => {
  const long = "/a/long/path/to/the/end";

  it.each([
    ["Checkbox", () => new Checkbox({ label: long })],
    ["Menu", () => new Menu({ items: [{ label: long }] })],
  ])("can be scrolled to in a %s", async (_, make) => {
    const { terminal } = await running(make(), { cols: 14 });
    await terminal.press(...Array(4).fill("shift+right"));
    await terminal.waitFor(/….*end/);
  });

  it("has a sign in a row of buttons", async () => {
    const { terminal } = await running(new Dialog({ prompt: "?", buttons: ["Save it", "Discard it", "Cancel"] }), {
      cols: 28,
    });
    await terminal.waitFor(/Discard it.*…/);
    await terminal.press("right", "right");
    await terminal.waitFor(/….*\[Cancel\]/);
  });

  it("comes into view when a search finds it", async () => {
    const { terminal } = await running(new TextPanel({ lines: [long] }), { cols: 10 });
    await terminal.type("/end\r");
    await terminal.waitFor(/the.end$/);
  });

  it("has a sign in a field that is not being edited", async () => {
    const children = [new TextInput(), new TextInput({ value: long }), new TextInput({ value: long, position: 1 })];
    const { terminal } = await running(new Panel({ children }), { cols: 10 });
    expect(await terminal.screenLines()).toEqual(["", "…/the/end", "/a/long/p…"]);
  });
});

const items = Array.from({ length: 20 }, (_, at) => `item ${at}`);

function highlighted(panel) {
  panel.setHighlight(18, true);
  return panel;
}

it.each([
  ["List", () => new List({ items, selected: 18 })],
  ["Table", () => new Table({ columns: [{ title: "", value: String }], rows: items, selected: 18 })],
  ["Tree", () => new Tree({ roots: items, children: () => [], selected: 18 })],
  ["RadioGroup", () => new RadioGroup({ choices: items, value: "item 18" })],
  ["TextPanel", () => highlighted(new TextPanel({ lines: items }))],
])("keeps the current row of a %s in view when the window shrinks", async (_, make) => {
  const { terminal } = await running(make(), { rows: 21 });
  await terminal.resize(6, 80);
  expect(await terminal.screenText()).toContain("item 18");
});

it("keeps the sideways offset of a following log through short lines", async () => {
  const log = new TextPanel({ follow: true, lines: ["0123456789abcdefghij"] });
  const { terminal } = await running(log, { rows: 1, cols: 8 });
  await terminal.press("right");
  log.addLine("short");
  await terminal.waitFor("short");
  log.addLine("0123456789ABCDEFGHIJ");
  await terminal.waitFor(/^89ABCDEF$/);
});

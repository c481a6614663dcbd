// The public methods that no other spec calls by name.
import * as t from "termstack";
import { Diff } from "termstack/documents";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { running } from "./support/screens.js";

const plain = (panel, width = 24) => t.renderToString(panel, { width, fidelity: "plain" });

describe("a setter shows what the constructor's option would", () => {
  const patch = "@@ -1 +1 @@\n-a\n+b\n";
  const bars = [{ label: "a", value: 2 }];
  const columns = [{ title: "N", value: (row) => row }];
  it.each([
    ["setLeft", t.Bar, {}, "left", "x"],
    ["setCenter", t.Bar, {}, "center", "x"],
    ["setRight", t.Bar, {}, "right", "x"],
    ["setBars", t.BarChart, { bars: [] }, "bars", bars],
    ["setLabel", t.Spinner, {}, "label", "x"],
    ["setSort", t.Table, { columns, rows: [1, 2] }, "sort", { column: 0, descending: true }],
    ["setLineFormatter", t.TextPanel, { lines: [`${"a".repeat(20)} bcdefg`] }, "lineFormatter", "wordWrap"],
    ["setPatch", Diff, {}, "patch", patch],
    ["setSideBySide", Diff, { patch }, "sideBySide", true],
  ])("%s", (setter, Widget, options, name, value) => {
    const widget = new Widget(options);
    const before = plain(widget);
    widget[setter](value);
    expect(plain(widget)).toBe(plain(new Widget({ ...options, [name]: value })));
    expect(plain(widget)).not.toBe(before);
  });
});

it("steps through tabs and buttons", () => {
  const tabs = new t.TabStrip({ items: ["a", "b", "c"] });
  const buttons = new t.ButtonBar({ items: ["a", "b", { label: "c", cancel: true }] });
  for (const strip of [tabs, buttons]) {
    strip.selectNext();
    strip.selectNext();
    strip.selectPrev();
    expect(strip.getSelected()).toBe("b");
  }
  expect([buttons.selectCancel(), buttons.getSelected()]).toEqual([true, "c"]);
  expect(tabs.getItems().map(({ id }) => id)).toEqual(["a", "b", "c"]);
});

it("ticks the rows of a list and of a table", () => {
  const list = new t.List({ items: ["a", "b"], multiple: true });
  const table = new t.Table({ columns: [{ title: "N", value: (row) => row }], rows: list.getItems(), multiple: true });
  for (const widget of [list, table]) {
    widget.setChecked(["b"]);
    expect(widget.getChecked()).toEqual(["b"]);
  }
});

it("scrolls, searches and clears a TextPanel", async () => {
  const log = new t.TextPanel({ lines: Array.from({ length: 30 }, (_, at) => `line ${at}`) });
  await running(log, { rows: 5 });
  const after = (step) => {
    step();
    return log.getPosition();
  };
  const steps = [() => log.pageDown(), () => log.pageDown(), () => log.scrollUp(), () => log.pageUp()];
  expect(steps.map(after)).toEqual([6, 11, 10, 5]);
  expect([log.search("7"), log.findNext(), log.findPrevious()]).toEqual([7, 17, 7]);
  log.clearLines();
  expect(log.getLines()).toEqual([]);
});

it("tells a panel's type, ratio and limits", () => {
  const leaf = new t.Panel({ maxHeight: 4, maxWidth: 30 });
  const split = new t.Panel({ orientation: "horizontal", children: [leaf, new t.Panel()] });
  split.setSplitRatio(0.25);
  expect([leaf.getType(), split.getType(), split.getSplitRatio()]).toEqual(["content", "horizontal", 0.25]);
  expect([leaf.getMaxHeight(), leaf.getMaxWidth(), leaf.preferredSize(20, 40)]).toEqual([
    4,
    30,
    { height: 4, width: 20 },
  ]);
  const size = new t.Dialog({ prompt: "Go?" }).preferredSize(24, 80);
  expect(size.height).toBe(plain(new t.Dialog({ prompt: "Go?" }), size.width).split("\n").length);
});

it("moves to the ends of an EditLine", () => {
  expect(String(new t.EditLine("b").gotoHome().insert("a").gotoEnd().insert("c"))).toBe("abc");
});

it("changes the status of a bar, and draws the bar alone", () => {
  const bar = new t.progress.Bar();
  bar.setStatus("half");
  expect(bar.render(20)).toContain("half");
  expect(t.text.width(bar.renderBar(0.5, 10))).toBe(10);
});

it("writes with the low-level calls", async () => {
  const terminal = createVirtualTerminal({ rows: 3 });
  terminal.output.write("a longer line\r");
  terminal.text.blink();
  terminal.text.color.fore("red");
  terminal.output.printcl("new");
  terminal.bell();
  expect((await terminal.screenSpans())[0]).toEqual([{ text: "new", attr: { fg: "red", blink: true } }]);
  expect(terminal.takeOutput()).toContain(terminal.bellSeq());
  expect([terminal.output.isatty(), terminal.input.isatty()]).toEqual([true, true]);
  expect(t.color.toHex([255, 0, 16])).toBe("#ff0010");
});

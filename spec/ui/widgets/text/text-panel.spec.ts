import { TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { rendered, running } from "../../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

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

it.each([
  ["a slice of the log", (log) => ({ lines: log.slice(-20) })],
  ["maxLines", (log) => ({ lines: log, maxLines: 20 })],
])("stays on the text that is being read while %s drops the first lines", async (_, optionsFor) => {
  const logOf = (length) => Array.from({ length }, (_, index) => `line ${index}`);
  const panel = new TextPanel({ follow: true, ...optionsFor(logOf(25)) });
  const { terminal } = await running(panel, { rows: 2 });
  panel.setOptions(optionsFor(logOf(30)));
  expect(await terminal.screenLines()).toEqual(["line 28", "line 29"]);
  panel.setPosition(8);
  panel.setOptions(optionsFor(logOf(33)));
  expect(await terminal.screenLines()).toEqual(["line 17", "line 18"]);
  expect(panel.getLines()).toEqual(logOf(33).slice(13));
});

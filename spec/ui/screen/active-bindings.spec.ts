import { KeyBar, Label, List, Panel, PanelSet } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

it("keeps the keys of the split around the app when the last focusable widget has gone", async () => {
  const [quit, ofRun, shadowed, ofPage] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  const list = new Panel({ name: "list", keys: { d: ofPage }, children: [new List({ items: ["a"] })] });
  const pages = new PanelSet({ selected: "list", children: [list, new Label({ name: "chart", text: "chart" })] });
  const app = new Panel({ keys: { q: { desc: "Quit", run: quit }, r: shadowed }, children: [pages, new KeyBar()] });
  const { terminal, screen } = await running(new Panel({ children: [app] }), { run: { keys: { r: ofRun } } });
  pages.select("chart");
  await terminal.press("q", "r", "d");
  expect(screen.getFocused()).toBeUndefined();
  expect([quit, ofRun, shadowed, ofPage].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0, 0]);
  expect((await terminal.screenLines()).at(-1)).toContain("q Quit");
});

it("gives no key to one of several splits that have never had the focus", async () => {
  const run = vi.fn();
  const side = () => new Panel({ keys: { x: run }, focusable: false, children: [new Label({ text: "side" })] });
  const { terminal } = await running(new Panel({ children: [side(), side()] }));
  await terminal.press("x");
  expect(run).not.toHaveBeenCalled();
});

import * as t from "termstack";
import { Image } from "termstack/image";
import { expect, it } from "vitest";
import { running } from "../../../support/screens.js";

const menus = [{ label: "File", items: [{ label: "Open" }] }];
const picture = { width: 1, height: 1, data: new Uint8Array(4).fill(255) };

const WIDGETS = [
  ["a, b", () => new t.Bar({ left: "a", right: "b" })],
  ["keys, q Quit", () => new t.KeyBar({ items: [{ key: "q", desc: "Quit" }] })],
  ["menu bar, File, F10 opens", () => new t.MenuBar({ items: menus })],
  ["menu, Open, 1 of 2", () => new t.Menu({ items: [{ label: "Open", key: "f2" }, "-", { label: "Quit" }] })],
  ["tab, one, 1 of 2", () => new t.TabStrip({ items: ["one", "two"] })],
  ["Yes, button, 1 of 2", () => new t.ButtonBar({ items: "yesNo" })],
  ["chart, cpu 3", () => new t.BarChart({ bars: [{ label: "cpu", value: 3 }] })],
  ["graph, latest 2", () => new t.Sparkline({ values: [1, 5, 2] })],
  ["More, section, closed", () => new t.Collapsible({ title: "More" })],
  ["Part, separator", () => new t.Rule({ title: "Part" })],
  ["number field, 7", () => new t.NumberInput({ value: 7 })],
  ["radio group, tea, 1 of 2", () => new t.RadioGroup({ choices: ["tea", "milk"] })],
  ["slider, 30", () => new t.Slider({ value: 30 })],
  ["Up, progress bar, 25%", () => new t.ProgressBar({ label: "Up", value: 1, total: 4 })],
  ["Wait, busy", () => new t.Spinner({ label: "Wait" })],
  ["tasks, Idle", () => new t.TaskList({ emptyText: "Idle" })],
  [
    "table, Job build, 1 of 1",
    () => new t.Table({ columns: [{ title: "Job", value: "name" }], rows: [{ name: "build" }] }),
  ],
  ["tree, src, level 1, closed, 1 of 1", () => new t.Tree({ roots: ["src"], children: () => ["a"] })],
  ["A dot, image, 1 by 1 pixels", () => new Image({ source: picture, description: "A dot" })],
];

it.each(WIDGETS)("says %j", async (words, make) => {
  const { terminal } = await running(make(), { screen: { accessible: true } });
  await terminal.press();
  expect((await terminal.screenLines()).at(-1)).toBe(words);
});

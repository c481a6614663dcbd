import fc from "fast-check";
import * as t from "termstack";
import { Code, Diff, Markdown } from "termstack/documents";
import { Image } from "termstack/image";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { encodeKey } from "../../src/emulation/encode-key.js";
import { anyText } from "../support/arbitraries.js";

const unique = (texts) => [...new Set([...texts, "more"])];
const columns = [
  { title: "fitted", value: (row) => row },
  { title: "日本", value: "length", width: 3, align: "right" },
  { title: "", value: (row) => row, weight: 1, align: "center" },
];

const WIDGETS = {
  Bar: ([left, center, right], common) => new t.Bar({ left, center, right, ...common }),
  KeyBar: (texts, common) => new t.KeyBar({ items: texts.map((key) => ({ key, desc: key })), rows: 2, ...common }),
  TextPanel: (lines, common) => new t.TextPanel({ lines, scrollbar: true, lineFormatter: "wordWrap", ...common }),
  List: (items, common) => new t.List({ items, scrollbar: true, ...common }),
  Table: (rows, common) => new t.Table({ columns, rows, scrollbar: true, ...common }),
  TextInput: ([value, mask], common) => new t.TextInput({ value, mask, ...common }),
  "multi-line TextInput": (texts, common) =>
    new t.TextInput({ value: texts.join("\n"), multiline: true, wordWrap: true, scrollbar: true, ...common }),
  TabStrip: (texts, common) => new t.TabStrip({ items: unique(texts), ...common }),
  ButtonBar: (texts, common) => new t.ButtonBar({ items: unique(texts), ...common }),
  PanelSet: (items, common) => new t.PanelSet({ children: [new t.List({ name: "a", items })], ...common }),
  Label: (texts, common) => new t.Label({ text: texts.join("\n"), align: "center", ...common }),
  Spinner: ([label], common) => new t.Spinner({ label, ...common }),
  TaskList: ([emptyText], common) => new t.TaskList({ emptyText, ...common }),
  "scrolling split": (texts, common) =>
    new t.Panel({
      scroll: true,
      gap: 1,
      children: texts.map((value) => new t.TextInput({ value, border: {} })),
      ...common,
    }),
  editor: (texts, common) =>
    new t.TextInput({
      value: texts.join("\n"),
      multiline: true,
      lineNumbers: true,
      prefix: "> ",
      history: texts,
      ...common,
    }),
  "List with ticks": (items, common) => new t.List({ items, multiple: true, ...common }),
  Button: ([label = ""], common) => new t.Button({ label, ...common }),
  Rule: ([title], common) => new t.Rule({ title, ...common }),
  ProgressBar: ([label], common) => new t.ProgressBar({ label, value: 1, total: 3, ...common }),
  Collapsible: ([title = "", text], common) =>
    new t.Collapsible({ title, body: new t.Label({ text }), open: true, ...common }),
  FilePicker: ([filter], common) => new t.FilePicker({ directory: "src/ui", filter, ...common }),
  "filtered Tree": (roots, common) =>
    new t.Tree({
      roots,
      children: (item) => (item.length > 1 ? [...item] : []),
      filter: roots[0]?.slice(0, 1),
      ...common,
    }),
  "TextInput with chips": (texts, common) => {
    const field = new t.TextInput({ newlineOn: ["ctrl+j"], wordWrap: true, history: texts, ...common });
    for (const value of texts) field.insertChip({ label: `[${value}]`, value });
    return field;
  },
  Checkbox: ([label], common) => new t.Checkbox({ label, ...common }),
  RadioGroup: (texts, common) => new t.RadioGroup({ choices: unique(texts), ...common }),
  NumberInput: ([placeholder], common) => new t.NumberInput({ placeholder, min: 0, ...common }),
  Slider: ([text], common) => new t.Slider({ format: (value) => `${text}${value}`, ...common }),
  Form: (texts, common) =>
    new t.Form({
      fields: {
        ...unique(texts).map((label) => ({ label, hint: texts[3], control: new t.TextInput(), validate: () => label })),
      },
      ...common,
    }),
  Tree: (roots, common) => new t.Tree({ roots, children: (item) => [...item], ...common }),
  Menu: (texts, common) =>
    new t.Menu({ items: ["-", ...texts.map((label) => ({ label, key: "f2", checked: true }))], ...common }),
  Markdown: (texts, common) =>
    new Markdown({
      text: `# ${texts.join("\n\n> - ")}\n\n|a|b|\n|-|-|\n|${texts.join("|")}`,
      scrollbar: true,
      ...common,
    }),
  Code: (texts, common) => new Code({ text: texts.join("\n"), language: "ts", ...common }),
  Diff: (texts, common) =>
    new Diff({ patch: `@@ -1 +1,9 @@\n-${texts.join("\n+")}`, sideBySide: texts.length % 2 === 1, ...common }),
  BarChart: (texts, common) =>
    new t.BarChart({ bars: texts.map((label) => ({ label, value: label.length - 3 })), ...common }),
  Sparkline: (texts, common) => new t.Sparkline({ values: texts.map(({ length }) => length), ...common }),
  Image: (texts, common) =>
    new Image({
      source: { width: 3, height: texts.length + 1, data: new Uint8Array(12 * (texts.length + 1)).fill(200) },
      ...common,
    }),
  Dialog: (prompt, common) => new t.Dialog({ prompt, buttons: unique(prompt), ...common }),
};

const KEYS =
  "up down left right home end pageup pagedown enter tab backspace delete escape / n < > I ctrl+w ctrl+y ctrl+k";
const cell = fc.integer({ min: 1, max: 18 });
const action = fc.oneof(
  fc.constantFrom(...KEYS.split(" ")).map(encodeKey),
  anyText.map((text) => ({ type: "paste", text })),
  fc.tuple(fc.constantFrom(0, 32, 64, 65), cell, cell).map((report) => `\x1b[<${report.join(";")}M`),
);
const side = (max) => fc.integer({ min: 0, max });

it.each(Object.keys(WIDGETS))("%s never throws or draws outside itself", async (name) => {
  const scenario = fc.record({
    texts: fc.array(anyText, { maxLength: 6 }),
    common: fc.record({ border: fc.record({ title: anyText }) }, { requiredKeys: [] }),
    sizes: fc.array(fc.record({ height: side(6), width: side(16) }), { minLength: 1, maxLength: 3 }),
    actions: fc.array(action, { maxLength: 12 }),
  });
  const terminal = createVirtualTerminal({ rows: 8, cols: 18 });
  const screen = new t.Screen({ terminal, selectable: true, body: new t.Panel({ content: (view) => view.fill(".") }) });
  const done = screen.run();
  await terminal.waitFor("...");
  const turn = () => Promise.race([done, new Promise((resolve) => setImmediate(resolve))]);

  await fc.assert(
    fc.asyncProperty(scenario, async ({ texts, common, sizes, actions }) => {
      const widget = WIDGETS[name](texts, common);
      for (const { height, width } of sizes) {
        const overlay = screen.overlay(widget, { modal: true, row: 2, col: 2, height, width });
        try {
          for (const event of actions) {
            terminal.input.push(event);
            await turn();
            screen.render();
          }
          screen.render();
          await new Promise((resolve) => terminal.emulator.write("", resolve));
          let outside = "";
          for (let y = 0; y < 8; y++) {
            const line = terminal.emulator.buffer.active.getLine(y);
            for (let x = 0; x < 18; x++)
              if (y < 1 || y > height || x < 1 || x > width) outside += line.getCell(x).getChars();
          }
          expect(outside).toBe(".".repeat(8 * 18 - height * width));
        } finally {
          overlay.close();
        }
      }
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
  screen.stop();
  await done;
});

/** These open popups, which lie outside them. */
const ALL = {
  ...WIDGETS,
  Select: (texts, common) => new t.Select({ choices: unique(texts), ...common }),
  MenuBar: (texts, common) =>
    new t.MenuBar({ items: texts.map((label) => ({ label, items: [{ label }] })), ...common }),
};
const SAMPLE = ["日本 text", "x", "third"];

it.each(Object.keys(ALL))("%s shows the same full screen, inline and printed, and fits any width", async (name) => {
  for (const cols of [1, 4, 40]) {
    const make = () => ALL[name](SAMPLE, { border: { format: "double" } });
    const printed = t.renderToString(make(), { width: cols, fidelity: "plain" }).split("\n");
    expect(Math.max(...printed.map((line) => t.text.width(line)))).toBeLessThanOrEqual(cols);
    // A focus and a scrollbar show only on a Screen, so it is the words that are compared.
    const words = (lines) => new Set(lines.join(" ").match(/[\p{L}\d]+/gu));
    for (const [inline, rows] of [
      [true, 30],
      [true, 2],
      [false, printed.length],
      [false, 1],
    ]) {
      const terminal = createVirtualTerminal({ rows, cols });
      const screen = new t.Screen({ terminal, inline, body: make() });
      screen.render();
      await new Promise((resolve) => setImmediate(() => terminal.emulator.write("", resolve)));
      const { active } = terminal.emulator.buffer;
      const lines = Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString());
      expect(lines.length).toBe(rows);
      if (cols === 40 && rows > 2) expect(words(lines)).toEqual(words(printed));
      screen.stop();
    }
  }
});

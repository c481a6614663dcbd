import fc from "fast-check";
import * as t from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { encodeKey } from "../../src/testing/encode-key.js";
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
  const screen = new t.Screen({ terminal, body: new t.Panel({ content: (view) => view.fill(".") }) });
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

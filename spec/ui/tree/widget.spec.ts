import { defineWidget, List, Panel, renderToString } from "termstack";
import { expect, it, vi } from "vitest";
import { running, shown } from "../../support/screens.js";

it("lets a subclass do what the built-in widgets do", async () => {
  class Counter extends Panel {
    count = 0;
    constructor() {
      super({ focusable: true, cache: true });
      this.bindKeys({ "+": () => this.add() });
    }
    add() {
      this.count++;
      this.invalidate();
    }
    handleEvent(event) {
      if (event.action === "press") this.add();
      return event.type === "mouse";
    }
    paint(view) {
      view.text(1, 1, String(this.count), this.hasFocus() ? this.look.selection : {});
    }
  }
  const { terminal } = await running(new Counter(), { screen: { look: { selection: { fg: "red" } } } });
  await terminal.press("+");
  await terminal.click(1, 1);
  expect((await terminal.screenSpans())[0]).toEqual([{ text: "2", attr: { fg: "red" } }]);
});

it("keeps the hooks of a base class", async () => {
  const [onSelect, onMount] = [vi.fn(), vi.fn()];
  class Mine extends List {
    constructor() {
      super({ items: ["a very long item"], onSelect });
      defineWidget(this, { onMount, onSpareKey: () => false });
    }
  }
  const { terminal } = await running(new Mine(), { cols: 8 });
  await terminal.press("right");
  expect([onSelect.mock.calls, onMount.mock.calls.length, await terminal.screenText()]).toEqual([
    [["a very long item", 0]],
    1,
    "…y long…",
  ]);
});

it("hands a widget that declares nothing its changed options, and puts them back if it throws", () => {
  class Gauge extends Panel {
    percent = 0;
    constructor(options) {
      super({ content: (view) => view.text(1, 1, `${this.percent}%`), ...options });
      defineWidget(this, {
        onOptions: ({ percent = this.percent }) => {
          if (percent > 100) throw new RangeError("too much");
          this.percent = percent;
        },
      });
    }
  }
  const gauge = new Gauge({});
  gauge.setOptions({ percent: 40, padding: { left: 1 } });
  expect(() => gauge.setOptions({ percent: 400, border: {} })).toThrow("too much");
  expect(renderToString(gauge)).toBe(" 40%");
});

it("runs no layout to tell where the focus is", () => {
  const contentHeight = vi.fn(() => 1);
  const panel = new Panel({ focusable: true, size: "content" });
  const context = defineWidget(panel, { contentHeight });
  const { screen } = shown(panel, 3, 10);
  expect([panel.hasFocus(), context.focused, screen.getFocused()]).toEqual([true, panel, panel]);
  expect(contentHeight).not.toHaveBeenCalled();
});

it("tells a widget whether it is focusable", () => {
  expect([new Panel({ content: () => {} }), new List()].map((panel) => defineWidget(panel).focusable)).toEqual([
    false,
    true,
  ]);
});

it("lets a widget leave and join the focus order", async () => {
  const [first, second] = [new List({ items: ["a"] }), new List({ items: ["b"] })];
  const { terminal, screen } = await running(new Panel({ children: [first, second] }));
  defineWidget(first).focusable = false;
  await terminal.press("tab");
  expect(screen.getFocused()).toBe(second);
  defineWidget(first).focusable = true;
  await terminal.press("tab");
  expect(screen.getFocused()).toBe(first);
});

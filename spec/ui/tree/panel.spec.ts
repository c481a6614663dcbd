import fc from "fast-check";
import { Checkbox, Dialog, Form, Label, List, Panel, renderToString, Table, TextPanel, Tree } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const leaf = (char = ".", options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

const row = (children, options = {}) => new Panel({ orientation: "horizontal", children, ...options });

it("finds panels by name, also after the tree has changed", () => {
  const [old, fresh] = [leaf(".", { name: "x" }), leaf(".", { name: "x" })];
  const split = row([old, leaf()]);
  expect(split.getPanel("x")).toBe(old);
  split.setChildren([fresh]);
  expect([split.getPanel("x"), split.getPanel("y")]).toEqual([fresh, undefined]);
});

it.each([
  [{ orientation: "sideways", children: [] }, /"sideways".*"horizontal"/],
  [{ children: [leaf(), leaf()], splitRatio: 2 }, /splitRatio 2.*0 to 1/],
  [{ children: [leaf(), "b"] }, /"b".*a Panel/],
  [{ border: { format: "round" } }, /"round".*"rounded"/],
  [{ minwidth: 3 }, /"minwidth".*"minWidth"/],
])("rejects bad options: %#", (options, message) => {
  expect(() => new Panel(options)).toThrow(message);
});

it("inserts, moves and removes children, among many too", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(399), fc.nat(400), fc.boolean()), { maxLength: 300, size: "max" }),
      (steps) => {
        const panels = Array.from({ length: 400 }, (_, at) => new Panel({ name: String(at) }));
        let model = panels.slice(0, 200);
        const split = new Panel({ children: model });
        for (const [which, where, removes] of steps) {
          const child = panels[which];
          const before = model[where];
          if (before === child) continue;
          if (!removes) split.insertBefore(child, before);
          else if (child.parent) split.removeChild(child);
          model = model.filter((other) => other !== child);
          if (!removes) model.splice(before ? model.indexOf(before) : model.length, 0, child);
        }
        expect(split.children.map(({ name }) => name)).toEqual(model.map(({ name }) => name));
      },
    ),
    { numRuns: 20 },
  );
});

it("refuses a panel that is no child, and the removal of a widget's own parts", () => {
  const [split, stranger] = [new Panel({ children: [] }), new Label()];
  expect(() => split.removeChild(stranger)).toThrow("not a child");
  expect(() => split.insertBefore(new Label(), stranger)).toThrow("not a child");
  const form = new Form({ fields: { a: { label: "A", control: new Checkbox() } } });
  expect(() => form.setChildren([])).toThrow("a part of this Form");
  expect(() => form.removeChild(form.children[0])).toThrow("a part of this Form");
  expect(() => new Dialog({ prompt: "?" }).setChildren([])).toThrow("a part of this Dialog");
  form.appendChild(new Label({ text: "below" }));
  form.setOptions({ fields: { b: { label: "B", control: new Checkbox() } } });
  expect(renderToString(form, { fidelity: "plain" })).toBe("  B  □\nbelow");
});

const numbers = Array.from({ length: 9 }, (_, at) => String(at + 1));

it.each([
  [
    "split",
    (onScroll) =>
      new Panel({ scroll: true, scrollbar: false, onScroll, children: numbers.map((text) => new Label({ text })) }),
  ],
  ["List", (onScroll) => new List({ items: numbers, onScroll })],
  ["Table", (onScroll) => new Table({ columns: [{ title: "", value: String }], rows: numbers, onScroll, size: 4 })],
  ["Tree", (onScroll) => new Tree({ roots: numbers, children: () => [], onScroll })],
  ["TextPanel", (onScroll) => new TextPanel({ lines: numbers, onScroll })],
])("scrolls a %s by position, and says so", async (kind, make) => {
  const onScroll = vi.fn();
  const widget = make(onScroll);
  widget.setPosition(3);
  const { terminal } = await running(widget, { rows: kind === "Table" ? 4 : 3 });
  const digits = async () => (await terminal.screenText()).replace(/\D/g, "");
  expect([await digits(), widget.getPosition()]).toEqual(["345", 3]);
  widget.scrollToEnd();
  expect([await digits(), widget.getPosition()]).toEqual(["789", 7]);
  await terminal.wheel(2, 1, -1);
  expect(onScroll.mock.calls.flat()).toEqual([3, 7, 4]);
});

import fc from "fast-check";
import { Bar, Checkbox, Label, List, Panel, Screen, Sparkline, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { shown } from "../../support/screens.js";

const label = (text, options = {}) => new Label({ text, ...options });

it("lays out and paints a changed tree as it does a fresh one", async () => {
  const words = fc.array(fc.constantFrom("a", "word", "日本", "\n"), { maxLength: 6 }).map((parts) => parts.join(" "));
  const own = fc.record(
    {
      size: fc.oneof(fc.constant("content"), fc.nat(6)),
      maxHeight: fc.nat(8),
      minWidth: fc.nat(8),
      border: fc.constant({}),
    },
    { requiredKeys: [] },
  );
  const split = fc.record({
    orientation: fc.constantFrom("horizontal", "vertical"),
    gap: fc.nat(1),
    scroll: fc.boolean(),
    sharedBorders: fc.boolean(),
  });
  const { branch } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 3 }, fc.record({ own, text: words }), tie("branch")),
    branch: fc.record({ own, split, children: fc.array(tie("node"), { minLength: 1, maxLength: 3 }) }),
  }));
  const change = fc.tuple(fc.constantFrom("text", "hide", "title", "append", "drop"), fc.nat(), words);
  const build = (model) => {
    const { own, split, children, text } = model;
    model.panel = children ? new Panel({ ...own, ...split, children: children.map(build) }) : label(text, own);
    return model.panel;
  };
  const all = (model) => [model, ...(model.children?.flatMap(all) ?? [])];
  const [live, fresh] = [0, 1].map(() => createVirtualTerminal({ rows: 12, cols: 30 }));
  const look = async (terminal, root) => {
    await new Promise((resolve) => terminal.emulator.write("", resolve));
    const lines = Array.from({ length: 12 }, (_, y) => terminal.emulator.buffer.active.getLine(y).translateToString());
    return [lines, all(root).map(({ panel }) => [panel.row, panel.col, panel.height, panel.width])];
  };
  await fc.assert(
    fc.asyncProperty(branch, fc.array(change, { maxLength: 6 }), async (given, changes) => {
      const root = structuredClone(given);
      const screen = new Screen({ terminal: live, body: build(root) });
      screen.render();
      for (const [kind, pick, text] of changes) {
        const model = all(root)[pick % all(root).length];
        const { panel, own, children } = model;
        if (kind === "hide") panel.hide(!Object.assign(own, { visible: own.visible === false }).visible);
        else if (kind === "title") panel.setTitle(Object.assign(own, { border: { title: text } }).border.title);
        else if (!children) panel.setText(Object.assign(model, { text }).text);
        else if (kind === "drop")
          panel.setChildren(Object.assign(model, { children: children.slice(1) }).children.map((child) => child.panel));
        else panel.appendChild(build(children[children.push({ own: {}, text }) - 1]));
        screen.render();
      }
      await new Promise((resolve) => setImmediate(resolve));
      const incremental = await look(live, root);
      new Screen({ terminal: fresh, body: build(root) }).render();
      await new Promise((resolve) => setImmediate(resolve));
      expect(incremental).toEqual(await look(fresh, root));
    }),
  );
});

it.each([
  ["Label", () => new Label({ text: "text", focusable: true })],
  ["Bar", () => new Bar({ left: "text", focusable: true })],
  ["Sparkline", () => new Sparkline({ values: [1, 2], focusable: true })],
  ["TextPanel", () => new TextPanel({ lines: ["text"] })],
  ["empty List", () => new List()],
  ["drawn panel", () => new Panel({ focusable: true, content: (view) => view.text(1, 1, "text") })],
  ["split that scrolls", () => new Panel({ scroll: true, children: [new Label({ text: "text" })] })],
])("shows the focus on a %s", async (_, make) => {
  const [widget, other] = [make(), new Checkbox()];
  const { frame } = shown(new Panel({ children: [widget, other] }), 3, 10);
  other.focus();
  const without = await frame();
  widget.focus();
  const focused = await frame();
  expect(focused.lines).toEqual(without.lines);
  expect(focused.styles[0]).not.toEqual(without.styles[0]);
});

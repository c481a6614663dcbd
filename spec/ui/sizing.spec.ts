import fc from "fast-check";
import {
  Bar,
  defineWidget,
  KeyBar,
  Label,
  List,
  Panel,
  renderToString,
  Screen,
  Table,
  TextInput,
  TextPanel,
} from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { rendered, running } from "../support/screens.js";

const label = (text, options = {}) => new Label({ text, ...options });
const filler = (char, options = {}) => new Panel({ content: (view) => view.fill(char), ...options });
const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

describe("sizes from content", () => {
  it("gives labels their rows, with gaps, and the rest to the others", async () => {
    const text = label("one two three");
    const { terminal } = await running(new Panel({ gap: 1, children: [text, filler(".")] }), { rows: 5, cols: 8 });
    expect(await terminal.screenLines()).toEqual(["one two", "three", "", "........", "........"]);
    text.setText("one");
    expect(await terminal.screenLines()).toEqual(["one", "", "........", "........", "........"]);
  });

  it("measures across a horizontal split", async () => {
    const row = new Panel({
      orientation: "horizontal",
      size: "content",
      gap: 1,
      children: [label("Name"), label("a b c d", { weight: 1 })],
    });
    expect(await rendered(new Panel({ children: [row, filler(".")] }), 3, 9)).toEqual([
      "Name a b",
      "     c d",
      ".........",
    ]);
  });

  it("keeps within limits, and marks a label that is cut", async () => {
    expect(await rendered(label("a\nb\nc", { maxHeight: 2 }), 5, 4)).toEqual(["a", "b…"]);
  });

  it("grows a field as it is typed in", async () => {
    const field = new TextInput({ multiline: true, size: "content", maxHeight: 2 });
    const { terminal } = await running(new Panel({ children: [filler("."), field] }), { rows: 4, cols: 3 });
    await terminal.type("a\rb\rc");
    expect(await terminal.screenLines()).toEqual(["...", "...", "b", "c"]);
  });

  it("lets a user's widget say how large it is", () => {
    const stairs = new Panel({
      border: {},
      size: "content",
      content: (view) => [1, 2].map((row) => view.text(row, row, "#")),
    });
    defineWidget(stairs, { contentHeight: () => 2, contentWidth: () => 2 });
    expect(renderToString(stairs).split("\n")).toEqual(["┌──┐", "│# │", "│ #│", "└──┘"]);
  });

  it("refuses to nest past its limit, and works up to it", async () => {
    let panel = new TextInput({ value: "deep" });
    for (let depth = 1; depth < 999; depth++)
      panel = new Panel({ children: [panel], size: "content", orientation: depth % 2 ? "vertical" : "horizontal" });
    const { terminal, screen } = await running(panel);
    await terminal.press("tab", "!");
    expect(await terminal.screenText()).toBe("deep!");
    expect(() => new Panel({ children: [screen] })).toThrow("nested more than 1000 deep");
  });
});

describe("a split that scrolls", () => {
  const scrolling = (children, options = {}) => new Panel({ scroll: true, children, ...options });

  it("moves by keys, the wheel and its scrollbar", async () => {
    const { terminal } = await running(scrolling(numbered(9).map((text) => label(text))), { rows: 3, cols: 7 });
    await terminal.press("down");
    expect(await terminal.screenLines()).toEqual(["row 1 │", "row 2 ┃", "row 3 │"]);
    await terminal.wheel(1, 1, 1);
    expect((await terminal.screenLines())[0]).toBe("row 4 │");
    await terminal.press("end");
    expect(await terminal.screenLines()).toEqual(["row 6 │", "row 7 │", "row 8 ┃"]);
    await terminal.click(1, 7);
    expect((await terminal.screenLines())[0]).toBe("row 0 ┃");
  });

  it("stays at its end as children come, until it is scrolled back", async () => {
    const log = scrolling([], { follow: true, scrollbar: false });
    const { terminal } = await running(log, { rows: 2 });
    for (const text of "abc") log.appendChild(label(text));
    expect(await terminal.screenLines()).toEqual(["b", "c"]);
    await terminal.press("up");
    log.appendChild(label("d"));
    expect(await terminal.screenLines()).toEqual(["a", "b"]);
    log.children[3].scrollIntoView();
    expect(await terminal.screenLines()).toEqual(["c", "d"]);
  });

  it("follows the focus through nested splits, the caret and a list's selection", async () => {
    const inner = scrolling(
      [..."abcd"].map((value) => new TextInput({ value })),
      { maxHeight: 2, scrollbar: false },
    );
    const children = [new TextInput({ multiline: true }), inner, new List({ items: numbered(9) })];
    const { terminal } = await running(scrolling(children, { scrollbar: false }), { rows: 3 });
    await terminal.type("1\r2\r3\r4");
    expect(await terminal.screenLines()).toEqual(["2", "3", "4"]);
    await terminal.press("tab", "tab", "tab", "tab");
    expect([await terminal.screenLines(), (await terminal.screenCursor()).row]).toEqual([["4", "c", "d"], 3]);
    await terminal.press("tab", "end");
    expect(await terminal.screenLines()).toEqual(["row 6", "row 7", "row 8"]);
    await terminal.wheel(1, 1, -9);
    await terminal.press("up");
    expect(await terminal.screenText()).toContain("row 7");
  });

  it("scrolls sideways", async () => {
    const { terminal } = await running(
      scrolling(
        [..."abc"].map((char) => filler(char, { size: 3 })),
        { orientation: "horizontal" },
      ),
      { rows: 2, cols: 4 },
    );
    await terminal.press("right");
    expect(await terminal.screenLines()).toEqual(["abbb", "─━━─"]);
  });

  it("measures and paints only what is near the view, among 10,000", async () => {
    const touched = vi.fn(() => 1);
    const make = () => {
      const panel = new Panel({ cache: true, border: {}, content: touched });
      defineWidget(panel, { contentHeight: touched });
      return panel;
    };
    const split = scrolling(Array.from({ length: 10_000 }, make));
    const { terminal } = await running(split, { rows: 9 });
    await terminal.press("pagedown", "end");
    split.appendChild(make());
    await terminal.screenText();
    expect(touched.mock.calls.length).toBeLessThan(40);
    touched.mockClear();
    split.children[9999].setTitle("New");
    expect([await terminal.screenText(), touched.mock.calls.length]).toEqual([expect.stringContaining("New"), 1]);
  });
});

it("keeps the focus in view, and the header and footer, when the minimums do not fit", async () => {
  const fields = numbered(15).map((value) => new TextInput({ border: {}, value }));
  const screen = { header: new Bar({ left: "Head" }), footer: new KeyBar({ items: [{ key: "Foot" }] }) };
  const { terminal } = await running(new Panel({ children: fields }), { rows: 20, cols: 12, screen });
  await terminal.type(`${"\t".repeat(8)}!`);
  const lines = await terminal.screenLines();
  expect([lines[0], lines[1], ...lines.slice(17)]).toEqual([
    " Head",
    "┌──────────▲",
    "┃row 8!    ┃",
    "┗━━━━━━━━━━▼",
    " Foot",
  ]);
});

it("tells panels when the focus comes and goes", async () => {
  const heard = [];
  const told = (name) => ({ onFocus: () => heard.push(`+${name}`), onBlur: () => heard.push(`-${name}`) });
  const group = new Panel({ ...told("group"), children: [new TextInput(told("a")), new TextInput(told("b"))] });
  await (await running(new Panel({ children: [group, new List(told("c"))] }))).terminal.press("tab", "tab");
  expect(heard.join(" ")).toBe("+a +group -a +b -b -group +c");
});

it("anchors an overlay to a panel or the caret, and dismisses it", async () => {
  const field = new TextInput({ value: "ab" });
  const { terminal, screen } = await running(new Panel({ children: [filler("."), field] }), { rows: 3, cols: 8 });
  const onClose = vi.fn();
  screen.overlay(label("up"), { anchor: "caret", dismissable: true, onClose });
  await terminal.type("c");
  expect(await terminal.screenLines()).toEqual(["........", "...up...", "abc"]);
  await terminal.press("escape");
  await terminal.waitFor((text) => !text.includes("up"));
  screen.overlay(label("by"), { anchor: field, dismissable: true, onClose });
  expect((await terminal.screenLines())[1]).toBe("by......");
  await terminal.click(1, 8);
  expect([await terminal.screenText(), onClose.mock.calls.length]).toEqual(["........\n........\nabc", 2]);
});

describe("renderToString", () => {
  const columns = [
    { title: "City", value: "city" },
    { title: "People", value: "people", align: "right" },
  ];
  const rows = [
    { city: "東京", people: 14_000_000 },
    { city: "Oslo", people: 700_000 },
  ];

  it("prints all rows, with no selection, in the fidelity asked for", () => {
    const table = new Table({ border: {}, columns, rows });
    expect(renderToString(table, { width: 20, fidelity: "plain" }).split("\n")).toEqual([
      "┌──────────────────┐",
      "│City     People   │",
      "│東京   14000000   │",
      "│Oslo     700000   │",
      "└──────────────────┘",
    ]);
    const styled = renderToString(table, { fidelity: "ansi" });
    expect([styled.includes("\x1b[1;36mCity"), styled.includes("\x1b[7")]).toEqual([true, false]);
  });

  it("reads each row of a long one once or so", () => {
    const read = vi.fn((row) => row);
    const text = renderToString(
      new Panel({
        border: {},
        children: [
          new List({ items: numbered(5000), label: read }),
          new TextPanel({ lines: numbered(5000), lineFormatter: "wordWrap" }),
        ],
      }),
      { width: 10 },
    );
    expect(text.split("\n").slice(1, -1)).toEqual(
      [...numbered(5000), ...numbered(5000)].map((row) => `│${row.padEnd(8)}│`),
    );
    expect(read.mock.calls.length).toBe(5000);
  });

  it("leaves a panel that is showing as it was", async () => {
    const list = new List({ items: numbered(5) });
    const { terminal, reversed } = await running(list, { rows: 2 });
    await terminal.press("end");
    expect(renderToString(list, { fidelity: "plain" })).toBe(numbered(5).join("\n"));
    expect([await terminal.screenLines(), await reversed()]).toEqual([["row 3", "row 4"], ["row 4"]]);
  });
});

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

import { defineWidget, Label, List, Panel, TextInput, TextPanel } from "termstack";
import { Markdown } from "termstack/documents";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const label = (text, options = {}) => new Label({ text, ...options });

const filler = (char, options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

it("keeps the focus in sight while what is above it grows, but not against the wheel", async () => {
  const log = new Panel({ children: [] });
  const body = new Panel({ scroll: true, scrollbar: false, children: [log, new TextInput({ value: "field" })] });
  const { terminal } = await running(body, { rows: 3 });
  const add = (text) => log.appendChild(new Label({ text }));
  for (const text of "abcde") add(text);
  await terminal.waitFor("d\ne\nfield");
  terminal.input.push("\x1b[<64;1;1M");
  await terminal.waitFor("a\nb\nc");
  add("f");
  expect(await terminal.screenLines()).toEqual(["a", "b", "c"]);
  body.children[1].focus();
  await terminal.waitFor("field");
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

it.each([
  ["Markdown", (text) => new Markdown({ text, border: {} })],
  ["TextPanel", (text) => new TextPanel({ lines: text.split("\n"), lineFormatter: "wordWrap" })],
])("keeps the same text of a tall %s at the top when the width changes", async (_, make) => {
  const paragraphs = Array.from({ length: 40 }, (_, at) => `P${at} ${"some words ".repeat(at < 10 ? 14 : 1)}`);
  const body = new Panel({ scroll: true, follow: true, children: [make(paragraphs.join("\n\n"))] });
  const { terminal } = await running(body, { rows: 8, cols: 80 });
  const topRow = async () => (await terminal.screenLines())[0];
  for (let position = 1; !(await topRow()).includes("P20"); position++) {
    body.setPosition(position);
    await terminal.press();
  }
  for (const cols of [30, 100]) {
    await terminal.resize(8, cols);
    expect(await topRow()).toContain("P20");
  }
  // `getPosition` lays the split out, so the width changes twice before a frame is painted.
  for (const right of [70, 40]) {
    body.setOptions({ padding: { right } });
    body.getPosition();
  }
  await terminal.press();
  expect(await topRow()).toContain("P20");
});

it("keeps the proportion of its position in any other tall child when the width changes", async () => {
  const text = Array.from({ length: 40 }, (_, at) => `P${at} ${"word ".repeat(7)}`).join("\n");
  const body = new Panel({ scroll: true, scrollbar: false, children: [new Label({ text })] });
  const { terminal } = await running(body, { rows: 8, cols: 80 });
  body.setPosition(21);
  await terminal.press();
  await terminal.resize(8, 30);
  expect((await terminal.screenLines())[0]).toContain("P20");
});

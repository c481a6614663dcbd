import { defineWidget, Label, Panel, renderToString, TextInput } from "termstack";
import { describe, expect, it } from "vitest";
import { rendered, running } from "../../support/screens.js";

const label = (text, options = {}) => new Label({ text, ...options });

const filler = (char, options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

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

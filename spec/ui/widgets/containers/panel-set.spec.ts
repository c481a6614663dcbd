import { Checkbox, Label, Panel, PanelSet, renderToString, TextInput } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../../../support/screens.js";

it.each([true, false])("gives a page its focus back, when the other page can take it: %s", async (takesFocus) => {
  const [first, second] = [new TextInput(), new TextInput()];
  const other = takesFocus ? new TextInput({ name: "b" }) : new Label({ name: "b", text: "b" });
  const pages = new PanelSet({ children: [new Panel({ name: "a", children: [first, second] }), other], selected: "a" });
  const { terminal } = await running(new Panel({ children: [pages, new Checkbox()] }));
  await terminal.press("tab");
  pages.select("b");
  await terminal.screenText();
  pages.select("a");
  await terminal.type("x");
  expect(second.getValue()).toBe("x");
});

it("works with a page that has no name", () => {
  const pages = new PanelSet({ children: [new Label({ name: "a", text: "a" })] });
  pages.appendChild(new Label({ text: "unnamed" }));
  pages.add(new Label({ name: "b", text: "b" }), true);
  expect(renderToString(pages)).toBe("b");
  pages.remove("b");
  expect([renderToString(pages), pages.select("a"), renderToString(pages)]).toEqual(["unnamed", true, "a"]);
});

describe("a stack of views", () => {
  it("gives each view its focus back", async () => {
    const [first, second, detail] = ["first", "second", "detail"].map((value) => new TextInput({ value }));
    const set = new PanelSet({ children: [new Panel({ name: "home", children: [first, second] })] });
    const { terminal } = await running(set);
    second.focus();
    set.push(detail);
    expect([await terminal.screenLines(), detail.hasFocus()]).toEqual([["detail"], true]);
    expect(set.pop()).toBe(detail);
    expect([await terminal.screenLines(), second.hasFocus(), detail.parent]).toEqual([
      ["first", "second"],
      true,
      undefined,
    ]);
    expect(set.pop()).toBeUndefined();
  });

  it("goes back to the page that was covered, keeps a pushed page, and never pops its last view", () => {
    const [a, b] = ["a", "b"].map((name) => new Label({ name }));
    const set = new PanelSet({ children: [a, b], selected: "a" });
    set.push(new Label());
    set.push(b);
    expect([set.pop(), set.getSelected(), set.pop()?.parent, set.getSelected(), set.children]).toEqual([
      b,
      undefined,
      undefined,
      "a",
      [a, b],
    ]);
    expect(() => set.push(new Label({ name: "a" }))).toThrow("a name of its own");
    const empty = new PanelSet();
    empty.push(a);
    expect([empty.pop(), empty.getSelected()]).toEqual([undefined, "a"]);
  });
});

it("keeps showing its panel when setChildren keeps that panel", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => new Label({ name, text: name }));
  const set = new PanelSet({ children: [a, b], selected: "a" });
  set.setChildren([a, c]);
  expect(renderToString(set)).toBe("a");
  set.setChildren([b, c]);
  expect([set.getSelected(), renderToString(set)]).toEqual(["c", "c"]);
});

it("lets a page's own focus method choose its first field", async () => {
  const [first, second] = [new TextInput(), new TextInput()];
  class Page extends Panel {
    focus() {
      second.focus();
    }
  }
  const pages = new PanelSet({
    selected: "a",
    children: [new TextInput({ name: "a" }), new Page({ name: "b", children: [first, second] })],
  });
  const { screen } = await running(pages);
  pages.select("b");
  expect(screen.getFocused()).toBe(second);
});

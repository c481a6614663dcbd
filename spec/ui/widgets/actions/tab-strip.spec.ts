import { Panel, PanelSet, TabStrip, TextPanel } from "termstack";
import { describe, expect, it } from "vitest";
import { rendered, running } from "../../../support/screens.js";

describe("TabStrip and PanelSet", () => {
  it("switch pages by keys and clicks", async () => {
    const pages = new PanelSet({
      children: ["one", "two"].map((name) => new TextPanel({ name, lines: [`page ${name}`] })),
    });
    const tabs = new TabStrip({ items: ["one", "two"], onSelect: (id) => pages.select(id) });
    const { terminal, reversed } = await running(new Panel({ children: [tabs, pages] }));
    expect([await terminal.screenLines(), await reversed()]).toEqual([["[one] [two]", "page one"], ["[one]"]]);
    await terminal.click(1, 8);
    expect(await terminal.screenText()).toContain("page two");
    await terminal.press("left", "left");
    expect(await terminal.screenText()).toContain("page one");
  });

  it.each([
    ["a", "[a] [b] […"],
    ["c", "… [b] [c]…"],
    ["d", "…] [c] [d]"],
  ])("scrolls the least that shows tab %s", async (selected, row) => {
    const [shown] = await rendered(new TabStrip({ items: [..."abcd"], selected }), 1, 10);
    expect(shown).toBe(row);
  });

  it("keep something selected as items come and go", () => {
    const tabs = new TabStrip({ items: ["a", "c"], selected: "c" });
    tabs.addItem("b", "c");
    expect([tabs.removeItem("c"), tabs.getSelected(), tabs.select("x")]).toEqual([true, "b", false]);
    const pages = new PanelSet({ children: [new Panel({ name: "a" }), new Panel({ name: "b" })], selected: "a" });
    pages.add(new Panel({ name: "c" }));
    expect([pages.remove("a").name, pages.getSelected()]).toEqual(["a", "b"]);
    expect(() => pages.add(new Panel({ name: "b" }))).toThrow("a name of its own");
  });
});

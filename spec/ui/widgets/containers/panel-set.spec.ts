import { Checkbox, Label, Panel, PanelSet, renderToString, TextInput } from "termstack";
import { expect, it } from "vitest";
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

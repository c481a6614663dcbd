import { Collapsible, Label, Panel, renderToString, TextInput } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

it("opens and closes by key and by click, and tells only of the user's changes", async () => {
  const onToggle = vi.fn();
  const section = new Collapsible({ title: "Details", body: new Label({ text: "inside" }), onToggle });
  const { terminal } = await running(new Panel({ children: [section, new Label({ text: "after" })] }));
  expect(await terminal.screenLines()).toEqual(["▸ Details", "after"]);
  await terminal.press("enter");
  expect(await terminal.screenLines()).toEqual(["▾ Details", "  inside", "after"]);
  await terminal.press("right", "left", "space");
  await terminal.click(1, 4);
  section.setOpen();
  expect([onToggle.mock.calls.flat(), section.isOpen()]).toEqual([[true, false, true, false], true]);
});

it("leaves the keys of its body alone, and takes the focus when the body folds away", async () => {
  const field = new TextInput();
  const section = new Collapsible({ title: "Details", body: field, open: true });
  const { terminal, reversed } = await running(new Panel({ children: [new TextInput(), section] }));
  field.focus();
  await terminal.press("space", "enter", "left", "left");
  expect([section.isOpen(), field.getValue()]).toEqual([true, " "]);
  section.setOptions({ open: false });
  expect([await reversed(), field.visible()]).toEqual([["▸ Details"], true]);
});

it("keeps its title under the pointer in a split that follows", async () => {
  const section = new Collapsible({ title: "Output", body: new Label({ text: "line\n".repeat(200) }) });
  const { terminal } = await running(
    new Panel({ scroll: true, follow: true, children: [new Label({ text: "x\n".repeat(9) }), section] }),
    { rows: 5 },
  );
  await terminal.click(5, 3);
  expect((await terminal.screenLines())[4]).toContain("▾ Output");
});

it("is printed as it stands", () => {
  const section = new Collapsible({ title: "Details", body: new Label({ text: "inside" }), open: true });
  expect(renderToString(section, { fidelity: "plain" }).trimEnd()).toBe("▾ Details\n  inside");
});

import { Label, NumberInput, Panel, TextInput, TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

describe.each([
  ["TextInput", (options) => new TextInput({ ...options, value: options.value?.toString() }), "7"],
  ["NumberInput", (options) => new NumberInput(options), 7],
])("in a %s", (_, make, seven) => {
  it("typing replaces a selection", async () => {
    const field = make({ value: 12 });
    const { terminal } = await running(field);
    await terminal.press("shift+home", "7");
    expect(field.getValue()).toBe(seven);
  });

  it.each(["ctrl+d", "backspace", "left", "ctrl+u", "end"])(
    "%s goes on to a binding only when it does nothing",
    async (key) => {
      const bound = vi.fn();
      const { terminal } = await running(new Panel({ keys: { [key]: bound }, children: [make({})] }));
      await terminal.press(key);
      expect(bound).toHaveBeenCalledTimes(1);
      await terminal.type(key === "left" ? "12" : "12\x1b[D");
      await terminal.press(key);
      expect(bound).toHaveBeenCalledTimes(1);
    },
  );
});

it("keeps Home at the start of a field from scrolling the split around it", async () => {
  const children = [new Label({ text: "a\nb\nc" }), new TextInput({ placeholder: "field" })];
  const { terminal } = await running(new Panel({ scroll: true, scrollbar: false, children }), { rows: 2 });
  await terminal.press("home");
  expect(await terminal.screenLines()).toEqual(["c", "field"]);
});

it("edits a search with the keys of a field", async () => {
  const log = new TextPanel({ lines: ["one", "two"] });
  const { terminal } = await running(log);
  await terminal.type("/wrong words");
  await terminal.press("ctrl+u", "w", "o", "left", "left", "t", "enter");
  expect(log.getHighlight()).toBe(1);
});

import { Label, Panel, TextInput, TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const label = (text, options = {}) => new Label({ text, ...options });

const filler = (char, options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

describe("overlays", () => {
  it("gives the focus back to where it was, in whichever order things close or hide", async () => {
    const fields = [new TextInput(), new TextInput(), new TextInput()];
    const { screen } = await running(new Panel({ children: fields }));
    fields[1].focus();
    const overlays = [0, 1].map(() => screen.overlay(new TextInput(), { modal: true }));
    for (const overlay of overlays) overlay.close();
    expect(screen.getFocused()).toBe(fields[1]);
    fields[2].focus();
    fields[2].hide();
    expect(screen.getFocused()).toBe(fields[1]);
  });

  it("floats any panel without taking the keys", async () => {
    const { terminal, screen } = await running(new TextInput(), { rows: 1, cols: 10 });
    const overlay = screen.overlay(new TextPanel({ lines: ["hi"] }), { row: 1, col: -1, height: 1, width: 3 });
    await terminal.type("123456789");
    expect(await terminal.screenText()).toBe("1234567hi");
    overlay.close();
    expect(await terminal.screenText()).toBe("123456789");
  });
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

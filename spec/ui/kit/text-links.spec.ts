import { Label, Panel, TextInput, TextPanel } from "termstack";
import { Markdown } from "termstack/documents";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const link = (text, address) => `\x1b]8;;${address}\x1b\\${text}\x1b]8;;\x1b\\`;
const TEXT = `${link("one", "https://a.example/")} ${link("two", "https://b.example/")}`;
const WIDGETS = {
  Label: (onLink) => new Label({ text: TEXT, onLink }),
  TextPanel: (onLink) => new TextPanel({ lines: [TEXT], onLink }),
  Markdown: (onLink) => new Markdown({ text: "[one](https://a.example/) [two](https://b.example/)", onLink }),
};

describe.each(Object.entries(WIDGETS))("the links of a %s", (_, make) => {
  it.each(["trueColor", "noColor", "plain"])("answer a click in %s", async (fidelity) => {
    const onLink = vi.fn();
    const { terminal } = await running(make(onLink), { fidelity });
    await terminal.click(1, (await terminal.screenLines())[0].indexOf("two") + 2);
    await terminal.click(1, 79);
    expect(onLink.mock.calls).toEqual([["https://b.example/"]]);
  });

  it("are reached with Tab and activated with Enter", async () => {
    const onLink = vi.fn();
    const field = new TextInput();
    const { terminal, reversed } = await running(new Panel({ children: [field, make(onLink)] }));
    await terminal.press("tab");
    expect(await reversed()).toEqual(["one"]);
    await terminal.press("enter", "tab", "enter", "tab");
    expect([onLink.mock.calls.flat(), field.hasFocus()]).toEqual([["https://a.example/", "https://b.example/"], true]);
  });

  it("are not activated by a drag that selects", async () => {
    const onLink = vi.fn();
    const { terminal, screen } = await running(make(onLink), { screen: { selectable: true } });
    await terminal.drag({ row: 1, col: 1 }, { row: 1, col: 3 });
    expect([screen.getSelectedText(), onLink.mock.calls]).toEqual(["one", []]);
  });
});

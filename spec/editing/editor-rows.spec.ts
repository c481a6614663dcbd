import { Panel, renderToString, TextInput } from "termstack";
import { expect, it, vi } from "vitest";
import { EditorRows } from "../../src/editing/editor-rows.js";
import { running } from "../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, at) => `${at}${at % 7 ? "" : " 日本語 and more"}`);

it("shows the rows around the caret of a long editor in a split that scrolls, and reads no others", async () => {
  const field = new TextInput({ multiline: true, prefix: "> ", value: numbered(5000).join("\n") });
  const { terminal } = await running(new Panel({ scroll: true, scrollbar: false, children: [field] }), {
    rows: 4,
    cols: 12,
  });
  field.setCaret({ line: 3501, index: 4 });
  await terminal.press("x");
  await terminal.waitFor("3501x");
  const lookedAt = vi.spyOn(EditorRows.prototype, "rowsOf");
  await terminal.press("up", "up", "up", "y");
  await terminal.waitFor("3499y\n3500 日本語\nand more\n3501x");
  expect(lookedAt.mock.calls.length).toBeLessThan(500);
  lookedAt.mockRestore();
});

it("prints all of a long editor", () => {
  const value = numbered(1500).join("\n");
  const printed = renderToString(new TextInput({ multiline: true, value }), { width: 14, fidelity: "plain" });
  expect(printed.replace(/\s/g, "")).toBe(value.replace(/\s/g, ""));
});

import { Panel, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { FAMILY, TRICKY } from "../support/arbitraries.js";
import { running } from "../support/screens.js";

it.each([
  ["graphemes", { ambiguous: 1, box: 1, vs16: 2, zwj: 2, flag: 2, skinTone: 2, keycap: 2 }, 2],
  ["codePoints", { ambiguous: 1, box: 1, vs16: 1, zwj: 4, flag: 2, skinTone: 4, keycap: 1 }, 6],
  ["ambiguousWide", { ambiguous: 2, box: 2, vs16: 1, zwj: 4, skinTone: 4, keycap: 1 }, 6],
])("measures each class on %s, and leaves no mark", async (widths, profile, family) => {
  const terminal = createVirtualTerminal({ widths });
  terminal.output.write("kept");
  await terminal.initialize();
  expect(terminal.capabilities.widths).toMatchObject(profile);
  expect(terminal.text.width(FAMILY)).toBe(family);
  expect([await terminal.screenText(), (await terminal.screenCursor()).col]).toEqual(["kept", 5]);
  await terminal.shutdown();
});

it.each(["graphemes", "codePoints", "ambiguousWide"])("keeps borders straight on %s", async (widths) => {
  const lines = [...TRICKY.map((glyph) => `a${glyph}b${glyph}`.repeat(4)), "नमस्ते दुनिया", "สวัสดีครับ", "🫠 new"];
  const panel = (lineFormatter) => new TextPanel({ border: { title: `${FAMILY} ¡` }, lines, lineFormatter });
  const body = new Panel({ orientation: "horizontal", children: [panel("truncate"), panel("wordWrap")] });
  const { terminal } = await running(body, { widths, rows: 20, cols: 48 });
  await terminal.waitFor("new");
  const line = widths === "ambiguousWide" ? 2 : 1;
  for (let y = 0; y < 20; y++) {
    const row = terminal.emulator.buffer.active.getLine(y);
    const edges = [0, 24 - line, 24, 48 - line].map((x) => row.getCell(x).getChars()).join("");
    expect(edges).toBe(y === 0 ? "┌┐┌┐" : y === 19 ? "└┘└┘" : "││││");
  }
});

it("loses no letter of a conjunct on a terminal that adds up code points", async () => {
  const { terminal } = await running(new TextPanel({ lines: ["नमस्ते!"] }), { widths: "codePoints" });
  await terminal.waitFor("नमस्ते!");
  expect(terminal.text.width("नमस्ते")).toBe(4);
});

it("takes the ambiguous width from the program", () => {
  const { text } = createVirtualTerminal();
  text.setAmbiguousWidth(2);
  expect([text.getAmbiguousWidth(), text.width("¡─a")]).toEqual([2, 5]);
  expect(() => text.setAmbiguousWidth(3)).toThrow("one of 1, 2");
});

import { List, Panel, renderToString, Table, TextPanel } from "termstack";
import { Code } from "termstack/documents";
import { describe, expect, it, vi } from "vitest";
import { running, runningInSmallWindow } from "../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

it("wraps a printed TextPanel, and marks code that is cut", async () => {
  expect(renderToString(new TextPanel({ lines: ["0123456789"] }), { width: 6 })).toBe("012345\n6789");
  const { terminal } = await runningInSmallWindow(
    new Code({ text: "0123456789\n012345\n\u202e", lineNumbers: false }),
    { cols: 8 },
  );
  expect(await terminal.screenLines()).toEqual(["0123456…", "012345", "<U+202E>"]);
});

describe("renderToString", () => {
  const columns = [
    { title: "City", value: "city" },
    { title: "People", value: "people", align: "right" },
  ];
  const rows = [
    { city: "東京", people: 14_000_000 },
    { city: "Oslo", people: 700_000 },
  ];

  it("prints all rows, with no selection, in the fidelity asked for", () => {
    const table = new Table({ border: {}, columns, rows });
    expect(renderToString(table, { width: 20, fidelity: "plain" }).split("\n")).toEqual([
      "┌──────────────────┐",
      "│City     People   │",
      "│東京   14000000   │",
      "│Oslo     700000   │",
      "└──────────────────┘",
    ]);
    const styled = renderToString(table, { fidelity: "ansi" });
    expect([styled.includes("\x1b[1;36mCity"), styled.includes("\x1b[7")]).toEqual([true, false]);
  });

  it("reads each row of a long one once or so", () => {
    const read = vi.fn((row) => row);
    const text = renderToString(
      new Panel({
        border: {},
        children: [
          new List({ items: numbered(5000), label: read }),
          new TextPanel({ lines: numbered(5000), lineFormatter: "wordWrap" }),
        ],
      }),
      { width: 10 },
    );
    expect(text.split("\n").slice(1, -1)).toEqual(
      [...numbered(5000), ...numbered(5000)].map((row) => `│${row.padEnd(8)}│`),
    );
    expect(read.mock.calls.length).toBe(5000);
  });

  it("leaves a panel that is showing as it was", async () => {
    const list = new List({ items: numbered(5) });
    const { terminal, reversed } = await running(list, { rows: 2 });
    await terminal.press("end");
    expect(renderToString(list, { fidelity: "plain" })).toBe(numbered(5).join("\n"));
    expect([await terminal.screenLines(), await reversed()]).toEqual([["row 3", "row 4"], ["row 4"]]);
  });
});

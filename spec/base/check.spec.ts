import { Panel, progress, Screen } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";

describe("an option that is undefined takes its default", () => {
  it("in the timeout of each query", async () => {
    const t = createVirtualTerminal({ replyDelay: Infinity });
    const wait = { timeout: undefined };
    const status = { request: "\x1b[5n", recognize: /^\x1b\[0n$/, parse: () => true };
    const asked = [t.cursor.position.get(wait), t.color.queryTheme(wait), t.input.query(status, wait)];
    expect(await Promise.all([t.text.calibrate(wait), ...asked])).toEqual([
      t.capabilities.widths,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("in the attributes of a title", async () => {
    const terminal = createVirtualTerminal({ rows: 3, cols: 9 });
    const border = { title: "Hi", attr: { fg: "red" }, titleAttr: { fg: undefined, bold: undefined } };
    new Screen({ terminal, body: new Panel({ border }) }).render();
    expect((await terminal.screenSpans())[0][1]).toEqual({ text: "Hi", attr: { fg: "red", bold: true } });
  });

  it("in the bar of a task", async () => {
    const terminal = createVirtualTerminal({ cols: 50 });
    const options = { terminal, total: 2, bar: { emptyChar: undefined } };
    expect(await progress.task("Copy", () => terminal.screenText(), options)).toContain("─────");
  });
});

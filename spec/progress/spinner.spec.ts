import { progress, text } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it("rewinds wide and styled frames, and leaves no remains of a longer one", async () => {
  const terminal = createVirtualTerminal();
  const step = progress.spinner({ sprites: ["ok", "\x1b[31m日本\x1b[0m", "x"], stepsize: 0, terminal });
  terminal.output.write("> ");
  for (const [done, shown] of [
    [false, "> 日本"],
    [false, "> x"],
    [false, "> 日本"],
    [true, "> ok"],
  ]) {
    step(done);
    expect([await terminal.screenText(), (await terminal.screenCursor()).col]).toEqual([shown, 3]);
  }
});

it("keeps a frame for its stepsize, at a place of its own, and leaves the attributes alone", async () => {
  const terminal = createVirtualTerminal();
  const doneTextAttr = { bold: true };
  const step = progress.spinner({ sprites: ["+", "1", "2"], stepsize: 60_000, row: 2, col: 3, doneTextAttr, terminal });
  step();
  step();
  expect(await terminal.screenLines()).toEqual(["", "  1"]);
  step(true);
  terminal.output.write("after");
  const [first, second] = await terminal.screenSpans();
  expect([first[0], second.at(-1)]).toEqual([
    { text: "after", attr: {} },
    { text: "+", attr: { bold: true } },
  ]);
});

it.each(Object.entries(progress.sprites))("has frames of one width in %s", (_, frames) => {
  expect(new Set(frames.map(text.width)).size).toBe(1);
});

it("slides a ticker's text in by columns", () => {
  expect(progress.ticker("日a", 3, "done")).toEqual(["don", "   ", "   ", " 日", "日a", " a ", "a  "]);
});

it("names a wrong option", () => {
  expect(() => progress.spinner({ sprites: "dots" })).toThrow(/"dots".*"dot3Snake"/);
  expect(() => progress.spinner({ row: 1 })).toThrow("both a row and a column");
});

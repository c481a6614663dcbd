import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it.each([
  ["single", ["┌─┤Hi├─┐", "│      │", "└──────┘"]],
  ["rounded", ["╭─┤Hi├─╮", "│      │", "╰──────╯"]],
  ["double", ["╔═╡Hi╞═╗", "║      ║", "╚══════╝"]],
  ["singleTop", ["──┤Hi├──"]],
  ["doubleTop", ["══╡Hi╞══"]],
  ["blank", ["   Hi"]],
])("draws a %s box, and comes back to its corner", async (format, rows) => {
  const terminal = createVirtualTerminal();
  terminal.draw.box(3, 8, { format, title: "Hi" });
  expect(await terminal.screenLines()).toEqual(rows);
  expect(await terminal.screenCursor()).toMatchObject({ row: 1, col: 1 });
});

it("falls back to ASCII where the locale is not UTF-8", async () => {
  const terminal = createVirtualTerminal({ env: { LANG: "C" } });
  terminal.draw.box(3, 4);
  expect(await terminal.screenLines()).toEqual(["+--+", "|  |", "+--+"]);
});

it("makes room at the bottom of the window, and fits its full width", async () => {
  const terminal = createVirtualTerminal({ rows: 3, cols: 5 });
  terminal.output.write("a\nb\n");
  terminal.draw.box(2, 9, { format: "heavy" });
  expect(await terminal.screenLines()).toEqual(["b", "┏━━━┓", "┗━━━┛"]);
});

it("keeps the style of a title that is cut", async () => {
  const terminal = createVirtualTerminal();
  terminal.draw.line.title(6, "\x1b[31mtoo long\x1b[0m", { pre: "[", post: "]" });
  expect((await terminal.screenSpans())[0]).toEqual([
    { text: "[", attr: {} },
    { text: "too…", attr: { fg: "red" } },
    { text: "]", attr: {} },
  ]);
});

it("draws lines of any string", async () => {
  const terminal = createVirtualTerminal();
  terminal.draw.line.horizontal(5, "日");
  terminal.draw.line.vertical(2);
  expect(await terminal.screenLines()).toEqual(["日日│", "    │"]);
});

it("names a wrong format", () => {
  expect(() => createVirtualTerminal().draw.box(3, 3, { format: "round" })).toThrow(/"round".*"rounded"/);
});

import { createVirtualTerminal } from "termstack/testing";
import { expect, it, onTestFinished } from "vitest";

it("hides the cursor with set, and returns to the stack's state with apply", () => {
  const { cursor } = createVirtualTerminal();
  expect([cursor.visible.setSeq(false), cursor.visible.applySeq()]).toEqual(["\x1b[?25l", "\x1b[?25h"]);
});

it("gives the position query, and a move whose start is saved for pop", async () => {
  const terminal = createVirtualTerminal();
  const { cursor, output } = terminal;
  await terminal.initialize();
  onTestFinished(() => terminal.shutdown());
  expect(cursor.position.querySeq()).toBe("\x1b[6n");
  output.write("ab");
  output.write(await cursor.position.pushSeq(2, 3), "x", cursor.position.popSeq(), "c");
  expect(await terminal.screenLines()).toEqual(["abc", "  x"]);
});

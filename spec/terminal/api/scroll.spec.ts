import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it("scrolls only the region until it is reset", async () => {
  const terminal = createVirtualTerminal({ rows: 4 });
  const { output, scroll } = terminal;
  output.write("a\r\nb\r\nc\r\nd");
  scroll.set(2, -2);
  scroll.up();
  expect(await terminal.screenLines()).toEqual(["a", "c", "", "d"]);
  scroll.reset();
  scroll.up();
  expect(await terminal.screenLines()).toEqual(["c", "", "d"]);
});

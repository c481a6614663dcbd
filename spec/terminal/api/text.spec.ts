import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it("sets single attributes on top of each other, and replaces them all with attr", async () => {
  const terminal = createVirtualTerminal();
  const { output, text } = terminal;
  text.brightness("bright");
  text.underline();
  text.reverse();
  output.write("a");
  text.attr({ fg: "red" });
  output.write("b");
  expect((await terminal.screenSpans())[0]).toEqual([
    { text: "a", attr: { bold: true, underline: true, reverse: true } },
    { text: "b", attr: { fg: "red" } },
  ]);
});

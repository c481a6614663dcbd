import { inspect } from "node:util";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, onTestFinished } from "vitest";

it("reports what the terminal has answered, also to console.log", async () => {
  const terminal = createVirtualTerminal();
  await terminal.initialize();
  onTestFinished(() => terminal.shutdown());
  expect({ ...terminal.capabilities }).toMatchObject({
    fidelity: "trueColor",
    unicode: true,
    dark: true,
    graphemes: false,
    scaledText: false,
    taskbar: false,
  });
  expect(inspect(terminal.capabilities)).toContain("themeReports: false");
});

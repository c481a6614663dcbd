import { TextInput } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

it("makes a palette and help from the bindings, also those that a field would take", async () => {
  const run = vi.fn();
  const keys = { o: { desc: "Open file", run }, f5: { desc: "Reload", run() {} }, x() {} };
  const { terminal, screen } = await running(new TextInput(), { run: { keys } });
  const closed = screen.palette();
  await terminal.type("opf");
  expect(await terminal.screenText()).toMatch(/Open file +o ┃\n *┗|Open file +o │\n *└/);
  await terminal.press("enter");
  await closed;
  screen.help();
  expect([run.mock.calls.length, await terminal.screenText()]).toEqual([
    1,
    expect.stringMatching(/o {3}Open file.*\n.*f5 {2}Reload/),
  ]);
});

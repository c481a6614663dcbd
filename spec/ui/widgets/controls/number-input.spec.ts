import { NumberInput, Screen } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { running } from "../../../support/screens.js";

async function shown(body, profile = {}, options = {}) {
  const terminal = createVirtualTerminal({ rows: 8, cols: 40, ...profile });
  const screen = new Screen({ terminal, body, ...options });
  const done = screen.run();
  await terminal.waitFor(/\S/);
  return { terminal, screen, done };
}

it("never guesses at a number", async () => {
  const field = new NumberInput();
  const { terminal } = await running(field);
  await terminal.type("1,234");
  expect([field.getValue(), await terminal.screenText()]).toEqual([
    Number.NaN,
    "1,234  1,234 can be read two ways: write 1234 or 1.234",
  ]);
});

it.each([1_700_000_000.123456, 1e-7, 0.1])("steps up from %d and back to the same number", async (value) => {
  const field = new NumberInput({ value });
  const { terminal } = await shown(field);
  await terminal.press("up", "down");
  expect(field.getValue()).toBe(value);
});

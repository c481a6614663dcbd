import { NumberInput } from "termstack";
import { expect, it } from "vitest";
import { running, runningInSmallWindow } from "../../../support/screens.js";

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
  const { terminal } = await runningInSmallWindow(field);
  await terminal.press("up", "down");
  expect(field.getValue()).toBe(value);
});

import { Button, Panel } from "termstack";
import { expect, it, vi } from "vitest";
import { rendered, running } from "../../../support/screens.js";

it("is activated by Enter, Space and a click on its face, unless it is disabled", async () => {
  const onActivate = vi.fn();
  const button = new Button({ label: "Save", onActivate });
  const { terminal, reversed } = await running(button);
  expect(await reversed()).toEqual(["[Save]"]);
  await terminal.press("enter", "space");
  await terminal.click(1, 6);
  await terminal.click(1, 7);
  button.setOptions({ disabled: true });
  await terminal.press("enter");
  await terminal.click(1, 2);
  expect([onActivate.mock.calls.length, await reversed()]).toEqual([3, []]);
});

it("takes its own width in a row, and cuts its label inside the brackets", async () => {
  const row = new Panel({
    orientation: "horizontal",
    gap: 1,
    children: ["A", "B"].map((label) => new Button({ label })),
  });
  expect(await rendered(row, 1, 20)).toEqual(["[A] [B]"]);
  expect(await rendered(new Button({ label: "Continue" }), 1, 6)).toEqual(["[Con…]"]);
});

import { ButtonBar } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

it("centres buttons, sizes their labels, and activates by key or click", async () => {
  const onActivate = vi.fn();
  const buttons = new ButtonBar({ items: "okCancel", buttonMinWidth: 4, buttonMaxWidth: 5, onActivate });
  const { terminal, reversed } = await running(buttons, { cols: 19 });
  expect([await terminal.screenLines(), buttons.getMinWidth()]).toEqual([["  [ OK ] [Canc…]"], 14]);
  await terminal.press("right", "right", "enter");
  expect(await reversed()).toEqual(["[Canc…]"]);
  await terminal.click(1, 4);
  expect(onActivate.mock.calls).toEqual([["cancel"], ["ok"]]);
});

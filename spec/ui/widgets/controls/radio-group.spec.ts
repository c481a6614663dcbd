import { RadioGroup } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../../support/screens.js";

it("moves its mark and its cursor with setValue, and refuses an unknown value", async () => {
  const group = new RadioGroup({ choices: ["a", "b", "c"] });
  const { terminal } = await running(group);
  group.setValue("b");
  expect(() => group.setValue("z")).toThrow(/"z"/);
  await terminal.press("down");
  expect(group.getValue()).toBe("c");
});

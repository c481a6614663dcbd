import { Slider } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../../support/screens.js";

it("slides to the next step from a maximum that is between two", async () => {
  const slider = new Slider({ min: 0, max: 10, step: 3, value: 10 });
  await (await running(slider)).terminal.press("left");
  expect(slider.getValue()).toBe(9);
});

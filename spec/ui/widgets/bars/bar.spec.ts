import { Bar } from "termstack";
import { expect, it } from "vitest";
import { rendered } from "../../../support/screens.js";

it.each([
  [24, " left    center   right"],
  [18, " le…  cent…  rig…"],
])("lays out a Bar in %i columns", async (cols, row) => {
  const [shown] = await rendered(new Bar({ left: "left", center: "center", right: "right" }), 1, cols);
  expect(shown).toBe(row);
});

import { Select } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../../support/screens.js";

it("marks the letters that a dropdown's filter matched, among 100,000", async () => {
  const choices = [...Array.from({ length: 100_000 }, (_, index) => `entry ${index}`), "Işık Élan"];
  const { terminal } = await running(new Select({ choices }));
  await terminal.type("ışel");
  const marked = (await terminal.screenSpans()).flat().filter(({ attr }) => attr.underline);
  expect(marked.map(({ text }) => text)).toEqual(["Iş", "Él"]);
});

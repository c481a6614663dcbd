import { TextPanel } from "termstack";
import { expect, it } from "vitest";
import { asking } from "../../support/prompts.js";

it.each([
  ["ışık", "Işık"],
  ["strasse", "Straße"],
  ["é", "E\u0301"],
  ["ｶﾞ", "ガ"],
])("finds with %s the text %s", async (typed, label) => {
  expect(new TextPanel({ lines: ["x", label] }).search(typed)).toBe(1);
  const { terminal, answer } = await asking("select", { choices: ["x", label] });
  await terminal.type(`${typed}\r`);
  expect(await answer).toBe(label);
});

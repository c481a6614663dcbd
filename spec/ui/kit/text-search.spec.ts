import { cli, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, onTestFinished } from "vitest";

async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal(profile);
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor(/\S/);
  return { terminal, answer };
}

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

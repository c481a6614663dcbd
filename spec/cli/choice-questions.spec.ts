import { cli } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { asking } from "../support/prompts.js";

describe("nothing is cut without a sign and a way to read it", () => {
  it("in choices that differ at their ends", async () => {
    const choices = ["one", "two"].map((end) => `/a/very/long/path/that/ends/in/${end}`);
    const { terminal } = await asking("select", { choices }, { cols: 24 });
    await terminal.press("down");
    expect((await terminal.screenLines()).slice(3).join("").replaceAll(" ", "")).toBe(choices[1]);
  });
});

it("ticks nothing out of sight, and sums up the choice that was made", async () => {
  const choices = [
    { label: "New Delhi", value: 25 },
    { label: "New York", value: 25 },
  ];
  const { terminal, answer } = await asking("multiSelect", { choices });
  await terminal.type("new york \x15delhi");
  expect(await terminal.screenLines()).toEqual(["◇ Q? delhi 1 more ticked", "└  › □ New Delhi"]);
  await terminal.press("enter");
  expect([await answer, await terminal.screenText()]).toEqual([[25], "◆ Q? New York"]);
});

describe("select", () => {
  it("skips what is disabled, and gives the value", async () => {
    const choices = ["a", { label: "b", disabled: true }, { label: "c", value: 3, hint: "new" }];
    const { terminal, answer } = await asking("select", { choices });
    await terminal.press("down", "down");
    expect(await terminal.screenLines()).toEqual(["◇ Q?", "│  ○ a", "│  ○ b (not available)", "└  ● c (new)"]);
    await terminal.press("enter");
    expect([await answer, await terminal.screenLines()]).toEqual([3, ["◆ Q? c"]]);
  });

  it("scrolls and filters 100,000 choices", async () => {
    const choices = Array.from({ length: 100_000 }, (_, index) => `Élan ${index}`);
    const { terminal, answer } = await asking("select", { choices, maxVisible: 2, default: "Élan 7" });
    expect(await terminal.screenLines()).toEqual(["◇ Q?  8/100000, type to filter", "│  ○ Élan 6", "│  ● Élan 7"]);
    await terminal.type("elan 9999?\r");
    expect(await terminal.screenLines()).toEqual(["◇ Q? elan 9999?", "└  Nothing matches"]);
    await terminal.press("backspace", "end", "enter");
    expect(await answer).toBe("Élan 99999");
  });

  it("numbers its choices for a screen reader, and asks again", async () => {
    const { terminal, answer } = await asking("select", { choices: ["red", "green"], accessible: true }, { cols: 70 });
    await terminal.type("7\r2\r");
    expect(await answer).toBe("green");
    expect(await terminal.screenLines()).toEqual([
      "Q?",
      "  1. red",
      "  2. green",
      "Number or name: 7",
      '"7" is not a choice, nor a number from 1 to 2',
      "Number or name: 2",
    ]);
  });
});

it("checks several choices, also through a filter", async () => {
  const { terminal, answer } = await asking("multiSelect", { choices: ["ab", "cd", "ad"], default: ["cd"] });
  expect(await terminal.screenLines()).toEqual(["◇ Q?  space toggles", "│  › □ ab", "│    ■ cd", "└    □ ad"]);
  await terminal.press("a", "ctrl+a", "space", "enter");
  expect([await answer, await terminal.screenText()]).toEqual([["cd", "ad"], "◆ Q? cd, ad"]);
});

it.each([
  [{}, ["enter"], true],
  [{}, ["n", "enter"], false],
  [{}, ["n", "a", "y", "enter"], false],
  [{}, ["n", "y", "enter"], true],
  [{}, ["h", "m", "enter", "down", "enter"], false],
  [{ default: false }, ["left", "enter"], true],
  [{ responses: "cancelTryContinue" }, ["c", "o", "enter"], "continue"],
  [{ responses: ["Keep", { label: "Drop", id: 0 }] }, ["down", "enter"], 0],
  [{ responses: "okCancel" }, ["escape"], undefined],
])("confirms %j with %j", async (options, keys, wanted) => {
  const { terminal, answer } = await asking("confirm", options);
  await terminal.press(...keys);
  expect(await answer).toBe(wanted);
});

it("takes a pasted refusal as one", async () => {
  const { terminal, answer } = await asking("confirm", {});
  await terminal.paste("No\n");
  await terminal.press("enter");
  expect(await answer).toBe(false);
});

it.each(["yesno", "yxn"])("does not take %s for a yes", async (typed) => {
  const terminal = createVirtualTerminal();
  const answer = cli.confirm({ message: "Delete?", default: false, terminal });
  await terminal.waitFor("Delete?");
  await terminal.type(`${typed}\r`);
  await terminal.waitFor("none of these");
  await terminal.type("n\r");
  expect(await answer).toBe(false);
});

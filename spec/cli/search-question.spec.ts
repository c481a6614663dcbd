import { expect, it } from "vitest";
import { asking } from "../support/prompts.js";

it("never shows or takes the results of an earlier search", async () => {
  const calls = [];
  const source = (query, signal) => new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const { terminal, answer } = await asking("search", { source });
  calls[0].resolve(["old"]);
  await terminal.waitFor("old");
  await terminal.press("a", "enter", "b");
  calls[1].resolve(["stale"]);
  expect([await terminal.screenLines(), calls[1].signal.aborted]).toEqual([["◇ Q? ab", "└  Searching..."], true]);
  calls[2].reject(new Error("offline"));
  await terminal.waitFor("The search failed: offline");
  await terminal.press("c");
  calls[3].resolve([{ label: "abc", value: 3 }]);
  await terminal.waitFor("● abc");
  await terminal.press("enter");
  expect(await answer).toBe(3);
});

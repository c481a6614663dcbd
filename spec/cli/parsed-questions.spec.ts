import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { asking } from "../support/prompts.js";
import { scratchFolder } from "../support/pty.js";

it.each([
  ["1,234", "can be read two ways"],
  ["1 234", "without separators"],
  ["0x10", "Type a number"],
  ["", "Type a number"],
  ["9007199254740993", "too many digits"],
  ["-1", "at least 0"],
])("refuses the number %j", async (typed, problem) => {
  const { terminal, answer } = await asking("number", { min: 0 });
  await terminal.type(`${typed}\r`);
  expect(await terminal.screenText()).toContain(problem);
  await terminal.type("\x15 １２.5 \r");
  expect(await answer).toBe(12.5);
});

it("completes and checks a path", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "my docs"));
  writeFileSync(join(cwd, "my docs", "日本.txt"), "");
  const { terminal, answer } = await asking("path", { cwd, kind: "file", mustExist: true });
  await terminal.press("M", "tab", "enter");
  expect(await terminal.screenLines()).toEqual(["◇ Q? my docs/", "! my docs/ is a directory, not a file"]);
  await terminal.press("tab", "enter");
  expect(await answer).toBe("my docs/日本.txt");
});

it("does not take 1.000 for 1 where the number has to be whole", async () => {
  const { terminal } = await asking("number", { integer: true });
  await terminal.type("1.000\r");
  expect(await terminal.screenText()).toContain("can be read two ways");
});

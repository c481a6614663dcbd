import { cli, progress } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { askingInSmallWindow } from "../support/prompts.js";

it("hands keys typed ahead to the next prompt, also after an abort, and takes turns", async () => {
  const stopper = new AbortController();
  const { terminal, answer } = await askingInSmallWindow("prompt", { signal: stopper.signal, clear: true });
  const rest = Promise.all(["A", "B"].map((message) => cli.prompt({ message, terminal })));
  stopper.abort();
  await terminal.type("one\rtwo\r");
  expect([await answer, await rest, await terminal.screenLines()]).toEqual([
    undefined,
    ["one", "two"],
    ["◆ A one", "◆ B two"],
  ]);
});

it("lets a validator ask a question of its own, and a waiting prompt be aborted", async () => {
  const validate = () => cli.confirm({ message: "Sure?", terminal });
  const { terminal, answer } = await askingInSmallWindow("prompt", { validate });
  expect(await cli.prompt({ message: "Never", terminal, signal: AbortSignal.timeout(1) })).toBeUndefined();
  await terminal.press("a", "enter", "escape");
  expect([await answer, await terminal.screenLines()]).toEqual(["a", ["◇ Sure? cancelled", "◆ Q? a"]]);
});

it.each([
  ["select", { choices: ["2", "4"] }, "2\r", "4"],
  ["password", {}, "wrong\x15right\r", "right"],
  ["multiSelect", { choices: ["a, b", "c"] }, "a, b\r", ["a, b"]],
  ["multiSelect", { choices: [..."abc"], default: ["a"], validate: ({ length }) => length < 2 }, "2,3\r\r", ["a"]],
])("reads a typed line for %s with %j", async (kind, options, typed, wanted) => {
  const { terminal, answer } = await askingInSmallWindow(kind, { ...options, accessible: true });
  await terminal.type(typed);
  expect(await answer).toEqual(wanted);
});

it("shows below a task, with its cursor", async () => {
  const terminal = createVirtualTerminal();
  const done = progress.task("Work", () => cli.prompt({ message: "Q?", terminal }), { terminal, sprites: ["", "*"] });
  await terminal.waitFor("* Work\n◇ Q?");
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(await terminal.screenCursor()).toEqual({ row: 2, col: 6, visible: true });
  await terminal.type("x\r");
  expect([await done, await terminal.screenLines(), await terminal.activeModes()]).toEqual([
    "x",
    ["◆ Q? x", "✓ Work"],
    [],
  ]);
});

it("restores the terminal when a callback throws, and names wrong options", async () => {
  const { terminal, answer } = await askingInSmallWindow("prompt", { validate: () => JSON.parse("{") });
  await Promise.all([expect(answer).rejects.toThrow(SyntaxError), terminal.press("enter")]);
  expect(await terminal.activeModes()).toEqual([]);
  await expect(cli.select({ message: "", choices: [], terminal })).rejects.toThrow("at least one");
  await expect(cli.select({ message: "", choices: ["a"], default: "b", terminal })).rejects.toThrow('default "b"');
});

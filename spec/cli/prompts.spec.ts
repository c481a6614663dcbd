import { cli, progress } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished } from "vitest";

async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal({ rows: 8, cols: 40, ...profile });
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor("Q?");
  return { terminal, answer };
}

describe("prompt", () => {
  it("edits with the real cursor at the caret, wraps, and leaves one line", async () => {
    const { terminal, answer } = await asking("prompt", { value: "日本 abc" }, { cols: 16 });
    await terminal.press("ctrl+left", "delete");
    expect(await terminal.screenCursor()).toEqual({ row: 1, col: 11, visible: true });
    await terminal.type("0123456789");
    expect(await terminal.screenLines()).toEqual(["◇ Q? 日本 012345", "6789bc"]);
    await terminal.press("enter");
    expect(await answer).toBe("日本 0123456789bc");
    expect([await terminal.screenLines(), await terminal.activeModes()]).toEqual([["◆ Q? 日本 01234…"], []]);
  });

  it("never submits on a paste, and keeps to maxLength", async () => {
    const { terminal, answer } = await asking("prompt", { maxLength: 5 });
    await terminal.paste("a\r\nb\x1b[2J\n");
    await terminal.type("cdef");
    expect(await terminal.screenLines()).toEqual(["◇ Q? a bcd"]);
    await terminal.press("enter");
    expect(await answer).toBe("a bcd");
  });

  it("shows its default, and has history and completion", async () => {
    const complete = async (start) => ["apricot", "april"].filter((word) => word.startsWith(start));
    const { terminal, answer } = await asking("prompt", { default: "none", history: ["a", "b"], complete });
    expect(await terminal.screenText()).toBe("◇ Q? none");
    await terminal.press("up", "up", "tab");
    expect(await terminal.screenLines()).toEqual(["◇ Q? apri", "  apricot  april"]);
    await terminal.press("tab", "tab");
    expect(await terminal.screenText()).toContain("Q? april");
    await terminal.press("down", "down", "enter");
    expect(await answer).toBe("none");
  });

  it("stays open until the answer is valid, and can be left while that is checked", async () => {
    const validate = async (value) => (value === "" ? "Say something" : new Promise(() => {}));
    const { terminal, answer } = await asking("prompt", { validate });
    await terminal.press("enter");
    expect(await terminal.screenLines()).toEqual(["◇ Q?", "! Say something"]);
    await terminal.press("x", "enter");
    expect(await terminal.screenLines()).toEqual(["◇ Q? x", "Checking..."]);
    await terminal.press("enter", "escape");
    expect([await answer, await terminal.screenLines()]).toEqual([undefined, ["◇ Q? cancelled"]]);
    expect(await terminal.input.read({ timeout: 0 })).toBeUndefined();
  });

  it("takes several lines, and scrolls when they outgrow the window", async () => {
    const { terminal, answer } = await asking("prompt", { multiline: true }, { rows: 5 });
    await terminal.paste("1\n2\n3");
    await terminal.press("shift+enter", "4", "up", "!");
    expect(await terminal.screenLines({ scrollback: true })).toEqual(["◇ Q?", "3!", "4", "Alt+Enter adds a line"]);
    await terminal.press("enter");
    expect(await answer).toBe("1\n2\n3!\n4");
  });
});

it.each([{}, { env: { ACCESSIBLE: "1" } }])("leaves nothing of a password, with %j", async (profile) => {
  const { terminal, answer } = await asking("password", {}, profile);
  await terminal.type("hunter2\r");
  expect(await answer).toBe("hunter2");
  expect(terminal.takeOutput()).not.toContain("hunter");
  expect(await terminal.screenText()).toMatch(/^(◆ )?Q\?$/);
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

it("hands keys typed ahead to the next prompt, also after an abort, and takes turns", async () => {
  const stopper = new AbortController();
  const { terminal, answer } = await asking("prompt", { signal: stopper.signal, clear: true });
  const rest = Promise.all(["A", "B"].map((message) => cli.prompt({ message, terminal })));
  stopper.abort();
  await terminal.type("one\rtwo\r");
  expect([await answer, await rest, await terminal.screenLines()]).toEqual([
    undefined,
    ["one", "two"],
    ["◆ A one", "◆ B two"],
  ]);
});

it("takes a pasted refusal as one", async () => {
  const { terminal, answer } = await asking("confirm", {});
  await terminal.paste("No\n");
  await terminal.press("enter");
  expect(await answer).toBe(false);
});

it("lets a validator ask a question of its own, and a waiting prompt be aborted", async () => {
  const validate = () => cli.confirm({ message: "Sure?", terminal });
  const { terminal, answer } = await asking("prompt", { validate });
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
  const { terminal, answer } = await asking(kind, { ...options, accessible: true });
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
  const { terminal, answer } = await asking("prompt", { validate: () => JSON.parse("{") });
  await Promise.all([expect(answer).rejects.toThrow(SyntaxError), terminal.press("enter")]);
  expect(await terminal.activeModes()).toEqual([]);
  await expect(cli.select({ message: "", choices: [], terminal })).rejects.toThrow("at least one");
  await expect(cli.select({ message: "", choices: ["a"], default: "b", terminal })).rejects.toThrow('default "b"');
});

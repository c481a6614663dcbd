import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Checkbox, cli, NumberInput, progress, Select, Slider, TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { ENV, programFile, scratchFolder } from "../support/pty.js";

async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal(profile);
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor("Q?");
  return { terminal, answer };
}

const piped = (source, input) =>
  spawnSync(process.execPath, [programFile(source)], { env: ENV, input, encoding: "utf8", detached: true });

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

it("asks with any control", async () => {
  const { terminal, answer } = await asking("custom", { control: new Slider(), validate: (value) => value > 0 });
  await terminal.press("enter", "right", "enter");
  expect([await answer, await terminal.screenText()]).toEqual([1, "◆ Q? 1"]);
});

describe("a form", () => {
  const fields = () => ({
    host: { label: "Host", control: new TextInput(), validate: (host) => host !== "" || "Type a name" },
    key: { label: "Key", control: new TextInput({ mask: "*" }) },
    port: { label: "Port", control: new NumberInput({ value: 443 }) },
    tls: { label: "TLS", control: new Checkbox({ value: true }) },
    level: { label: "Log", control: new Select({ choices: ["info", "debug"] }) },
  });
  const wanted = { host: "a", key: "secret", port: 443, tls: false, level: "debug" };

  it("is filled in live, where Escape closes a dropdown first", async () => {
    const { terminal, answer } = await asking("form", { fields: fields() });
    await terminal.type("a\rsecret\r\r \r ");
    await terminal.press("escape");
    await terminal.waitFor((text) => !text.includes("filter"));
    await terminal.press("space", "down", "enter", "enter");
    expect([await answer, await terminal.screenText()]).toEqual([wanted, "◆ Q? a, 443, No, debug"]);
  });

  it("is read line by line for a screen reader", async () => {
    const { terminal, answer } = await asking("form", { fields: fields(), accessible: true });
    await terminal.type("\ra\rsecret\r\rno\r2\r");
    expect(await answer).toEqual(wanted);
    expect(await terminal.screenText()).toMatch(/Type a name\nQ\?: Host a\nQ\?: Key\nQ\?: Port \(443\)/);
  });

  it("takes one piped line a field, and its defaults when they run out", () => {
    const source = `console.log(JSON.stringify(await t.cli.form({ message: "S", fields: {
      host: { label: "Host", control: new t.TextInput() }, port: { label: "Port", control: new t.NumberInput() },
      tls: { label: "TLS", control: new t.Checkbox({ value: true }) } } })));`;
    expect(piped(source, "a\r\n 80 \r\n").stdout).toBe('{"host":"a","port":80,"tls":true}\n');
    expect(piped(source, "a\n1,234\n").stderr).toContain('"S: Port" got a wrong answer: 1,234 can be read two ways');
  });
});

it("reads piped UTF-16, and names an encoding that it cannot read", () => {
  const source = 'for (const message of "ab") console.log(await t.cli.prompt({ message }));';
  const little = Buffer.from("\ufeffJosé 上\r\n日本\r\n", "utf16le");
  for (const input of [little, Buffer.from(little).swap16()])
    expect(piped(source, input).stdout).toBe("José 上\n日本\n");
  expect(piped(source, Buffer.from("José\n", "latin1")).stderr).toContain("not valid UTF-8; it may be Windows-1252");
});

it("goes back a step, past one that asked nothing, and offers the earlier answers", async () => {
  const terminal = createVirtualTerminal();
  const steps = {
    name: () => cli.prompt({ message: "Name", terminal }),
    skipped: () => undefined,
    size: ({ name }) => cli.select({ message: `Size of ${name}`, choices: ["s", "m"], terminal }),
    sure: () => cli.number({ message: "Count", terminal }),
  };
  const answers = cli.group(steps);
  await terminal.waitFor("Name");
  await terminal.press("a", "enter", "down", "enter", "escape");
  await terminal.waitFor(/● m$/);
  await terminal.press("escape");
  await terminal.waitFor(/◇ Name a$/);
  await terminal.press("b", "enter", "enter", "1", "enter");
  expect(await answers).toEqual({ name: "ab", skipped: undefined, size: "m", sure: 1 });
  const cancelled = cli.group(steps);
  await terminal.waitFor(/◇ Name$/);
  await terminal.press("escape");
  expect(await cancelled).toBeUndefined();
});

it("joins a series on a rail, with tasks that skip, warn and keep their output on failure", async () => {
  const terminal = createVirtualTerminal();
  cli.intro("Start", { terminal });
  await progress.task("A", (task) => task.skip("cached"), { terminal });
  await progress.task("B", (task) => task.warn("old"), { terminal, clear: true });
  const failing = async (task) => {
    task.write("one\ntwo\n10%\r99%");
    await terminal.waitFor("C\n  │ two\n  │ 99%");
    throw new Error("broken");
  };
  await expect(progress.task("C", failing, { terminal, tail: 2 })).rejects.toThrow("broken");
  cli.note("text", { title: "Note", terminal });
  cli.outro("End", { terminal });
  expect((await terminal.screenLines()).join("|")).toBe(
    "┌ Start|│|- A: skipped, cached|│|! B: old|│|✗ C: broken|  │ two|  │ 99%|│|│ Note|│ text|│|└ End",
  );
});

it("keeps a password through a step back", async () => {
  const terminal = createVirtualTerminal();
  const answers = cli.group({
    token: () => cli.password({ message: "Token", terminal }),
    name: () => cli.prompt({ message: "Name", terminal }),
  });
  await terminal.waitFor("Token");
  await terminal.type("secret\r");
  await terminal.waitFor("Name");
  await terminal.press("escape");
  await terminal.waitFor("it stays as it was");
  await terminal.press("enter");
  await terminal.waitFor(/Name$/);
  await terminal.type("Ann\r");
  expect(await answers).toEqual({ token: "secret", name: "Ann" });
  expect(await terminal.screenLines()).toEqual(["◆ Token", "◇ Name back", "◆ Token", "◆ Name Ann"]);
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

it.each([
  ["select", ["down"], { id: "y" }],
  ["search", ["down"], { id: "y" }],
  ["multiSelect", ["down", "space"], [{ id: "y" }]],
])("offers the earlier answer of a %s whose values are made anew", async (kind, keys, wanted) => {
  const terminal = createVirtualTerminal();
  const made = () => ["x", "y"].map((id) => ({ label: `pick ${id}`, value: { id } }));
  const answers = cli.group({
    first: () =>
      cli[kind]({ message: "First", terminal, ...(kind === "search" ? { source: made } : { choices: made() }) }),
    second: () => cli.prompt({ message: "Second", terminal }),
  });
  await terminal.waitFor("pick y");
  await terminal.press(...keys, "enter");
  await terminal.waitFor(/Second$/);
  await terminal.press("escape");
  await terminal.waitFor(/back.*pick x/s);
  await terminal.press("enter");
  await terminal.waitFor(/Second$/);
  await terminal.press("enter");
  expect((await answers).first).toEqual(wanted);
});

it("does not take 1.000 for 1 where the number has to be whole", async () => {
  const { terminal } = await asking("number", { integer: true });
  await terminal.type("1.000\r");
  expect(await terminal.screenText()).toContain("can be read two ways");
});

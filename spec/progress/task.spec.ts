import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { progress, Screen, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { node, RESTORED, runInPty, scratchFolder } from "../support/pty.js";

/** A task that runs until it is told to finish. Its spinner is a still "*". */
function begin(terminal, label, options = {}) {
  const handle = {};
  const work = (task) => new Promise((resolve) => Object.assign(handle, { update: task.update, resolve }));
  const done = progress.task(label, work, { terminal, sprites: ["", "*"], ...options });
  const finish = () => {
    handle.resolve();
    return done;
  };
  onTestFinished(finish);
  return { update: handle.update, finish };
}

const everything = (terminal) => terminal.screenLines({ scrollback: true });

it("shows before its work starts, gives the result, and leaves one line", async () => {
  const terminal = createVirtualTerminal();
  expect(await progress.task("Work", () => terminal.takeOutput(), { terminal })).toContain("Work");
  await expect(progress.task("More", () => Promise.reject(new Error("no\nluck")), { terminal })).rejects.toThrow(
    "luck",
  );
  await progress.task("Quiet", () => {}, { terminal, clear: true });
  expect([await everything(terminal), await terminal.activeModes()]).toEqual([["✓ Work", "✗ More: no"], []]);
});

it("becomes a bar, on the taskbar too", async () => {
  const terminal = createVirtualTerminal({ cols: 50, env: { WT_SESSION: "1" } });
  const task = begin(terminal, "Copy");
  task.update({ label: "Copying", value: 1, total: 2 });
  await terminal.waitFor("* Copying ━━━━━───── 50%  1/2");
  await expect.poll(terminal.activeModes).toEqual(["hiddenCursor", "taskbar"]);
  expect(() => task.update({ value: Number.NaN })).toThrow("NaN");
  await task.finish();
  expect(await terminal.activeModes()).toEqual([]);
});

it("nests, and leaves a tree", async () => {
  const terminal = createVirtualTerminal();
  const options = { terminal, sprites: ["", "*"] };
  const build = async () => {
    await progress.task("Fetch", () => {}, options);
    await progress.task("Link", () => terminal.waitFor("* Build\n  ✓ Fetch\n  * Link"), options);
  };
  await progress.task("Build", build, options);
  expect(await everything(terminal)).toEqual(["✓ Build", "  ✓ Fetch", "  ✓ Link"]);
});

it("puts output above itself, once and in order, whole lines or not", async () => {
  const terminal = createVirtualTerminal({ rows: 4 });
  const task = begin(terminal, "Work");
  for (const piece of ["1\n2", "2\n3\n", "4\n5", "5"]) terminal.output.write(piece);
  expect(await everything(terminal)).toEqual(["1", "22", "3", "4", "55", "* Work"]);
  terminal.output.write("\n");
  await task.finish();
  expect(await everything(terminal)).toEqual(["1", "22", "3", "4", "55", "✓ Work"]);
});

it("leaves one clean copy with more tasks than rows, long labels, and any resize", async () => {
  const terminal = createVirtualTerminal({ rows: 8, cols: 30, env: { TERM_PROGRAM: "vscode" } });
  terminal.output.print("before");
  const labels = Array.from({ length: 9 }, (_, index) => `task ${index}`);
  const tasks = labels.map((label) => begin(terminal, `${label} ${"x".repeat(40)}`));
  await terminal.waitFor("and 3 more");
  for (const [at, task] of tasks.entries())
    task.update({ label: at === 0 ? "task 0 with a longer label" : labels[at] });
  for (const task of tasks.slice(2)) await task.finish();
  await terminal.resize(8, 14);
  await terminal.resize(8, 30);
  for (const task of tasks.slice(0, 2)) task.update({ label: "last" });
  for (const task of tasks.slice(0, 2)) await task.finish();
  expect(await everything(terminal)).toEqual([
    "before",
    ...labels.slice(2).map((label) => `✓ ${label}`),
    "✓ last",
    "✓ last",
  ]);
});

it("is not drawn again for each line of a flood, and comes back after it", async () => {
  const terminal = createVirtualTerminal();
  begin(terminal, "Work");
  for (let line = 0; line < 5000; line++) terminal.output.print(line);
  await terminal.waitFor("4999\n* Work");
  expect(terminal.takeOutput().split("Work").length).toBeLessThan(2500);
});

it("draws a bounded number of frames for a million updates", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const terminal = createVirtualTerminal();
  const task = begin(terminal, "Count", { total: 1e6 });
  for (let value = 0; value < 1e6; value++) task.update({ value });
  expect(terminal.takeOutput().length).toBeLessThan(1000);
});

it.each([{ tty: false }, { env: { CI: "true" } }, { env: { TERM: "dumb" } }, { env: { ACCESSIBLE: "1" } }])(
  "writes a few plain lines with %j",
  async (profile) => {
    const terminal = createVirtualTerminal(profile);
    for (const _ of progress.track("\x1b[1mItems\x1b[0m", new Array(500), { terminal }));
    expect(terminal.takeOutput().split(/\r?\n/)).toEqual(["Items... 0% 0/500", "✓ Items (500/500)", ""]);
  },
);

it("tracks an async iterable, and says when a loop was left early", async () => {
  const terminal = createVirtualTerminal();
  async function* numbers() {
    yield* [1, 2, 3];
  }
  const seen = [];
  for await (const number of progress.track("All", numbers(), { terminal })) seen.push(number);
  for (const number of progress.track("Some", new Set(seen), { terminal })) if (number === 2) break;
  expect([seen, await everything(terminal)]).toEqual([
    [1, 2, 3],
    ["✓ All", "- Some (1/3)"],
  ]);
});

it("keeps off a running Screen, and loses no line", async () => {
  const terminal = createVirtualTerminal({ rows: 5 });
  const screen = new Screen({ terminal, body: new TextPanel({ lines: ["body"] }) });
  const outer = begin(terminal, "Outer");
  const done = screen.run();
  await terminal.waitFor("body");
  await progress.task("Inner", () => terminal.output.print("logged"), { terminal });
  expect(await terminal.screenLines()).toEqual(["body"]);
  screen.stop();
  await done;
  await terminal.waitFor("* Outer");
  await outer.finish();
  expect([await everything(terminal), await terminal.activeModes()]).toEqual([["logged", "✓ Inner", "✓ Outer"], []]);
});

it("goes on after a shutdown inside it", async () => {
  const terminal = createVirtualTerminal();
  const task = begin(terminal, "Outer");
  await terminal.initwrap(() => terminal.output.print("inside"))();
  await terminal.waitFor("inside\n* Outer");
  await task.finish();
  expect(await everything(terminal)).toEqual(["inside", "✓ Outer"]);
});

describe("in a process of its own", () => {
  const BUSY = "const busy = (ms) => { for (const end = Date.now() + ms; Date.now() < end; ); };";

  it("takes console output from both streams, also in a window of size 0, and leaves stdin alone", async () => {
    const program = node(`await t.progress.task("Work", async () => {
      console.log("out"); process.stderr.write("par"); await sleep(100); console.error("tial");
      console.log(process.stdin.isRaw, process.stdin.listenerCount("data"));
    });`);
    const { lines, terminal } = await runInPty(`stty rows 0 cols 0; before=$(stty -g); ${program}`).finished();
    expect([lines, terminal]).toEqual([["out", "partial", "false 0", "✓ Work"], RESTORED]);
  });

  it("spares the output that comes back through a pipe", async () => {
    const program = node(`await t.progress.task("Work", async () => {
      for (const line of "abc") await sleep(120).then(() => console.log(line));
      await sleep(500);
    });`);
    expect((await runInPty(`${program} | cat`).finished()).lines).toEqual(["Work...", "a", "b", "c", "✓ Work"]);
  });

  it.each(["", "2>&1 | cat"])("tells how every task ended when the program exits first %s", async (pipe) => {
    const program = node(`await t.progress.task("Outer", async () => {
      for (const label of "abcdefgh") await t.progress.task(label, () => JSON.parse(label === "a" ? "" : "1")).catch(() => {});
      process.exit();
    });`);
    const { lines } = await runInPty(`${program} ${pipe}`).finished();
    expect(lines.join("\n")).toMatch(/✗ a: .*✓ h\n. Outer$/s);
  });

  it("leaves one copy when the window narrows during synchronous work", async () => {
    const flag = join(scratchFolder(), "enough");
    const work = `() => { while (!existsSync(${JSON.stringify(flag)})) busy(10); }`;
    const shell = runInPty(
      node(`${BUSY} const { existsSync } = await import("node:fs"); console.log("top");
        await t.progress.task("x".repeat(50), ${work}, { blocking: true, clear: true });`),
    );
    await shell.waitFor("xxx");
    shell.resize(24, 20);
    writeFileSync(flag, "");
    expect((await shell.finished()).lines).toEqual(["top"]);
  });

  it("keeps moving through synchronous work, without garbling output", async () => {
    const flag = join(scratchFolder(), "enough");
    const shell = runInPty(
      node(`${BUSY} const { existsSync } = await import("node:fs");
        await t.progress.task("Busy", () => {
          for (let line = 0; line < 40; line++) { console.log("line " + line); busy(10); }
          while (!existsSync(${JSON.stringify(flag)})) busy(10);
        }, { blocking: true, sprites: ["", "A", "B", "C"] });`),
    );
    for (const frame of "ABCA") await shell.waitFor(`line 39\n${frame} Busy`);
    writeFileSync(flag, "");
    const lines = Array.from({ length: 40 }, (_, line) => `line ${line}`);
    expect((await shell.finished()).lines).toEqual([...lines, "✓ Busy"]);
  });

  it.each([
    ["waits", "await sleep(200); console.log('ready'); await sleep(60000)", false],
    ["blocks", "console.log('ready'); busy(60000)", true],
    ["blocks without saying so", "console.log('ready'); busy(60000)", false],
    ["blocks just before its end", "await sleep(200); console.log('ready'); busy(1500)", false],
  ])("ends on Ctrl-C while it %s, with the cursor visible", async (_, work, blocking) => {
    const shell = runInPty(
      node(`${BUSY} await t.progress.task("Work", async () => { ${work} }, { blocking: ${blocking} });`),
    );
    await shell.waitFor("ready");
    shell.press("ctrl+c");
    expect(await shell.finished()).toMatchObject({ status: 130, terminal: RESTORED });
  });
});

import { PassThrough } from "node:stream";
import fc from "fast-check";
import { cli, createTerminal, Panel, progress, Screen } from "termstack";
import { createVirtualTerminal, themes } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { speaksUtf8 } from "../src/base/locale.js";
import { nodeReadsReports, traitsOf } from "../src/quirks/identify.js";
import { UNKNOWN } from "../src/quirks/traits.js";
import { node, RESTORED, runInPty } from "./support/pty.js";

const HISTORY = Array.from({ length: 40 }, (_, at) => String(at + 1));
const WIDE = ["a", "b", "c", "d"].map((letter) => letter.repeat(50));

async function afterHistory(profile) {
  const terminal = createVirtualTerminal({ cols: 60, ...profile });
  terminal.output.write(HISTORY.map((line) => `${line}\r\n`).join(""));
  return { terminal, lines: () => terminal.screenLines({ scrollback: true }) };
}

describe("the first prompt moves and loses nothing", () => {
  it.each([
    [["noAltScreen", "noCsiSave"]],
    [["keyQueryRestoresCursor"]],
    [["printsModeQueries"]],
    [["printsModeQueries", "noAltScreen", "keyQueryRestoresCursor"]],
  ])("with %j", async (quirks) => {
    const { terminal, lines } = await afterHistory({ quirks });
    const answer = cli.prompt({ message: "Name", terminal });
    await terminal.waitFor("Name");
    await terminal.type("Ann\r");
    await answer;
    expect(await lines()).toEqual([...HISTORY, "◆ Name Ann"]);
  });
});

describe("a resize loses no line of history", () => {
  const TERMINALS = [
    { quirks: ["cutsOnResize"] },
    { quirks: ["cutsOnResize"], env: { TERM: "alacritty", VTE_VERSION: "7006" } },
    { quirks: ["wrapsOnResize"] },
    { quirks: [] },
    {},
  ];

  it.each(TERMINALS)("under a select, on %j", async (profile) => {
    const { terminal, lines } = await afterHistory(profile);
    const answer = cli.select({ message: "Pick", choices: WIDE, terminal });
    await terminal.waitFor("ddd");
    await terminal.resize(24, 36);
    await terminal.press("enter");
    await answer;
    expect((await lines()).slice(0, 40)).toEqual(HISTORY);
  });

  it("under tasks and prompts, whatever the sizes", () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...TERMINALS),
        fc.array(fc.tuple(fc.integer({ min: 3, max: 30 }), fc.integer({ min: 12, max: 90 })), { maxLength: 3 }),
        fc.boolean(),
        async (profile, sizes, asks) => {
          const { terminal, lines } = await afterHistory(profile);
          const { promise, resolve } = deferred();
          const tasks = WIDE.map((label) => progress.task(label, () => promise, { terminal }));
          if (asks) tasks.push(cli.select({ message: "Pick", choices: WIDE, terminal }));
          await terminal.waitFor(asks ? "Pick" : "ddd");
          for (const [rows, cols] of sizes) await terminal.resize(rows, cols);
          resolve();
          if (asks) await terminal.press("enter");
          await Promise.all(tasks);
          expect((await lines()).slice(0, 40)).toEqual(HISTORY);
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 8) },
    ));

  it("and leaves no stale row when 15 tasks go from 24 rows to 8", async () => {
    const { terminal, lines } = await afterHistory({});
    const { promise, resolve } = deferred();
    const names = Array.from({ length: 15 }, (_, at) => `task${at}.`);
    const tasks = names.map((label) => progress.task(label, () => promise, { terminal }));
    await terminal.waitFor("task14");
    await terminal.resize(8, 60);
    resolve();
    await Promise.all(tasks);
    const all = await lines();
    expect(all.slice(0, 40)).toEqual(HISTORY);
    expect(all.slice(40).map((line) => /task\d+\./.exec(line)?.[0])).toEqual(names);
  });
});

function deferred() {
  let resolve: () => void;
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

it("starts the shell on a clean row after a Screen, with no alternate screen", async () => {
  const { terminal, lines } = await afterHistory({ quirks: ["noAltScreen"] });
  const screen = new Screen({ terminal, body: new Panel({ border: {}, content: (view) => view.text(1, 1, "app") }) });
  const done = screen.run();
  await terminal.waitFor("app");
  screen.stop();
  await done;
  terminal.output.write("$");
  expect((await lines()).filter(Boolean)).toEqual([...HISTORY, "$"]);
});

it("sends shaped and coloured underlines only where they work, in an SGR of their own", async () => {
  const attr = { underline: "curly", underlineColor: "#0f0", bg: "blue" };
  const unknown = createVirtualTerminal({ quirks: ["misreadsUnderlines"] });
  unknown.text.push(attr);
  unknown.output.write("x");
  expect((await unknown.screenSpans())[0][0]).toEqual({ text: "x", attr: { underline: true, bg: "blue" } });
  const kitty = createVirtualTerminal({ env: { TERM: "xterm-kitty" } });
  expect(kitty.text.pushSeq(attr)).toMatch(/\x1b\[4:3m.*\x1b\[58[\d:;]+m/);
});

it("saves and restores the cursor without CSI s", async () => {
  const terminal = createVirtualTerminal({ quirks: ["noCsiSave"] });
  terminal.cursor.position.set(3, 4);
  terminal.cursor.position.backup();
  terminal.cursor.position.set(9, 9);
  terminal.cursor.position.restore();
  expect(await terminal.screenCursor()).toMatchObject({ row: 3, col: 4 });
});

describe("in GNU screen", () => {
  const env = { TERM: "screen", STY: "1.test" };

  it("a long copy and a long title show nothing", async () => {
    const terminal = createVirtualTerminal({ env, quirks: ["shortStrings"] });
    terminal.desktop.copy("x".repeat(700));
    terminal.desktop.title("é".repeat(900));
    expect(await terminal.screenText()).toBe("");
  });

  it("no colour reply reaches the shell", async () => {
    const profile = { env, quirks: ["lateColorReplies"], theme: Object.values(themes)[0], linger: 200 };
    expect(await runInPty(node("await t.color.queryTheme()"), profile).finished()).toMatchObject({
      terminal: RESTORED,
    });
  });
});

it("gives an unknown terminal the choices that lose nothing, and believes an answer over the environment", () => {
  expect(traitsOf({ TERM: "xterm-256color" })).toEqual(UNKNOWN);
  expect(traitsOf({ TERM: "xterm", VTE_VERSION: "7006" }, { probed: true, model: "0;136;0" }).reflow).toBe("cuts");
});

it("knows the UTF-8 locales that have no suffix", () => {
  expect(["en_IN", "C", "en_US.ISO-8859-1"].map((LANG) => speaksUtf8({ LANG }))).toEqual([true, false, false]);
});

it("asks for the mouse on Windows only where Node passes it on", () => {
  const versions = ["20.20.2", "22.16.0", "22.17.0", "24.1.0", "24.2.0", "25.0.0"];
  expect(versions.filter((version) => nodeReadsReports("win32", version))).toEqual(["22.17.0", "24.2.0", "25.0.0"]);
});

it("names a quirk that it does not have", () => {
  expect(() => createVirtualTerminal({ quirks: ["slow"] })).toThrow(/"slow".*noAltScreen/);
});

describe("a stream that has no size of its own", () => {
  async function sizeAfter(reply, given) {
    const [input, output] = [new PassThrough(), new PassThrough()];
    output.on("data", (data) => String(data).includes("\x1b[c") && input.write(`${reply}\x1b[?1;2c`));
    const terminal = createTerminal({ input, output, tty: true, env: { TERM: "xterm" } });
    if (given) terminal.input.push({ type: "resize", ...given });
    await terminal.initialize({ queryTimeout: 5000 });
    const size = terminal.size();
    await terminal.shutdown();
    return size;
  }

  it.each([
    ["tmux 3.3a", "60;12"],
    ["tmux 3.4", "12;60"],
  ])("learns it from %s", async (name, numbers) => {
    expect(await sizeAfter(`\x1bP>|${name}\x1b\\\x1b[8;${numbers}t`)).toEqual({ rows: 12, cols: 60 });
  });

  it("keeps the one that the program has reported", async () => {
    expect(await sizeAfter("\x1b[8;5;5t", { rows: 12, cols: 60 })).toEqual({ rows: 12, cols: 60 });
  });
});

it("gives Zellij 256 colours, although it keeps the outer terminal's TERM", () => {
  const env = { TERM: "xterm", ZELLIJ: "0" };
  expect(traitsOf(env).colors).toBe("eightBit");
  expect(traitsOf(env, { probed: true, name: "Zellij(4301)" }).colors).toBe("eightBit");
});

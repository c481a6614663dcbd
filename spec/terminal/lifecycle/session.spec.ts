import { describe, expect, it } from "vitest";
import { isRunning, node, RESTORED, runInPty, startShell } from "../../support/pty.js";

/** A program that switches on everything that can be, says "ready", and then runs `ending`. */
const wrecker = (ending: string, before = "") =>
  node(`${before}
    console.log("before");
    await t.initwrap(async () => {
      t.cursor.visible.push(false);
      t.cursor.shape.push("bar");
      t.scroll.push(2, 9);
      t.text.push({ fg: "red", reverse: true });
      t.output.write("ready");
      ${ending}
    }, { altScreen: true, mouse: "move", focus: true })();`);
const IDLE = "await sleep(60_000)";

describe("the terminal is given back", () => {
  it.each([
    ["a return", "return", 0, undefined],
    ["a throw", 'throw new Error("boom")', 1, "Error: boom"],
    ["a throw in a timer", `setTimeout(() => { throw new Error("boom") }); ${IDLE}`, 1, "Error: boom"],
    ["an unhandled rejection", `Promise.reject(new Error("boom")); ${IDLE}`, 1, "Error: boom"],
    ["process.exit", "process.exit(7)", 7, undefined],
    ["a promise that never settles", "await new Promise(() => {})", 13, undefined],
  ])("after %s", async (_, ending, status, message) => {
    const result = await runInPty(wrecker(ending), { kittyKeys: true, rows: 40 }).finished();
    expect(result).toMatchObject({ status, terminal: RESTORED });
    expect(result.terminal.attr).toEqual({});
    if (message) expect(result.lines).toContain(message);
    else expect(result.lines).toEqual(["before"]);
  });

  it.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
    ["SIGQUIT", 131],
  ])("after %s", async (signal, status) => {
    const run = runInPty(wrecker(IDLE));
    await run.waitFor("ready");
    process.kill(run.childPid(), signal);
    expect(await run.finished()).toMatchObject({ status, terminal: RESTORED });
  });

  it.each([
    ["as a byte", "\x03"],
    ["in kitty's encoding", "\x1b[99;5u"],
    ["in modifyOtherKeys' encoding", "\x1b[27;5;99~"],
  ])("after Ctrl-C %s, with nobody reading", async (_, bytes) => {
    const run = runInPty(wrecker(IDLE), { kittyKeys: true });
    await run.waitFor("ready");
    run.send(bytes);
    expect(await run.finished()).toMatchObject({ status: 130, lines: ["before"], terminal: RESTORED });
  });

  it.each(["on", "once"])("after the program's own signal handler (%s) has had its say", async (method) => {
    const ending = `await new Promise((done) => { process.${method}("SIGTERM", done); setTimeout(done, 60_000).unref(); t.input.read(); });
      t.output.write(" handled"); await t.input.read(); process.exitCode = 3;`;
    const run = runInPty(wrecker(ending));
    await run.waitFor("ready");
    process.kill(run.childPid(), "SIGTERM");
    await run.waitFor("ready handled");
    run.send("ab");
    expect(await run.finished()).toMatchObject({ status: 3, terminal: RESTORED });
  });

  it.each([
    ["never answers", Infinity, "return"],
    ["answers 300 ms late", 300, "return"],
    ["answers 300 ms late, on process.exit", 300, "process.exit()"],
  ])("when it %s", async (_, replyDelay, ending) => {
    const result = await runInPty(wrecker(ending), { replyDelay, linger: 500 }).finished();
    expect(result).toMatchObject({ status: 0, lines: ["before"], terminal: RESTORED });
  });

  it("when only a stack was used, without initialize", async () => {
    const run = runInPty(node('t.cursor.visible.set(false); t.text.push({ bold: true }); throw new Error("boom");'));
    expect(await run.finished()).toMatchObject({ status: 1, terminal: RESTORED });
  });
});

describe("stdin", () => {
  it("works for node:readline after shutdown, and then for initialize", async () => {
    const run = runInPty(
      node(`await t.initwrap(() => {})();
        const lines = (await import("node:readline/promises")).createInterface(process.stdin, process.stdout);
        const name = await lines.question("name? ");
        lines.close();
        await t.initwrap(async () => { t.output.print("key?"); t.output.print(name, (await t.input.read()).name); })();`),
    );
    await run.waitFor("name?");
    run.send("Ann\r");
    await run.waitFor("key?");
    run.press("f5");
    expect(await run.finished()).toMatchObject({ lines: ["name? Ann", "key?", "Ann     f5"], terminal: RESTORED });
  });

  it("stays the program's when it is a pipe, and keys come from the terminal", async () => {
    const program = node(`await t.initwrap(async () => {
      for await (const chunk of process.stdin) t.output.write(String(chunk));
      t.output.print((await t.input.read()).name);
    })();`);
    const run = runInPty(`echo data | ${program}`);
    await run.waitFor("data");
    run.press("up");
    expect(await run.finished()).toMatchObject({ status: 0, lines: ["data", "up"], terminal: RESTORED });
  });

  it("holds Ctrl-C as text in a paste, and as a key with disableSigint", async () => {
    const read =
      "t.output.print('go'); const e = await t.input.read(); t.output.print(JSON.stringify(e.text ?? e.name))";
    const run = runInPty(
      node(`await t.initwrap(async () => { ${read} })();
        await t.initwrap(async () => { ${read} }, { disableSigint: true })();`),
    );
    await run.waitFor("go");
    run.send("\x1b[200~a\x03b\x1b[201~");
    await run.waitFor(/go[\s\S]*go/);
    run.send("\x03");
    expect((await run.finished()).lines).toEqual(["go", '"a\\u0003b"', "go", '"ctrl+c"']);
  });
});

describe("handing over", () => {
  const app = (keys = "") =>
    node(`const { spawnSync } = await import("node:child_process");
      const screen = new t.Screen({ body: new t.Panel({ content: (v) => v.text(1, 1, v.height + " by " + v.width) }) });
      await screen.run({ keys: { q: () => screen.stop(), ${keys} } });`);

  it("stops on Ctrl-Z, and repaints at the new size after fg", async () => {
    const shell = startShell(["-i"], { cols: 200 });
    shell.send(`${app()}\r`);
    await shell.waitFor("24 by 200");
    shell.send("\x1a");
    await shell.waitFor("Stopped");
    expect(shell.emulator.modes.filter((mode) => mode !== "paste")).toEqual([]);
    shell.resize(20, 150);
    shell.send("fg; echo status $?\r");
    await shell.waitFor("20 by 150");
    shell.send("q");
    await shell.waitFor("status 0");
  });

  it("gives a child every key, Ctrl-C included, and takes the terminal back", async () => {
    const child = `spawnSync("bash", ["-c", "read -p 'line? ' line; echo got $line; sleep 60"], { stdio: "inherit" })`;
    const run = runInPty(app(`e: () => t.suspend(() => ${child})`));
    await run.waitFor("24 by 80");
    run.send("e");
    await run.waitFor("line?");
    expect(run.emulator.modes).toEqual([]);
    run.send("quq\r");
    await run.waitFor("got quq");
    run.send("\x03");
    await run.waitFor("24 by 80");
    run.send("q");
    expect(await run.finished()).toMatchObject({ status: 0, terminal: RESTORED });
  });
});

describe("output that goes away or lags", () => {
  const writer = (body: string) =>
    node(`await t.initwrap(async () => { ${body} }, { output: process.stdout, input: process.stdin })();`);

  it("ends quietly on a closed pipe", async () => {
    const endless = writer("for (;;) { t.output.print('y'); await sleep(1); }");
    const result = await runInPty(`set -o pipefail; ${endless} | head -1`).finished();
    expect(result).toMatchObject({ status: 141, terminal: RESTORED });
    expect(result.lines).toEqual(["y"]);
  });

  it("gets every byte to a slow reader", async () => {
    const flood = node(`await t.initialize({ output: process.stdout });
      t.output.write("x".repeat(1e6)); await t.shutdown(); process.exit();`);
    expect((await runInPty(`${flood} | (sleep 0.5; wc -c)`).finished()).lines.join().trim()).toBe("1000000");
  });

  it("ends when the terminal is lost, even if the hang-up signal does not reach it", async () => {
    const shell = startShell(["-c", `trap '' HUP; ${wrecker("for (;;) await t.input.read();")}; :`]);
    await shell.waitFor("ready");
    const pid = shell.childPid();
    shell.pty.destroy();
    await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
  });
});

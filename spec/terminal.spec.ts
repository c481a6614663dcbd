import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { isRunning, node, RESTORED, runInPty, scratchFolder, sleep, startShell } from "./support/pty.js";

const SCREEN = `const screen = new t.Screen({ body: new t.Panel({ content: (view) => view.text(1, 1, "app is up") }) });`;

describe("another reader of stdin", () => {
  it("sees nothing of a password, and goes on afterwards", async () => {
    const run = runInPty(
      node(`const lines = (await import("node:readline/promises")).createInterface(process.stdin, process.stdout);
        await lines.question("user? ");
        const secret = await t.cli.password({ message: "Secret" });
        console.log(secret.length, await lines.question("more? "));
        lines.close();`),
    );
    for (const [sign, keys] of [
      ["user?", "ann\r"],
      ["Secret", "hunter2\r"],
      ["more?", "yes\r"],
    ]) {
      await run.waitFor(sign);
      run.send(keys);
    }
    const { lines, terminal } = await run.finished();
    expect(run.raw()).not.toContain("hunter2");
    expect(lines.slice(-2)).toEqual(["more? yes", "7 yes"]);
    expect(terminal).toEqual(RESTORED);
  });

  it("gets no key of a Screen's", async () => {
    const run = runInPty(
      node(`let seen = ""; process.stdin.on("data", (data) => { seen += data; }); ${SCREEN}
        await screen.run({ keys: { q: () => screen.stop() } });
        console.log(JSON.stringify(seen)); process.exit();`),
    );
    await run.waitFor("app is up");
    run.send("abq");
    expect((await run.finished()).lines).toEqual(['""']);
  });
});

describe("Ctrl-C reaches the whole job", () => {
  it("ends the script that called us", async () => {
    const run = runInPty(`bash -c '${node('await t.cli.confirm({ message: "Sure?" })')}; echo next'`);
    await run.waitFor("Sure?");
    run.send("\x03");
    const { lines, status, terminal } = await run.finished();
    expect(lines).not.toContain("next");
    expect({ status, terminal }).toEqual({ status: 130, terminal: RESTORED });
  });

  it("ends a child that feeds a Screen", async () => {
    const file = join(scratchFolder(), "pid");
    const run = runInPty(
      node(`${SCREEN} t.sh("sh", ["-c", "echo $$ > ${file}; exec sleep 60"]); await sleep(200); await screen.run();`),
    );
    await run.waitFor("app is up");
    const pid = Number(readFileSync(file, "utf8"));
    expect(isRunning(pid)).toBe(true);
    run.send("\x03");
    await run.finished();
    await expect.poll(() => isRunning(pid)).toBe(false);
  });

  it("leaves the decision to the program's own listener, once", async () => {
    const run = runInPty(
      node(`let count = 0; process.on("SIGINT", () => { count++; setTimeout(() => screen.stop(), 100); }); ${SCREEN}
        await screen.run(); console.log(count);`),
    );
    await run.waitFor("app is up");
    run.send("\x1b[27;5;67~");
    expect(await run.finished()).toMatchObject({ status: 0, lines: ["1"], terminal: RESTORED });
  });
});

describe("output that passes our streams by stays whole", () => {
  const WRITERS = {
    pino: `const log = (await import("pino")).default({ base: null, timestamp: false }); const say = (text) => log.info(text);`,
    "fs.writeSync": `import { writeSync } from "node:fs"; const say = (text) => writeSync(1, text + "\\n");`,
    "a write that was bound earlier": `const write = process.stdout.write.bind(process.stdout); const say = (text) => write(text + "\\n");`,
  };
  const SAY = `for (const text of ["one", "two", "three"]) { await sleep(100); say(text); } await sleep(100);`;
  const said = (lines: string[]) => lines.map((line) => line.replace(/^\{"level":30,"msg":"(\w+)"\}$/, "$1"));

  it.each(Object.entries(WRITERS))("from %s, during a task", async (_, writer) => {
    const { lines } = await runInPty(
      node(`${writer} await t.progress.task("Work", async () => { ${SAY} });`),
    ).finished();
    expect(said(lines)).toEqual(["one", "two", "three", expect.stringContaining("Work")]);
  });

  it.each(Object.entries(WRITERS))("from %s, during a Screen", async (_, writer) => {
    const run = runInPty(node(`${writer} ${SCREEN} const done = screen.run(); ${SAY} screen.stop(); await done;`));
    expect(said((await run.finished()).lines)).toEqual(["one", "two", "three"]);
  });
});

describe("endings", () => {
  it("gets all of stdout to a slow reader, whichever stream is the terminal's", async () => {
    const flood = node(
      `await t.initialize(); process.stdout.write("x".repeat(1e6)); await t.shutdown(); process.exit();`,
    );
    expect((await runInPty(`${flood} | (sleep 0.5; wc -c)`).finished()).lines.join().trim()).toBe("1000000");
  });

  it("ends a loop that only flushes when its pipe closes", async () => {
    const endless = node(`for (;;) { t.output.print("x"); await t.output.flush(); }`);
    expect(await runInPty(`set -o pipefail; ${endless} 2>&1 | head -1`).finished()).toMatchObject({ status: 141 });
  });
});

describe("job control", () => {
  it("takes the terminal back after SIGSTOP and fg", async () => {
    const shell = startShell(["-i"], { cols: 200 });
    shell.send(`${node(`${SCREEN} await screen.run({ keys: { q: () => screen.stop() } });`)}\r`);
    await shell.waitFor("app is up");
    process.kill(shell.childPid(), "SIGSTOP");
    await shell.waitFor("Stopped");
    shell.send("fg; echo status $?\r");
    await expect.poll(() => shell.emulator.lines()).toEqual(["app is up"]);
    shell.send("q");
    await shell.waitFor("status 0");
  });

  it("leaves the terminal alone in the background", async () => {
    const shell = startShell(["-i"], { cols: 200 });
    shell.send(`${node('await t.progress.task("Work" + "ing", () => sleep(1500)); console.log("fin" + "ished")')}\r`);
    await shell.waitFor("Working");
    shell.send("\x1a");
    await shell.waitFor("Stopped");
    const from = shell.raw().length;
    shell.send("bg\r");
    await shell.waitFor("finished");
    expect(shell.raw().slice(from)).not.toMatch(/\x1b\[(\?25l|\d*[AJ])/);
  });
});

describe("where nobody is", () => {
  it("a question takes its default in CI, even on a pty", async () => {
    const program = node('console.log(await t.cli.confirm({ message: "Go?", default: false }))');
    expect((await runInPty(`CI=true ${program} </dev/null`).finished()).lines.at(-1)).toBe("false");
  });

  it("a spinner only appends in CI", async () => {
    const run = runInPty(
      `CI=true ${node("const spin = t.progress.spinner({ sprites: 'moon' }); spin(); spin(); spin(true);")}`,
    );
    expect((await run.finished()).status).toBe(0);
    expect(run.raw()).not.toContain("\x1b");
  });
});

it("lets no Enter that was pressed during a task answer the question after it", async () => {
  const run = runInPty(
    node('await t.progress.task("Work", () => sleep(600)); console.log(await t.cli.confirm({ message: "Delete?" }))'),
  );
  await run.waitFor("Work");
  run.send("\r");
  await run.waitFor("Delete?");
  await sleep(100);
  run.send("n\r");
  expect((await run.finished()).lines).toContain("false");
});

it.runIf(process.platform === "linux")("leaks no descriptor over 200 timed reads", async () => {
  const program = node(`const { readdirSync } = await import("node:fs");
    const count = () => readdirSync("/proc/self/fd").length;
    await t.input.read({ timeout: 1 }); await sleep(20);
    const before = count();
    for (let round = 0; round < 200; round++) await t.input.read({ timeout: 1 });
    await sleep(20); console.log(count() - before);`);
  expect((await runInPty(`true | ${program}`).finished()).lines).toEqual(["0"]);
});

describe("an inline Screen", () => {
  const FIELD =
    "const screen = new t.Screen({ inline: true, body: new t.TextInput({ border: {}, value: 'fi' + 'eld', onSubmit: () => screen.stop() }) });";

  // A stalled machine can bring the news later than any terminal does.
  it("erases no line when it has drawn between a resize and the news of it", { retry: 2 }, async () => {
    const program = `${FIELD} process.on("SIGUSR2", () => console.log("kept")); await screen.run();`;
    const run = runInPty(node(program), { env: { TERM_PROGRAM: "vscode" } });
    await run.waitFor("field");
    run.emulator.xterm.resize(50, 24);
    process.kill(run.childPid(), "SIGUSR2");
    await run.waitFor(/kept\n.*\n.*field/);
    run.pty.resize(50, 24);
    await run.waitFor(/┏━{48}┓\n┃field +┃/);
    run.press("enter");
    expect((await run.finished()).lines).toContain("kept");
  });

  it("is hidden while the window is dragged, but not the question that follows it", async () => {
    const run = runInPty(node(`${FIELD} await screen.run(); await t.cli.confirm({ message: "Sure?" });`));
    await run.waitFor("field");
    let cols = 80;
    const drag = setInterval(() => run.resize(24, ++cols), 100);
    onTestFinished(() => clearInterval(drag));
    await expect.poll(run.text, { timeout: 20_000 }).not.toContain("field");
    run.press("enter");
    await run.waitFor("Sure?");
  });

  it("leaves one frame after Ctrl-Z, bg and fg", async () => {
    const shell = startShell(["-i"], { cols: 200 });
    shell.send(`set -b; ${node(`${FIELD} await screen.run(); console.log("en" + "ded");`)}\r`);
    await shell.waitFor("field");
    shell.send("\x1a");
    await shell.waitFor("Stopped");
    shell.send("bg\r");
    await shell.waitFor(/Stopped.*Stopped/s);
    shell.send("fg\r");
    await shell.waitFor("field");
    shell.send("\r");
    await shell.waitFor("ended");
    expect(shell.text().match(/┏/g)).toHaveLength(1);
  });

  it("that only shows something goes on without input, and leaves its last frame once", async () => {
    const program = `const body = new t.Label({ text: "working" }); const screen = new t.Screen({ inline: true, body });
      const done = screen.run(); await sleep(300); body.setText("done"); screen.stop(); await done; screen.stop();
      await new t.Screen({ inline: true, body: new t.Label({ text: "never stopped" }) }).run();`;
    const { lines, status } = await runInPty(`CI=true ${node(program)} </dev/null`).finished();
    expect([status, ...lines]).toEqual([0, "done", "never stopped"]);
  });
});

it.each(["screen.stop(); await done;", 'process.kill(process.pid, "SIGTERM"); await done;'])(
  "a full Screen gives out in order what was printed around a growing panel: %s",
  async (ending) => {
    const program = `const { Markdown } = await import("termstack/documents"); ${SCREEN} const done = screen.run();
      await sleep(100); screen.print("1"); const reply = new Markdown({ streaming: true }); screen.print(reply);
      reply.append("two"); await sleep(50); reply.end(); console.log("3"); ${ending}`;
    expect((await runInPty(node(program)).finished()).lines.slice(0, 3)).toEqual(["1", "two", "3"]);
  },
);

const TOLD = `const alive = setInterval(() => {}, 1000);
  const told = new Promise((done) => process.once("SIGUSR2", done)).then(() => clearInterval(alive));`;

it.each([
  ["a dialog", "", 'new t.Dialog({ prompt: "Delete?", buttons: "yesNo" }).run()', "no"],
  [
    "a select soon after a prompt",
    'await t.cli.prompt({ message: "Name" });',
    't.cli.select({ message: "Delete?", choices: ["yes", "no"] })',
    "no",
  ],
])("an Enter pressed during a task does not answer %s", async (_, before, question, answer) => {
  const run = runInPty(
    node(`${TOLD} ${before} await t.progress.task("Work", () => told); console.log("got", await ${question});`),
  );
  if (before) await run.waitFor("Name").then(() => run.press("enter"));
  await run.waitFor("Work");
  run.press("enter");
  await sleep(50);
  process.kill(run.childPid(), "SIGUSR2");
  await run.waitFor("Delete?");
  run.press("n", "enter");
  expect((await run.finished()).lines.at(-1)).toBe(`got ${answer}`);
});

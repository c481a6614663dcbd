import { PassThrough, Writable } from "node:stream";
import { createTerminal, Panel, Screen, TextInput, TextPanel } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { node, RESTORED, runInPty, sleep } from "../../support/pty.js";
import { running } from "../../support/screens.js";

describe("running", () => {
  const fail = () => {
    throw new Error("broken");
  };

  it.each([
    ["a handler", () => [new Panel(), { x: fail }]],
    ["an async handler", () => [new Panel(), { x: () => sleep(5).then(fail) }]],
    ["a widget's callback", () => [new TextInput({ onChange: async () => fail() })]],
    ["content", (pressed = vi.fn()) => [new Panel({ content: () => pressed.mock.lastCall && fail() }), { x: pressed }]],
  ])("ends with an error in %s, once the terminal is restored", async (_, make) => {
    const [body, keys] = make();
    const { terminal, done } = await running(body, { run: { keys } });
    await terminal.press("x");
    await expect(done).rejects.toThrow("broken");
    expect(await terminal.activeModes()).toEqual([]);
  });

  it("gives Ctrl-C to a binding, in a real terminal too", async () => {
    const shell = runInPty(
      node(`const screen = new t.Screen({ body: new t.TextPanel({ lines: ["up"] }) });
        console.log(await screen.run({ keys: { "ctrl+c": () => screen.stop("bound") } }));`),
    );
    await shell.waitFor("up");
    shell.press("ctrl+c");
    expect(await shell.finished()).toEqual({ status: 0, lines: ["bound"], terminal: RESTORED });
  });

  it("draws once for a burst of changes, and not at all while nothing happens", async () => {
    const content = vi.fn();
    const log = new TextPanel();
    const { terminal } = await running(new Panel({ children: [log, new Panel({ content })] }));
    await terminal.screenText();
    content.mockClear();
    for (let line = 0; line < 100; line++) log.addLine("line");
    await terminal.waitFor("line");
    await sleep(100);
    expect(content).toHaveBeenCalledTimes(1);
  });

  it("draws once for a key", async () => {
    const content = vi.fn();
    const { terminal } = await running(new Panel({ children: [new TextInput(), new Panel({ content })] }));
    await sleep(100);
    content.mockClear();
    await terminal.type("x");
    await terminal.waitFor("x");
    await sleep(100);
    expect(content).toHaveBeenCalledTimes(1);
  });

  it("skips frames on a slow stream, and ends on the latest", async () => {
    const chunks = [];
    let [stalls, resume] = [false, () => {}];
    const write = (chunk, _, done) => {
      chunks.push(String(chunk));
      if (stalls) resume = done;
      else done();
    };
    const terminal = createTerminal({ input: new PassThrough(), output: new Writable({ write }), tty: true, env: {} });
    const log = new TextPanel({ lines: ["start"] });
    const screen = new Screen({ body: log, terminal });
    const done = screen.run();
    await expect.poll(() => chunks.join(""), { timeout: 10_000 }).toContain("start");
    stalls = true;
    chunks.length = 0;
    for (const letter of "ABCDEFG") await sleep(15).then(() => log.setLines([letter.repeat(5)]));
    stalls = false;
    resume();
    await expect.poll(() => chunks.join("")).toContain("GGGGG");
    expect(chunks.filter(Boolean)).toHaveLength(2);
    screen.stop();
    await done;
  });

  it("keeps what is printed meanwhile for afterwards", async () => {
    const onLog = vi.fn();
    const { terminal, screen, done } = await running(new TextPanel({ lines: ["body"] }), { run: { onLog } });
    terminal.output.print("logged");
    expect([await terminal.screenText(), onLog.mock.calls]).toEqual(["body", [["logged\n"]]]);
    screen.stop(7);
    expect([await done, await terminal.screenText()]).toEqual([7, "logged"]);
  });
});

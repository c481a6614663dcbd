import { Panel, PanelSet, Screen } from "termstack";
import { type PaneExit, TerminalPane, type TerminalPaneOptions } from "termstack/pane";
import { createVirtualTerminal } from "termstack/testing";
import { looks } from "termstack/themes";
import { expect, it, vi } from "vitest";
import { isRunning, node, RESTORED, runInPty } from "../support/pty.js";
import { running } from "../support/screens.js";

const PATIENT = { timeout: 20_000, interval: 15 };
/** Prints the id of a grandchild that ignores a hang-up. */
const STUBBORN = "trap '' HUP; sleep 100 & echo pid $!.; wait";

function shellPane(script: string, options: TerminalPaneOptions = {}) {
  const exits: PaneExit[] = [];
  const pane = new TerminalPane({
    command: "sh",
    args: ["-c", script],
    onExit: (exit) => void exits.push(exit),
    ...options,
  });
  const shows = (wanted: string | RegExp) => expect.poll(() => pane.getText(), PATIENT).toMatch(wanted);
  return { pane, exits, shows, ended: () => expect.poll(() => exits.length, PATIENT).toBeGreaterThan(0) };
}

const pidIn = (text: string): number => Number(/pid (\d+)\./.exec(text)?.[1]);
const expectEnded = (pid: number) => expect.poll(() => isRunning(pid), PATIENT).toBe(false);

it("starts at the pane's size, and follows a resize", async () => {
  const { pane, shows } = shellPane("stty size; read _; stty size; read _", { border: {} });
  const { terminal } = await running(pane, { rows: 10, cols: 30 });
  await terminal.waitFor("8 28");
  await terminal.resize(12, 40);
  pane.send("\r");
  await shows("10 38");
});

it("runs a hidden pane at the size that it will have", async () => {
  const { pane, shows } = shellPane("stty size", { name: "a", border: {} });
  await running(new PanelSet({ children: [pane, new Panel({ name: "b" })] }), {
    rows: 10,
    cols: 30,
    screen: { look: looks.crisp },
  });
  await shows("8 26");
});

it("has all the output when it reports the exit, even if the app was busy", async () => {
  const ends: string[] = [];
  const children = Array.from({ length: 8 }, () => {
    const onExit = () => void ends.push(pane.getText().slice(-9));
    const { pane } = shellPane("seq 9000; exit 3", { onExit });
    return pane;
  });
  await running(new Panel({ children }));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250);
  await expect.poll(() => ends, PATIENT).toEqual(children.map(() => "8999\n9000"));
});

it("restarts for new options without reporting an exit, and reports a kill", async () => {
  const { pane, exits, shows, ended } = shellPane('echo "[$WORD]"; read _', { env: { WORD: "one" } });
  await running(pane);
  await shows("[one]");
  pane.setOptions({ env: { WORD: "two" } });
  await shows(/^\[two\]$/);
  pane.kill("SIGTERM");
  await ended();
  expect([exits, pane.pid]).toEqual([[{ code: 143, signal: "SIGTERM" }], undefined]);
});

it("sends a large input to a program that is writing too", async () => {
  const { pane, shows } = shellPane("stty raw -echo; echo ready; head -c 300000; echo; echo end");
  await running(pane);
  await shows("ready");
  pane.send("x".repeat(300_000));
  await shows(/end$/);
});

it("names a missing command", async () => {
  const message = 'Cannot run "no-such-program": no such command on the PATH';
  const body = new TerminalPane({ command: "no-such-program" });
  await expect(new Screen({ body, terminal: createVirtualTerminal() }).run()).rejects.toThrow(message);
  const onError = vi.fn();
  const { terminal } = await running(new TerminalPane({ command: "no-such-program", onError }));
  await terminal.waitFor(message);
  expect(onError).toHaveBeenCalledOnce();
});

it.concurrent.for(["removal", "stop"])("ends the process group on %s", async (cause, { expect }) => {
  const { pane } = shellPane(STUBBORN);
  const body = new Panel({ children: [pane] });
  const screen = new Screen({ body, terminal: createVirtualTerminal() });
  const done = screen.run();
  await expect.poll(() => pidIn(pane.getText()), PATIENT).toBeGreaterThan(0);
  if (cause === "removal") body.removeChild(pane);
  else screen.stop();
  await expect.poll(() => isRunning(pidIn(pane.getText())), PATIENT).toBe(false);
  screen.stop();
  await done;
});

const app = (script: string): string =>
  node(`const { TerminalPane } = await import("termstack/pane");
    const body = new TerminalPane({ command: "sh", args: ["-c", ${JSON.stringify(script)}], onExit: ({ code }) => screen.stop(code) });
    const screen = new t.Screen({ body });
    const keys = { c: () => void setTimeout(() => { throw new Error("crash"); }), s: () => void process.kill(process.pid) };
    console.log("ended with", await screen.run({ keys }));`);

it.each([
  ["a crash", "c", 1],
  ["a signal", "s", 143],
])("ends the process group on %s", async (_cause, key, status) => {
  const shell = runInPty(app(`printf '\\033[6 q'; ${STUBBORN}`));
  await shell.waitFor(/pid \d+\./);
  const pid = pidIn(shell.text());
  shell.send(`\x1d${key}`);
  expect(await shell.finished()).toMatchObject({ status, terminal: RESTORED });
  await expectEnded(pid);
});

it("gives Ctrl-C to the program and not to the app", async () => {
  const shell = runInPty(app("echo ready; exec sleep 100"));
  await shell.waitFor("ready");
  shell.send("\x03");
  expect(await shell.finished()).toMatchObject({ status: 0, lines: ["ended with 130"], terminal: RESTORED });
});

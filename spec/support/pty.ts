import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { spawn } from "@lydell/node-pty";
import { expect, onTestFinished } from "vitest";
import { encodeKey } from "../../src/emulation/encode-key.js";
import { Emulator, type TerminalProfile } from "../../src/testing/emulator.js";

export const sleep = (milliseconds: number) => new Promise((done) => setTimeout(done, milliseconds));

export const ENV = { PATH: process.env.PATH, TERM: "xterm-256color", LANG: "C.UTF-8" };

/** A folder that goes away with the test. It is inside the package, so that `"termstack"` resolves there. */
export function scratchFolder(): string {
  mkdirSync(".scratch", { recursive: true });
  const folder = resolve(mkdtempSync(".scratch/"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes a program that has the toolkit as `t`, and returns its path. */
export function programFile(source: string): string {
  const path = join(scratchFolder(), "program.mjs");
  const prelude =
    'import * as t from "termstack";\nconst sleep = (ms) => new Promise((done) => setTimeout(done, ms));\n';
  writeFileSync(path, prelude + source);
  return path;
}

export const node = (source: string) => `"${process.execPath}" "${programFile(source)}"`;
export const example = (name: string) => `"${process.execPath}" --import tsx scripts/example.mjs ${name}`;

function processes() {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" }).trim().split("\n");
  const rows = table.map((row) => row.trim().split(/\s+/));
  return rows.filter(([, , state]) => state[0] !== "Z").map(([pid, parent]) => ({ pid: +pid, parent: +parent }));
}

export const isRunning = (pid: number) => processes().some((found) => found.pid === pid);

/** A shell in a real pty, with an emulator at the other end. */
export function startShell(args: string[], profile: TerminalProfile & { env?: object } = {}) {
  const { rows = 24, cols = 80 } = profile;
  const pty = spawn("bash", ["--norc", "--noprofile", ...args], {
    rows,
    cols,
    env: { ...ENV, PS1: "$ ", HISTFILE: "", ...profile.env },
  });
  let running = true;
  let raw = "";
  const send = (bytes: string) => running && pty.write(bytes);
  const emulator = new Emulator(profile, send);
  pty.onData((data) => {
    raw += data;
    emulator.write(data);
  });
  const exited = new Promise<void>((done) => pty.onExit(() => done())).then(() => {
    running = false;
  });
  onTestFinished(() => void (running && pty.kill("SIGKILL")));
  const text = () => emulator.lines(true).join("\n");
  return {
    pty,
    emulator,
    exited,
    send,
    text,
    raw: () => raw,
    press: (...keys: string[]) => send(keys.map(encodeKey).join("")),
    waitFor: (wanted: string | RegExp) => expect.poll(text, { timeout: 20_000, interval: 15 }).toMatch(wanted),
    /** The process that the shell is running. */
    childPid: () => processes().find(({ parent }) => parent === pty.pid)?.pid as number,
    resize(newRows: number, newCols: number) {
      emulator.xterm.resize(newCols, newRows);
      pty.resize(newCols, newRows);
    },
  };
}

/** Runs one command in a pty. `finished` then tells how it left the terminal. */
export function runInPty(command: string, profile: TerminalProfile & { env?: object; linger?: number } = {}) {
  const script = [
    "ulimit -c 0; trap : INT QUIT; before=$(stty -g)",
    command,
    "status=$?; after=$(stty -g); stty raw -echo",
    // Whatever can still be read now would have reached the user's shell.
    `IFS= read -r -d '' -t ${(profile.linger ?? 50) / 1000} leaked; stty "$before"`,
    'printf "\\n@@ %s %s %s @@\\n" "$status" "$([ "$before" = "$after" ] && echo same || echo changed)" "$(printf %s "$leaked" | wc -c)"',
    "read -r",
  ];
  const shell = startShell(["-c", script.join("\n")], profile);
  async function finished() {
    await shell.waitFor(/@@ \d.* @@/);
    const [, status, stty, leaked] = /@@ (\d+) (\w+) +(\d+) @@/.exec(shell.text()) ?? [];
    const report = shell.emulator.spans().find((spans) => spans[0]?.text.startsWith("@@"));
    const lines = shell.emulator.lines(true).slice(0, -1);
    return {
      status: Number(status),
      lines: lines.slice(0, lines.findLastIndex(Boolean) + 1),
      terminal: { modes: shell.emulator.modes, stty, leaked: Number(leaked), attr: report?.[0].attr },
    };
  }
  return { ...shell, finished };
}

/** What `finished` reports for a terminal that was given back. */
export const RESTORED = { modes: [], stty: "same", leaked: 0, attr: {} };

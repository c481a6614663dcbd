// Measures whole apps, each in a process of its own.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { type Contest, runtimeOf } from "./contest.js";
import type { AppResult } from "./moves.js";
import { ENV, peakMegabytes } from "./processes.js";
import { figure, median } from "./report.js";

const STARTS = 7;
const WINDOW = { rows: 40, cols: 100 };

/** Runs a program that calls `play`. The file for its result is added to `args`. */
export async function measure(library: string, args: string[]): Promise<AppResult> {
  const folder = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  const file = join(folder, "result.json");
  try {
    const child = spawnSync(runtimeOf(library), [...args, file], { env: ENV, timeout: 240_000 });
    if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
    const fault = `did not finish: ${child.error ?? String(child.stderr).slice(0, 600)}`;
    return { milliseconds: Number.NaN, megabytes: Number.NaN, fault };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From spawning in a pty, whose queries an emulator answers, until the text has come. */
async function start(library: string, args: string[]): Promise<AppResult> {
  const terminal = new xterm.Terminal({ ...WINDOW, logLevel: "off" });
  const began = performance.now();
  const pty = spawn(runtimeOf(library), args, { ...WINDOW, env: ENV });
  const exited = new Promise<void>((resolve) => pty.onExit(() => resolve()));
  terminal.onData((reply) => pty.write(reply));
  const shown = new Promise<true>((resolve) =>
    pty.onData((data) => (data.includes("Hello") ? resolve(true) : terminal.write(data))),
  );
  if (!(await Promise.race([shown, exited]))) throw new Error(`${args.join(" ")} ended without a frame`);
  const result = { milliseconds: performance.now() - began, megabytes: peakMegabytes(pty.pid), fault: undefined };
  pty.kill("SIGKILL");
  await exited;
  return result;
}

/** Starts a program that shows "Hello" several times. */
export async function medianStart(library: string, args: string[]): Promise<AppResult> {
  const results: AppResult[] = [];
  while (results.length < STARTS) results.push(await start(library, args));
  return { ...results[0], milliseconds: median(results.map(({ milliseconds }) => milliseconds)) };
}

export function printResults(contest: Contest<AppResult>): void {
  const format = (value: number) => (value < 1 ? value.toFixed(2) : figure(value));
  contest.print("milliseconds", ({ milliseconds }) => milliseconds, { withLead: true, format });
  contest.print("megabytes", ({ megabytes }) => megabytes);
  contest.printFaults();
}

// Whole apps, each built from a library's own widgets.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import type { AppResult } from "../apps/worker.js";
import { COLS, ROWS, WORKLOADS } from "../apps/workloads.js";
import { adapterOf, Contest, runtimeOf } from "../lib/contest.js";
import { chosen, ENV, inBench, peakMegabytes, type Settings } from "../lib/processes.js";
import { figure, median } from "../lib/report.js";

const LIBRARIES = ["termstack", "termstack@26", "opentui", "pi-tui", "ink"];
const CANNOT: Record<string, string[]> = { ink: ["markdown", "editor"] };
const STARTS = 7;

async function measure(library: string, workload: string): Promise<AppResult> {
  const folder = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  const file = join(folder, "result.json");
  try {
    const args = [inBench("dist/apps/worker.js"), adapterOf(library), workload, file];
    const child = spawnSync(runtimeOf(library), args, { env: ENV, timeout: 240_000 });
    if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
    const fault = `did not finish: ${child.error ?? String(child.stderr).slice(0, 600)}`;
    return { milliseconds: Number.NaN, megabytes: Number.NaN, fault };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From spawning in a pty, whose queries an emulator answers, until the text has come. */
async function start(library: string): Promise<AppResult> {
  const terminal = new xterm.Terminal({ rows: ROWS, cols: COLS, logLevel: "off" });
  const began = performance.now();
  const program = inBench(`dist/apps/start/${adapterOf(library)}.js`);
  const pty = spawn(runtimeOf(library), [program], { rows: ROWS, cols: COLS, env: ENV });
  const exited = new Promise<void>((resolve) => pty.onExit(() => resolve()));
  terminal.onData((reply) => pty.write(reply));
  const shown = new Promise<true>((resolve) =>
    pty.onData((data) => (data.includes("Hello") ? resolve(true) : terminal.write(data))),
  );
  if (!(await Promise.race([shown, exited]))) throw new Error(`${program} ended without a frame`);
  const result = { milliseconds: performance.now() - began, megabytes: peakMegabytes(pty.pid), fault: undefined };
  pty.kill("SIGKILL");
  await exited;
  return result;
}

async function medianStart(library: string): Promise<AppResult> {
  const results: AppResult[] = [];
  while (results.length < STARTS) results.push(await start(library));
  return { ...results[0], milliseconds: median(results.map(({ milliseconds }) => milliseconds)) };
}

export async function run(settings: Settings): Promise<void> {
  const workloads = chosen([...Object.keys(WORKLOADS), "start"], settings);
  const contest = new Contest<AppResult>(chosen(LIBRARIES, settings), workloads);
  await contest.run(settings.rounds, (library, workload) => {
    if (workload === "start") return medianStart(library);
    return CANNOT[library]?.includes(WORKLOADS[workload].app) ? undefined : measure(library, workload);
  });
  const format = (value: number) => (value < 1 ? value.toFixed(2) : figure(value));
  contest.print("milliseconds", ({ milliseconds }) => milliseconds, { withLead: true, format });
  contest.print("megabytes", ({ megabytes }) => megabytes);
  contest.printFaults();
}

// A pane under a flood, in a real pty: the latency of a key in another widget, memory, and throughput beside tmux's.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import { ENV, inBench, type Settings } from "../lib/processes.js";
import { figure, median, printTable, quantile } from "../lib/report.js";

const FLOOD_SECONDS = 12;
const MEGABYTES = 4;
/** The milliseconds for which the start mark shows before the output scrolls it away. */
const PAUSE = 100;
const LOADS = { "`yes`": "yes", "lines of 80 columns": `yes ${"0123456789".repeat(8)}` };
/** The field shows the last of these that was typed. No other text on the screen has them. */
const KEYS = "αβγδεζηθ";

const APP = `import { Panel, Screen, TextInput } from "termstack";
  import { TerminalPane } from "termstack/pane";
  const field = new TextInput({ placeholder: "ready", onChange: (text) => field.setValue(text.slice(-1)) });
  const pane = new TerminalPane({ command: "sh", args: ["-c", process.argv[1]] });
  await new Screen({ body: new Panel({ children: [field, pane] }) }).run();`;

function inPty(file: string, args: string[]) {
  const pty = spawn(file, args, { rows: 50, cols: 200, env: ENV, cwd: inBench(".") });
  const exited = new Promise((resolve) => pty.onExit(resolve));
  const shows = (text: string) =>
    new Promise<number>((resolve) => {
      let tail = "";
      const listener = pty.onData((data) => {
        tail = tail.slice(-text.length) + data;
        if (!tail.includes(text)) return;
        listener.dispose();
        resolve(performance.now());
      });
    });
  return { pty, exited, shows };
}

const inPane = (script: string) => inPty(process.execPath, ["--input-type=module", "-e", APP, script]);
const TMUX = ["-L", `termstack-bench-${process.pid}`, "-f", "/dev/null"];
const inTmux = (script: string) => inPty("tmux", [...TMUX, "new-session", script]);

const residentMegabytes = (pid: number): number =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

async function measureFlood(): Promise<void> {
  const { pty, exited, shows } = inPane("yes");
  await shows("ready");
  const latencies: number[] = [];
  const memory: number[] = [];
  for (let third = 0; third < 3; third++) {
    for (const end = performance.now() + (FLOOD_SECONDS * 1000) / 3; performance.now() < end; await sleep(25)) {
      const key = KEYS[latencies.length % KEYS.length];
      const [start, shown] = [performance.now(), shows(key)];
      pty.write(key);
      latencies.push((await shown) - start);
    }
    memory.push(residentMegabytes(pty.pid));
  }
  pty.kill();
  await exited;
  printTable([
    ["under `yes`", "figures"],
    [
      "key to frame in ms: median, 99th percentile, worst",
      [0.5, 0.99, 1].map((q) => figure(quantile(latencies, q))).join(", "),
    ],
    [`resident MB after each third of ${FLOOD_SECONDS} s`, memory.map(figure).join(", ")],
  ]);
}

/** Megabytes a second, from the start of the output until its last line has been drawn. */
async function throughput(host: typeof inPane, load: string): Promise<number> {
  const { pty, exited, shows } = host(
    `sleep 0.3; echo GO; sleep ${PAUSE / 1000}; ${load} | head -c ${MEGABYTES}000000; echo END; sleep 60`,
  );
  const [start, end] = await Promise.all([shows("GO"), shows("END")]);
  if (host === inTmux) spawnSync("tmux", [...TMUX, "kill-server"], { env: ENV });
  else pty.kill();
  await exited;
  return MEGABYTES / ((end - start - PAUSE) / 1000);
}

export async function run({ rounds }: Settings): Promise<void> {
  await measureFlood();
  const hasTmux = spawnSync("tmux", ["-V"]).status === 0;
  const rows = [["MB/s", "pane", "tmux"]];
  for (const [name, load] of Object.entries(LOADS)) {
    const [pane, tmux]: number[][] = [[], []];
    for (let round = 0; round < rounds; round++) {
      pane.push(await throughput(inPane, load));
      if (hasTmux) tmux.push(await throughput(inTmux, load));
    }
    rows.push([name, figure(median(pane)), hasTmux ? figure(median(tmux)) : "-"]);
  }
  printTable(rows);
}

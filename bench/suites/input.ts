// How soon the toolkit reacts: to a key through a real pty, to a large paste, and in large prompts and busy tasks.
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import { cli, createTerminal, List, progress, Screen } from "termstack";
import { seeded, times, words } from "../lib/content.js";
import { ENV, inFreshProcess, type Settings } from "../lib/processes.js";
import { figure, median, printTable, quantile } from "../lib/report.js";
import { milliseconds } from "../lib/screens.js";
import { fakeStreams } from "../lib/streams.js";

export async function showList(): Promise<void> {
  const pick = seeded(5);
  const screen = new Screen({ body: new List({ border: {}, items: times(10_000, () => words(pick, 150)) }) });
  await screen.run({ keys: { q: () => screen.stop() } });
}

/** From writing a key to the first bytes of its frame, in microseconds. */
async function keyLatencies(): Promise<number[]> {
  const program = `await (await import(${JSON.stringify(import.meta.url)})).showList()`;
  const pty = spawn(process.execPath, ["--input-type=module", "-e", program], { rows: 50, cols: 200, env: ENV });
  let onData = (_data: string) => {};
  pty.onData((data) => onData(data));
  const output = (sign: string) =>
    new Promise<void>((resolve) => {
      onData = (data) => data.includes(sign) && resolve();
    });
  await output("┗");
  const latencies: number[] = [];
  for (let key = 0; key < 300; key++) {
    // A held key repeats about this often.
    await sleep(30);
    const start = performance.now();
    pty.write("\x1b[B");
    await output("");
    latencies.push((performance.now() - start) * 1000);
  }
  pty.write("q");
  await new Promise((resolve) => pty.onExit(resolve));
  return latencies;
}

export async function timeReactions(): Promise<number[]> {
  let onFrame = (_frame: string) => {};
  const { stdin, stdout } = fakeStreams(50, 200, (chunk) => onFrame(String(chunk)));
  const frameWith = (sign: string) =>
    new Promise<void>((resolve) => {
      onFrame = (frame) => frame.includes(sign) && resolve();
    });
  const terminal = createTerminal({ input: stdin, output: stdout });
  await terminal.initialize({ queryTimeout: 0 });

  const paste = Buffer.from(`\x1b[200~${"A line, 日本語.\r\n".repeat(500_000)}\x1b[201~`);
  const pasting = await milliseconds(() => {
    for (let at = 0; at < paste.length; at += 4096) stdin.push(paste.subarray(at, at + 4096));
    return terminal.input.read();
  });
  const updating = await milliseconds(() =>
    progress.task(
      "Counting",
      (task) => {
        for (let value = 0; value < 1e6; value++) task.update({ value, total: 1e6 });
      },
      { terminal },
    ),
  );
  const choices = times(100_000, (index) => `Choice number ${index}`);
  const opening = await milliseconds(() =>
    Promise.race([frameWith("filter"), cli.select({ message: "Which?", choices, terminal })]),
  );
  const filtering = await milliseconds(() => Promise.all([frameWith("9"), terminal.input.push("9")]));
  await terminal.shutdown();
  return [paste.length / 1000 / pasting, updating, opening, filtering];
}

export async function run({ rounds }: Settings): Promise<void> {
  const latencies = await keyLatencies();
  const runs = times(rounds, () => inFreshProcess<number[]>(import.meta.url, "timeReactions"));
  const [paste, updating, opening, filtering] = times(4, (column) => figure(median(runs.map((run) => run[column]))));
  printTable([
    ["reaction", "result"],
    [
      "a key to its frame through a pty, median and 99th percentile",
      `${figure(median(latencies))} and ${figure(quantile(latencies, 0.99))} µs`,
    ],
    ["scanning a paste of 10 MB, in chunks of 4 KiB", `${paste} MB/s`],
    ["a million `task.update` calls", `${updating} ms`],
    ["opening a select of 100,000 choices", `${opening} ms`],
    ["its first filter key, which also indexes the labels", `${filtering} ms`],
  ]);
}

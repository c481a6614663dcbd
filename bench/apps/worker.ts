// Runs one library on one workload, and leaves an `AppResult` in the file that it is given.
import { openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { peakMegabytes } from "../lib/processes.js";
import { median } from "../lib/report.js";
import { fakeStreams } from "../lib/streams.js";
import { COLS, ROWS, WORKLOADS } from "./workloads.js";

export interface AppResult {
  milliseconds: number;
  megabytes: number;
  fault: string | undefined;
}

/** Longer than any library's throttle, and about as often as a held key repeats. */
const KEY_GAP = 30;

const [library, name, file] = process.argv.slice(2);
const workload = WORKLOADS[name];
const output = openSync(`${file}.bytes`, "w");
let written: Buffer[] = [];
let onWrite = (_bytes: Buffer) => {};
const streams = fakeStreams(ROWS, COLS, (chunk) => {
  written.push(Buffer.from(chunk));
  onWrite(written[written.length - 1]);
});
const typed = (key: string) =>
  new Promise<void>((resolve) => {
    onWrite = (bytes) => bytes.includes(key) && resolve();
    streams.stdin.push(key);
  });

const moves = await workload.start((await import(`./adapters/${library}.js`)).apps, streams);
await sleep(1500);
const spans: number[] = [];
/** How many bytes had been written after each step. They wait in a file, so that they count for nobody's memory. */
const ends: number[] = [];
const widths: number[] = [];
for (const { run, key } of moves) {
  if (key) await sleep(KEY_GAP);
  const start = performance.now();
  await (key ? typed(key) : run?.());
  spans.push(performance.now() - start);
  await setImmediate();
  ends.push((ends.at(-1) ?? 0) + writeSync(output, Buffer.concat(written)));
  widths.push(streams.stdout.columns);
  written = [];
}
const megabytes = peakMegabytes();

async function firstFault(): Promise<string | undefined> {
  const { Terminal } = (await import("@xterm/headless")).default;
  const terminal = new Terminal({ rows: ROWS, cols: COLS, allowProposedApi: true, convertEol: true, logLevel: "off" });
  const bytes = readFileSync(`${file}.bytes`);
  for (const [index, move] of moves.entries()) {
    terminal.resize(widths[index], ROWS);
    await new Promise<void>((resolve) => terminal.write(bytes.subarray(ends[index - 1] ?? 0, ends[index]), resolve));
    const buffer = terminal.buffer.active;
    const rows = Array.from(
      { length: ROWS },
      (_, y) => buffer.getLine(buffer.baseY + y)?.translateToString(true, 0, widths[index]) ?? "",
    );
    if (!move.isRight(rows)) return `wrong screen after step ${index}:\n${rows.join("\n").trimEnd()}`;
  }
  return undefined;
}

const total = spans.reduce((sum, span) => sum + span);
const milliseconds = workload.isTotal ? total : median(spans.slice(spans.length / 3));
writeFileSync(file, JSON.stringify({ milliseconds, megabytes, fault: await firstFault() } satisfies AppResult));
process.exit(0);

// Times the steps of an app on fake streams, and then checks the screen after each step.
import { openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { peakMegabytes } from "./processes.js";
import { median } from "./report.js";
import { fakeStreams } from "./streams.js";

export interface AppResult {
  milliseconds: number;
  megabytes: number;
  fault: string | undefined;
}

export interface Streams {
  stdout: NodeJS.WriteStream;
  stdin: NodeJS.ReadStream;
}

/** A step, and whether a screen is right after it. Without `run`, `key` is typed and the step lasts until it shows. */
export interface Move {
  run?(): unknown;
  key?: string;
  isRight(rows: string[]): boolean;
}

export interface Script {
  rows: number;
  cols: number;
  /** Whether the steps are summed. Otherwise the first third warms up, and the median of the rest counts. */
  isTotal?: boolean;
  start(streams: Streams): Promise<Move[]>;
}

/** Longer than any library's throttle, and about as often as a held key repeats. */
const KEY_GAP = 30;

/** Leaves an `AppResult` in `file`, and ends the process. */
export async function play(file: string, { rows, cols, isTotal, start }: Script): Promise<never> {
  const output = openSync(`${file}.bytes`, "w");
  let written: Buffer[] = [];
  let onWrite = (_bytes: Buffer) => {};
  const streams = fakeStreams(rows, cols, (chunk) => {
    written.push(Buffer.from(chunk));
    onWrite(written[written.length - 1]);
  });
  const typed = (key: string) =>
    new Promise<void>((resolve) => {
      onWrite = (bytes) => bytes.includes(key) && resolve();
      streams.stdin.push(key);
    });

  const moves = await start(streams);
  await sleep(1500);
  const spans: number[] = [];
  /** How many bytes had been written after each step. They wait in a file, so that they count for nobody's memory. */
  const ends: number[] = [];
  const widths: number[] = [];
  for (const { run, key } of moves) {
    if (key) await sleep(KEY_GAP);
    const began = performance.now();
    await (key ? typed(key) : run?.());
    spans.push(performance.now() - began);
    await setImmediate();
    ends.push((ends.at(-1) ?? 0) + writeSync(output, Buffer.concat(written)));
    widths.push(streams.stdout.columns);
    written = [];
  }
  const megabytes = peakMegabytes();

  async function firstFault(): Promise<string | undefined> {
    const { Terminal } = (await import("@xterm/headless")).default;
    const terminal = new Terminal({ rows, cols, allowProposedApi: true, convertEol: true, logLevel: "off" });
    const bytes = readFileSync(`${file}.bytes`);
    for (const [index, move] of moves.entries()) {
      terminal.resize(widths[index], rows);
      await new Promise<void>((resolve) => terminal.write(bytes.subarray(ends[index - 1] ?? 0, ends[index]), resolve));
      const buffer = terminal.buffer.active;
      const shown = Array.from(
        { length: rows },
        (_, y) => buffer.getLine(buffer.baseY + y)?.translateToString(true, 0, widths[index]) ?? "",
      );
      if (!move.isRight(shown)) return `wrong screen after step ${index}:\n${shown.join("\n").trimEnd()}`;
    }
    return undefined;
  }

  const total = spans.reduce((sum, span) => sum + span);
  const milliseconds = isTotal ? total : median(spans.slice(spans.length / 3));
  writeFileSync(file, JSON.stringify({ milliseconds, megabytes, fault: await firstFault() } satisfies AppResult));
  process.exit(0);
}

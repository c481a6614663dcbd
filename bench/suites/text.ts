// Measuring, wrapping, slicing and colouring one line, against the usual packages.
import { CJK, oneOf, type Pick, seeded, times, words, ZWJ } from "../lib/content.js";
import { inFreshProcess, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";

const ascii = (pick: Pick, width: number) => words(pick, width).padEnd(width, ".");

/** Every line is 80 columns wide. */
const LINES: Record<string, (pick: Pick) => string> = {
  ASCII: (pick) => ascii(pick, 80),
  coloured: (pick) => times(4, () => `\x1b[38;5;${16 + pick(216)}m${ascii(pick, 19)}\x1b[39m `).join(""),
  CJK: (pick) => times(40, () => oneOf(pick, CJK)).join(""),
  ZWJ: (pick) => times(8, () => `${oneOf(pick, ZWJ)} ${ascii(pick, 6)} `).join(""),
};

type Work = (line: string) => unknown;

const ours = () => import("termstack");

const LINE_CASES: Record<string, () => Promise<Work>> = {
  "text.width": () => ours().then(({ text }) => text.width),
  "fast-string-width": () => import("fast-string-width").then(({ default: width }) => width),
  "string-width": () => import("string-width").then(({ default: width }) => width),
  "text.wrap": () =>
    ours().then(
      ({ text }) =>
        (line) =>
          text.wrap(line, 40),
    ),
  "wrap-ansi": () =>
    import("wrap-ansi").then(
      ({ default: wrap }) =>
        (line) =>
          wrap(line, 40, { hard: true }),
    ),
  "text.subColumns": () =>
    ours().then(
      ({ text }) =>
        (line) =>
          text.subColumns(line, 21, 60),
    ),
  "slice-ansi": () =>
    import("slice-ansi").then(
      ({ default: slice }) =>
        (line) =>
          slice(line, 20, 60),
    ),
};

const kept: unknown[] = new Array(256);

function nanoseconds(work: Work, make: (pick: Pick) => string): number {
  // By way of JSON, so that the strings are flat.
  const inputs: string[] = JSON.parse(JSON.stringify(times(1024, (seed) => make(seeded(seed)))));
  const spin = (milliseconds: number) => {
    const start = performance.now();
    let calls = 0;
    while (performance.now() - start < milliseconds)
      for (const end = calls + 256; calls < end; calls++) kept[calls & 255] = work(inputs[calls & 1023]);
    return ((performance.now() - start) * 1e6) / calls;
  };
  spin(50);
  return spin(100);
}

export async function timeLines(name: string): Promise<number[]> {
  const work = await LINE_CASES[name]();
  return Object.entries(LINES).map(([kind, make]) => {
    if (name.endsWith("width") && work(make(seeded(1))) !== 80) throw new Error(`${name} mismeasures ${kind}`);
    return nanoseconds(work, make);
  });
}

export async function timeStyles(name: string): Promise<number[]> {
  const style = name === "chalk" ? (await import("chalk")).default : (await ours()).style;
  if (!style.red("x").includes("\x1b[")) throw new Error("Colour is off");
  const works: Work[] = [
    (label) => style.red(label),
    (label) => style.bold.red(label),
    (label) => style.red(`a ${style.green(label)} b`),
  ];
  return works.map((work) => nanoseconds(work, (pick) => ascii(pick, 16)));
}

export function run({ rounds }: Settings): void {
  const report = (header: string[], timer: string, names: string[]) => {
    const runs = times(rounds, () => names.map((name) => inFreshProcess<number[]>(import.meta.url, timer, name)));
    const rows = names.map((name, row) => [
      name,
      ...times(header.length - 1, (column) => figure(median(runs.map((run) => run[row][column])))),
    ]);
    printTable([header, ...rows]);
  };
  report(["ns a line", ...Object.keys(LINES)], "timeLines", Object.keys(LINE_CASES));
  report(["ns a call", "red", "bold and red", "nested"], "timeStyles", ["style", "chalk"]);
}

// How cost and memory grow: with cells, with rows, with text, and over time.
import { List, Panel, parseAnsi, Table, TextPanel, text, type View } from "termstack";
import { CJK, oneOf, seeded, times, words, ZWJ } from "../lib/content.js";
import { inFreshProcess, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";
import { microseconds, screenOf } from "../lib/screens.js";

export function timeCells(rows: number, cols: number): number {
  const pick = seeded(1);
  const lines = times(rows + 1, () => words(pick, cols).padEnd(cols, "."));
  let frame = 0;
  const content = (view: View) => {
    for (let row = 0; row < rows; row++) view.text(row + 1, 1, lines[row], { fg: 16 + ((frame + 2 * row) % 211) });
  };
  const { screen } = screenOf(new Panel({ content }), rows, cols);
  return microseconds(500, (index) => {
    frame = index;
    screen.render();
  });
}

interface Subject {
  widget: Panel;
  show(index: number): void;
  append(line: string): void;
}

function textPanel(lines: string[], lineFormatter: "truncate" | "wordWrap"): Subject {
  const widget = new TextPanel({ lines, lineFormatter, scrollbar: true });
  return { widget, show: (index) => widget.setHighlight(index, true), append: (line) => widget.addLine(line, true) };
}

function table(lines: string[], sorted: boolean): Subject {
  const pick = seeded(2);
  const rowOf = (line: string) => ({ line, size: pick(1e9) });
  const widget = new Table({
    rows: lines.map(rowOf),
    columns: [
      { title: "Size", value: "size", align: "right" },
      { title: "Text", value: "line", weight: 1 },
    ],
    sort: sorted ? { column: 0 } : undefined,
    scrollbar: true,
  });
  return { widget, show: (index) => widget.select(index), append: (line) => widget.addRow(rowOf(line)) };
}

const WIDGETS: Record<string, (lines: string[]) => Subject> = {
  TextPanel: (lines) => textPanel(lines, "truncate"),
  "TextPanel, wrapping": (lines) => textPanel(lines, "wordWrap"),
  List(items) {
    const widget = new List({ items, scrollbar: true });
    return { widget, show: (index) => widget.select(index), append: (line) => widget.addItem(line) };
  },
  Table: (lines) => table(lines, false),
  "Table, sorted": (lines) => table(lines, true),
};

/** A frame after a scroll, after an append, and after a resize. */
export function timeRows(name: string, count: number): number[] {
  const pick = seeded(3);
  const texts = times(997, () => words(pick, 60 + pick(240)));
  const { widget, show, append } = WIDGETS[name](times(count, (index) => texts[index % texts.length]));
  const { screen, stdout } = screenOf(widget);
  const changes = [
    (index: number) => show(count / 2 + (index % 400)),
    (index: number) => append(texts[index % texts.length]),
    (index: number) => Object.assign(stdout, { columns: 180 + (index % 20) }),
  ];
  return changes.map((change) =>
    microseconds(400, (index) => {
      change(index);
      screen.render();
    }),
  );
}

/** The megabytes in use after 10,000 frames of ever-new colours, links and clusters, and after 100,000. */
export async function weighFrames(): Promise<number[]> {
  let serial = 0;
  const body = new Panel({
    content(view) {
      for (let row = 1; row <= 10; row++, serial++) {
        const cluster = String.fromCodePoint(0x4e00 + (serial % 20_000), 0x300 + (Math.floor(serial / 20_000) % 100));
        view.text(row, 1, `${cluster} ${serial}`, {
          fg: [serial >> 16, (serial >> 8) & 255, serial & 255],
          link: `https://example.com/${serial}`,
        });
      }
    },
  });
  const { screen } = screenOf(body);
  const weights: number[] = [];
  for (let frame = 1; frame <= 100_000; frame++) {
    screen.render();
    if (frame % 100 === 0) await new Promise(setImmediate);
    if (frame !== 10_000 && frame !== 100_000) continue;
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 50));
    const { heapUsed, external } = process.memoryUsage();
    weights.push((heapUsed + external) / 1e6);
  }
  return weights;
}

const TEXT_CALLS: Record<string, (sample: string) => unknown> = {
  "text.width": text.width,
  "text.wrap": (sample) => text.wrap(sample, 80),
  "text.truncate": (sample) => text.truncate(sample, 80, { type: "left" }),
  parseAnsi,
};

/** Mixed, styled text, and one cluster of combining marks. */
export function timeText(name: string, length: number): number[] {
  const pick = seeded(4);
  const mixed = times(
    50,
    () => `\x1b[3${pick(8)}m${words(pick, 30)}\x1b[39m ${oneOf(pick, CJK)}${oneOf(pick, ZWJ)} `,
  ).join("");
  return [mixed, "\u0301"].map((unit) => {
    const sample = Buffer.from(`e${unit.repeat(length / unit.length)}`).toString();
    return microseconds(3, () => TEXT_CALLS[name](sample)) / 1000;
  });
}

export function run({ rounds }: Settings): void {
  const measure = (name: string, ...args: unknown[]) => {
    const runs = times(rounds, () => [inFreshProcess<number | number[]>(import.meta.url, name, ...args)].flat());
    return runs[0].map((_, column) => median(runs.map((run) => run[column])));
  };
  const pairs = (small: number[], large: number[]) =>
    small.map((value, at) => `${figure(value)} → ${figure(large[at])} (${(large[at] / value).toFixed(1)}x)`);
  printTable([
    ["µs a frame, 1,000 → 1,000,000 rows", "scroll", "append", "resize"],
    ...Object.keys(WIDGETS).map((name) => [
      name,
      ...pairs(measure("timeRows", name, 1e3), measure("timeRows", name, 1e6)),
    ]),
  ]);
  printTable([
    ["ms, 1 → 10 million characters", "mixed text", "one cluster"],
    ...Object.keys(TEXT_CALLS).map((name) => [
      name,
      ...pairs(measure("timeText", name, 1e6), measure("timeText", name, 1e7)),
    ]),
  ]);
  const [early, late] = measure("weighFrames");
  printTable([
    ["growth", "result"],
    [
      "µs a frame with every cell changed, 10,000 → 100,000 cells",
      ...pairs(measure("timeCells", 50, 200), measure("timeCells", 160, 625)),
    ],
    ["MB in use, 10,000 → 100,000 frames of new colours, links and clusters", ...pairs([early], [late])],
  ]);
}

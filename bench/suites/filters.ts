// How long the user waits for a key while many rows are filtered, or a large folder is read.
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { FilePicker, List, type Panel, Table, Tree } from "termstack";
import { seeded, times, words } from "../lib/content.js";
import { inFreshProcess, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";
import { milliseconds, screenOf } from "../lib/screens.js";

const COUNT = 100_000;
const QUERIES = ["c", "ca", "cac", "cach", "cache", "cache9", "cache", "cach", "", "9"];

const WIDGETS: Record<string, (names: string[]) => Panel<{ filter?: string | undefined }>> = {
  List: (items) => new List({ items, filter: "" }),
  Table: (names) =>
    new Table({
      columns: [
        { title: "Name", value: "name", weight: 1 },
        { title: "Size", value: "size", width: 8 },
      ],
      rows: names.map((name, size) => ({ name, size })),
      filter: "",
    }),
  Tree: (roots) => new Tree({ roots, children: () => undefined, filter: "" }),
};

/** The milliseconds from each change of the query to the end of its frame. */
export async function timeFilter(name: string): Promise<number[]> {
  const pick = seeded(9);
  const widget = WIDGETS[name](times(COUNT, (index) => `src/${words(pick, 30)}/${index}.ts`));
  const { screen } = screenOf(widget);
  screen.render();
  const spans: number[] = [];
  for (const filter of QUERIES) {
    await sleep(100);
    spans.push(
      await milliseconds(() => {
        widget.setOptions({ filter });
        screen.render();
      }),
    );
  }
  return spans;
}

/** The milliseconds of each turn of the event loop until a FilePicker has read the folder. */
export async function timeFolder(directory: string): Promise<number[]> {
  const picker = new FilePicker({ directory });
  const { screen } = screenOf(picker);
  const spans = [await milliseconds(() => screen.render())];
  while (picker.getValue() === directory) spans.push(await milliseconds(() => setImmediate()));
  return spans;
}

export function run({ rounds }: Settings): void {
  const row = (title: string, job: string, argument: string) => {
    const runs = times(rounds, () => inFreshProcess<number[]>(import.meta.url, job, argument));
    return [title, figure(median(runs.flat())), figure(median(runs.map((spans) => Math.max(...spans))))];
  };
  const folder = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  try {
    for (let index = 0; index < COUNT; index++) closeSync(openSync(join(folder, `file-${index}.txt`), "w"));
    printTable([
      ["100,000 rows", "median ms", "slowest ms"],
      ...Object.keys(WIDGETS).map((name) => row(`a key in the filter of a ${name}`, "timeFilter", name)),
      row("a pause while a FilePicker reads", "timeFolder", folder),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

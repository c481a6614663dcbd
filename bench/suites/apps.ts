// Whole apps, each built from a library's own widgets.
import { WORKLOADS } from "../apps/workloads.js";
import { measure, medianStart, printResults } from "../lib/apps.js";
import { adapterOf, Contest } from "../lib/contest.js";
import type { AppResult } from "../lib/moves.js";
import { chosen, inBench, type Settings } from "../lib/processes.js";

const LIBRARIES = ["termstack", "termstack@26", "opentui", "pi-tui", "ink"];
const CANNOT: Record<string, string[]> = { ink: ["markdown", "editor"] };

export async function run(settings: Settings): Promise<void> {
  const workloads = chosen([...Object.keys(WORKLOADS), "start"], settings);
  const contest = new Contest<AppResult>(chosen(LIBRARIES, settings), workloads);
  await contest.run(settings.rounds, (library, workload) => {
    if (workload === "start") return medianStart(library, [inBench(`dist/apps/start/${adapterOf(library)}.js`)]);
    if (CANNOT[library]?.includes(WORKLOADS[workload].app)) return undefined;
    return measure(library, [inBench("dist/apps/worker.js"), adapterOf(library), workload]);
  });
  printResults(contest);
}

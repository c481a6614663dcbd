// The same React apps on ink and on termstack/react, on the same Node.
import { measure, medianStart, printResults } from "../lib/apps.js";
import { adapterOf, Contest } from "../lib/contest.js";
import type { AppResult } from "../lib/moves.js";
import { chosen, inBench, type Settings } from "../lib/processes.js";
import { WORKLOADS } from "../react/workloads.js";

const LIBRARIES = ["termstack@26", "ink"];

export async function run(settings: Settings): Promise<void> {
  const workloads = chosen([...Object.keys(WORKLOADS), "start"], settings);
  const contest = new Contest<AppResult>(chosen(LIBRARIES, settings), workloads);
  await contest.run(settings.rounds, (library, workload) =>
    workload === "start"
      ? medianStart(library, [inBench("dist/react/start.js"), adapterOf(library)])
      : measure(library, [inBench("dist/react/worker.js"), adapterOf(library), workload]),
  );
  printResults(contest);
}

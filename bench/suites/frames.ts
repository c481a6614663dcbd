// Time, bytes and memory for a frame of 200 x 50, in each library.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Timing } from "../frames/scene.js";
import { splitFrames, verify } from "../frames/verify.js";
import { WORKLOADS, type Workload } from "../frames/workloads.js";
import { adapterOf, Contest, runtimeOf } from "../lib/contest.js";
import { chosen, ENV, inBench, type Settings } from "../lib/processes.js";
import { median } from "../lib/report.js";

const LIBRARIES = [
  "termstack",
  "termstack@26",
  "opentui",
  "opentui-buffer",
  "pi-tui",
  "blessed",
  "terminal-kit",
  "ink",
  "ncurses",
];
const CANNOT: Record<string, string[]> = { blessed: ["truecolor"], ncurses: ["truecolor", "clusters"] };

interface Result {
  microseconds: number;
  bytes: number;
  megabytes: number;
  fault: string | undefined;
}

async function measure(library: string, workload: Workload): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  try {
    const env = workload === "truecolor" ? { ...ENV, COLORTERM: "truecolor", FORCE_COLOR: "3" } : ENV;
    const args = [inBench("dist/frames/worker.js"), adapterOf(library), workload, folder];
    const child = spawnSync(runtimeOf(library), args, {
      env,
      stdio: ["ignore", "ignore", "pipe"],
      timeout: 120_000,
    });
    if (!existsSync(`${folder}/timing.json`))
      return {
        microseconds: Number.NaN,
        bytes: Number.NaN,
        megabytes: Number.NaN,
        fault: `did not finish: ${child.error ?? String(child.stderr).slice(0, 600)}`,
      };
    const { warmup, microseconds, lateBytes, megabytes }: Timing = JSON.parse(
      readFileSync(`${folder}/timing.json`, "utf8"),
    );
    const frames = splitFrames(readFileSync(`${folder}/output`));
    const sizes = frames.slice(1 + warmup).map(({ length }) => length);
    let fault: string | undefined;
    if (sizes.length !== microseconds.length) fault = "not every frame was recorded";
    else if (lateBytes > 0) fault = "bytes were written after the clock stopped";
    else if (workload !== "idle" && sizes.includes(0)) fault = "a changed frame wrote nothing";
    else fault = await verify(workload, frames, library !== "ncurses");
    return { microseconds: median(microseconds), bytes: median(sizes), megabytes, fault };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const hasNcurses = () => spawnSync("cc", ["-E", "-"], { input: "#include <curses.h>" }).status === 0;

export async function run(settings: Settings): Promise<void> {
  const libraries = chosen(LIBRARIES, settings).filter((name) => name !== "ncurses" || hasNcurses());
  const contest = new Contest<Result>(libraries, chosen(WORKLOADS, settings));
  await contest.run(settings.rounds, (library, workload) =>
    CANNOT[library]?.includes(workload) ? undefined : measure(library, workload as Workload),
  );
  contest.print("microseconds", ({ microseconds }) => microseconds, { withLead: true });
  contest.print("bytes", ({ bytes }) => bytes, { format: (bytes) => bytes.toLocaleString("en-US") });
  contest.print("megabytes", ({ megabytes }) => megabytes);
  contest.printFaults();
}

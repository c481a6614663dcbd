// Time, bytes and memory for a frame of 200 x 50, in each library.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Timing } from "../frames/scene.js";
import { splitFrames, verify } from "../frames/verify.js";
import { WORKLOADS, type Workload } from "../frames/workloads.js";
import { chosen, ENV, inBench, RUNTIMES, type Runtime, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";

/** Each library runs where it is fastest, or where it has to. */
const LIBRARIES: Record<string, { runtime: Runtime; cannot?: Workload[] }> = {
  termstack: { runtime: "node" },
  opentui: { runtime: "bun" },
  "opentui-buffer": { runtime: "bun" },
  "pi-tui": { runtime: "node" },
  blessed: { runtime: "node", cannot: ["truecolor"] },
  "terminal-kit": { runtime: "node" },
  ink: { runtime: "node26" },
  ncurses: { runtime: "node", cannot: ["truecolor", "clusters"] },
};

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
    const args = [inBench("dist/frames/worker.js"), library, workload, folder];
    const child = spawnSync(RUNTIMES[LIBRARIES[library].runtime], args, {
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
    const { warmup, microseconds, lateBytes, peakKilobytes }: Timing = JSON.parse(
      readFileSync(`${folder}/timing.json`, "utf8"),
    );
    const frames = splitFrames(readFileSync(`${folder}/output`));
    const sizes = frames.slice(1 + warmup).map(({ length }) => length);
    let fault: string | undefined;
    if (sizes.length !== microseconds.length) fault = "not every frame was recorded";
    else if (lateBytes > 0) fault = "bytes were written after the clock stopped";
    else if (workload !== "idle" && sizes.includes(0)) fault = "a changed frame wrote nothing";
    else fault = await verify(workload, frames, library !== "ncurses");
    return { microseconds: median(microseconds), bytes: median(sizes), megabytes: peakKilobytes / 1024, fault };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const hasNcurses = () => spawnSync("cc", ["-E", "-"], { input: "#include <curses.h>" }).status === 0;

export async function run(settings: Settings): Promise<void> {
  const libraries = chosen(Object.keys(LIBRARIES), settings).filter((name) => name !== "ncurses" || hasNcurses());
  const workloads = chosen(WORKLOADS, settings);
  const results = new Map<string, Result[]>();
  const resultsOf = (library: string, workload: string) => results.get(`${library} ${workload}`) ?? [];
  // Libraries take turns, starting one later in each round, so that noise falls on all alike.
  for (let round = 0; round < settings.rounds; round++) {
    for (const workload of workloads) {
      for (const turn of libraries.keys()) {
        const library = libraries[(turn + round) % libraries.length];
        if (LIBRARIES[library].cannot?.includes(workload)) continue;
        results.set(`${library} ${workload}`, [...resultsOf(library, workload), await measure(library, workload)]);
      }
    }
  }

  const faultOf = (library: string, workload: string) => resultsOf(library, workload).find(({ fault }) => fault)?.fault;
  const peers = libraries.filter((name) => name !== "termstack" && name !== "ncurses");
  for (const key of ["microseconds", "bytes", "megabytes"] as const) {
    const middle = (library: string, workload: string) =>
      median(resultsOf(library, workload).map((result) => result[key]));
    const rows = workloads.map((workload) => {
      const cells = libraries.map((library) => {
        const value = middle(library, workload);
        if (value === undefined) return "-";
        return `${key === "bytes" ? value.toLocaleString("en-US") : figure(value)}${faultOf(library, workload) ? " !" : ""}`;
      });
      const best = Math.min(...peers.map((peer) => middle(peer, workload)).filter(Number.isFinite));
      return [
        workload,
        ...cells,
        ...(key === "microseconds" ? [`${figure(best / middle("termstack", workload))}x`] : []),
      ];
    });
    printTable([[key, ...libraries, ...(key === "microseconds" ? ["lead"] : [])], ...rows]);
  }
  for (const library of libraries) {
    for (const workload of workloads.filter((name) => faultOf(library, name)))
      console.log(`! ${library}, ${workload}: ${faultOf(library, workload)}`);
  }
  if (workloads.some((workload) => faultOf("termstack", workload))) process.exitCode = 1;
}

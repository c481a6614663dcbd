// The time to import, and the installed size, of each package alone.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ENV, inBench, RUNTIMES, type Runtime } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";

const SUBJECTS: [packages: string[], runtime: Runtime][] = [
  [["termstack"], "node"],
  [["blessed"], "node"],
  [["@mariozechner/pi-tui"], "node"],
  [["terminal-kit"], "node"],
  [["@opentui/core"], "bun"],
  [["ink", "react"], "node26"],
];
const STARTS = 21;

const npm = (cwd: string, ...args: string[]) =>
  execFileSync(
    "npm",
    [...args, "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"],
    { cwd, encoding: "utf8" },
  );

function startTime(runtime: Runtime, file: string): number {
  const start = performance.now();
  execFileSync(RUNTIMES[runtime], [file], { env: ENV });
  return performance.now() - start;
}

export function run(): void {
  const root = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  try {
    const tarball = npm(inBench(".."), "pack", "--pack-destination", root).trim().split("\n").at(-1);
    const versions = {
      ...JSON.parse(readFileSync(inBench("package.json"), "utf8")).dependencies,
      termstack: `file:../${tarball}`,
    };
    const empty = join(root, "empty.mjs");
    writeFileSync(empty, "");
    const rows = SUBJECTS.map(([packages, runtime], index) => {
      const folder = join(root, String(index));
      mkdirSync(folder);
      const dependencies = Object.fromEntries(packages.map((name) => [name, versions[name]]));
      writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
      writeFileSync(join(folder, "main.mjs"), packages.map((name) => `import "${name}";\n`).join(""));
      npm(folder, "install");
      const entries = readdirSync(join(folder, "node_modules"), { recursive: true, withFileTypes: true });
      const bytes = entries.reduce(
        (sum, entry) => sum + (entry.isFile() ? statSync(join(entry.parentPath, entry.name)).size : 0),
        0,
      );
      const extra = Array.from(
        { length: STARTS },
        () => startTime(runtime, join(folder, "main.mjs")) - startTime(runtime, empty),
      );
      return [packages.join(" and "), figure(median(extra)), figure(bytes / 1e6)];
    });
    printTable([["package", "ms to import", "MB installed"], ...rows]);
  } finally {
    rmSync(root, { recursive: true });
  }
}

// The time to import, and the installed size, of each package alone.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ENV, inBench, RUNTIMES, type Runtime } from "../lib/processes.js";
import { figure, median, printTable, quantile } from "../lib/report.js";

/** What is imported. Those with the same packages share an installation. */
const SUBJECTS: string[][] = [
  ["termstack/style"],
  ["chalk"],
  ["termstack/progress"],
  ["ora"],
  ["termstack/cli"],
  ["@clack/prompts"],
  ["termstack"],
  ["blessed"],
  ["@earendil-works/pi-tui"],
  ["terminal-kit"],
  ["@opentui/core"],
  ["ink", "react"],
];
const ONLY_ON: Record<string, (Runtime | undefined)[]> = {
  "@earendil-works/pi-tui": [undefined, "node26"],
  "@opentui/core": [undefined, "bun"],
  ink: [undefined, "node26"],
};
const SPINNER = 'import { progress } from "termstack/progress"; await progress.task("Wait", () => {});';
const STARTS = 21;

const npm = (cwd: string, ...args: string[]) =>
  execFileSync(
    "npm",
    [...args, "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"],
    { cwd, encoding: "utf8" },
  );

const packageOf = (specifier: string): string => specifier.replace(/^termstack\/.*/, "termstack");

function install(root: string, packages: string[], versions: Record<string, string>): string {
  const folder = join(root, packages[0].replace(/\W/g, ""));
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  const dependencies = Object.fromEntries(packages.map((name) => [name, versions[name]]));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  npm(folder, "install");
  return folder;
}

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, file) => sum + statSync(join(file.parentPath, file.name)).size, 0) / 1e6;
}

/** The first import pays for starting the module loader, whatever it imports. */
const timedImport = (specifiers: string[]) => `await import("./empty.mjs");
const start = performance.now();
await Promise.all(${JSON.stringify(specifiers)}.map((specifier) => import(specifier)));
console.log(String(performance.now() - start));`;

function bundleSizes(folder: string, contents: string): string {
  const options = { bundle: true, minify: true, platform: "node", format: "esm", write: false } as const;
  const [bundle] = buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles;
  return `${figure(bundle.contents.length / 1000)} (${figure(gzipSync(bundle.contents).length / 1000)} gzipped)`;
}

export function run(): void {
  const root = mkdtempSync(join(tmpdir(), "termstack-bench-"));
  try {
    const tarball = npm(inBench(".."), "pack", "--pack-destination", root).trim().split("\n").at(-1);
    const { dependencies } = JSON.parse(readFileSync(inBench("package.json"), "utf8"));
    const versions = { ...dependencies, termstack: `file:../${tarball}` };
    const subjects = SUBJECTS.map((specifiers, index) => {
      const folder = install(root, specifiers.map(packageOf), versions);
      const file = join(folder, `${index}.mjs`);
      writeFileSync(join(folder, "empty.mjs"), "");
      writeFileSync(file, timedImport(specifiers));
      const runtimes: (Runtime | undefined)[] = ONLY_ON[specifiers[0]] ?? ["node", "node26"];
      return { specifiers, folder, file, runtimes, spans: runtimes.map((): number[] => []) };
    });
    for (let round = 0; round < STARTS; round++) {
      for (const { file, runtimes, spans } of subjects) {
        for (const [at, runtime] of runtimes.entries())
          if (runtime) spans[at].push(Number(execFileSync(RUNTIMES[runtime], [file], { env: ENV })));
      }
    }
    const spread = (spans: number[]) =>
      spans.length === 0
        ? "-"
        : `${figure(median(spans))} (${figure(quantile(spans, 0.25))}–${figure(quantile(spans, 0.75))})`;
    printTable([
      ["import", "ms on Node 20", "ms on Node 26", "MB installed"],
      ...subjects.map(({ specifiers, folder, spans }) => [
        specifiers.join(" and "),
        ...spans.map(spread),
        figure(megabytesIn(join(folder, "node_modules"))),
      ]),
    ]);
    const ours = subjects[0].folder;
    printTable([
      ["bundled and minified by esbuild", "kB"],
      ["`style`", bundleSizes(ours, 'import { style } from "termstack"; console.log(style.red("x"));')],
      ["a spinner", bundleSizes(ours, SPINNER)],
      ["a spinner, imported from the root", bundleSizes(ours, SPINNER.replace("/progress", ""))],
      ["all of the root", bundleSizes(ours, 'export * from "termstack";')],
    ]);
  } finally {
    rmSync(root, { recursive: true });
  }
}

// Bundles src/ into dist/: a file for each entry, and chunks for what they share. Few files import far faster than many.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { build } from "rolldown";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).filter((entry) => entry["termstack-source"]);

/** The `require` calls that load dependencies on first need would not work inside an ES module. */
const keepLoadersApart = {
  name: "keep-loaders-apart",
  resolveId: (id) => (id.endsWith(".cjs") ? { id: `./${basename(id)}`, external: "absolute" } : undefined),
};

/**
 * Each file costs an import about as much as 25 kB of code, so the chunks are few. A chunk takes its modules and all
 * that they import, unless an earlier chunk has.
 */
const CHUNKS = {
  style: /style.process-style/,
  terminal: /render.live-area|terminal.terminal\.ts|draw.look|text.cause/,
  tasks: /progress.(index|sh)\.ts/,
  prompts: /cli.index/,
  panels: /kit.scrolling-text|render.full-screen/,
};

const withTypes = !process.argv.includes("--no-types");
if (withTypes) rmSync("dist", { recursive: true, force: true });
await build({
  input: {
    ...Object.fromEntries(entries.map((entry) => [basename(entry.default, ".js"), entry["termstack-source"]])),
    "termstack-image-worker": "./src/image/worker.ts",
  },
  platform: "node",
  makeAbsoluteExternalsRelative: false,
  plugins: [keepLoadersApart],
  output: {
    dir: "dist",
    chunkFileNames: "chunk-[name].js",
    codeSplitting: { groups: Object.entries(CHUNKS).map(([name, test]) => ({ name, test })) },
    // V8 folds a `const` into the loops that read it, but not a `var`.
    topLevelVar: false,
    comments: false,
    // One-byte source is read and parsed faster.
    charset: "ascii",
    minifyInternalExports: false,
  },
});
for (const path of readdirSync("src", { recursive: true }))
  if (path.endsWith(".cjs")) copyFileSync(join("src", path), join("dist", basename(path)));
if (withTypes)
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });

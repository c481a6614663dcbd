// Bundles src/ into dist/: a file for each entry, chunks for what they share, and parts that load on first use.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { build } from "rolldown";
import { CHUNKS, PARTS } from "./build/chunks.mjs";
import { buildCuloriSubset, withBuiltCulori } from "./build/culori.mjs";
import { withLazyParts } from "./build/parts.mjs";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).filter((entry) => entry["termstack-source"]);

/** The `require` calls that load dependencies on first need would not work inside an ES module. */
const keepLoadersApart = {
  name: "keep-loaders-apart",
  resolveId: (id) => (id.endsWith(".cjs") ? { id: `./${basename(id)}`, external: "absolute" } : undefined),
};

const withTypes = !process.argv.includes("--no-types");
if (withTypes) rmSync("dist", { recursive: true, force: true });
const { output } = await build({
  write: false,
  input: {
    ...Object.fromEntries(entries.map((entry) => [basename(entry.default, ".js"), entry["termstack-source"]])),
    "termstack-image-worker": "./src/image/worker.ts",
  },
  platform: "node",
  makeAbsoluteExternalsRelative: false,
  plugins: [keepLoadersApart],
  output: {
    chunkFileNames: "chunk-[name].js",
    codeSplitting: { groups: Object.entries({ ...CHUNKS, ...PARTS }).map(([name, test]) => ({ name, test })) },
    // V8 folds a `const` into the loops that read it, but not a `var`.
    topLevelVar: false,
    // A bundler needs the `@__PURE__` marks to drop what a program does not use.
    comments: { annotation: true, jsdoc: false, legal: false },
    // One-byte source is read and parsed faster.
    charset: "ascii",
    minifyInternalExports: false,
  },
});
mkdirSync("dist", { recursive: true });
for (const [file, code] of withLazyParts(new Map(output.map(({ fileName, code }) => [fileName, code]))))
  writeFileSync(join("dist", file), code);
for (const path of readdirSync("src", { recursive: true }))
  if (path.endsWith(".cjs"))
    writeFileSync(join("dist", basename(path)), withBuiltCulori(readFileSync(join("src", path), "utf8")));
await buildCuloriSubset();
if (withTypes)
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });

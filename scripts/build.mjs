// Bundles src/ into dist/. One file imports five times faster than the modules it is made of.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const keepApart = {
  name: "keep-apart",
  setup(bundler) {
    // Inside an ES module, its `require` calls would not work.
    bundler.onResolve({ filter: /\/lazy\.cjs$/ }, () => ({ path: "./lazy.cjs", external: true }));
    // The testing kit has to make its terminals with the same copy of the toolkit that the program uses.
    bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "./index.js", external: true }));
  },
};

const withTypes = !process.argv.includes("--no-types");
if (withTypes) rmSync("dist", { recursive: true, force: true });
const { outputFiles, metafile } = await build({
  entryPoints: { index: "src/index.ts", testing: "src/testing/index.ts" },
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  packages: "external",
  plugins: [keepApart],
  logLevel: "warning",
  metafile: true,
  write: false,
});

// esbuild turns every top-level declaration into a `var`, which V8 cannot fold into the loops that read it.
const sources = Object.keys(metafile.inputs).map((path) => readFileSync(path, "utf8"));
const variables = new Set(sources.join("\n").match(/(?<=^(?:export )?let )\w+/gm));
const redeclare = (line, name) => (variables.has(name.replace(/\d+$/, "")) ? line : `const ${name} = `);
mkdirSync("dist", { recursive: true });
for (const { path, text } of outputFiles) writeFileSync(path, text.replace(/^var (\w+) = /gm, redeclare));
copyFileSync("src/base/lazy.cjs", "dist/lazy.cjs");
if (withTypes) {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });
  (await import("./allow-undefined.mjs")).allowUndefined("dist/types");
}

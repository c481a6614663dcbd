// Packs the package, installs it elsewhere and uses it as its users do.
// Further runtimes to try may follow as arguments: node scripts/check-package.mjs path/to/bun
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { spawn } from "@lydell/node-pty";
import { buildSync } from "esbuild";

/** The work is synchronous, so only the worker thread can show a frame after the first. */
const PROGRAM = `
const family = t.text.width("👨‍👩‍👧");
const work = () => { for (const end = Date.now() + 1500; Date.now() < end; ); };
t.progress.task("Busy", work, { blocking: true, sprites: ["", "@", "%"] }).then(() => {
  console.log("width " + family, t.color.toHex("tomato"));
});`;

function runInPty(command, file) {
  const pty = spawn(command, [file], { env: { PATH: process.env.PATH, TERM: "xterm-256color", LANG: "C.UTF-8" } });
  let output = "";
  pty.onData((data) => {
    output += data;
  });
  return new Promise((done) => pty.onExit(({ exitCode }) => done({ exitCode, output })));
}

const root = mkdtempSync(join(tmpdir(), "termstack-package-"));
const alone = mkdtempSync(join(tmpdir(), "termstack-bundle-"));
try {
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });
  run(".", "npm", "pack", "--loglevel=error", "--pack-destination", root);
  const tarball = join(root, readdirSync(root)[0]);
  run(".", "npx", "publint", "run", "--strict", tarball);
  run(".", "npx", "attw", "--profile", "esm-only", tarball);

  writeFileSync(join(root, "package.json"), "{}");
  writeFileSync(join(root, "import.mjs"), `import * as t from "termstack";${PROGRAM}`);
  writeFileSync(join(root, "require.cjs"), `const t = require("termstack");${PROGRAM}`);
  run(root, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", tarball);
  const bundles = Object.entries({ esm: "bundle.mjs", cjs: "bundle.cjs" }).map(([format, name]) => {
    buildSync({
      entryPoints: [join(root, "import.mjs")],
      outfile: join(alone, name),
      bundle: true,
      minify: true,
      platform: "node",
      format,
    });
    return join(alone, name);
  });

  for (const runtime of [process.execPath, ...process.argv.slice(2).map((path) => resolve(path))]) {
    for (const file of [join(root, "import.mjs"), join(root, "require.cjs"), ...bundles]) {
      const { exitCode, output } = await runInPty(runtime, file);
      const report = `${runtime} ${file} gave ${JSON.stringify(output)}`;
      assert(exitCode === 0 && output.includes("width 2 #ff6347") && !output.includes("Warning"), report);
      assert(output.includes("@") && output.includes("%"), `The spinner stood still: ${report}`);
    }
    console.log(`${runtime} loads it by import, by require and in a bundle`);
  }

  writeFileSync(
    join(root, "types.mts"),
    'import * as t from "termstack"; new t.List({ onSelect: undefined, size: undefined });',
  );
  const strictest = ["--strict", "--exactOptionalPropertyTypes", "--module", "nodenext", "--ignoreConfig", "--noEmit"];
  run(".", "npx", "tsc", ...strictest, "--types", "node", join(root, "types.mts"));

  writeFileSync(join(root, "kit.mjs"), '(await import("termstack/testing")).createVirtualTerminal();');
  assert.match(String(spawnSync(process.execPath, [join(root, "kit.mjs")]).stderr), /needs @xterm\/headless/);
} finally {
  for (const folder of [root, alone]) rmSync(folder, { recursive: true });
}

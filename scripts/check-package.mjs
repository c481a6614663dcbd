// Packs the package, installs it elsewhere and uses it as its users do.
// Further runtimes to try may follow as arguments: node scripts/check-package.mjs path/to/bun
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { spawn } from "@lydell/node-pty";
import { buildSync } from "esbuild";

const ENTRIES = ["style", "progress", "cli", "documents", "image", "themes", "testing"];
const loading = (load) =>
  [["t", "termstack"], ...ENTRIES.map((name) => [name, `termstack/${name}`])].map(load).join("\n");

/** Uses each entry, and so each dependency that is loaded on first need. */
const USES = `
const plain = (panel) => t.renderToString(panel, { width: 20, fidelity: "plain" });
const results = [
  style.style === t.style && progress.progress === t.progress && cli.cli === t.cli,
  plain(new documents.Markdown({ text: "**a** b" })) === "a b",
  plain(new documents.Diff({ patch: "@@ -1 +1 @@\\n-a b\\n+a c" })).includes("a c"),
  documents.highlight("let a", { language: "ts", fidelity: "ansi" }) !== "let a",
  plain(new t.TextInput({ value: "typed" })) === "typed",
  new image.Image({ source: Buffer.from("R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=", "base64") }) instanceof t.Panel,
  themes.parseTheme(themes.formatTheme(themes.themes.nord, "wezterm")).dark,
  testing.toSvg(t.parseAnsi("x")).includes("<svg"),
];
if (results.includes(false)) throw new Error(String(results));`;

/** The work is synchronous, so only the worker thread can show a frame after the first. */
const PROGRAM = `${USES}
const family = t.text.width("👨‍👩‍👧");
const work = () => { for (const end = Date.now() + 1500; Date.now() < end; ); };
t.progress.task("Busy", work, { blocking: true, sprites: ["", "@", "%"] }).then(() => {
  console.log("width " + family, t.color.toHex("tomato"));
});`;

/** Shows a widget and ink's components, updates its state once, and exits. */
const REACT_PROGRAM = `
function App() {
  const [count, setCount] = React.useState(0);
  const { exit } = ui.useApp();
  React.useEffect(() => void (count === 0 ? setCount(1) : exit()), [count]);
  return h(ui.Box, { flexDirection: "column" },
    h(ui.Static, { items: ["printed"] }, (item) => h(ui.Text, { key: item }, item)),
    h(ui.TextInput, { defaultValue: "typed" }),
    h(ui.Text, null, "count ", count));
}
const h = React.createElement;
ui.render(h(App)).waitUntilExit().then(() => console.log(ui.renderToString(h(ui.Text, null, "ended"))));`;
const REACT_FILES = {
  "react.mjs": `import React from "react"; import * as ui from "termstack/react";${REACT_PROGRAM}`,
  "react.cjs": `const React = require("react"); const ui = require("termstack/react");${REACT_PROGRAM}`,
};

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
  writeFileSync(join(root, "import.mjs"), loading(([name, entry]) => `import * as ${name} from "${entry}";`) + PROGRAM);
  writeFileSync(
    join(root, "require.cjs"),
    loading(([name, entry]) => `const ${name} = require("${entry}");`) + PROGRAM,
  );
  run(root, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", tarball);
  const bundles = Object.entries({ esm: "bundle.mjs", cjs: "bundle.cjs" }).map(([format, name]) => {
    buildSync({
      entryPoints: [join(root, "import.mjs")],
      outfile: join(alone, name),
      bundle: true,
      minify: true,
      platform: "node",
      format,
      external: ["@xterm/headless"],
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
    console.log(`${runtime} loads every entry by import, by require and in a bundle`);
  }

  writeFileSync(join(root, "kit.mjs"), '(await import("termstack/testing")).createVirtualTerminal();');
  assert.match(String(spawnSync(process.execPath, [join(root, "kit.mjs")]).stderr), /needs @xterm\/headless/);
  run(root, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", "@xterm/headless");

  writeFileSync(join(root, "peers.mjs"), 'import "termstack/react";');
  const withoutPeers = String(spawnSync(process.execPath, [join(root, "peers.mjs")]).stderr);
  const advice = /npm install (react\S* react-reconciler[^\s`"]*)/.exec(withoutPeers);
  assert(advice, `The error names no install command: ${withoutPeers}`);
  run(root, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...advice[1].split(" "), "@types/react");
  for (const [name, source] of Object.entries(REACT_FILES)) {
    writeFileSync(join(root, name), source);
    const { exitCode, output } = await runInPty(process.execPath, join(root, name));
    const isRight = /printed.*ended/s.test(output) && output.includes("typed") && !/Warning|Error/.test(output);
    assert(exitCode === 0 && isRight, `${name} gave ${JSON.stringify(output)}`);
    const { stdout, stderr } = spawnSync(process.execPath, [join(root, name)], { encoding: "utf8" });
    assert.deepEqual({ stdout, stderr }, { stdout: "ended\n", stderr: "printed\ntyped\ncount 1\n" });
  }
  console.log("termstack/react names its missing peers, and runs in a terminal and in a pipe once they are installed");

  writeFileSync(join(root, "react-types.mts"), 'export * from "termstack/react";');
  writeFileSync(
    join(root, "types.mts"),
    `${loading(([name, entry]) => `import * as ${name} from "${entry}";`)} new t.List({ onSelect: undefined, size: undefined });`,
  );
  const strictest = ["--strict", "--exactOptionalPropertyTypes", "--module", "nodenext", "--ignoreConfig", "--noEmit"];
  run(".", "npx", "tsc", ...strictest, "--types", "node", join(root, "types.mts"), join(root, "react-types.mts"));
} finally {
  for (const folder of [root, alone]) rmSync(folder, { recursive: true });
}

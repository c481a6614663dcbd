// Type-checks the examples, spec/types, and each ts or tsx block in the manual as a module of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";

const FOLDER = ".scratch/manual";
const topics = readdirSync("doc_topics").filter((name) => name.endsWith(".md"));

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const page of ["README.md", "ARCHITECTURE.md", ...topics.map((name) => `doc_topics/${name}`)]) {
  const source = readFileSync(page, "utf8");
  for (const { index, 1: extension, 2: code } of source.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    // With blank lines in front, an error's line number is that of the page.
    const line = source.slice(0, index).split("\n").length;
    // A block that starts with a file's name in a comment can be imported by the others.
    const name = /^\/\/ ([\w.]+\.tsx?)\n/.exec(code)?.[1] ?? `${basename(page)}.${line}.${extension}`;
    writeFileSync(`${FOLDER}/${name}`, "\n".repeat(line) + code);
  }
}
const project = { extends: "../../examples/tsconfig.json", include: [".", "../../examples", "../../spec/types"] };
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(project));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode = spawnSync(process.execPath, [tsc, "-p", FOLDER], { stdio: "inherit" }).status ?? 1;
rmSync(FOLDER, { recursive: true });

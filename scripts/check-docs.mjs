// Checks the links and the tables of the manual. Then type-checks the examples, spec/types, and each ts or tsx block in
// the manual as a module of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { brokenLinks, misformattedTables } from "./markdown-checks.mjs";

const FOLDER = ".scratch/manual";
const topics = readdirSync("doc_topics", { recursive: true }).map((name) => `doc_topics/${name.replaceAll("\\", "/")}`);
const pages = [...readdirSync("."), ...topics].filter((name) => name.endsWith(".md"));

const problems = pages.flatMap((page) => [...brokenLinks(page), ...misformattedTables(page)]);
for (const problem of problems) console.error(problem);

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const page of pages) {
  const source = readFileSync(page, "utf8");
  for (const { index, 1: extension, 2: code } of source.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    // With blank lines in front, an error's line number is that of the page.
    const line = source.slice(0, index).split("\n").length;
    // A block that starts with a file's name in a comment can be imported by the others.
    const name = /^\/\/ ([\w.]+\.tsx?)\n/.exec(code)?.[1] ?? `${page.replaceAll("/", "_")}.${line}.${extension}`;
    writeFileSync(`${FOLDER}/${name}`, "\n".repeat(line) + code);
  }
}
const project = { extends: "../../examples/tsconfig.json", include: [".", "../../examples", "../../spec/types"] };
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(project));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "-p", FOLDER], { stdio: "inherit" });
process.exitCode = status === 0 && problems.length === 0 ? 0 : 1;
rmSync(FOLDER, { recursive: true });

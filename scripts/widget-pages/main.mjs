// Writes doc_topics/widgets.md and doc_topics/widgets/ from the files in sources/. With --check, fails if they are stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { indexPage, sharedPage, widgetPage } from "./pages.mjs";
import { runExamples } from "./run-examples.mjs";
import { readSources } from "./sources.mjs";

const FOLDER = "doc_topics/widgets";

const sources = readSources();
const results = await runExamples(sources);
const files = new Map([
  [`${FOLDER}.md`, indexPage(sources)],
  [`${FOLDER}/shared-options.md`, sharedPage()],
]);
for (const source of sources) {
  const { svg, widget } = results.get(source);
  files.set(`${FOLDER}/${source.slug}.md`, widgetPage(source, widget));
  files.set(`${FOLDER}/media/${source.slug}.svg`, svg);
}

const existing = existsSync(FOLDER) ? readdirSync(FOLDER, { recursive: true }) : [];
const leftOver = existing
  .map((name) => `${FOLDER}/${name.replaceAll("\\", "/")}`)
  .filter((path) => /\.(md|svg)$/.test(path) && !files.has(path));
const changed = [...files.keys()].filter((path) => !existsSync(path) || readFileSync(path, "utf8") !== files.get(path));
const stale = [...changed, ...leftOver];

if (!process.argv.includes("--check")) {
  mkdirSync(`${FOLDER}/media`, { recursive: true });
  for (const path of changed) writeFileSync(path, files.get(path));
  for (const path of leftOver) rmSync(path);
  console.log(`Updated ${stale.length} of ${files.size} files.`);
} else if (stale.length > 0) {
  console.error(`These files are stale. Run "npm run widget-pages".\n  ${stale.join("\n  ")}`);
  process.exitCode = 1;
}
// The examples are still waiting for keys.
process.exit();

// npm run bench [-- --rounds 3] [suite...] [library...] [workload...]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chosen, type Settings } from "./lib/processes.js";

const SUITES = [
  "frames",
  "apps",
  "react",
  "text",
  "scale",
  "widgets",
  "filters",
  "input",
  "pane",
  "pictures",
  "footprint",
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "3" } },
});
const settings: Settings = { rounds: Number(values.rounds), only: positionals };
if (!Number.isInteger(settings.rounds) || settings.rounds < 1)
  throw new Error(`Invalid --rounds "${values.rounds}": expected 1 or more`);

console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0].model}\n`);
for (const suite of chosen(SUITES, settings)) {
  console.log(`## ${suite}\n`);
  await (await import(`./suites/${suite}.js`)).run(settings);
}

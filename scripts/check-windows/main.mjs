// Runs the packed package in Windows Node under Wine. Arguments pick the checks whose names contain one of them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { consoleChecks } from "./console-checks.mjs";
import { endingChecks } from "./ending-checks.mjs";
import { plainChecks } from "./plain-checks.mjs";
import { findObstacle, installPackage, NODES, prepareWindows } from "./setup.mjs";
import { shChecks } from "./sh-checks.mjs";
import { CannotShow } from "./verdict.mjs";
import { Wine } from "./wine.mjs";

const BEYOND_WINE = {
  "how frames look, and measured widths": "its console counts escape bytes as cells",
  "the console's own mouse input": "it passes a report on as typed keys, on any Node",
  "Node 24": "it does not start in Wine 8",
};

function giveUp(reason) {
  console.error(reason);
  process.exit(2);
}

const filters = process.argv.slice(2);
const checks = Object.entries({ ...plainChecks, ...shChecks, ...consoleChecks, ...endingChecks }).filter(
  ([name]) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
);
if (checks.length === 0) giveUp("No check has such a name.");
const obstacle = findObstacle();
if (obstacle) giveUp(obstacle);

const counts = { pass: 0, FAIL: 0, "not shown": 0 };
const nameWidth = Math.max(...checks.map(([name]) => name.length));
function printRow(verdict, name, note = "") {
  counts[verdict]++;
  console.log(`${verdict.padEnd(9)}  ${name.padEnd(nameWidth)}  ${note}`.trimEnd());
}

prepareWindows();
const project = mkdtempSync(join(tmpdir(), "termstack-windows-project-"));
const failures = [];
try {
  installPackage(project);
  const [wine, oldWine] = [NODES.current, NODES.old].map((version) => new Wine(project, version));
  console.log(`\nNode ${NODES.current} for Windows, unless the check names another\n`);
  for (const [name, check] of checks) {
    try {
      await check(wine, oldWine);
      printRow("pass", name);
    } catch (error) {
      printRow(error instanceof CannotShow ? "not shown" : "FAIL", name, error.message);
      if (error.output)
        failures.push(`\nThe end of the output of "${name}":\n${JSON.stringify(error.output.slice(-600))}`);
    }
  }
} finally {
  rmSync(project, { recursive: true, force: true });
}
if (filters.length === 0) for (const [name, reason] of Object.entries(BEYOND_WINE)) printRow("not shown", name, reason);
for (const failure of failures) console.log(failure);
console.log(`\n${counts.pass} passed, ${counts.FAIL} failed, ${counts["not shown"]} cannot be shown in Wine`);
process.exitCode = counts.FAIL > 0 ? 1 : 0;

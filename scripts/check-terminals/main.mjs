// Runs the built package in real terminals, reads back what they hold, and prints a table.
//
//   npm run check-terminals -- [terminal...] [check...] [--verbose]
//
// The status is 1 if a case failed or could not be read back, and 2 if nothing was run.
import { CHECKS } from "./checks/index.mjs";
import { Desktop } from "./desktop.mjs";
import { missingForDesktop, missingFrom, versionOf } from "./packages.mjs";
import { details, table } from "./report.mjs";
import { TERMINALS } from "./terminals.mjs";
import { isBad, verdictOf } from "./verdict.mjs";
import { Window } from "./window.mjs";

const verbose = process.argv.includes("--verbose");
const words = process.argv.slice(2).filter((word) => word !== "--verbose");

// `resize` stands for all the checks that start with it.
const matches = (name, word) => name === word || name.startsWith(`${word}-`);
function chosenFrom(all) {
  const chosen = Object.entries(all).filter(([name]) => words.some((word) => matches(name, word)));
  return chosen.length > 0 ? chosen : Object.entries(all);
}

function refuse(...lines) {
  console.error(lines.join("\n"));
  process.exit(2);
}

const unknown = words.filter((word) => !Object.keys({ ...TERMINALS, ...CHECKS }).some((name) => matches(name, word)));
if (unknown.length > 0) {
  refuse(
    `Unknown: ${unknown.join(" ")}`,
    `Terminals: ${Object.keys(TERMINALS).join(" ")}`,
    `Checks: ${Object.keys(CHECKS).join(" ")}`,
  );
}

const terminals = chosenFrom(TERMINALS);
const cases = chosenFrom(CHECKS).flatMap(([check, all]) =>
  Object.entries(all).map(([name, run]) => ({ check, name, run })),
);

const missing = new Set([...missingForDesktop(), ...terminals.flatMap(([, { needs }]) => missingFrom(needs))]);
if (missing.size > 0) refuse(`Packages are missing. On Debian: apt-get install ${[...missing].join(" ")}`);

async function checkTerminal(desktop, label, terminal) {
  const window = new Window(desktop, terminal);
  const opening = await verdictOf(() => window.open());
  const results = [];
  for (const { check, name, run } of cases) {
    const verdict = isBad(opening) ? opening : await verdictOf(() => window.newScene().then(() => run(window)));
    results.push({ terminal: label, check, name, ...verdict });
  }
  await window.close();
  return results;
}

const desktop = new Desktop();
process.on("exit", () => desktop.close());
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(2));
await desktop.open();

const results = [];
for (const [name, terminal] of terminals) {
  const start = Date.now();
  results.push(...(await checkTerminal(desktop, `${name} ${versionOf(terminal)}`.trim(), terminal)));
  console.error(`${name}: ${Math.round((Date.now() - start) / 1000)} s`);
}
console.log(`\n${table(results)}\n\n${details(results, verbose)}`.trimEnd());
process.exit(results.some(isBad) ? 1 : 0);

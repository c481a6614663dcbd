// Runs the packed package in a pty on each runtime, and as single files. Arguments pick the targets by name.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checks } from "./checks.mjs";
import { Session } from "./session.mjs";
import { fetchRuntimes, installPackage, targetsFor } from "./setup.mjs";

if (process.platform !== "linux" || process.arch !== "x64") {
  console.error("These checks need Linux on x86-64.");
  process.exit(2);
}

/** Returns the complaint and the screen if the check fails. */
async function failureOf(name, { command, folder }) {
  const session = new Session([...command, name], folder);
  try {
    await checks[name](session);
    await session.expectGivenBack();
    return undefined;
  } catch (error) {
    return `${error.message}\n${session.rows.slice(-30).join("\n").trimEnd()}`;
  } finally {
    session.close();
  }
}

const [project, alone] = ["project", "alone"].map((name) => mkdtempSync(join(tmpdir(), `termstack-${name}-`)));
const failures = [];
try {
  const targets = targetsFor(project);
  const picked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
  if (!picked.every((name) => name in targets)) throw new Error(`The targets are ${Object.keys(targets).join(", ")}.`);
  console.log(fetchRuntimes().join(", "));
  installPackage(project);
  for (const target of picked) {
    // The installed package cannot be found from these folders.
    const [plain, withPane] = [false, true].map((hasPane) => {
      const folder = mkdtempSync(join(alone, target));
      return { folder, command: targets[target](folder, hasPane) };
    });
    const verdicts = [];
    for (const name of Object.keys(checks)) {
      const failure = await failureOf(name, name === "pane" ? withPane : plain);
      if (failure) failures.push(`\n${name} on ${target}: ${failure}`);
      verdicts.push(`${name} ${failure ? "FAIL" : "pass"}`);
    }
    console.log(`${target.padEnd(12)} ${verdicts.join("  ")}`);
  }
} finally {
  for (const folder of [project, alone]) rmSync(folder, { recursive: true, force: true });
}
for (const failure of failures) console.log(failure);
process.exitCode = failures.length > 0 ? 1 : 0;

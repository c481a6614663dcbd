// What works without a console.
import { expectResult, expectShown, expectThat } from "./verdict.mjs";

const IMPORT = `
import { createRequire } from "node:module";
import * as t from "termstack";
const required = createRequire(import.meta.url)("termstack");
report([process.platform, t.text.width("柿a"), t.color.toHex("tomato"), required.sh === t.sh]);`;

export const plainChecks = {
  async "import and require, on Node 20 and 22"(...wines) {
    for (const wine of wines) expectResult(await wine.run(IMPORT), ["win32", 3, "#ff6347", true]);
  },

  async "tasks in plain lines"(wine) {
    const run = await wine.run(`
      import { progress } from "termstack";
      report(await progress.task("Café 柿", async () => 7));`);
    expectResult(run, 7);
    expectShown(run, "Café 柿");
    expectThat(!run.output.includes("\x1b"), "a file was sent escape sequences", run);
  },

  async "answers from a pipe"(wine) {
    const source = `
      import { cli } from "termstack";
      report([await cli.prompt({ message: "Name" }), await cli.confirm({ message: "Sure" })]);`;
    // Node makes the pipe, since Wine's cmd.exe would put a file in its place.
    const parent = `
      import { spawnSync } from "node:child_process";
      const options = { input: "José\\r\\ny\\r\\n", stdio: ["pipe", "inherit", "inherit"] };
      process.exitCode = spawnSync(process.execPath, ["main.mjs"], options).status;`;
    expectResult(await wine.run(source, { parent }), ["José", true]);
  },
};

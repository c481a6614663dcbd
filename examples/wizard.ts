// A set-up wizard with a search, in which Escape goes back a step. It prints its answers, and changes nothing.
import { setTimeout as sleep } from "node:timers/promises";
import { cli, progress } from "termstack";
import { looks } from "termstack/themes";

const LICENCES = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "GPL-3.0-only", "ISC", "MPL-2.0", "Unlicense"];

/** Stands for a slow registry. */
async function findLicences(query: string, signal: AbortSignal): Promise<string[]> {
  if (query !== "") await sleep(300, undefined, { signal });
  return LICENCES.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
}

cli.intro("Create a project", { look: looks.crisp });
const answers = await cli.group({
  name: () =>
    cli.prompt({
      message: "Project name",
      default: "my-app",
      validate: (value) => /^[\w.-]+$/.test(value) || "Use letters, digits, dots and dashes",
    }),
  folder: ({ name }) => cli.path({ message: "Folder", default: `./${name}`, kind: "directory" }),
  template: () =>
    cli.select({
      message: "Template",
      choices: [
        { label: "Command-line tool", value: "cli" },
        { label: "Server", value: "server", hint: "asks for a port" },
        { label: "Web site", value: "web", disabled: true },
      ],
      default: "cli",
    }),
  port: ({ template }) =>
    template === "server"
      ? cli.number({ message: "Port", default: 8080, min: 1, max: 65535, integer: true })
      : undefined,
  extras: () =>
    cli.multiSelect({ message: "Extras", choices: ["tests", "linter", "docs", "CI"], default: ["tests", "linter"] }),
  licence: () => cli.search({ message: "Licence", source: findLicences, default: "MIT", maxVisible: 5 }),
});

if (answers === undefined) {
  cli.outro("Nothing was created");
  process.exit(1);
}
await progress.task(`Pretending to create ${answers.folder}`, async (task) => {
  for (const file of ["package.json", "src/main.ts", ...answers.extras]) {
    task.write(`wrote ${file}\n`);
    await sleep(200);
  }
});
await progress.task("Install", (task) => task.skip("this is only an example"));
cli.note(`cd ${answers.folder}\nnpm start`, { title: "Next" });
cli.outro("Done");
console.log(JSON.stringify(answers));

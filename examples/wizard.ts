// A set-up wizard with every kind of prompt. It prints its answers as JSON, and changes nothing.
import { setTimeout as sleep } from "node:timers/promises";
import { cli, progress } from "termstack";

async function required<Answer>(question: Promise<Answer | undefined>): Promise<Answer> {
  return (await question) ?? process.exit(1);
}

const name = await required(
  cli.prompt({
    message: "Project name",
    default: "my-app",
    validate: (value) => /^[\w.-]+$/.test(value) || "Use letters, digits, dots and dashes",
  }),
);
const template = await required(
  cli.select({
    message: "Template",
    choices: [
      { label: "Command-line tool", value: "cli" },
      { label: "Full-screen app", value: "app", hint: "panels and widgets" },
      { label: "Web site", value: "web", disabled: true },
    ],
    default: "cli",
  }),
);
const extras = await required(
  cli.multiSelect({ message: "Extras", choices: ["tests", "linter", "docs", "CI"], default: ["tests", "linter"] }),
);
const publishes = await required(cli.confirm({ message: "Publish it?", default: false }));
const token = publishes ? await required(cli.password({ message: "Token" })) : "";

await progress.task(`Pretending to create ${name}`, () => sleep(800));
console.log(JSON.stringify({ name, template, extras, hasToken: token !== "" }));

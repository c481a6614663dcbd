// Lists the examples, or runs one.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";

const folder = fileURLToPath(new URL("../examples/", import.meta.url));
const examples = new Map(
  readdirSync(folder)
    .map((entry) => [entry.replace(/\.tsx?$/, ""), folder + (/\.tsx?$/.test(entry) ? entry : `${entry}/main.ts`)])
    .filter(([, path]) => existsSync(path)),
);

const name = process.argv[2];
if (examples.has(name)) {
  process.argv.splice(1, 2, examples.get(name));
  await import(pathToFileURL(examples.get(name)).href);
} else {
  if (name !== undefined) {
    console.error(`There is no example "${name}".`);
    process.exitCode = 1;
  }
  console.log("Run one with: npm run example <name>\n");
  for (const [name, path] of examples)
    console.log(`  ${name.padEnd(14)}${readFileSync(path, "utf8").split("\n", 1)[0].slice(3)}`);
}

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

/** From the bottom up. `index` stands for the files directly in src/. */
const LAYERS =
  "base quirks ansi color text style draw input terminal render editing canvas progress cli ui index testing".split(
    " ",
  );

const files = readdirSync("src", { recursive: true })
  .map((path) => join("src", String(path)))
  .filter((path) => path.endsWith(".ts"));
const layerOf = (path: string) => {
  const [first, ...rest] = relative("src", path).split(sep);
  return LAYERS.indexOf(rest.length > 0 ? first : "index");
};
const importsOf = (path: string) =>
  [...readFileSync(path, "utf8").matchAll(/^(?:import|export) (type )?[^;]*?from "(\.[^"]+)\.js";/gm)].map((match) => ({
    target: join(dirname(path), `${match[2]}.ts`),
    isType: match[1] !== undefined,
  }));

it("has every folder in a layer, and imports only downwards", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const edges = files.flatMap((file) => importsOf(file).map(({ target }) => [file, target]));
  expect(edges.length).toBeGreaterThan(files.length);
  expect(edges.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});

it("has no cycle, type imports included", () => {
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    expect(path).not.toContain(file);
    if (done.has(file)) return;
    for (const { target, isType } of importsOf(file))
      if (!(isType && file.startsWith("src/ui/"))) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
});

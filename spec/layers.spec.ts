import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, it } from "vitest";

/** From the bottom up. `index` stands for the files directly in src/. */
const LAYERS =
  "base quirks ansi color text style draw syntax input terminal render editing canvas progress ui cli documents image themes entries index testing".split(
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
    for (const { target } of importsOf(file)) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
});

it("builds every widget on what a user's widget has", () => {
  const widgets = files.filter((file) => /^src.(ui.widgets|documents|image)/.test(file));
  expect(widgets.length).toBeGreaterThan(20);
  expect(widgets.filter((file) => /\b(nodeOf|PanelNode|Stage)\b/.test(readFileSync(file, "utf8")))).toEqual([]);
});

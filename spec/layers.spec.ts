import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { describe, expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };

/** From the bottom up. `index` stands for the files directly in src/. */
const LAYERS =
  "base quirks ansi color text style draw syntax input emulation terminal render editing canvas progress ui cli documents image themes entries index pane react testing".split(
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
  [...readFileSync(path, "utf8").matchAll(/^(?:import|export) ([^;]*?)from "(\.[^"]+)\.js";/gm)].map((match) => ({
    names: match[1].replaceAll("type ", "").match(/\w+/g) ?? [],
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

describe("inside ui/", () => {
  const UI_LAYERS = ["tree", "print", "kit"];
  const partOf = (path: string) => /^src.ui.(\w+)/.exec(path)?.[1];
  const familyOf = (path: string) =>
    /^src.ui.widgets.(\w+)/.exec(path)?.[1] ?? /^src.(documents|image|pane)/.exec(path)?.[1];
  const edges = files.flatMap((file) => importsOf(file).map((imported) => ({ file, ...imported })));

  /** The families that `family` imports, directly or not. */
  function reachedFrom(family: string, found = new Set<string>()): Set<string> {
    for (const { file, target } of edges) {
      const next = familyOf(target) ?? (partOf(target) === "screen" ? "screen" : undefined);
      const from = familyOf(file) ?? partOf(file);
      if (from === family && next && next !== family && !found.has(next)) reachedFrom(next, found.add(next));
    }
    return found;
  }

  it("the tree, printing and the kit import only downwards", () => {
    const rank = (path: string) => UI_LAYERS.indexOf(partOf(path) ?? "tree") >>> 0;
    expect(edges.filter(({ file, target }) => partOf(file) && rank(target) > rank(file))).toEqual([]);
  });

  it("neither the screen nor a family of widgets is in a circle of imports", () => {
    const families = new Set(files.flatMap((file) => familyOf(file) ?? []));
    expect(families.size).toBeGreaterThan(5);
    expect([...families, "screen"].filter((family) => reachedFrom(family).has(family))).toEqual([]);
  });

  it("the built-in widgets import only public names and their own family", () => {
    const entries = Object.values(manifest.exports)
      .flatMap((entry) => entry["termstack-source"] ?? [])
      .map((path) => join(path));
    const exported = new Set(
      entries.flatMap((entry) =>
        importsOf(entry).flatMap(({ target, names }) => names.map((name) => `${target} ${name}`)),
      ),
    );
    // Parsers and decoders may use the pure layers. They reach panels only as any widget does.
    const isChecked = ({ file, target }) => familyOf(file) && (partOf(file) || partOf(target));
    const foreign = edges.filter(
      (edge) => isChecked(edge) && familyOf(edge.file) !== familyOf(edge.target) && !entries.includes(edge.target),
    );
    const hidden = foreign.flatMap(({ file, target, names }) =>
      names.filter((name) => !exported.has(`${target} ${name}`)).map((name) => `${file}: ${name}`),
    );
    expect(foreign.length).toBeGreaterThan(5);
    expect(hidden).toEqual([]);
  });
});

it("has each spec where the file or the folder that it covers is in src/", () => {
  const specs = readdirSync("spec", { recursive: true })
    .map(String)
    .filter((path) => /\.spec\.tsx?$/.test(path));
  const mirrors = (path: string) =>
    ["", ".ts"].some((end) => existsSync(join("src", path.replace(/\.spec\.tsx?$/, end))));
  expect(specs.filter((path) => !mirrors(path)).sort()).toEqual([
    "examples.spec.ts",
    "layers.spec.ts",
    "loading.spec.ts",
  ]);
});

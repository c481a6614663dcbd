// Rewrites the bundler's ES modules so that the parts load on first use.
//
// A part becomes a CommonJS file that exports a function of its imports. `require` of an ES module would be simpler, but
// Node throws if an `import()` is loading that module at the same time, and a test runner would load a second copy.
import { readFileSync } from "node:fs";
import { CHUNKS, HANDS_ON, PARTS, RARE_PARTS } from "./chunks.mjs";

const IMPORT = /^import (?:\{ (.*) \} from )?"\.\/([\w.-]+)";\n/gm;
const RE_EXPORT = /^export \{ ([\w, ]*) \} from "(\.\/chunk-\w+\.js)";/gm;
const EXPORT = /^export \{ (.*) \};$/m;

/** `a, b as c` as pairs of the name before and after. */
const pairsIn = (list) => list.split(", ").map((item) => (item.includes(" as ") ? item.split(" as ") : [item, item]));
const properties = (pairs) => pairs.map(([key, value]) => (key === value ? key : `${key}: ${value}`)).join(", ");
const groupOf = (file) => /^chunk-(\w+)\.js$/.exec(file)?.[1];
const isPart = (file) => Object.hasOwn(PARTS, groupOf(file) ?? "");

function bindings(list, from, defers, files) {
  const name = groupOf(from);
  if (list === undefined) return "";
  if (!defers) return `const { ${properties(pairsIn(list))} } = part("${name}");\n`;
  const declare = ([exported, local]) => {
    const isObject = files.get(from).includes(`\nconst ${exported} = {`);
    return `const ${local} = /* @__PURE__ */ standIn("${name}", "${exported}"${isObject ? ", true" : ""});\n`;
  };
  return pairsIn(list).map(declare).join("");
}

function asPart(file, code, files) {
  const body = code
    .replace(IMPORT, (_, list, from) => {
      if (from.endsWith(".cjs")) return list ? `const { ${properties(pairsIn(list))} } = require("./${from}");\n` : "";
      if (!isPart(from) && !Object.hasOwn(CHUNKS, groupOf(from)))
        throw new Error(`${file} imports ${from}: add it to a group`);
      return bindings(list, from, RARE_PARTS.includes(groupOf(from)), files);
    })
    .replace(EXPORT, (_, list) => `return { ${properties(pairsIn(list).map((pair) => pair.toReversed()))} };`);
  if (/^(import|export) |import\.meta/m.test(body)) throw new Error(`${file} cannot become a CommonJS file`);
  // The parentheses have V8 compile the function at once, instead of reading it twice.
  return `"use strict";\nmodule.exports = (function (part, standIn) {\n${body}\n});\n`;
}

function asModule(file, code, files) {
  const declarations = [];
  const imported = code.replace(RE_EXPORT, 'import { $1 } from "$2";\nexport { $1 };');
  const body = imported.replace(IMPORT, (statement, list, from) => {
    if (!isPart(from)) return statement;
    for (const item of list?.split(", ") ?? []) {
      // A name that two entries export must be the same value in both.
      const isInRoot = file === "widget.js" && new RegExp(`[{,] ${item}[, ]`).test(files.get("index.js"));
      declarations.push(bindings(item, from, isInRoot || HANDS_ON.test(file), files));
    }
    return "";
  });
  const head = declarations.join("");
  return head === "" ? code : `import { part, standIn } from "./parts.js";\n${head}${body}`;
}

/** Takes and returns a map from file names to their code. */
export function withLazyParts(files) {
  const result = new Map();
  for (const [file, code] of files)
    if (isPart(file)) result.set(`part-${groupOf(file)}.cjs`, asPart(file, code, files));
    else result.set(file, asModule(file, code, files));
  const loaders = Object.keys(PARTS).map((name) => `  ${name}: () => require("./part-${name}.cjs"),\n`);
  result.set("lazy-parts.cjs", `exports.loaders = {\n${loaders.join("")}};\n`);
  const chunks = Object.keys(CHUNKS);
  const registry = [
    ...chunks.map((name) => `import * as ${name} from "./chunk-${name}.js";`),
    'import { loaders } from "./lazy-parts.cjs";',
    `const loaded = { ${chunks.join(", ")} };`,
    "export const part = (name) => (loaded[name] ??= loaders[name]()(part, standIn));",
    readFileSync(new URL("stand-in.js", import.meta.url), "utf8"),
  ];
  return result.set("parts.js", registry.join("\n"));
}

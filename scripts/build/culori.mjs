// A bundler keeps all of a package that is loaded with `require`, so dist/ holds only the used part of culori.
import { readFileSync } from "node:fs";
import { build } from "rolldown";

const SOURCE = "../color/culori-subset.mjs";
const FILE = "culori-subset.cjs";

/** Writes the subset to dist/ as one CommonJS file, below culori's licence. */
export async function buildCuloriSubset() {
  const licence = readFileSync("node_modules/culori/LICENSE", "utf8");
  await build({
    input: "src/color/culori-subset.mjs",
    platform: "node",
    output: { file: `dist/${FILE}`, format: "cjs", comments: false, postBanner: `/*\nculori\n\n${licence}*/` },
  });
}

/** Makes a loader name the built subset instead of the source. */
export const withBuiltCulori = (loader) => loader.replace(SOURCE, `./${FILE}`);

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/**
 * Adds `| undefined` to every optional property in the declarations. Each option takes `undefined` to mean its default,
 * but under `exactOptionalPropertyTypes`, which `tsc --init` turns on, a user could not pass it.
 */
export function allowUndefined(folder) {
  for (const name of readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".d.ts"))) {
    const text = readFileSync(join(folder, name), "utf8");
    const insertions = [];
    const visit = (node) => {
      if (ts.isPropertySignature(node) && node.questionToken && node.type) {
        const isFunction = ts.isFunctionTypeNode(node.type);
        insertions.push(
          [node.type.getStart(), isFunction ? "(" : ""],
          [node.type.end, `${isFunction ? ")" : ""} | undefined`],
        );
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
    const insert = (result, [at, addition]) => result.slice(0, at) + addition + result.slice(at);
    writeFileSync(join(folder, name), insertions.sort(([a], [b]) => b - a).reduce(insert, text));
  }
}

// Compares the declarations in dist/ with api-report.txt, so that no public name changes by accident. --write renews it.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";

const REPORT = "api-report.txt";
const entries = Object.entries(JSON.parse(readFileSync("package.json", "utf8")).exports).filter(
  ([, entry]) => entry.types,
);
const program = ts.createProgram(
  entries.map(([, entry]) => entry.types),
  { module: ts.ModuleKind.NodeNext, types: ["node"] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve("dist"));
const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) => ts.isSourceFile(statementOf(node).parent ?? node) && !ts.isSourceFile(node);
const takesUndefined = (type) =>
  (ts.isUnionTypeNode(type) ? type.types : [type]).some((part) => /^(undefined|unknown)$/.test(part.getText()));
const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

const faults = [];
const mentioned = new Set();

function inspect(node, owner) {
  if (node.kind === ts.SyntaxKind.AnyKeyword) faults.push(`${owner} mentions any`);
  // Under exactOptionalPropertyTypes, which `tsc --init` turns on, a user could not pass `undefined` for the default.
  if (ts.isPropertySignature(node) && node.questionToken && !takesUndefined(node.type))
    faults.push(`${owner}.${node.name.getText()} is optional, so its type should end in "| undefined"`);
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && targetOf(symbol).declarations?.some((found) => isOurs(found) && isTopLevel(found)))
    mentioned.add(targetOf(symbol));
  ts.forEachChild(node, (child) => inspect(child, owner));
}

function declarationOf(symbol) {
  const statements = symbol.declarations.map(statementOf);
  for (const statement of statements) inspect(statement, symbol.name);
  return statements
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()))
    .join("\n")
    .replace(/^(export )?(declare )?/gm, "")
    .replace(/^ +#private;\n/m, "");
}

const exported = new Set();
const lines = [];
for (const [path, { types }] of entries) {
  lines.push(`\n// termstack${path.slice(1)}\n`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  for (const symbol of symbols.sort(byName)) {
    const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    const target = targetOf(symbol);
    const note = isTypeOnly && target.flags & ts.SymbolFlags.Value ? "/* only its type */ " : "";
    lines.push(exported.has(target) ? `${symbol.name}, as above` : note + declarationOf(target));
    exported.add(target);
  }
}
// The set grows while it is read.
const inner = [];
for (const symbol of mentioned)
  if (!exported.has(symbol)) inner.push({ name: symbol.name, text: declarationOf(symbol) });
lines.push("\n// Not exported, but part of the above\n", ...inner.sort(byName).map(({ text }) => text));

const report = `// The public API. \`npm run api -- --write\` renews this file.\n${lines.join("\n")}\n`;
if (process.argv.includes("--write")) writeFileSync(REPORT, report);
const [now, before] = [report, readFileSync(REPORT, "utf8")].map((text) => text.split(/\r?\n/));
const at = now.findIndex((line, index) => line !== before[index]);
if (at >= 0)
  faults.push(
    `The build differs from ${REPORT}, first on line ${at + 1}:\n- ${before[at]}\n+ ${now[at]}\nIf that is meant, run: npm run api -- --write`,
  );
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;

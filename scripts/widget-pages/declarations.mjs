// Reads options and methods, with their types and doc comments, from the TypeScript declarations.
import { readFileSync } from "node:fs";
import ts from "typescript";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const files = [".", "./documents", "./image", "./pane"].map((entry) => exports[entry]["termstack-source"]);
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const program = ts.createProgram(files, options);
const checker = program.getTypeChecker();
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const exported = new Map(
  files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]),
);

const oneLine = (text) => text.replace(/\s+/g, " ").trim();
const ownerOf = (symbol) => symbol.declarations[0].parent.name?.text;

function commentOf(documented) {
  const text = ts.displayPartsToString(documented.getDocumentationComment(checker));
  return oneLine(text).replace(/\{@link ([^\s|}]+)[\s|]*([^}]*)\}/g, (_, name, label) => label.trim() || `\`${name}\``);
}

/** A type without the parts that only the compiler needs. */
const simplified = (type) =>
  oneLine(type.replace(/\/\*\*.*?\*\//gs, ""))
    .replace(/NoInfer<((?:[^<>]|<[^<>]*>)*)>/g, "$1")
    .replace(/^\| | \| undefined$/g, "")
    .replace(/^\((\(.*=>.*)\)$/, (whole, inner) => (inner.includes(") | (") ? whole : inner));

function propertyOf(symbol) {
  const [declaration] = symbol.declarations;
  // The checker renames the type parameters of a base interface, but it also spells out long unions.
  const usesParameter = declaration.parent.typeParameters?.some(({ name }) =>
    declaration.type.getText().includes(name.text),
  );
  const type = usesParameter
    ? checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, FORMAT)
    : declaration.type.getText();
  return {
    name: symbol.name,
    type: simplified(type),
    comment: commentOf(symbol),
    taggedDefault: symbol
      .getJsDocTags(checker)
      .filter(({ name }) => name === "default" || name === "defaultValue")
      .map(({ text }) => oneLine(ts.displayPartsToString(text)))[0],
    isRequired: !(symbol.flags & ts.SymbolFlags.Optional),
    owner: ownerOf(symbol),
  };
}

const propertiesOf = (type) => checker.getPropertiesOfType(checker.getNonNullableType(type)).map(propertyOf);
const constructorOf = (name) => checker.getTypeOfSymbol(exported.get(name)).getConstructSignatures()[0];
const firstParameterOf = (signature) => checker.getTypeOfSymbol(signature.parameters[0]);

/** The properties of an exported interface. */
export const interfaceProperties = (name) => propertiesOf(checker.getDeclaredTypeOfSymbol(exported.get(name)));

/** The options of a widget's constructor. */
export const widgetOptions = (name) => propertiesOf(firstParameterOf(constructorOf(name)));

/** The options of a function of `cli`. The last overload is the most general one. */
export function promptOptions(name) {
  const method = checker.getDeclaredTypeOfSymbol(exported.get("Cli")).getProperty(name);
  return propertiesOf(firstParameterOf(checker.getTypeOfSymbol(method).getCallSignatures().at(-1)));
}

function isPublic(symbol) {
  const [declaration] = symbol.declarations;
  const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isInternal = ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "internal");
  return !isHidden && !isInternal && ts.isIdentifier(declaration.name);
}

/** The public methods and properties of a widget, with a row for each overload. */
export function widgetMembers(name) {
  return checker
    .getPropertiesOfType(constructorOf(name).getReturnType())
    .filter(isPublic)
    .flatMap((symbol) => {
      const [type, owner] = [checker.getTypeOfSymbol(symbol), ownerOf(symbol)];
      if (!(symbol.flags & ts.SymbolFlags.Method))
        return {
          owner,
          signature: `${symbol.name}: ${checker.typeToString(type, undefined, FORMAT)}`,
          comment: commentOf(symbol),
        };
      return type.getCallSignatures().map((signature) => ({
        owner,
        signature:
          symbol.name + checker.signatureToString(signature, undefined, FORMAT).replace(/ \| undefined(?=[,)])/g, ""),
        comment: commentOf(signature) || commentOf(symbol),
      }));
    });
}

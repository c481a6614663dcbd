import { aFunction } from "../../base/check.js";
import type { OptionDeclaration, OptionSet, Values } from "./declaration.js";
import { defaultsOf } from "./options.js";
import { nodeOf, type Panel } from "./panel.js";

const declarations = new WeakMap<object, { declaration: OptionDeclaration<Values>; defaults: Values }>();

/**
 * Gives a widget the options that `declare` returns, and returns the object that holds their values. The object is kept
 * up to date, and the widget may write its state to it. Call `applyOptions` afterwards, to set the first values.
 *
 * @param declare - Is called once for all the widgets of a class, so importing a widget costs nothing.
 * @param onChange - Gets all the values at first, and then those that change. It must throw before it changes anything.
 */
export function defineOptions<Own>(
  panel: Panel,
  declare: () => OptionDeclaration<Own>,
  onChange?: (changed: Partial<Own>) => void,
): Own {
  const node = nodeOf(panel);
  let known = declarations.get(aFunction("declaration", declare));
  if (known === undefined) {
    const declaration = declare() as OptionDeclaration<Values>;
    known = { declaration, defaults: { ...defaultsOf(declaration.rules) } };
    declarations.set(declare, known);
  }
  const values = { ...known.defaults };
  const set: OptionSet = {
    declaration: known.declaration,
    values,
    onChange: onChange as OptionSet["onChange"],
    isNew: true,
  };
  node.optionSets = [...node.optionSets, set];
  return values as Own;
}

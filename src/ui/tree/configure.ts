// Checks and applies options. Constructors and `setOptions` both come through here.
import { invalid, oneOf } from "../../base/check.js";
import type { OptionSet, Values } from "./declaration.js";
import type { PanelNode } from "./node.js";
import { SplitScroll } from "./node-parts.js";
import { checkedOption, type Invalidation, isEqual, type OptionRule } from "./option-rules.js";
import { PANEL_RULES, type PanelValues, WIDGET_RULES } from "./options.js";

const RULES: Readonly<Record<string, OptionRule<unknown>>> = PANEL_RULES;

/**
 * A user's subclass may pass its own options with these names to `Panel`'s constructor. A value that `Panel` would
 * reject is therefore left to the subclass.
 */
// biome-ignore format: a list
const SHARED_WITH_SUBCLASSES = new Set([
  "gap", "scroll", "follow", "scrollbar", "theme", "onFocus", "onBlur", "margin", "onResize", "description", "onScroll",
  "justify", "alignChildren", "wrapChildren", "flex", "crossGap", "reverseChildren", "grow", "shrink", "height", "width",
  "alignSelf",
]);

export interface ConfigureOptions {
  /** Returns the node of a panel in `children`. Throws if the value is not a panel. */
  nodeOf(panel: never): PanelNode;
  /** `"subclass"` is the constructor of a subclass of Panel, which may pass on options of its own. */
  caller: "constructor" | "subclass" | "setOptions";
  /** Whether the panel's class is `Panel`, and not a subclass. */
  isPlain: boolean;
}

/** Changes that have passed all checks. */
interface Plan {
  /** What changes in each of the node's option sets. */
  own: Values[];
  /** What changes in `node.given`. */
  given: Values;
  /** What changes in `node.options`. */
  panel: Values;
  children?: PanelNode[];
}

const hasChanged = (rule: OptionRule<unknown> | undefined, before: unknown, after: unknown): boolean =>
  rule?.invalidates === "state" || !isEqual(before, after, rule ? rule.depth : 0);

const isEmpty = (values: Values): boolean => {
  for (const _ in values) return false;
  return true;
};

function planGiven(node: PanelNode, name: string, value: unknown, plan: Plan, { caller }: ConfigureOptions): void {
  const { optionSets, behavior, given } = node;
  const rules =
    optionSets.length === 0 || optionSets.some(({ declaration }) => declaration.isSplit) ? RULES : WIDGET_RULES;
  if (Object.hasOwn(rules, name)) {
    const rule = RULES[name];
    try {
      plan.given[name] = value === undefined || value === null ? undefined : checkedOption(rule, name, value);
    } catch (error) {
      if (caller !== "subclass" || !SHARED_WITH_SUBCLASSES.has(name)) throw error;
    }
  } else if (caller === "subclass" || behavior.onOptions) {
    if (hasChanged(undefined, given[name], value)) plan.given[name] = value;
  } else if (!Object.hasOwn(given, name) || !Object.is(given[name], value)) {
    const names = [...optionSets.flatMap(({ declaration }) => Object.keys(declaration.rules)), ...Object.keys(rules)];
    oneOf(`${optionSets.at(-1)?.declaration.name ?? "Panel"} option`, name, [...new Set(names)]);
  }
}

function planOwn({ declaration, values, isNew }: OptionSet, changed: Values): void {
  if (isNew)
    for (const name in declaration.rules)
      if (!(name in changed)) changed[name] = checkedOption(declaration.rules[name], name, undefined);
  if (declaration.check && !isEmpty(changed)) declaration.check({ ...values, ...changed }, changed);
}

/** Works out Panel's options: what the user gave, or else what the widget prefers, or else the default. */
function planPanel(node: PanelNode, plan: Plan): void {
  const given = (name: string) => (name in plan.given ? plan.given : node.given)[name];
  const preferred: Values = node.optionSets.length > 0 ? { cache: true } : {};
  for (const [at, { declaration, values }] of node.optionSets.entries())
    if (declaration.panel)
      Object.assign(
        preferred,
        declaration.panel({ ...values, ...plan.own[at] }, (name) => given(name) !== undefined),
      );
  for (const name in { ...preferred, ...plan.given }) {
    if (!Object.hasOwn(RULES, name)) continue;
    const rule = RULES[name];
    const value =
      given(name) ?? (preferred[name] === "onRequest" ? "onRequest" : checkedOption(rule, name, preferred[name]));
    if (hasChanged(rule, (node.options as Values)[name], value)) plan.panel[name] = value;
  }
}

export function checkSplitInTwo(count: number): void {
  if (count !== 2)
    throw invalid("number of children", count, "2 with a splitRatio; for more, give each a size or a weight");
}

function checkPanel(node: PanelNode, plan: Plan, { nodeOf, isPlain }: ConfigureOptions): void {
  const next = <Name extends keyof PanelValues>(name: Name) =>
    (name in plan.panel ? plan.panel : node.options)[name] as PanelValues[Name];
  if ("children" in plan.panel) {
    plan.children = (next("children") ?? []).map((child) => nodeOf(child as never));
    node.checkChildren(plan.children);
  }
  const count = (plan.children ?? node.children).length;
  if (next("content") && next("children")) throw invalid("Panel options", ["content", "children"], "one or the other");
  if (plan.given.splitRatio !== undefined) checkSplitInTwo(count);
  if (isPlain && (next("scroll") || next("gap")) && !next("children") && !next("orientation") && count === 0)
    throw new Error("Only a split has a gap or scrolls: give this panel children or an orientation");
}

function makePlan(node: PanelNode, changes: Values, options: ConfigureOptions): Plan {
  const sets = node.optionSets;
  if (typeof changes !== "object" || changes === null)
    throw invalid(`${sets.at(-1)?.declaration.name ?? "Panel"} options`, changes, "an object");
  const plan: Plan = { own: sets.map(() => ({})), given: {}, panel: {} };
  for (const name of Object.keys(changes)) {
    const at = sets.findLastIndex(({ declaration }) => Object.hasOwn(declaration.rules, name));
    if (at < 0) planGiven(node, name, changes[name], plan, options);
    else {
      const rule = sets[at].declaration.rules[name];
      const value = checkedOption(rule, name, changes[name]);
      if (sets[at].isNew || hasChanged(rule, sets[at].values[name], value)) plan.own[at][name] = value;
    }
  }
  for (const [at, set] of sets.entries()) planOwn(set, plan.own[at]);
  planPanel(node, plan);
  checkPanel(node, plan, options);
  return plan;
}

/** Returns the strongest invalidation that any of these options requires. */
function invalidationOf(rules: Readonly<Record<string, OptionRule<unknown>>>, changed: Values): Invalidation {
  let most: Invalidation = "nothing";
  for (const name in changed) {
    if (rules[name].invalidates === "layout") return "layout";
    if (rules[name].invalidates === "paint") most = "paint";
  }
  return most;
}

/** Updates the state that is derived from Panel's options. */
function applyToPanel(node: PanelNode, { panel: changed, given, children }: Plan): void {
  const { options, host, orientation } = node;
  Object.assign(options, changed);
  if (children) {
    node.setChildren(children);
    // From here on, only the presence of children matters. The array must not keep removed panels alive.
    options.children &&= node.given.children = [];
  }
  if (given.splitRatio !== undefined) options.splitRatio = node.given.splitRatio = given.splitRatio as number;
  if ("splitRatio" in given && node.place.draggedWeights) {
    node.place.draggedWeights = undefined;
    node.markStale();
  }
  if ("weight" in changed && node.parent) node.parent.place.draggedWeights = undefined;
  node.orientation = options.orientation ?? (options.children || node.children.length > 0 ? "vertical" : undefined);
  node.scroll = options.scroll && node.orientation ? (node.scroll ?? new SplitScroll()) : undefined;
  if ("focusable" in changed || "scroll" in changed || orientation !== node.orientation)
    node.setFocusable(options.focusable ?? (node.scroll ? "onRequest" : false));
  if ("name" in changed) Reflect.set(node.panel, "name", options.name);
  if (host === undefined && node.sizes.metrics === undefined) return void node.parent?.markStale();

  const invalidation = orientation === node.orientation ? invalidationOf(RULES, changed) : "layout";
  // In a flex split, an explicit weight behaves differently from the same weight as a default.
  const weighsInFlex = "weight" in given && node.parent?.options.flex;
  const needsSize = "onResize" in changed && options.onResize && !node.place.reportedSize;
  if (invalidation === "layout" || needsSize || weighsInFlex) node.markStale();
  if (invalidation !== "nothing") node.paint.needsRepaint = true;
  if (invalidation !== "nothing" || "keys" in changed || "description" in changed) host?.requestFrame();
  if ("visible" in changed) host?.[options.visible ? "arrived" : "departed"](node);
  if ("sharedBorders" in changed || "theme" in changed) host?.arrived(node);
  if ("focusable" in changed || (invalidation !== "nothing" && node.parent === undefined)) host?.requestRepaint();
}

/**
 * Applies the plan, and returns a plan that undoes it. State options are not undone, because only the widget knows
 * their previous values.
 */
function commit(node: PanelNode, plan: Plan): Plan {
  const before = (values: Values, changed: Values, rules: Readonly<Record<string, OptionRule<unknown>>>): Values => {
    const old: Values = {};
    for (const name in changed) if (rules[name]?.invalidates !== "state") old[name] = values[name];
    return old;
  };
  const undo: Plan = {
    own: node.optionSets.map(() => ({})),
    given: before(node.given, plan.given, RULES),
    panel: before(node.options, plan.panel, RULES),
  };
  Object.assign(node.given, plan.given);
  node.keys.forget();
  applyToPanel(node, plan);
  for (const [at, set] of node.optionSets.entries()) {
    const [{ declaration, values, isNew }, changed] = [set, plan.own[at]];
    if (!isNew && isEmpty(changed)) continue;
    const old = { ...values };
    Object.assign(values, changed);
    try {
      set.onChange?.(changed);
    } catch (error) {
      Object.assign(values, old);
      if (!isNew) commit(node, undo);
      throw error;
    }
    set.isNew = false;
    undo.own[at] = before(old, changed, declaration.rules);
    const invalidation = invalidationOf(declaration.rules, changed);
    if (invalidation !== "nothing") node.invalidate();
    if (invalidation === "layout" && node.orientation) node.markStale();
  }
  return undo;
}

/** Checks all of `changes`, and only then applies them. */
export function configure(node: PanelNode, changes: object, options: ConfigureOptions): void {
  const isUpdate = options.caller === "setOptions" && !node.optionSets.some(({ isNew }) => isNew);
  const plan = makePlan(node, changes as Values, options);
  const { onOptions } = node.behavior;
  const isChange = (name: string) =>
    name in plan.panel || plan.own.some((own) => name in own) || (name in plan.given && !Object.hasOwn(RULES, name));
  const changed = isUpdate && onOptions ? Object.entries(changes).filter(([name]) => isChange(name)) : [];
  const undo = commit(node, plan);
  if (changed.length === 0) return;
  try {
    const result = onOptions?.(Object.fromEntries(changed));
    node.host?.watch(result);
  } catch (error) {
    commit(node, undo);
    throw error;
  }
  // An undeclared option has no rule that says what a change invalidates, so the widget is measured and drawn again.
  if (changed.some(([name]) => name in plan.given && !Object.hasOwn(RULES, name))) node.invalidate();
}

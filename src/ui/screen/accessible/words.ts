// Turns a panel into the words that a screen reader gets.
import type { Grid } from "../../../render/grid.js";
import { spoken, textOnGrid } from "../../print/painted-text.js";
import type { WidgetDescription } from "../../tree/behavior.js";
import type { PanelNode } from "../../tree/node.js";

/** The panel's own description, with the name from its options. */
function ownDescription({ behavior, options }: PanelNode): WidgetDescription | undefined {
  const given = behavior.describe?.();
  const own = typeof given === "string" ? { value: given } : given;
  const name = options.description ?? (own?.name || options.border?.title);
  return name ? { ...own, name } : own;
}

export const isField = (description: WidgetDescription | undefined): boolean => description?.role === "field";

/** A control in a form is described with the label, the hint and the error message of its field. */
function withField(node: PanelNode, own: WidgetDescription): WidgetDescription & { hint?: string | undefined } {
  const row = node.parent?.lineage().find(({ behavior }) => behavior.describe);
  const field = row && ownDescription(row);
  if (field === undefined || !isField(field) || Object.keys(own).length === 0) return own;
  const name = node.options.description ?? [field.name, own.name].filter(Boolean).join(", ");
  return { ...own, name, state: [own.state, field.state].filter(Boolean).join(", "), hint: field.value };
}

export type Description = ReturnType<typeof withField>;

/**
 * Returns a panel's description, or `undefined` for a split that only arranges other panels. For a leaf without a
 * `describe` hook, the text that the leaf has painted on `grid` is used.
 */
export function describeNode(node: PanelNode, grid: Grid | undefined): Description | undefined {
  const own = ownDescription(node);
  if (node.orientation !== undefined) return own;
  if (node.behavior.describe) return withField(node, own ?? {});
  const rows = grid ? textOnGrid(node, grid).map(spoken).filter(Boolean) : [];
  return withField(node, { ...own, role: "text", value: rows.join("\n") });
}

/** These roles add nothing to the text itself. */
const UNSPOKEN_ROLES = new Set([undefined, "text", "status"]);

export const phrase = (...parts: (string | undefined)[]): string =>
  parts
    .map((part) => spoken(part ?? ""))
    .filter(Boolean)
    .join(", ");

/** Joins the parts of a description into a phrase, such as "Fruit, list, pear, 2 of 5". */
export function fullPhrase({ name, role, value, state, position, hint }: Description): string {
  return phrase(name, UNSPOKEN_ROLES.has(role) ? undefined : role, value, state, position, hint);
}

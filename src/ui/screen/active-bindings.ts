import { isCharacter } from "../../input/key-names.js";
import { checkedBindings, type KeyBinding } from "../tree/bindings.js";
import type { PanelNode } from "../tree/node.js";

/** Joins bindings, of which the first for a key counts. Those that `field` takes as text are left out. */
export function joinBindings(
  maps: readonly ReadonlyMap<string, KeyBinding>[],
  field?: PanelNode,
): Map<string, KeyBinding> {
  const joined = new Map<string, KeyBinding>();
  for (const [name, binding] of maps.flatMap((keys) => [...keys])) {
    const text = isCharacter(name) || name === "space" ? name : undefined;
    if (!joined.has(name) && !field?.behavior.takesText?.({ type: "key", name, text, raw: "" }))
      joined.set(name, binding);
  }
  return joined;
}

/** The widgets that have keys for the whole Screen. */
export class ScreenKeys {
  readonly #nodes = new Set<PanelNode>();

  notice(node: PanelNode): void {
    if (node.behavior.screenKeys) this.#nodes.add(node);
  }

  under(root: PanelNode): Map<string, KeyBinding>[] {
    for (const node of this.#nodes) if (node.root !== root) this.#nodes.delete(node);
    return [...this.#nodes].filter((node) => node.isShown).map((node) => checkedBindings(node.behavior.screenKeys?.()));
  }
}

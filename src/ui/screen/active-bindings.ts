import type { KeyEvent } from "../../input/events.js";
import { isCharacter } from "../../input/key-names.js";
import type { KeyBinding } from "../tree/bindings.js";
import type { PanelNode } from "../tree/node.js";

/**
 * Whether `field` consumes a key as text, before any binding. Keys that send signals count as text only if the widget
 * captures them. The exception is Ctrl-C, which copies a selection.
 */
export function takesAsText({ behavior }: PanelNode, event: KeyEvent): boolean {
  if (behavior.capturesKeys?.(event)) return true;
  const isSignal = event.name === "ctrl+z" || (event.name === "ctrl+c" && !behavior.selectedText?.());
  return !isSignal && Boolean(behavior.takesText?.(event));
}

/** The event for a key that is known only by its name. */
export function keyNamed(name: string): KeyEvent {
  return { type: "key", name, text: name === "space" ? " " : isCharacter(name) ? name : undefined, raw: "" };
}

/** Joins maps of bindings. The first binding for a key counts. The keys that `field` takes as text are left out. */
export function joinBindings(
  maps: readonly ReadonlyMap<string, KeyBinding>[],
  field?: PanelNode,
): Map<string, KeyBinding> {
  const joined = new Map<string, KeyBinding>();
  for (const keys of maps)
    for (const [name, binding] of keys)
      if (!joined.has(name) && !(field && takesAsText(field, keyNamed(name)))) joined.set(name, binding);
  return joined;
}

import { aFunction, aString, invalid, knownOptions } from "../../base/check.js";
import type { KeyEvent } from "../../input/events.js";
import { parseKeyName } from "../../input/key-names.js";

// Handlers return void, not unknown: TypeScript cannot infer the type of a widget whose handler returns something of it.
/** Handles a key. It may be async: the Screen goes on meanwhile, and draws a frame when it is done. */
export type KeyHandler = (event: KeyEvent) => void;

/** A key's handler, with a description for a `KeyBar` to show. */
export interface KeyBinding {
  /** What the key does, in a word or two. */
  desc?: string | undefined;
  /** Does it. */
  run: KeyHandler;
}

/** Handlers by key name, such as `"q"` or `"ctrl+shift+up"`. A name that no key can have throws. */
export type KeyBindings = Readonly<Record<string, KeyHandler | KeyBinding>>;

export function checkedBindings(keys: KeyBindings = {}): Map<string, KeyBinding> {
  if (typeof keys !== "object" || keys === null) throw invalid("keys", keys, "an object of handlers by key name");
  return new Map(
    Object.entries(keys).map(([name, given]) => {
      parseKeyName(name);
      const binding = typeof given === "object" && given !== null ? { ...given } : { run: given };
      knownOptions(`"${name}" binding`, binding, ["desc", "run"]);
      aFunction(`handler for the key "${name}"`, binding.run);
      aString(`description of the key "${name}"`, binding.desc ?? "");
      return [name, binding];
    }),
  );
}

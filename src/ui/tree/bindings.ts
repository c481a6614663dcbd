import { aFunction, aString, invalid, knownOptions } from "../../base/check.js";
import type { KeyEvent } from "../../input/events.js";
import { parseKeyName } from "../../input/key-names.js";

// Handlers return void, not unknown. Otherwise TypeScript cannot infer the type of a widget whose handler returns a
// value that refers to the widget.
/**
 * A handler for a key. It may be async: the Screen keeps running meanwhile, and renders a frame when the handler
 * finishes.
 */
export type KeyHandler = (event: KeyEvent) => void;

/** A key's handler, with a description for a `KeyBar` to show. */
export interface KeyBinding {
  /** What the key does, in a word or two. */
  desc?: string | undefined;
  /** Called when the user presses the key. */
  run: KeyHandler;
}

/** Handlers keyed by key name, such as `"q"` or `"ctrl+shift+up"`. An invalid key name throws an error. */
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

/** Where the keys of a panel come from, besides `bindKeys`. */
interface KeySources {
  readonly options: { readonly keys: Readonly<Record<string, KeyBinding>> | undefined };
  readonly behavior: { keys?(): KeyBindings };
}

/** The keys of one panel. The `keys` option wins over `bindKeys`, which wins over the widget's `keys` hook. */
export class PanelKeys {
  readonly #sources: KeySources;
  #bound: Map<string, KeyBinding> | undefined;
  #all: Map<string, KeyBinding> | undefined;

  constructor(sources: KeySources) {
    this.#sources = sources;
  }

  get all(): ReadonlyMap<string, KeyBinding> {
    if (this.#all) return this.#all;
    const { options, behavior } = this.#sources;
    const given = Object.entries(options.keys ?? {});
    // A Map keeps a key's first place and its last value, and a KeyBar lists the keys in that order.
    this.#all = new Map([...given, ...checkedBindings(behavior.keys?.()), ...(this.#bound ?? []), ...given]);
    return this.#all;
  }

  bind(keys: KeyBindings): void {
    this.#bound = new Map([...(this.#bound ?? []), ...checkedBindings(keys)]);
    this.forget();
  }

  forget(): void {
    this.#all = undefined;
  }
}

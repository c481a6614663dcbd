import type { KeyEvent } from "../../input/events.js";
import { keyNamed } from "../../input/key-names.js";
import type { KeyBinding } from "../tree/bindings.js";
import type { PanelNode } from "../tree/node.js";
import type { Focus } from "./focus.js";
import { type Layer, reachable } from "./layers.js";
import type { Mounts } from "./mounts.js";

/**
 * Whether `field` consumes a key as text, before any binding. Keys that send signals count as text only if the widget
 * captures them. The exception is Ctrl-C, which copies a selection.
 */
export function takesAsText({ behavior }: PanelNode, event: KeyEvent): boolean {
  if (behavior.capturesKeys?.(event)) return true;
  const isSignal = event.name === "ctrl+z" || (event.name === "ctrl+c" && !behavior.selectedText?.());
  return !isSignal && Boolean(behavior.takesText?.(event));
}

/** Joins maps of bindings. The first binding for a key counts. The keys that `field` takes as text are left out. */
function joinBindings(maps: readonly ReadonlyMap<string, KeyBinding>[], field?: PanelNode): Map<string, KeyBinding> {
  const joined = new Map<string, KeyBinding>();
  for (const keys of maps)
    for (const [name, binding] of keys)
      if (!joined.has(name) && !(field && takesAsText(field, keyNamed(name)))) joined.set(name, binding);
  return joined;
}

/** The child that stands for the whole of a split: a Screen's body, the child that last had the focus, or the only one. */
function mainChild(split: PanelNode): PanelNode | undefined {
  const known = split.yielding ?? split.focus.lastChild;
  if (known?.isShown) return known;
  let only: PanelNode | undefined;
  for (let at = 0; at < split.children.length; at++) {
    const child = split.children.at(at);
    if (!child?.isShown) continue;
    if (only) return undefined;
    only = child;
  }
  return only;
}

/**
 * The `keys` options of the splits that hold the whole app, innermost first. Without these, an app whose last focusable
 * widget has gone would lose its shortcuts, including the one that quits.
 */
function appKeys(root: PanelNode): Map<string, KeyBinding>[] {
  const maps: Map<string, KeyBinding>[] = [];
  for (let split = mainChild(root); split?.orientation; split = mainChild(split))
    if (split.options.keys) maps.unshift(new Map(Object.entries(split.options.keys)));
  return maps;
}

/** The parts of a stage that decide which bindings apply. */
interface BindingScope {
  readonly focusing: Focus;
  readonly layers: readonly Layer[];
  readonly isModal: boolean;
  readonly loop: { readonly keys: Map<string, KeyBinding> } | undefined;
}

/** Looks up the key bindings that apply on a stage, given its focus and its overlays. */
export class ActiveBindings {
  readonly #stage: BindingScope;
  readonly #mounts: Mounts;

  constructor(stage: BindingScope, mounts: Mounts) {
    this.#stage = stage;
    this.#mounts = mounts;
  }

  /** With `evenIfTyped`, this includes the keys that the focused field would take as text. */
  active(evenIfTyped = false): Map<string, KeyBinding> {
    const { focusing, layers, isModal } = this.#stage;
    const maps = (focusing.current ?? reachable(layers)[0].root).lineage().map((node) => node.keys.all);
    if (!isModal) maps.push(layers[0].root.keys.all, ...this.#screenMaps());
    return joinBindings(maps, evenIfTyped ? undefined : focusing.current);
  }

  /** The binding for a key that no panel took. */
  ofScreen(name: string): KeyBinding | undefined {
    return this.#screenMaps()
      .find((keys) => keys.has(name))
      ?.get(name);
  }

  /** Whether a key that normally raises a signal should be delivered as a key event instead. */
  wantsKey(name: string): boolean {
    const { current } = this.#stage.focusing;
    const copies = name === "ctrl+c" && current !== undefined && takesAsText(current, keyNamed(name));
    const isCaptured = current?.behavior.capturesKeys?.(keyNamed(name)) === true;
    return copies || isCaptured || this.active(true).has(name);
  }

  #screenMaps(): Map<string, KeyBinding>[] {
    const { loop, layers, focusing } = this.#stage;
    const { root } = layers[0];
    return [loop?.keys ?? new Map(), ...this.#mounts.screenKeysUnder(root), ...(focusing.current ? [] : appKeys(root))];
  }
}

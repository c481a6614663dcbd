import type { PanelNode } from "../tree/node.js";
import { type Layer, reachable } from "./layers.js";

type Step = 1 | -1;
type Test = (node: PanelNode) => boolean;

/** A split that scrolls takes the focus only when there is nothing in it to take it. */
export const isTabStop: Test = (node) =>
  node.focusable !== false && !(node.scroll && node.focusable === "onRequest" && node.focusables > 1) && node.isVisible;

const startsWithFocus: Test = (node) => node.focusable === true && node.isVisible;

function firstAmong(nodes: readonly PanelNode[], from: number, step: Step, test: Test): PanelNode | undefined {
  for (let at = from; nodes[at]; at += step) {
    const found = firstIn(nodes[at], step, test);
    if (found) return found;
  }
  return undefined;
}

/** The first Tab stop of `node` and the panels in it, or going backwards the last. */
function firstIn(node: PanelNode, step: Step, test: Test = isTabStop): PanelNode | undefined {
  if (node.hidden || node.focusables === 0) return undefined;
  if (step > 0 && test(node)) return node;
  const { candidates } = node;
  const inside = firstAmong(candidates, step > 0 ? 0 : candidates.length - 1, step, test);
  return inside ?? (test(node) ? node : undefined);
}

/** The next Tab stop in the tree that `from` is in. */
function nextAfter(from: PanelNode, step: Step): PanelNode | undefined {
  let found = step > 0 && from.focusables > 1 ? firstAmong(from.candidates, 0, 1, isTabStop) : undefined;
  for (let node = from; node.parent && !found; node = node.parent) {
    if (node.parent.behavior.shownChild?.() === undefined)
      found = firstAmong(node.parent.children, node.index + step, step, isTabStop);
    if (step < 0 && isTabStop(node.parent)) found ??= node.parent;
  }
  return found;
}

/** Which panel of a Screen has the focus. Nothing here looks at more panels than lie on its way. */
export class Focus {
  current: PanelNode | undefined;
  /** Gets the focus back if the panel that has it is hidden. */
  #previous: PanelNode | undefined;
  /** The panels that were last told that the focus is in them. */
  #told: PanelNode[] = [];
  readonly #layers: readonly Layer[];

  constructor(layers: readonly Layer[]) {
    this.#layers = layers;
  }

  /** The first panel that Tab would reach, or with `step` -1 the last. */
  first(step: Step = 1, test = isTabStop): PanelNode | undefined {
    const roots = this.#roots;
    return firstAmong(roots, step > 0 ? 0 : roots.length - 1, step, test);
  }

  next(step: Step): PanelNode | undefined {
    const { current } = this;
    const roots = this.#roots;
    const next =
      current && (nextAfter(current, step) ?? firstAmong(roots, roots.indexOf(current.root) + step, step, isTabStop));
    return next ?? this.first(step);
  }

  /** Moves it to `node` or the first panel in it that can take it, if there is one within reach. */
  moveInto(node: PanelNode): boolean {
    const target = this.#isInReach(node) ? firstIn(node, 1) : undefined;
    if (target === undefined) return false;
    if (target !== this.current) [this.#previous, this.current] = [this.current, target];
    return true;
  }

  /** Finds it a new place if it has lost its own, or if it has none and `mayHaveCandidates`. */
  keepValid(mayHaveCandidates: boolean): void {
    const kept = [this.current, this.#previous].find((node) => node && isTabStop(node) && this.#isInReach(node));
    if (kept) this.current = kept;
    else if (this.current || mayHaveCandidates) {
      const isModal = this.#roots[0] !== this.#layers[0].root;
      this.current = this.first(1, startsWithFocus) ?? (isModal ? this.first() : undefined);
    }
  }

  /** If it has moved since the last call, returns the handlers that are to be told. */
  takeChange(): (() => unknown)[] | undefined {
    if (this.current === this.#told[0]) return undefined;
    const [before, after] = [this.#told, this.current?.lineage() ?? []];
    this.#told = after;
    for (const node of after) {
      if (node.parent === undefined || node.parent.focusChild === node) continue;
      node.parent.focusChild = node;
      if (node.parent.skipped !== undefined) node.parent.markStale();
    }
    const [was, is] = [new Set(before), new Set(after)];
    return [
      ...before.flatMap((node) => (node.onBlur && !is.has(node) ? [node.onBlur] : [])),
      ...after.flatMap((node) => (node.onFocus && !was.has(node) ? [node.onFocus] : [])),
    ];
  }

  get #roots(): PanelNode[] {
    return reachable(this.#layers).map(({ root }) => root);
  }

  #isInReach(node: PanelNode): boolean {
    return node.isShown && this.#roots.includes(node.root);
  }
}

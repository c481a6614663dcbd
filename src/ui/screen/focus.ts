import type { PanelNode } from "../tree/node.js";
import { type Layer, reachable } from "./layers.js";

type Step = 1 | -1;
type Test = (node: PanelNode) => boolean;

/** A split that scrolls takes the focus only when nothing inside it can. */
export const isTabStop: Test = (node) => {
  const { focusable, count } = node.focus;
  return focusable !== false && !(node.scroll && focusable === "onRequest" && count > 1) && node.isVisible;
};

const startsWithFocus: Test = (node) => node.focus.focusable === true && node.isVisible;

function firstAmong(nodes: Pick<PanelNode[], "at">, from: number, step: Step, test: Test): PanelNode | undefined {
  for (let at = from; at >= 0; at += step) {
    const node = nodes.at(at);
    const found = node && firstIn(node, step, test);
    if (found || !node) return found;
  }
  return undefined;
}

function firstInside(split: PanelNode, step: Step, test: Test): PanelNode | undefined {
  const { children } = split;
  const only = split.behavior.shownChild?.();
  if (only === undefined) return firstAmong(children, step > 0 ? 0 : children.length - 1, step, test);
  const child = children.at(only);
  return child && firstIn(child, step, test);
}

/** Returns the first Tab stop among `node` and its descendants, or the last Tab stop when `step` is -1. */
function firstIn(node: PanelNode, step: Step, test: Test = isTabStop): PanelNode | undefined {
  if (!node.options.visible || node.focus.count === 0) return undefined;
  if (step > 0 && test(node)) return node;
  return firstInside(node, step, test) ?? (test(node) ? node : undefined);
}

/** The next Tab stop in the tree that `from` is in. */
function nextAfter(from: PanelNode, step: Step): PanelNode | undefined {
  let found = step > 0 && from.focus.count > 1 ? firstInside(from, 1, isTabStop) : undefined;
  for (let node = from; node.parent && !found; node = node.parent) {
    if (node.parent.behavior.shownChild?.() === undefined)
      found = firstAmong(node.parent.children, node.index + step, step, isTabStop);
    if (step < 0 && isTabStop(node.parent)) found ??= node.parent;
  }
  return found;
}

/**
 * Tracks which panel of a Screen has the focus. Moving the focus needs no layout, and visits only the panels between
 * the old and the new position.
 */
export class Focus {
  current: PanelNode | undefined;
  /** The panel that gets the focus back if the focused panel is hidden. */
  #previous: PanelNode | undefined;
  /** The panels that were last notified that they contain the focus. */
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

  /**
   * Moves the focus to `node`, or to its first focusable descendant. Returns false if there is no such panel, or if a
   * modal overlay blocks it.
   */
  moveInto(node: PanelNode): boolean {
    const target = this.#isInReach(node) ? firstIn(node, 1) : undefined;
    if (target === undefined) return false;
    if (target !== this.current) [this.#previous, this.current] = [this.current, target];
    return true;
  }

  /**
   * Moves the focus if the focused panel can no longer hold it. If nothing is focused, looks for a panel only if
   * `mayHaveCandidates` is true.
   */
  keepValid(mayHaveCandidates: boolean): void {
    const kept = [this.current, this.#previous].find((node) => node && isTabStop(node) && this.#isInReach(node));
    if (kept) this.current = kept;
    else if (this.current || mayHaveCandidates) {
      const isModal = this.#roots[0] !== this.#layers[0].root;
      this.current = this.first(1, startsWithFocus) ?? (isModal ? this.first() : undefined);
      // A panel with `focusable: "onRequest"` must not get the focus just because it is shown again.
      if (this.current === undefined && this.#previous?.focus.focusable !== true) this.#previous = undefined;
    }
  }

  /** If the focus has moved since the last call, returns the handlers to call. */
  takeChange(): (() => unknown)[] | undefined {
    const [before, after] = [this.#told, this.current?.lineage() ?? []];
    if (before.length === after.length && before.every((node, at) => node === after[at])) return undefined;
    this.#told = after;
    for (const node of after) {
      const { parent } = node;
      if (parent === undefined || parent.focus.lastChild === node) continue;
      parent.focus.lastChild = node;
      if (parent.place.skipped !== undefined) parent.markStale();
    }
    const handlers = (nodes: PanelNode[], others: PanelNode[], name: "onFocus" | "onBlur") =>
      nodes.flatMap((node) => (others.includes(node) ? [] : [node.behavior[name], node.options[name]]));
    return [...handlers(before, after, "onBlur"), ...handlers(after, before, "onFocus")].filter(
      (handler) => handler !== undefined,
    );
  }

  get #roots(): PanelNode[] {
    return reachable(this.#layers).map(({ root }) => root);
  }

  #isInReach(node: PanelNode): boolean {
    return node.isShown && this.#roots.includes(node.root);
  }
}

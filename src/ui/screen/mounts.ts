import { checkedBindings, type KeyBinding } from "../tree/bindings.js";
import type { Host, PanelNode } from "../tree/node.js";

/** Follows which panels are on a Screen, and calls their hooks when they come and go. */
export class Mounts {
  /** Set once a run has ended. Nothing is mounted again until the Screen is shown again. */
  isPaused = false;
  readonly #host: Host;
  /** The roots of the subtrees that have been added since the last layout. */
  readonly #arrivals = new Set<PanelNode>();
  /** The panels that have been taken out since the last layout. One that has been put back stays mounted. */
  readonly #leaving = new Set<PanelNode>();
  /** The panels that have `screenKeys` or `beforeFrame`. */
  readonly #listeners = new Set<PanelNode>();

  constructor(host: Host) {
    this.#host = host;
  }

  get hasChanges(): boolean {
    return this.#arrivals.size > 0 || this.#leaving.size > 0;
  }

  arrived(root: PanelNode): void {
    this.#arrivals.add(root);
  }

  departed(root: PanelNode): void {
    if (root.host === this.#host) return;
    this.#arrivals.delete(root);
    for (const node of root.walk())
      if (node.mountedOn === this.#host || this.#listeners.has(node)) this.#leaving.add(node);
  }

  /** Returns every panel that has been added since the last `takeArrivals`, parents first. */
  peekArrivals(): PanelNode[] {
    return [...this.#arrivals].flatMap((root) => (root.host === this.#host ? root.walk() : []));
  }

  /**
   * Like `peekArrivals`, but also resets the list. The panels' cached sizes are cleared, because sizes depend on a
   * panel's ancestors.
   */
  takeArrivals(): PanelNode[] {
    const nodes = this.peekArrivals();
    for (const root of this.#arrivals) if (root.host === this.#host) root.markStale();
    this.#arrivals.clear();
    for (const node of nodes) {
      node.sizes.forget();
      if (node.behavior.screenKeys || node.behavior.beforeFrame) this.#listeners.add(node);
    }
    return nodes;
  }

  mount(nodes: readonly PanelNode[]): void {
    for (const node of this.isPaused ? [] : nodes) {
      if (node.mountedOn === this.#host || node.host !== this.#host) continue;
      // The panel's previous Screen may not have unmounted it yet.
      if (node.mountedOn) this.#unmount(node);
      node.mountedOn = this.#host;
      this.#host.watch(node.behavior.onMount?.());
    }
  }

  unmountDeparted(): void {
    for (const node of this.#leaving) {
      this.#leaving.delete(node);
      if (node.host === this.#host) continue;
      this.#listeners.delete(node);
      if (node.mountedOn === this.#host) this.#unmount(node);
    }
  }

  /** Every hook is called, even if an earlier one throws. */
  unmountAll(roots: readonly PanelNode[]): void {
    this.isPaused = true;
    const errors: unknown[] = [];
    for (const node of [...this.#leaving, ...roots.flatMap((root) => root.walk())]) {
      try {
        if (node.mountedOn === this.#host) this.#unmount(node);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  callBeforeFrame(): void {
    for (const node of this.#listeners)
      if (node.behavior.beforeFrame && node.host === this.#host && node.isShown) node.behavior.beforeFrame();
  }

  /** The `screenKeys` of the widgets that are shown in the tree of `root`. */
  screenKeysUnder(root: PanelNode): Map<string, KeyBinding>[] {
    return [...this.#listeners]
      .filter((node) => node.behavior.screenKeys && node.root === root && node.isShown)
      .map((node) => checkedBindings(node.behavior.screenKeys?.()));
  }

  #unmount(node: PanelNode): void {
    node.mountedOn = undefined;
    this.#host.watch(node.behavior.onUnmount?.());
  }
}

import { anArray } from "../../../base/check.js";
import { isThenable } from "../../../base/latest.js";

export interface TreeSource<Item> {
  children(item: Item): readonly Item[] | undefined | Promise<readonly Item[] | undefined>;
  identify(item: Item): unknown;
  isLeaf(item: Item): boolean;
  startsOpen(item: Item, depth: number): boolean;
  onChange(): void;
}

export interface Branch<Item> {
  item: Item;
  readonly parent: Branch<Item> | undefined;
  readonly depth: number;
  isOpen: boolean;
  /** Unset until they have come. Old ones stay while new ones load, so that the view does not jump. */
  children?: Branch<Item>[];
  /** Those that it had before a failure, for what was open among them. */
  formerChildren?: Branch<Item>[];
  /** The generation of the tree for which they were asked. */
  askedIn?: number;
  loading?: object;
  failure?: unknown;
}

/** Deeper than this, nothing opens by itself: the data probably has a cycle. */
const MAX_OPEN_DEPTH = 1000;

/** The items of a tree that have been asked for, and which of them are open. */
export class TreeModel<Item> {
  roots: Branch<Item>[] = [];
  readonly #source: TreeSource<Item>;
  #generation = 0;

  constructor(source: TreeSource<Item>) {
    this.#source = source;
  }

  /** Has all children asked for again: those of open branches by the next `rows`, and the others when they open. */
  setRoots(items: readonly Item[]): void {
    this.roots = this.#merge(anArray("roots", items), this.roots, undefined);
    this.#generation++;
  }

  canOpen(branch: Branch<Item>): boolean {
    const isEmpty = branch.children?.length === 0 && branch.askedIn === this.#generation;
    return !isEmpty && !this.#source.isLeaf(branch.item);
  }

  setOpen(branch: Branch<Item>, isOpen: boolean): void {
    branch.isOpen = isOpen && this.canOpen(branch);
    if (isOpen && branch.failure !== undefined) branch.askedIn = undefined;
  }

  /** The rows from the top down. It asks for the children that are due. */
  rows(): Branch<Item>[] {
    return [...this.#walk(({ isOpen }) => isOpen, true)];
  }

  /** Among the items that have been loaded. */
  find(item: Item): Branch<Item> | undefined {
    const { identify } = this.#source;
    const identity = identify(item);
    for (const branch of this.#walk(() => true, false)) if (Object.is(identify(branch.item), identity)) return branch;
    return undefined;
  }

  *#walk(enters: (branch: Branch<Item>) => boolean, loads: boolean): Generator<Branch<Item>> {
    for (const pending = this.roots.toReversed(); pending.length > 0; ) {
      const branch = pending.pop() as Branch<Item>;
      yield branch;
      if (!enters(branch)) continue;
      if (loads && branch.askedIn !== this.#generation) this.#load(branch);
      const { children = [] } = branch;
      for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
    }
  }

  #load(branch: Branch<Item>): void {
    const call = {};
    Object.assign(branch, { askedIn: this.#generation, loading: call, failure: undefined });
    const take = (items: readonly Item[] | undefined) => {
      if (branch.loading !== call) return;
      branch.children = this.#merge(
        anArray("children", items ?? []),
        branch.children ?? branch.formerChildren ?? [],
        branch,
      );
      branch.formerChildren = undefined;
      branch.loading = undefined;
    };
    const fail = (error: unknown) => {
      if (branch.loading !== call) return;
      branch.formerChildren ??= branch.children;
      Object.assign(branch, { loading: undefined, children: undefined, failure: error ?? "failed" });
    };
    try {
      const given = this.#source.children(branch.item);
      if (isThenable(given)) void Promise.resolve(given).then(take).catch(fail).then(this.#source.onChange);
      else take(given);
    } catch (error) {
      fail(error);
    }
  }

  /** A branch that was among its siblings before stays as it was, with its new item. */
  #merge(items: readonly Item[], old: readonly Branch<Item>[], parent: Branch<Item> | undefined): Branch<Item>[] {
    const { identify, isLeaf, startsOpen } = this.#source;
    const known = new Map(old.map((branch) => [identify(branch.item), branch]));
    const depth = parent ? parent.depth + 1 : 0;
    return items.map((item) => {
      const branch = known.size > 0 ? known.get(identify(item)) : undefined;
      if (branch === undefined)
        return { item, parent, depth, isOpen: depth < MAX_OPEN_DEPTH && startsOpen(item, depth) && !isLeaf(item) };
      known.delete(identify(item));
      return Object.assign(branch, { item });
    });
  }
}

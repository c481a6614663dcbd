import { check } from "../../kit/index.js";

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
  /** The index of this branch among its siblings. */
  position: number;
  isOpen: boolean;
  /**
   * Whether the user or a method has opened or closed this branch. If so, the `open` option no longer applies to it.
   */
  isToggled?: boolean;
  /**
   * The children, unset until they have loaded. Old children stay while new ones load, so that the view does not jump.
   */
  children?: Branch<Item>[];
  /** The children from before a failed load, kept to remember which of them were open. */
  formerChildren?: Branch<Item>[];
  /** The generation of the tree in which the children were requested. */
  askedIn?: number;
  loading?: object;
  failure?: unknown;
}

/** Below this depth, the `open` option opens no branch, because the data probably has a cycle. */
const MAX_OPEN_DEPTH = 1000;
/** A filter loads no more branches past this many items or levels, since a tree may have no end. */
const [MOST_SEARCHED, DEEPEST_SEARCHED] = [200_000, 100];

/** The items of a tree that have been loaded, and which of them are open. */
export class TreeModel<Item> {
  roots: Branch<Item>[] = [];
  readonly #source: TreeSource<Item>;
  #generation = 0;
  #isAsync = false;
  /** The first loaded branch with each identity. It is built by `find`, and dropped when branches are replaced. */
  #byIdentity: Map<unknown, Branch<Item>> | undefined;
  /** Set when the `open` callback must be called again for the branches that have not been toggled. */
  #reopens = false;

  constructor(source: TreeSource<Item>) {
    this.#source = source;
  }

  /**
   * Marks all children for reloading. Open branches reload in the next `rows` call, and other branches when they open.
   */
  setRoots(items: readonly Item[], reopens = false): void {
    this.#reopens = reopens;
    this.roots = this.#merge(check.array("roots", items), this.roots, undefined);
    this.#generation++;
  }

  canOpen(branch: Branch<Item>): boolean {
    const isEmpty = branch.children?.length === 0 && branch.askedIn === this.#generation;
    return !isEmpty && !this.#source.isLeaf(branch.item);
  }

  setOpen(branch: Branch<Item>, isOpen: boolean): void {
    branch.isOpen = isOpen && this.canOpen(branch);
    branch.isToggled = true;
    if (isOpen && branch.failure !== undefined) branch.askedIn = undefined;
    if (branch.isOpen && branch.askedIn !== this.#generation) this.#listed([branch]);
  }

  /** Returns the rows from top to bottom, and loads any children that are needed. */
  rows(): Branch<Item>[] {
    return this.#listed(this.roots);
  }

  /**
   * Returns all the items from the top down, for a filter to search. Closed branches are loaded too, as long as
   * `children` is synchronous. After `children` has returned a promise, only the loaded items are searched.
   */
  allRows(): Branch<Item>[] {
    const queue = [...this.roots];
    for (let at = 0; at < queue.length; at++) {
      const branch = queue[at];
      const explores = !this.#isAsync && queue.length < MOST_SEARCHED && branch.depth < DEEPEST_SEARCHED;
      if (branch.askedIn !== this.#generation && (branch.isOpen || (explores && this.canOpen(branch))))
        this.#load(branch);
      for (const child of branch.children ?? []) queue.push(child);
    }
    return this.#walk(this.roots, false);
  }

  /** Finds an item's branch among the items that have been loaded. */
  find(item: Item): Branch<Item> | undefined {
    if (this.#byIdentity === undefined) {
      this.#byIdentity = new Map();
      for (const branch of this.#walk(this.roots, false)) this.#index(branch);
    }
    return this.#byIdentity.get(this.#source.identify(item));
  }

  #index(branch: Branch<Item>): void {
    const identity = this.#source.identify(branch.item);
    const known = this.#byIdentity?.get(identity);
    if (known === undefined || comesBefore(branch, known)) this.#byIdentity?.set(identity, branch);
  }

  #listed(branches: readonly Branch<Item>[]): Branch<Item>[] {
    return this.#walk(branches, true);
  }

  /** With `isListing`, visits only open branches, and loads their children. Otherwise visits every loaded branch. */
  #walk(branches: readonly Branch<Item>[], isListing: boolean): Branch<Item>[] {
    const found: Branch<Item>[] = [];
    for (const pending = branches.toReversed(); pending.length > 0; ) {
      const branch = pending.pop() as Branch<Item>;
      found.push(branch);
      if (isListing && !branch.isOpen) continue;
      if (isListing && branch.askedIn !== this.#generation) this.#load(branch);
      const { children = [] } = branch;
      for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]);
    }
    return found;
  }

  #load(branch: Branch<Item>): void {
    const call = {};
    Object.assign(branch, { askedIn: this.#generation, loading: call, failure: undefined });
    const take = (items: readonly Item[] | undefined) => {
      if (branch.loading !== call) return;
      branch.children = this.#merge(
        check.array("children", items ?? []),
        branch.children ?? branch.formerChildren ?? [],
        branch,
      );
      branch.formerChildren = undefined;
      branch.loading = undefined;
    };
    const fail = (error: unknown) => {
      if (branch.loading !== call) return;
      branch.formerChildren ??= branch.children;
      this.#byIdentity = undefined;
      Object.assign(branch, { loading: undefined, children: undefined, failure: error ?? "failed" });
    };
    try {
      const given = this.#source.children(branch.item);
      const isPromise = typeof (given as Promise<unknown> | undefined)?.then === "function";
      this.#isAsync ||= isPromise;
      if (isPromise) void Promise.resolve(given).then(take).catch(fail).then(this.#source.onChange);
      else take(given as readonly Item[] | undefined);
    } catch (error) {
      fail(error);
    }
  }

  /**
   * Reuses each branch that existed among the siblings before, so that it keeps its state and only gets the new item.
   */
  #merge(items: readonly Item[], old: readonly Branch<Item>[], parent: Branch<Item> | undefined): Branch<Item>[] {
    const { identify, isLeaf, startsOpen } = this.#source;
    const known = new Map(old.map((branch) => [identify(branch.item), branch]));
    const depth = parent ? parent.depth + 1 : 0;
    if (old.length > 0 || parent === undefined) this.#byIdentity = undefined;
    return items.map((item, position) => {
      const branch: Branch<Item> = (known.size > 0 && known.get(identify(item))) || {
        item,
        parent,
        depth,
        position,
        isOpen: false,
      };
      const isNew = known.size === 0 || !known.delete(identify(item));
      if (isNew || (this.#reopens && !branch.isToggled))
        branch.isOpen = depth < MAX_OPEN_DEPTH && startsOpen(item, depth) && !isLeaf(item);
      Object.assign(branch, { item, position });
      if (this.#byIdentity) this.#index(branch);
      return branch;
    });
  }
}

function comesBefore<Item>(a: Branch<Item>, b: Branch<Item>): boolean {
  let [first, second] = [a, b];
  while (first.depth > second.depth) first = first.parent as Branch<Item>;
  while (second.depth > first.depth) second = second.parent as Branch<Item>;
  while (first.parent !== second.parent)
    [first, second] = [first.parent as Branch<Item>, second.parent as Branch<Item>];
  return first === second ? a.depth < b.depth : first.position < second.position;
}

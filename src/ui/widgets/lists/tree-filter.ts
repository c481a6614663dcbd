import type { RowFilter } from "../../kit/index.js";
import type { Branch } from "./tree-model.js";

/**
 * Decides which rows of a filtered tree are visible: the matches and their ancestors. The user can still open or close
 * a branch.
 */
export class TreeFilter<Item> {
  /** The tree's filter, for a list of branches. */
  branchFilter: RowFilter<Branch<Item>> | undefined;
  /** The branches that the user has opened or closed since the filter last changed. */
  readonly #toggled = new Map<Branch<Item>, boolean>();
  /** The branches that have a visible child. */
  readonly #open = new Set<Branch<Item>>();
  #rows: readonly Branch<Item>[] = [];
  /** For each row, the index of its parent's row, or -1. */
  #parents = new Int32Array(0);

  set(filter: RowFilter<Item>): void {
    this.branchFilter = typeof filter === "string" ? filter : ({ item }) => filter(item);
    this.#toggled.clear();
  }

  /** `rows` are all the rows, from the top down. */
  setRows(rows: readonly Branch<Item>[]): readonly Branch<Item>[] {
    const lastAtDepth: number[] = [];
    this.#rows = rows;
    this.#parents = new Int32Array(rows.length);
    for (let at = 0; at < rows.length; at++) {
      this.#parents[at] = lastAtDepth[rows[at].depth - 1] ?? -1;
      lastAtDepth[rows[at].depth] = at;
    }
    return rows;
  }

  isOpen(branch: Branch<Item>): boolean {
    return this.#toggled.get(branch) ?? this.#open.has(branch);
  }

  setOpen(branch: Branch<Item>, isOpen: boolean): void {
    this.#toggled.set(branch, isOpen);
  }

  /** Returns the indexes of the visible rows, given the indexes of the matches. */
  refine(matches: Int32Array): Int32Array {
    const [rows, parents] = [this.#rows, this.#parents];
    const shown = new Uint8Array(rows.length);
    for (const match of matches) for (let at = match; at >= 0 && !shown[at]; at = parents[at]) shown[at] = 1;
    const indexes = new Int32Array(rows.length);
    let count = 0;
    this.#open.clear();
    for (let at = 0; at < rows.length; at++) {
      const parent = parents[at];
      if (parent >= 0 && this.#toggled.size > 0)
        shown[at] = shown[parent] && Number(this.#toggled.get(rows[parent]) ?? shown[at]);
      if (!shown[at]) continue;
      // The first child that shows comes right after its parent.
      if (parent >= 0 && indexes[count - 1] === parent) this.#open.add(rows[parent]);
      indexes[count++] = at;
    }
    return indexes.subarray(0, count);
  }
}

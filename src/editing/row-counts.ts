import type { Text } from "@codemirror/state";

/**
 * Counts the display rows of a rope's lines, and caches the count of each node. An edited rope shares most nodes with
 * the previous rope, so only the new nodes are counted.
 */
export class RowCounts {
  readonly #known = new WeakMap<Text, number>();
  readonly #rowsOf: (line: string) => number;

  constructor(rowsOf: (line: string) => number) {
    this.#rowsOf = rowsOf;
  }

  /** The rows of the first `lines` lines. */
  above(node: Text, lines: number): number {
    const isWhole = lines >= node.lines;
    const known = isWhole ? this.#known.get(node) : undefined;
    if (known !== undefined) return known;
    let [rows, left] = [0, lines];
    for (const part of node.children ?? node.toJSON()) {
      if (left <= 0) break;
      rows += typeof part === "string" ? this.#rowsOf(part) : this.above(part, left);
      left -= typeof part === "string" ? 1 : part.lines;
    }
    if (isWhole) this.#known.set(node, rows);
    return rows;
  }
}

import { firstWhere } from "../../../base/numbers.js";

const CHUNK = 2048;

/** A list in chunks, so that inserting into the middle of a million items moves only a few thousand. */
export class ChunkedList<Item> {
  length: number;
  readonly #chunks: Item[][] = [];
  /** The chunk that was last found, and the index of its first item. Lookups come close together. */
  #chunk = 0;
  #start = 0;

  constructor(items: readonly Item[] = []) {
    this.length = items.length;
    for (let at = 0; at === 0 || at < items.length; at += CHUNK) this.#chunks.push(items.slice(at, at + CHUNK));
  }

  at(index: number): Item | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const chunks = this.#chunks;
    while (index < this.#start) this.#start -= chunks[--this.#chunk].length;
    while (index >= this.#start + chunks[this.#chunk].length) this.#start += chunks[this.#chunk++].length;
    return chunks[this.#chunk][index - this.#start];
  }

  /** Adds `item` at the end or, in a sorted list, before the first item that `comesLater`. Returns its index. */
  add(item: Item, comesLater?: (other: Item) => boolean): number {
    const chunks = this.#chunks;
    const last = chunks.length - 1;
    const which = comesLater ? firstWhere(last, (at) => comesLater(chunks[at].at(-1) as Item)) : last;
    const chunk = chunks[which];
    const offset = comesLater ? firstWhere(chunk.length, (at) => comesLater(chunk[at])) : chunk.length;
    let index = this.length++ - (chunk.length - offset);
    for (let later = which + 1; later <= last; later++) index -= chunks[later].length;
    chunk.splice(offset, 0, item);
    if (which < this.#chunk) this.#start++;
    if (chunk.length >= 2 * CHUNK) {
      chunks.splice(which + 1, 0, chunk.splice(CHUNK));
      if (which < this.#chunk) this.#chunk++;
    }
    return index;
  }

  toArray(): Item[] {
    return ([] as Item[]).concat(...this.#chunks);
  }
}

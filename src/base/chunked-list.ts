/** A list that is stored in chunks, so that inserting or removing an item moves only the items of one chunk. */
export class ChunkedList<Item> {
  length: number;
  readonly #chunkSize: number;
  readonly #chunks: Item[][] = [];
  /** The chunk of the last lookup, and the index of its first item. Lookups tend to be close together. */
  #current = 0;
  #start = 0;
  /** The chunk of each item. It is built by the first `indexOf` on a list with several chunks. */
  #chunkOf: Map<Item, Item[]> | undefined;

  constructor(items: readonly Item[] = [], chunkSize = 2048) {
    this.length = items.length;
    this.#chunkSize = chunkSize;
    for (let at = 0; at === 0 || at < items.length; at += chunkSize) this.#chunks.push(items.slice(at, at + chunkSize));
  }

  at(index: number): Item | undefined {
    if (index < 0 || index >= this.length) return undefined;
    return this.#seek(index)[index - this.#start];
  }

  /** The index of `item`, or -1. The list must not hold an item twice. */
  indexOf(item: Item): number {
    const chunks = this.#chunks;
    if (chunks.length === 1) return chunks[0].indexOf(item);
    this.#chunkOf ??= new Map(chunks.flatMap((chunk) => chunk.map((member) => [member, chunk] as const)));
    const chunk = this.#chunkOf.get(item);
    if (chunk === undefined) return -1;
    if (chunk !== chunks[this.#current]) {
      this.#current = this.#start = 0;
      while (chunks[this.#current] !== chunk) this.#start += chunks[this.#current++].length;
    }
    return this.#start + chunk.indexOf(item);
  }

  insert(index: number, item: Item): void {
    const chunk = this.#seek(Math.min(index, this.length - 1));
    chunk.splice(index - this.#start, 0, item);
    this.length++;
    this.#chunkOf?.set(item, chunk);
    if (chunk.length < 2 * this.#chunkSize) return;
    const secondHalf = chunk.splice(this.#chunkSize);
    this.#chunks.splice(this.#current + 1, 0, secondHalf);
    if (this.#chunkOf) for (const moved of secondHalf) this.#chunkOf.set(moved, secondHalf);
  }

  removeAt(index: number): void {
    const chunk = this.#seek(index);
    const [item] = chunk.splice(index - this.#start, 1);
    this.length--;
    this.#chunkOf?.delete(item);
    if (chunk.length > 0 || this.#chunks.length === 1) return;
    this.#chunks.splice(this.#current, 1);
    this.#current = this.#start = 0;
  }

  toArray(): Item[] {
    const chunks = this.#chunks;
    return chunks.length === 1 ? chunks[0].slice() : ([] as Item[]).concat(...chunks);
  }

  /** Makes the chunk that holds `index` the current one, and returns it. */
  #seek(index: number): Item[] {
    const chunks = this.#chunks;
    if (this.length === 0) return chunks[0];
    while (index < this.#start) this.#start -= chunks[--this.#current].length;
    while (index >= this.#start + chunks[this.#current].length) this.#start += chunks[this.#current++].length;
    return chunks[this.#current];
  }
}

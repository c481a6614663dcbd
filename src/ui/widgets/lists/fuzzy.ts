import { loadFuzzysort } from "../../../base/lazy-widgets.cjs";
import { convertTraceably, fold } from "../../../text/fold.js";
import { isPrintableAscii } from "../../../text/measure.js";

/** Scoring costs some microseconds a label, so only this many of the likeliest are put in order. The rest follow. */
const RANKED = 500;

/** The folded labels end to end, also as code units, which a loop reads several times faster than a string's. */
interface Labels {
  text: string;
  units: Uint16Array;
  /** Where each starts, and where the last ends. */
  starts: Int32Array;
}

function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  Buffer.from(units.buffer).write(text, "utf16le");
  return units;
}

function labelsOf(items: readonly { label: string }[]): Labels {
  const given = items.map(({ label }) => label);
  const joined = given.join("");
  const isAscii = isPrintableAscii(joined);
  const folded = isAscii ? given : given.map(fold);
  const text = isAscii ? joined.toLowerCase() : folded.join("");
  const starts = new Int32Array(items.length + 1);
  for (let at = 0; at < folded.length; at++) starts[at + 1] = starts[at] + folded[at].length;
  return { text, units: unitsOf(text), starts };
}

function hasInOrder(units: Uint16Array, from: number, to: number, word: Uint16Array): boolean {
  let at = from;
  for (let letter = 0; letter < word.length; letter++, at++) {
    const wanted = word[letter];
    while (at < to && units[at] !== wanted) at++;
    if (at >= to) return false;
  }
  return true;
}

// Each loop has a function to itself: V8 compiles a loop while it runs, and starts over at any code after it.

/** Keeps, at the start of `pool`, the indexes of the labels that have a word's letters. Returns how many they are. */
function sift(pool: Int32Array, units: Uint16Array, starts: Int32Array, word: Uint16Array): number {
  let count = 0;
  for (let place = 0; place < pool.length; place++) {
    const index = pool[place];
    if (hasInOrder(units, starts[index], starts[index + 1], word)) pool[count++] = index;
  }
  return count;
}

/** 0 for a label that is the query, 1 if it starts with it, 2 if it holds it, and otherwise 3. */
function tiersOf(found: Int32Array, text: string, starts: Int32Array, query: string): Uint8Array {
  const tiers = new Uint8Array(found.length).fill(3);
  for (let at = 0, next = text.indexOf(query); at < found.length && next >= 0; at++) {
    const from = starts[found[at]];
    const to = starts[found[at] + 1];
    if (next < from) next = text.indexOf(query, from);
    if (next >= from && next + query.length <= to) tiers[at] = next > from ? 2 : Number(to - from > query.length);
  }
  return tiers;
}

function byTier(found: Int32Array, tiers: Uint8Array): Int32Array {
  const sorted = new Int32Array(found.length);
  for (let tier = 0, count = 0; tier < 4; tier++)
    for (let at = 0; at < found.length; at++) if (tiers[at] === tier) sorted[count++] = found[at];
  return sorted;
}

function itemsAt<Item>(indexes: Int32Array, all: readonly Item[]): Item[] {
  const items = new Array<Item>(indexes.length);
  for (let at = 0; at < indexes.length; at++) items[at] = all[indexes[at]];
  return items;
}

/** Finds the items whose labels hold the letters of each typed word in order, the best first. */
export class FuzzyFilter<Item extends { label: string }> {
  readonly #items: readonly Item[];
  readonly #labels: Labels;
  #query = "";
  readonly #all: Int32Array;
  /** The indexes that matched the last query. */
  #found: Int32Array;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#labels = labelsOf(items);
    this.#all = new Int32Array(items.length).map((_, index) => index);
    this.#found = this.#all.slice();
    // So that the first key does not have to wait for it.
    if (items.length > RANKED) loadFuzzysort();
  }

  find(typed: string): readonly Item[] {
    const query = fold(typed).trim();
    const { text, units, starts } = this.#labels;
    let found = query.startsWith(this.#query) ? this.#found : this.#all.slice();
    this.#query = query;
    for (const word of query.match(/\S+/g) ?? []) found = found.subarray(0, sift(found, units, starts, unitsOf(word)));
    this.#found = found;
    if (query === "") return this.#items;
    const likely = byTier(found, tiersOf(found, text, starts, query));
    const { single } = loadFuzzysort();
    const scored = [...likely.subarray(0, RANKED)].map((index) => ({
      index,
      score: single(query, text.slice(starts[index], starts[index + 1]))?.score ?? 0,
    }));
    for (const [at, { index }] of scored.sort((a, b) => b.score - a.score).entries()) likely[at] = index;
    return itemsAt(likely, this.#items);
  }

  /** The ranges of an unstyled label that the last query matched. */
  matchesIn(label: string): (readonly [from: number, to: number])[] {
    if (this.#query === "") return [];
    const { text, back } = convertTraceably(label);
    const indexes = loadFuzzysort().single(this.#query, text)?.indexes ?? [];
    return indexes.filter((index) => index < text.length).map((index) => back(index, index + 1));
  }
}

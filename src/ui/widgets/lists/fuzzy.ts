import { loadFuzzysort } from "../../../base/lazy-widgets.cjs";
import { convertTraceably, fold } from "../../../text/fold.js";

/** Scoring costs some microseconds a label, so only this many of the likeliest are put in order. The rest follow. */
const RANKED = 500;

function hasInOrder(label: string, words: readonly string[]): boolean {
  for (const word of words) {
    let matched = 0;
    for (let at = 0; at < label.length && matched < word.length; at++)
      if (label.charCodeAt(at) === word.charCodeAt(matched)) matched++;
    if (matched < word.length) return false;
  }
  return true;
}

/**
 * The indexes in `pool`, by default all, of the labels that match: in their own order, and with those first that are the
 * query, then those that start with it, hold it, or only have its letters.
 */
function sift(labels: readonly string[], pool: Int32Array | undefined, query: string) {
  const words = query.split(/\s+/);
  const size = (pool ?? labels).length;
  const [found, tiers] = [new Int32Array(size), new Uint8Array(size)];
  const starts = new Int32Array(5);
  let count = 0;
  for (let place = 0; place < size; place++) {
    const index = pool ? pool[place] : place;
    const label = labels[index];
    const at = label.indexOf(query);
    if (at < 0 && !hasInOrder(label, words)) continue;
    const tier = at < 0 ? 3 : at > 0 ? 2 : label.length > query.length ? 1 : 0;
    starts[tier + 1]++;
    found[count] = index;
    tiers[count++] = tier;
  }
  for (let tier = 1; tier < 4; tier++) starts[tier] += starts[tier - 1];
  const likely = new Int32Array(count);
  for (let at = 0; at < count; at++) likely[starts[tiers[at]]++] = found[at];
  return { found: found.subarray(0, count), likely };
}

/** Finds the items whose labels hold the letters of each typed word in order, the best first. */
export class FuzzyFilter<Item extends { label: string }> {
  readonly #items: readonly Item[];
  readonly #labels: string[];
  #query = "";
  /** The indexes that matched the last query, unless that was empty. */
  #found: Int32Array | undefined;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#labels = items.map(({ label }) => fold(label));
    // So that the first key does not have to wait for it.
    if (items.length > RANKED) loadFuzzysort();
  }

  find(typed: string): readonly Item[] {
    const query = fold(typed).trim();
    const labels = this.#labels;
    const pool = query.startsWith(this.#query) ? this.#found : undefined;
    this.#query = query;
    this.#found = undefined;
    if (query === "") return this.#items;
    const { found, likely } = sift(labels, pool, query);
    this.#found = found;
    const { single } = loadFuzzysort();
    const scored = [...likely.subarray(0, RANKED)].map((index) => ({
      index,
      score: single(query, labels[index])?.score ?? 0,
    }));
    for (const [at, { index }] of scored.sort((a, b) => b.score - a.score).entries()) likely[at] = index;
    const items = new Array<Item>(likely.length);
    for (let at = 0; at < likely.length; at++) items[at] = this.#items[likely[at]];
    return items;
  }

  /** The ranges of an unstyled label that the last query matched. */
  matchesIn(label: string): (readonly [from: number, to: number])[] {
    if (this.#query === "") return [];
    const { text, back } = convertTraceably(label);
    const indexes = loadFuzzysort().single(this.#query, text)?.indexes ?? [];
    return indexes.filter((index) => index < text.length).map((index) => back(index, index + 1));
  }
}

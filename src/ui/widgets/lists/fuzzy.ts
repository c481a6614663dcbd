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

/** Finds the items whose labels hold the letters of each typed word in order, the best first. */
export class FuzzyFilter<Item extends { label: string }> {
  readonly #items: readonly Item[];
  readonly #labels: string[];
  #query = "";
  /** The indexes that matched the last query, unless that was empty. */
  #found: number[] | undefined;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#labels = items.map(({ label }) => fold(label));
  }

  find(typed: string): readonly Item[] {
    const query = fold(typed).trim();
    const labels = this.#labels;
    const words = query.split(/\s+/);
    const pool = query.startsWith(this.#query) ? this.#found : undefined;
    this.#query = query;
    this.#found = undefined;
    if (query === "") return this.#items;
    const found: number[] = [];
    // Those that are the query, start with it, hold it, or only have its letters.
    const tiers: number[][] = [[], [], [], []];
    for (let place = 0; place < (pool ?? labels).length; place++) {
      const index = pool ? pool[place] : place;
      const label = labels[index];
      const at = label.indexOf(query);
      if (at < 0 && !hasInOrder(label, words)) continue;
      found.push(index);
      tiers[at < 0 ? 3 : at > 0 ? 2 : label === query ? 0 : 1].push(index);
    }
    this.#found = found;
    const likely = ([] as number[]).concat(...tiers);
    const { single } = loadFuzzysort();
    const scored = likely.slice(0, RANKED).map((index) => ({ index, score: single(query, labels[index])?.score ?? 0 }));
    for (const [at, { index }] of scored.sort((a, b) => b.score - a.score).entries()) likely[at] = index;
    return likely.map((index) => this.#items[index]);
  }

  /** The ranges of an unstyled label that the last query matched. */
  matchesIn(label: string): (readonly [from: number, to: number])[] {
    if (this.#query === "") return [];
    const { text, back } = convertTraceably(label);
    const indexes = loadFuzzysort().single(this.#query, text)?.indexes ?? [];
    return indexes.filter((index) => index < text.length).map((index) => back(index, index + 1));
  }
}

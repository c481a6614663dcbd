import { loadFuzzysort } from "../../../base/lazy-widgets.cjs";
import { convertTraceably, fold } from "../../../text/fold.js";

/** Scoring costs some microseconds a label, so only this many of the likeliest are put in order. The rest follow. */
const RANKED = 1000;

function hasInOrder(label: string, word: string): boolean {
  for (let at = 0, from = 0; at < word.length; at++) {
    from = label.indexOf(word[at], from) + 1;
    if (from === 0) return false;
  }
  return true;
}

/** Finds the items whose labels hold the letters of each typed word in order, the best first. */
export class FuzzyFilter<Item extends { label: string }> {
  readonly #items: readonly Item[];
  readonly #labels: string[];
  #query = "";
  #found: number[];

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#labels = items.map(({ label }) => fold(label));
    this.#found = [...items.keys()];
  }

  find(typed: string): readonly Item[] {
    const query = fold(typed).trim();
    const labels = this.#labels;
    const words = query.split(/\s+/);
    const pool = query.startsWith(this.#query) ? this.#found : [...labels.keys()];
    this.#query = query;
    this.#found = pool.filter((index) => words.every((word) => hasInOrder(labels[index], word)));
    if (query === "") return this.#items;
    // Those that are the query, start with it, hold it, or only have its letters.
    const tiers: number[][] = [[], [], [], []];
    for (const index of this.#found) {
      const at = labels[index].indexOf(query);
      tiers[at < 0 ? 3 : at > 0 ? 2 : labels[index] === query ? 0 : 1].push(index);
    }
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

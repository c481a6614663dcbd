import { loadFuzzysort } from "../../base/lazy-widgets.cjs";
import { emphasize } from "../../text/emphasize.js";
import { convertTraceably, fold } from "../../text/fold.js";
import { strip } from "../../text/measure.js";

/**
 * Scoring costs a few microseconds per label, so only this many of the most likely matches are ranked. The rest are
 * listed after them.
 */
const RANKED = 500;

/**
 * The normalized labels, concatenated. They are also stored as code units, which a loop reads several times faster than
 * a string.
 */
interface Labels {
  text: string;
  units: Uint16Array;
  /** The start offset of each label, plus the end offset of the last. Each label ends with a line break. */
  starts: Int32Array;
}

function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  Buffer.from(units.buffer).write(text, "utf16le");
  return units;
}

const [LABEL_END, FIELD_END] = ["\n", 0x09];

function startsIn(units: Uint16Array, count: number): Int32Array | undefined {
  const starts = new Int32Array(count + 1);
  let found = 0;
  for (let at = 0; at < units.length; at++) if (units[at] === 0x0a && ++found <= count) starts[found] = at + 1;
  return found === count ? starts : undefined;
}

/**
 * Normalizing all the labels as one string is many times faster. That does not work if a label contains a line break,
 * or if an unfinished escape sequence consumes a separator. The labels are then normalized one by one.
 */
function labelsOf(given: readonly string[]): Labels {
  const joined = given.length === 0 ? "" : given.join(LABEL_END) + LABEL_END;
  const text = /[^\t\n\x20-\x7e]/.test(joined) ? fold(joined) : joined.toLowerCase();
  const units = unitsOf(text);
  const starts = startsIn(units, given.length);
  return starts ? { text, units, starts } : labelsOf(given.map((label) => fold(label).replace(/[\n\x1b\x9b]/g, " ")));
}

/** Whether the label contains the word's letters in order. All the letters must be in one tab-separated field. */
function hasInOrder(units: Uint16Array, from: number, to: number, word: Uint16Array): boolean {
  let letter = 0;
  for (let at = from; at < to; at++) {
    const unit = units[at];
    if (unit === word[letter]) {
      if (++letter === word.length) return true;
    } else if (unit === FIELD_END) letter = 0;
  }
  return false;
}

// Each loop is in its own function, because V8 compiles a loop while it runs and deoptimizes at any code after it.

/** Moves the indexes of the labels that contain a word's letters to the start of `pool`. Returns their count. */
function sift(pool: Int32Array, units: Uint16Array, starts: Int32Array, word: Uint16Array): number {
  let count = 0;
  for (let place = 0; place < pool.length; place++) {
    const index = pool[place];
    if (hasInOrder(units, starts[index], starts[index + 1], word)) pool[count++] = index;
  }
  return count;
}

/**
 * Returns a rank for each match: 0 if the label equals the query, 1 if it starts with the query, 2 if it contains the
 * query, and otherwise 3.
 */
function tiersOf(found: Int32Array, text: string, starts: Int32Array, query: string): Uint8Array {
  const tiers = new Uint8Array(found.length).fill(3);
  for (let at = 0, next = text.indexOf(query); at < found.length && next >= 0; at++) {
    const from = starts[found[at]];
    const to = starts[found[at] + 1] - 1;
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

/**
 * Fuzzy-matches labels against a typed query. A label matches if it contains the letters of each query word in order.
 * Case, accents and styles are ignored. A tab divides a label into fields, and each word must match within one field.
 * Every filter in the toolkit uses this class.
 */
export class Matcher {
  readonly #labels: Labels;
  readonly #count: number;
  #query = "";
  /** The indexes that matched the last query. A query that extends the last one needs to search only these. */
  #found: Int32Array | undefined;

  /** Prepares the labels, which takes time in proportion to their length. */
  constructor(labels: readonly string[]) {
    this.#labels = labelsOf(labels);
    this.#count = labels.length;
    // Load the scorer now, so that the first key press does not have to wait for it.
    if (labels.length > RANKED) loadFuzzysort();
  }

  /** Normalizes text for comparison, by removing styles and differences of case, accents and character width. */
  static fold(text: string): string {
    return fold(text);
  }

  /** The ranges of an unstyled label that `query` matches, as offsets into the label. */
  static rangesIn(label: string, query: string): (readonly [from: number, to: number])[] {
    const wanted = fold(query).trim();
    if (wanted === "") return [];
    const { text, back } = convertTraceably(label);
    const indexesOf = (words: string) => loadFuzzysort().single(words, text)?.indexes;
    // The other words may have matched in other fields.
    const indexes =
      indexesOf(wanted) ??
      [...new Set(wanted.split(/\s+/).flatMap((word) => indexesOf(word) ?? []))].sort((a, b) => a - b);
    return indexes.filter((index) => index < text.length).map((index) => back(index, index + 1));
  }

  /** A label, which may be styled, with the letters that `query` matches in bold and underlined. */
  static mark(label: string, query: string): string {
    return query === "" ? label : emphasize(label, Matcher.rangesIn(strip(label), query));
  }

  /** The indexes from 0 up to `count`. */
  static allIndexes(count: number): Int32Array {
    const indexes = new Int32Array(count);
    for (let at = 0; at < count; at++) indexes[at] = at;
    return indexes;
  }

  /** Returns the items at the indexes that `filter` or `rank` returned. */
  static itemsAt<Item>(indexes: Int32Array, all: readonly Item[]): Item[] {
    const items = new Array<Item>(indexes.length);
    for (let at = 0; at < indexes.length; at++) items[at] = all[indexes[at]];
    return items;
  }

  /** Returns the indexes of the matching labels, in their original order. An empty query matches all labels. */
  filter(query: string): Int32Array {
    const wanted = fold(query).trim();
    const { units, starts } = this.#labels;
    let found = this.#found && wanted.startsWith(this.#query) ? this.#found.slice() : Matcher.allIndexes(this.#count);
    for (const word of wanted.match(/\S+/g) ?? []) found = found.subarray(0, sift(found, units, starts, unitsOf(word)));
    [this.#query, this.#found] = [wanted, found];
    return found.slice();
  }

  /** Returns the indexes of the matching labels, with the best match first. */
  rank(query: string): Int32Array {
    const likely = this.#byLikelihood(query);
    if (this.#query === "") return likely;
    const { single } = loadFuzzysort();
    const scored = [...likely.subarray(0, RANKED)].map((index) => ({
      index,
      score: single(this.#query, this.#labelAt(index))?.score ?? 0,
    }));
    for (const [at, { index }] of scored.sort((a, b) => b.score - a.score).entries()) likely[at] = index;
    return likely;
  }

  /**
   * Returns the index of the first label that equals the query. If there is none, tries labels that start with the
   * query, then labels that contain it, then any match.
   */
  first(query: string): number | undefined {
    return this.#byLikelihood(query).at(0);
  }

  /**
   * Returns the index of the next label that starts with `prefix`. The search starts at index `from` and wraps around
   * at the end.
   */
  nextStartingWith(prefix: string, from = 0): number | undefined {
    const wanted = fold(prefix);
    for (let tried = 0; tried < this.#count; tried++) {
      const index = (from + tried) % this.#count;
      if (this.#labelAt(index).startsWith(wanted)) return index;
    }
    return undefined;
  }

  #byLikelihood(query: string): Int32Array {
    const found = this.filter(query);
    const { text, starts } = this.#labels;
    return this.#query === "" ? found : byTier(found, tiersOf(found, text, starts, this.#query));
  }

  #labelAt(index: number): string {
    const { text, starts } = this.#labels;
    return text.slice(starts[index], starts[index + 1] - 1);
  }
}

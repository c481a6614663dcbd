import { Matcher } from "../../kit/index.js";

/** After a pause this long, a letter starts a new word. */
const PAUSE = 1000;

/**
 * Finds a label by what the user types. A typed word stays with the label that it first matched, so that "nay" does not
 * end on Yes.
 */
export class TypeAhead {
  /** Whether the word so far has matched nothing at all, or is in doubt. */
  isLost = false;
  readonly #matcher: Matcher;
  #word = "";
  #typedAt = 0;

  constructor(labels: readonly string[]) {
    this.#matcher = new Matcher(labels);
  }

  reset(): void {
    this.#word = "";
    this.isLost = false;
  }

  /** The index of the label that `text` moves to, if any. */
  type(text: string): number | undefined {
    if (performance.now() - this.#typedAt > PAUSE) this.reset();
    this.#typedAt = performance.now();
    const starting = (start: string) => this.#matcher.nextStartingWith(start) ?? -1;
    let found: number | undefined;
    for (const letter of Matcher.fold(text.trim()).slice(0, 200)) {
      // A single letter may be a typo that the next letter corrects.
      const corrects = this.#word.length === 1 && starting(this.#word + letter) < 0 && starting(letter) >= 0;
      this.#word = corrects ? letter : this.#word + letter;
      const index = starting(this.#word);
      if (index >= 0) found = index;
      if (index >= 0 || this.#word === letter) this.isLost = index < 0;
      // The first label gives consent. A word that starts like it but continues as another label must not select it.
      else if (starting(this.#word[0]) === 0 && starting(letter) > 0) this.isLost = true;
    }
    return found;
  }
}

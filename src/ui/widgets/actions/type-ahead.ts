import { Matcher } from "../../kit/index.js";

/** After a pause this long, a letter starts a new word. */
const PAUSE = 1000;

/**
 * Finds a label from what the user types. A typed word keeps the label that its start matched, so that the "y" of "nay"
 * does not select Yes.
 */
export class TypeAhead {
  /** Whether the word typed so far matches no label, or is ambiguous. */
  isUnmatched = false;
  readonly #matcher: Matcher;
  #word = "";
  #typedAt = 0;

  constructor(labels: readonly string[]) {
    this.#matcher = new Matcher(labels);
  }

  reset(): void {
    this.#word = "";
    this.isUnmatched = false;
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
      if (index >= 0 || this.#word === letter) this.isUnmatched = index < 0;
      // The first label is the one that confirms. A word that starts like the first label but continues like another
      // label must not select the first.
      else if (starting(this.#word[0]) === 0 && starting(letter) > 0) this.isUnmatched = true;
    }
    return found;
  }
}

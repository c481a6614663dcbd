/** Earlier texts to step through. Edits to an entry are kept until something is submitted. */
export class History<Draft> {
  readonly #entries: string[];
  readonly #drafts = new Map<number, Draft>();
  #at: number;

  constructor(entries: readonly string[]) {
    this.#entries = [...entries];
    this.#at = entries.length;
  }

  /**
   * Returns the previous or next entry, if there is one. The `current` draft is saved, so that the user can return to
   * it.
   */
  step(by: 1 | -1, current: () => Draft): string | Draft | undefined {
    if (this.#at + by < 0 || this.#at + by > this.#entries.length) return undefined;
    this.#drafts.set(this.#at, current());
    this.#at += by;
    return this.#drafts.get(this.#at) ?? this.#entries[this.#at];
  }

  add(text: string): void {
    if (text.trim() !== "" && text !== this.#entries.at(-1)) this.#entries.push(text);
    this.#drafts.clear();
    this.#at = this.#entries.length;
  }
}

/** Tracks which rows are ticked. Rows are stored by their identity, so the ticks survive sorting and new data. */
export class RowChecks<Item> {
  readonly #identify: (item: Item) => unknown;
  #ticked = new Set<unknown>();

  constructor(identify: (item: Item) => unknown) {
    this.#identify = identify;
  }

  get isEmpty(): boolean {
    return this.#ticked.size === 0;
  }

  has(item: Item): boolean {
    return this.#ticked.size > 0 && this.#ticked.has(this.#identify(item));
  }

  set(item: Item, isTicked: boolean): void {
    this.#ticked[isTicked ? "add" : "delete"](this.#identify(item));
  }

  setOnly(items: readonly Item[]): void {
    this.#ticked = new Set(items.map((item) => this.#identify(item)));
  }
}

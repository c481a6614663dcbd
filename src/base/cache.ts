/** A cache that is cleared when it is full. The working sets are small, so tracking recency is not worth the cost. */
export class BoundedCache<Key, Value> extends Map<Key, Value> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  remember(key: Key, value: Value): Value {
    if (this.size >= this.#capacity) this.clear();
    this.set(key, value);
    return value;
  }
}

/** A copy of `text`. A slice kept in a cache would keep the whole string it was cut from alive. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

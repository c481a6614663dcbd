/**
 * The objects that higher layers keep for one terminal, such as its live area. A terminal owns one instance of each
 * class, which is created on first use.
 */
export class Attachments<Owner> {
  readonly #owner: () => Owner;
  readonly #instances = new Map<object, unknown>();

  constructor(owner: () => Owner) {
    this.#owner = owner;
  }

  get<Instance>(Class: new (owner: Owner) => Instance): Instance {
    if (!this.#instances.has(Class)) this.#instances.set(Class, new Class(this.#owner()));
    return this.#instances.get(Class) as Instance;
  }
}

/** How long a control keeps the user's input while its parent has not responded with a new `value`. */
const PARENT_TIMEOUT_MS = 1000;

/**
 * Keeps a control in step with its `value` prop. A parent that updates its state late answers with values that the user
 * has already typed past. Showing those would lose keys, so the control shows the prop only once the parent has caught
 * up.
 */
export class ControlledValue {
  readonly #show: (value: unknown) => void;
  #prop: unknown;
  /** The values that the control has reported and the parent has not answered, oldest first. */
  #unanswered: { value: unknown; time: number }[] = [];
  /** Unset until the parent has answered for the first time. */
  #parent: "prompt" | "late" | undefined;
  #patience = PARENT_TIMEOUT_MS;
  #isInHandler = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(prop: unknown, show: (value: unknown) => void) {
    this.#prop = prop;
    this.#show = show;
  }

  /** For a control without an `onChange` prop, whose parent cannot answer. */
  refuse(): void {
    this.#show(this.#prop);
  }

  /** `tellParent` calls the `onChange` prop, and renders the updates that the prop makes at once. */
  report<Result>(value: unknown, tellParent: () => Result): Result {
    // A parent that normally responds immediately has rejected any value that it did not respond to.
    if (this.#parent === "prompt") this.#unanswered = [];
    this.#unanswered.push({ value, time: performance.now() });
    const result = this.during(tellParent);
    if (this.#unanswered.length === 0) this.#parent ??= "prompt";
    else if (this.#parent === "prompt" && !(result instanceof Promise)) this.#show(this.#prop);
    else this.#wait();
    return result;
  }

  /** A prop that arrives during one of the control's handlers is based on everything that the user has entered. */
  during<Result>(handler: () => Result): Result {
    const wasInHandler = this.#isInHandler;
    this.#isInHandler = true;
    try {
      return handler();
    } finally {
      this.#isInHandler = wasInHandler;
    }
  }

  receive(prop: unknown): void {
    if (Object.is(prop, this.#prop)) return;
    this.#prop = prop;
    const echoed = this.#unanswered.findIndex(({ value }) => Object.is(value, prop));
    if (echoed >= 0 && !this.#isInHandler) {
      this.#parent = "late";
      this.#patience = Math.max(this.#patience, 2 * (performance.now() - this.#unanswered[echoed].time));
    }
    // A value that the control never reported is treated as the parent's transformation of the oldest pending value.
    this.#unanswered.splice(0, echoed >= 0 ? echoed + 1 : this.#isInHandler ? Infinity : 1);
    if (this.#unanswered.length > 0) this.#wait();
    else {
      this.dispose();
      this.#show(prop);
    }
  }

  dispose(): void {
    clearTimeout(this.#timer);
  }

  #wait(): void {
    this.dispose();
    this.#timer = setTimeout(() => {
      this.#unanswered = this.#unanswered.slice(-1);
      this.#show(this.#prop);
    }, this.#patience).unref();
  }
}

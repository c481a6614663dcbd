import type { InputEvent } from "../../input/events.js";

const MAX_QUEUED_EVENTS = 100_000;
const MAX_QUEUED_TEXT = 64 * 1024 * 1024;

type Waiter = (event: InputEvent | undefined) => void;

const textSize = (event: InputEvent): number =>
  event.type === "paste" ? event.text.length : event.type === "key" ? event.raw.length : 0;

/** The events that nobody has read yet, and the readers that wait for one. */
export class Inbox {
  #waiters: Waiter[] = [];
  #events: InputEvent[] = [];
  #head = 0;
  #text = 0;

  get size(): number {
    return this.#events.length - this.#head;
  }

  /** Queues `event`, even if the queue is over its limits. */
  add(event: InputEvent): void {
    const waiter = this.#waiters.shift();
    if (waiter) waiter(event);
    else {
      this.#events.push(event);
      this.#text += textSize(event);
    }
  }

  /** Queues `event` if there is room. Otherwise queues a single overflow event. */
  offer(event: InputEvent): void {
    if (this.size < MAX_QUEUED_EVENTS && this.#text + textSize(event) <= MAX_QUEUED_TEXT) this.add(event);
    else if (this.#events.at(-1)?.type !== "overflow") this.add({ type: "overflow", limit: "queue" });
  }

  take(): InputEvent | undefined {
    if (this.size === 0) return undefined;
    const event = this.#events[this.#head++];
    this.#text -= textSize(event);
    // Removing read events only occasionally keeps the total cost linear for a long queue.
    if (this.#head >= this.size) {
      this.#events = this.#events.slice(this.#head);
      this.#head = 0;
    }
    return event;
  }

  /** Calls `keeps` for each queued event, in order, and drops the events for which it returns false. */
  keep(keeps: (event: InputEvent) => boolean): void {
    this.#events = this.#events.slice(this.#head).filter(keeps);
    this.#head = 0;
    this.#text = this.#events.reduce((sum, event) => sum + textSize(event), 0);
  }

  /** Gives `waiter` the next event, unless the returned function is called first. */
  wait(waiter: Waiter): () => void {
    const waiters = this.#waiters;
    waiters.push(waiter);
    return () => {
      if (waiters.includes(waiter)) waiters.splice(waiters.indexOf(waiter), 1);
    };
  }

  endReads(): void {
    for (const waiter of this.#waiters.splice(0)) waiter(undefined);
  }

  /**
   * Pauses the readers that are waiting now. The returned function ends any later readers and resumes the paused ones.
   */
  park(): () => void {
    const parked = this.#waiters;
    this.#waiters = [];
    return () => {
      this.endReads();
      this.#waiters = parked;
      while (this.size > 0 && parked.length > 0) parked.shift()?.(this.take());
    };
  }
}

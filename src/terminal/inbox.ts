import { type InputEvent, isTyped } from "../input/events.js";

const MAX_QUEUED_EVENTS = 100_000;
const MAX_QUEUED_TEXT = 64 * 1024 * 1024;

export type Waiter = (event: InputEvent | undefined) => void;

const textSize = (event: InputEvent): number =>
  event.type === "paste" ? event.text.length : event.type === "key" ? event.raw.length : 0;

/** The events that nobody has read yet, and the readers that wait for one. */
export class Inbox {
  waiters: Waiter[] = [];
  /** Sees each event first, and takes it out by returning false: for a key that cuts short a wait for something else. */
  filter: ((event: InputEvent) => boolean) | undefined;
  #events: InputEvent[] = [];
  #head = 0;
  #text = 0;

  get size(): number {
    return this.#events.length - this.#head;
  }

  /** Queues `event` whatever the limits. */
  add(event: InputEvent): void {
    const waiter = this.waiters.shift();
    if (waiter) waiter(event);
    else {
      this.#events.push(event);
      this.#text += textSize(event);
    }
  }

  /** Queues `event` if there is room, and otherwise one notice that there was not. */
  offer(event: InputEvent): void {
    if (this.filter?.(event) === false) return;
    if (this.size < MAX_QUEUED_EVENTS && this.#text + textSize(event) <= MAX_QUEUED_TEXT) this.add(event);
    else if (this.#events.at(-1)?.type !== "overflow") this.add({ type: "overflow", limit: "queue" });
  }

  take(): InputEvent | undefined {
    if (this.size === 0) return undefined;
    const event = this.#events[this.#head++];
    this.#text -= textSize(event);
    // Dropping from the front only now and then keeps a long queue linear.
    if (this.#head >= this.size) {
      this.#events = this.#events.slice(this.#head);
      this.#head = 0;
    }
    return event;
  }

  /** Drops the events that mean nothing to the next reader, such as clicks on a screen that is gone. */
  keepTyping(): void {
    this.#events = this.#events.slice(this.#head).filter(isTyped);
    this.#head = 0;
    this.#text = this.#events.reduce((sum, event) => sum + textSize(event), 0);
  }

  endReads(): void {
    for (const waiter of this.waiters.splice(0)) waiter(undefined);
  }
}

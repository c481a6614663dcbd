import { type Pen, PLAIN } from "../../ansi/pen.js";
import { limit } from "../../base/check.js";
import type { Position } from "../info/queries.js";

/** A stack whose base entry is never popped. */
export class Stack<Entry> {
  readonly #entries: Entry[];

  constructor(base: Entry) {
    this.#entries = [base];
  }

  get top(): Entry {
    return this.#entries[this.#entries.length - 1];
  }

  push(entry: Entry): Entry {
    this.#entries.push(entry);
    return entry;
  }

  /** Returns the new top. */
  pop(count: number): Entry {
    this.#entries.length = Math.max(1, this.#entries.length - limit("count", count));
    return this.top;
  }
}

export type Region = readonly [top: number, bottom: number];

export class Stacks {
  readonly text = new Stack<Pen>(PLAIN);
  /** Resolved against the window's size each time it is sent. */
  readonly scroll = new Stack<Region>([1, -1]);
  readonly shape = new Stack(0);
  /** The base entry, `undefined`, lets the active modes decide whether the cursor is visible. */
  readonly visible = new Stack<boolean | undefined>(undefined);
  /** An entry has no `place` while its query is pending, or if the query failed. */
  readonly positions: { place?: Position }[] = [];
}

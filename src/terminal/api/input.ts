import { aFunction, aString, invalid, knownOptions, oneOf } from "../../base/check.js";
import type { InputEvent } from "../../input/events.js";
import { Scanner } from "../../input/scanner.js";
import type { Core } from "../core.js";
import type { Query } from "../input/queries.js";
import { checkedWait, queryWait, type WaitOptions } from "../input/wait.js";

/** The answers to a batch of queries, in the order of the queries. */
export type Answers<Batch extends readonly Query<unknown>[]> = {
  -readonly [Index in keyof Batch]: Batch[Index] extends Query<infer Answer> ? Answer | undefined : never;
};

/** Reading from the terminal. */
export interface Input {
  /** Resolves to the next event. Resolves to `undefined` on timeout, abort, shutdown or the end of input. */
  read(options?: WaitOptions): Promise<InputEvent | undefined>;
  /** Yields every event until `signal` aborts, the terminal is shut down or the input ends. */
  events(options?: Pick<WaitOptions, "signal">): AsyncGenerator<InputEvent, void>;
  /** Adds an event to the end of the queue. A string is decoded into events as if it had been typed. */
  push(event: InputEvent | string): void;
  /**
   * Sends a query to the terminal, and resolves to the answer. Resolves to `undefined` if the terminal does not support
   * the query or does not answer within a second.
   */
  query<Answer>(query: Query<Answer>, options?: WaitOptions): Promise<Answer | undefined>;
  /** Sends several queries in one round trip. */
  query<const Batch extends readonly Query<unknown>[]>(queries: Batch, options?: WaitOptions): Promise<Answers<Batch>>;
  /** Whether keys come from a terminal. */
  isatty(): boolean;
}

const EVENT_TYPES = ["key", "mouse", "paste", "resize", "focus", "theme", "overflow"];

function checkQuery(query: Query<unknown>): Query<unknown> {
  aString("query request", query?.request);
  if (!(query.recognize instanceof RegExp)) throw invalid("query recognize", query.recognize, "a regular expression");
  aFunction("query parse", query.parse);
  return query;
}

export function createInput(core: Core): Input {
  return {
    read: (options) => core.reader.read(checkedWait("input.read", options)),
    async *events(options = {}) {
      knownOptions("input.events", options, ["signal"]);
      // The input is held between reads too. Otherwise keys that are typed while an event is handled would be echoed.
      const holds = core.reader.isInteractive ? [core.reader.listen(), core.reader.claim()] : [];
      try {
        for (let event = await core.reader.read(options); event; event = await core.reader.read(options)) {
          yield event;
          if (holds[0]?.ended) return;
        }
      } finally {
        for (const hold of holds.reverse()) hold.release();
      }
    },
    push(event) {
      if (typeof event === "string") {
        const scanner = new Scanner();
        for (const token of [...scanner.push(Buffer.from(event)), ...scanner.flush()])
          if (token.type !== "reply") core.reader.push(token);
      } else {
        oneOf("event type", event?.type, EVENT_TYPES);
        core.reader.push(event);
      }
    },
    query: ((queries: Query<unknown> | Query<unknown>[], options?: WaitOptions) => {
      const answers = core.reader.ask([queries].flat().map(checkQuery), queryWait("input.query", options));
      return Array.isArray(queries) ? answers : answers.then(([answer]) => answer);
    }) as Input["query"],
    isatty: () => core.reader.isInteractive,
  };
}

import { CSI } from "../ansi/sequences.js";

/** A question for the terminal. */
export interface Query<Answer> {
  /** The sequence that asks it. */
  request: string;
  /** Matches the whole reply, which must be an escape sequence. */
  recognize: RegExp;
  /** Turns the match into the answer. */
  parse(match: RegExpMatchArray): Answer;
}

/** Every terminal answers DA1, and answers in order: once this is back, what has not been answered never will be. */
export const FENCE = `${CSI}c`;
export const FENCE_REPLY = /\x1b\[\?[\d;]*c/;

/** After this long, a batch's replies are taken to be lost, so that they are not mistaken for a later batch's. */
const LIFETIME = 5000;

interface Batch {
  queries: readonly Query<unknown>[];
  answers: unknown[];
  open: Set<number>;
  sentAt: number;
  onAnswered?(answers: unknown[]): void;
  onFence(answers: unknown[]): void;
  onError(error: unknown): void;
}

export type BatchListener = Pick<Batch, "onAnswered" | "onFence" | "onError">;

/** Matches replies to the batches of queries that are under way. */
export class Queries {
  /** Whether the terminal has ever replied. */
  hasAnswered = false;
  #batches: Batch[] = [];

  /** How many fences are still to come back. */
  get owed(): number {
    const oldest = performance.now() - LIFETIME;
    while (this.#batches.length > 0 && this.#batches[0].sentAt < oldest) this.#batches.shift();
    return this.#batches.length;
  }

  /** Registers a batch. Returns the text to send, and the answers, which fill in as replies come. */
  start(
    queries: readonly Query<unknown>[],
    listener: BatchListener,
    epilogue = "",
  ): { request: string; answers: unknown[] } {
    const answers = queries.map(() => undefined);
    const open = new Set(queries.keys());
    this.#batches.push({ queries, answers, open, sentAt: performance.now(), ...listener });
    return { request: queries.map(({ request }) => request).join("") + epilogue + FENCE, answers };
  }

  /** Says whether `reply` was one that is owed. */
  accept(reply: string): boolean {
    if (this.owed === 0) return false;
    const isFence = FENCE_REPLY.test(reply);
    for (const batch of isFence ? this.#batches.slice(0, 1) : this.#batches)
      if (this.#answer(batch, reply)) return true;
    if (!isFence) return false;
    this.hasAnswered = true;
    const batch = this.#batches.shift() as Batch;
    batch.onFence(batch.answers);
    return true;
  }

  forget(): void {
    this.#batches = [];
  }

  #answer(batch: Batch, reply: string): boolean {
    for (const index of batch.open) {
      const match = reply.match(batch.queries[index].recognize);
      if (!match) continue;
      this.hasAnswered = true;
      batch.open.delete(index);
      try {
        batch.answers[index] = batch.queries[index].parse(match);
      } catch (error) {
        batch.onError(error);
      }
      if (batch.open.size === 0) batch.onAnswered?.(batch.answers);
      return true;
    }
    return false;
  }
}

/** A place on the screen, counted from 1. */
export interface Position {
  /** From the top. */
  row: number;
  /** From the left. */
  col: number;
}

export const CURSOR_POSITION: Query<Position> = {
  request: `${CSI}6n`,
  recognize: /^\x1b\[(\d+);(\d+)R$/,
  parse: ([, row, col]) => ({ row: Number(row), col: Number(col) }),
};

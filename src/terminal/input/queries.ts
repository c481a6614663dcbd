import { CSI } from "../../ansi/sequences.js";

/** A question for the terminal. */
export interface Query<Answer> {
  /** The escape sequence to send. */
  request: string;
  /** Matches the whole reply, which must be an escape sequence. */
  recognize: RegExp;
  /** @internal How the reply starts. Queries that differ only in this share a pattern, which is then compiled once. */
  prefix?: string | undefined;
  /** Turns the match into the answer. */
  parse(match: RegExpMatchArray): Answer;
}

/**
 * The fence is a DA1 query that ends each batch. Every terminal answers DA1, and answers in order. So once its reply
 * arrives, any unanswered query will never be answered.
 */
export const FENCE = `${CSI}c`;
export const FENCE_REPLY = /\x1b\[\?[\d;]*c/;

/**
 * After this many milliseconds, a batch's replies count as lost, so that they are not confused with a later batch's
 * replies.
 */
const LIFETIME = 5000;

interface Batch {
  queries: readonly Query<unknown>[];
  answers: unknown[];
  open: Set<number>;
  sentAt: number;
  isFenced: boolean;
  /** Set if replies may arrive after the fence's reply. The batch then ends with its last answer. */
  outlivesFence: boolean;
  onAnswered?(answers: unknown[]): void;
  onEnd(answers: unknown[]): void;
  onError(error: unknown): void;
}

export type BatchListener = Pick<Batch, "outlivesFence" | "onAnswered" | "onEnd" | "onError">;

/** Matches replies to the pending batches of queries. */
export class Queries {
  /** Whether the terminal has ever replied. */
  hasAnswered = false;
  #batches: Batch[] = [];

  /** The number of fence replies that are still outstanding. */
  get owed(): number {
    const oldest = performance.now() - LIFETIME;
    while (this.#batches.length > 0 && this.#batches[0].sentAt < oldest) this.#batches.shift();
    return this.#batches.filter(({ isFenced }) => !isFenced).length;
  }

  /** Registers a batch. Returns the text to send, and the answers, which fill in as replies come. */
  start(
    queries: readonly Query<unknown>[],
    listener: BatchListener,
    epilogue = "",
  ): { request: string; answers: unknown[] } {
    const answers = queries.map(() => undefined);
    const open = new Set(queries.keys());
    this.#batches.push({ queries, answers, open, sentAt: performance.now(), isFenced: false, ...listener });
    return { request: queries.map(({ request }) => request).join("") + epilogue + FENCE, answers };
  }

  /** Returns whether `reply` answers an outstanding query. */
  accept(reply: string): boolean {
    if (this.owed === 0 && this.#batches.length === 0) return false;
    const isFence = FENCE_REPLY.test(reply);
    const next = this.#batches.find(({ isFenced }) => !isFenced);
    const answered = this.#batches.find((batch) => (!isFence || batch === next) && this.#answer(batch, reply));
    const batch = answered ?? (isFence ? next : undefined);
    if (batch === undefined) return false;
    this.hasAnswered = true;
    if (!answered) batch.isFenced = true;
    if (batch.isFenced && (batch.open.size === 0 || !batch.outlivesFence)) {
      this.#batches = this.#batches.filter((other) => other !== batch);
      batch.onEnd(batch.answers);
    }
    return true;
  }

  forget(): void {
    this.#batches = [];
  }

  #answer(batch: Batch, reply: string): boolean {
    for (const index of batch.open) {
      const { prefix = "", recognize } = batch.queries[index];
      const match = reply.startsWith(prefix) && reply.match(recognize);
      if (!match) continue;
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

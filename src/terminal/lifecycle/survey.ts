import { CSI, RESTORE_CURSOR, SAVE_CURSOR, WRAP_OFF, WRAP_ON } from "../../ansi/sequences.js";
import type { Query } from "../input/queries.js";
import type { Reader } from "../input/reader.js";
import type { WaitOptions } from "../input/wait.js";
import type { Modes } from "../modes/modes.js";

/** The width of the gap. It is wider than any sample, and than any query that a terminal prints as text. */
const GAP = 12;
/** Restoring the cursor may restore wrapping and the attributes too. */
const TO_GAP = `${RESTORE_CURSOR}${WRAP_OFF}${CSI}8m`;

/**
 * A batch of queries, each with a callback for its answer. Each query is sent inside a gap that is inserted at the
 * cursor and then deleted. So any text that a query prints is removed, and no other text moves. The alternate screen
 * would also hide such text, but several terminals ignore mode 1049.
 */
export class Survey {
  readonly #queries: Query<unknown>[] = [];
  readonly #uses: ((answer: never) => void)[] = [];
  readonly #conclusions: (() => void)[] = [];
  readonly #closing: string;
  readonly #toStart: string;
  #pending: string;

  /** Omit `modes` for queries that are known to print nothing. No gap is inserted then. */
  constructor(modes?: Pick<Modes, "isOn">) {
    const [enter, leave] = modes?.isOn("altScreen") ? ["", ""] : [`${CSI}?1049h`, `${CSI}?1049l`];
    const wrap = modes?.isOn("noWrap") ? WRAP_OFF : WRAP_ON;
    this.#toStart = modes ? TO_GAP : "";
    this.#pending = modes ? `${SAVE_CURSOR}${enter}${RESTORE_CURSOR}${CSI}${GAP}@` : "";
    this.#closing = modes ? `${RESTORE_CURSOR}${CSI}${GAP}P${leave}${CSI}28m${RESTORE_CURSOR}${wrap}` : "";
  }

  /** Sends `sequence` after the queries that have been added so far. */
  send(sequence: string): void {
    this.#pending += sequence;
  }

  /** Asks `query`, after printing `sample` if there is one. */
  add<Answer>(query: Query<Answer>, use: (answer: Answer) => void, sample = ""): void {
    this.#queries.push({ ...query, request: this.#pending + this.#toStart + sample + query.request });
    this.#uses.push(use);
    this.#pending = "";
  }

  /** Adds a `step` that runs after the callbacks of all the answers. */
  conclude(step: () => void): void {
    this.#conclusions.push(step);
  }

  /** Sends the batch. The callbacks run whenever the answers arrive, even after a timeout or an abort. */
  async run(reader: Pick<Reader, "ask">, options: WaitOptions): Promise<void> {
    let used = false;
    const use = (answers: unknown[]) => {
      if (used) return;
      used = true;
      for (const [at, answer] of answers.entries()) if (answer !== undefined) this.#uses[at](answer as never);
      for (const step of this.#conclusions) step();
    };
    const epilogue = this.#queries.length > 0 ? this.#pending + this.#closing : "";
    const answers = await reader.ask(this.#queries, { ...options, use, epilogue, answeredByFence: true });
    // A few terminals answer some questions but not the fence.
    if (!used && answers.some((answer) => answer !== undefined)) {
      use(answers);
      used = false;
    }
  }
}

import { liveAreaOf } from "../render/live-area.js";
import { INDENT, type Job, type Outcome, type Reporter } from "./job.js";

/**
 * The pause between two log lines about one task doubles from `FIRST_PAUSE` up to `LONGEST_PAUSE`. An hour of work then
 * prints about sixty lines.
 */
const FIRST_PAUSE = 2000;
const LONGEST_PAUSE = 60_000;

/** Reports tasks as plain lines, for a pipe, CI, a dumb terminal or a screen reader. */
class Log implements Reporter {
  readonly #told = new Map<Job, { line: string; due: number; pause: number }>();

  readonly #onExit = () => {
    for (const job of [...this.#told.keys()].reverse()) this.end(job, "stopped");
  };

  start(job: Job): void {
    if (this.#told.size === 0) process.on("exit", this.#onExit);
    this.#tell(job, FIRST_PAUSE);
  }

  updated(job: Job): void {
    const told = this.#told.get(job);
    if (told && performance.now() >= told.due && job.logLine !== told.line)
      this.#tell(job, Math.min(LONGEST_PAUSE, 2 * told.pause));
  }

  end(job: Job, outcome: Outcome): void {
    this.#told.delete(job);
    if (this.#told.size === 0) process.off("exit", this.#onExit);
    this.#print(job, job.lastLine(outcome, true));
    if (typeof outcome === "object") for (const line of job.tailLines(true)) this.#print(job, line);
  }

  #tell(job: Job, pause: number): void {
    const line = job.logLine;
    this.#told.set(job, { line, due: performance.now() + pause, pause });
    this.#print(job, line);
  }

  #print(job: Job, line: string): void {
    liveAreaOf(job.core).printLines(`${INDENT.repeat(job.depth)}${line}\n`);
  }
}

export const log: Reporter = new Log();

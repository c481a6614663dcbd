import { liveAreaOf } from "../render/live-area.js";
import { INDENT, type Reporter } from "./board.js";
import type { Job, Outcome } from "./job.js";

/** The wait between two lines about one task doubles from the first to the last, so an hour takes about sixty. */
const FIRST_PAUSE = 2000;
const LONGEST_PAUSE = 60_000;

/** Tells about tasks in plain lines: for a pipe, CI, a dumb terminal or a screen reader. */
export class Log implements Reporter {
  readonly #told = new WeakMap<Job, { line: string; due: number; pause: number }>();

  start(job: Job): void {
    this.#tell(job, FIRST_PAUSE);
  }

  updated(job: Job): void {
    const told = this.#told.get(job);
    if (told && performance.now() >= told.due && job.logLine !== told.line)
      this.#tell(job, Math.min(LONGEST_PAUSE, 2 * told.pause));
  }

  end(job: Job, outcome: Outcome): void {
    this.#print(job, job.lastLine(outcome, true));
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

import type { AsyncLocalStorage } from "node:async_hooks";
import { aFunction, aString, invalid } from "../base/check.js";
import { afterPolling } from "../base/system.js";
import { isAppendOnly } from "../render/live-area.js";
import { hasPipedOutput } from "../terminal/output/piped-stdout.js";
import { noteTaskStarted } from "../terminal/unseen-keys.js";
import { Board, boardOf } from "./board.js";
import { Job, type Outcome, type Reporter, type TaskOptions, type TaskUpdate } from "./job.js";
import { log } from "./log.js";

/** The handle that a task's `work` function receives. */
export interface Task {
  /**
   * Changes the task's label or progress. Setting a `total` turns the spinner into a bar. You can call this as often as
   * you like.
   */
  update(changes: TaskUpdate): void;
  /** Marks the task as skipped. Its final line says so and gives the reason. The `work` function should then return. */
  skip(why?: string): void;
  /** Makes the task's final line a warning. */
  warn(why: string): void;
  /**
   * Shows the latest lines of raw output below the task. The lines stay on screen if the task fails. You can pass this
   * function to `sh` as `onData`.
   */
  write(chunk: string | Uint8Array): void;
}

/** The task whose work is running, so that a task started inside it is nested automatically. */
let enclosing: AsyncLocalStorage<Job> | undefined;
let runningWork = 0;

function reporterFor({ core }: Job, { accessible, terminal }: TaskOptions): Reporter {
  const onlyAppends = isAppendOnly(core, accessible) || hasPipedOutput(core.connection.writer);
  // Under a full-window Screen, use the board anyway, because a TaskList may be showing the tasks.
  return onlyAppends && !core.printer.isCovered ? log : boardOf(terminal);
}

function start(job: Job, options: TaskOptions) {
  const reporter = reporterFor(job, options);
  const outer = enclosing?.getStore();
  job.parent = outer?.reporter === reporter && outer.core === job.core ? outer : undefined;
  while (job.parent?.isOver) job.parent = job.parent.parent;
  job.reporter = reporter;
  noteTaskStarted(job.core);
  reporter.start(job);
  return {
    update(changes: TaskUpdate): void {
      job.update(changes);
      if (!job.isOver) job.reporter?.updated(job);
    },
    end(outcome: Outcome): void {
      job.isOver = true;
      job.reporter?.end(job, outcome);
    },
  };
}

export async function task<Result>(
  label: string,
  work: (task: Task) => Result,
  options: TaskOptions = {},
): Promise<Awaited<Result>> {
  const job = new Job(label, options);
  aFunction("task", work);
  const { update, end } = start(job, options);
  enclosing ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  runningWork++;
  const remark = (kind: "skipped" | "warning", why: string) => {
    job.remark = { kind, why: aString("reason", why) };
  };
  let outcome: Outcome = "done";
  try {
    return await enclosing.run(job, work, {
      update,
      skip: (why = "") => remark("skipped", why),
      warn: (why) => remark("warning", why),
      write: (chunk) => job.write(chunk),
    });
  } catch (error) {
    outcome = { error };
    throw error;
  } finally {
    if (job.reporter instanceof Board && job.reporter.listensForSignals) await afterPolling();
    // An enabled AsyncLocalStorage slows down every promise in the process.
    if (--runningWork === 0) enclosing.disable();
    end(outcome);
  }
}

/**
 * Counts each item after the loop has processed it. If the loop exits early, by `break` or by an error, the task is
 * reported as "stopped".
 */
function counter(job: Job, options: TaskOptions) {
  const { update, end } = start(job, options);
  let value = 0;
  return { outcome: "stopped" as Outcome, count: () => update({ value: ++value }), end };
}

function* trackSync<Item>(job: Job, items: Iterable<Item>, options: TaskOptions): Generator<Item, void> {
  const run = counter(job, options);
  try {
    for (const item of items) {
      yield item;
      run.count();
    }
    run.outcome = "done";
  } catch (error) {
    run.outcome = { error };
    throw error;
  } finally {
    run.end(run.outcome);
  }
}

async function* trackAsync<Item>(
  job: Job,
  items: AsyncIterable<Item>,
  options: TaskOptions,
): AsyncGenerator<Item, void> {
  const run = counter(job, options);
  try {
    for await (const item of items) {
      yield item;
      run.count();
    }
    run.outcome = "done";
  } catch (error) {
    run.outcome = { error };
    throw error;
  } finally {
    run.end(run.outcome);
  }
}

export function track<Item>(
  label: string,
  items: Iterable<Item> | AsyncIterable<Item>,
  options: TaskOptions = {},
): Generator<Item, void> | AsyncGenerator<Item, void> {
  const source = Object(items);
  if (!(Symbol.asyncIterator in source || Symbol.iterator in source)) throw invalid("items", items, "an iterable");
  const size = [source.length, source.size].find((value) => typeof value === "number");
  const job = new Job(label, { ...options, total: options.total ?? size });
  return Symbol.asyncIterator in source ? trackAsync(job, source, options) : trackSync(job, source, options);
}

import type { AsyncLocalStorage } from "node:async_hooks";
import { aFunction, invalid } from "../base/check.js";
import { isSameState } from "../ui/widgets/controls/form-field.js";
import { AnswerRows } from "./answer-rows.js";

/**
 * The steps of `cli.group`, keyed by name. Each step receives the answers so far. A step that shows no prompt is
 * skipped.
 */
export type Steps<Answers = Readonly<Record<string, unknown>>> = Record<string, (answers: Answers) => unknown>;

/** The awaited type of a step's result. */
export type StepAnswer<Result> = Result extends PromiseLike<infer Answer> ? Exclude<Answer, undefined> : Result;

/** The type of the answers that a step receives, derived from the result types of the steps. */
export type EarlierAnswers<Results> = { readonly [Name in keyof Results]: StepAnswer<Results[Name]> };

/**
 * The result of `cli.group`. The answer type of a step that may be skipped includes `undefined`, unless the step is
 * `async`.
 */
export type GroupAnswers<Given extends Steps<never>> = {
  [Name in keyof Given]: StepAnswer<ReturnType<Given[Name]>>;
};

/** The state that the prompts of one step share with their group. */
export interface Visit {
  /** The answers from the last time this step ran, in order, with the defaults that applied then. */
  readonly earlier: { answer: unknown; summary: string; initial: unknown }[];
  readonly rows: AnswerRows;
  readonly canGoBack: boolean;
  asked: number;
  outcome?: "escaped" | "aborted";
}

let visits: AsyncLocalStorage<Visit> | undefined;
let running = 0;

export const currentVisit = (): Visit | undefined => visits?.getStore();

export async function group<Given extends Steps>(given: Given): Promise<GroupAnswers<Given> | undefined> {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw invalid("steps", given, "an object of functions by name");
  const steps = Object.entries(given).map(([name, run]) => ({
    name,
    run: aFunction(`step "${name}"`, run),
    earlier: [],
    rowsBefore: 0,
    result: undefined as unknown,
  }));
  const answersBefore = (index: number) =>
    Object.fromEntries(steps.slice(0, index).map(({ name, result }) => [name, result]));
  /** The steps that have shown a prompt. Escape goes back only to these. */
  const trail: number[] = [];
  const outer = currentVisit();
  const rows = outer?.rows ?? new AnswerRows();
  visits ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  running++;
  try {
    for (let index = 0; index < steps.length; ) {
      const step = steps[index];
      const visit: Visit = { earlier: step.earlier, rows, canGoBack: trail.length > 0, asked: 0 };
      step.rowsBefore = rows.count;
      step.result = await visits.run(visit, step.run, answersBefore(index));
      if (outer) outer.asked += visit.asked;
      if (visit.outcome === undefined) {
        if (visit.asked > 0) trail.push(index);
        index++;
      } else if (visit.outcome === "escaped" && visit.canGoBack) {
        index = trail.pop() as number;
        rows.abandonFrom(steps[index].rowsBefore);
      } else {
        if (outer) outer.outcome = visit.outcome;
        return undefined;
      }
    }
    return answersBefore(steps.length) as GroupAnswers<Given>;
  } finally {
    if (outer === undefined) rows.close();
    // An enabled AsyncLocalStorage slows down every promise in the process.
    if (--running === 0) visits.disable();
  }
}

/** An earlier answer that only accepted the default is discarded if the default has changed since. */
export function isStale(answer: unknown, oldDefault: unknown, newDefault: unknown): boolean {
  return isSameState(answer, oldDefault) && !isSameState(oldDefault, newDefault);
}

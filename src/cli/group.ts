import type { AsyncLocalStorage } from "node:async_hooks";
import { aFunction, invalid } from "../base/check.js";

/** The steps of `cli.group` by name. Each is given the answers so far, and may skip itself by asking nothing. */
export type Steps = Record<string, (answers: Readonly<Record<string, unknown>>) => unknown>;

/** What `cli.group` gives. A step that may skip itself has `undefined` in its type, unless it is `async`. */
export type GroupAnswers<Given extends Steps> = {
  [Name in keyof Given]: ReturnType<Given[Name]> extends infer Result
    ? Result extends PromiseLike<infer Answer>
      ? Exclude<Answer, undefined>
      : Result
    : never;
};

/** What the prompts of one step tell their group, and learn from it. */
export interface Visit {
  /** The answers that its prompts had when it was last gone through, in order. */
  readonly earlier: { answer: unknown; summary: string }[];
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
    result: undefined as unknown,
  }));
  const answersBefore = (index: number) =>
    Object.fromEntries(steps.slice(0, index).map(({ name, result }) => [name, result]));
  /** The steps that have asked something, which are those that Escape goes back to. */
  const trail: number[] = [];
  const outer = currentVisit();
  visits ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  running++;
  try {
    for (let index = 0; index < steps.length; ) {
      const step = steps[index];
      const visit: Visit = { earlier: step.earlier, canGoBack: trail.length > 0, asked: 0 };
      step.result = await visits.run(visit, step.run, answersBefore(index));
      if (outer) outer.asked += visit.asked;
      if (visit.outcome === undefined) {
        if (visit.asked > 0) trail.push(index);
        index++;
      } else if (visit.outcome === "escaped" && visit.canGoBack) index = trail.pop() as number;
      else {
        if (outer) outer.outcome = visit.outcome;
        return undefined;
      }
    }
    return answersBefore(steps.length) as GroupAnswers<Given>;
  } finally {
    // While it is enabled, every promise in the process is slower.
    if (--running === 0) visits.disable();
  }
}

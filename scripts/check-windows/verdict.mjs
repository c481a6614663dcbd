// How a check says that it has not passed.
import { isDeepStrictEqual } from "node:util";

/** Wine lacks what the check needs, as a program without the package has shown. */
export class CannotShow extends Error {}

export function expectThat(condition, complaint, { output }) {
  if (!condition) throw Object.assign(new Error(complaint), { output });
}

export function expectEqual(actual, expected, run) {
  const complaint = `got ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`;
  expectThat(isDeepStrictEqual(actual, expected), complaint, run);
}

/** The program has reported `expected`, and ended well. */
export function expectResult(run, expected) {
  expectEqual(run.result, expected, run);
  expectThat(run.status === 0, `ended with status ${run.status}`, run);
}

export function expectShown(run, text) {
  expectThat(run.output.includes(text), `${JSON.stringify(text)} was not shown`, run);
}

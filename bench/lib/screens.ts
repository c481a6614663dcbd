import { createTerminal, type Panel, Screen } from "termstack";
import { times } from "./content.js";
import { median } from "./report.js";
import { fakeStreams } from "./streams.js";

export function screenOf(body: Panel, rows = 50, cols = 200) {
  const { stdin, stdout } = fakeStreams(rows, cols);
  const terminal = createTerminal({ input: stdin, output: stdout, fidelity: "trueColor" });
  return { screen: new Screen({ body, terminal }), stdout };
}

/** The median time of `work` in microseconds, after as many calls again to warm up. */
export function microseconds(count: number, work: (index: number) => void): number {
  const spans = times(2 * count, (index) => {
    const start = performance.now();
    work(index);
    return (performance.now() - start) * 1000;
  });
  return median(spans.slice(count));
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

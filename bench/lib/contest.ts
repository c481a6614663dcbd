import { RUNTIMES, type Runtime } from "./processes.js";
import { figure, median, printTable } from "./report.js";

/** Each library runs where it is fastest, or where it has to. We run on Node 20 and on the Node of the peers. */
const RUNTIME: Record<string, Runtime> = {
  "termstack@26": "node26",
  opentui: "bun",
  "opentui-buffer": "bun",
  "pi-tui": "node26",
  ink: "node26",
};

export const runtimeOf = (library: string): string => RUNTIMES[RUNTIME[library] ?? "node"];
export const adapterOf = (library: string): string => library.replace(/@.*/, "");
const isOurs = (library: string) => adapterOf(library) === "termstack";

/** Several libraries on several workloads, each measured several times. */
export class Contest<Result extends { fault: string | undefined }> {
  readonly #libraries: readonly string[];
  readonly #workloads: readonly string[];
  readonly #results = new Map<string, Result[]>();

  constructor(libraries: readonly string[], workloads: readonly string[]) {
    this.#libraries = libraries;
    this.#workloads = workloads;
  }

  /** Libraries take turns, starting one later in each round, so that noise falls on all alike. */
  async run(
    rounds: number,
    measure: (library: string, workload: string) => Promise<Result> | undefined,
  ): Promise<void> {
    for (let round = 0; round < rounds; round++) {
      for (const workload of this.#workloads) {
        for (const turn of this.#libraries.keys()) {
          const library = this.#libraries[(turn + round) % this.#libraries.length];
          const result = await measure(library, workload);
          if (result) this.#results.set(`${library} ${workload}`, [...this.#of(library, workload), result]);
        }
      }
    }
  }

  /** Prints the medians. The lead is over the fastest npm peer, for each of our runtimes, with its range over the rounds. */
  print(title: string, read: (result: Result) => number, { withLead = false, format = figure } = {}): void {
    const ours = withLead ? this.#libraries.filter(isOurs) : [];
    const peers = this.#libraries.filter((name) => !isOurs(name) && name !== "ncurses");
    const rows = this.#workloads.map((workload) => {
      const values = (library: string) => this.#of(library, workload).map(read);
      const cell = (library: string) =>
        values(library).length === 0
          ? "-"
          : `${format(median(values(library)))}${this.#faultOf(library, workload) ? " !" : ""}`;
      const best = (pick: (values: number[]) => number) =>
        Math.min(...peers.map((peer) => pick(values(peer))).filter(Number.isFinite));
      const lead = (library: string) => {
        const each = values(library).map((value, round) => best((theirs) => theirs[round]) / value);
        return `${figure(best(median) / median(values(library)))}x (${figure(Math.min(...each))}–${figure(Math.max(...each))})`;
      };
      return [workload, ...this.#libraries.map(cell), ...ours.map(lead)];
    });
    printTable([[title, ...this.#libraries, ...ours.map((name) => name.replace("termstack", "lead"))], ...rows]);
  }

  /** One of ours fails the run. */
  printFaults(): void {
    for (const library of this.#libraries) {
      for (const workload of this.#workloads.filter((name) => this.#faultOf(library, name))) {
        console.log(`! ${library}, ${workload}: ${this.#faultOf(library, workload)}`);
        if (isOurs(library)) process.exitCode = 1;
      }
    }
  }

  #of(library: string, workload: string): Result[] {
    return this.#results.get(`${library} ${workload}`) ?? [];
  }

  #faultOf(library: string, workload: string): string | undefined {
    return this.#of(library, workload).find(({ fault }) => fault)?.fault;
  }
}

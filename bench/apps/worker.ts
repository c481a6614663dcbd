// Runs one library on one workload, and leaves an `AppResult` in the file that it is given.
import { play } from "../lib/moves.js";
import { COLS, ROWS, WORKLOADS } from "./workloads.js";

const [library, name, file] = process.argv.slice(2);
const workload = WORKLOADS[name];
await play(file, {
  rows: ROWS,
  cols: COLS,
  isTotal: workload.isTotal,
  start: async (streams) => workload.start((await import(`./adapters/${library}.js`)).apps, streams),
});

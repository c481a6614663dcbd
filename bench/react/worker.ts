// Runs one workload on one host, and leaves an `AppResult` in the file that it is given.
import { play } from "../lib/moves.js";
import { checkReact, HOSTS } from "./hosts.js";
import { COLS, ROWS, WORKLOADS } from "./workloads.js";

const [library, name, file] = process.argv.slice(2);
const host = await HOSTS[library]();
const { isTotal, framesOf } = WORKLOADS[name];
await play(file, {
  rows: ROWS,
  cols: COLS,
  isTotal,
  async start(streams) {
    const [first, ...frames] = framesOf(host);
    const show = await host.mount(first.element(), streams);
    checkReact();
    return frames.map(({ element, isRight }) => ({ run: () => show(element()), isRight }));
  },
});

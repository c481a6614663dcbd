// Runs one adapter on one workload. Leaves every byte in <folder>/output, and the times in <folder>/timing.json.
import { openSync, writeFileSync, writeSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { peakMegabytes } from "../lib/processes.js";
import { fakeStreams } from "../lib/streams.js";
import { COLS, type Context, type Draw, MARK, ROWS, type Timing } from "./scene.js";
import { makeScene, type Workload } from "./workloads.js";

/** How long the warm-up lasts, and then the timing, unless the scene's frames run out first. */
const PHASE = 700;

const [name, workload, folder] = process.argv.slice(2);
const scene = makeScene(workload as Workload);
const adapter = await import(`./adapters/${name}.js`);

async function time(setup: (context: Context) => Draw | Promise<Draw>): Promise<Timing> {
  // Turning strings into UTF-8 is timed, but no system call is.
  const held = Buffer.allocUnsafe(4 << 20);
  let length = 0;
  const streams = fakeStreams(ROWS, COLS, (chunk) => {
    if (typeof chunk !== "string") held.set(chunk, length);
    length += typeof chunk === "string" ? held.write(chunk, length) : chunk.length;
  });
  const output = openSync(`${folder}/output`, "w");
  const endFrame = () => {
    writeSync(output, held, 0, length + held.write(MARK, length));
    length = 0;
  };

  const draw = await setup({ scene, ...streams });
  let previous = scene.frame(0);
  await draw(
    previous,
    scene.regions.map(() => []),
  );
  await setTimeout(100);
  endFrame();

  let count = 0;
  let lateBytes = 0;
  async function phase(leastFrames: number): Promise<number[]> {
    const microseconds: number[] = [];
    const until = performance.now() + PHASE;
    while (microseconds.length < leastFrames || (microseconds.length < scene.maxFrames && performance.now() < until)) {
      const frame = scene.frame(++count);
      const start = performance.now();
      const pending = draw(frame, previous);
      if (pending) await pending;
      microseconds.push((performance.now() - start) * 1000);
      const onTime = length;
      await setImmediate();
      lateBytes += length - onTime;
      previous = frame;
      endFrame();
    }
    return microseconds;
  }
  const warmup = (await phase(6)).length;
  const microseconds = await phase(10);
  return { warmup, microseconds, lateBytes, megabytes: peakMegabytes() };
}

writeFileSync(
  `${folder}/timing.json`,
  JSON.stringify(adapter.setup ? await time(adapter.setup) : adapter.play(scene, folder)),
);
process.exit(0);

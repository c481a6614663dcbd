// The yardstick for bytes: writes the frames as a script, which ncurses.c plays and times.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { inBench } from "../../lib/processes.js";
import { COLS, eachChangedSpan, type Frame, inner, MARK, ROWS, type Scene, type Timing } from "../scene.js";

const WARMUP = 20;
const TIMED = 100;

export function play(scene: Scene, folder: string): Timing {
  const script = scene.regions
    .filter(({ title }) => title)
    .map(({ y, x, h, w, title }) => `B ${y} ${x} ${h} ${w} ${title}`);
  let previous: Frame = scene.regions.map(() => []);
  for (let count = 0; count <= WARMUP + TIMED; count++) {
    const frame = scene.frame(count);
    for (const [index, region] of scene.regions.entries())
      eachChangedSpan(inner(region), frame[index], previous[index], (x, y, text, fg = 0) =>
        script.push(`T ${y} ${x} ${fg} 0 ${text}`),
      );
    script.push("F 0 0 0 0 ");
    previous = frame;
  }
  writeFileSync(`${folder}/script`, `${script.join("\n")}\n`);
  execFileSync("cc", ["-O2", "-o", `${folder}/player`, inBench("frames/adapters/ncurses.c"), "-lncursesw"]);
  const env = { ...process.env, COLUMNS: String(COLS), LINES: String(ROWS) };
  const printed = execFileSync(`${folder}/player`, [`${folder}/script`, `${folder}/output`, MARK], {
    env,
    encoding: "utf8",
  });
  const numbers = printed.trim().split("\n").map(Number);
  return {
    warmup: WARMUP,
    microseconds: numbers.slice(1 + WARMUP, -1),
    lateBytes: 0,
    megabytes: (numbers.at(-1) as number) / 1024,
  };
}

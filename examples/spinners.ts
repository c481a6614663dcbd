// A gallery of the built-in spinners, each as a task.
import { setTimeout as sleep } from "node:timers/promises";
import { progress, type SpriteName } from "termstack";

const names = Object.keys(progress.sprites) as SpriteName[];
await Promise.all([
  ...names.map((name, index) => progress.task(name, () => sleep(4000 + index * 100), { sprites: name })),
  progress.task("ticker", () => sleep(5500), { sprites: progress.ticker("Any text slides by", 12) }),
]);

// A 12-megapixel picture in a real pty: how long keys wait while it is decoded, and the memory that it takes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import { ENV, inBench, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";

const [WIDTH, HEIGHT] = [4000, 3000];
/** The label shows the last of these that was typed. No other text on the screen has them. */
const KEYS = "αβγδεζηθ";

const APP = `import { Label, Panel, Screen } from "termstack";
  import { Image } from "termstack/image";
  const [label, image] = [new Label({ text: "ready", size: 1 }), new Image()];
  const keys = Object.fromEntries([..."${KEYS}"].map((key) => [key, () => label.setText(key)]));
  keys.o = () => image.setSource(process.argv[1]);
  await new Screen({ body: new Panel({ children: [label, image] }) }).run({ keys });`;

/** Gradients with noise, which compress about as a photograph does. */
function makeFiles(): Record<string, Buffer> {
  const require = createRequire(import.meta.url);
  const data = Buffer.alloc(4 * WIDTH * HEIGHT, 255);
  for (let at = 0; at < data.length; at++)
    if (at % 4 < 3) data[at] = ((at % 4 ? (at / 4) % WIDTH : at / 4 / WIDTH) / WIDTH) * 220 + Math.random() * 20;
  const pixels = { width: WIDTH, height: HEIGHT, data };
  return {
    JPEG: require("jpeg-js").encode(pixels, 85).data,
    PNG: require("pngjs").PNG.sync.write(pixels, { filterType: 1, deflateLevel: 1 }),
  };
}

const peakMegabytes = (pid: number): number =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

async function measure(path: string): Promise<number[]> {
  const options = { rows: 50, cols: 180, env: ENV, cwd: inBench(".") };
  const pty = spawn(process.execPath, ["--input-type=module", "-e", APP, path], options);
  const shows = (text: string) =>
    new Promise<number>((resolve) => {
      const listener = pty.onData((data) => {
        if (!data.includes(text)) return;
        listener.dispose();
        resolve(performance.now());
      });
    });
  await shows("ready");
  await sleep(1200);
  const [before, start] = [peakMegabytes(pty.pid), performance.now()];
  let shownAt: number | undefined;
  void shows("▀").then((time) => {
    shownAt = time;
  });
  pty.write("o");
  const waits: number[] = [];
  for (; shownAt === undefined; await sleep(10)) {
    const key = KEYS[waits.length % KEYS.length];
    const [sent, shown] = [performance.now(), shows(key)];
    pty.write(key);
    waits.push((await shown) - sent);
  }
  const growth = peakMegabytes(pty.pid) - before;
  pty.kill();
  return [shownAt - start, median(waits), Math.max(...waits), growth];
}

export async function run({ rounds }: Settings): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "termstack-pictures-"));
  const rows = [["4000 x 3000", "ms until shown", "median key in ms", "worst key in ms", "peak MB added"]];
  for (const [name, file] of Object.entries(makeFiles())) {
    writeFileSync(join(folder, name), file);
    const results: number[][] = [];
    for (let round = 0; round < rounds; round++) results.push(await measure(join(folder, name)));
    rows.push([name, ...results[0].map((_, column) => figure(median(results.map((result) => result[column]))))]);
  }
  rmSync(folder, { recursive: true });
  printTable(rows);
}

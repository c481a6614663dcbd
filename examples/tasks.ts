// Tasks side by side and inside each other, with logs, a child process and synchronous work.
import { pbkdf2Sync } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { progress, sh } from "termstack";

async function download(name: string, total: number): Promise<void> {
  await progress.task(name, async (task) => {
    for (let value = 0; value <= total; value += 4) {
      task.update({ value, total });
      await sleep(40);
    }
    console.log(`saved ${name}`);
  });
}

await progress.task("Downloading", () =>
  Promise.all([download("fonts.tar", 120), download("地図データ.zip", 320), download("photos.tar", 440)]),
);

await progress.task("Asking Node for its version", () =>
  sh(process.execPath, ["--version"], { check: true, onLine: (line) => console.log(line) }),
);

await progress.task("Deriving a key, synchronously", () => pbkdf2Sync("secret", "salt", 4e6, 32, "sha256"), {
  blocking: true,
});

for (const _page of progress.track("Indexing pages", new Array(40))) await sleep(25);

await progress.task("Calling home", () => Promise.reject(new Error("nobody answered"))).catch(() => {});

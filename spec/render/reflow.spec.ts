import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { node, runInPty, scratchFolder, sleep } from "../support/pty.js";

it("leaves no stale row of running tasks when xterm.js narrows, and erases no history", async () => {
  const program = `console.log("history");
    const resized = new Promise((done) => process.stderr.once("resize", done));
    await Promise.all(["a", "b", "c"].map((name) => t.progress.task(name.repeat(80), () => resized.then(() => sleep(300)))));`;
  const shell = runInPty(node(program), { cols: 100, env: { TERM_PROGRAM: "vscode" } });
  await shell.waitFor("ccc");
  // A row that has only just been written is not counted, since it may have come after the resize.
  await sleep(500);
  shell.resize(24, 50);
  const { lines } = await shell.finished();
  expect(lines[0]).toBe("history");
  expect(lines.join("").match(/a{20,}/g)).toEqual(["a".repeat(80)]);
});

it("erases no line that a child of sh writes to the terminal itself just before xterm.js narrows", async () => {
  // The loop keeps the tasks from being drawn again between the child's lines and the resize.
  const program = `console.log("history");
    const { existsSync } = await import("node:fs");
    const work = async () => {
      const child = t.sh("sh", ["-c", "sleep 1; printf 'one\\\\ntwo\\\\nthree\\\\n' >/dev/tty; sleep 1"]);
      await sleep(700);
      while (!existsSync(process.env.RESIZED));
      await child;
    };
    await Promise.all(["a", "b", "c"].map((name) => t.progress.task(name.repeat(80), name === "a" ? work : () => sleep(2000))));`;
  const resized = join(scratchFolder(), "resized");
  const shell = runInPty(node(program), { cols: 100, env: { TERM_PROGRAM: "vscode", RESIZED: resized } });
  await shell.waitFor("three");
  shell.resize(24, 50);
  writeFileSync(resized, "");
  const { lines } = await shell.finished();
  expect(lines.join("\n").match(/^(history|one|two|three)/gm)).toEqual(["history", "one", "two", "three"]);
});

import { expect, it } from "vitest";
import { node, runInPty, sleep } from "../support/pty.js";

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

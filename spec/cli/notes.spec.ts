import { cli, progress } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it("joins a series on a rail, with tasks that skip, warn and keep their output on failure", async () => {
  const terminal = createVirtualTerminal();
  cli.intro("Start", { terminal });
  await progress.task("A", (task) => task.skip("cached"), { terminal });
  await progress.task("B", (task) => task.warn("old"), { terminal, clear: true });
  const failing = async (task) => {
    task.write("one\ntwo\n10%\r99%");
    await terminal.waitFor("C\n  │ two\n  │ 99%");
    throw new Error("broken");
  };
  await expect(progress.task("C", failing, { terminal, tail: 2 })).rejects.toThrow("broken");
  cli.note("text", { title: "Note", terminal });
  cli.outro("End", { terminal });
  expect((await terminal.screenLines()).join("|")).toBe(
    "┌ Start|│|- A: skipped, cached|│|! B: old|│|✗ C: broken|  │ two|  │ 99%|│|│ Note|│ text|│|└ End",
  );
});

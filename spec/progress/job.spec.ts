import { progress } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";

describe("progress", () => {
  it.each([Number.NaN, 0, -1, Infinity])("counts without a total of %s", async (total) => {
    const terminal = createVirtualTerminal();
    const work = (task) => {
      task.update({ value: 5, total });
      return terminal.waitFor(/^\* Get 5$/);
    };
    await expect(progress.task("Get", work, { terminal, sprites: ["", "*"] })).resolves.toBeUndefined();
  });

  it("says how long slow steps will take", async () => {
    const terminal = createVirtualTerminal();
    const real = performance.now.bind(performance);
    let skipped = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => real() + skipped);
    onTestFinished(() => clock.mockRestore());
    const work = (task) => {
      for (let second = 0; second <= 330; second++) {
        task.update({ value: Math.floor(second / 60) });
        skipped += 1000;
      }
      return terminal.screenText();
    };
    expect(await progress.task("Slow", work, { terminal, total: 20 })).toMatch(/1[45]m\d\ds left/);
  });
});

import { ProgressBar, renderToString } from "termstack";
import { expect, it } from "vitest";
import { rendered, running } from "../../../support/screens.js";

it.each([
  [{ label: "Done", value: 1, total: 4 }, 18, "Done ━━──────  25%"],
  [{ value: 9, total: 4 }, 9, "━━━━ 100%"],
  [{ value: 29, total: 100, label: "A very long label" }, 18, "A ver… ━─────  29%"],
  [{ total: 0 }, 7, "━━ 100%"],
])("draws %o in %i columns", async (options, cols, row) => {
  expect(await rendered(new ProgressBar(options), 1, cols)).toEqual([row]);
});

it("uses ASCII where it must", async () => {
  const { terminal } = await running(new ProgressBar({ value: 1, total: 2 }), { cols: 9, env: { LANG: "C" } });
  expect(await terminal.screenLines()).toEqual(["##--  50%"]);
});

it("moves without a total, and rests in the middle when printed", async () => {
  const bar = new ProgressBar();
  expect(renderToString(bar, { width: 8, fidelity: "plain" }).trim()).toBe("───━━───");
  const { terminal } = await running(bar);
  const first = await terminal.screenText();
  await terminal.waitFor((text) => text !== first);
  bar.setOptions({ value: 1, total: 1 });
  await terminal.waitFor("100%");
});

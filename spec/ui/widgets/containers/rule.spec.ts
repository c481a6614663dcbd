import { Label, Panel, Rule } from "termstack";
import { expect, it } from "vitest";
import { rendered, running } from "../../../support/screens.js";

it("draws a line with its title, also in ASCII and from top to bottom", async () => {
  expect(await rendered(new Rule({ title: "Part" }), 1, 14)).toEqual(["──── Part ────"]);
  expect(await rendered(new Rule({ title: "A long title", align: "left" }), 1, 12)).toEqual(["── A lon… ──"]);
  const { terminal } = await running(new Rule(), { cols: 4, env: { LANG: "C" } });
  expect(await terminal.screenLines()).toEqual(["----"]);
  const row = new Panel({
    orientation: "horizontal",
    children: [new Label({ text: "a" }), new Rule({ vertical: true }), new Label({ text: "b" })],
  });
  expect(await rendered(row, 2, 9)).toEqual(["a│b", " │"]);
});

import { cli, Select } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { Matcher } from "termstack/widget";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

const COUNTRIES = ["France", "Germany"];

it.each(["select", "multiSelect"])("finds Germany by grm in cli.%s", async (kind) => {
  const terminal = createVirtualTerminal();
  const answer = cli[kind]({ message: "Where?", choices: COUNTRIES, terminal });
  await terminal.waitFor("France");
  await terminal.type(kind === "select" ? "grm\r" : "grm \r");
  expect([await answer].flat()).toEqual(["Germany"]);
});

it("finds Germany by grm in a Select", async () => {
  const select = new Select({ choices: COUNTRIES });
  const { terminal } = await running(select);
  await terminal.type("grm\r");
  expect(select.getValue()).toBe("Germany");
});

it("filters in order, ranks, and finds the start of a label, whatever the case and accents", () => {
  const labels = ["Café noir", "face", "cafe", "tea"];
  const matcher = new Matcher(labels);
  expect(Matcher.itemsAt(matcher.filter("CAFE"), labels)).toEqual(["Café noir", "cafe"]);
  expect([matcher.rank("cafe")[0], matcher.first("cafe"), matcher.first("zz")]).toEqual([2, 2, undefined]);
  expect([matcher.nextStartingWith("c", 1), matcher.nextStartingWith("c", 3)]).toEqual([2, 0]);
  expect(Matcher.rangesIn("Café", "fe")).toEqual([
    [2, 3],
    [3, 4],
  ]);
});

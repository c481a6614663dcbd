import { Checkbox, NumberInput, Panel, RadioGroup, Select, Slider } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

it.each([
  ["Checkbox", (options) => new Checkbox({ label: "日本", ...options }), ["space"], true, "x 日本"],
  [
    "RadioGroup",
    (options) =>
      new RadioGroup({ choices: ["a", { label: "b", disabled: true }, { label: "c", value: 3 }], ...options }),
    ["down"],
    3,
    "  a\n  b\n> c",
  ],
  [
    "Select",
    (options) => new Select({ choices: ["apple", "open file"], ...options }),
    ["o", "p", "f", "enter"],
    "open file",
    "open file v",
  ],
  ["NumberInput", (options) => new NumberInput({ value: 0.2, step: 0.1, ...options }), ["up"], 0.3, "0.3"],
  ["Slider", (options) => new Slider({ max: 10, ...options }), ["right"], 1, "==O-------------- 1"],
])("changes a %s by keys, in ASCII, and not while it is disabled", async (_, make, keys, value, shown) => {
  const onChange = vi.fn();
  const control = make({ onChange, disabled: true });
  const { terminal } = await running(control, { cols: 20, env: { LANG: "C" } });
  await terminal.click(1, 3);
  await terminal.press(...keys);
  control.setDisabled(false);
  await terminal.press(...keys);
  expect([control.getValue(), onChange.mock.calls, await terminal.screenText()]).toEqual([value, [[value]], shown]);
});

it("works each control with the mouse", async () => {
  const controls = [
    new Checkbox(),
    new RadioGroup({ choices: ["a", "b"] }),
    new Slider({ max: 10 }),
    new Select({ choices: ["x", "y"] }),
  ];
  const { terminal } = await running(new Panel({ children: controls }), { cols: 14 });
  for (const [row, col] of [
    [1, 1],
    [3, 1],
    [4, 8],
    [5, 1],
    [9, 3],
  ])
    await terminal.click(row, col);
  expect(controls.map((control) => control.getValue())).toEqual([true, "b", 7, "y"]);
});

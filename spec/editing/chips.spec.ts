import { TextInput } from "termstack";
import { expect, it, vi } from "vitest";
import { running } from "../support/screens.js";

const CHIP = { label: "[2 lines]", value: "one\ntwo" };

async function field(options = {}, profile = {}) {
  const input = new TextInput(options);
  return { input, ...(await running(input, profile)) };
}

it("shows a chip as its label, and gives its value", async () => {
  const { input, terminal } = await field({ value: "see " });
  input.insertChip(CHIP);
  await terminal.type("!");
  expect([await terminal.screenLines(), input.getValue(), input.getCaret()]).toEqual([
    ["see [2 lines]!"],
    "see one\ntwo!",
    { line: 1, index: 4 },
  ]);
});

it("moves over a chip, erases it and undoes it as one character", async () => {
  const { input, terminal } = await field({ value: "a" });
  input.insertChip(CHIP);
  await terminal.type("b");
  await terminal.press("left", "left");
  expect((await terminal.screenCursor()).col).toBe(2);
  await terminal.press("delete");
  expect(input.getValue()).toBe("ab");
  await terminal.press("ctrl+_");
  expect(await terminal.screenLines()).toEqual(["a[2 lines]b"]);
  await terminal.press("ctrl+_", "ctrl+_");
  expect(input.getValue()).toBe("a");
});

it("selects, cuts and yanks a chip whole, and puts a click beside it", async () => {
  const { input, terminal } = await field();
  input.insertChip(CHIP);
  await terminal.type("z");
  await terminal.click(1, 5);
  await terminal.press("shift+right");
  expect(input.getSelectedText()).toBe(CHIP.value);
  await terminal.press("ctrl+x", "end", "ctrl+y");
  expect([await terminal.screenLines(), input.getValue()]).toEqual([["z[2 lines]"], "zone\ntwo"]);
  input.setCaret({ line: 0, index: 2 });
  expect(input.getCaret()).toEqual({ line: 1, index: 3 });
});

it("wraps a chip whole, and cuts a label that is wider than the field", async () => {
  const { input, terminal } = await field({ value: "abcdef", multiline: true }, { cols: 12 });
  input.insertChip(CHIP);
  input.insertChip({ label: "a label that is far too long", value: "" });
  expect(await terminal.screenLines()).toEqual(["abcdef", "[2 lines]", "a label th…"]);
});

it("counts a chip's value towards maxLength, and shows no label in a masked field", async () => {
  const short = new TextInput({ maxLength: 8 });
  short.insertChip(CHIP);
  short.insertChip(CHIP);
  short.replaceSelection("xyz");
  expect(short.getValue()).toBe("one\ntwox");
  const { input, terminal } = await field({ mask: "*" });
  input.insertChip({ label: "hint", value: "abc" });
  expect(await terminal.screenLines()).toEqual(["***"]);
});

it("keeps the chips of a draft during a walk through the history, and through an equal value", async () => {
  const { input, terminal } = await field({ history: ["old"] });
  input.insertChip(CHIP);
  await terminal.press("up", "down");
  input.setOptions({ value: CHIP.value });
  expect(await terminal.screenLines()).toEqual(["[2 lines]"]);
});

it("leaves private-use characters in the text alone, and refuses a wrong chip", () => {
  const input = new TextInput({ value: "\u{100000}" });
  input.insertChip(CHIP);
  expect(input.getValue()).toBe("\u{100000}one\ntwo");
  expect(() => input.insertChip({ label: "", value: "x" })).toThrow("label of the chip");
  expect(() => input.insertChip({ label: "x" })).toThrow("value of the chip");
});

it.each([
  ["returns a chip", () => CHIP, "[2 lines]", CHIP.value],
  ["inserts a chip itself", (_, input) => input.insertChip(CHIP), "[2 lines]", CHIP.value],
  ["returns another text", (text) => text.toUpperCase(), "HI", "HI"],
  ["returns nothing", () => {}, "hi", "hi"],
  ["is async", async () => CHIP, "[2 lines]", CHIP.value],
  ["returns true", () => true, "", ""],
])("pastes rightly when onPaste %s", async (_, onPaste, shown, value) => {
  const onChange = vi.fn();
  const { input, terminal } = await field({ onPaste: (text) => onPaste(text, input), onChange });
  await terminal.paste("hi");
  expect([await terminal.screenText(), input.getValue(), onChange.mock.calls]).toEqual([
    shown,
    value,
    value ? [[value]] : [],
  ]);
});

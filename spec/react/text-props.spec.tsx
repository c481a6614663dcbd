import { Label, Panel, Screen } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { type BoxProps, boxOptions } from "../../src/react/box-props.js";
import { styledText, type TextProps, textOptions } from "../../src/react/text-props.js";

async function spansOf(props: BoxProps, child: Panel) {
  const terminal = createVirtualTerminal({ rows: 3, cols: 8 });
  new Screen({ terminal, body: new Panel({ ...boxOptions(props), children: [child] }) }).render();
  return (await terminal.screenSpans()).map((row) => row.map(({ text, attr }) => [text, attr]));
}

it.each([
  ["redBright", "91"],
  ["gray", "90"],
  ["#f80", "38;2;255;136;0"],
  ["rgb(1, 2, 3)", "38;2;1;2;3"],
  ["ansi256(208)", "38;5;208"],
])("styles text in %s", (color, code) => {
  expect(styledText("a", { color })).toBe(`\x1b[${code}ma\x1b[39m`);
});

it("goes back to the outer styles after nested text, and styles only the text", async () => {
  const text = `a${styledText(`b${styledText("c", { color: "blue", dimColor: true })}d`, { color: "green" })}e`;
  const label = new Label({ ...textOptions({ color: "red", bold: true, backgroundColor: "white" }), text });
  const [row] = await spansOf({ flexDirection: "column" }, label);
  const outer = { fg: "red", bg: "white", bold: true };
  expect(row).toEqual([
    ["a", outer],
    ["b", { ...outer, fg: "green" }],
    ["c", { ...outer, fg: "blue", dim: true }],
    ["d", { ...outer, fg: "green" }],
    ["e", outer],
  ]);
});

it("colours single sides of a border, and keeps the background inside it", async () => {
  const props: BoxProps = {
    borderStyle: "round",
    borderColor: "red",
    borderTopColor: "blue",
    backgroundColor: "green",
  };
  expect(await spansOf(props, new Label({ text: "a" }))).toEqual([
    [["╭──────╮", { fg: "blue" }]],
    [
      ["│", { fg: "red" }],
      ["a     ", { bg: "green" }],
      ["│", { fg: "red" }],
    ],
    [["╰──────╯", { fg: "red" }]],
  ]);
});

it.each([
  { position: "absolute" },
  { top: 1 },
  { aspectRatio: 2 },
  { marginTop: -1 },
  { minHeight: "50%" },
  { width: "120%" },
  { alignItems: "baseline" },
  { alignContent: "center" },
  { flexWrap: "wrap-reverse" },
  { borderStyle: "wavy" },
  { backgroundColor: "reddish" },
  { colour: "red" },
])("names the prop in the error for a Box with %o", (props) => {
  expect(() => boxOptions(props as BoxProps)).toThrow(Object.keys(props)[0]);
});

it.each([{ wrap: "never" }, { color: "rgb(256, 0, 0)" }, { width: 3 }])("does the same for a Text with %o", (props) => {
  expect(() => textOptions(props as TextProps)).toThrow(Object.keys(props)[0]);
});

it("accepts props that do nothing", () => {
  const props = { position: "relative", top: 0, aspectRatio: undefined, backgroundColor: "", "aria-role": "list" };
  expect(boxOptions(props as BoxProps)).toEqual(boxOptions({}));
});

import {
  Button,
  ButtonBar,
  Checkbox,
  Dialog,
  Form,
  KeyBar,
  Label,
  List,
  Panel,
  ProgressBar,
  Rule,
  Select,
  TabStrip,
  TextInput,
} from "termstack";
import { checkReadability } from "termstack/testing";
import { looks, themes } from "termstack/themes";
import { expect, it } from "vitest";
import { running } from "../support/screens.js";

const look = looks.crisp;
const theme = themes.nord;
const move = (row, col) => `\x1b[<35;${col};${row}M`;
const spanWith = async (terminal, text) =>
  (await terminal.screenSpans()).flat().find((span) => span.text.includes(text));

it.each(["trueColor", "eightBit", "ansi", "noColor"])(
  "has readable controls, messages and dialogs on every theme in %s",
  async (fidelity) => {
    const problemsUnder = async (theme) => {
      const form = new Form({
        fields: {
          a: { label: "A", control: new TextInput({ placeholder: "hint" }), validate: () => "wrong" },
          b: { label: "B", control: new Select({ choices: ["one"] }) },
          c: { label: "C", control: new Checkbox({ label: "tick", value: true }) },
        },
      });
      const children = [
        form,
        new TabStrip({ items: ["t", "u"] }),
        new ButtonBar({ items: "yesNo" }),
        new Button({ label: "off", disabled: true }),
        new ProgressBar({ value: 1, total: 2 }),
        new Rule({ title: "R" }),
      ];
      const { terminal, screen } = await running(new Panel({ children }), {
        rows: 12,
        cols: 30,
        theme,
        fidelity,
        screen: { look },
      });
      await form.submit();
      await terminal.type(move(9, 5));
      const before = await terminal.screenSpans();
      void new Dialog({ prompt: "Sure?", buttons: "yesNo" }).run(screen);
      return checkReadability([...before, ...(await terminal.screenSpans())], theme).map(
        ({ text, contrast }) => `${theme.name} ${text.slice(0, 5)} ${contrast}`,
      );
    };
    expect((await Promise.all(Object.values(themes).map(problemsUnder))).flat()).toEqual([]);
  },
);

it.each([
  ["trueColor", "bg"],
  ["eightBit", "bg"],
  ["ansi", "underline"],
  ["noColor", "underline"],
])("shows an empty field in %s", async (fidelity, sign) => {
  const { terminal } = await running(new TextInput(), { cols: 10, theme, fidelity, screen: { look } });
  expect((await terminal.screenSpans())[0]).toMatchObject([
    { text: " ".repeat(10), attr: { [sign]: expect.anything() } },
  ]);
});

it("says whether a box is ticked, in ASCII too", async () => {
  const boxes = () => new Panel({ children: [true, false].map((value) => new Checkbox({ value, label: "a" })) });
  const linesIn = async (env) => (await running(boxes(), { env, screen: { look } })).terminal.screenLines();
  expect([await linesIn(undefined), await linesIn({ LANG: "C" })]).toEqual([
    ["[✓] a", "[ ] a"],
    ["[x] a", "[ ] a"],
  ]);
});

it("keeps the colours of a selected row, and lights the row under the pointer", async () => {
  const { terminal } = await running(new List({ items: ["\x1b[31mred\x1b[m", "next"] }), { theme, screen: { look } });
  expect((await spanWith(terminal, "red")).attr).toMatchObject({ fg: "red", bg: expect.anything() });
  await terminal.type(move(2, 1));
  expect((await spanWith(terminal, "next")).attr.bg).toBeDefined();
  await terminal.type(move(9, 1));
  expect((await spanWith(terminal, "next")).attr.bg).toBeUndefined();
});

it("dims what is behind a dialog, until the dialog closes", async () => {
  const { terminal, screen } = await running(new Label({ text: "\x1b[31mbehind" }), { theme, screen: { look } });
  const answer = new Dialog({ prompt: "Sure?" }).run(screen);
  expect((await spanWith(terminal, "behind")).attr.fg).not.toBe("red");
  await terminal.press("escape");
  await answer;
  expect((await spanWith(terminal, "behind")).attr.fg).toBe("red");
});

it("packs a key bar, and leaves out the items that do not fit", async () => {
  const items = ["Open", "Save", "Quit"].map((desc) => ({ key: desc[0], desc }));
  const { terminal } = await running(new KeyBar({ items }), { cols: 60, screen: { look } });
  expect(await terminal.screenLines()).toEqual([" O Open  S Save  Q Quit"]);
  await terminal.resize(2, 20);
  expect(await terminal.screenLines()).toEqual([" O Open  S Save …"]);
});

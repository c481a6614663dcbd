import * as t from "termstack";
import { checkReadability, createVirtualTerminal, themes } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { running } from "../support/screens.js";

const style = t.createStyle({ fidelity: "trueColor" });
const check = (text, theme, options?) => checkReadability(t.parseAnsi(text), theme, options);

it("finds text that is too faint, with its place", () => {
  expect(check(`\n日 ${style.yellow(" pale")} ${style.hidden.yellow("unseen")}`, themes.tangoLight)).toEqual([
    { row: 2, col: 5, text: "pale", attr: { fg: "yellow" }, contrast: 2.5, vision: "normal" },
  ]);
  expect(check(style.yellow("fine"), themes.tangoDark)).toEqual([]);
});

it("finds text that fails only for some eyes, unless told not to", () => {
  expect(check(style.red("warning"), themes.tangoDark)).toMatchObject([{ vision: "protanopia" }]);
  expect(check(style.red("warning"), themes.tangoDark, { deficiencies: [] })).toEqual([]);
});

it("takes dim and reverse into account", () => {
  const strict = { minContrast: 10 };
  expect(check(style.reverse("a"), themes.vscodeLight, strict)).toEqual([]);
  expect(check(style.dim("a"), themes.vscodeLight, strict)).toHaveLength(1);
});

describe.each(Object.entries(themes))("the default looks, under %s", (_, theme) => {
  it("pass in every widget", async () => {
    const items = [..."abcdefgh"];
    const found = new t.TextPanel({ border: { title: "Text" }, lines: ["one", "two one"] });
    const children = [
      new t.TabStrip({ items: ["A", "B"] }),
      new t.List({ items, scrollbar: true, border: { title: "List" } }),
      new t.Table({ rows: items, columns: [{ title: "Length", value: "length" }] }),
      new t.TextInput({ placeholder: "Placeholder" }),
      found,
      new t.ButtonBar({ items: "okCancel" }),
    ];
    const screen = {
      header: new t.Bar({ left: "Bar" }),
      footer: new t.KeyBar({ items: [{ key: "q", desc: "Quit" }] }),
    };
    const { terminal } = await running(new t.Panel({ children }), { theme, screen, rows: 18 });
    found.search("one");
    await terminal.waitFor("Placeholder");
    expect(checkReadability(await terminal.screenSpans(), theme)).toEqual([]);
  });

  it("pass in tasks and prompts", async () => {
    const terminal = createVirtualTerminal({ theme });
    await t.progress.task("Done", () => {}, { terminal });
    await t.progress.task("Failed", () => Promise.reject(), { terminal }).catch(() => {});
    await Promise.all([t.cli.confirm({ message: "Sure?", terminal }), terminal.type("\r")]);
    const choices = ["a", { label: "b", hint: "hint", disabled: true }];
    const ask = () => t.cli.multiSelect({ message: "Which?", choices, validate: () => "Wrong", terminal });
    const done = t.progress.task("Going", ask, { terminal, total: 2 });
    await terminal.type("\r");
    await terminal.waitFor("Wrong");
    expect(checkReadability(await terminal.screenSpans(), theme)).toEqual([]);
    await Promise.all([done, terminal.press("escape")]);
  });
});

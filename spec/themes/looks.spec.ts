import { Bar, cli, Form, KeyBar, List, Panel, Table, TextInput } from "termstack";
import { Diff, Markdown } from "termstack/documents";
import { checkReadability, createVirtualTerminal } from "termstack/testing";
import { looks, themes } from "termstack/themes";
import { describe, expect, it } from "vitest";
import { running } from "../support/screens.js";

describe.each(Object.keys(looks))("the look %s", (name) => {
  const app = () =>
    new Panel({
      children: [
        new Table({
          border: { title: "A" },
          columns: [{ title: "N", value: (row) => row }],
          rows: [1, 2, 3, 4],
          scrollbar: true,
        }),
        new List({ border: { title: "B" }, items: ["x"] }),
        new Form({ fields: { a: { label: "L", control: new TextInput({ placeholder: "hint" }) } } }),
        new Diff({ patch: "@@ -1 +1 @@\n-one cat\n+one dog\n", size: 3 }),
        new Markdown({ text: '`code`\n```ts\nconst a: number = f(1, "s").b; // c\n```', size: 4 }),
      ],
    });

  it.each(["trueColor", "eightBit", "ansi", "noColor"])("can be read on every theme in %s", async (fidelity) => {
    const problemsUnder = async (theme) => {
      const parts = {
        look: looks[name],
        header: new Bar({ left: "Bar" }),
        footer: new KeyBar({ items: [{ key: "k", desc: "d" }] }),
      };
      const { terminal, screen } = await running(app(), { rows: 24, cols: 30, theme, fidelity, screen: parts });
      screen.toast("toast");
      return checkReadability(await terminal.screenSpans(), theme).map(
        ({ text, contrast }) => `${theme.name} ${text.slice(0, 5)} ${contrast}`,
      );
    };
    expect((await Promise.all(Object.values(themes).map(problemsUnder))).flat()).toEqual([]);
  });

  it("takes its colours from the theme of a panel", async () => {
    const body = new Panel({
      theme: themes.vscodeLight,
      border: {},
      children: [new Markdown({ text: "# A\n```js\n'b'\n```" })],
    });
    const { terminal } = await running(body, { theme: themes.dracula, screen: { look: looks[name] } });
    expect(checkReadability(await terminal.screenSpans(), themes.dracula)).toEqual([]);
  });

  it("keeps its shape where the theme is not known, and follows one that changes", async () => {
    const { terminal } = await running(new List({ border: { title: "T" }, items: ["x"] }), {
      rows: 3,
      cols: 10,
      screen: { look: looks[name] },
    });
    expect(await terminal.screenLines()).toEqual(["╭─ T ────╮", "│ x      │", "╰────────╯"]);
    const told = await running(new List({ items: ["x"] }), { theme: themes.nord, screen: { look: looks[name] } });
    const before = await told.terminal.screenSpans();
    await told.terminal.setTheme(themes.gruvboxLight);
    expect(await told.terminal.screenSpans()).not.toEqual(before);
  });

  it("colours a prompt", async () => {
    const terminal = createVirtualTerminal({ theme: themes.nord });
    const answer = cli.prompt({ message: "Q", terminal, look: looks[name] });
    await terminal.waitFor("Q");
    expect((await terminal.screenSpans())[0][0].attr.fg).not.toBe("cyan");
    await terminal.press("enter");
    await answer;
  });
});

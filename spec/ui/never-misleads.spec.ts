import {
  Bar,
  Checkbox,
  cli,
  Dialog,
  Label,
  List,
  Menu,
  Panel,
  progress,
  Slider,
  Table,
  TextInput,
  TextPanel,
} from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { rendered, running } from "../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal(profile);
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor(/\S/);
  return { terminal, answer };
}

describe("nothing is cut without a sign and a way to read it", () => {
  it("in a long message", async () => {
    const message = numbered(16).join("\n");
    expect((await (await asking("confirm", { message })).terminal.screenText()).match(/row \d+/g)).toEqual(
      numbered(16),
    );
    const { terminal } = await asking("confirm", { message }, { rows: 8 });
    expect(await terminal.screenText()).toMatch(/^↑ 12 more.*row 15\n.*Yes.*No$/s);
    await terminal.press(...Array(6).fill("alt+up"));
    expect(await terminal.screenText()).toContain("◇ row 0");
  });

  it("in choices that differ at their ends", async () => {
    const choices = ["one", "two"].map((end) => `/a/very/long/path/that/ends/in/${end}`);
    const { terminal } = await asking("select", { choices }, { cols: 24 });
    await terminal.press("down");
    expect((await terminal.screenLines()).slice(3).join("").replaceAll(" ", "")).toBe(choices[1]);
  });

  it("in a table or a list that is too wide", async () => {
    const columns = [
      { title: "Name", value: "name", width: 8 },
      { title: "Size", value: "size", width: 8 },
    ];
    const { terminal } = await running(
      new Panel({
        children: [
          new Table({ columns, rows: [{ name: "a", size: 4938268 }], size: 2 }),
          new List({ items: ["a long item that ends here"] }),
        ],
      }),
      { cols: 15 },
    );
    expect(await terminal.screenLines()).toEqual(["Name      Size›", "a         4938…", "a long item th…"]);
    await terminal.press("right", "tab", "right", "right");
    expect((await terminal.screenLines()).slice(1)).toEqual(["…      4938268", "…that ends here"]);
  });

  it("in a tall dialog", async () => {
    const { terminal, screen } = await running(new Panel(), { rows: 12 });
    new Dialog({ prompt: numbered(41) }).run(screen);
    expect(await terminal.screenText()).toMatch(/↓ 33/);
    await terminal.press(...Array(6).fill("pagedown"));
    expect(await terminal.screenText()).toMatch(/↑ 33.*row 40/s);
  });
});

it("ticks nothing out of sight, and sums up the choice that was made", async () => {
  const choices = [
    { label: "New Delhi", value: 25 },
    { label: "New York", value: 25 },
  ];
  const { terminal, answer } = await asking("multiSelect", { choices });
  await terminal.type("new york \x15delhi");
  expect(await terminal.screenLines()).toEqual(["◇ Q? delhi 1 more ticked", "└  › □ New Delhi"]);
  await terminal.press("enter");
  expect([await answer, await terminal.screenText()]).toEqual([[25], "◆ Q? New York"]);
});

it.each([
  new Table({ columns: [{ title: "", value: (row) => row }], rows: ["12\n34"] }),
  new List({ items: ["12\r\n34"] }),
  new Bar({ left: "12\n34" }),
  new Panel({ border: { title: "12\n34" } }),
  new Panel({ content: (view) => view.label(1, "12\n34") }),
])("keeps lines apart where one is shown: %#", async (panel) => {
  expect((await rendered(panel, 3, 12)).join()).toContain("12 34");
});

describe("the view stays", () => {
  it("at the top of a table that nobody has touched", async () => {
    const rows = numbered(20).map((name, index) => ({ name, cpu: 99 - index }));
    const table = new Table({ columns: [{ title: "CPU", value: "cpu" }], rows, sort: { column: 0, descending: true } });
    const { terminal } = await running(table, { rows: 3 });
    rows[0].cpu = 0;
    table.setRows(rows);
    expect(await terminal.screenLines()).toEqual(["CPU▼", "98", "97"]);
  });

  it("where the wheel has put it, and on a selection that was in view", async () => {
    const list = new List({ items: numbered(20) });
    const { terminal, reversed } = await running(list, { rows: 2 });
    await terminal.wheel(1, 1, 2);
    list.setItems(["new", ...numbered(20)]);
    expect(await terminal.screenLines()).toEqual(["row 6", "row 7"]);
    await terminal.click(2, 1);
    list.setItems(numbered(20).reverse());
    expect(await reversed()).toEqual(["row 7"]);
  });
});

it.each([
  [["-10", "-3", "1.25", "1.5"]],
  [["", "900 B", "\x1b[31m2 kB\x1b[0m", "1.5 MB", "file9", "file10"]],
  [["$9.50", "$1,200.00"]],
  [["-10 €", "-3 €", "1.25 €", "1.5 €"]],
  [["900ms", "45s", "2m", "2m5s", "2m30s", "1h", "1h 30m", "95 minutes", "2 days ago", "1 week ago"]],
  [["500\u03bcs", "1ms", "30 Minutes", "1 hr", "1 Day", "2 wks", "3 mo", "1 yr"]],
  [["900 Kbps", "1 Mbps"]],
  [["9:00", "59:00", "1:02:03"]],
  [["12:30 AM", "9:00 AM", "1:00 PM"]],
  [["900 kb", "2 mb", "1 GiB"]],
  [["5 mm", "2 cm", "30 m", "1 km"]],
  [["1 Zoo Road", "2 Elm", "2 Oak", "13 Main"]],
  [["1.2.3", "1.9.0", "1.10.0"]],
])("sorts %j by what is read", (sorted) => {
  const table = new Table({
    columns: [{ title: "", value: (row) => row }],
    rows: sorted.toReversed(),
    sort: { column: 0 },
  });
  expect(table.getRows()).toEqual(sorted);
});

it.each([
  ["ışık", "Işık"],
  ["strasse", "Straße"],
  ["é", "E\u0301"],
  ["ｶﾞ", "ガ"],
])("finds with %s the text %s", async (typed, label) => {
  expect(new TextPanel({ lines: ["x", label] }).search(typed)).toBe(1);
  const { terminal, answer } = await asking("select", { choices: ["x", label] });
  await terminal.type(`${typed}\r`);
  expect(await answer).toBe(label);
});

it("keeps a double click on a dialog's button from the row beneath", async () => {
  const list = new List({ items: numbered(9) });
  const { terminal, screen } = await running(list, { rows: 7, cols: 20 });
  const answer = new Dialog({ prompt: "Sure?" }).run(screen);
  await terminal.type("\x1b[<0;10;5M\x1b[<0;10;5m".repeat(2));
  expect([await answer, list.getSelectedIndex()]).toEqual(["ok", 0]);
});

it("ticks several rows, which stay through sorting", async () => {
  const onCheck = vi.fn();
  const table = new Table({ columns: [{ title: "N", value: (row) => row }], rows: [3, 1, 2], multiple: true, onCheck });
  const { terminal } = await running(table);
  await terminal.press("shift+down", ">");
  await terminal.click(2, 1);
  expect([await terminal.screenLines(), onCheck.mock.calls]).toEqual([
    ["  N▲", "□ 1", "□ 2", "■ 3"],
    [[[3, 1]], [[3]]],
  ]);
});

it("lets a subclass's keys win over its base class's, and the user's over both", async () => {
  const heard = [];
  class Pager extends TextPanel {
    constructor(options) {
      super(options);
      this.bindKeys({ down: () => heard.push("subclass"), up: () => heard.push("subclass") });
    }
  }
  await (await running(new Pager({ keys: { up: () => heard.push("user") } }))).terminal.press("down", "up");
  expect(heard).toEqual(["subclass", "user"]);
});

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

describe("what is cut at the side", () => {
  const long = "/a/long/path/to/the/end";

  it.each([
    ["Checkbox", () => new Checkbox({ label: long })],
    ["Menu", () => new Menu({ items: [{ label: long }] })],
  ])("can be scrolled to in a %s", async (_, make) => {
    const { terminal } = await running(make(), { cols: 14 });
    await terminal.press(...Array(4).fill("shift+right"));
    await terminal.waitFor(/….*end/);
  });

  it("has a sign in a row of buttons", async () => {
    const { terminal } = await running(new Dialog({ prompt: "?", buttons: ["Save it", "Discard it", "Cancel"] }), {
      cols: 28,
    });
    await terminal.waitFor(/Discard it.*…/);
    await terminal.press("right", "right");
    await terminal.waitFor(/….*\[Cancel\]/);
  });

  it("comes into view when a search finds it", async () => {
    const { terminal } = await running(new TextPanel({ lines: [long] }), { cols: 10 });
    await terminal.type("/end\r");
    await terminal.waitFor(/the.end$/);
  });

  it("has a sign in a field that is not being edited", async () => {
    const children = [new TextInput(), new TextInput({ value: long }), new TextInput({ value: long, position: 1 })];
    const { terminal } = await running(new Panel({ children }), { cols: 10 });
    expect(await terminal.screenLines()).toEqual(["", "…/the/end", "/a/long/p…"]);
  });
});

it("keeps the focus in sight while what is above it grows, but not against the wheel", async () => {
  const log = new Panel({ children: [] });
  const body = new Panel({ scroll: true, scrollbar: false, children: [log, new TextInput({ value: "field" })] });
  const { terminal } = await running(body, { rows: 3 });
  const add = (text) => log.appendChild(new Label({ text }));
  for (const text of "abcde") add(text);
  await terminal.waitFor("d\ne\nfield");
  terminal.input.push("\x1b[<64;1;1M");
  await terminal.waitFor("a\nb\nc");
  add("f");
  expect(await terminal.screenLines()).toEqual(["a", "b", "c"]);
  body.children[1].focus();
  await terminal.waitFor("field");
});

it("slides to the next step from a maximum that is between two", async () => {
  const slider = new Slider({ min: 0, max: 10, step: 3, value: 10 });
  await (await running(slider)).terminal.press("left");
  expect(slider.getValue()).toBe(9);
});

it("lets a toast wait until there is room for it", async () => {
  const { terminal, screen } = await running(new Panel(), { rows: 5 });
  const first = screen.toast("one", { timeout: Infinity });
  screen.toast("two", { timeout: 800 });
  await new Promise((resolve) => setTimeout(resolve, 900));
  first.close();
  await terminal.waitFor("two");
});

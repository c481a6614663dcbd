import {
  Checkbox,
  Form,
  Menu,
  MenuBar,
  NumberInput,
  Panel,
  RadioGroup,
  Select,
  Slider,
  TextInput,
  Tree,
} from "termstack";
import { describe, expect, it, vi } from "vitest";
import { sleep } from "../support/pty.js";
import { running } from "../support/screens.js";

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

it("marks the letters that a dropdown's filter matched, among 100,000", async () => {
  const choices = [...Array.from({ length: 100_000 }, (_, index) => `entry ${index}`), "Işık Élan"];
  const { terminal } = await running(new Select({ choices }));
  await terminal.type("ışel");
  const marked = (await terminal.screenSpans()).flat().filter(({ attr }) => attr.underline);
  expect(marked.map(({ text }) => text)).toEqual(["Iş", "Él"]);
});

it("never guesses at a number", async () => {
  const field = new NumberInput();
  const { terminal } = await running(field);
  await terminal.type("1,234");
  expect([field.getValue(), await terminal.screenText()]).toEqual([
    Number.NaN,
    "1,234  1,234 can be read two ways: write 1234 or 1.234",
  ]);
});

describe("Form", () => {
  it("aligns labels, shows a hint and faults at their fields, and submits typed values", async () => {
    const onSubmit = vi.fn();
    const form = new Form({
      onSubmit,
      fields: {
        host: {
          label: "名前",
          hint: "A name",
          control: new TextInput(),
          validate: async (host) => host !== "" || "Type a name",
        },
        off: { label: "Off", control: new Checkbox({ disabled: true }), validate: () => false },
        port: { label: "Port number", control: new NumberInput({ value: 1, min: 1 }) },
      },
    });
    const { terminal } = await running(form, { cols: 40 });
    expect(await terminal.screenLines()).toEqual([
      "› 名前",
      "               A name",
      "  Off          □",
      "  Port number  1",
    ]);
    await terminal.press("enter", "enter");
    expect((await terminal.screenLines()).slice(0, 2)).toEqual(["› 名前", "               ! Type a name"]);
    await terminal.type("a");
    expect(await terminal.screenText()).not.toContain("Type a name");
    await terminal.press("enter", "0", "enter");
    expect(onSubmit.mock.calls).toEqual([[{ host: "a", off: false, port: 10 }]]);
  });

  it("scrolls to its first fault, and submits nothing that changed during a check", async () => {
    const field = (label, validate) => ({ label, validate, control: new TextInput() });
    const fields = {
      ...Array.from({ length: 15 }, (_, at) =>
        field(`F${at}`, (value) => at !== 12 || sleep(30).then(() => value !== "")),
      ),
    };
    const form = new Form({ fields });
    const { terminal } = await running(form, { rows: 4 });
    expect(await form.submit()).toBe(false);
    expect(await terminal.screenText()).toMatch(/› F12.*\n.*! That is not/);
    await terminal.type("x");
    const submitted = form.submit();
    fields[12].control.setValue("");
    expect(await submitted).toBe(false);
  });
});

describe("Tree", () => {
  it("loads on opening, shows waiting and failure, and tries again", async () => {
    const calls = [];
    const tree = new Tree({
      roots: ["a", "b"],
      children: () => new Promise((resolve, reject) => calls.push({ resolve, reject })),
      isLeaf: (item) => item.length > 1,
    });
    const { terminal } = await running(tree);
    await terminal.press("right");
    expect(await terminal.screenLines()).toEqual(["▾ a loading...", "▸ b"]);
    calls[0].reject(new Error("denied"));
    expect(await terminal.screenLines()).toEqual(["▸ a ! denied", "▸ b"]);
    await terminal.press("right");
    calls[1].resolve(["a1"]);
    await terminal.screenText();
    await terminal.press("right");
    expect([await terminal.screenLines(), tree.getSelected()]).toEqual([["▾ a", "    a1", "▸ b"], "a1"]);
    await terminal.click(1, 1);
    expect([await terminal.screenLines(), calls.length]).toEqual([["▸ a", "▸ b"], 2]);
  });

  it("keeps what is open and selected across a refresh", async () => {
    const data = { top: ["dir"], dir: ["x"] };
    const make = (names = []) => names.map((name) => ({ name }));
    const tree = new Tree({
      roots: make(["top"]),
      children: async ({ name }) => make(data[name]),
      label: ({ name }) => name,
      identify: ({ name }) => name,
    });
    const { terminal } = await running(tree);
    await terminal.press("right", "right", "right", "right");
    data.dir = ["new", "x"];
    tree.refresh(make(["first", "top"]));
    expect([await terminal.screenLines(), tree.getSelected()]).toEqual([
      ["▸ first", "▾ top", "  ▾ dir", "    ▸ new", "    ▸ x"],
      { name: "x" },
    ]);
  });

  it("reads only the labels in view", async () => {
    const label = vi.fn(String);
    const tree = new Tree({
      roots: [-1],
      children: () => [...Array(200_000).keys()],
      open: (_, depth) => depth === 0,
      label,
    });
    const { terminal } = await running(tree, { rows: 5 });
    await terminal.press("end");
    expect([(await terminal.screenLines())[4], label.mock.calls.length < 50]).toEqual(["  ▸ 199999", true]);
  });
});

describe("menus", () => {
  const bar = (run) =>
    new MenuBar({
      items: [
        {
          label: "File",
          items: [
            { label: "Save", key: "ctrl+s", run: () => run("save") },
            "-",
            { label: "Recent", items: [{ label: "One", run: () => run("one") }] },
          ],
        },
        {
          label: "Edit",
          items: [
            { label: "Cut", disabled: true, key: "f2", run },
            { label: "Wrap", checked: true, run: () => run("wrap") },
          ],
        },
      ],
    });

  it("open by keys and the mouse, with submenus and shortcuts", async () => {
    const run = vi.fn();
    const { terminal } = await running(new TextInput(), { screen: { header: bar(run) } });
    await terminal.press("ctrl+s", "f2", "f10", "down", "right");
    expect(await terminal.screenLines()).toEqual([
      " File  Edit",
      "┌──────────────┐",
      "│ Save  ctrl+s │",
      "│ ──────────── │┏━━━━━━━┓",
      "│ Recent     › │┃ One   ┃",
      "└──────────────┘┗━━━━━━━┛",
    ]);
    await terminal.press("enter", "f10", "right", "enter");
    await terminal.click(1, 2);
    await terminal.click(3, 3);
    await terminal.type("x");
    expect([run.mock.calls.flat(), await terminal.screenLines()]).toEqual([
      ["save", "one", "wrap", "save"],
      [" File  Edit", "x"],
    ]);
  });

  it("end the run when a command fails", async () => {
    const { terminal, screen, done } = await running(new Panel());
    const overlay = screen.overlay(
      new Menu({
        items: [{ label: "a", run: () => Promise.reject(new Error("broken")) }],
        onChoose: () => overlay.close(),
      }),
      { modal: true },
    );
    await terminal.press("enter");
    await expect(done).rejects.toThrow("broken");
  });
});

it("makes a palette and help from the bindings, also those that a field would take", async () => {
  const run = vi.fn();
  const keys = { o: { desc: "Open file", run }, f5: { desc: "Reload", run() {} }, x() {} };
  const { terminal, screen } = await running(new TextInput(), { run: { keys } });
  const closed = screen.palette();
  await terminal.type("opf");
  expect(await terminal.screenText()).toMatch(/Open file +o ┃\n *┗|Open file +o │\n *└/);
  await terminal.press("enter");
  await closed;
  screen.help();
  expect([run.mock.calls.length, await terminal.screenText()]).toEqual([
    1,
    expect.stringMatching(/o {3}Open file.*\n.*f5 {2}Reload/),
  ]);
});

it("shows three toasts at once, for a while, and leaves the focus alone", async () => {
  const { terminal, screen } = await running(new TextInput());
  const [first] = ["one", "two", "three"].map((text) => screen.toast(text));
  screen.toast("four", { timeout: 300, kind: "error" });
  await terminal.type("x");
  expect((await terminal.screenText()).match(/\w+/g)).toEqual(["x", "one", "two", "three"]);
  first.close();
  await terminal.waitFor(/Error.*four/s);
  await terminal.waitFor((text) => !text.includes("four"));
});

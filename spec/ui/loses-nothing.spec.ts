import {
  Checkbox,
  Form,
  Label,
  NumberInput,
  Panel,
  renderToString,
  Screen,
  TextInput,
  TextPanel,
  Tree,
} from "termstack";
import { Code, Markdown } from "termstack/documents";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";

async function shown(body, profile = {}, options = {}) {
  const terminal = createVirtualTerminal({ rows: 8, cols: 40, ...profile });
  const screen = new Screen({ terminal, body, ...options });
  const done = screen.run();
  await terminal.waitFor(/\S/);
  return { terminal, screen, done };
}

it.each([
  ["grows", (label) => label.setText("a\nb\nc")],
  ["goes", (label) => label.hide()],
])("prints each row once when what is above a growing panel %s", async (_, change) => {
  const { terminal, screen, done } = await shown(new Label({ text: "live" }), {}, { inline: true, clear: true });
  const [label, reply] = [new Label({ text: "head" }), new Markdown({ streaming: true })];
  screen.print(new Panel({ children: [label, reply] }));
  for (const word of ["one", "two", "three", "four"]) {
    reply.append(`- ${word}\n`);
    screen.render();
    if (word === "two") change(label);
  }
  reply.end();
  screen.render();
  screen.stop();
  await done;
  expect(await terminal.screenLines({ scrollback: true })).toEqual(["head", "• one", "• two", "• three", "• four"]);
});

it("keeps the controls and line ends of the lines that were not edited", () => {
  const value = "first\r\n\f\n\n\x1b[31mred\x1b[0m\r\nlast";
  const field = new TextInput({ multiline: true, value });
  field.replaceSelection("X");
  field.setCaret({ line: 0, index: 0 });
  field.replaceSelection("new\n");
  expect(field.getValue()).toBe(`new\n${value}X`);
});

describe("a program's output", () => {
  const linesAfter = (...chunks) => {
    const panel = new TextPanel();
    for (const chunk of chunks) panel.write(chunk);
    return panel.getLines();
  };
  const log = "log\n".repeat(500);

  it.each([
    ["a\nb\n\x1b[A\x1b[Lnew\n\nc", ["a", "new", "b", "c"]],
    ["a\nb\nc\n\x1b[2A\x1b[M\nd", ["a", "c", "d"]],
    ["abc\x1b[2D\x1b[@X", ["aXbc"]],
    ["\x1b[31m\x1bcabc\x1bcdef", ["abc", "def"]],
  ])("inserts, deletes and resets for %j", (output, lines) => {
    expect(linesAfter(output)).toEqual(lines);
  });

  it("keeps the log when the screen is cleared from the top left", () => {
    expect(linesAfter(log, "\x1b[H\x1b[Jnew")).toEqual([...Array(500).fill("log"), "new"]);
  });

  it("reaches only a window's rows by their number", () => {
    expect(linesAfter(log, "\x1b[Htop").indexOf("top")).toBe(476);
  });

  it("drops a long sequence however it is cut", () => {
    expect(linesAfter(...`a\x1b]52;c;${"Q".repeat(9000)}\x07b`.match(/.{1,1000}/gs))).toEqual(["ab"]);
  });
});

it("wraps a printed TextPanel, and marks code that is cut", async () => {
  expect(renderToString(new TextPanel({ lines: ["0123456789"] }), { width: 6 })).toBe("012345\n6789");
  const { terminal } = await shown(new Code({ text: "0123456789\n012345\n\u202e", lineNumbers: false }), { cols: 8 });
  expect(await terminal.screenLines()).toEqual(["0123456…", "012345", "<U+202E>"]);
});

describe("a form", () => {
  it("shows a check that fails, and stays", async () => {
    const validate = () => Promise.reject(new Error("offline"));
    const form = new Form({ fields: { user: { label: "User", control: new TextInput(), validate } } });
    const { terminal } = await shown(form);
    expect(await form.submit()).toBe(false);
    await terminal.waitFor("! The check failed: offline");
  });

  it("hides the label of a hidden control, and does not check what cannot be changed", async () => {
    const [host, id] = [new TextInput(), new TextInput({ readOnly: true })];
    const validate = () => "wrong";
    const fields = { host: { label: "Host", control: host, validate }, id: { label: "Id", control: id, validate } };
    const form = new Form({ fields: { tls: { label: "TLS", control: new Checkbox() }, ...fields } });
    const { terminal } = await shown(form);
    host.hide();
    expect(await form.submit()).toBe(true);
    await terminal.waitFor(/^› TLS +□\n {2}Id$/);
    host.hide(false);
    await terminal.waitFor(/Host\n {2}Id$/);
  });

  it("leaves no gap for a hidden field", async () => {
    const fields = Object.fromEntries([..."abcd"].map((label) => [label, { label, control: new Checkbox() }]));
    const { terminal } = await shown(new Form({ fields, gap: 1 }));
    for (const name of "ac") fields[name].control.hide();
    await terminal.waitFor(/^› b +□\n\n {2}d +□$/);
  });

  it("fits its labels to a new width", async () => {
    const make = () =>
      new Form({ fields: { a: { label: "Billing address, first line", control: new TextInput({ value: "here" }) } } });
    for (const [from, to] of [
      [70, 30],
      [24, 80],
    ]) {
      const [resized, fresh] = [await shown(make(), { cols: from }), await shown(make(), { cols: to })];
      await resized.terminal.resize(8, to);
      expect(await resized.terminal.screenText()).toBe(await fresh.terminal.screenText());
    }
  });

  it("sets all values or none", () => {
    const fields = {
      a: { label: "A", control: new TextInput({ value: "old" }) },
      n: { label: "N", control: new NumberInput({ max: 5 }) },
    };
    const form = new Form({ fields });
    expect(() => form.setValues({ a: "new", n: 9 })).toThrow("expected a number of at most 5");
    expect(form.getValues().a).toBe("old");
  });
});

it.each([1_700_000_000.123456, 1e-7, 0.1])("steps up from %d and back to the same number", async (value) => {
  const field = new NumberInput({ value });
  const { terminal } = await shown(field);
  await terminal.press("up", "down");
  expect(field.getValue()).toBe(value);
});

it("keeps what was open in a tree through a refresh that fails", () => {
  let fails = false;
  const children = (name) => {
    if (fails) throw new Error("offline");
    return name.length < 3 ? [`${name}x`] : [];
  };
  const tree = new Tree({ roots: ["a"], children });
  for (const name of ["a", "ax"]) tree.setOpen(name);
  for (fails of [true, false]) {
    tree.refresh();
    renderToString(tree);
  }
  expect(renderToString(tree)).toContain("axx");
});

import { Panel, TextInput } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { rendered, running } from "../../../support/screens.js";

const copied = (terminal) =>
  [...terminal.takeOutput().matchAll(/\]52;c;([\w+/=]*)/g)].map(([, data]) => Buffer.from(data, "base64").toString());

describe("TextInput as an editor", () => {
  it("selects, cuts, pastes back, undoes and redoes", async () => {
    const field = new TextInput({ multiline: true, value: "one two\nthree" });
    const { terminal, reversed } = await running(field);
    await terminal.press("shift+up", "ctrl+shift+left");
    expect([field.getSelectedText(), await reversed()]).toEqual(["two\nthree", ["two", "three"]]);
    await terminal.press("ctrl+x", "home", "ctrl+y");
    expect([field.getValue(), field.getCaret(), copied(terminal)]).toEqual([
      "two\nthreeone ",
      { line: 1, index: 5 },
      ["two\nthree"],
    ]);
    await terminal.press("ctrl+_", "ctrl+_", "ctrl+r");
    expect(field.getValue()).toBe("one ");
  });

  it("gives back what nobody has edited, and keeps CRLF when they have", async () => {
    for (const value of ["a\tb\r\nc\r\n", "mixed\r\nends\n\x07"])
      expect(new TextInput({ multiline: true, value }).getValue()).toBe(value);
    const field = new TextInput({ multiline: true, value: "a\tb\r\n" });
    await (await running(field)).terminal.type("c\r");
    expect(field.getValue()).toBe("a\tb\r\nc\r\n");
  });

  it("numbers and highlights only the lines in view, and can be read-only", async () => {
    const highlight = vi.fn((line) => `\x1b[1m${line}\x1b[0m`);
    const field = new TextInput({
      multiline: true,
      lineNumbers: true,
      readOnly: true,
      highlight,
      value: `${"a\n".repeat(99_999)}z`,
    });
    const { terminal } = await running(field, { rows: 2 });
    await terminal.press("x", "backspace", "up");
    expect([await terminal.screenLines(), highlight.mock.calls.length < 20]).toEqual([[" 99999 a", "100000 z"], true]);
  });

  it("highlights by language as it is edited", async () => {
    const { terminal } = await running(
      new TextInput({ multiline: true, highlight: "js", value: "\nlet", position: 1 }),
    );
    await terminal.type("/*");
    expect((await terminal.screenSpans())[1]).toEqual([{ text: "let", attr: { dim: true, italic: true } }]);
  });

  it("submits on Enter, recalls, and shows only the latest suggestions", async () => {
    const [calls, onSubmit] = [[], vi.fn(() => field.setValue(""))];
    const suggest = (typed) => (typed.startsWith("/") ? new Promise((resolve) => calls.push(resolve)) : []);
    const field = new TextInput({
      multiline: true,
      size: "content",
      submitOn: "enter",
      history: [],
      suggest,
      onSubmit,
    });
    const { terminal } = await running(new Panel({ children: [field, new Panel()] }));
    await terminal.press("a", "alt+enter", "b", "enter", "up");
    expect(field.getValue()).toBe("a\nb");
    await terminal.press("down", "/", "h");
    calls[1](["/help", "/hide"]);
    calls[0](["/stale"]);
    expect((await terminal.screenText()).match(/\/\w+/g)).toEqual(["/h", "/help", "/hide"]);
    await terminal.press("down", "down", "enter", "enter");
    expect(onSubmit.mock.calls).toEqual([["a\nb"], ["/hide"]]);
  });
});

describe("TextInput", () => {
  it("scrolls sideways with the real cursor at the caret, and keeps typed keys from the Screen", async () => {
    const [onChange, onSubmit, quit] = [vi.fn(), vi.fn(), vi.fn()];
    const input = new TextInput({ border: {}, placeholder: "Name", onChange, onSubmit });
    const { terminal } = await running(input, { rows: 3, cols: 8, run: { keys: { q: quit } } });
    expect((await terminal.screenLines())[1]).toBe("┃Name  ┃");
    await terminal.type("quick日本");
    expect([(await terminal.screenLines())[1], await terminal.screenCursor()]).toEqual([
      "┃k日本 ┃",
      { row: 2, col: 7, visible: true },
    ]);
    await terminal.click(2, 5);
    await terminal.paste("a\nb");
    await terminal.press("enter");
    expect([onSubmit.mock.calls, onChange.mock.lastCall, quit.mock.calls]).toEqual([
      [["quick日a b本"]],
      ["quick日a b本"],
      [],
    ]);
  });

  it("wraps several lines, and keeps its column going up", async () => {
    const input = new TextInput({ multiline: true, wordWrap: true });
    const { terminal } = await running(input, { rows: 3, cols: 8 });
    await terminal.type("first line\r\rlast");
    expect(await terminal.screenLines()).toEqual(["line", "", "last"]);
    await terminal.press("up", "up", "up", "!");
    expect(input.getValue()).toBe("firs!t line\n\nlast");
  });

  it("cannot be made to bring back a value that the program replaced", async () => {
    const input = new TextInput({ mask: "*" });
    const { terminal } = await running(input);
    await terminal.type("secret\x15secret");
    input.setValue("");
    await terminal.press("ctrl+_", "ctrl+y");
    expect(input.getValue()).toBe("");
  });

  it("counts whole graphemes towards maxLength", async () => {
    const input = new TextInput({ maxLength: 2 });
    await (await running(input)).terminal.type("a🇩🇪b");
    expect(input.getValue()).toBe("a🇩🇪");
  });

  it("masks", async () => {
    expect(await rendered(new TextInput({ value: "日e\u0301", mask: "*" }), 1, 9)).toEqual(["**"]);
  });
});

it("calls onChange before suggest", async () => {
  const calls = [];
  const { terminal } = await running(
    new TextInput({ onChange: () => calls.push("change"), suggest: () => [calls.push("suggest")].map(String) }),
  );
  await terminal.type("a");
  expect(calls).toEqual(["change", "suggest"]);
});

it("takes no focus and no mouse while it is disabled", async () => {
  const [field, other] = [new TextInput({ value: "a", disabled: true }), new TextInput()];
  const { terminal } = await running(new Panel({ children: [field, other] }));
  await terminal.click(1, 1);
  await terminal.press("tab", "x");
  expect([field.isDisabled(), field.getValue(), other.getValue()]).toEqual([true, "a", "x"]);
  field.setDisabled(false);
  await terminal.press("tab", "y");
  expect(field.getValue()).toBe("ay");
});

describe("a suggestion with a range", () => {
  const suggest = (text, _signal, caret) => {
    const from = text.lastIndexOf("@", caret);
    return from < 0 ? [] : [{ label: "readme", value: "@README.md", from }];
  };

  it("replaces only that range, in one undo step", async () => {
    const input = new TextInput({ value: "see  now", position: 5, suggest });
    const { terminal } = await running(input);
    await terminal.type("@re");
    await terminal.press("tab");
    expect([input.getValue(), input.getCaret().index]).toEqual(["see @README.md now", 14]);
    await terminal.press("ctrl+_");
    expect(input.getValue()).toBe("see @re now");
  });

  it("counts its offsets in the value, where there are chips and CRLF", async () => {
    const input = new TextInput({ value: "a\r\nb", multiline: true, suggest });
    const { terminal } = await running(input);
    input.insertChip({ label: "[chip]", value: "long\nvalue" });
    await terminal.type(" @");
    await terminal.press("tab");
    expect([input.getValue(), await terminal.screenLines()]).toEqual([
      "a\r\nblong\nvalue @README.md",
      ["a", "b[chip] @README.md"],
    ]);
  });

  it("goes away when the caret moves, and is refused by name when it lies outside the text", async () => {
    const input = new TextInput({ suggest });
    const { terminal, done } = await running(input);
    await terminal.type("a @");
    await terminal.waitFor("readme");
    await terminal.press("home");
    expect(await terminal.screenText()).toBe("a @");
    input.setOptions({ suggest: () => [{ label: "x", from: 99 }] });
    await terminal.type("b");
    await expect(done).rejects.toThrow("from");
  });
});

it.each([{}, { multiline: true, submitOn: "enter" }])(
  "breaks a line on the keys of newlineOn, given %o",
  async (options) => {
    const onSubmit = vi.fn();
    const { terminal } = await running(new TextInput({ newlineOn: ["ctrl+n"], onSubmit, ...options }));
    await terminal.press("a", "ctrl+n", "b", "enter");
    expect([await terminal.screenLines(), onSubmit.mock.calls]).toEqual([["a", "b"], [["a\nb"]]]);
  },
);

it.each([
  [["ctrl+j"], [["a\nb"]]],
  [["shift+enter"], [["a"], ["ab"]]],
])("with newlineOn %j, reads the line feed of a terminal without a keyboard protocol", async (newlineOn, calls) => {
  const onSubmit = vi.fn();
  const { terminal } = await running(new TextInput({ newlineOn, onSubmit }), { kittyKeys: false });
  await terminal.type("a\nb\r");
  expect(onSubmit.mock.calls).toEqual(calls);
});

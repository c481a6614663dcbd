import { Dialog, Form, Label, NumberInput, Panel, TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

describe("nothing is cut without a sign and a way to read it", () => {
  it("in a tall dialog", async () => {
    const { terminal, screen } = await running(new Panel(), { rows: 12 });
    new Dialog({ prompt: numbered(41) }).run(screen);
    expect(await terminal.screenText()).toMatch(/↓ 33/);
    await terminal.press(...Array(6).fill("pagedown"));
    expect(await terminal.screenText()).toMatch(/↑ 33.*row 40/s);
  });
});

describe("overlays", () => {
  it("awaits a dialog, which takes all keys, and restores what was beneath", async () => {
    const input = new TextInput({ value: "beneath" });
    const { terminal, screen } = await running(new Panel({ children: [input, new Panel()] }), { rows: 8, cols: 24 });
    const answer = new Dialog({ prompt: "Delete the whole thing?", buttons: "yesNo" }).run(screen);
    expect(await terminal.screenLines()).toEqual([
      "be┏━━━━━━━━━━━━━━━━━━┓",
      "  ┃                  ┃",
      "  ┃  Delete the      ┃",
      "  ┃  whole thing?    ┃",
      "  ┃                  ┃",
      "  ┃    [Yes] [No]    ┃",
      "  ┃                  ┃",
      "  ┗━━━━━━━━━━━━━━━━━━┛",
    ]);
    await terminal.type("x\x1b[C\r!");
    expect([await answer, await terminal.screenLines()]).toEqual(["no", ["beneath!"]]);
  });

  it.each([
    [{ buttons: "retryCancel" }, "cancel"],
    [{ buttons: "yesNo" }, undefined],
    [{ buttons: "yesNo", cancellable: false }, "yes"],
  ])("answers Escape and Enter in a dialog of its own with %j", async (options, wanted) => {
    const terminal = createVirtualTerminal({ rows: 4 });
    const answer = new Dialog({ prompt: "Sure?", terminal, ...options }).run();
    await terminal.waitFor(/Sure.*\n.*\[/);
    await terminal.press("escape", "enter");
    expect([await answer, await terminal.activeModes()]).toEqual([wanted, []]);
  });

  it.each([
    [["n"], "no"],
    [["n", "a", "y"], "no"],
    [["tab", "tab"], "yes"],
  ])("moves among a dialog's buttons with %j", async (keys, wanted) => {
    const { terminal, screen } = await running(new Panel());
    const answer = new Dialog({ prompt: "", buttons: "yesNo" }).run(screen);
    await terminal.press(...keys, "enter");
    expect(await answer).toBe(wanted);
  });

  it("asks for text with a field as a dialog's body", async () => {
    const { terminal, screen } = await running(new Panel(), { rows: 8, cols: 22 });
    const body = new TextInput({ value: "old" });
    const answer = new Dialog({ prompt: "Name:", body, buttons: "okCancel" }).run(screen);
    await terminal.type(" c");
    expect((await terminal.screenLines()).slice(2, 6)).toEqual([
      " ┃  Name:           ┃",
      " ┃  old c           ┃",
      " ┃                  ┃",
      " ┃  [OK] [Cancel]   ┃",
    ]);
    await terminal.press("enter");
    expect([await answer, body.getValue()]).toEqual(["ok", "old c"]);
  });

  it("ends a dialog with its Screen", async () => {
    const { screen } = await running(new Panel());
    const answer = new Dialog({ prompt: "" }).run(screen);
    screen.stop();
    expect(await answer).toBeUndefined();
  });
});

describe("with a form as its body", () => {
  async function asking(options = {}) {
    const onSubmit = vi.fn();
    const name = { label: "Name", control: new TextInput(), validate: (text) => text !== "" || "Type a name" };
    const body = new Form({ fields: { name }, onSubmit });
    const { terminal, screen } = await running(new Label({ text: "app" }));
    const dialog = new Dialog({ prompt: "Who?", body, buttons: "okCancel", ...options });
    const answered = vi.fn();
    void dialog.run(screen).then(answered);
    await terminal.waitFor("Name");
    return { terminal, dialog, answered, onSubmit };
  }

  it.each([{}, { default: "cancel" }])("stays open and grows while a field is invalid, with %j", async (options) => {
    const { terminal, dialog, answered, onSubmit } = await asking(options);
    const { height } = dialog;
    const lines = await terminal.screenLines();
    const row = lines.findIndex((line) => line.includes("[OK]"));
    await terminal.click(row + 1, lines[row].indexOf("[OK]") + 2);
    await terminal.waitFor("! Type a name");
    expect([dialog.height, answered.mock.calls]).toEqual([height + 1, []]);
    await terminal.type("Ann\r");
    expect([answered.mock.calls, onSubmit.mock.calls]).toEqual([[["ok"]], [[{ name: "Ann" }]]]);
  });

  it.each([
    ["okCancel", "cancel"],
    ["yesNo", "no"],
  ])("closes without validating for the second button of %s", async (buttons, id) => {
    const { terminal, answered, onSubmit } = await asking({ buttons });
    await terminal.press("tab", "right", "enter");
    expect([answered.mock.calls, onSubmit.mock.calls]).toEqual([[[id]], []]);
  });
});

it("stays open while a number field in it holds no number", async () => {
  const { terminal, screen } = await running(new Label({ text: "app" }));
  const answered = vi.fn();
  void new Dialog({ prompt: "How many?", body: new NumberInput() }).run(screen).then(answered);
  await terminal.type("1x\r");
  expect(answered).not.toHaveBeenCalled();
  await terminal.press("backspace", "enter");
  expect(answered).toHaveBeenCalledWith("ok");
});

it("gives a body that is sized by its content all of its rows", async () => {
  const { terminal, screen } = await running(new Panel());
  void new Dialog({ prompt: "Apply?", body: new Label({ text: "one\ntwo\nthree" }) }).run(screen);
  expect(await terminal.screenText()).toMatch(/one.*\n.*two.*\n.*three/);
});

import { cli, Dialog, Menu, TextInput } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../support/screens.js";

const QUESTIONS = {
  select: (terminal) => cli.select({ message: "Sure?", choices: ["yes", "no"], terminal }),
  confirm: (terminal) => cli.confirm({ message: "Sure?", terminal }),
  multiSelect: (terminal) => cli.multiSelect({ message: "Sure?", choices: ["yes"], terminal }),
  prompt: (terminal) => cli.prompt({ message: "Sure?", default: "yes", terminal }),
  dialog: (_, screen) => new Dialog({ prompt: "Sure?", buttons: "yesNo" }).run(screen),
  menu: (_, screen) =>
    new Promise((run) => screen.overlay(new Menu({ items: [{ label: "Sure?", run }] }), { modal: true })),
};

describe.each([true, false])("with inline %s", (inline) => {
  it.each(Object.keys(QUESTIONS))(
    "a %s that interrupts typing is not answered by the keys meant for the field",
    async (kind) => {
      let now = performance.now();
      const field = new TextInput();
      const { terminal, screen } = await running(field, { screen: { inline } });
      await terminal.type("hel");
      const answered = vi.fn();
      void QUESTIONS[kind](terminal, screen).then(answered);
      await terminal.waitFor("Sure?");
      await terminal.type("lo y\r");
      expect([field.getValue(), answered.mock.calls]).toEqual(["hello y", []]);
      now = performance.now();
      await terminal.waitFor(() => performance.now() - now > 500);
      await terminal.press("enter");
      expect(answered).toHaveBeenCalled();
    },
  );
});

it("takes Enter at once after an arrow, which shows that the question has been seen", async () => {
  const { terminal } = await running(new TextInput());
  await terminal.type("hel");
  const answer = QUESTIONS.select(terminal);
  await terminal.waitFor("Sure?");
  await terminal.press("down", "enter");
  expect(await answer).toBe("no");
});

it("gives the next keys to a field that the last key has opened", async () => {
  const inner = new TextInput();
  const outer = new TextInput({ onChange: () => screen.overlay(inner, { modal: true }) });
  const { terminal, screen } = await running(outer);
  await terminal.type("@ab");
  expect([outer.getValue(), inner.getValue()]).toEqual(["@", "ab"]);
});

import { cli, Form, NumberInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

const fields = () => ({
  from: { label: "From", control: new NumberInput({ value: 5 }) },
  to: { label: "To", control: new NumberInput({ value: 3 }) },
});

it.each([
  ["a message", ({ from, to }) => (from > to ? "Backwards" : undefined), /^! Backwards$/m],
  ["messages by field", ({ from, to }) => ({ to: from > to ? "Backwards" : undefined }), /To +3\n +! Backwards/],
  ["a promise", async ({ from, to }) => (from > to ? { from: "Backwards" } : true), /From +5\n +! Backwards/],
])("refuses to submit while validate gives %s, which goes once the values agree", async (_, validate, shown) => {
  const onSubmit = vi.fn();
  const form = new Form({ fields: fields(), validate, onSubmit });
  const { terminal } = await running(form);
  expect(await form.submit()).toBe(false);
  expect(await terminal.screenText()).toMatch(shown);
  form.setValues({ to: 9 });
  await terminal.waitFor((text) => !text.includes("Backwards"));
  await terminal.press("alt+enter");
  expect(onSubmit.mock.calls).toEqual([[{ from: 5, to: 9 }]]);
});

it("asks validate only about valid fields, and shows what it throws", async () => {
  const validate = vi.fn(() => ({ unknown: "x" }));
  const form = new Form({ fields: fields(), validate });
  const { terminal } = await running(form);
  await terminal.press("x", "alt+enter");
  expect(validate).not.toHaveBeenCalled();
  await terminal.press("backspace", "alt+enter");
  await terminal.waitFor("field that validate names");
});

describe("cli.form", () => {
  const validate = ({ from, to }) => (from > to ? { to: "Backwards" } : undefined);

  it.each([
    ["live", false, "\r\r", "0\r"],
    ["line by line", true, "\r\r", "\r30\r"],
  ])("stays open %s until the values agree", async (_, accessible, wrong, right) => {
    const terminal = createVirtualTerminal();
    const answer = cli.form({ message: "Range", fields: fields(), validate, terminal, accessible });
    await terminal.waitFor("From");
    await terminal.type(wrong);
    await terminal.waitFor("! Backwards");
    await terminal.type(right);
    expect(await answer).toEqual({ from: 5, to: 30 });
  });

  it("throws for piped values that do not agree", async () => {
    const terminal = createVirtualTerminal({ tty: false });
    const answer = expect(cli.form({ message: "Range", fields: fields(), validate, terminal })).rejects.toThrow(
      '"Range" got a wrong answer: Backwards',
    );
    await terminal.type("7\n2\n");
    await answer;
  });
});
